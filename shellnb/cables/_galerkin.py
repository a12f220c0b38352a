"""Kulbach (1970): a net in a flexible elliptical ring, reconstructed from damaged text."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np
from numpy.polynomial.polynomial import polyroots, polyval

from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.cables._contour_bending import bent, loaded_contour
from shellnb.cables._results import ContourForces, RoofState
from shellnb.cables._roof import CableRoof, EllipticalRing, require_contour
from shellnb.cables._validity import (
    warn_if_deflected,
    warn_if_overstrained,
    warn_if_slack,
    warn_unless_shallow,
)


@dataclass(frozen=True, kw_only=True)
class RingFlexibility:
    """Mean movements of the anchors under unit thrusts, in m per N/m; all are positive.

    Attributes:
        xx: Inward along x, under the carrying thrust 1 − y²/b².
        xy: Outward along x, under the stabilising thrust 1 − x²/a².
        yx: Outward along y, under the carrying thrust.
        yy: Inward along y, under the stabilising thrust.
        antisymmetric: Inward along y on the half x > 0, under the thrust (x/a)(1 − x²/a²).
    """

    xx: float
    xy: float
    yx: float
    yy: float
    antisymmetric: float


def ring_flexibility(roof: CableRoof) -> RingFlexibility:
    r"""The flexibilities of an elliptical ring that Kulbach (1970) needs, by quadrature.

    With Δ the movement of an anchor and s its cable's span over the central one,

    .. math:: d = \int \Delta\,dy \Big/ \int s^3\,dy,

    and the antisymmetric one is taken over half the roof against (x/a)s³. They replace his lost
    formulas (7) to (11), and like them count only the bending of a slender ring.

    Examples:
        For a circle the first four are 5a⁴/72EJ.

        >>> from shellnb.cables import Cables
        >>> cables = Cables(span=60.0, sag=3.0, stiffness=80e6)
        >>> roof = CableRoof(carrying=cables, stabilising=cables, prestress=1000.0,
        ...                  contour=EllipticalRing(bending_stiffness=1e10))
        >>> round(ring_flexibility(roof).xy * 72e10 / 30**4, 4)
        5.0
    """
    require_contour(roof, EllipticalRing)
    return _flexibility(replace(_bending_only(roof), surface_load=0.0, one_sided_load=0.0))


@lru_cache(maxsize=1)  # one ring is often taken through many loads
def _flexibility(roof: CableRoof) -> RingFlexibility:
    a, b = roof.half_spans
    by_x = bent(roof, carrying=lambda y: 1 - (y / b) ** 2)
    by_y = bent(roof, stabilising=lambda x: 1 - (x / a) ** 2)
    odd = bent(roof, stabilising=lambda x: x / a * (1 - (x / a) ** 2))

    # Going round the ring covers each width twice; over one width ∫s³ is 3π/8 of its half.
    def along_x(ring: ContourForces) -> float:
        return -float(np.trapezoid(ring.displacement[:, 0], ring.y)) / (3 * math.pi * b / 4)

    def along_y(ring: ContourForces) -> float:
        return float(np.trapezoid(ring.displacement[:, 1], ring.x)) / (3 * math.pi * a / 4)

    return RingFlexibility(
        xx=along_x(by_x), xy=-along_x(by_y), yx=-along_y(by_x), yy=along_y(by_y),
        antisymmetric=float(np.trapezoid(odd.displacement[:, 1], np.abs(odd.x))) / (4 * a / 5),
    )  # fmt: skip


@method
def kulbach_galerkin(roof: CableRoof) -> RoofState:
    r"""A net in an elliptical ring, by our reconstruction of Kulbach (1970).

    The load is split into :math:`q_1 + q_2\,\mathrm{sign}\,x`, and the deflection is taken as

    .. math:: w = \left(w_0 + w_1\frac{x}{a}\right)
        \left(1 - \frac{x^2}{a^2} - \frac{y^2}{b^2}\right).

    Galerkin's method gives a cubic for w₀, his (25), and then on the deflected shape another for
    w₁, his (34). The added thrusts are parabolic across the roof. The theory is for shallow nets
    whose cables stay taut, and ignores the ring's `axial_stiffness`. It cannot see the ring buckle.

    Warns:
        ValidityWarning: If cables go slack or are strained by more than 2%, a sag is over 1/8 of
            its span, the deflection exceeds a sag, or the ring moves by over 1% of a span.

    Examples:
        >>> from shellnb.cables import Cables
        >>> roof = CableRoof(
        ...     carrying=Cables(span=60.0, sag=3.0, stiffness=80e6),
        ...     stabilising=Cables(span=60.0, sag=3.0, stiffness=50e6),
        ...     contour=EllipticalRing(bending_stiffness=5e10), prestress=1000.0,
        ...     surface_load=1500.0)
        >>> round(float(kulbach_galerkin(roof).deflection()), 2)
        1.03
    """
    ring = ring_flexibility(roof)
    warn_unless_shallow(roof, 0, 1 / 8)
    a, b = roof.half_spans
    w_0, even_x, even_y = _uniform_part(roof, ring)
    w_1, more_x, odd_y = _antisymmetric_part(roof, ring, w_0, even_x, even_y)
    warn_if_deflected(roof, abs(w_0) + 3 / 8 * abs(w_1), 1.0)

    carrying = partial(_thrust, roof.carrying.thrust(roof.prestress), even_x + more_x, 0.0, b)
    stabilising = partial(_thrust, roof.stabilising.thrust(roof.prestress), even_y, odd_y, a)
    across = np.linspace(-1, 1, 401)
    first, second = carrying(b * across), stabilising(a * across)
    warn_if_overstrained(roof, first.max(), second.max())
    central = float(stabilising(np.zeros(())))
    return RoofState(
        roof=roof,
        contact_pressure=2 * central * (roof.stabilising.sag - w_0) / b**2,
        slack=warn_if_slack(first.min(), second.min()),
        contour=loaded_contour(_bending_only(roof), carrying=carrying, stabilising=stabilising),
        _deflection=partial(_deflection, a, b, w_0, w_1),
        _carrying=carrying,
        _stabilising=stabilising,
    )


def _deflection(a: float, b: float, w_0: float, w_1: float, x: Array, y: Array) -> Array:
    return np.asarray((w_0 + w_1 * x / a) * (1 - (x / a) ** 2 - (y / b) ** 2))


def _thrust(initial: float, even: float, odd: float, half_span: float, place: Array) -> Array:
    share = place / half_span
    return np.asarray(initial + (even + odd * share) * (1 - share**2))


def _bending_only(roof: CableRoof) -> CableRoof:
    assert isinstance(roof.contour, EllipticalRing)
    return replace(roof, contour=replace(roof.contour, axial_stiffness=None))


def _uniform_part(roof: CableRoof, ring: RingFlexibility) -> tuple[float, float, float]:
    """w₀ and the peaks of the two added thrusts, from (23) to (25)."""
    (a, b), f_x, f_y = roof.half_spans, roof.carrying.sag, roof.stabilising.sag
    c_x = a * (1 + 5 / 3 * (f_x / a) ** 2) / roof.carrying.stiffness
    c_y = b * (1 + 5 / 3 * (f_y / b) ** 2) / roof.stabilising.stiffness
    stiffness = np.linalg.inv([[c_x + ring.xx, -ring.xy], [-ring.yx, c_y + ring.yy]])
    # Coefficients of 1, w and w²; convolving them multiplies the polynomials.
    stretches = np.array([[0, 2 * f_x, 1], [0, -2 * f_y, 1]]) * [[2 / (3 * a)], [2 / (3 * b)]]
    h_x, h_y = stiffness @ stretches
    carried = 5 / 3 * (np.convolve(h_x, [f_x, 1]) / a**2 - np.convolve(h_y, [f_y, -1]) / b**2)
    carried[1] += roof.prestress * (1 / f_x + 1 / f_y)
    w_0 = _first_root(carried, roof.surface_load + roof.one_sided_load / 2)
    return w_0, float(polyval(w_0, h_x)), float(polyval(w_0, h_y))


def _antisymmetric_part(
    roof: CableRoof, ring: RingFlexibility, w_0: float, even_x: float, even_y: float
) -> tuple[float, float, float]:
    """w₁ and the amplitudes of its two thrusts, from (31) to (34)."""
    (a, b), f_x, f_y = roof.half_spans, roof.carrying.sag + w_0, roof.stabilising.sag - w_0
    c_x = a * (1 + 5 / 3 * (f_x / a) ** 2) / roof.carrying.stiffness
    c_y = b * (1 + 10 / 7 * (f_y / b) ** 2) / roof.stabilising.stiffness
    # The thrusts are h_x w² and h_y w.
    h_x = 1 / (3 * a * (c_x + ring.xx))
    h_y = -4 * f_y / (3 * b * (c_y + ring.antisymmetric))
    linear = 6 * (roof.carrying.thrust(roof.prestress) + 7 / 8 * even_x) / a**2
    linear += 2 * (roof.stabilising.thrust(roof.prestress) + 5 / 8 * even_y) / b**2
    linear -= 5 / 4 * f_y * h_y / b**2
    carried = np.array([0, linear, 0, 6 * 7 / 8 * h_x / a**2])
    w_1 = _first_root(carried, 32 / (5 * math.pi) * roof.one_sided_load / 2)
    return w_1, h_x * w_1**2, h_y * w_1


def _first_root(carried: Array, load: float) -> float:
    """The deflection that is met first as the load grows from zero, given a cubic's terms."""
    if load == 0:
        return 0.0
    roots = polyroots(carried - [load, 0, 0, 0])
    real = roots[np.abs(roots.imag) <= 1e-9 * np.abs(roots)].real
    # A load so small that rounding hides its root's sign still has the root nearest to zero.
    ahead = real[real * np.sign(load) >= -1e-12 * np.abs(roots).max()]
    return float(ahead[np.argmin(np.abs(ahead))])
