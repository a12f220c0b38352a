"""What the historical methods and the net solver answer with."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.cables._roof import CableRoof, points_inside


@dataclass(frozen=True, kw_only=True, eq=False)
class ContourForces:
    """Values at points along a contour, anticlockwise from (0, −b) and back to it.

    For arches the first point is a springing.

    Attributes:
        x: In plan, m.
        y: In plan, m.
        moment: In the contour's plane, N·m; positive with the inner face in tension.
        axial_force: N, positive in tension.
        displacement: In the contour's plane, m; one column across the y axis and one along it.
    """

    x: Array = field(repr=False)
    y: Array = field(repr=False)
    moment: Array = field(repr=False)
    axial_force: Array = field(repr=False)
    displacement: Array = field(repr=False)

    @property
    def peak_moment(self) -> float:
        """The greatest moment of either sign, as a magnitude, N·m."""
        return float(np.abs(self.moment).max())


@dataclass(frozen=True, kw_only=True, eq=False)
class RoofState:
    """A loaded roof, by any method. Forces include the prestress; displacements do not.

    Attributes:
        roof: The problem that was solved.
        contact_pressure: What is left of the prestress between the families at the centre, Pa.
        slack: Whether any cable has lost its tension. A hand method is then void.
        contour: Its forces, or None for a rectangular frame.
    """

    roof: CableRoof = field(repr=False)
    contact_pressure: float
    slack: bool
    contour: ContourForces | None = field(repr=False)
    _deflection: Callable[[Array, Array], ArrayLike] = field(repr=False)
    _carrying: Callable[[Array], ArrayLike] = field(repr=False)
    _stabilising: Callable[[Array], ArrayLike] = field(repr=False)

    def deflection(self, x: ArrayLike = 0.0, y: ArrayLike = 0.0) -> Array:
        """Downward, m, at a point inside the contour; by default the centre."""
        return _result(self._deflection(*points_inside(self.roof, x, y)))

    def carrying_thrust(self, y: ArrayLike = 0.0) -> Array:
        """The horizontal pull of the carrying cables at `y`, N per metre of width."""
        b = self.roof.stabilising.span / 2
        return _result(self._carrying(check.coordinates("y", y, -b, b, "m")))

    def stabilising_thrust(self, x: ArrayLike = 0.0) -> Array:
        """The horizontal pull of the stabilising cables at `x`, N per metre of width."""
        a = self.roof.carrying.span / 2
        return _result(self._stabilising(check.coordinates("x", x, -a, a, "m")))


@dataclass(frozen=True, kw_only=True, eq=False)
class Mode:
    """A free vibration of a roof.

    Attributes:
        roof: The problem that was solved.
        frequency: Hz.
        symmetry: "SS", "AS", "SA" or "AA". The first letter says whether the shape is symmetric
            or antisymmetric along x, and the second along y.
    """

    roof: CableRoof = field(repr=False)
    frequency: float
    symmetry: str
    _shape: Callable[[Array, Array], ArrayLike] = field(repr=False)

    def shape(self, x: ArrayLike, y: ArrayLike) -> Array:
        """The vertical motion at a point inside the contour, scaled to a peak of 1."""
        return _result(self._shape(*points_inside(self.roof, x, y)))


def _result(values: ArrayLike) -> Array:
    """An array, or a numpy scalar for a single point."""
    return np.asarray(values, dtype=float)[()]
