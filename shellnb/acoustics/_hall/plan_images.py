"""The images of a source in the walls alone, as seen in plan."""

import functools
import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.problem import Hall, absorptions, walls
from shellnb.acoustics._inputs import cross

Orders = NDArray[np.int64]
PlanImages = tuple[Array, Orders, Array]
_Row = tuple[float, ...]

MAX_BEAMS = 1_000_000
MAX_ORDER = 500
# A listener on the line between two beams must fall in just one, so we look from a hair aside.
_ASIDE = 1e-6 * np.array([math.cos(1.0), math.sin(1.0)])
_SLIVER = 1e-10  # of a wall's length


class _Beams(NamedTuple):
    """Fans of rays from `images` through the windows from `rights` to `lefts` on a wall.

    `distances` are from each image to the nearest point of its window.
    """

    images: Array
    rights: Array
    lefts: Array
    wall: Orders
    strengths: Array
    distances: Array


def plan_images(hall: Hall, source: Array, listener: Array, reach: float) -> PlanImages:
    """The (x, y), order and strength of every image within `reach` that the listener can hear."""
    starts, ends = walls(hall)
    is_box = len(starts) == 4 and (starts == ends).any(axis=1).all()
    find = _lattice if is_box else _traced
    places, orders, strengths = find(hall, source[:2], listener[:2], reach)
    near = np.hypot(*(places - listener[:2]).T) <= reach
    return places[near], orders[near], strengths[near]


def between_mirrors(source: float, gap: float, reach: float) -> tuple[Array, Orders]:
    """Images between mirrors at 0 and `gap`, with the signed number of the cell that holds each."""
    last = math.ceil(reach / gap)
    cells = np.arange(-last, last + 1)
    return cells * gap + np.where(cells % 2, gap - source, source), cells


def surviving(cells: Orders, at_zero: float, at_gap: float) -> Array:
    """The strengths of the images in those cells, if the two mirrors absorb these shares."""
    in_zero = np.where(cells > 0, cells // 2, (1 - cells) // 2)
    return np.asarray((1.0 - at_zero) ** in_zero * (1.0 - at_gap) ** (abs(cells) - in_zero))


def _lattice(hall: Hall, source: Array, _: Array, reach: float) -> PlanImages:
    corner, size = np.min(hall.plan, axis=0), np.ptp(hall.plan, axis=0)
    (x, i), (y, j) = (between_mirrors(source[k] - corner[k], size[k], reach) for k in (0, 1))
    places = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2) + corner
    middles, shares = np.add(*walls(hall)), absorptions(hall).walls
    low, high = shares[middles.argmin(axis=0)], shares[middles.argmax(axis=0)]
    strengths = np.outer(surviving(i, low[0], high[0]), surviving(j, low[1], high[1]))
    return places, np.add.outer(abs(i), abs(j)).ravel(), strengths.ravel()


def _traced(hall: Hall, source: Array, listener: Array, reach: float) -> PlanImages:
    corners, kept = tuple(map(tuple, walls(hall)[0])), tuple(1 - absorptions(hall).walls)
    beams, orders = _all_beams(corners, kept, tuple(source), reach, hall.speed_of_sound)
    right, left = _sides(beams, listener + _ASIDE)
    seen = (right >= 0) & (left > 0)
    places = np.vstack([source, beams.images[seen]])
    return places, np.append(0, orders[seen]), np.append(1.0, beams.strengths[seen])


@functools.lru_cache(maxsize=1)  # they serve every seat in the hall
def _all_beams(
    corners: tuple[_Row, ...], reflections: _Row, source: _Row, reach: float, speed: float
) -> tuple[_Beams, Orders]:
    """Follow beams and not bare images, whose number would grow exponentially with the order."""
    starts, ends, kept = np.array(corners), np.roll(corners, -1, axis=0), np.array(reflections)
    each, widest = np.arange(len(starts)), np.linalg.norm(starts - starts[:, None], axis=2).max()
    first = _mirror(np.array(source), starts, ends)
    beams, traced = _Beams(first, ends, starts, each, kept, 0 * kept + widest), 0
    by_order = []
    for order in itertools.count(1):
        traced += len(beams.images)
        # A beam has at least one successor for each crossing of the hall that it has yet to make.
        to_come = np.maximum((reach - beams.distances) // widest, 0).sum()
        if traced + to_come > MAX_BEAMS or order > MAX_ORDER:
            enough = math.floor(100 * beams.distances.min() / speed) / 100
            raise ValueError(
                f"duration is too long for this plan: a hall that is not a box is limited to "
                f"{MAX_BEAMS:,} beams and {MAX_ORDER} reflections from its walls; {enough:g} s "
                "is sure to do, and ray_tracing has no such limit"
            )
        by_order.append(beams)
        pieces = [_reflect(beams, k, starts[k], ends[k], kept[k], reach) for k in range(each.size)]
        beams = _joined(pieces)
        if not len(beams.images):
            break
    counts = [len(part.images) for part in by_order]
    return _joined(by_order), np.repeat(np.arange(1, len(counts) + 1), counts)


def _joined(parts: list[_Beams]) -> _Beams:
    return _Beams(*(np.concatenate(column) for column in zip(*parts, strict=True)))


def _sides(beams: _Beams, place: Array) -> tuple[Array, Array]:
    """Two measures that are both positive where `place` is inside a beam."""
    towards = place - beams.images
    return cross(beams.rights - beams.images, towards), cross(towards, beams.lefts - beams.images)


def _reflect(
    beams: _Beams, wall: int, start: Array, end: Array, reflection: float, reach: float
) -> _Beams:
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
        reflection * beams.strengths[kept],
        distance[kept],
    )


def _mirror(places: Array, start: Array, end: Array) -> Array:
    along = end - start
    offset = cross(along, places - start) / (along**2).sum(axis=-1)
    return np.asarray(places + 2 * offset[..., None] * along[..., ::-1] * [1, -1])
