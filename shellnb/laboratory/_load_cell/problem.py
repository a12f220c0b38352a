"""A hydraulic load cell sealed by a folded diaphragm, and Jürgenson's rule for its area."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import listening, modulus_slip, unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, Result, method

MAX_PRESSURE = 1e9

AREA = Quantity("area", "effective area", "cm²", "low")
DIAMETER = Quantity("diameter", "diameter of an equal piston", "mm", "low")
STIFFNESS = Quantity("stiffness", "stiffness of the folds", "kN/mm", "low")


@dataclass(frozen=True, kw_only=True)
class Fold:
    """A circular arc of sheet across the gap between plate and body, bulging away from the fluid.

    Attributes:
        gap: The chord of the arc's middle line, m; from 0.1 mm to 0.5 m.
        radius: Of that line, m; from half the gap (a semicircle) to 1000 gaps (flat).
        thickness: m; from 1/100 to 1/5 of the gap.
        youngs_modulus: Pa; that of steel by default.
        poisson: Poisson's ratio, from 0 to 0.45.
    """

    gap: float
    radius: float
    thickness: float
    youngs_modulus: float = 210e9
    poisson: float = 0.3

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        gap = check.between("gap", self.gap, 1e-4, 0.5, "m")
        check.between("radius", self.radius, gap / 2, 1000 * gap, "m")
        check.between("thickness", self.thickness, gap / 100, gap / 5, "m")
        check.between("youngs_modulus", self.youngs_modulus, 1e5, 2e12, "Pa")
        check.between("poisson", self.poisson, 0, 0.45)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        return modulus_slip("youngs_modulus", self.youngs_modulus)

    @property
    def edge_angle(self) -> float:
        """From the crest to either edge, rad."""
        return math.asin(self.gap / (2 * self.radius))

    def crest_stress(self, pressure: ArrayLike) -> Values:
        """The tension pr/t across the crest by membrane theory, Pa, for a pressure in Pa.

        It leaves out bending, so it is an estimate, and a poor one for a shallow fold.

        >>> fold = Fold(gap=0.01, radius=0.005, thickness=0.0005)
        >>> round(fold.crest_stress(20e6) / 1e6)
        200
        """
        return unwrapped(_pressures(pressure) * self.radius / self.thickness)


@dataclass(frozen=True, kw_only=True)
class LoadCell:
    """A rigid plate that rests on trapped fluid, joined to the cell's body by folded sheet.

    Attributes:
        diameter: D, of the crest of the outer fold, m; from 1 mm to 5 m.
        inner_diameter: d, of the crest of the inner fold of an annular cell, m; 0 if solid.
        fold: The shape of both folds. Only :func:`elastic_folds` needs it.
    """

    diameter: float
    inner_diameter: float = 0.0
    fold: Fold | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        outer = check.between("diameter", self.diameter, 1e-3, 5, "m")
        inner = check.non_negative("inner_diameter", self.inner_diameter, "m")
        check.instance("fold", self.fold, Fold, optional=True)
        if inner >= outer:
            raise ValueError(f"inner_diameter must be under diameter, {outer:g} m, got {inner!r}")
        if self.fold is not None:
            room = min(inner, (outer - inner) / 2) if inner else outer
            if self.fold.gap + self.fold.thickness >= room:
                raise ValueError(
                    f"fold does not fit these diameters: its gap and thickness must add up to "
                    f"less than {room:g} m, got {self.fold.gap + self.fold.thickness:g}"
                )
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from unit_slip("diameter", self.diameter, "m", (1e-3, 2), "cm")
        if self.fold:
            yield from self.fold._slips()


@dataclass(frozen=True, kw_only=True)
class Gauge:
    """A dial pressure gauge.

    Attributes:
        limit: The pressure at full scale, Pa; from 1 kPa to 1 GPa.
        accuracy_class: As marked on the dial, the greatest error in per cent of full scale;
            from 0.05 to 6.
        divisions: Of the scale, from 10 to 100,000.
    """

    limit: float
    accuracy_class: float
    divisions: int = 300

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.between("limit", self.limit, 1e3, MAX_PRESSURE, "Pa")
        check.between("accuracy_class", self.accuracy_class, 0.05, 6, "per cent")
        check.count("divisions", self.divisions, 10, 100_000)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        return unit_slip("limit", self.limit, "Pa", (1e5, MAX_PRESSURE), "kPa")


@dataclass(frozen=True, kw_only=True)
class ForceScale:
    """A gauge's dial read as force.

    Attributes:
        limit: The force at full scale, N.
        division: The force of one division, N.
        error: The greatest error of the gauge alone, N. It is the same at every reading.
    """

    limit: float
    division: float
    error: float


@dataclass(frozen=True, kw_only=True, repr=False)
class Piston(Result):
    """The frictionless piston, with a spring beside it, that a cell behaves as.

    Attributes:
        area: The effective area A, m².
        stiffness: The axial stiffness k of the folds, N/m; 0 by the crest rule.
    """

    area: float
    stiffness: float = 0.0
    _sheet = math.inf  # the thickness of the folds, where it is known

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")
        check.non_negative("stiffness", self.stiffness, "N/m")
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        return unit_slip("area", self.area, "m²", (1e-7, math.pi), "cm²", "mm²")

    def _headlines(self) -> dict[Quantity, float]:
        sizes = {AREA: self.area, DIAMETER: math.sqrt(4 * self.area / math.pi)}
        return sizes | ({STIFFNESS: self.stiffness} if self.stiffness else {})

    def force(self, pressure: ArrayLike, closure: ArrayLike = 0.0) -> Values:
        """The load N = Ap + kw in N, at a pressure p in Pa, with the plate sunk by w in m.

        A piston from :func:`elastic_folds` warns if w exceeds the thickness of the sheet.
        """
        pressures, closures = (
            _pressures(pressure),
            check.numbers("closure", closure, -0.05, 0.05, "m"),
        )
        check.broadcastable(pressure=pressures, closure=closures)
        if (sunk := abs(closures).max(initial=0)) > self._sheet:
            warn(
                f"a closure of {sunk:g} m exceeds the sheet's thickness of {self._sheet:g} m, so "
                "the folds change shape and their linear stiffness is only a guide"
            )
        return unwrapped(self.area * pressures + self.stiffness * closures)

    def scale(self, gauge: Gauge) -> ForceScale:
        """The range, division and error with this gauge, as in Jürgenson's Tables 1 and 2.

        >>> Piston(area=0.02).scale(Gauge(limit=15e6, accuracy_class=0.2))
        ForceScale(limit=300000.0, division=1000.0, error=600.0)
        """
        check.instance("gauge", gauge, Gauge)
        limit = self.area * gauge.limit
        return ForceScale(
            limit=limit, division=limit / gauge.divisions, error=limit * gauge.accuracy_class / 100
        )


@method
def crest_rule(cell: LoadCell) -> Piston:
    r"""Take the piston to end at the crests of the folds, after Jürgenson (1963).

    .. math:: A = \frac{\pi}{4}\left(D^2 - d^2\right)

    The rule is exact for folds without bending stiffness, if D and d are measured under load.
    :func:`elastic_folds` shows what stiffness changes.

    Examples:
        >>> round(crest_rule(LoadCell(diameter=0.1596)).area * 1e4)  # cm²
        200
    """
    check.instance("cell", cell, LoadCell)
    return piston_of(math.pi / 4 * (cell.diameter**2 - cell.inner_diameter**2))


def piston_of(area: float, stiffness: float = 0.0, sheet: float = math.inf) -> Piston:
    with listening(silent=True):  # any slip of units is the cell's, which has named it
        piston = Piston(area=area, stiffness=stiffness)
    object.__setattr__(piston, "_sheet", sheet)
    return piston


def _pressures(pressure: ArrayLike) -> Array:
    pressures = check.numbers("pressure", pressure, 0, MAX_PRESSURE, "Pa")
    greatest = float(pressures.max(initial=0))
    if greatest != 1:  # a unit pressure is taken to be deliberate
        for message in unit_slip("pressure", greatest, "Pa", (1e3, MAX_PRESSURE), "MPa"):
            warn(message)
    return pressures
