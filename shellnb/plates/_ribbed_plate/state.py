"""The answers that every method gives for a ribbed plate."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.plates._peaks import peak
from shellnb.plates._ribbed_plate.problem import RibbedPlate, aspect, half_gauss, severity

COMPONENTS = ("x", "y", "xy")
TRUSTED_LOAD = 2000.0

DEFLECTION = Quantity("deflection", "greatest deflection", "mm", "low")
MEMBRANE = Quantity("membrane_stress", "greatest membrane tension on a centre line", "MPa", "low")
BENDING = Quantity("bending_stress", "greatest bending stress along x or y", "MPa", "low")
TWISTING = Quantity("twisting_stress", "twisting stress at a corner", "MPa", "low")
RIB = Quantity("rib_stress", "greatest axial stress at the middle of a rib", "MPa", "low")


@dataclass(frozen=True, repr=False)
class RibbedPlateState(Result):
    """A deflected plate, from :func:`aare_plate` or :func:`von_karman_plate`.

    Coordinates are in metres from a corner, and may be arrays that broadcast. One that is left
    out is half its side, so ``deflection()`` is the deflection of the centre.

    Attributes:
        plate: The problem that was solved.
        stiffening: A in p* = π⁶(1 + a²/b²)²/192(1 − μ²) · (w/t) + A (w/t)³, if the deflection was
            held to a single sine, and otherwise None. It does not depend on the load.
    """

    plate: RibbedPlate
    stiffening: float | None
    _deflection: Callable[[Array, Array, int, int], Array]
    """The derivative of the given orders in x and y."""
    _stresses: Callable[[Array, Array], Array]

    def deflection(self, x: ArrayLike | None = None, y: ArrayLike | None = None) -> Values:
        """w, m, downward."""
        return unwrapped(self.plate.thickness * self._derivative(self._points(x, y), 0, 0))

    def membrane_stress(
        self, x: ArrayLike | None = None, y: ArrayLike | None = None, component: str = "x"
    ) -> Values:
        """The stress in the middle surface, Pa; `component` is "x", "y" or the shear "xy".

        Warns:
            ValidityWarning: At a corner where the true stress is singular.
        """
        check.one_of("component", component, COMPONENTS)
        at, index = self._points(x, y), COMPONENTS.index(component)
        self._warn_at_corners(*at)
        stress = in_blocks(lambda x, y: self._stresses(x, y)[index], *at)
        return unwrapped(self.plate.stress_scale * stress)

    def bending_stress(
        self, x: ArrayLike | None = None, y: ArrayLike | None = None, component: str = "x"
    ) -> Values:
        """What bending adds on the underside, Pa; `component` is "x", "y" or the shear "xy"."""
        check.one_of("component", component, COMPONENTS)
        at, poisson = self._points(x, y), self.plate.poisson
        if component == "xy":
            curvature = (1 - poisson) * self._derivative(at, 1, 1)
        else:
            along, across = (2, 0) if component == "x" else (0, 2)
            curvature = self._derivative(at, along, across)
            curvature = curvature + poisson * self._derivative(at, across, along)
        return unwrapped(-self.plate.stress_scale / (2 * (1 - poisson**2)) * curvature)

    def rib_stress(self, y: ArrayLike | None = None, *, along: str = "y") -> Values:
        """The axial stress of a rib at the distance y from its end, Pa, from the edge's strain.

        `along` is the direction of the rib, "x" or "y".
        """
        check.one_of("along", along, ("x", "y"))
        x, y, across = (0.0, y, "x") if along == "y" else (y, 0.0, "y")
        lengthwise, crosswise = (self.membrane_stress(x, y, name) for name in (along, across))
        return lengthwise - self.plate.poisson * crosswise

    def pull_in(self, y: ArrayLike | None = None, *, along: str = "y") -> Values:
        """How far an edge moves towards the centre line, m, at the distance y from its end.

        `along` is the direction of the edge, "x" or "y".
        """
        check.one_of("along", along, ("x", "y"))
        plate, across = self.plate, int(along == "x")
        points, weights = half_gauss(64)
        reach = plate.sides[across] / plate.span

        def shortening(places: Array) -> Array:
            line, places = reach * points, places[..., None]
            at = (places, line) if across else (line, places)
            stresses = self._stresses(*at)
            strain = stresses[across] - plate.poisson * stresses[1 - across]
            slope = self._deflection(*at, 1 - across, across)
            return np.asarray(reach / 2 * (slope**2 / 2 - strain) @ weights)

        found = in_blocks(shortening, self._centred("y", y, plate.sides[1 - across]))
        return unwrapped(plate.thickness**2 / plate.span * found)

    def _headlines(self) -> dict[Quantity, float]:
        # The peaks of a hard-pressed plate lie close to its edges.
        share = (1 - np.cos(np.linspace(0, np.pi / 2, 61))) / 2
        x, y = self.plate.sides[0] * share[:, None], self.plate.sides[1] * share
        membrane = [
            np.max(self.membrane_stress(line_x, line_y, name))
            for line_x, line_y in ((x, None), (None, y))
            for name in "xy"
        ]
        found = {
            DEFLECTION: peak(self.deflection(x, y)),
            MEMBRANE: float(np.max(membrane)),
            BENDING: abs(peak(*(self.bending_stress(x, y, name) for name in "xy"))),
            TWISTING: abs(float(self.bending_stress(0.0, 0.0, "xy"))),
        }
        if 0 < self.plate.rib_area < math.inf:
            found[RIB] = peak(self.rib_stress(along="x"), self.rib_stress(along="y"))
        return found

    def _derivative(self, at: tuple[Array, Array], by_x: int, by_y: int) -> Array:
        return in_blocks(lambda x, y: self._deflection(x, y, by_x, by_y), *at)

    def _points(self, x: ArrayLike | None, y: ArrayLike | None) -> tuple[Array, Array]:
        a, b = self.plate.sides
        at = self._centred("x", x, a), self._centred("y", y, b)
        check.broadcastable(x=at[0], y=at[1])
        return at

    def _centred(self, name: str, values: ArrayLike | None, side: float) -> Array:
        if values is None:
            return np.array(0.0)
        places = check.coordinates(name, values, 0.0, side, "m")
        return np.asarray((places - side / 2) / self.plate.span)

    def _warn_at_corners(self, x: Array, y: Array) -> None:
        plate = self.plate
        # With no area, a rib cannot take the end shear that its neighbour's hinge hands on.
        singular = plate.corners == "hinged" and plate.rib_area == 0 < plate.rib_inertia < math.inf
        if not (singular and plate.surface_load):
            return
        if np.any((np.abs(x) > 0.5 - 1e-9) & (np.abs(y) > aspect(plate) / 2 - 1e-9)):
            warn(
                "the membrane stress is singular where hinged ribs with no area meet, so its "
                "value at a corner only reflects the number of terms"
            )


def warn_outside_theory(state: RibbedPlateState) -> None:
    """Warn of what von Kármán's equations, solved with the plate's symmetry, cannot describe."""
    plate = state.plate
    if (sag := abs(float(state.deflection())) / min(plate.sides)) > 1 / 20:
        warn(
            f"the deflection is {sag:.2g} of the span, but von Kármán's equations need small "
            "slopes, which we take to end at 0.05"
        )
    if severity(plate) > TRUSTED_LOAD:
        warn(
            f"pa⁴/Et⁴ is {severity(plate):.3g}; above {TRUSTED_LOAD:g} more terms may be "
            "needed, and compressed edges may wrinkle in a shape that is not symmetric"
        )
