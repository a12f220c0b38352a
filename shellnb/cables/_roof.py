"""A saddle roof: its two families of cables, its contour and its loads."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array, Values, unwrapped


@dataclass(frozen=True, kw_only=True)
class Cables:
    """One family of parallel cables, described by its central one in the prestressed state.

    Attributes:
        span: l, m.
        sag: f, m; from 0.001 to 0.5 of the span. For stabilising cables it is the rise.
        stiffness: EF, modulus times steel area for each metre of the roof's width, N/m; at
            most 10¹².
        spacing: Between neighbouring cables, m. Only the net solver uses it, and None leaves the
            choice to the solver.

    Examples:
        >>> Cables(span=40.0, sag=2.0, stiffness=60e6).thrust(500.0)
        50000.0
    """

    span: float
    sag: float
    stiffness: float
    spacing: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.between("span", self.span, 0.01, 10_000, "m")
        check.between("sag", self.sag, span / 1000, span / 2, "m")
        check.positive("stiffness", self.stiffness, "N/m")
        check.between("stiffness", self.stiffness, 0, 1e12, "N/m")
        if self.spacing is not None:
            check.positive("spacing", self.spacing, "m")

    def thrust(self, pressure: float) -> float:
        """H = pl²/8f, the horizontal pull in N/m that carries a uniform `pressure` in Pa."""
        return check.finite("pressure", pressure, "Pa") * self.span**2 / (8 * self.sag)


@dataclass(frozen=True, kw_only=True)
class CurvedContour:
    """A contour of constant section, held vertically by walls that are flexible in plan."""

    bending_stiffness: float | None = None
    axial_stiffness: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        if self.bending_stiffness is not None:
            check.positive("bending_stiffness", self.bending_stiffness, "N·m²")
        if self.axial_stiffness is not None:
            check.positive("axial_stiffness", self.axial_stiffness, "N")
            if self.bending_stiffness is None:
                raise ValueError("axial_stiffness needs a bending_stiffness too, got None")


@dataclass(frozen=True, kw_only=True)
class Arches(CurvedContour):
    """Two inclined plane arches, clamped at the ends of the central stabilising cable.

    Their crowns hold the central carrying cable, and walls hold them vertically. Each is the
    hyperbola in which its plane cuts the saddle, which needs a rise of the stabilising cables at
    least equal to the sag of the carrying ones.

    Attributes:
        bending_stiffness: EJ in the arch's plane, N·m²; None for rigid arches.
        axial_stiffness: EA, N; None for arches that do not shorten.
    """


@dataclass(frozen=True, kw_only=True)
class EllipticalRing(CurvedContour):
    """A ring that is an ellipse in plan, held vertically by walls and free to move in plan.

    Attributes:
        bending_stiffness: EJ in plan, N·m²; None for a rigid ring.
        axial_stiffness: EA, N; None for a ring that does not shorten.
    """


@dataclass(frozen=True, kw_only=True)
class RectangularFrame:
    """A rigid contour that is a rectangle in plan, with edges that follow the saddle."""


@dataclass(frozen=True, kw_only=True)
class CableRoof:
    """A net on the saddle z = f₁(x/a)² − f₂(y/b)², with z upward and spans 2a and 2b.

    That is the shape after prestressing and before any load, the roof's own weight included.

    Attributes:
        carrying: The hanging cables, which run along x.
        stabilising: The arching cables, which run along y; their span is from 0.1 to 10 times
            that of the carrying cables.
        contour: What the cables are anchored to.
        prestress: p₀, the pressure between the two families before loading, Pa.
        surface_load: Downward on the whole plan, Pa; negative for suction. At most 1 MPa.
        one_sided_load: Added on the half x > 0, Pa.
        surface_mass: Per unit of plan, kg/m², for vibration. Its weight is not added to the load.

    Examples:
        >>> roof = CableRoof(
        ...     carrying=Cables(span=60.0, sag=3.0, stiffness=80e6),
        ...     stabilising=Cables(span=60.0, sag=3.0, stiffness=50e6),
        ...     contour=EllipticalRing(), prestress=1000.0)
        >>> round(float(roof.carrying_span(18.0)), 6)
        48.0
    """

    carrying: Cables
    stabilising: Cables
    contour: Arches | EllipticalRing | RectangularFrame
    prestress: float
    surface_load: float = 0.0
    one_sided_load: float = 0.0
    surface_mass: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.instance("carrying", self.carrying, Cables)
        check.instance("stabilising", self.stabilising, Cables)
        check.instance("contour", self.contour, Arches, EllipticalRing, RectangularFrame)
        span = self.carrying.span
        check.between("stabilising.span", self.stabilising.span, span / 10, span * 10, "m")
        if isinstance(self.contour, Arches) and self.stabilising.sag < self.carrying.sag:
            raise ValueError(
                f"between arches, stabilising.sag must be at least carrying.sag, "
                f"{self.carrying.sag:g} m, got {self.stabilising.sag!r}"
            )
        if check.finite("prestress", self.prestress, "Pa") <= 0:
            raise ValueError(
                f"prestress must be greater than 0 Pa, got {self.prestress!r}: "
                "without it the net is a mechanism"
            )
        check.between("surface_load", self.surface_load, -1e6, 1e6, "Pa")
        check.between("one_sided_load", self.one_sided_load, -1e6, 1e6, "Pa")
        if self.surface_mass is not None:
            check.positive("surface_mass", self.surface_mass, "kg/m²")
        for name, cables in (("carrying", self.carrying), ("stabilising", self.stabilising)):
            if (thrust := cables.thrust(self.prestress)) > cables.stiffness / 4:
                raise ValueError(
                    f"{name}.stiffness must be at least four times the initial thrust of "
                    f"{thrust:.4g} N/m, got {cables.stiffness!r}; are both it and prestress in SI?"
                )
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        for name, cables in (("carrying", self.carrying), ("stabilising", self.stabilising)):
            yield from unit_slip(f"{name}.span", cables.span, "m", (0.01, 1000), "cm", "mm")
        yield from unit_slip("prestress", self.prestress, "Pa", (10, 1e5), "kPa")
        yield from unit_slip("surface_mass", self.surface_mass, "kg/m²", (0.5, 1e4), "10³ kg/m²")
        if isinstance(section := self.contour, CurvedContour):
            radius = min(self.half_spans)
            thrusts = (c.thrust(self.prestress) for c in (self.carrying, self.stabilising))
            force = radius * min(thrusts)
            # A bare ring buckles at EJ = NR²/3, and real ones are strained by well under 2%.
            usual, bending = (force * radius**2 / 200, math.inf), section.bending_stiffness
            yield from unit_slip(
                "contour.bending_stiffness", bending, "N·m²", usual, "kN·m²", "MN·m²"
            )
            usual = 50 * force, math.inf
            yield from unit_slip(
                "contour.axial_stiffness", section.axial_stiffness, "N", usual, "kN", "MN"
            )

    @property
    def half_spans(self) -> tuple[float, float]:
        """a and b, m."""
        return self.carrying.span / 2, self.stabilising.span / 2

    @property
    def contour_slope(self) -> float:
        """α, the angle of the plane in which the contour bends, rad; 0 except for arches."""
        if not isinstance(self.contour, Arches):
            return 0.0
        return math.atan2(self.carrying.sag + self.stabilising.sag, self.carrying.span / 2)

    @property
    def plan_area(self) -> float:
        """Inside the contour, m²."""
        a, b = self.half_spans
        if not isinstance(self.contour, Arches):
            return (math.pi if isinstance(self.contour, EllipticalRing) else 4) * a * b
        ratio = self.stabilising.sag / self.carrying.sag
        # The integral of `carrying_span`; equal sags leave a rhombus.
        root, gap = math.sqrt(ratio), (ratio - 1) / 2
        return a * b * (1 + ratio - (2 * gap**2 / root * math.asinh(root / gap) if gap else 0))

    def height(self, x: ArrayLike, y: ArrayLike) -> Values:
        """z of the unloaded saddle above its centre, m."""
        a, b = self.half_spans
        x, y = check.coordinates("x", x, -a, a, "m"), check.coordinates("y", y, -b, b, "m")
        check.broadcastable(x=x, y=y)
        return unwrapped(self.carrying.sag * (x / a) ** 2 - self.stabilising.sag * (y / b) ** 2)

    def carrying_span(self, y: ArrayLike) -> Values:
        """The span of the carrying cable at `y`, m."""
        b = self.stabilising.span / 2
        eta = check.coordinates("y", y, -b, b, "m") / b
        if isinstance(self.contour, Arches):
            ratio = self.stabilising.sag / self.carrying.sag
            share: Array = (1 + ratio) / 2 - np.sqrt(ratio * eta**2 + (ratio - 1) ** 2 / 4)
        else:
            share = self._plain_share(eta)
        return unwrapped(self.carrying.span * np.maximum(share, 0))

    def stabilising_span(self, x: ArrayLike) -> Values:
        """The span of the stabilising cable at `x`, m."""
        a = self.carrying.span / 2
        xi = np.abs(check.coordinates("x", x, -a, a, "m")) / a
        if isinstance(self.contour, Arches):
            share = np.sqrt((1 - xi) * (1 - xi * self.carrying.sag / self.stabilising.sag))
        else:
            share = self._plain_share(xi)
        return unwrapped(self.stabilising.span * share)

    def _plain_share(self, offset: Array) -> Array:
        if isinstance(self.contour, EllipticalRing):
            return np.sqrt(1 - offset**2)
        return np.ones_like(offset)


def outline(roof: CableRoof, pieces: int) -> Array:
    """Points of a curved contour in plan, anticlockwise from (0, −b) and back to it."""
    a, b = roof.half_spans
    if isinstance(roof.contour, EllipticalRing):
        angle = np.linspace(0, np.pi, pieces // 2 + 1)
        half = np.column_stack([a * np.sin(angle), -b * np.cos(angle)])
    else:
        y = np.linspace(-b, b, pieces // 2 + 1)
        half = np.column_stack([roof.carrying_span(y) / 2, y])
    return np.vstack([half, -half[1:]])


def plan_grid(roof: CableRoof, count: int) -> tuple[Array, Array]:
    """x and y of `count` points along each of `count` carrying cables, from edge to edge."""
    along = np.linspace(-1, 1, count)
    rounded = isinstance(roof.contour, EllipticalRing)
    y = roof.half_spans[1] * (np.sin(np.pi / 2 * along) if rounded else along)
    return np.outer(along, roof.carrying_span(y) / 2), np.tile(y, (count, 1))


def points_inside(roof: CableRoof, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
    """Broadcast plan coordinates, refusing any point beyond the contour."""
    a, b = roof.half_spans
    x, y = check.coordinates("x", x, -a, a, "m"), check.coordinates("y", y, -b, b, "m")
    check.broadcastable(x=x, y=y)
    x, y = np.broadcast_arrays(x, y)
    outside = (np.abs(x) > roof.carrying_span(y) / 2 + 1e-4 * a) & (
        np.abs(y) > roof.stabilising_span(x) / 2 + 1e-4 * b
    )
    if outside.any():
        point = f"({x[outside].flat[0]:g}, {y[outside].flat[0]:g})"
        raise ValueError(f"(x, y) must lie inside the contour, got {point} m")
    return x, y


def require_contour(roof: CableRoof, *kinds: type) -> None:
    check.instance("roof", roof, CableRoof)
    check.instance("for this method, roof.contour", roof.contour, *kinds)


def mass_of(roof: CableRoof) -> float:
    check.instance("roof", roof, CableRoof)
    if roof.surface_mass is None:
        raise ValueError("roof.surface_mass must be given in kg/m² to find a frequency, got None")
    return roof.surface_mass
