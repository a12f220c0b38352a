"""A rectangular box girder under torque, and the answers that its methods share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array

ENDS = ("diaphragm", "clamped", "free")
MAX_LOADS = 100
MAX_ORDINATES = 9

Curve = Callable[[Array, int], Array]
"""A quantity along the span, called with the positions and the order of the derivative."""


@dataclass(frozen=True, kw_only=True)
class WebLoad:
    """A line load p that acts down on the right web and up on the left: a torque of Bp per metre.

    A load p on one web alone is half of this, plus ordinary bending. Give a concentrated load as
    a short patch.

    Attributes:
        intensity: N/m. One number for a uniform load, or up to nine ordinates at equal steps from
            `start` to `end`, through which a polynomial is drawn. So ``(0, p)`` is a triangle and
            ``(0, p, 0)`` a parabola.
        start: Where the load begins, m.
        end: Where it stops, m; by default at the end of the girder.
    """

    intensity: float | Sequence[float]
    start: float = 0.0
    end: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        given = (
            self.intensity.tolist() if isinstance(self.intensity, np.ndarray) else self.intensity
        )
        if isinstance(given, tuple | list):
            check.count("the number of ordinates in intensity", len(given), 1, MAX_ORDINATES)
            ordinates = tuple(check.finite("intensity", value, "N/m") for value in given)
            object.__setattr__(self, "intensity", ordinates)
        else:
            object.__setattr__(self, "intensity", check.finite("intensity", given, "N/m"))
        check.non_negative("start", self.start, "m")
        if self.end is not None and check.finite("end", self.end, "m") <= self.start:
            raise ValueError(f"end must be beyond start, {self.start:g} m, got {self.end!r}")


@dataclass(frozen=True, kw_only=True)
class BoxGirder:
    """A single span of thin-walled rectangular section, with no diaphragm between its ends.

    Attributes:
        width: B, between the middle planes of the webs, m.
        height: H, between those of the flanges, m; from 1/20 to 20 widths.
        span: L, m; from half of the longer side to 1000 times the shorter.
        web_thickness: δ₁, m; from 1/2000 to 1/4 of the shorter side.
        flange_thickness: δ₂, m; in the same range.
        youngs_modulus: Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        loads: Up to 100 :class:`WebLoad`, which add.
        stringer_area: Of each of four corner bars that carry axial force only, m².
        ends: At x = 0 and x = L. A ``"diaphragm"`` holds the section in its plane and lets it
            warp, ``"clamped"`` stops the warping too, and ``"free"`` is an open, unsupported end.

    Examples:
        >>> girder = BoxGirder(width=2.0, height=1.0, span=20.0, web_thickness=0.02,
        ...                    flange_thickness=0.02, youngs_modulus=210e9, poisson=0.3,
        ...                    loads=[WebLoad(intensity=10e3)])
        >>> round(girder.torsion_constant, 5)
        0.05333
    """

    width: float
    height: float
    span: float
    web_thickness: float
    flange_thickness: float
    youngs_modulus: float
    poisson: float
    loads: Sequence[WebLoad]
    stringer_area: float = 0.0
    ends: tuple[str, str] = ("diaphragm", "diaphragm")

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        width = check.between("width", self.width, 1e-6, 1e6, "m")
        side = min(width, check.between("height", self.height, width / 20, 20 * width, "m"))
        check.between("span", self.span, max(width, self.height) / 2, 1000 * side, "m")
        check.between("web_thickness", self.web_thickness, side / 2000, side / 4, "m")
        check.between("flange_thickness", self.flange_thickness, side / 2000, side / 4, "m")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.between("stringer_area", self.stringer_area, 0, width * self.height, "m²")
        self._check_ends()
        self._check_loads()

    def _check_ends(self) -> None:
        if not isinstance(self.ends, tuple | list) or len(self.ends) != 2:
            raise ValueError(f"ends must be a pair, such as ('free', 'clamped'), got {self.ends!r}")
        object.__setattr__(self, "ends", tuple(self.ends))
        for end in self.ends:
            check.one_of("each of ends", end, ENDS)
        if self.ends == ("free", "free"):
            raise ValueError(
                "ends are both 'free', so nothing resists the torque; hold one of them"
            )

    def _check_loads(self) -> None:
        check.instance("loads", self.loads, list, tuple)
        object.__setattr__(self, "loads", tuple(self.loads))
        check.count("the number of loads", len(self.loads), 1, MAX_LOADS)
        for load in self.loads:
            check.instance("each of loads", load, WebLoad)
            end = self.span if load.end is None else load.end
            if load.start >= self.span or end > self.span * (1 + 1e-12):
                raise ValueError(
                    f"loads must lie on the span, from 0 to {self.span:g} m, but one runs from "
                    f"{load.start:g} to {end:g} m"
                )

    @property
    def torsion_constant(self) -> float:
        """Bredt's J = 2B²H²/(B/δ₂ + H/δ₁), m⁴."""
        slenderness = self.width / self.flange_thickness + self.height / self.web_thickness
        return 2 * (self.width * self.height) ** 2 / slenderness


def load_laws(girder: BoxGirder) -> list[Polynomial]:
    """Each load as a polynomial in x, whose domain is the loaded stretch."""
    laws = []
    for load in girder.loads:
        ordinates = np.atleast_1d(load.intensity)
        powers = np.vander(np.linspace(-1, 1, ordinates.size), increasing=True)
        stretch = [load.start, min(load.end or girder.span, girder.span)]
        laws.append(Polynomial(np.linalg.solve(powers, ordinates), domain=stretch))
    return laws


def load_breaks(girder: BoxGirder) -> Array:
    """The ends of the girder and of its loads, ascending."""
    return np.unique([[0.0, girder.span], *(law.domain for law in load_laws(girder))])


@dataclass(frozen=True, eq=False)
class BoxResponse:
    """Forces and displacements of a box girder at distances x, in m, from its first end.

    The corner meant is the top of the right web, which a positive load pushes down. Stress and
    moment change sign from each corner to the next.
    """

    girder: BoxGirder
    _curves: Mapping[str, Curve] = field(repr=False)

    def corner_stress(self, x: ArrayLike, derivative: int = 0) -> Array:
        """The longitudinal stress σ in Pa, or one of its first three derivatives along x."""
        return self._at("stress", x, check.count("derivative", derivative, 0, 3))

    def bimoment(self, x: ArrayLike) -> Array:
        """The resultant ∫σyz dA of the longitudinal stresses, N·m²; y and z are from the axis."""
        return self._at("bimoment", x)

    def corner_moment(self, x: ArrayLike) -> Array:
        """The transverse moment, N·m/m; positive with the inside of the box in tension."""
        return self._at("moment", x)

    def twist(self, x: ArrayLike) -> Array:
        """Θ, the mean rotation of the chords of a flange and a web, rad."""
        return self._at("twist", x)

    def distortion(self, x: ArrayLike) -> Array:
        """γ, the rotation of a flange's chord less that of a web's, rad."""
        return self._at("distortion", x)

    def deflection(self, x: ArrayLike) -> Array:
        """The downward displacement of the corner, ΘB/2 + γB/4, m."""
        return self.girder.width / 2 * (self.twist(x) + self.distortion(x) / 2)

    def _at(self, name: str, x: ArrayLike, derivative: int = 0) -> Array:
        points = check.coordinates("x", x, 0, self.girder.span, "m")
        return self._curves[name](points, derivative)[()]
