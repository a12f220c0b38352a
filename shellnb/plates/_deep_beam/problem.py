"""A wall on two supports, loaded from above and prestressed by a straight tendon."""

from collections.abc import Iterator
from dataclasses import dataclass

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips


@dataclass(frozen=True, kw_only=True)
class WallRibs:
    """An upright rib at each end of a wall, of the wall's material, with its axis on the edge.

    Attributes:
        area: F of one rib, m².
        inertia: J of one rib, for bending in the plane of the wall, m⁴.
    """

    area: float
    inertia: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")
        check.positive("inertia", self.inertia, "m⁴")


@dataclass(frozen=True, kw_only=True)
class WallStringer:
    """A bar along the lower edge of a wall, of the wall's material, that resists no bending.

    Attributes:
        area: m².
    """

    area: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")


@dataclass(frozen=True, kw_only=True)
class DeepBeam:
    """A rectangular wall on two end supports, under its weight, a load on top and a prestress.

    The tendon is level, is anchored at the two ends, and adds no stiffness. The supports push only
    upward, so no stress depends on Young's modulus. For a stiffener of another material, multiply
    its section by the ratio of the moduli; it is then weighed as that much of the wall's material.

    Attributes:
        span: 2a, m.
        height: 2b, m; from a tenth of the span to four spans.
        thickness: h, m; at most a fifth of the shorter side.
        prestress: The tendon's force N₀, N; 0 or positive, as it compresses the wall.
        stiffener: What the anchors bear on; None for the bare wall. Its area may be from 10⁻⁴ to
            100 times the wall's section, and a rib's inertia from 10⁻⁹ to 12 times the wall's.
        poisson: Poisson's ratio. Only :func:`wall_elements` uses it.
        unit_weight: Of the wall and its stiffener, N/m³; about 25,000 for concrete.
        top_load: Along the whole upper edge, N/m, downward.
        support_width: The length of the lower edge, at each end, over which a reaction is spread
            evenly, m; at most half the span. With 0 it acts at the corner, or on the foot of a rib.
        tendon_height: Of the tendon above the lower edge, m; 0 with a stringer, which anchors it.

    Warns:
        ValidityWarning: If a value looks as if it were not in SI.

    Examples:
        >>> wall = DeepBeam(span=6.0, height=4.0, thickness=0.2, prestress=8e5,
        ...                 stiffener=WallStringer(area=0.16))
        >>> round(wall.nominal_stress)
        2000000
        >>> DeepBeam(span=6.0, height=4.0, thickness=0.25, unit_weight=25e3, top_load=1e5).reaction
        375000.0
    """

    span: float
    height: float
    thickness: float
    prestress: float = 0.0
    stiffener: WallRibs | WallStringer | None = None
    poisson: float = 0.0
    unit_weight: float = 0.0
    top_load: float = 0.0
    support_width: float = 0.0
    tendon_height: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.between("span", self.span, 1e-6, 1e6, "m")
        height = check.between("height", self.height, span / 10, 4 * span, "m")
        shorter = min(span, height)
        check.between("thickness", self.thickness, 1e-6 * shorter, shorter / 5, "m")
        check.non_negative("prestress", self.prestress, "N")
        check.non_negative("unit_weight", self.unit_weight, "N/m³")
        check.finite("top_load", self.top_load, "N/m")
        check.between("support_width", self.support_width, 0, span / 2, "m")
        check.instance("stiffener", self.stiffener, WallRibs, WallStringer, optional=True)
        check.between("tendon_height", self.tendon_height, 0, height, "m")
        if self.tendon_height and isinstance(self.stiffener, WallStringer):
            raise ValueError(
                f"tendon_height must be 0 with a stringer, which anchors the tendon at the lower "
                f"edge, got {self.tendon_height:g} m"
            )
        check.poisson_ratio("poisson", self.poisson)
        section = self.thickness * height
        if self.stiffener:
            check.between("stiffener.area", self.stiffener.area, section / 1e4, 100 * section, "m²")
        if isinstance(self.stiffener, WallRibs):
            most = section * height**2
            check.between("stiffener.inertia", self.stiffener.inertia, 1e-9 * most / 12, most, "m⁴")
        warn_of_slips(self)

    @property
    def nominal_stress(self) -> float:
        """N₀/(bh), Pa. By beam theory a tendon on a bare edge compresses it by twice this."""
        return 2 * self.prestress / (self.height * self.thickness)

    @property
    def reaction(self) -> float:
        """The upward force of each support, N."""
        volume = self.span * self.height * self.thickness
        if self.stiffener:
            ribs = isinstance(self.stiffener, WallRibs)
            volume += self.stiffener.area * (2 * self.height if ribs else self.span)
        return (self.unit_weight * volume + self.top_load * self.span) / 2

    def _slips(self) -> Iterator[str]:
        yield from unit_slip("span", self.span, "m", (0, 200), "mm")
        yield from unit_slip("unit_weight", self.unit_weight, "N/m³", (3e3, 3e5), "kN/m³", "kgf/m³")
        if self.stiffener:
            usual = 0, 5 * self.thickness * self.height
            yield from unit_slip("stiffener.area", self.stiffener.area, "m²", usual, "cm²", "mm²")


def tendon_level(wall: DeepBeam) -> float:
    """η of the tendon."""
    return 2 * wall.tendon_height / wall.height - 1


def gravity_loads(wall: DeepBeam) -> list[str]:
    """The names of those that act."""
    return [name for name in ("unit_weight", "top_load") if getattr(wall, name)]
