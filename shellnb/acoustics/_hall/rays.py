"""Bundles of rays that are mirrored from surface to surface."""

import math
from typing import Self

import numpy as np
from numpy.typing import NDArray

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.problem import Hall, absorptions, walls
from shellnb.acoustics._hall.screen import axes

GOLDEN = (math.sqrt(5) - 1) / 2
_BLOCK = 16_000  # rays times surfaces at once, so that they stay in the processor's cache


class Rays:
    """Each ray is on one straight flight, from `places` for `lengths` to the surface `struck`.

    Vectors are columns. The surfaces are the walls, the floor, the ceiling and then the screens.

    Attributes:
        numbers: The place of each ray in the bundle as it started.
        travelled: Before this flight, m.
        strengths: The share of its energy that the surfaces have left it.
    """

    def __init__(self, hall: Hall, start: Array, directions: Array) -> None:
        starts, ends = walls(hall)
        along = (ends - starts) / np.linalg.norm(ends - starts, axis=1)[:, None]
        planes = [((-y, x, 0), (*at, 0)) for (x, y), at in zip(along, starts, strict=True)]
        planes += [((0, 0, 1), (0, 0, 0)), ((0, 0, -1), (0, 0, hall.height))]
        self._bounds = len(planes)
        self._sides = np.reshape([axes(s)[:2] for s in hall.screens], (-1, 2, 3))
        self._middles = self._sides @ np.reshape([s.centre for s in hall.screens], (-1, 3, 1))
        self._halves = np.reshape([(s.length, s.width) for s in hall.screens], (-1, 2, 1)) / 2
        normals = [normal for normal, _ in planes] + [axes(s)[2] for s in hall.screens]
        anchors = [anchor for _, anchor in planes] + [s.centre for s in hall.screens]
        self._normals = np.array(normals, dtype=float)
        self._offsets = (self._normals * np.array(anchors)).sum(axis=1)
        self._reflections = 1 - np.hstack(absorptions(hall))
        self._surfaces = np.arange(len(normals), dtype=np.int8)[:, None]

        count = directions.shape[1]
        self.places, self.directions = np.repeat(start[:, None], count, axis=1), directions
        self.numbers, self.struck = np.arange(count), np.full(count, -1)
        self.travelled, self.strengths = np.zeros(count), np.ones(count)
        self._aim()

    @classmethod
    def spread(cls, hall: Hall, source: Array, count: int) -> tuple[Self, Array]:
        """A golden spiral of rays, and their shares of the source's energy.

        They crowd towards the horizontal and the vertical, where sound survives longest.
        """
        steps = (2 * np.arange(count) + 1) / count - 1
        rise, turn = math.pi / 2 * steps * abs(steps), 2 * math.pi * GOLDEN * np.arange(count)
        level = np.cos(rise)
        directions = np.array([level * np.cos(turn), level * np.sin(turn), np.sin(rise)])
        shares = level * abs(steps)
        return cls(hall, source, directions), shares / shares.sum()

    def mirrored(self, points: Array) -> Array:
        """The image of each ray's point in the surface that the ray is about to strike."""
        normals = self._normals.T.take(self.struck, axis=1)
        heights = (normals * points).sum(axis=0) - self._offsets[self.struck]
        return np.asarray(points - 2 * heights * normals)

    def reflect(self, kept: NDArray[np.bool_]) -> None:
        """Send the rays that are `kept` on their next flight, and drop the others."""
        self.places = self.places + self.lengths * self.directions
        self.travelled = self.travelled + self.lengths
        if not kept.all():
            self.places = self.places.compress(kept, axis=1)
            self.directions = self.directions.compress(kept, axis=1)
            self.numbers, self.struck = self.numbers[kept], self.struck[kept]
            self.travelled, self.strengths = self.travelled[kept], self.strengths[kept]
        normals = self._normals.T.take(self.struck, axis=1)
        self.directions = self.directions - 2 * (normals * self.directions).sum(axis=0) * normals
        self.strengths = self.strengths * self._reflections[self.struck]
        self._aim()

    def _aim(self) -> None:
        count, block = self.numbers.size, _BLOCK // self._offsets.size
        lengths, struck = np.empty(count), np.empty(count, dtype=int)
        with np.errstate(divide="ignore", invalid="ignore"):
            for first in range(0, count, block):
                some = slice(first, first + block)
                lengths[some], struck[some] = self._first_met(some)
        self.lengths, self.struck = np.maximum(lengths, 0), struck

    def _first_met(self, some: slice) -> tuple[Array, NDArray[np.int8]]:
        """How far each of these rays flies, and to which surface; the first listed, in a tie."""
        places, directions = self.places[:, some], self.directions[:, some]
        rates = self._normals @ directions
        lengths = (self._offsets[:, None] - self._normals @ places) / rates
        meets = rates < -1e-12
        if self._sides.size:
            screens = slice(self._bounds, None)
            hits = self._sides @ directions * lengths[screens, None]
            hits += self._sides @ places - self._middles
            meets[screens] = (abs(hits) <= self._halves).all(axis=1) & (lengths[screens] > 0)
            meets[screens] &= self.struck[some] != self._surfaces[screens]
        # The least length is −1 where a ray meets, and infinity where not; np.where is far slower.
        lengths = np.fmax(lengths, 1 / meets - 2)
        nearest = lengths.min(axis=0)
        farther = (lengths != nearest) * np.int8(self._offsets.size)
        return nearest, (farther + self._surfaces).min(axis=0)
