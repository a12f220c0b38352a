"""A conoid roof on two tied arches, and the questions that a solution for an arch answers."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array, Values, plain
from shellnb._results import Quantity, Result
from shellnb.shells._common import in_proportion, load_slip, plain_at_points

End: TypeAlias = Literal["low", "high"]
ENDS: tuple[End, End] = ("low", "high")
SINGULAR_CORNER = (
    "the stress at the corner is singular in this model: it grows without limit as terms are "
    "added, so the value returned is not a result"
)


@dataclass(frozen=True, kw_only=True)
class ConoidBeam:
    """An upright rectangular arch or edge beam of the shell's material, centred on its edge.

    Attributes:
        width: m.
        depth: m.
    """

    width: float
    depth: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("width", self.width, "m")
        check.positive("depth", self.depth, "m")

    @property
    def area(self) -> float:
        """m²."""
        return self.width * self.depth

    @property
    def inertia(self) -> float:
        """For bending in the upright plane, m⁴."""
        return self.width * self.depth**3 / 12


@dataclass(frozen=True, kw_only=True)
class Conoid:
    """A roof whose straight generators join a low parabolic arch to a high one.

    Each arch has a tie between its feet. The four corners rest on supports that slide.

    Attributes:
        length: Between the arches, L, m; from 0.1 to 5 spans.
        span: Of the arches, l = 2y₀, m.
        low_rise: m; from 0.01 to 0.5 spans.
        high_rise: m; from `low_rise` to half the span.
        thickness: Of the shell, δ, m; from 1/2000 to 1/20 of the span.
        youngs_modulus: Of shell, arches and edge beams, Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        arch: The section of both arches; each side from 1/1000 to 1/5 of the span.
        tie_stiffness: EA of one tie, N; from zero, for no tie, to a million times the arch's EA.
        surface_load: Downward, per unit of plan, q, Pa.
        edge_load: Downward, on each straight edge, q₀, N/m. If the edge is propped with a known
            force, subtract that.
        edge_beam: The section along both straight edges, within the arch's limits, or None.
    """

    length: float
    span: float
    low_rise: float
    high_rise: float
    thickness: float
    youngs_modulus: float
    poisson: float = 0.0
    arch: ConoidBeam
    tie_stiffness: float
    surface_load: float = 0.0
    edge_load: float = 0.0
    edge_beam: ConoidBeam | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.positive("span", self.span, "m")
        in_proportion("length", self.length, (10, 0.2), "span", span)
        in_proportion("low_rise", self.low_rise, (100, 2), "span", span)
        check.between("high_rise", self.high_rise, self.low_rise, span / 2, "m")
        in_proportion("thickness", self.thickness, (2000, 20), "span", span)
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.instance("arch", self.arch, ConoidBeam)
        check.instance("edge_beam", self.edge_beam, ConoidBeam, optional=True)
        for name, beam in (("arch", self.arch), ("edge_beam", self.edge_beam)):
            if beam:
                check.between(f"{name}.width", beam.width, span / 1000, span / 5, "m")
                check.between(f"{name}.depth", beam.depth, span / 1000, span / 5, "m")
        rigid = 1e6 * self.youngs_modulus * self.arch.area
        check.between("tie_stiffness", self.tie_stiffness, 0, rigid, "N")
        check.finite("surface_load", self.surface_load, "Pa")
        check.finite("edge_load", self.edge_load, "N/m")
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        arch = self.youngs_modulus * self.arch.area
        usual = (arch / 500, 1e6 * arch)
        yield from unit_slip("tie_stiffness", self.tie_stiffness, "N", usual, "kN", "MN")
        yield from load_slip("surface_load", self.surface_load, "Pa", self.span)
        yield from load_slip("edge_load", self.edge_load, "N/m", self.span)

    @property
    def corner_reaction(self) -> float:
        """A = qLl/4 + q₀L/2, N; statics makes it the same at all four corners."""
        return self.length * (self.surface_load * self.span / 4 + self.edge_load / 2)

    @property
    def shear_modulus(self) -> float:
        """G, Pa."""
        return self.youngs_modulus / (2 + 2 * self.poisson)

    def rise(self, end: End) -> float:
        """The rise of the "low" or the "high" arch, m."""
        check.one_of("end", end, ("low", "high"))
        return self.low_rise if end == "low" else self.high_rise

    def height(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Of the shell above the ties, m, at `x` from the low arch and `y` from the crown line."""
        along = check.coordinates("x", x, 0.0, self.length, "m") / self.length
        across = check.coordinates("y", y, -self.span / 2, self.span / 2, "m") / (self.span / 2)
        check.broadcastable(x=along, y=across)
        return plain((self.low_rise + (self.high_rise - self.low_rise) * along) * (1 - across**2))


class DiaphragmForces(Result):
    """The forces in one tied arch of a conoid, whichever method found them.

    `y` is the horizontal distance from the crown, in metres, on either side. Numbers in give a
    number out, and arrays an array. Tension and sagging are positive.
    """

    def __init__(
        self,
        roof: Conoid,
        end: End,
        tie: float,
        fields: Callable[[Array], Mapping[str, Array]],
        *,
        _singular: bool = False,
    ) -> None:
        self.roof, self.end = roof, end
        self._tie, self._fields = float(tie), fields
        self._singular = _singular

    def shear_force(self, y: ArrayLike) -> Values:
        """The shell's shear S per unit of arc, N/m; positive towards the nearer support."""
        return self._at("S", y)

    def moment(self, y: ArrayLike) -> Values:
        """The arch's bending moment in its own plane, N·m."""
        return self._at("M", y)

    def axial_force(self, y: ArrayLike) -> Values:
        """The arch's axial force, N."""
        return self._at("N", y)

    @property
    def tie_force(self) -> float:
        """X, N."""
        return self._tie

    @property
    def corner_shear_stress(self) -> float:
        """S/δ at the support, Pa; the principal tension there if the corner is in pure shear.

        Warns:
            ValidityWarning: If it is singular: for a whole roof without edge beams, and for sines
                without a strip.
        """
        return float(self.shear_force(self.roof.span / 2)) / self.roof.thickness

    def _headlines(self) -> dict[Quantity, float]:
        y, end = np.linspace(0, self.roof.span / 2, 121), self.end
        tie = Quantity(f"{end}_tie_force", f"tie force, {end} arch", "kN", "low")
        moment = Quantity(f"{end}_moment", f"greatest moment, {end} arch", "kN·m", "low")
        found = {tie: self.tie_force, moment: float(np.abs(self.moment(y)).max())}
        if not self._singular:
            corner = Quantity(f"{end}_corner_stress", f"corner shear, {end} arch", "MPa", "low")
            found[corner] = self.corner_shear_stress
        return found

    def _at(self, field: str, y: ArrayLike) -> Values:
        half = self.roof.span / 2
        across = np.abs(check.coordinates("y", y, -half, half, "m"))
        if field == "S" and self._singular and np.isclose(across, half).any():
            warn(SINGULAR_CORNER)
        return plain_at_points(lambda part: self._fields(part)[field], across)


def on_curves(curves: Mapping[str, Callable[[Array], ArrayLike]], y: Array) -> dict[str, Array]:
    """The fields of an arch whose forces are held as curves."""
    return {name: np.asarray(curve(y)) for name, curve in curves.items()}
