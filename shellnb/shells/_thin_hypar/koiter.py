"""A hypar of any steepness in Koiter's linear shell theory, by a polynomial Ritz method."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, method
from shellnb.shells._common import at_points, warn_of_movement
from shellnb.shells._saddle_basis import Motion, SaddleBasis, least_energy, sheet_rows, unit_motion
from shellnb.shells._thin_hypar.problem import TIE, GeneratorForces, ThinHypar, plan_points

_MAX_DEGREE = 64
_DEFLECTION = Quantity("deflection", "greatest deflection", "mm", "low")
_IMPOSED_TIE = Quantity("imposed_tie_force", "tie force, imposed", "kN")


@dataclass(frozen=True, eq=False, repr=False)
class KoiterHypar(GeneratorForces):
    """The result of :func:`koiter_hypar`, which also has displacements.

    The edges' reactions concentrate at the corners, so the force at a corner is singular, and
    asking for it gives a warning.
    """

    _basis: SaddleBasis
    _amplitudes: Array
    _held: bool

    def generator_force(self, x: ArrayLike, y: ArrayLike) -> Values:
        """As :meth:`GeneratorForces.generator_force`, N/m."""
        nearer = np.minimum(*map(np.abs, plan_points(self.shell, x, y)))
        if np.isclose(nearer, self.shell.half_side).any():
            warn(
                "the force at a corner is singular in this model: it does not settle as the "
                "degree is raised, so the value returned there is not a result"
            )
        return super().generator_force(x, y)

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Vertical and downward, at points in plan, m."""
        points = plan_points(self.shell, x, y)
        return at_points(lambda *at: -self._basis.field(self._amplitudes, *at)("w"), *points)

    def _headlines(self) -> dict[Quantity, float]:
        found = super()._headlines()
        if not self._held:  # and so no evidence for or against a hand method's tie force
            found[_IMPOSED_TIE] = found.pop(TIE)
        return found | {_DEFLECTION: self._largest_deflection()}

    def _largest_deflection(self) -> float:
        points = self.shell.half_side * np.sin(np.linspace(0, np.pi / 2, 33))
        i, j = np.triu_indices(points.size)
        return float(np.abs(self.deflection(points[i], points[j])).max())


@method
def koiter_hypar(
    shell: ThinHypar,
    *,
    tie_force: float | None = None,
    support_terms: int | None = None,
    degree: int | None = None,
) -> KoiterHypar:
    r"""Solve a hypar on its straight edges, with no assumption that it is shallow.

    With the displacement U, the surface r and its normal n, the strains are Koiter's:

    .. math:: \varepsilon_{\alpha\beta} = \tfrac12(r_{,\alpha}\cdot U_{,\beta}
        + r_{,\beta}\cdot U_{,\alpha}), \qquad \kappa_{\alpha\beta}
        = n\cdot(U_{,\alpha\beta} - \Gamma^\gamma_{\alpha\beta}U_{,\gamma}).

    Each edge cannot stretch and cannot move along the shell's normal. It turns freely and resists
    no thrust. As in Alumäe's symmetric problem, a tie between the low corners has an equal strut
    between the high ones. The theory is for small deflections, and says nothing of buckling.

    Args:
        shell: The problem.
        tie_force: In the tie, N, with each edge free to slide along itself. The default holds
            the edges instead, as a rigid tie and strut would, and finds the force.
        support_terms: If given, from 3 to 12, the normal reaction of an edge is limited to this
            many even polynomials. It can then no longer concentrate at the corners.
        degree: Of the polynomials along each edge, from 8 to 64. The default grows with √(kL).

    Warns:
        ValidityWarning: If the shell is too thin for the degree to resolve its layers, or
            deflects by more than its thickness, for the layers work by bending.

    Examples:
        >>> from shellnb.shells import ThinHypar
        >>> shell = ThinHypar(half_side=20.0, twist=0.025, thickness=0.2, youngs_modulus=30e9,
        ...                   poisson=0.2, weight=5e3)
        >>> round(koiter_hypar(shell).peak(10.0)[1] / 1e3)
        -23
    """
    check.instance("shell", shell, ThinHypar)
    if tie_force is not None:
        tie_force = check.finite("tie_force", tie_force, "N")
    if support_terms is not None:
        support_terms = check.count("support_terms", support_terms, 3, 12)
    degree = _choose_degree(shell, degree)
    basis = SaddleBasis(shell.half_side, degree, even=True)
    points, weights = basis.gauss(8 + degree % 2)
    points, weights = points[points > 0], weights[points > 0]
    stiffness, load = _interior(shell, basis, points, weights)

    edge, slope = basis.shapes(np.full_like(points, shell.half_side), points), shell.edge_slope
    normal = edge("w") - shell.twist * points * edge("u") - slope * edge("v")
    if support_terms is not None:
        smooth = legendre.legvander(points / shell.half_side, 2 * support_terms - 1)[:, ::2]
        normal = normal @ (weights[:, None] * smooth / shell.half_side)
    sliding = edge("v") + slope * edge("w")
    # Four edges each take the force √2 H along themselves, measured in plan.
    per_tie = 4 * math.sqrt(2)
    if tie_force is not None:
        mean = sliding @ weights / shell.half_side
        sliding, load = sliding - mean[:, None], load + per_tie * tie_force * mean
    amplitudes, forces = least_energy(stiffness, load, np.hstack([sliding, normal]))
    held = tie_force is None
    if tie_force is None:
        tie_force = float(forces[: points.size].sum()) / per_tie
    force = partial(_generator_force, shell, basis, amplitudes)
    result = KoiterHypar(shell, tie_force, force, basis, amplitudes, held)
    largest = result._largest_deflection()
    warn_of_movement("the shell deflects", largest, shell.thickness, "its thickness")
    return result


def _choose_degree(shell: ThinHypar, degree: int | None) -> int:
    """The zeros of a polynomial crowd at the ends as its degree squared; the layer is 1/k wide."""
    size = shell.decay_rate * shell.half_side
    wanted = 2 * math.ceil(5 + 3 * math.sqrt(size))
    if degree is None:
        degree = min(wanted, _MAX_DEGREE)
    if check.count("degree", degree, 8, _MAX_DEGREE) < wanted - 8:
        message = (
            f"kL is {size:.0f}, which calls for degree {wanted}; degree {degree} leaves "
            "the layers poorly resolved"
        )
        warn(message)
    return int(degree)


def _interior(
    shell: ThinHypar, basis: SaddleBasis, points: Array, weights: Array
) -> tuple[Array, Array]:
    """The stiffness and the load, from a quarter of the plan."""
    net = _Net(shell, np.repeat(points, points.size), np.tile(points, points.size))
    areas = 4 * np.outer(weights, weights).ravel() * net.root
    sheet = _sheet_stiffness(shell) * areas
    blocks = sheet_rows(net.stretching(unit_motion), shell.poisson, sheet)
    blocks += sheet_rows(net.bending(unit_motion), shell.poisson, sheet * shell.thickness**2 / 12)
    load = basis.work(points, -shell.weight * areas.reshape(points.size, -1))
    return basis.even_stiffness(blocks, points), load


def _sheet_stiffness(shell: ThinHypar) -> float:
    return shell.youngs_modulus * shell.thickness / (1 - shell.poisson**2)


def _generator_force(
    shell: ThinHypar, basis: SaddleBasis, amplitudes: Array, x: Array, y: Array
) -> Array:
    net, poisson = _Net(shell, x, y), shell.poisson
    across, along, shear = net.stretching(basis.field(amplitudes, x, y))
    force = (
        (along + poisson * across) / net.length**2
        + (across + poisson * along) * (net.skew * net.length / net.root) ** 2
        - (1 - poisson) * shear * 2 * net.skew / net.root
    )
    return np.asarray(_sheet_stiffness(shell) * force)


class _Net:
    """The oblique net of generators, with strains in axes across and along the y generator."""

    def __init__(self, shell: ThinHypar, x: Array, y: Array) -> None:
        self.twist, self.slope_x, self.slope_y = shell.twist, shell.twist * y, shell.twist * x
        self.length = np.hypot(1, self.slope_y)
        self.root = np.hypot(self.length, self.slope_x)
        self.skew = self.slope_x * self.slope_y / self.length**2

    def stretching(self, motion: Motion) -> list[Array]:
        w_x, w_y = motion("w_x"), motion("w_y")
        return self._orthonormal(
            motion("u_x") + self.slope_x * w_x,
            motion("v_y") + self.slope_y * w_y,
            (motion("u_y") + motion("v_x") + self.slope_x * w_y + self.slope_y * w_x) / 2,
        )

    def bending(self, motion: Motion) -> list[Array]:
        def normal(derivative: str) -> Array:
            u, v, w = (motion(f"{name}_{derivative}") for name in "uvw")
            return np.asarray((w - self.slope_x * u - self.slope_y * v) / self.root)

        turning = self.slope_x * normal("x") + self.slope_y * normal("y")
        twisting = normal("xy") - self.twist * turning / self.root**2
        return self._orthonormal(normal("xx"), normal("yy"), twisting)

    def _orthonormal(self, xx: Array, yy: Array, xy: Array) -> list[Array]:
        across = (xx - 2 * self.skew * xy + self.skew**2 * yy) * (self.length / self.root) ** 2
        return [across, yy / self.length**2, (xy - self.skew * yy) / self.root]
