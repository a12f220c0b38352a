"""The complementary energy and side conditions of the shear-increment method."""

import numpy as np
from scipy.integrate import simpson

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas
from shellnb.vaults._statics import SpanShape, Statics

_LINEAR_PRODUCTS = np.array([[2.0, 1.0], [1.0, 2.0]]) / 6


def energy_matrix(vault: Vault, statics: Statics, shape: SpanShape, segments: int | None) -> Array:
    """The matrix A for which the whole vault stores the energy ½ aᵀ A a."""
    rule, force, moment = statics.grid, statics.force, statics.moment
    weights = rule.weights
    if segments:
        stations = np.linspace(0, 1, segments + 1)
        sample = polynomials(stations, rule.points.size) @ rule.to_series
        force, moment = sample @ force, sample @ moment
        weights = simpson(np.eye(stations.size), x=stations)

    weights = vault.arc_length * weights
    bending = (moment.T * weights) @ moment
    if vault.skylight:
        struts = statics.strut_moment
        bending += (struts.T * (vault.radius * vault.top_angle * rule.weights)) @ struts
    stretching = (force.T * (weights / vault.thickness)) @ force
    for area, stringer in zip(stringer_areas(vault), (statics.upper, statics.lower), strict=True):
        if area:
            stretching += np.outer(stringer, stringer / area)
    if beam := edge_beam(vault):
        ends = statics.beam_force
        stretching += beam.depth / beam.width * ends.T @ _LINEAR_PRODUCTS @ ends

    both_halves = 2 * vault.span / vault.youngs_modulus
    bending *= both_halves * shape.mean_square_load * 12 / vault.thickness**3
    return np.asarray(bending + both_halves * shape.mean_square_force * stretching)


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
        stress = statics.force / vault.thickness
        if match or not upper:
            conditions["top"] = statics.upper - upper * stress[0]
        beam = edge_beam(vault)
        if beam and match:
            conditions["edge"] = statics.beam_force[0] - beam.width * stress[-1]
        elif not beam and (match or not lower):
            conditions["edge"] = statics.lower - lower * stress[-1]
    if vault.ridge_hinge:
        conditions["hinge"] = statics.strut_moment[0]
    return conditions
