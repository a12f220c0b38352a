"""An open-air stand for a choir, with a plane screen above it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array
from shellnb.acoustics._inputs import SPEED_OF_SOUND, check_speed


@dataclass(frozen=True, kw_only=True)
class Screen:
    """A plane reflector that roofs a stand, and is as wide as it.

    Attributes:
        front_height: Of its front edge above the stand's front edge, m.
        back_height: Of its back edge, which is over the last row, above the same level, m.
        overhang: How far it reaches in front of the first row, m.
        absorption: The share of the energy that it absorbs, from 0 to 1.
    """

    front_height: float
    back_height: float
    overhang: float = 0.0
    absorption: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.between("front_height", self.front_height, 0.1, 1000, "m")
        check.between("back_height", self.back_height, 0.1, 1000, "m")
        check.between("overhang", self.overhang, 0, 1000, "m")
        check.between("absorption", self.absorption, 0, 1)


@dataclass(frozen=True, kw_only=True)
class Stand:
    """A plane rectangle, evenly filled with singers who radiate equally in all directions.

    The origin is at the middle of the first row, at the height of the singers' mouths. The axis x
    points to the audience, y along the rows and z upward. A listener must be in front of the
    stand and below the plane of the screen. An audience below the stage has a negative z.

    Attributes:
        width: Along the rows, from 0.1 to 1000 m.
        depth: In plan, from the first row to the last, from 0.1 to 1000 m.
        rise: Of the last row above the first, m.
        screen: The reflector, if there is one.
        speed_of_sound: m/s.

    Examples:
        >>> roof = Screen(front_height=9, back_height=6)
        >>> Stand(width=20, depth=8, rise=3, screen=roof).screen.overhang
        0.0
    """

    width: float
    depth: float
    rise: float = 0.0
    screen: Screen | None = None
    speed_of_sound: float = SPEED_OF_SOUND

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.between("width", self.width, 0.1, 1000, "m")
        check.between("depth", self.depth, 0.1, 1000, "m")
        check.between("rise", self.rise, 0, 1000, "m")
        check.instance("screen", self.screen, Screen, optional=True)
        if self.screen and self.screen.back_height <= self.rise:
            raise ValueError(
                f"screen.back_height must be above the last row at {self.rise:g} m, "
                f"got {self.screen.back_height!r}"
            )
        check_speed(self.speed_of_sound)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        sizes = {"depth": self.depth, "rise": self.rise}
        if self.screen:
            sizes |= {f"screen.{n}": size for n, size in vars(self.screen).items()}
        yield from unit_slip("width", self.width, "m", (0, 400), "cm")
        for name, size in sizes.items():
            yield from unit_slip(name, size, "m", (0, 150), "cm")


def stand_corners(stand: Stand) -> Array:
    return _rectangle(stand.width, (0, 0), (-stand.depth, stand.rise))


def screen_corners(stand: Stand, screen: Screen) -> Array:
    front, back = (screen.overhang, screen.front_height), (-stand.depth, screen.back_height)
    return _rectangle(stand.width, front, back)


def height_above(corners: Array, places: Array) -> Array:
    """The distance from a rectangle's plane, positive on its upper side."""
    return np.asarray((places - corners[0]) @ _upward(corners))


def mirrored(corners: Array, places: Array) -> Array:
    return places - 2 * height_above(corners, places)[..., None] * _upward(corners)


def check_seat(stand: Stand, name: str, seat: Array) -> None:
    got = f"got {tuple(seat.tolist())}"
    if seat[0] <= 0:
        raise ValueError(f"{name} must be in front of the stand, with x greater than 0 m, {got}")
    if stand.screen and height_above(screen_corners(stand, stand.screen), seat) >= 0:
        raise ValueError(f"{name} must be below the plane of the screen, {got}")


def _rectangle(width: float, front: tuple[float, float], back: tuple[float, float]) -> Array:
    """The corners in order, the two at the front first; `front` and `back` are (x, z)."""
    ends = ((front, -1), (front, 1), (back, 1), (back, -1))
    return np.array([(x, side * width / 2, z) for (x, z), side in ends], dtype=float)


def _upward(corners: Array) -> Array:
    (_, width, _), (backward, _, rise) = corners[1] - corners[0], corners[3] - corners[0]
    normal = width * np.array([rise, 0, -backward])
    return np.asarray(normal / np.linalg.norm(normal))
