"""The harmonics of one load case on one wing of the vault, and their sum at a point."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials
from shellnb._numerics.strip_shapes import shape_series
from shellnb.vaults._span_series import span_factors
from shellnb.vaults._strip_element import AXIAL, AXIAL_BENDING, HOOP, HOOP_BENDING, SHEAR, Strip

LoadCase: TypeAlias = Literal["even", "skew", "anchors"]
"""The symmetric loads, the antisymmetric half of a one-sided load, and the prestress."""

# Sanders' moments are positive with the outer face in tension, and ours with the inner.
_FORCES = {
    "T": (AXIAL, 1),
    "hoop": (HOOP, 1),
    "S": (SHEAR, 1),
    "zeta": (SHEAR, 1),
    "Mx": (AXIAL_BENDING, -1),
    "M": (HOOP_BENDING, -1),
}


@dataclass(frozen=True)
class StripSeries:
    case: LoadCase
    strips: dict[str, Strip]
    waves: Array
    displacements: dict[str, Array]
    """By strip: one row a harmonic, one column a freedom."""
    reactions: Array
    """Of the wall, without the loads that bear directly on it."""
    sags: Array
    """The midspan deflection at a few points across the shell."""

    def field(self, member: str, field: str, fraction: Array, x: Array) -> Array:
        strip, solution = self.strips[member], self.displacements[member].T
        # Each field is a polynomial across the strip, so its coefficients are found first.
        shapes = strip.shapes(shape_series(strip.degree))
        across = polynomials(fraction, strip.degree + 1)
        if field in ("down", "inward"):
            amplitudes = -across @ (shapes[4] @ solution)
            if field == "down":
                slope = (strip.slope + strip.curvature * strip.length * fraction)[..., None]
                sliding = across @ (shapes[2] @ solution)
                amplitudes = amplitudes * np.cos(slope) + sliding * np.sin(slope)
        else:
            row, sign = _FORCES[field]
            by_power = np.tensordot(sign * strip.elasticity[row], strip.strains(shapes), (0, 1))
            constant, linear, square = by_power @ solution
            amplitudes = across @ (constant + self.waves * (linear + self.waves * square))
        return np.asarray(
            np.einsum("...m,...m->...", amplitudes, span_factors(field, self.waves, x))
        )
