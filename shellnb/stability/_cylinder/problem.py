"""A ring-stiffened cylinder under all-round pressure, and the checks that its methods share."""

from collections.abc import Iterator
from dataclasses import dataclass

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, strength_slip, unit_slip, warn, warn_of_slips

MAX_BAYS = 5000
FOLDS_FIRST = (
    "the bays are so short that the wall buckles earlier in axisymmetric folds (n = 0), which this "
    "result leaves out; against those only the rings' area helps"
)


@dataclass(frozen=True, kw_only=True)
class Ring:
    """An elastic stiffening ring.

    Attributes:
        area: Cross-section, without any plating, m².
        inertia: Second moment of area about its own centroid, for bending in its plane, m⁴.
        eccentricity: From the shell's middle surface to the centroid, positive outward, m.
        width: Length of shell that it touches, m. Only :func:`inertia_with_plating` uses it.
    """

    area: float
    inertia: float
    eccentricity: float = 0.0
    width: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.non_negative("area", self.area, "m²")
        check.non_negative("inertia", self.inertia, "m⁴")
        check.finite("eccentricity", self.eccentricity, "m")
        check.non_negative("width", self.width, "m")


@dataclass(frozen=True, kw_only=True)
class RingCylinder:
    """A perfect, elastic cylinder between two rigid frames, with equal rings at equal spacing.

    External pressure acts on the wall and on closed ends. The frames keep the ends round.

    Attributes:
        radius: Of the middle surface, m.
        thickness: The whole wall, m; from 1/10,000 to 1/5 of the radius.
        pitch: Spacing of the rings, m; from twice the thickness to 1000 radii.
        bays: The number of spaces between the frames, one more than that of the rings; from 1
            to 5000.
        youngs_modulus: Of wall and rings alike, Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        ring: The stiffener, or None for a plain tube of the same length.
        yield_stress: Pa. If it is given, every method warns when the wall would yield first.
        ends: ``"hinged"`` ends rotate and warp freely. ``"clamped"`` ends do neither as the shell
            buckles; only :func:`sanders_pressure` takes them. A real bulkhead lies between the two.

    Warns:
        ValidityWarning: If a value looks like a slip of units.

    Examples:
        >>> hull = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=10,
        ...                     youngs_modulus=196e9, poisson=0.3,
        ...                     ring=Ring(area=20e-4, inertia=100e-8))
        >>> hull.length
        3.0
    """

    radius: float
    thickness: float
    pitch: float
    bays: int
    youngs_modulus: float
    poisson: float
    ring: Ring | None = None
    yield_stress: float | None = None
    ends: str = "hinged"

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        radius = check.positive("radius", self.radius, "m")
        thickness = check.positive("thickness", self.thickness, "m")
        check.between("thickness", thickness, radius / 1e4, radius / 5, "m")
        check.between("pitch", self.pitch, 2 * thickness, 1000 * radius, "m")
        check.count("bays", self.bays, 1, MAX_BAYS)
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.instance("ring", self.ring, Ring, optional=True)
        if self.ring:
            check.between("ring.eccentricity", self.ring.eccentricity, -radius / 2, radius / 2, "m")
            check.between("ring.width", self.ring.width, 0, self.pitch, "m")
        if self.yield_stress is not None:
            check.positive("yield_stress", self.yield_stress, "Pa")
        check.one_of("ends", self.ends, ("hinged", "clamped"))
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from strength_slip("yield_stress", self.yield_stress)
        if ring := self.ring:
            radius, wall = self.radius, min(self.pitch, self.radius) * self.thickness
            yield from unit_slip("pitch", self.pitch, "m", (radius / 100, 20 * radius), "cm", "mm")
            yield from unit_slip(
                "ring.area", ring.area, "m²", (wall / 200, 30 * wall), "cm²", "mm²"
            )
            usual = (wall * self.thickness**2 / 100, wall * radius**2)
            yield from unit_slip("ring.inertia", ring.inertia, "m⁴", usual, "cm⁴", "mm⁴")

    @property
    def length(self) -> float:
        """Between the rigid frames, m."""
        return self.pitch * self.bays


def ring_of(cylinder: RingCylinder) -> Ring:
    check.instance("cylinder", cylinder, RingCylinder)
    if cylinder.ring is None:
        raise ValueError("cylinder.ring must be a Ring, got None")
    return cylinder.ring


def require_hinged_ends(cylinder: RingCylinder) -> None:
    check.instance("cylinder", cylinder, RingCylinder)
    if cylinder.ends != "hinged":
        raise ValueError(
            f"this method needs ends='hinged', got ends={cylinder.ends!r}; use sanders_pressure"
        )


def requested_mode(
    cylinder: RingCylinder, waves: int | None, half_waves: int | None
) -> tuple[int | None, int | None]:
    check.instance("cylinder", cylinder, RingCylinder)
    return (
        None if waves is None else check.count("waves", waves, 2, 10_000),
        None if half_waves is None else check.count("half_waves", half_waves, 1, cylinder.bays),
    )


def warn_about(cylinder: RingCylinder, pressure: float, reasons: list[str]) -> None:
    """Warn with a method's own reasons, and with those that hold for every method."""
    stress, limit = pressure * cylinder.radius / cylinder.thickness, cylinder.yield_stress
    if limit is not None and stress > limit:
        reasons = [
            f"yield comes first: the hoop stress at this pressure is {stress / 1e6:.4g} MPa, above "
            f"the yield stress of {limit / 1e6:.4g} MPa, so the elastic result cannot be reached",
            *reasons,
        ]
    if cylinder.thickness > min(cylinder.radius / 20, cylinder.pitch / 5):
        reasons = [
            *reasons,
            "the wall is thicker than a twentieth of the radius or a fifth of the pitch, which is "
            "too thick for thin-shell theory",
        ]
    for reason in reasons:
        warn(reason)
