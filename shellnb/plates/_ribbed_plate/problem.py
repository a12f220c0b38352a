"""A square plate in a frame of elastic ribs, and the answers that every method gives for it.

The solvers work on the unit square centred on the origin. Their deflections are in thicknesses,
their in-plane displacements in t²/a and their stresses in E(t/a)².
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from numbers import Real

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array

COMPONENTS = ("x", "y", "xy")
MAX_LOAD = 1e5
TRUSTED_LOAD = 2000.0


@dataclass(frozen=True, kw_only=True)
class RibbedPlate:
    """A thin square plate under uniform pressure, hinged to four equal ribs.

    The ribs do not deflect under the load, but they shorten and bend in the plate's plane. They
    are of the plate's material, with their axes on its edges. The coordinates x and y run from a
    corner.

    Attributes:
        span: The side a, m.
        thickness: t, m; from 1/100,000 to a tenth of the span.
        youngs_modulus: E, Pa.
        surface_load: The pressure p, Pa, downward. The load parameter pa⁴/Et⁴ may not exceed
            100,000 in size.
        rib_area: F of one rib, m², from 0 to ``math.inf``. Give half the area of a rib that two
            loaded panels share.
        rib_inertia: I of one rib for bending in the plate's plane, m⁴. The default,
            ``math.inf``, keeps the edges straight, as the neighbours of an inner panel do.
        corners: How the ribs are joined to each other, ``"hinged"`` or ``"rigid"``.
        poisson: Poisson's ratio, from 0 to 0.5.

    Examples:
        >>> plate = RibbedPlate(span=1.0, thickness=0.005, youngs_modulus=200e9,
        ...                     surface_load=12.5e3, rib_area=0.005)
        >>> round(plate.load_parameter, 6), plate.area_ratio
        (100.0, 1.0)
    """

    span: float
    thickness: float
    youngs_modulus: float
    surface_load: float
    rib_area: float
    rib_inertia: float = math.inf
    corners: str = "hinged"
    poisson: float = 0.3

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.between("span", self.span, 1e-9, 1e4, "m")
        check.between("thickness", self.thickness, span / 1e5, span / 10, "m")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.finite("surface_load", self.surface_load, "Pa")
        for name, unit in (("rib_area", "m²"), ("rib_inertia", "m⁴")):
            value = getattr(self, name)
            if isinstance(value, bool) or not isinstance(value, Real) or not float(value) >= 0:
                raise ValueError(f"{name} must be from 0 {unit} to math.inf, got {value!r}")
        check.one_of("corners", self.corners, ("hinged", "rigid"))
        check.poisson_ratio("poisson", self.poisson)
        if not abs(self.load_parameter) <= MAX_LOAD:
            raise ValueError(
                f"surface_load of {self.surface_load:g} Pa gives pa⁴/Et⁴ = "
                f"{self.load_parameter:.3g}, but its size must be at most {MAX_LOAD:g}; check "
                "that lengths are in m and youngs_modulus in Pa"
            )

    @property
    def area_ratio(self) -> float:
        """β = F/at."""
        return self.rib_area / (self.span * self.thickness)

    @property
    def inertia_ratio(self) -> float:
        """ι = I/a³t."""
        return self.rib_inertia / (self.span**3 * self.thickness)

    @property
    def load_parameter(self) -> float:
        """p* = pa⁴/Et⁴."""
        return self.surface_load / self.youngs_modulus * (self.span / self.thickness) ** 4

    @property
    def stress_scale(self) -> float:
        """E(t/a)², Pa."""
        return self.youngs_modulus * (self.thickness / self.span) ** 2


@dataclass(frozen=True)
class RibbedPlateState:
    """A deflected plate, from :func:`aare_plate` or :func:`von_karman_plate`.

    Coordinates are in metres from a corner, and may be arrays that broadcast. One that is left
    out is half the span, so ``deflection()`` is the deflection of the centre.

    Attributes:
        plate: The problem that was solved.
        stiffening: A in p* = π⁶/48(1 − μ²) · (w/t) + A (w/t)³, if the deflection was held to a
            single sine, and otherwise None. It does not depend on the load.
    """

    plate: RibbedPlate
    stiffening: float | None
    _deflection: Callable[[Array, Array, int, int], Array] = field(repr=False)
    """The derivative of the given orders in x and y."""
    _stresses: Callable[[Array, Array], Array] = field(repr=False)

    def deflection(self, x: ArrayLike | None = None, y: ArrayLike | None = None) -> Array:
        """w, m, downward."""
        return self.plate.thickness * self._deflection(self._at("x", x), self._at("y", y), 0, 0)

    def membrane_stress(
        self, x: ArrayLike | None = None, y: ArrayLike | None = None, component: str = "x"
    ) -> Array:
        """The stress in the middle surface, Pa; `component` is "x", "y" or the shear "xy"."""
        check.one_of("component", component, COMPONENTS)
        stresses = self._stresses(self._at("x", x), self._at("y", y))
        stress: Array = stresses[COMPONENTS.index(component)]
        return self.plate.stress_scale * stress

    def bending_stress(
        self, x: ArrayLike | None = None, y: ArrayLike | None = None, component: str = "x"
    ) -> Array:
        """What bending adds on the underside, Pa; `component` is "x", "y" or the shear "xy"."""
        check.one_of("component", component, COMPONENTS)
        at, poisson = (self._at("x", x), self._at("y", y)), self.plate.poisson
        if component == "xy":
            curvature = (1 - poisson) * self._deflection(*at, 1, 1)
        else:
            along, across = (2, 0) if component == "x" else (0, 2)
            curvature = self._deflection(*at, along, across)
            curvature = curvature + poisson * self._deflection(*at, across, along)
        return -self.plate.stress_scale / (2 * (1 - poisson**2)) * curvature

    def rib_stress(self, y: ArrayLike | None = None) -> Array:
        """The axial stress of a rib at the distance y from its end, Pa, from the edge's strain."""
        along, across = self.membrane_stress(0.0, y, "y"), self.membrane_stress(0.0, y, "x")
        return along - self.plate.poisson * across

    def pull_in(self, y: ArrayLike | None = None) -> Array:
        """How far an edge moves towards the centre line, m, at the distance y from its end."""
        points, weights = half_gauss(64)
        along = self._at("y", y)[..., None]
        across_stress, along_stress, _ = self._stresses(points, along)
        strain = across_stress - self.plate.poisson * along_stress
        shortening: Array = self._deflection(points, along, 1, 0) ** 2 / 2 - strain
        return self.plate.thickness**2 / self.plate.span * (shortening @ weights) / 2

    def _at(self, name: str, values: ArrayLike | None) -> Array:
        if values is None:
            return np.array(0.0)
        span = self.plate.span
        return np.asarray(check.coordinates(name, values, 0.0, span, "m") / span - 0.5)


def half_gauss(size: int) -> tuple[Array, Array]:
    """Positive Gauss points, with the weights that integrate an even function from −½ to ½."""
    points, weights = leggauss(2 * size)
    return points[size:] / 2, weights[size:]


def warn_outside_theory(state: RibbedPlateState) -> None:
    """Warn of what von Kármán's equations, solved with the square's symmetry, cannot describe."""
    plate, messages = state.plate, []
    if (sag := abs(float(state.deflection())) / plate.span) > 1 / 20:
        messages.append(
            f"the deflection is {sag:.2g} of the span, but von Kármán's equations need small "
            "slopes, which we take to end at 0.05"
        )
    if abs(plate.load_parameter) > TRUSTED_LOAD:
        messages.append(
            f"pa⁴/Et⁴ is {plate.load_parameter:.3g}; above {TRUSTED_LOAD:g} more terms may be "
            "needed, and compressed edges may wrinkle in a shape that is not symmetric"
        )
    for message in messages:
        warn(message)
