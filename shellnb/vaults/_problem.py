"""The description of a barrel vault, which every method shares."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn_of_slips


@dataclass(frozen=True, kw_only=True)
class Stringer:
    """A longitudinal bar on the shell's edge that carries axial force only.

    Attributes:
        area: Cross-section, m².
    """

    area: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")


@dataclass(frozen=True, kw_only=True)
class EdgeBeam:
    """A vertical rectangular beam whose top is joined to the shell's edge.

    Attributes:
        depth: From the shell's edge to the underside, m.
        width: m.
    """

    depth: float
    width: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("depth", self.depth, "m")
        check.positive("width", self.width, "m")

    @property
    def area(self) -> float:
        """Cross-section, m²."""
        return self.depth * self.width


@dataclass(frozen=True, kw_only=True)
class Skylight:
    """An opening along the ridge, bridged by closely spaced struts.

    The struts continue the arc with the shell's own hoop and bending stiffness. They carry no
    shear or longitudinal force, and none of the vault's distributed loads: put the glazing and any
    snow on it into `load`.

    Attributes:
        angle: From the ridge to the edge of the opening, rad.
        stringer: The bar along each edge of the opening, if there is one.
        load: Downward line load on each edge of the opening, N/m.
    """

    angle: float
    stringer: Stringer | None = None
    load: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.angle("angle", self.angle, 1e-3, math.pi / 2)
        check.instance("stringer", self.stringer, Stringer, optional=True)
        check.finite("load", self.load, "N/m")


@dataclass(frozen=True, kw_only=True)
class Prestress:
    """A straight tendon along each edge member, anchored at the diaphragms.

    Attributes:
        force: Tension in one tendon after losses, N.
        eccentricity: Depth of the tendon below the shell's edge, m.
    """

    force: float
    eccentricity: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.non_negative("force", self.force, "N")
        check.finite("eccentricity", self.eccentricity, "m")


@dataclass(frozen=True, kw_only=True)
class Vault:
    """A circular barrel vault on two end diaphragms, symmetric about its ridge.

    The diaphragms are rigid in their own plane and flexible out of it. Loads are uniform along
    the span. No self-weight is added: include it in the loads.

    Attributes:
        radius: Of the middle surface, m.
        span: Between the diaphragms, m.
        thickness: m; at most a fifth of the radius.
        edge_angle: From the ridge to the edge, rad; from 0.01 to π/2.
        youngs_modulus: Of shell and edge members alike, Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        surface_load: Downward load per unit of curved surface, N/m².
        edge: The member along each edge, or None for a bare edge.
        edge_load: Downward line load on each edge, N/m.
        skylight: An opening along the ridge.
        prestress: A tendon in each edge member.
        on_walls: Each edge rests on a wall that holds it vertically only, both up and down.
        interior: The vault is one of many equal, equally loaded waves side by side, so its edge
            can neither spread nor rotate. `edge`, `edge_load` and `prestress` are then this
            wave's half of what the valley has.
        ridge_hinge: A hinge, such as a crack, runs along the whole ridge.
        plan_load: Downward load per unit of the shell's plan, such as snow, Pa.
        one_sided_load: A further load on plan, on the wing of positive angles only, Pa. Only
            :func:`finite_strips` takes it. If `interior`, every wave has it on the same wing.

    Warns:
        ValidityWarning: If a value looks like a slip of units.

    Examples:
        >>> roof = Vault(radius=9.3343, span=24.0, thickness=0.07, edge_angle=0.6981,
        ...              youngs_modulus=30e9, surface_load=3432.0,
        ...              edge=EdgeBeam(depth=1.8, width=0.2), edge_load=9807.0)
        >>> round(roof.half_load)
        32171

        Snow of 1 kPa on this roof, which is 12 m wide, adds 6 kN/m to each half.

        >>> from dataclasses import replace
        >>> round(replace(roof, plan_load=1000.0).half_load)
        38171
    """

    radius: float
    span: float
    thickness: float
    edge_angle: float
    youngs_modulus: float
    poisson: float = 0.0
    surface_load: float = 0.0
    edge: EdgeBeam | Stringer | None = None
    edge_load: float = 0.0
    skylight: Skylight | None = None
    prestress: Prestress | None = None
    on_walls: bool = False
    interior: bool = False
    ridge_hinge: bool = False
    plan_load: float = 0.0
    one_sided_load: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("radius", self.radius, "m")
        check.positive("span", self.span, "m")
        check.positive("thickness", self.thickness, "m")
        if self.thickness > self.radius / 5:
            raise ValueError(
                f"thickness must be at most a fifth of the radius, {self.radius / 5:g} m, "
                f"got {self.thickness!r}; lengths are in metres"
            )
        check.angle("edge_angle", self.edge_angle, 0.01, math.pi / 2 + 1e-4)
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.finite("surface_load", self.surface_load, "N/m²")
        check.finite("plan_load", self.plan_load, "Pa")
        check.finite("one_sided_load", self.one_sided_load, "Pa")
        check.finite("edge_load", self.edge_load, "N/m")
        check.instance("edge", self.edge, EdgeBeam, Stringer, optional=True)
        check.instance("skylight", self.skylight, Skylight, optional=True)
        check.instance("prestress", self.prestress, Prestress, optional=True)
        for name in ("on_walls", "interior", "ridge_hinge"):
            check.flag(name, getattr(self, name))
        if self.top_angle > self.edge_angle - 0.005:
            raise ValueError(
                f"skylight.angle must be at least 0.005 rad less than edge_angle, "
                f"{self.edge_angle:g} rad, got {self.top_angle!r}"
            )
        if self.prestress is not None:
            if self.edge is None:
                raise ValueError("prestress needs an edge member to anchor in, got edge=None")
            if isinstance(self.edge, EdgeBeam):
                eccentricity = self.prestress.eccentricity
                check.between("prestress.eccentricity", eccentricity, 0, self.edge.depth, "m")
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        arc, thickness = self.radius * self.edge_angle, self.thickness
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from unit_slip("radius", self.radius, "m", (5 * thickness, 1e4 * thickness), "mm")
        yield from unit_slip("span", self.span, "m", (arc, 300 * arc), "mm")
        usual, (upper, lower) = (1e-3 * arc * thickness, 20 * arc * thickness), stringer_areas(self)
        if upper:
            yield from unit_slip("skylight.stringer.area", upper, "m²", usual, "cm²", "mm²")
        if lower:
            yield from unit_slip("edge.area", lower, "m²", usual, "cm²", "mm²")
        usual = (thickness / 2, 2 * arc)
        if beam := edge_beam(self):
            yield from unit_slip("edge.depth", beam.depth, "m", usual, "cm", "mm")
            yield from unit_slip("edge.width", beam.width, "m", (usual[0], arc), "cm", "mm")
        elif self.prestress:
            below = self.prestress.eccentricity
            yield from unit_slip("prestress.eccentricity", below, "m", (0, arc / 2), "cm", "mm")

    @property
    def top_angle(self) -> float:
        """The angle at which the shell begins, rad; 0 without a skylight."""
        return self.skylight.angle if self.skylight else 0.0

    @property
    def arc_length(self) -> float:
        """Length of the shell's arc in half of the cross-section, m."""
        return self.radius * (self.edge_angle - self.top_angle)

    @property
    def rise(self) -> float:
        """Height of the ridge above the shell's edge, m."""
        return self.radius * (1 - math.cos(self.edge_angle))

    @property
    def width(self) -> float:
        """Distance between the two edges, m."""
        return 2 * self.radius * math.sin(self.edge_angle)

    @property
    def slenderness(self) -> float:
        r"""The number :math:`L\sqrt{R\delta}/(R\varphi_1)^2`. Above 2 the vault acts as a beam."""
        return (
            self.span
            * math.sqrt(self.radius * self.thickness)
            / (self.radius * self.edge_angle) ** 2
        )

    @property
    def half_load(self) -> float:
        """The whole downward load on half of the cross-section, per unit of span, N/m.

        Under a one-sided load it is the mean of the two halves.
        """
        on_skylight = self.skylight.load if self.skylight else 0.0
        plan = self.radius * (math.sin(self.edge_angle) - math.sin(self.top_angle))
        on_plan = (self.plan_load + self.one_sided_load / 2) * plan
        return self.surface_load * self.arc_length + on_plan + self.edge_load + on_skylight


def require_symmetric_load(vault: Vault) -> None:
    check.instance("vault", vault, Vault)
    if vault.one_sided_load:
        raise ValueError(
            "a hand method solves half of a symmetric vault, and needs one_sided_load=0, "
            f"got {vault.one_sided_load!r}; use finite_strips"
        )


def is_prestressed(vault: Vault) -> bool:
    return bool(vault.prestress and vault.prestress.force)


def has_end_couple(vault: Vault) -> bool:
    """A bar cannot bend, so a tendon below it puts a couple on the shell's corner."""
    return bool(vault.prestress and vault.prestress.eccentricity and not edge_beam(vault))


def edge_beam(vault: Vault) -> EdgeBeam | None:
    return vault.edge if isinstance(vault.edge, EdgeBeam) else None


def stringer_areas(vault: Vault) -> tuple[float, float]:
    """The areas of the upper and lower stringers, zero where there is none."""
    upper = vault.skylight.stringer if vault.skylight else None
    lower = vault.edge if isinstance(vault.edge, Stringer) else None
    return upper.area if upper else 0.0, lower.area if lower else 0.0
