"""A flat reflector hung in a hall."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.bands import Absorption, checked
from shellnb.acoustics._inputs import point


@dataclass(frozen=True, kw_only=True)
class HallScreen:
    """A thin rectangle in a :class:`Hall`. Both faces reflect, and it casts a sharp shadow.

    That holds only above its :attr:`Reflector.limiting_frequency`; lower sound bends round it.

    Attributes:
        centre: (x, y, z), m.
        length: Along its slope, m.
        width: Of its two level edges, m.
        tilt: From the horizontal, rad, from −π/2 to π/2. If positive it rises towards `bearing`,
            as a canopy over a stage rises towards the audience.
        bearing: The direction of its length in plan, anticlockwise from the x axis, rad.
        absorption: Of each face, from 0 to 1: a number, or a mapping by octave band.

    Examples:
        >>> canopy = HallScreen(centre=(5, 9, 7), length=6, width=10, tilt=math.radians(30))
        >>> canopy.corners[0].round(2).tolist()
        [2.4, 4.0, 5.5]
    """

    centre: Sequence[float]
    length: float
    width: float
    tilt: float = 0.0
    bearing: float = 0.0
    absorption: Absorption = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        object.__setattr__(self, "centre", tuple(point("centre", self.centre).tolist()))
        check.between("length", self.length, 0.01, 1000, "m")
        check.between("width", self.width, 0.01, 1000, "m")
        check.angle("tilt", self.tilt, -math.pi / 2, math.pi / 2)
        check.angle("bearing", self.bearing, -math.pi, math.pi)
        object.__setattr__(self, "absorption", checked("absorption", self.absorption, 0, 1))

    @property
    def corners(self) -> Array:
        """The four corners (x, y, z) in order, m."""
        signs = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        return np.asarray(self.centre + signs * [self.length, self.width] / 2 @ axes(self)[:2])


def axes(screen: HallScreen) -> Array:
    """Unit vectors along its length, along its width and normal to it."""
    cos, sin, level = math.cos(screen.bearing), math.sin(screen.bearing), math.cos(screen.tilt)
    rise = math.sin(screen.tilt)
    along, across = [cos * level, sin * level, rise], [-sin, cos, 0.0]
    return np.array([along, across, [-cos * rise, -sin * rise, level]])
