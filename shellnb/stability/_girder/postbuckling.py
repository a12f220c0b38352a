"""A web panel beyond its critical stress: deflection, stresses and first yield."""

import math
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from shellnb import _checks as check
from shellnb._cautions import strength_slip, warn
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.stability._girder.half_wave import HalfWave
from shellnb.stability._girder.problem import PlateGirder

_LOWER_STRESS = {"bending": -1.0, "compression": 1.0}
_FURTHEST = 8  # times the critical stress
_half_wave = lru_cache(maxsize=32)(HalfWave)


@dataclass(frozen=True, repr=False)
class WebPostbuckling(Result):
    """The state of an elastic web under a given nominal stress.

    Attributes:
        girder: The problem.
        stress: The compression that the upper flange would have with a flat web, Pa.
        half_waves: The number of buckles along the panel.
    """

    girder: PlateGirder
    stress: float
    half_waves: int
    _wave: HalfWave = field(repr=False, compare=False)
    _series: Array = field(repr=False, compare=False)

    @property
    def critical_stress(self) -> float:
        """At which this number of buckles appears, Pa."""
        return self._wave.critical * _stress_unit(self.girder)

    @property
    def peak_deflection(self) -> float:
        """Out of the web's plane, m."""
        shape = self._wave.deflections(*self._grid()) @ self._series
        return float(abs(shape).max()) * self.girder.web_thickness

    @property
    def flange_stress(self) -> float:
        """The greatest compression in the upper flange, Pa."""
        x = np.linspace(0, self._wave.length / 2, 9)
        along, across, _ = self._stresses(x, np.ones_like(x))[0]
        if self._wave.edges != "free":  # the flange shares the edge's strain, and not its stress
            along = along - self.girder.poisson * across
        return float(-along.min())

    @property
    def face_stress(self) -> float:
        """The greatest von Mises stress on a face of the web, with the buckle's bending, Pa."""
        membrane, bending = self._stresses(*self._grid())
        x, y, shear = np.hstack([membrane + bending, membrane - bending])
        return math.sqrt((x**2 - x * y + y**2 + 3 * shear**2).max())

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Values:
        """In m, at `x` metres from a stiffener and `y` metres above the lower flange."""

        def at(s: Array, t: Array) -> Array:
            s, t = np.broadcast_arrays(s, t)
            shape = self._wave.deflections(s.ravel(), t.ravel()) @ self._series
            return np.asarray(shape.reshape(s.shape) * self.girder.web_thickness)

        return unwrapped(in_blocks(at, *self._in_depths(x, y)))

    def membrane_stress(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Along the girder in the web's middle surface, positive in compression, Pa."""

        def at(s: Array, t: Array) -> Array:
            s, t = np.broadcast_arrays(s, t)
            return np.asarray(-self._stresses(s.ravel(), t.ravel())[0][0].reshape(s.shape))

        return unwrapped(in_blocks(at, *self._in_depths(x, y)))

    def _in_depths(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        depth = self.girder.depth
        along = check.coordinates("x", x, 0, self.girder.panel_length, "m")
        up = check.coordinates("y", y, 0, depth, "m")
        check.broadcastable(x=along, y=up)
        return along / depth, up / depth

    def _grid(self) -> tuple[Array, Array]:
        x, y = np.meshgrid(np.linspace(0, self._wave.length / 2, 9), np.linspace(0, 1, 81))
        return x.ravel(), y.ravel()

    def _stresses(self, x: Array, y: Array) -> tuple[Array, Array]:
        unit = _stress_unit(self.girder)
        membrane, bending = self._wave.stresses(self.stress / unit, self._series, x, y)
        return unit * membrane, unit * bending

    def _headlines(self) -> dict[Quantity, float]:
        rows = (
            ("critical_stress", "critical stress", "MPa"),
            ("peak_deflection", "greatest deflection of the web", "mm"),
            ("flange_stress", "compression in the upper flange", "MPa"),
            ("face_stress", "von Mises stress on the web's face", "MPa"),
        )
        return {Quantity(*row): getattr(self, row[0]) for row in rows}


@method
def web_postbuckling(
    girder: PlateGirder,
    stress: float,
    *,
    load: str = "bending",
    flanges: str = "hinged",
    edges: str = "free",
    half_waves: int | None = None,
    terms: int = 8,
) -> WebPostbuckling:
    r"""Follow a perfect elastic web beyond buckling, by von Kármán's theory and the Ritz method.

    It minimises the potential energy of web and flanges, with the membrane strains

    .. math:: \varepsilon_x = u_{,x} + \tfrac12 w_{,x}^2, \quad
        \varepsilon_y = v_{,y} + \tfrac12 w_{,y}^2, \quad
        \gamma = u_{,y} + v_{,x} + w_{,x}w_{,y}.

    The sections at the stiffeners stay plane. The flanges stretch with the web's edges, and the
    stiffeners hold w at zero. The buckles keep their number, although a real web may jump to more.
    This model is ours, and stands in for the lost Figures 3 to 6 of Aare (1970).

    Args:
        girder: The problem, in SI units.
        stress: The nominal stress, Pa: M/W in bending, or force over the whole area in compression.
        load: ``"bending"`` or ``"compression"``.
        flanges: ``"hinged"`` or ``"clamped"``.
        edges: How the frame resists the web's pull on the flanges. ``"free"`` edges pull in at
            will. ``"straight"`` ones follow the girder's curve without waves, as between flanges
            rigid in bending. ``"held"`` ones also stay as far apart as those of a flat web, as
            with rigid stiffeners. The stress of the flanges' own bending is not counted.
        half_waves: Buckles along the panel; None takes the number that appears first.
        terms: Polynomials across the depth, from 3 to 16; the sines along it grow in step. For a
            square panel at four times the critical stress the default is within 1% if hinged.
            If clamped, the stress on the face may be 6% out.

    Warns:
        ValidityWarning: Beyond 8 times the critical stress, or the girder's `yield_stress`.

    Examples:
        >>> girder = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                      panel_length=1.5)
        >>> web_postbuckling(girder, 50e6).peak_deflection
        0.0
        >>> 1 < web_postbuckling(girder, 180e6).flange_stress / 180e6 < 1.1
        True
    """
    check.positive("stress", stress, "Pa")
    state = _state(girder, stress, *_buckles(girder, load, flanges, edges, half_waves, terms))
    for slip in strength_slip("stress", stress):
        warn(slip)
    _warn_if_far(state)
    if girder.yield_stress and state.face_stress > girder.yield_stress:
        warn(
            f"the web has yielded: its von Mises stress is {state.face_stress / 1e6:.4g} MPa, "
            f"beyond the yield stress of {girder.yield_stress / 1e6:.4g} MPa"
        )
    return state


def web_limit_stress(
    girder: PlateGirder,
    yield_stress: float,
    *,
    yielding: str = "face",
    flanges: str = "hinged",
    edges: str = "free",
    half_waves: int | None = None,
    terms: int = 8,
) -> float:
    """The nominal bending stress M/W at first yield, by :func:`web_postbuckling`, Pa.

    Aare (1970) defines his limit stress by first yield of the web's outermost fibres. This is our
    value for it, for a perfect web, with no residual stress and no factor of safety.

    Args:
        girder: The problem, in SI units.
        yield_stress: Pa.
        yielding: Where yield counts: anywhere on a ``"face"`` of the web, or in the ``"flange"``.
        flanges: As for :func:`web_postbuckling`.
        edges: Likewise.
        half_waves: Likewise.
        terms: Likewise.

    Warns:
        ValidityWarning: If the limit is beyond 8 times the critical stress.

    Examples:
        A stocky web yields before it buckles.

        >>> girder = PlateGirder(depth=1.0, web_thickness=0.01, flange_area=0.01, panel_length=1.0)
        >>> round(web_limit_stress(girder, 235e6) / 1e6)
        235
    """
    check.positive("yield_stress", yield_stress, "Pa")
    check.one_of("yielding", yielding, ("face", "flange"))
    buckles = _buckles(girder, "bending", flanges, edges, half_waves, terms)
    for slip in strength_slip("yield_stress", yield_stress):
        warn(slip)
    critical = buckles[1].critical * _stress_unit(girder)
    if critical >= yield_stress:
        return float(yield_stress)

    def excess(stress: float) -> float:
        return float(getattr(_state(girder, stress, *buckles), f"{yielding}_stress") - yield_stress)

    limit = float(brentq(excess, critical, yield_stress, rtol=1e-5))
    _warn_if_far(_state(girder, limit, *buckles))
    return limit


def _buckles(
    girder: PlateGirder, load: str, flanges: str, edges: str, half_waves: int | None, terms: int
) -> tuple[int, HalfWave]:
    check.instance("girder", girder, PlateGirder)
    check.one_of("load", load, _LOWER_STRESS)
    check.one_of("flanges", flanges, ("hinged", "clamped"))
    check.one_of("edges", edges, ("free", "straight", "held"))
    terms = check.count("terms", terms, 3, 16)
    aspect = girder.panel_length / girder.depth
    # Of the half-wave that buckles soonest, in depths; the panel takes a neighbouring whole number.
    lengths = {"bending": (0.67, 0.47), "compression": (1.0, 0.66)}[load]
    best = max(aspect / lengths[flanges == "clamped"], 1)
    counts = sorted({math.floor(best), math.ceil(best)})
    if half_waves is not None:
        # A much longer half-wave would break into three.
        counts = [check.count("half_waves", half_waves, math.ceil(best / 1.6), 100)]
    section = girder.flange_ratio, girder.poisson, _LOWER_STRESS[load], 1 + (flanges == "clamped")
    waves = [(count, _half_wave(aspect / count, *section, terms, edges)) for count in counts]
    return min(waves, key=lambda pair: pair[1].critical)


def _state(girder: PlateGirder, stress: float, count: int, wave: HalfWave) -> WebPostbuckling:
    return WebPostbuckling(girder, stress, count, wave, wave.solve(stress / _stress_unit(girder)))


def _stress_unit(girder: PlateGirder) -> float:
    return girder.youngs_modulus / girder.slenderness**2


def _warn_if_far(state: WebPostbuckling) -> None:
    if (ratio := state.stress / state.critical_stress) > _FURTHEST:
        warn(
            f"the stress is {ratio:.3g} times the critical one; beyond {_FURTHEST} times the "
            "series needs more terms, and the buckles are unlikely to keep their number"
        )
