"""A hall with a convex plan, upright walls and a level floor and ceiling."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array
from shellnb.acoustics._air import Air
from shellnb.acoustics._hall.bands import Absorption, checked, in_band
from shellnb.acoustics._hall.screen import HallScreen
from shellnb.acoustics._inputs import SPEED_OF_SOUND, check_speed, cross

MAX_CORNERS = MAX_SCREENS = 24
SMALLEST, LARGEST = 0.1, 1000.0  # m


@dataclass(frozen=True, kw_only=True)
class Hall:
    """A room shaped as an upright prism, with its floor at z = 0.

    Any absorption may be one number, or a mapping from the middle of each octave band in Hz. Every
    method answers for the band that `frequency` names.

    Attributes:
        plan: The corners (x, y) of a convex polygon, in order either way round, m; 3 to 24 of
            them. For a rectangle use :meth:`box`.
        height: From 0.1 to 1000 m.
        absorption: The share α of sound energy that the walls and ceiling absorb at each
            reflection, from 0.001 to 0.999.
        floor_absorption: That of the floor, from 0 to 1; the same as the walls' if None. An
            audience that absorbs everything is 1.
        speed_of_sound: m/s.
        ceiling_absorption: That of the ceiling, from 0.001 to 1; `absorption` if None.
        wall_absorption: One for each wall, from 0.001 to 0.999, in place of `absorption`. The
            first wall runs from the first corner to the second.
        screens: Up to 24 reflectors inside the hall.
        air: The air, if its loss is to be counted. It does not change `speed_of_sound`.
        frequency: Hz. It matters only to absorption given by band, and to the air.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.3, floor_absorption=1)
        >>> hall.volume, hall.surface, round(hall.mean_absorption, 6)
        (1000.0, 700.0, 0.5)

        A classroom with a porous ceiling, in two bands:

        >>> from dataclasses import replace
        >>> room = Hall.box(length=8, width=6, height=3, absorption=0.1, air=Air(),
        ...                 ceiling_absorption={125: 0.25, 500: 0.7})
        >>> [round(replace(room, frequency=f).mean_absorption, 2) for f in (125, 500)]
        [0.14, 0.26]
    """

    plan: Sequence[Sequence[float]]
    height: float
    absorption: Absorption
    floor_absorption: Absorption | None = None
    speed_of_sound: float = SPEED_OF_SOUND
    ceiling_absorption: Absorption | None = None
    wall_absorption: Sequence[Absorption] | None = None
    screens: Sequence[HallScreen] = ()
    air: Air | None = None
    frequency: float = 500.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        object.__setattr__(self, "plan", tuple(map(tuple, _convex_corners(self.plan).tolist())))
        check.between("height", self.height, SMALLEST, LARGEST, "m")
        object.__setattr__(self, "absorption", checked("absorption", self.absorption, 0.001, 0.999))
        for name, least in (("floor_absorption", 0), ("ceiling_absorption", 0.001)):
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, checked(name, value, least, 1))
        if self.wall_absorption is not None:
            object.__setattr__(self, "wall_absorption", _by_wall(self))
        object.__setattr__(self, "screens", _fitting_screens(self))
        check_speed(self.speed_of_sound)
        check.instance("air", self.air, Air, optional=True)
        check.between("frequency", self.frequency, 20, 1e6, "Hz")
        absorptions(self)  # every surface must have this band
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        extent = float(np.ptp(self.plan, axis=0).max())
        yield from unit_slip("the size of the plan", extent, "m", (SMALLEST, 400), "cm")
        yield from unit_slip("height", self.height, "m", (SMALLEST, 120), "cm")

    @classmethod
    def box(
        cls,
        *,
        length: float,
        width: float,
        height: float,
        absorption: Absorption,
        floor_absorption: Absorption | None = None,
        speed_of_sound: float = SPEED_OF_SOUND,
        ceiling_absorption: Absorption | None = None,
        wall_absorption: Sequence[Absorption] | None = None,
        screens: Sequence[HallScreen] = (),
        air: Air | None = None,
        frequency: float = 500.0,
    ) -> Self:
        """A rectangular hall with a corner at the origin, its length along x and width along y.

        Its walls are in the order y = 0, x = length, y = width, x = 0.
        """
        x = check.between("length", length, SMALLEST, LARGEST, "m")
        y = check.between("width", width, SMALLEST, LARGEST, "m")
        return cls(
            plan=[(0, 0), (x, 0), (x, y), (0, y)],
            height=height,
            absorption=absorption,
            floor_absorption=floor_absorption,
            speed_of_sound=speed_of_sound,
            ceiling_absorption=ceiling_absorption,
            wall_absorption=wall_absorption,
            screens=screens,
            air=air,
            frequency=frequency,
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
        """S, the area of walls, floor, ceiling and both faces of any screens, m²."""
        return float(np.hstack(areas(self)).sum())

    @property
    def mean_absorption(self) -> float:
        """The absorption of all surfaces, weighted by their areas."""
        return float(np.hstack(areas(self)) @ np.hstack(absorptions(self))) / self.surface

    @property
    def free_path(self) -> float:
        """4V/S, the mean distance between reflections in a diffuse field, m."""
        return 4 * self.volume / self.surface

    @property
    def plan_free_path(self) -> float:
        """πF/P, the same for sound that travels horizontally, m."""
        return math.pi * self.floor_area / self.perimeter


class Surfaces(NamedTuple):
    """A number for each surface, with the walls in the order of :func:`walls`."""

    walls: Array
    floor: float
    ceiling: float
    screens: Array


def areas(hall: Hall) -> Surfaces:
    starts, ends = walls(hall)
    faces = np.array([2.0 * screen.length * screen.width for screen in hall.screens])
    floor = hall.floor_area
    return Surfaces(hall.height * np.linalg.norm(ends - starts, axis=1), floor, floor, faces)


def absorptions(hall: Hall) -> Surfaces:
    """In the hall's band."""

    def share(name: str, value: Absorption | None) -> float:
        if value is None:
            return in_band("absorption", hall.absorption, hall.frequency)
        return in_band(name, value, hall.frequency)

    given: Sequence[Absorption | None] = hall.wall_absorption or [None for _ in hall.plan]
    by_wall = np.array([share("wall_absorption", value) for value in given])
    return Surfaces(
        np.roll(by_wall[::-1], -1) if _is_clockwise(hall) else by_wall,
        share("floor_absorption", hall.floor_absorption),
        share("ceiling_absorption", hall.ceiling_absorption),
        np.array([share("a screen's absorption", screen.absorption) for screen in hall.screens]),
    )


def air_decay(hall: Hall) -> float:
    """The m of exp(−mr), 1/m."""
    return float(hall.air.loss(hall.frequency)) * math.log(10) / 10 if hall.air else 0.0


def walls(hall: Hall) -> tuple[Array, Array]:
    """The starts and ends of the walls, anticlockwise, so that the room is on their left."""
    corners = np.array(hall.plan[::-1] if _is_clockwise(hall) else hall.plan)
    return corners, np.concatenate([corners[1:], corners[:1]])


def diagonal(hall: Hall) -> float:
    """That of the box round the hall; no straight path inside is longer."""
    return math.hypot(*np.ptp(hall.plan, axis=0), hall.height)


def clearance(hall: Hall, place: Array) -> float:
    """From the nearest wall, floor or ceiling; negative outside."""
    starts, ends = walls(hall)
    gaps = cross(ends - starts, place[:2] - starts) / np.linalg.norm(ends - starts, axis=1)
    return float(min(*gaps, place[2], hall.height - place[2]))


def _is_clockwise(hall: Hall) -> bool:
    (x0, y0), (x1, y1), (x2, y2) = hall.plan[:3]
    return (x1 - x0) * (y2 - y1) < (y1 - y0) * (x2 - x1)


def _by_wall(hall: Hall) -> tuple[Absorption, ...]:
    given = hall.wall_absorption
    if not isinstance(given, list | tuple | np.ndarray) or len(given) != len(hall.plan):
        raise ValueError(
            f"wall_absorption must list {len(hall.plan)} values, one for each wall, got {given!r}"
        )
    return tuple(checked("wall_absorption", value, 0.001, 0.999) for value in given)


def _fitting_screens(hall: Hall) -> tuple[HallScreen, ...]:
    if not isinstance(hall.screens, list | tuple) or len(hall.screens) > MAX_SCREENS:
        raise ValueError(
            f"screens must be a list of at most {MAX_SCREENS} HallScreen, got {hall.screens!r}"
        )
    for screen in hall.screens:
        check.instance("each of screens", screen, HallScreen)
        gaps = [clearance(hall, corner) for corner in screen.corners]
        if min(gaps) < -1e-6 or clearance(hall, np.array(screen.centre)) < 1e-3:
            corner = tuple(screen.corners[np.argmin(gaps)].round(3).tolist())
            raise ValueError(
                f"screens must hang inside the hall, and not lie on its surfaces, got one with a "
                f"corner at {corner}"
            )
    return tuple(hall.screens)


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
