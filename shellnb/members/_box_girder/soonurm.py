"""Soonurm's distortion equation, by initial parameters that restart before they can cancel.

With x in units of a length ℓ, σ = Qℓ²s and σ″ − Qp = Qβm, where β = 4(kℓ)⁴, the equation is the
pair s″ = βm + p and m″ = −s. The state (s, s′, m, m′) is continuous even where the load jumps.
"""

import math

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.members._box_girder.problem import (
    BoxGirder,
    load_breaks,
    load_laws,
    shortest_patch,
    warping_area,
)
from shellnb.members._box_girder.response import BoxResponse, warn_if_turned

_POWERS = 32  # over a stretch of at most 1/k, the power series is then exact to rounding
_VANISHING = {"diaphragm": [0, 2], "clamped": [2, 3], "free": [0, 1]}  # entries of the state


def distortion_decay(girder: BoxGirder) -> float:
    r"""The rate k at which a disturbance of the section's shape dies out along the span, 1/m.

    This is equation (26) of Soonurm (1963), with :math:`F = \delta_1 H + \delta_2 B + 6F_a`:

    .. math:: k^4 = \frac{48}{B^2H^2F\,(H/\delta_1^3 + B/\delta_2^3)}.

    It holds for thin walls. A diaphragm has little effect beyond a distance of about 2/k.

    Examples:
        >>> from shellnb.members import WebLoad
        >>> girder = BoxGirder(width=1.0, height=1.0, span=10.0, web_thickness=0.01,
        ...                    flange_thickness=0.01, youngs_modulus=210e9, poisson=0.3,
        ...                    loads=[WebLoad(intensity=1e3)])
        >>> round(distortion_decay(girder) * girder.span, 2)
        1.86
    """
    check.instance("girder", girder, BoxGirder)
    enclosed = girder.width * girder.height
    return math.pow(48 / (enclosed**2 * warping_area(girder) * _frame_flexibility(girder)), 0.25)


@method
def soonurm_torsion(girder: BoxGirder) -> BoxResponse:
    r"""Torsion and distortion of a box girder by Soonurm (1963), for any ends and load.

    The corner stress obeys his equation (25), and gives the corner moment by (19):

    .. math:: \sigma^{IV} + 4k^4\sigma = Qp'', \qquad Q = \frac{6}{HF}, \qquad
        M = \frac{B}{8}\left(p - \frac{\sigma''}{Q}\right).

    See :func:`distortion_decay` for k and F. The twist is that of free torsion. The deflection
    replaces his (14) to (16), which are right only for a square. Results are in SI units, and keep
    their accuracy however large kL is.

    The method neglects the shear strain of the warping stresses and the twisting of the walls, and
    leaves 1 − ν² out of their bending stiffness. It suits slender girders with thin walls.

    Warns:
        ValidityWarning: Outside the range of the paper's tables: if the span is under three times
            the longer side, or a wall is thicker than a tenth of the shorter side. Also under a
            load shorter than the longer side; if kL is under 2.2 and the span under 7 longer sides,
            with 2.5 more for each clamp; and if the section turns by over 0.05 rad.

    Examples:
        Far from the ends of a long girder, the frame alone carries the load and M = Bp/8.

        >>> from shellnb.members import WebLoad
        >>> girder = BoxGirder(width=2.0, height=1.0, span=400.0, web_thickness=0.02,
        ...                    flange_thickness=0.02, youngs_modulus=210e9, poisson=0.3,
        ...                    loads=[WebLoad(intensity=1e3)])
        >>> round(float(soonurm_torsion(girder).corner_moment(200.0)), 6)
        250.0
    """
    from scipy.interpolate import PPoly

    decay = distortion_decay(girder)
    _warn_if_stocky(girder)
    _warn_if_concentrated(girder)
    length = min(girder.span, 1 / decay)
    nodes = np.union1d(
        load_breaks(girder), np.linspace(0, girder.span, math.ceil(girder.span / length) + 1)
    )
    load = _load_series(girder, nodes)
    scale = length ** np.arange(_POWERS)[:, None]
    beta = 4 * (decay * length) ** 4
    s, m = _solve(load * scale, np.diff(nodes) / length, beta, girder.ends) / scale

    area = warping_area(girder)
    stress = 6 / (girder.height * area) * length**2 * s
    moment = -girder.width / 8 * beta * m
    series = {
        "stress": stress,
        "bimoment": stress * girder.width * girder.height * area / 6,
        "moment": moment,
        "distortion": 2 * moment * _frame_flexibility(girder) / girder.youngs_modulus,
        "twist": _twist_series(girder, load, nodes),
    }
    response = BoxResponse(girder, {name: PPoly(c[::-1], nodes) for name, c in series.items()})
    warn_if_turned(response)
    return response


def _frame_flexibility(girder: BoxGirder) -> float:
    return girder.height / girder.web_thickness**3 + girder.width / girder.flange_thickness**3


def _load_series(girder: BoxGirder, nodes: Array) -> Array:
    """Taylor coefficients of the load, by power and by stretch between nodes."""
    series = np.zeros((_POWERS, nodes.size - 1))
    for law in load_laws(girder):
        loaded = (nodes[:-1] >= law.domain[0]) & (nodes[1:] <= law.domain[1])
        for power in range(law.degree() + 1):
            series[power, loaded] += law.deriv(power)(nodes[:-1][loaded]) / math.factorial(power)
    return series


def _solve(load: Array, steps: Array, beta: float, ends: tuple[str, str]) -> Array:
    """The series of s and m in every stretch, from one sparse system for all the nodal states."""
    from scipy import sparse
    from scipy.sparse.linalg import spsolve

    # Five solutions a stretch: Krylov's four, each from one unit of the state, and the load's.
    series = np.zeros((2, _POWERS, steps.size, 5))
    series[:, :2] = np.eye(4, 5).reshape(2, 2, 1, 5)
    for n in range(_POWERS - 2):
        series[:, n + 2] = beta * series[1, n], -series[0, n]
        series[0, n + 2, :, 4] += load[n]
        series[:, n + 2] /= (n + 1) * (n + 2)
    powers = np.arange(_POWERS)[:, None]
    value_and_slope = [steps**powers, powers * steps ** np.maximum(powers - 1, 0)]
    transfer = np.einsum("fpsc,dps->sfdc", series, value_and_slope).reshape(-1, 4, 5)

    size = 4 * steps.size
    index = np.arange(steps.size + 1)
    carried = sparse.bsr_array((transfer[..., :4], index[:-1], index), shape=(size, size + 4))
    system = (sparse.eye_array(size, size + 4, k=4) - carried).tocsc()
    held = [*_VANISHING[ends[0]], *(size + entry for entry in _VANISHING[ends[1]])]
    unknown = np.delete(np.arange(size + 4), held)
    states = np.zeros(size + 4)
    states[unknown] = spsolve(system[:, unknown], transfer[..., 4].ravel())
    weights = np.column_stack([states[:-4].reshape(-1, 4), np.ones(steps.size)])
    return np.asarray(np.einsum("fpsc,sc->fps", series, weights))


def _twist_series(girder: BoxGirder, load: Array, nodes: Array) -> Array:
    """Solve GJΘ″ = −Bp, with Θ = 0 at a held end and Θ′ = 0 at a free one."""
    from scipy.interpolate import PPoly

    stiffness = girder.youngs_modulus / (2 * (1 + girder.poisson)) * girder.torsion_constant
    twist = PPoly(-girder.width / stiffness * load[::-1], nodes).antiderivative(2)
    rows, values = [], []
    for end, x in zip(girder.ends, (0.0, girder.span), strict=True):
        rows.append([0.0, 1.0] if end == "free" else [1.0, x])
        values.append(twist(x, int(end == "free")))
    offset, slope = -np.linalg.solve(rows, values)
    series = np.array(twist.c[::-1])
    series[0] += offset + slope * nodes[:-1]
    series[1] += slope
    return series


def _warn_if_concentrated(girder: BoxGirder) -> None:
    if shortest_patch(girder) < min(max(girder.width, girder.height), girder.span) * (1 - 1e-9):
        warn(
            "a load is shorter than the section's longer side, so the stress under it is not "
            "linear across the walls, and Soonurm's peaks can be far too low; use folded_plate"
        )


def _warn_if_stocky(girder: BoxGirder) -> None:
    shorter, longer = sorted((girder.width, girder.height))
    slack = 1 + 1e-9
    if girder.span * slack < 3 * longer:
        message = (
            f"span is only {girder.span / longer:.2g} times the longer side; under 3, the shear "
            "strain that Soonurm neglects governs, so use folded_plate"
        )
        warn(message)
    elif distortion_decay(girder) * girder.span < 2.2 and girder.span < longer * (
        7 + 2.5 * girder.ends.count("clamped")
    ):
        # The limits are those within which surveys against folded plates find errors over 10%.
        warn(
            "the girder is so short and thin-walled that the shear strain which Soonurm neglects "
            "matters, and his corner moment may be 10% to 25% too low; use folded_plate"
        )
    if max(girder.web_thickness, girder.flange_thickness) > slack * shorter / 10:
        message = (
            "a wall is thicker than a tenth of the shorter side, but Soonurm assumes thin walls"
        )
        warn(message)
