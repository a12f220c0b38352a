"""The elastic solution of a square hypar: a shallow shell, eccentric edge beams and a tie.

The work is done in axes along the edges, in which the surface is z = cxy. The names "x" and "y"
in a `Motion` refer to those axes; the public methods take the roof's diagonal axes.
"""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import torsion_constant
from shellnb.shells._saddle_basis import Motion, SaddleBasis, least_energy, sheet_rows
from shellnb.shells._square_hypar.problem import (
    ROOT_2,
    SquareHypar,
    edge_coordinates,
    require_shallow,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class ElasticHypar:
    """The result of :func:`shallow_hypar`.

    Points are given in the roof's diagonal axes, in m. Within about a beam's depth of a corner
    the real joint is a solid, and the shell's forces there mean little.

    Attributes:
        roof: The problem.
        tie_force: N.
        low_reaction: Upward at each of A and C, N.
        high_reaction: Upward at each of B and D, N; negative if the corner must be held down.
    """

    roof: SquareHypar
    tie_force: float
    low_reaction: float
    high_reaction: float
    _basis: SaddleBasis = field(repr=False)
    _amplitudes: Array = field(repr=False)

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Downward, m."""
        return -self._basis.field(self._amplitudes, *edge_coordinates(self.roof, x, y))("w")

    def membrane_forces(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Along x, along y, and the shear, stacked on a new first axis, N/m."""
        points = edge_coordinates(self.roof, x, y)
        strains = _stretching(self.roof, self._basis.field(self._amplitudes, *points), *points)
        return _sheet_stiffness(self.roof) * self._on_diagonals(strains)

    def slab_moments(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Sagging along x, sagging along y, and twisting, stacked on a new first axis, N·m/m."""
        motion = self._basis.field(self._amplitudes, *edge_coordinates(self.roof, x, y))
        rigidity = _sheet_stiffness(self.roof) * self.roof.thickness**2 / 12
        return rigidity * self._on_diagonals(_bending(motion))

    def ridge_tension(self, x: ArrayLike) -> Array:
        """The force across the diagonal AC at x (m) from the centre, N/m."""
        return np.asarray(self.membrane_forces(x, 0.0)[1])

    def beam_force(self, distance: ArrayLike) -> Array:
        """Tension in an edge beam at a `distance` in plan (m) from its high end, N."""
        strain = _beam_strains(self.roof, self._on_beam(distance))[0]
        return _beam_stiffnesses(self.roof)[0] * strain

    def beam_moment(self, distance: ArrayLike) -> Array:
        """The sagging moment about the beam's own axis, at a `distance` as above, N·m."""
        curvature = _beam_strains(self.roof, self._on_beam(distance))[1]
        return _beam_stiffnesses(self.roof)[1] * curvature

    def _on_beam(self, distance: ArrayLike) -> Motion:
        half = self.roof.side / 2
        along = half - check.coordinates("distance", distance, 0, self.roof.side, "m")
        return self._basis.field(self._amplitudes, np.asarray(along), np.full_like(along, half))

    def _on_diagonals(self, strains: list[Array]) -> Array:
        """Hooke's law for a sheet of unit stiffness, turned through 45°."""
        first, second, shear = strains
        mean, rest = (1 + self.roof.poisson) * (first + second) / 2, 1 - self.roof.poisson
        return np.array([mean - rest * shear, mean + rest * shear, rest * (first - second) / 2])


def shallow_hypar(roof: SquareHypar, *, supports: int = 4, degree: int = 24) -> ElasticHypar:
    r"""Solve the uncracked roof by linear shallow-shell theory, with a polynomial Ritz method.

    With Cartesian displacements and the surface z, the shell has Marguerre's strains

    .. math:: \varepsilon_{\alpha\beta} = \tfrac12(u_{\alpha,\beta} + u_{\beta,\alpha}
        + z_{,\alpha}w_{,\beta} + z_{,\beta}w_{,\alpha}), \qquad
        \kappa_{\alpha\beta} = w_{,\alpha\beta}.

    Each beam stretches, twists and bends both ways, without shear strain, and its sections turn
    with the shell's edge. The supports slide. The theory holds for small deflections and a rise
    up to 0.3 of the side; it says nothing of cracking, creep or buckling.

    Args:
        roof: The problem.
        supports: 4 for all corners, or 2 for the low ones alone. On two the roof is merely
            balanced, and only a symmetric load, as here, leaves it standing.
        degree: Of the polynomials along each edge, from 4 to 48. Raise it to check a result.

    Warns:
        ValidityWarning: If the roof is steep, or deflects by more than a tenth of its rise.

    Examples:
        >>> from shellnb.shells import SquareHypar
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=4e3)
        >>> round(shallow_hypar(roof, supports=2).low_reaction)
        200000
    """
    require_shallow(roof)
    if isinstance(supports, bool) or supports not in (2, 4):
        raise ValueError(f"supports must be 2 or 4, got {supports!r}")
    half = roof.side / 2
    basis = SaddleBasis(half, check.count("degree", degree, 4, 48), even=False)
    shell, shell_load = _shell(roof, basis)
    beams, beam_load = _beams(roof, basis)

    corners = basis.shapes(np.array([half, half]), np.array([-half, half]))  # low, then high
    drop = roof.beam_depth / 2
    spread = (
        ROOT_2 * (corners("u") - corners("v") + drop * (corners("w_x") - corners("w_y")))[:, :1]
    )
    tie = roof.steel_modulus * roof.tie_area / roof.diagonal
    blocks = [*shell, *beams, math.sqrt(tie) * spread]
    held = corners("w")[:, : int(supports) // 2]
    amplitudes, pairs = least_energy(blocks, shell_load + beam_load, held)
    result = ElasticHypar(
        roof=roof,
        tie_force=tie * float(amplitudes @ spread[:, 0]),
        low_reaction=float(pairs[0]) / 2,
        high_reaction=float(pairs[1]) / 2 if supports == 4 else 0.0,
        _basis=basis,
        _amplitudes=amplitudes,
    )
    _warn_of_large_deflection(result)
    return result


def _shell(roof: SquareHypar, basis: SaddleBasis) -> tuple[list[Array], Array]:
    points, weights = basis.gauss(3)
    i, j = np.triu_indices(points.size)  # one side of a mirror plane
    x, y, areas = points[i], points[j], weights[i] * weights[j] * np.where(i == j, 1, 2)
    motion, stiffness = basis.shapes(x, y), _sheet_stiffness(roof) * areas
    blocks = sheet_rows(_stretching(roof, motion, x, y), roof.poisson, stiffness)
    blocks += sheet_rows(_bending(motion), roof.poisson, stiffness * roof.thickness**2 / 12)
    return blocks, -roof.surface_load * motion("w") @ areas


def _beams(roof: SquareHypar, basis: SaddleBasis) -> tuple[list[Array], Array]:
    points, weights = basis.gauss()
    motion, lengths = basis.shapes(points, np.full_like(points, roof.side / 2)), 4 * weights
    pairs = zip(_beam_stiffnesses(roof), _beam_strains(roof, motion), strict=True)
    blocks = [np.sqrt(stiffness * lengths) * strain for stiffness, strain in pairs]
    return blocks, -roof.edge_load * motion("w") @ lengths


def _sheet_stiffness(roof: SquareHypar) -> float:
    return roof.youngs_modulus * roof.thickness / (1 - roof.poisson**2)


def _stretching(roof: SquareHypar, motion: Motion, x: Array, y: Array) -> list[Array]:
    twist = 2 * roof.rise / roof.side**2
    shear = motion("u_y") + motion("v_x") + twist * (y * motion("w_y") + x * motion("w_x"))
    return [
        motion("u_x") + twist * y * motion("w_x"),
        motion("v_y") + twist * x * motion("w_y"),
        shear / 2,
    ]


def _bending(motion: Motion) -> list[Array]:
    return [motion("w_xx"), motion("w_yy"), motion("w_xy")]


def _beam_strains(roof: SquareHypar, motion: Motion) -> list[Array]:
    """Stretch, vertical and sideways curvature, and twist of the beam under the edge y = a/2."""
    slope, drop = roof.rise / roof.side, roof.beam_depth / 2
    return [
        motion("u_x") + slope * motion("w_x") + drop * motion("w_xx"),
        motion("w_xx"),
        motion("v_xx") + drop * motion("w_xxy"),
        motion("w_xy"),
    ]


def _beam_stiffnesses(roof: SquareHypar) -> list[float]:
    torsion = torsion_constant(roof.beam_width, roof.beam_depth)
    axial = roof.youngs_modulus * roof.beam_area
    return [
        axial,
        axial * roof.beam_depth**2 / 12,
        axial * roof.beam_width**2 / 12,
        roof.youngs_modulus / (2 + 2 * roof.poisson) * torsion,
    ]


def _warn_of_large_deflection(result: ElasticHypar) -> None:
    roof = result.roof
    largest = np.abs(result.deflection(0.0, np.linspace(0, roof.diagonal / 2, 9))).max()
    if largest > roof.rise / 10:
        message = (
            f"the roof deflects by {largest:.3g} m, more than a tenth of its rise, which changes "
            "its shape too much for a linear theory"
        )
        warn(message)
