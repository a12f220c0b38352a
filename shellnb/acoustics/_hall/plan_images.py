"""The images of a source in the walls alone, as seen in plan."""

import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.problem import Hall, walls
from shellnb.acoustics._inputs import cross

Orders = NDArray[np.int64]

MAX_BEAMS = 1_000_000
MAX_ORDER = 500
# A listener on the line between two beams must fall in just one, so we look from a hair aside.
_ASIDE = 1e-6 * np.array([math.cos(1.0), math.sin(1.0)])
_SLIVER = 1e-10  # of a wall's length


class _Beams(NamedTuple):
    """Fans of rays from `images` through the windows from `rights` to `lefts` on a wall."""

    images: Array
    rights: Array
    lefts: Array
    wall: Orders


def plan_images(hall: Hall, source: Array, listener: Array, reach: float) -> tuple[Array, Orders]:
    """The (x, y) and order of every image within `reach` that the listener can hear."""
    starts, ends = walls(hall)
    is_box = len(starts) == 4 and (starts == ends).any(axis=1).all()
    places, orders = (_lattice if is_box else _traced)(hall, source[:2], listener[:2], reach)
    near = np.hypot(*(places - listener[:2]).T) <= reach
    return places[near], orders[near]


def between_mirrors(source: float, gap: float, reach: float) -> tuple[Array, Orders]:
    """Images between mirrors at 0 and `gap`, with the signed number of the cell that holds each."""
    last = math.ceil(reach / gap)
    cells = np.arange(-last, last + 1)
    return cells * gap + np.where(cells % 2, gap - source, source), cells


def _lattice(hall: Hall, source: Array, _: Array, reach: float) -> tuple[Array, Orders]:
    corner, size = np.min(hall.plan, axis=0), np.ptp(hall.plan, axis=0)
    (x, i), (y, j) = (between_mirrors(source[k] - corner[k], size[k], reach) for k in (0, 1))
    places = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2) + corner
    return places, np.add.outer(abs(i), abs(j)).ravel()


def _traced(hall: Hall, source: Array, listener: Array, reach: float) -> tuple[Array, Orders]:
    """Follow beams and not bare images, whose number would grow exponentially with the order."""
    starts, ends = walls(hall)
    beams = _Beams(_mirror(source, starts, ends), ends, starts, np.arange(len(starts)))
    heard, traced = [source[None]], 0
    for order in itertools.count(1):
        traced += len(beams.images)
        if traced > MAX_BEAMS or order > MAX_ORDER:
            raise ValueError(
                f"duration is too long for this plan: a hall that is not a box is limited to "
                f"{MAX_BEAMS:,} beams and {MAX_ORDER} reflections from its walls"
            )
        right, left = _sides(beams, listener + _ASIDE)
        heard.append(beams.images[(right >= 0) & (left > 0)])
        pieces = [_reflect(beams, k, starts[k], ends[k], reach) for k in range(len(starts))]
        beams = _Beams(*(np.concatenate(column) for column in zip(*pieces, strict=True)))
        if not len(beams.images):
            break
    return np.concatenate(heard), np.repeat(np.arange(len(heard)), [len(part) for part in heard])


def _sides(beams: _Beams, place: Array) -> tuple[Array, Array]:
    """Two measures that are both positive where `place` is inside a beam."""
    towards = place - beams.images
    return cross(beams.rights - beams.images, towards), cross(towards, beams.lefts - beams.images)


def _reflect(beams: _Beams, wall: int, start: Array, end: Array, reach: float) -> _Beams:
    """The parts of the beams that strike one wall, after their reflection."""
    low, high = np.zeros(len(beams.images)), np.ones(len(beams.images))
    for at_start, at_end in zip(_sides(beams, start), _sides(beams, end), strict=True):
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = at_start / (at_start - at_end)
        low = np.maximum(low, np.where(at_start < 0, np.where(at_end > 0, crossing, 1), 0))
        high = np.minimum(high, np.where(at_end < 0, np.where(at_start > 0, crossing, 0), 1))
    along = end - start
    nearest = np.clip((beams.images - start) @ along / (along @ along), low, high)
    distance = np.hypot(*(start + nearest[:, None] * along - beams.images).T)
    faces_wall = (beams.wall != wall) & (cross(along, beams.images - start) > 0)
    kept = faces_wall & (high - low > _SLIVER) & (distance <= reach)
    return _Beams(
        _mirror(beams.images[kept], start, end),
        start + high[kept, None] * along,
        start + low[kept, None] * along,
        np.full(kept.sum(), wall),
    )


def _mirror(places: Array, start: Array, end: Array) -> Array:
    along = end - start
    offset = cross(along, places - start) / (along**2).sum(axis=-1)
    return np.asarray(places + 2 * offset[..., None] * along[..., ::-1] * [1, -1])
