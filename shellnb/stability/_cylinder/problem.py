"""A ring-stiffened cylinder under all-round pressure, and the answer that its methods share."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array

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

    External pressure acts on the wall and on closed ends. The frames keep the ends round but let
    them rotate and warp.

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

    @property
    def length(self) -> float:
        """Between the rigid frames, m."""
        return self.pitch * self.bays


@dataclass(frozen=True)
class Buckling:
    """An elastic buckling load of a perfect shell, with its mode. **It is not a design value.**

    Attributes:
        cylinder: The problem.
        pressure: Pa.
        waves: The number n of full waves around the circumference.
        half_waves: The number m of half-waves between the frames. Rings add ripples to it.
    """

    cylinder: RingCylinder
    pressure: float
    waves: int
    half_waves: int
    _series: tuple[Array, Array] | None = field(default=None, repr=False, compare=False)

    @property
    def between_rings(self) -> bool:
        """Whether the wall buckles between rings that stay round."""
        return self.cylinder.ring is not None and self.half_waves % self.cylinder.bays == 0

    @property
    def hoop_stress(self) -> float:
        """The compressive stress qr/t at this pressure, with no help from the rings, Pa."""
        return self.pressure * self.cylinder.radius / self.cylinder.thickness

    def shape(self, x: ArrayLike, angle: ArrayLike = 0.0) -> Array:
        """Radial displacement at `x` metres from a frame and at `angle` radians.

        Its scale is arbitrary: the largest harmonic along the axis has amplitude 1.
        """
        length = self.cylinder.length
        along = check.coordinates("x", x, 0.0, length, "m")
        around = check.coordinates("angle", angle, -2 * math.pi, 2 * math.pi, "rad")
        orders, amplitudes = self._series or (np.array([self.half_waves]), np.ones(1))
        profile = np.sin(math.pi / length * along[..., None] * orders) @ amplitudes
        return np.asarray(
            profile / amplitudes[abs(amplitudes).argmax()] * np.cos(self.waves * around)
        )


def ring_of(cylinder: RingCylinder) -> Ring:
    check.instance("cylinder", cylinder, RingCylinder)
    if cylinder.ring is None:
        raise ValueError("cylinder.ring must be a Ring, got None")
    return cylinder.ring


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
