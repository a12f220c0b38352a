"""Half of a vault's cross-section as a chain of strips: struts, shell and edge beam."""

import math
from collections.abc import Collection

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress, torsion_constant
from shellnb.vaults._problem import Vault, edge_beam
from shellnb.vaults._strip_element import (
    AXIAL,
    AXIAL_BENDING,
    HOOP,
    HOOP_BENDING,
    SHEAR,
    TWIST,
    Strip,
)

NEGLECTABLE = ("shear-strain", "twisting", "beam-torsion")
# Stiff enough to remove a strain to about 0.01%, yet far from the limit of double precision.
_RIGID = 1e4


def vault_strips(
    vault: Vault, degree: int | None, shortest_wave: float, neglect: Collection[str], *, skew: bool
) -> dict[str, Strip]:
    """The strips from the ridge down. `shortest_wave` is the largest α to be solved.

    `skew` is for a load that is antisymmetric about the ridge.
    """
    radius, top = vault.radius, vault.top_angle
    shell = _elasticity(vault, vault.thickness, neglect)
    if "twisting" in neglect:
        _keep_only_hoop_bending(shell)
    # Waves across the arc of the first harmonic, from the eighth-order shell equation.
    waves = (12 * (math.pi / vault.span) ** 4 / (vault.thickness * radius) ** 2) ** (1 / 8)

    def strip(
        length: float, slope: float, curvature: float, elasticity: Array, base: float
    ) -> Strip:
        # A polynomial resolves an edge layer whose width falls as the square of its degree.
        needed = base + math.sqrt(shortest_wave * length) + (waves * length if curvature else 0)
        return Strip(length, slope, curvature, degree or min(round(needed), 60), elasticity)

    strips = {}
    if vault.skylight:
        struts = np.zeros((6, 6))
        stretching = vault.youngs_modulus * vault.thickness
        struts[HOOP, HOOP] = stretching * (_RIGID if "shear-strain" in neglect else 1)
        struts[HOOP_BENDING, HOOP_BENDING] = stretching * vault.thickness**2 / 12
        strips["struts"] = Strip(radius * top, 0.0, 1 / radius, degree or 10, struts)
    strips["shell"] = strip(vault.arc_length, top, 1 / radius, shell, 5)
    if beam := edge_beam(vault):
        # Under a skew load the two halves of a valley's beam sway and twist as one.
        halves = 2 if skew and vault.interior else 1
        width = halves * beam.width
        plate = _elasticity(vault, width, neglect) / halves
        plate[TWIST, TWIST] *= torsion_constant(width, beam.depth) / (beam.depth * width**3 / 3)
        if "beam-torsion" in neglect:
            _keep_only_hoop_bending(plate)
        strips["beam"] = strip(beam.depth, math.pi / 2, 0.0, plate, 4)
    return strips


def _elasticity(vault: Vault, thickness: float, neglect: Collection[str]) -> Array:
    plane = vault.youngs_modulus * thickness * plane_stress(vault.poisson)
    matrix = np.zeros((6, 6))
    matrix[:3, :3], matrix[3:, 3:] = plane, thickness**2 / 12 * plane
    if "shear-strain" in neglect:
        matrix[:3, :3] = 0
        matrix[AXIAL, AXIAL] = vault.youngs_modulus * thickness
        matrix[HOOP, HOOP] = matrix[SHEAR, SHEAR] = _RIGID * matrix[AXIAL, AXIAL]
    return matrix


def _keep_only_hoop_bending(elasticity: Array) -> None:
    elasticity[[AXIAL_BENDING, TWIST], :] = elasticity[:, [AXIAL_BENDING, TWIST]] = 0
