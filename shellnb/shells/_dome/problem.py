"""A spherical dome with its ring plate and lantern, and the questions that a solution answers."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, Result
from shellnb.shells._common import in_proportion, load_slip, plain_at_points, warn_of_movement

_THRUST = Quantity("thrust", "thrust on the support", "kN/m", "low")
_MERIDIONAL = Quantity("meridional_force", "greatest meridional force", "kN/m", "low")
_HOOP = Quantity("hoop_force", "greatest hoop force", "kN/m", "low")
_MOMENT = Quantity("meridional_moment", "greatest moment", "kN·m/m", "low")
_PLATE = Quantity("plate_hoop_force", "greatest hoop force in the plate", "kN/m", "low")


@dataclass(frozen=True, kw_only=True)
class RingPlate:
    """A flat annular plate whose inner edge carries a dome.

    Each tendon is a given force in the plate's middle plane, applied after the shell is joined to
    it. The plate slides freely on its support.

    A deep ring can be entered as a plate, but with care. Measure from the point where the shell's
    *middle surface* meets the ring, and not from the ring's corner: `eccentricity` is that point's
    height above the centroid, and `support_offset` its distance from the resultant of the bearing
    pressure. The large edge forces nearly cancel in twisting the ring, so 2 cm in either can
    reverse the moment at the junction. The ring's own weight is not a load.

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

    Examples:
        Girkmann's dome, 60 mm thick at 40°, meets the inner top corner of a ring 0.6 m wide and
        0.5 m deep. Its middle surface is therefore 23 mm below the top and 19 mm inside the face.
        A solid model gives −36.8 N·m/m at the junction, and a peak of 254.9 (Szabó and Babuška,
        *Finite Element Analysis*, 2nd ed., Table 5.2; cited second-hand).

        >>> from shellnb.shells import axisymmetric_shell
        >>> ring = RingPlate(width=0.6, thickness=0.5, eccentricity=0.227, support_offset=0.2827)
        >>> dome = Dome(radius=23.336, thickness=0.06, edge_angle=math.radians(40),
        ...             youngs_modulus=20.59e9, surface_load=32690 * 0.06, plate=ring)
        >>> forces = axisymmetric_shell(dome)
        >>> round(forces.edge_moment), round(forces.headlines()["meridional_moment"])
        (-33, 255)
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
        in_proportion("thickness", self.thickness, (20_000, 10), "radius", radius)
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
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        across = 2 * self.edge_radius
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from load_slip("surface_load", self.surface_load, "Pa", across)
        yield from load_slip("pressure", self.pressure, "Pa", across)
        if plate := self.plate:
            yield from modulus_slip("plate.youngs_modulus", plate.youngs_modulus)
            # A tendon is there to take a thrust of at least this order.
            useful = abs(self.surface_load + self.pressure) * across**2 / 8
            for name in ("inner_tendon", "outer_tendon"):
                usual = (useful / 100, 100 * useful)
                if (force := getattr(plate, name)) != 1:
                    yield from unit_slip(f"plate.{name}", force, "N", usual, "kN", "MN")
        if ring := self.lantern:
            side = across / 10
            yield from unit_slip("lantern.area", ring.area, "m²", (0, side**2), "cm²", "mm²")
            usual = (0, side**4 / 12)
            yield from unit_slip("lantern.inertia", ring.inertia, "m⁴", usual, "cm⁴", "mm⁴")
            yield from load_slip("lantern.load", ring.load, "N/m", across)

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


class DomeForces(Result):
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
        return plain_at_points(self._plate_hoop, offsets)

    def _at(self, field: str, angle: ArrayLike) -> Values:
        angles = check.coordinates("angle", angle, self.dome.top_angle, self.dome.edge_angle, "rad")
        return plain_at_points(lambda part: self._fields(part)[field], angles)

    def _headlines(self) -> dict[Quantity, float]:
        fields = self._fields(_meridian(self.dome, 241))
        found = {_THRUST: self.thrust}
        for quantity, name in ((_MERIDIONAL, "T1"), (_HOOP, "T2"), (_MOMENT, "M")):
            found[quantity] = float(np.abs(fields[name]).max())
        if plate := self.dome.plate:
            found[_PLATE] = float(np.abs(self.plate_hoop_force([0.0, plate.width])).max())
        return found


def checked_for_movement(forces: DomeForces) -> DomeForces:
    """Warn of a deflection beyond the thickness, where the bending of an edge is not linear."""
    dome, angles = forces.dome, _meridian(forces.dome, 17)[1:]
    fields = forces._fields(angles)
    # A shell deflects by its hoop strain times R, and a flat cap by its rotation times its reach.
    reach = dome.radius * min(1 / dome.decay_rate, dome.edge_angle - dome.top_angle)
    largest = np.abs([fields["u"] / np.sin(angles), fields["rotation"] * reach]).max()
    warn_of_movement("the dome deflects", float(largest), dome.thickness, "its thickness")
    return forces


def _meridian(dome: Dome, count: int) -> Array:
    """Angles that crowd towards the edges, where the bending is."""
    shares = np.sin(np.linspace(0, np.pi / 2, count)) ** 2
    return np.asarray(dome.top_angle + (dome.edge_angle - dome.top_angle) * shares)
