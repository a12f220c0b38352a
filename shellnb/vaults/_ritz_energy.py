"""The complementary energy of the shear-increment method, its side conditions and its minimum."""

import math
from functools import lru_cache
from operator import mul

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import lapack

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import grid, polynomials
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas
from shellnb.vaults._statics import SpanShape, Statics

# Takes a straight line from its ends to the two points that integrate its square exactly.
_AT_GAUSS_POINTS = (1 + np.array([[1, -1], [-1, 1]]) / 3**0.5) / 2


def energy_matrix(vault: Vault, statics: Statics, shape: SpanShape, segments: int | None) -> Array:
    """The matrix A for which the whole vault stores the energy ½ aᵀ A a."""
    rule, force, moment = statics.grid, statics.force, statics.moment
    weights = rule.weights
    if segments:
        sample, weights = _simpsons_rule(segments, rule.points.size)
        force, moment = sample.dot(force), sample.dot(moment)

    both_halves = 2 * vault.span / vault.youngs_modulus
    bending = both_halves * shape.mean_square_load * 12 / vault.thickness**3
    stretching, length = both_halves * shape.mean_square_force, vault.arc_length
    # Each part is a sum of squares: the forces at some points, and what each square costs.
    forces = [moment, force]
    costs: list[ArrayLike] = [
        bending * length * weights,
        stretching * length / vault.thickness * weights,
    ]
    if vault.skylight:
        forces.append(statics.strut_moment)
        costs.append(bending * vault.radius * vault.top_angle * rule.weights)
    upper, lower = stringer_areas(vault)
    if upper:
        forces.append(statics.upper[None])
        costs.append([stretching / upper])
    if lower:
        forces.append(statics.lower[None])
        costs.append([stretching / lower])
    if beam := edge_beam(vault):
        forces.append(_AT_GAUSS_POINTS.dot(statics.beam_force))
        costs.append([stretching * beam.depth / beam.width / 2] * 2)
    stacked = np.concatenate(forces)
    return np.asarray((stacked.T * np.concatenate(costs)).dot(stacked))


@lru_cache(maxsize=8)
def _simpsons_rule(segments: int, grid_size: int) -> tuple[Array, Array]:
    """The matrix that carries a field from the grid to the stations, and their weights."""
    from scipy.integrate import simpson  # slow to import, and seldom needed

    stations = np.linspace(0, 1, segments + 1)
    sample = polynomials(stations, grid_size) @ grid(grid_size).to_series
    return sample, simpson(np.eye(stations.size), x=stations)


def side_conditions(vault: Vault, statics: Statics, basis: str | None) -> dict[str, Array]:
    """Rows that must vanish. With no basis, beam theory already meets those at the junctions."""
    conditions = {}
    if basis is not None or vault.on_walls:
        conditions["equilibrium"] = statics.imbalance
    if basis in ("sines", "polynomials"):
        # Equal stress at a junction is not needed for equilibrium. Laul imposes it to save terms;
        # the polynomials reach it by themselves. At a bare edge it says that the shear vanishes.
        match = basis == "sines"
        upper, lower = stringer_areas(vault)
        force, thickness, beam = statics.force, vault.thickness, edge_beam(vault)
        if not upper:
            conditions["top"] = statics.upper
        elif match:
            conditions["top"] = statics.upper - upper / thickness * force[0]
        if vault.edge is None:
            conditions["edge"] = statics.lower
        elif match:
            member, size = (statics.beam_force[0], beam.width) if beam else (statics.lower, lower)
            conditions["edge"] = member - size / thickness * force[-1]
    if vault.ridge_hinge:
        conditions["hinge"] = statics.strut_moment[0]
    return conditions


def least_energy(energy: Array, conditions: list[Array], load: float) -> Array | None:
    """The parameters, followed by `load`, that solve Lagrange's equations; None unless unique.

    Each condition is a row of coefficients, and last its constant term.
    """
    size, count = len(energy) - 1, len(conditions)
    if count > size or size == 0:
        return None if count else np.array([load])
    # The unknowns are the multipliers and then the parameters. The last row holds the constants.
    matrix = np.zeros((count + size + 1, count + size + 1))
    matrix[count:, count:] = energy
    if not load:
        matrix[-1] = 0
    for index, row in enumerate(conditions):
        matrix[index, count:] = matrix[count:, index] = row

    # The parameters differ in units, so the diagonal and each condition's largest term become 1.
    units = [each**-0.5 if each else math.nan for each in energy.diagonal().tolist()[:-1]]
    largest = [max(map(abs, map(mul, units, row.tolist()))) for row in conditions]
    if 0 in largest:
        return None
    scale = np.array([1 / each for each in largest] + units + [-1.0])
    matrix *= scale[:, None].dot(scale[None])
    factors, _, solution, singular = lapack.dgesv(matrix[:-1, :-1], matrix[-1, :-1])
    if singular or not lapack.dgecon(factors, size)[0] > 1e-14:
        return None
    return np.array([*map(mul, units, solution[count:].tolist()), load])
