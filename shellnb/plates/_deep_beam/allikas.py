"""Allikas's Castigliano-Ritz method for a prestressed deep beam."""

from functools import partial

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._deep_beam.problem import (
    DeepBeam,
    WallRibs,
    WallStringer,
    gravity_loads,
    tendon_level,
)
from shellnb.plates._deep_beam.stresses import WallStresses
from shellnb.plates._deep_beam.trials import complete_counts, complete_trials, paper_trials
from shellnb.plates._plane.airy import energy_measure, line_measure, stress_field

MAX_TERMS = 30


@method
def allikas_ritz(wall: DeepBeam, terms: int | None = None, *, basis: str = "paper") -> WallStresses:
    r"""Stresses by least complementary energy, after Allikas (1963), equations (1) to (15).

    Poisson's ratio is taken as 0. The stress function :math:`\varphi_0 + \sum a_i\varphi_i`
    minimises

    .. math:: \iint (\varphi_{xx}^2 + \varphi_{yy}^2 + 2\varphi_{xy}^2)\,dx\,dy
        + \frac{2}{hJ}\int M^2\,dy + \frac{1}{hF_s}\int N^2\,dx,

    with the second term for ribs and the third for a stringer that carries N. A rib's moment M is
    hφ(a, y), and below the tendon also N₀ times the distance from it. The paper says that the
    tendon may lie at any level, but gives formulas only for the lower edge. The thickness that its
    (13) and (14) lose is restored, and the fourth function of (7) is repaired.

    Args:
        wall: The problem.
        terms: For the paper's basis, how many of its functions to use; by default all, which is
            6 with ribs, 7 for a bare wall and 3 with a stringer. For the complete basis, the
            number of polynomials in each direction of a square wall, from 2 to 30, and 16 by
            default; in other walls the longer side gets more of them.
        basis: ``"paper"`` gives Allikas's own functions, which are too few for design.
            ``"complete"`` is ours, and converges to plane elasticity. It adds the ribs' axial
            energy, and in a bare wall minimises the wall's energy once the edge is fitted.

    Raises:
        ValueError: If the wall has a `unit_weight` or a `top_load`, which the paper does not treat.

    Warns:
        ValidityWarning: If the paper's basis is used on a bare wall, on one far from square or
            with a raised tendon, or gives over 10% less compression at midspan than the complete
            basis; and if a stringer has less than 3% of the wall's section.

    Examples:
        Ribs as stiff as the wall itself leave nearly the linear stress of beam theory.

        >>> wall = DeepBeam(span=2.0, height=2.0, thickness=0.05, prestress=1e5,
        ...                 stiffener=WallRibs(area=0.1, inertia=0.1))
        >>> print(round(allikas_ritz(wall).stress_x(0.0, -1.0) / wall.nominal_stress, 1))
        -2.0
    """
    check.instance("wall", wall, DeepBeam)
    _refuse_gravity(wall, "allikas_ritz")
    check.one_of("basis", basis, ("paper", "complete"))
    _warn_of_light_stringer(wall)
    if basis == "complete":
        terms = check.count("terms", 16 if terms is None else terms, 2, MAX_TERMS)
        return _result(wall, _complete_solution(wall, terms))
    trials = paper_trials(wall)
    if terms is not None:
        trials = trials[: 1 + check.count("terms of the paper's basis", terms, 1, len(trials) - 1)]
    if wall.stiffener:
        measure = _energy(wall, trials, rib_axial=False)
    else:
        measure = _edge_moment(wall, trials)
    function, coefficients = _minimise(trials, measure)
    _warn_of_paper_basis(wall, function)
    return _result(wall, function, tuple(coefficients.tolist()))


@method
def wall_from_airy(wall: DeepBeam, powers: ArrayLike) -> WallStresses:
    r"""The stresses of any polynomial stress function, such as a printed one.

    .. math:: \varphi = \frac{N_0 b}{h}\sum_{m,n} p_{mn}\,\xi^m\eta^n, \qquad
        \sigma_x = \varphi_{yy},\quad \sigma_y = \varphi_{xx},\quad \tau = -\varphi_{xy}.

    `powers` is the table of pure numbers p, at most 21 × 21. The stresses are in equilibrium
    inside the wall; nothing checks the edges or compatibility.

    Examples:
        Beam theory is (1 − η)²(1 + η)/4.

        >>> wall = DeepBeam(span=2.0, height=2.0, thickness=0.05, prestress=1e5)
        >>> beam = wall_from_airy(wall, [[0.25, -0.25, -0.25, 0.25]])
        >>> beam.stress_x(0.0, [-1.0, 1.0]).round().tolist()
        [-4000000.0, 2000000.0]
    """
    check.instance("wall", wall, DeepBeam)
    _refuse_gravity(wall, "wall_from_airy")
    table = check.numbers("powers", powers, -1e12, 1e12)
    if table.ndim != 2 or not table.size or max(table.shape) > 21:
        raise ValueError(f"powers must be a table of at most 21 × 21, got the shape {table.shape}")
    along, upward = (_powers_to_legendre(size) for size in table.shape)
    return _result(wall, along.T @ table @ upward)


def _complete_solution(wall: DeepBeam, terms: int) -> Array:
    columns, rows = complete_counts(wall, terms)
    trials = complete_trials(wall, columns, rows)
    if not wall.stiffener:
        # The limit of a vanishing rib: its moment comes first, and the wall's energy second.
        on_edge, inside = trials[: rows + 1], trials[rows + 1 :]
        start, _ = _minimise(on_edge, _edge_moment(wall, on_edge))
        trials = np.concatenate([start[None], inside])
    return _minimise(trials, _energy(wall, trials, rib_axial=True))[0]


def _edge_moment(wall: DeepBeam, trials: Array) -> Array:
    """The measure of a rib's moment. That of the anchor goes with the starting term.

    The anchor's is a ramp. Its series stops where the trials' do, since the rest is orthogonal to
    them all.
    """
    moments = trials.sum(axis=1)  # every Legendre polynomial is 1 at ξ = 1
    size = moments.shape[1]
    ramp = legendre.legval(tendon_level(wall), legendre.legint(np.eye(size), 2, lbnd=-1))
    moments[0] += (np.arange(size) + 0.5) * ramp
    return line_measure(moments)


def _stringer_share(functions: Array) -> Array:
    """φη on the lower edge, which is 1 + N/N₀, as a series in ξ."""
    slope = legendre.legder(functions, axis=-1)
    return np.asarray(slope @ (-1.0) ** np.arange(slope.shape[-1]))


def _energy(wall: DeepBeam, trials: Array, *, rib_axial: bool) -> Array:
    """For each function, numbers whose squares add up to the energy of the whole structure."""
    b, aspect, stiffener = wall.height / 2, wall.span / wall.height, wall.stiffener
    section = wall.thickness * b
    parts = [energy_measure(trials, aspect)]
    if isinstance(stiffener, WallRibs):
        parts.append(np.sqrt(2 * section * b**2 / stiffener.inertia) * _edge_moment(wall, trials))
        if rib_axial:
            force = legendre.legder(trials, axis=1).sum(axis=1) / aspect
            parts.append(np.sqrt(2 * section / stiffener.area) * line_measure(force))
    elif isinstance(stiffener, WallStringer):
        force = _stringer_share(trials)
        force[0, 0] -= 1
        parts.append(np.sqrt(aspect * section / stiffener.area) * line_measure(force))
    return np.hstack(parts)


def _minimise(trials: Array, measure: Array) -> tuple[Array, Array]:
    """The first function plus the best combination of the others, and that combination."""
    measure = measure[:, measure.any(axis=0)]
    sizes = np.linalg.norm(measure[1:], axis=1)
    coefficients = np.linalg.lstsq(measure[1:].T / sizes, -measure[0])[0] / sizes
    return trials[0] + np.tensordot(coefficients, trials[1:], 1), coefficients


def _result(wall: DeepBeam, function: Array, coefficients: tuple[float, ...] = ()) -> WallStresses:
    share = _stringer_share(function)
    return WallStresses(
        half_sides=(wall.span / 2, wall.height / 2),
        wall=wall,
        coefficients=coefficients,
        _stresses=stress_field(wall.nominal_stress * function, wall.span / wall.height),
        _stringer=partial(_stringer_force, wall.prestress, share),
    )


def _stringer_force(prestress: float, share: Array, xi: Array) -> Array:
    return np.asarray(prestress * (legendre.legval(xi, share) - 1))


def _powers_to_legendre(size: int) -> Array:
    rows = [legendre.poly2leg(power) for power in np.eye(size)]
    return np.array([np.pad(row, (0, size - len(row))) for row in rows])


def _warn_of_light_stringer(wall: DeepBeam) -> None:
    if not isinstance(wall.stiffener, WallStringer):
        return
    if (share := wall.stiffener.area / (wall.thickness * wall.height)) < 0.03:
        message = (
            f"the stringer has {100 * share:.2g}% of the wall's section, and below 3% it sheds "
            "its force too quickly for polynomials to follow; use wall_elements"
        )
        warn(message)


def _refuse_gravity(wall: DeepBeam, name: str) -> None:
    if loads := gravity_loads(wall):
        raise ValueError(
            f"{name} takes only a prestress, not {' or '.join(loads)}; use wall_elements"
        )


def _midspan_compression(function: Array) -> float:
    return -float(stress_field(function, 1)(np.array(0.0), np.linspace(-1, 1, 41))[0].min())


def _warn_of_paper_basis(wall: DeepBeam, function: Array) -> None:
    aspect = wall.span / wall.height
    if not wall.stiffener:
        reason = "in a bare wall Allikas fits only the edge, so the stresses inside are arbitrary"
    elif wall.tendon_height:
        reason = "Allikas chose his functions for a tendon on the lower edge"
    elif not 2 / 3 <= aspect <= 1.5:
        reason = f"span/height is {aspect:.3g}, but Allikas chose his functions for a square wall"
    elif _midspan_compression(function) < 0.9 * _midspan_compression(_complete_solution(wall, 10)):
        reason = "Allikas's few functions leave the compression at midspan over 10% too low here"
    else:
        return
    warn(f"{reason}; use basis='complete'")
