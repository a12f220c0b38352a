"""A rectangular box girder under torque."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array

ENDS = ("diaphragm", "clamped", "free")
MAX_LOADS = 100
MAX_ORDINATES = 9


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
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from unit_slip("width", self.width, "m", (1e-6, 50), "cm", "mm")
        walls = 2 * (self.web_thickness * self.height + self.flange_thickness * self.width)
        yield from unit_slip("stringer_area", self.stringer_area, "m²", (0, walls), "cm²", "mm²")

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


def shortest_patch(girder: BoxGirder) -> float:
    """The length of the shortest load that stands out from the load beside it, or the span."""
    laws = load_laws(girder)
    starts, ends = np.transpose([law.domain for law in laws])
    x = np.clip(starts + np.outer([-0.5, 0.25, 0.5, 0.75, 1.5], ends - starts), 0, girder.span)
    total = np.sum([law(x) * (law.domain[0] <= x) * (x <= law.domain[1]) for law in laws], axis=0)
    step = np.abs(total[1:4] - (total[0] + total[4]) / 2).max(axis=0)
    return float((ends - starts)[step > 0.05 * np.abs(total).max()].min(initial=girder.span))


def warping_area(girder: BoxGirder) -> float:
    """F = δ₁H + δ₂B + 6Fₐ; a linear diagram with the corner stress σ has the bimoment σBHF/6."""
    walls = girder.web_thickness * girder.height + girder.flange_thickness * girder.width
    return walls + 6 * girder.stringer_area
