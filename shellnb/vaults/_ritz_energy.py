"""The complementary energy of the shear-increment method, its side conditions and its minimum."""

from functools import lru_cache

import numpy as np
from scipy.linalg import lapack

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import grid, polynomials
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas
from shellnb.vaults._statics import SpanShape, Statics

_LINEAR_PRODUCTS = np.array([[2.0, 1.0], [1.0, 2.0]]) / 6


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
    energy = bending * length * _products(moment, weights)
    energy += stretching * length / vault.thickness * _products(force, weights)
    if vault.skylight:
        opening = vault.radius * vault.top_angle
        energy += bending * opening * _products(statics.strut_moment, rule.weights)
    for area, stringer in zip(stringer_areas(vault), (statics.upper, statics.lower), strict=True):
        if area:
            energy += stringer[:, None] * (stretching / area * stringer)
    if beam := edge_beam(vault):
        ends = statics.beam_force
        energy += stretching * beam.depth / beam.width * ends.T.dot(_LINEAR_PRODUCTS).dot(ends)
    return energy


def _products(field: Array, weights: Array) -> Array:
    """The integral of the product of each two columns."""
    return np.asarray((field.T * weights).dot(field))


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
        force, thickness = statics.force, vault.thickness
        if match or not upper:
            conditions["top"] = statics.upper - upper / thickness * force[0]
        beam = edge_beam(vault)
        if beam and match:
            conditions["edge"] = statics.beam_force[0] - beam.width / thickness * force[-1]
        elif not beam and (match or not lower):
            conditions["edge"] = statics.lower - lower / thickness * force[-1]
    if vault.ridge_hinge:
        conditions["hinge"] = statics.strut_moment[0]
    return conditions


def least_energy(energy: Array, conditions: list[Array], load: float) -> Array | None:
    """The parameters, followed by `load`, that solve Lagrange's equations; None unless unique.

    Each condition is a row of coefficients, and last its constant term.
    """
    size, count = len(energy) - 1, len(conditions)
    vector = np.empty(size + 1)
    vector[-1] = load
    if count > size or size == 0:
        return None if count else vector

    # The parameters differ in units, so the diagonal and each condition's largest term become 1.
    scale = energy.diagonal()[:-1] ** -0.5
    equations = np.array(conditions).reshape(count, size + 1)
    rows = equations[:, :-1] * scale
    norms = np.maximum.reduce(abs(rows), axis=1)
    if 0 in norms.tolist():
        return None
    rows /= norms[:, None]
    matrix = np.zeros((size + count, size + count))
    matrix[:size, :size] = energy[:-1, :-1] * scale[:, None].dot(scale[None])
    matrix[size:, :size], matrix[:size, size:] = rows, rows.T
    constants = np.concatenate([load * scale * energy[-1, :-1], equations[:, -1] / norms])
    factors, _, solution, singular = lapack.dgesv(matrix, -constants)
    if singular or not lapack.dgecon(factors, size)[0] > 1e-14:
        return None
    vector[:-1] = scale * solution[:size]
    return vector
