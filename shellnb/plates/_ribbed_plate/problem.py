"""A rectangular plate in a frame of elastic ribs.

The solvers measure lengths from the centre, in spans. Their deflections are in thicknesses, their
in-plane displacements in t²/a and their stresses in E(t/a)².
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Real

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import gauss

MAX_LOAD = 1e5


@dataclass(frozen=True, kw_only=True)
class RibbedPlate:
    """A thin rectangular plate under uniform pressure, hinged to four ribs of one section.

    The ribs do not deflect under the load, but they shorten and bend in the plate's plane. They
    are of the plate's material, with their axes on its edges. The coordinates x and y run from a
    corner.

    Attributes:
        span: The side a, along x, m.
        thickness: t, m; from 1/100,000 to a tenth of the shorter side.
        youngs_modulus: E, Pa.
        surface_load: The pressure p, Pa, downward. The load parameter pa⁴/Et⁴, formed with
            the shorter side, may not exceed 100,000 in size.
        rib_area: F of one rib, m², from 0 to ``math.inf``. Give half the area of a rib that two
            loaded panels share.
        rib_inertia: I of one rib for bending in the plate's plane, m⁴. The default,
            ``math.inf``, keeps the edges straight, as the neighbours of an inner panel do.
        corners: How the ribs are joined to each other, ``"hinged"`` or ``"rigid"``.
        poisson: Poisson's ratio, from 0 to 0.5.
        width: The side b, along y, m; from a quarter of the span to four spans. None is a square.

    Warns:
        ValidityWarning: If a value looks as if it were not in SI.

    Examples:
        >>> plate = RibbedPlate(span=1.0, thickness=0.005, youngs_modulus=200e9,
        ...                     surface_load=12.5e3, rib_area=0.005)
        >>> round(plate.load_parameter, 6), plate.area_ratio
        (100.0, 1.0)
        >>> from dataclasses import replace
        >>> replace(plate, width=1.5).sides
        (1.0, 1.5)
    """

    span: float
    thickness: float
    youngs_modulus: float
    surface_load: float
    rib_area: float
    rib_inertia: float = math.inf
    corners: str = "hinged"
    poisson: float = 0.3
    width: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.between("span", self.span, 1e-9, 1e4, "m")
        if self.width is not None:
            check.between("width", self.width, span / 4, 4 * span, "m")
        shorter = min(self.sides)
        check.between("thickness", self.thickness, shorter / 1e5, shorter / 10, "m")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.finite("surface_load", self.surface_load, "Pa")
        for name, unit in (("rib_area", "m²"), ("rib_inertia", "m⁴")):
            value = getattr(self, name)
            if isinstance(value, bool) or not isinstance(value, Real) or not float(value) >= 0:
                raise ValueError(f"{name} must be from 0 {unit} to math.inf, got {value!r}")
        check.one_of("corners", self.corners, ("hinged", "rigid"))
        check.poisson_ratio("poisson", self.poisson)
        if not severity(self) <= MAX_LOAD:
            raise ValueError(
                f"surface_load of {self.surface_load:g} Pa gives pa⁴/Et⁴ = "
                f"{severity(self):.3g} in size, but that must be at most {MAX_LOAD:g}; check "
                "that lengths are in m and youngs_modulus in Pa"
            )
        warn_of_slips(self)

    @property
    def sides(self) -> tuple[float, float]:
        """a and b, m."""
        return self.span, self.width or self.span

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

    def _slips(self) -> Iterator[str]:
        shorter = min(self.sides)
        yield from unit_slip("span", self.span, "m", (0, 100), "mm")
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        # No rib is as stout as a square bar as wide as the plate.
        yield from unit_slip("rib_area", self.rib_area, "m²", (0, shorter**2), "cm²", "mm²")
        usual = 0, shorter**4 / 12
        yield from unit_slip("rib_inertia", self.rib_inertia, "m⁴", usual, "cm⁴", "mm⁴")


def aspect(plate: RibbedPlate) -> float:
    """b/a."""
    return plate.sides[1] / plate.span


def severity(plate: RibbedPlate) -> float:
    """The size of the load parameter, formed with the shorter side."""
    return abs(plate.load_parameter) * min(aspect(plate), 1) ** 4


def half_gauss(size: int) -> tuple[Array, Array]:
    """Positive Gauss points, with the weights that integrate an even function from −½ to ½."""
    points, weights = gauss(2 * size)
    return points[size:] / 2, weights[size:]


def symmetric_tables(size: int, *, square: bool) -> Array:
    """Tables of factors, stacked on the last axis; a square plate needs only symmetric ones."""
    first, second = np.triu_indices(size) if square else np.indices((size, size)).reshape(2, -1)
    tables = np.zeros((size, size, first.size))
    tables[first, second, range(first.size)] = 1
    return np.maximum(tables, tables.swapaxes(0, 1)) if square else tables
