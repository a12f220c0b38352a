"""The harmonics of one load case on one wing of the vault, and their sum at a point."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials
from shellnb._numerics.strip_shapes import shape_series
from shellnb.vaults._span_series import span_factors
from shellnb.vaults._strip_element import (
    AXIAL,
    AXIAL_BENDING,
    HOOP,
    HOOP_BENDING,
    SHEAR,
    Strip,
    V,
    W,
)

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
    """By strip: one row a harmonic, one column a shape of the strip."""
    reactions: Array
    """Of the wall, without the loads that bear directly on it."""
    sags: Array
    """The midspan deflection at a few points across the shell."""

    def field(self, member: str, field: str, fraction: Array, x: Array) -> Array:
        """A polynomial across the strip, whose coefficients are sums along the span."""
        strip, solution = self.strips[member], self.displacements[member]
        shapes, across = shape_series(strip.degree), polynomials(fraction, strip.degree + 1)
        along = span_factors(field, self.waves, x)
        if field in ("down", "inward"):
            summed = along @ solution
            inward = -np.vecdot(across, summed @ shapes[W].T)
            if field == "inward":
                return np.asarray(inward)
            slope, sliding = strip.slope_at(fraction), np.vecdot(across, summed @ shapes[V].T)
            return np.asarray(inward * np.cos(slope) + sliding * np.sin(slope))
        row, sign = _FORCES[field]
        by_power = sign * strip.elasticity[row] @ strip.strains() @ shapes.reshape(len(shapes), -1)
        coefficients = 0.0
        for forces in by_power.reshape(3, *shapes.shape[1:]):
            coefficients = coefficients + along @ solution @ forces.T
            along = along * self.waves  # for the next power of α
        return np.asarray(np.vecdot(across, coefficients))
