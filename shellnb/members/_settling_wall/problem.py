"""A wall on ground whose stiffness varies along it, and the answers that its methods share."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array

RATIOS = (0.05, 20.0)
RELATIVE_STIFFNESSES = (1e-6, 1e9)


@dataclass(frozen=True, kw_only=True)
class SettlingWall:
    """A wall as a free beam under uniform load, on springs of stiffness c[1 − (1 − α) sin(πx/L)].

    Attributes:
        length: L, m.
        bending_stiffness: EJ, N·m²; :attr:`relative_stiffness` must be from 10⁻⁶ to 10⁹.
        bed_stiffness: c, the reaction per metre of wall and metre of settlement at the ends, N/m².
            It is the modulus of subgrade reaction times the width of the footing.
        bed_ratio: α, the bed's stiffness under the middle over that under the ends; from 0.05 to
            20. The wall sags if α < 1 and hogs if α > 1.
        line_load: p, downward, N/m.

    Examples:
        >>> wall = SettlingWall(length=40.0, bending_stiffness=1e11, bed_stiffness=6e6,
        ...                     bed_ratio=0.5, line_load=200e3)
        >>> round(wall.relative_stiffness, 3)
        0.634
    """

    length: float
    bending_stiffness: float
    bed_stiffness: float
    bed_ratio: float
    line_load: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.between("length", self.length, 1e-6, 1e6, "m")
        check.positive("bending_stiffness", self.bending_stiffness, "N·m²")
        check.positive("bed_stiffness", self.bed_stiffness, "N/m²")
        check.between("bed_ratio", self.bed_ratio, *RATIOS)
        check.positive("line_load", self.line_load, "N/m")
        name = "the relative stiffness π⁴·bending_stiffness/(bed_stiffness·length⁴)"
        check.between(name, self.relative_stiffness, *RELATIVE_STIFFNESSES)

    @property
    def relative_stiffness(self) -> float:
        """λ = π⁴EJ/(cL⁴), which is large for a wall that stays nearly straight."""
        return self.bending_stiffness / self.bed_stiffness * (math.pi / self.length) ** 4


def bed_profile(wall: SettlingWall, fraction: Array) -> Array:
    """The bed's stiffness at x/L, over that at the ends."""
    return np.asarray(1 - (1 - wall.bed_ratio) * np.sin(np.pi * fraction))


@dataclass(frozen=True, eq=False)
class WallResponse:
    """Settlement and forces of a wall at distances x, in m, from its left end."""

    wall: SettlingWall
    _shape: Callable[[Array], Array] = field(repr=False)
    """From x/L to the settlement over p/c, the shear over pL and the moment over pL²."""

    def settlement(self, x: ArrayLike) -> Array:
        """Downward, m."""
        return self._at(x, 0) * self.wall.line_load / self.wall.bed_stiffness

    def reaction(self, x: ArrayLike) -> Array:
        """The upward pressure of the ground per metre of wall, N/m."""
        return self._at(x, 0) * self.wall.line_load * bed_profile(self.wall, self._fraction(x))

    def shear(self, x: ArrayLike) -> Array:
        """The shear force dM/dx, N."""
        return self._at(x, 1) * self.wall.line_load * self.wall.length

    def moment(self, x: ArrayLike) -> Array:
        """The bending moment, positive when sagging, N·m."""
        return self._at(x, 2) * self.wall.line_load * self.wall.length**2

    def _fraction(self, x: ArrayLike) -> Array:
        return check.coordinates("x", x, 0, self.wall.length, "m") / self.wall.length

    def _at(self, x: ArrayLike, row: int) -> Array:
        fraction = self._fraction(x)
        values: Array = self._shape(fraction.ravel())[row]
        return values.reshape(fraction.shape)[()]
