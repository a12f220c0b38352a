"""A hall with a convex plan, upright walls and a level floor and ceiling."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.acoustics._inputs import SPEED_OF_SOUND, check_speed, cross, point

MAX_CORNERS = 24
SMALLEST, LARGEST = 0.1, 1000.0  # m


@dataclass(frozen=True, kw_only=True)
class Hall:
    """A room shaped as an upright prism, with its floor at z = 0.

    Attributes:
        plan: The corners (x, y) of a convex polygon, in order either way round, m; 3 to 24 of
            them. For a rectangle use :meth:`box`.
        height: From 0.1 to 1000 m.
        absorption: The share α of sound energy that the walls and ceiling absorb at each
            reflection, from 0.001 to 0.999.
        floor_absorption: That of the floor, from 0 to 1; the same as the walls' if None. An
            audience that absorbs everything is 1.
        speed_of_sound: m/s.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.3, floor_absorption=1)
        >>> hall.volume, hall.surface, round(hall.mean_absorption, 6)
        (1000.0, 700.0, 0.5)
    """

    plan: Sequence[Sequence[float]]
    height: float
    absorption: float
    floor_absorption: float | None = None
    speed_of_sound: float = SPEED_OF_SOUND

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        object.__setattr__(self, "plan", tuple(map(tuple, _convex_corners(self.plan).tolist())))
        check.between("height", self.height, SMALLEST, LARGEST, "m")
        check.between("absorption", self.absorption, 0.001, 0.999)
        if self.floor_absorption is not None:
            check.between("floor_absorption", self.floor_absorption, 0, 1)
        check_speed(self.speed_of_sound)

    @classmethod
    def box(
        cls,
        *,
        length: float,
        width: float,
        height: float,
        absorption: float,
        floor_absorption: float | None = None,
        speed_of_sound: float = SPEED_OF_SOUND,
    ) -> Self:
        """A rectangular hall with a corner at the origin, its length along x and width along y."""
        x = check.between("length", length, SMALLEST, LARGEST, "m")
        y = check.between("width", width, SMALLEST, LARGEST, "m")
        return cls(
            plan=[(0, 0), (x, 0), (x, y), (0, y)],
            height=height,
            absorption=absorption,
            floor_absorption=floor_absorption,
            speed_of_sound=speed_of_sound,
        )

    @property
    def floor_area(self) -> float:
        """F, m²."""
        return float(cross(*walls(self)).sum() / 2)

    @property
    def perimeter(self) -> float:
        """P, m."""
        starts, ends = walls(self)
        return float(np.linalg.norm(ends - starts, axis=1).sum())

    @property
    def volume(self) -> float:
        """V, m³."""
        return self.floor_area * self.height

    @property
    def surface(self) -> float:
        """S, the area of walls, floor and ceiling together, m²."""
        return 2 * self.floor_area + self.perimeter * self.height

    @property
    def mean_absorption(self) -> float:
        """The absorption of all surfaces, weighted by their areas."""
        on_floor = self.floor_area / self.surface
        return on_floor * (1 - floor_reflection(self)) + (1 - on_floor) * self.absorption

    @property
    def free_path(self) -> float:
        """4V/S, the mean distance between reflections in a diffuse field, m."""
        return 4 * self.volume / self.surface

    @property
    def plan_free_path(self) -> float:
        """πF/P, the same for sound that travels horizontally, m."""
        return math.pi * self.floor_area / self.perimeter


def floor_reflection(hall: Hall) -> float:
    return 1 - (hall.absorption if hall.floor_absorption is None else hall.floor_absorption)


def walls(hall: Hall) -> tuple[Array, Array]:
    """The starts and ends of the walls, anticlockwise, so that the room is on their left."""
    corners = np.array(hall.plan)
    if cross(corners, np.roll(corners, -1, axis=0)).sum() < 0:
        corners = corners[::-1]
    return corners, np.roll(corners, -1, axis=0)


def diagonal(hall: Hall) -> float:
    """That of the box round the hall; no straight path inside is longer."""
    return math.hypot(*np.ptp(hall.plan, axis=0), hall.height)


def inside(hall: Hall, name: str, value: ArrayLike) -> Array:
    place = point(name, value)
    starts, ends = walls(hall)
    clearances = cross(ends - starts, place[:2] - starts) / np.linalg.norm(ends - starts, axis=1)
    if min(*clearances, place[2], hall.height - place[2]) < 1e-3:
        raise ValueError(
            f"{name} must be inside the hall, at least 1 mm from every surface, got {value!r}"
        )
    return place


def _convex_corners(plan: Sequence[Sequence[float]]) -> Array:
    corners = check.numbers("plan", plan, -LARGEST, LARGEST, "m")
    if corners.ndim != 2 or corners.shape[1] != 2 or not 3 <= len(corners) <= MAX_CORNERS:
        raise ValueError(f"plan must be 3 to {MAX_CORNERS} corners (x, y) in m, got {plan!r}")
    sides = np.roll(corners, -1, axis=0) - corners
    if np.linalg.norm(sides, axis=1).min() < SMALLEST / 10:
        raise ValueError(f"plan must list each corner once, at least 0.01 m apart, got {plan!r}")
    following = np.roll(sides, -1, axis=0)
    turns = np.arctan2(cross(sides, following), (sides * following).sum(axis=1))
    turns *= np.sign(turns.sum())
    # A star turns the same way at every corner too, but goes round more than once.
    if not (1e-6 < turns.min() <= turns.max() < math.pi - 1e-6 and turns.sum() < 3 * math.pi):
        raise ValueError(
            f"plan must be convex, with its corners in order and no three in line, got {plan!r}"
        )
    return corners
