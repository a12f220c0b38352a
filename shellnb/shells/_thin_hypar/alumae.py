"""Alumäe's parts of the stress in a hypar: the membrane state and the layer at a straight edge."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import grid
from shellnb._results import method
from shellnb.shells._thin_hypar.problem import GeneratorForces, ThinHypar

_LEAST_DECAY, _LEAST_SLOPE = 10.0, 0.3
_THIN = 4.0  # of kL


@method
def alumae_membrane(shell: ThinHypar) -> GeneratorForces:
    r"""The membrane forces of own weight, our reconstruction of Alumäe (1970), (4) to (6).

    .. math:: T^{xy} = \frac{p}{2c}, \qquad T^{yy} = -\frac{px}{2\sqrt a}
        \operatorname{arsinh}\frac{cy}{\sqrt{1 + c^2x^2}}, \qquad a = 1 + c^2(x^2 + y^2).

    They are in equilibrium at any steepness, but need the edges to resist a thrust.

    Warns:
        ValidityWarning: If kL is 4 or more. Without that resistance, the layer of so thin a shell
            makes the force near an edge two to fifteen times as great.

    Examples:
        >>> from shellnb.shells import ThinHypar
        >>> shell = ThinHypar(half_side=20.0, twist=0.025, thickness=0.02, youngs_modulus=30e9,
        ...                   weight=500.0)
        >>> round(alumae_membrane(shell).generator_force(20.0, 10.0))
        -968
    """
    check.instance("shell", shell, ThinHypar)
    if shell.decay_rate * shell.half_side >= _THIN:
        warn(
            "the membrane state needs edges that resist a thrust; without them the force near an "
            "edge of so thin a shell is several times as great, so use alumae_layer or koiter_hypar"
        )
    _, to_end, root = _half_edge(shell, 40)
    tie = shell.weight * float(to_end[0] @ root) / (math.sqrt(2) * shell.twist)
    return GeneratorForces(shell, tie, partial(_membrane, shell))


@method
def alumae_layer(shell: ThinHypar, *, terms: int = 40) -> GeneratorForces:
    r"""The membrane state plus the layers at x = ±L, by our completion of Alumäe (1970).

    The edges resist no thrust and no moment, and do not stretch. At x = L the layer adds

    .. math:: \sqrt a\,T^{yy} = \frac{2}{\sqrt3}\sum_n G_n (kr_n)^2 e^{-s/2}
        \sin\frac{\sqrt3\,s}{2}\,\sin\frac{n\pi\eta}{\eta_L}, \qquad s = kr_n(L - x),

    where η = arsinh(cy/√b)/c, b = 1 + c²L², r⁶ = (nπL/η_L)²/b⁴, and G is the moment in its own
    plane with which the layer carries the membrane thrust. Only the leading order in 1/kL is
    kept, so the small force that cancels the thrust at y = ±L is left out. The solution implies
    one tie force, and no concentrated reaction at the corners. It is very sensitive to both; see
    :func:`koiter_hypar` for other supports.

    Args:
        shell: The problem.
        terms: Sines along the edge, from 1 to 200.

    Warns:
        ValidityWarning: If kL is below 10 or below 7cL, or if cL is below 0.3.

    Examples:
        >>> from shellnb.shells import ThinHypar
        >>> shell = ThinHypar(half_side=20.0, twist=0.025, thickness=0.02, youngs_modulus=30e9,
        ...                   poisson=0.2, weight=500.0)
        >>> distance, force = alumae_layer(shell).peak(10.0)
        >>> round(distance, 1), round(force / 1e3)
        (1.2, -27)
    """
    check.instance("shell", shell, ThinHypar)
    orders = np.arange(1, check.count("terms", terms, 1, 200) + 1)
    _warn_outside_range(shell)
    half, b = shell.half_side, 1 + shell.edge_slope**2
    waves = orders * np.pi / _stretched(shell, np.array(half))
    rates = shell.decay_rate * np.cbrt(waves * half / b**2)
    amplitudes = 2 / math.sqrt(3) * rates**2 * _moment_series(shell, waves)
    force = partial(_layered, shell, amplitudes, rates, waves)
    return GeneratorForces(shell, implied_tie(shell), force)


def _layered(
    shell: ThinHypar, amplitudes: Array, rates: Array, waves: Array, x: Array, y: Array
) -> Array:
    half, layers, eta = shell.half_side, np.zeros(x.shape), _stretched(shell, y)
    for amplitude, rate, wave in zip(amplitudes, rates, waves, strict=True):
        across = _profile(rate * (half - x)) - _profile(rate * (half + x))
        layers += amplitude * across * np.sin(wave * eta)
    return np.asarray(_membrane(shell, x, y) + layers / _area_ratio(shell, np.array(half), y))


def _area_ratio(shell: ThinHypar, x: Array, y: Array) -> Array:
    return np.sqrt(1 + shell.twist**2 * (x**2 + y**2))


def _membrane(shell: ThinHypar, x: Array, y: Array) -> Array:
    spread = np.arcsinh(shell.twist * y / np.hypot(1, shell.twist * x))
    return np.asarray(-shell.weight * x * spread / (2 * _area_ratio(shell, x, y)))


def _stretched(shell: ThinHypar, y: Array) -> Array:
    """η, the coordinate along the edge in which the modes are sines."""
    return np.arcsinh(shell.twist * y / math.hypot(1, shell.edge_slope)) / shell.twist


def _profile(s: Array) -> Array:
    return np.asarray(np.exp(-s / 2) * np.sin(math.sqrt(3) * s / 2))


def _half_edge(shell: ThinHypar, size: int) -> tuple[Array, Array, Array]:
    """Points y from 0 to L on the edge, the weights that integrate from each to L, and √a."""
    rule = grid(size)
    y = shell.half_side * rule.points
    return y, shell.half_side * rule.tail, _area_ratio(shell, np.array(shell.half_side), y)


def _moment_slope(shell: ThinHypar, y: Array, to_end: Array, root: Array) -> Array:
    """G′, where (aG′)′ cancels the membrane thrust and G(0) = G(L) = 0."""
    thrust = _membrane(shell, y, np.full_like(y, shell.half_side))
    slope = to_end @ (root**3 * thrust) / root**2
    return np.asarray(slope - to_end[0] @ slope / (to_end[0] @ root**-2) / root**2)


def _moment_series(shell: ThinHypar, waves: Array) -> Array:
    """The sine coefficients of G in η, integrated by parts."""
    y, to_end, root = _half_edge(shell, 3 * waves.size + 40)
    eta, slope = _stretched(shell, y), _moment_slope(shell, y, to_end, root)
    return np.asarray(2 / (eta[-1] * waves) * (np.cos(np.outer(waves, eta)) @ (to_end[0] * slope)))


def implied_tie(shell: ThinHypar) -> float:
    """From vertical equilibrium: the edges' shear carries what their normal reactions do not."""
    y, to_end, root = _half_edge(shell, 40)
    weights = to_end[0]
    quarter = shell.weight * weights @ _area_ratio(shell, y[:, None], y) @ weights
    normal = 4 * shell.twist * weights @ (_moment_slope(shell, y, to_end, root) / root**2)
    return float(quarter - normal) / (math.sqrt(2) * shell.edge_slope)


def _warn_outside_range(shell: ThinHypar) -> None:
    # On a very steep shell the peak comes out too low unless the layer is narrower still.
    least_decay = max(_LEAST_DECAY, 7 * shell.edge_slope)
    for name, value, least, reason in (
        ("kL", shell.decay_rate * shell.half_side, least_decay, "the layer is not narrow"),
        (
            "cL",
            shell.edge_slope,
            _LEAST_SLOPE,
            "the shell is shallow, and the theory is for one that is not",
        ),
    ):
        if value < least * (1 - 1e-9):
            message = f"{name} is {value:.3g}, but below {least:g} {reason}"
            warn(message)
