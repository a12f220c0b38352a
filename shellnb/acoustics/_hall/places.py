"""Where a source and a listener may be in a hall, and where they are by default."""

import math

import numpy as np
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.problem import Hall, clearance, walls
from shellnb.acoustics._hall.screen import axes
from shellnb.acoustics._inputs import cross, point


def source_and_listener(
    hall: Hall, source: ArrayLike | None, listener: ArrayLike | None
) -> tuple[Array, Array]:
    if source is None:
        source = _from_the_middle(hall, math.pi + 0.1, 0.7, min(1.5, 0.55 * hall.height))
    if listener is None:
        listener = _from_the_middle(hall, 0.4, 0.4, min(1.2, 0.42 * hall.height))
    start, seat = _inside(hall, "source", source), _inside(hall, "listener", listener)
    if math.dist(start, seat) < 0.01:
        raise ValueError(f"listener must be at least 0.01 m from the source, got {listener!r}")
    return start, seat


def to_the_walls(hall: Hall, place: Array, bearings: Array) -> Array:
    """The distance in plan from `place` to a wall, along each bearing."""
    starts, ends = walls(hall)
    directions = np.column_stack([np.cos(bearings), np.sin(bearings)])[:, None]
    nearness = cross(directions, ends - starts) / cross(ends - starts, place - starts)
    return np.asarray(1 / nearness.max(axis=1))


def _from_the_middle(hall: Hall, bearing: float, share: float, height: float) -> Array:
    middle = np.mean(hall.plan, axis=0)
    away = share * to_the_walls(hall, middle, np.array([bearing]))[0]
    return np.array([*middle + away * np.array([math.cos(bearing), math.sin(bearing)]), height])


def _inside(hall: Hall, name: str, value: ArrayLike) -> Array:
    place = point(name, value)
    gaps = [clearance(hall, place)]
    for screen in hall.screens:
        beyond = abs(axes(screen) @ (place - screen.centre)) - [
            screen.length / 2,
            screen.width / 2,
            0,
        ]
        gaps.append(beyond.max())
    if min(gaps) < 1e-3:
        raise ValueError(
            f"{name} must be inside the hall, at least 1 mm from every surface, got {value!r}"
        )
    return place
