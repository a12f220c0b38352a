"""The early images in a hall with screens: proposed by rays, and then proved one by one."""

import math

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.images import Images, listed
from shellnb.acoustics._hall.problem import Hall, diagonal
from shellnb.acoustics._hall.rays import Rays

# No coordinate repeats along this direction, and no symmetrical path meets an edge from it.
_SKEW = np.array([math.cos(1.0), math.sin(1.0), math.sqrt(0.3)])


def screened_images(
    hall: Hall, source: Array, listener: Array, duration: float, proposed: Array
) -> Images:
    """Those of the :func:`candidates` that the listener hears. Every image listed is exact."""
    near = np.linalg.norm(proposed - listener[:, None], axis=0) <= hall.speed_of_sound * duration
    images = proposed[:, near]
    eye = listener + 1e-7 * _SKEW
    distances = np.linalg.norm(images - eye[:, None], axis=0)
    rays = Rays(hall, eye, (images - eye[:, None]) / distances)
    strengths, orders, order = np.zeros(distances.size), np.zeros(distances.size, dtype=int), 0
    while rays.numbers.size:
        to_go = distances[rays.numbers] - rays.travelled
        misses = np.linalg.norm(rays.places + to_go * rays.directions - source[:, None], axis=0)
        home = (to_go <= rays.lengths) & (misses < 1e-9 * diagonal(hall))
        strengths[rays.numbers[home]], orders[rays.numbers[home]] = rays.strengths[home], order
        rays.reflect((to_go > rays.lengths) & (rays.strengths > 0))
        order += 1
    heard = strengths > 0
    if not (orders[heard] == 0).any():
        raise ValueError(
            f"listener must be able to see the source, but a screen hides it from "
            f"{tuple(listener.tolist())}; sound that bends round an edge is not computed"
        )
    return listed(hall, duration, images.T[heard] - listener, orders[heard], strengths[heard])


def candidates(hall: Hall, source: Array, listeners: Array, reach: float, count: int) -> Array:
    """Each image from which some ray seems to come, once, if it may be within `reach` of a seat.

    One whose beam slips between the `count` rays is missed.
    """
    middle = listeners.mean(axis=0)
    radius = reach + np.linalg.norm(listeners - middle, axis=1).max()
    rays, _ = Rays.spread(hall, source, count)
    images, found = rays.places, [source[:, None]]
    while rays.numbers.size:
        kept = (rays.travelled + rays.lengths <= reach + diagonal(hall) / 4) & (rays.strengths > 0)
        images = rays.mirrored(images).compress(kept, axis=1)
        near = np.linalg.norm(images - middle[:, None], axis=0) <= radius
        found.append(_distinct(images[:, near], reach))
        rays.reflect(kept)
    return _distinct(np.hstack(found), reach)


def _distinct(images: Array, reach: float) -> Array:
    keys = _SKEW @ images
    rank = np.argsort(keys)
    return images[:, rank[np.diff(keys[rank], prepend=-np.inf) > 1e-11 * reach]]
