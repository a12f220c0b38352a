"""What the historical methods and the net solver answer with."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.cables._roof import CableRoof, plan_grid, points_inside

DEFLECTION = Quantity("deflection", "deflection at the centre", "mm", "low")
PEAK_DEFLECTION = Quantity("peak_deflection", "greatest deflection", "mm", "low")
CARRYING = Quantity("carrying_thrust", "greatest thrust of the carrying cables", "kN/m", "low")
STABILISING = Quantity(
    "stabilising_thrust", "thrust of the central stabilising cable", "kN/m", "high"
)
MOMENT = Quantity("contour_moment", "greatest moment in the contour", "kN·m", "low")
AXIAL = Quantity("contour_force", "greatest axial force in the contour", "kN", "low")
MOVEMENT = Quantity("contour_displacement", "greatest displacement of the contour", "mm", "low")
FREQUENCY = Quantity("frequency", "frequency", "Hz", "high")
PERIOD = Quantity("period", "period", "s", "low")
LOWEST = Quantity("lowest_frequency", "lowest frequency found", "Hz", "high")
SECOND = Quantity("second_frequency", "second frequency", "Hz", "high")
SYMMETRIC = Quantity("symmetric_frequency", "first frequency of symmetry SS", "Hz", "high")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ContourForces(Result):
    """Values at points along a contour, anticlockwise from (0, −b) and back to it.

    For arches the first point is a springing.

    Attributes:
        x: In plan, m.
        y: In plan, m.
        moment: In the contour's plane, N·m; positive with the inner face in tension.
        axial_force: N, positive in tension.
        displacement: In the contour's plane, m; one column across the y axis and one along it.
            A ring floats, so under a one-sided load two methods may differ by a shift along x.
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

    def _headlines(self) -> Mapping[Quantity, float]:
        return {
            MOMENT: self.peak_moment,
            AXIAL: float(np.abs(self.axial_force).max()),
            MOVEMENT: float(np.hypot(*self.displacement.T).max()),
        }


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class RoofState(Result):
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

    def deflection(self, x: ArrayLike = 0.0, y: ArrayLike = 0.0) -> Values:
        """Downward, m, at a point inside the contour; by default the centre."""
        return unwrapped(in_blocks(self._deflection, *points_inside(self.roof, x, y)))

    def carrying_thrust(self, y: ArrayLike = 0.0) -> Values:
        """The horizontal pull of the carrying cables at `y`, N per metre of width."""
        b = self.roof.stabilising.span / 2
        return unwrapped(self._carrying(check.coordinates("y", y, -b, b, "m")))

    def stabilising_thrust(self, x: ArrayLike = 0.0) -> Values:
        """The horizontal pull of the stabilising cables at `x`, N per metre of width."""
        a = self.roof.carrying.span / 2
        return unwrapped(self._stabilising(check.coordinates("x", x, -a, a, "m")))

    @property
    def peak_deflection(self) -> float:
        """The greatest deflection up or down, as a magnitude, m."""
        return float(np.abs(self._deflection(*plan_grid(self.roof, 101))).max())

    def _headlines(self) -> Mapping[Quantity, float]:
        across = self.roof.half_spans[1] * np.linspace(-1, 1, 97)
        found = {
            DEFLECTION: float(self.deflection()),
            PEAK_DEFLECTION: self.peak_deflection,
            CARRYING: float(np.max(self.carrying_thrust(across))),
            STABILISING: float(self.stabilising_thrust()),
        }
        if self.contour:
            found |= {q: v for q, v in self.contour._headlines().items() if q is not MOVEMENT}
        return found


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Mode(Result):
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

    def shape(self, x: ArrayLike, y: ArrayLike) -> Values:
        """The vertical motion at a point inside the contour, scaled to a peak of 1."""
        return unwrapped(in_blocks(self._shape, *points_inside(self.roof, x, y)))

    def _headlines(self) -> Mapping[Quantity, float]:
        return {FREQUENCY: self.frequency, PERIOD: 1 / self.frequency}

    def _public_name(self) -> str:
        return f"Mode {self.symmetry}"


class Modes(Result, list[Mode]):
    """A list of a roof's lowest modes in rising order, which prints as a table."""

    def _headlines(self) -> Mapping[Quantity, float]:
        found = {q: mode.frequency for q, mode in zip((LOWEST, SECOND), self, strict=False)}
        if symmetric := [mode.frequency for mode in self if mode.symmetry == "SS"]:
            found[SYMMETRIC] = symmetric[0]
        return found

    def _summary(self) -> tuple[str, list[list[str]], list[str]]:
        title, rows, notes = super()._summary()
        listed = ", ".join(f"{m.symmetry} {FREQUENCY.value_text(m.frequency)}" for m in self)
        return title, rows, [f"In order, in Hz: {listed}.", *notes]
