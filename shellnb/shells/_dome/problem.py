"""A spherical dome with its ring plate and lantern, and the questions that a solution answers."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, plain


@dataclass(frozen=True, kw_only=True)
class RingPlate:
    """A flat annular plate whose inner edge carries a dome.

    Each tendon is a given force in the plate's middle plane, applied after the shell is joined to
    it. The plate slides freely on its support.

    Attributes:
        width: Outer radius less inner radius, m.
        thickness: m.
        youngs_modulus: Pa; None for that of the shell. Poisson's ratio is the shell's.
        inner_tendon: Force N in a tendon along the inner edge, N.
        outer_tendon: Force N₁ in a tendon along the outer edge, N.
        support_offset: None if the support stops the plate from rotating. Otherwise the plate
            rests on a circle this far outside its inner edge, m.
        eccentricity: Height of the shell's edge above the plate's middle plane, m; at most half
            the thickness either way. It matters only to a plate that can rotate.
    """

    width: float
    thickness: float
    youngs_modulus: float | None = None
    inner_tendon: float = 0.0
    outer_tendon: float = 0.0
    support_offset: float | None = None
    eccentricity: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("width", self.width, "m")
        half = check.positive("thickness", self.thickness, "m") / 2
        if self.youngs_modulus is not None:
            check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.non_negative("inner_tendon", self.inner_tendon, "N")
        check.non_negative("outer_tendon", self.outer_tendon, "N")
        if self.support_offset is not None:
            check.between("support_offset", self.support_offset, 0, self.width, "m")
        check.between("eccentricity", self.eccentricity, -half, half, "m")


@dataclass(frozen=True, kw_only=True)
class LanternRing:
    """A ring of the shell's material, centred on the edge of an opening at a dome's crown.

    Attributes:
        angle: From the axis to the edge of the opening, rad.
        area: Of the ring's section, m².
        inertia: Second moment of that section about its horizontal axis, m⁴.
        load: Downward, per unit length of the ring, N/m.
    """

    angle: float
    area: float
    inertia: float
    load: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.angle("angle", self.angle, 1e-4, math.pi / 2)
        check.positive("area", self.area, "m²")
        check.positive("inertia", self.inertia, "m⁴")
        check.finite("load", self.load, "N/m")


@dataclass(frozen=True, kw_only=True)
class Dome:
    """A thin spherical dome under a load that is the same all round.

    Attributes:
        radius: Of the sphere, R, m.
        thickness: δ, m; from R/20,000 to R/10.
        edge_angle: From the axis to the lower edge, rad; from 0.02 to π/2.
        youngs_modulus: Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        surface_load: Downward, per unit of surface, like self-weight, Pa.
        pressure: Normal to the surface and inward, Pa. It acts on the shell alone.
        plate: What the dome stands on; None for a clamped edge. Its width is from 0.001 to 10
            times the radius of the edge.
        lantern: None for a closed dome. Its angle is from 1% to 95% of `edge_angle`.

    Examples:
        >>> dome = Dome(radius=30.0, thickness=0.08, edge_angle=0.5236, youngs_modulus=30e9,
        ...             surface_load=3e3, plate=RingPlate(width=1.5, thickness=0.3))
        >>> round(dome.edge_radius, 2)
        15.0
    """

    radius: float
    thickness: float
    edge_angle: float
    youngs_modulus: float
    poisson: float = 0.0
    surface_load: float = 0.0
    pressure: float = 0.0
    plate: RingPlate | None = None
    lantern: LanternRing | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        radius = check.positive("radius", self.radius, "m")
        check.between("thickness", self.thickness, radius / 20_000, radius / 10, "m")
        edge = check.angle("edge_angle", self.edge_angle, 0.02, math.pi / 2)
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.finite("surface_load", self.surface_load, "Pa")
        check.finite("pressure", self.pressure, "Pa")
        check.instance("plate", self.plate, RingPlate, optional=True)
        check.instance("lantern", self.lantern, LanternRing, optional=True)
        inner = self.edge_radius
        if self.plate:
            check.between("plate.width", self.plate.width, inner / 1000, 10 * inner, "m")
            check.between("plate.thickness", self.plate.thickness, radius / 20_000, inner, "m")
        if self.lantern:
            check.angle("lantern.angle", self.lantern.angle, 0.01 * edge, 0.95 * edge)

    @property
    def edge_radius(self) -> float:
        """Distance of the lower edge from the axis, m."""
        return self.radius * math.sin(self.edge_angle)

    @property
    def top_angle(self) -> float:
        """Where the shell begins, rad; zero for a closed dome."""
        return self.lantern.angle if self.lantern else 0.0

    @property
    def decay_rate(self) -> float:
        """λ = [3(1 − ν²)R²/δ²]^¼. Bending dies away from an edge as exp(−λ × angle)."""
        return math.sqrt(math.sqrt(3 * (1 - self.poisson**2)) * self.radius / self.thickness)


class DomeForces:
    """Forces and displacements of a dome, whichever method found them.

    `angle` is measured from the axis, in radians. Numbers in give a number out, and arrays an
    array. Tension is positive, and so is a moment that stretches the inner face.
    """

    def __init__(
        self,
        dome: Dome,
        fields: Callable[[Array], Mapping[str, Array]],
        plate_hoop: Callable[[Array], Array],
    ) -> None:
        self.dome = dome
        self._fields = fields
        self._plate_hoop = plate_hoop

    def meridional_force(self, angle: ArrayLike) -> Values:
        """T₁, N/m."""
        return self._at("T1", angle)

    def hoop_force(self, angle: ArrayLike) -> Values:
        """T₂, N/m."""
        return self._at("T2", angle)

    def meridional_moment(self, angle: ArrayLike) -> Values:
        """M₁, N·m/m."""
        return self._at("M", angle)

    def horizontal_force(self, angle: ArrayLike) -> Values:
        """The outward force on the part above a parallel, N/m; negative where the dome thrusts."""
        return self._at("H", angle)

    def horizontal_displacement(self, angle: ArrayLike) -> Values:
        """Away from the axis, m."""
        return self._at("u", angle)

    def rotation(self, angle: ArrayLike) -> Values:
        """Of the meridian, rad; positive where it becomes flatter."""
        return self._at("rotation", angle)

    @property
    def thrust(self) -> float:
        """The outward push of the lower edge on its support, N/m."""
        return -float(self.horizontal_force(self.dome.edge_angle))

    @property
    def edge_moment(self) -> float:
        """M₁ at the lower edge, N·m/m."""
        return float(self.meridional_moment(self.dome.edge_angle))

    def plate_hoop_force(self, offset: ArrayLike) -> Values:
        """Hoop force in the plate per unit of width, N/m, `offset` metres from its inner edge."""
        if self.dome.plate is None:
            raise ValueError("plate_hoop_force needs a dome on a RingPlate, got plate=None")
        offsets = check.coordinates("offset", offset, 0.0, self.dome.plate.width, "m")
        return plain(self._plate_hoop(offsets))

    def _at(self, field: str, angle: ArrayLike) -> Values:
        angles = check.coordinates("angle", angle, self.dome.top_angle, self.dome.edge_angle, "rad")
        return plain(self._fields(angles)[field])
