"""The harmonics of one load case on one wing of the vault, and their sum at a point."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.strip_shapes import shape_series
from shellnb.vaults._across import polynomials_at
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
_POWERS = np.arange(3.0)[:, None, None]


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
        strip = self.strips[member]
        across = polynomials_at(fraction, strip.degree + 1)
        if field in _FORCES:
            return np.asarray(np.vecdot(across, self.force_series(member, field, x)))
        shapes = shape_series(strip.degree)
        summed = span_factors(field, self.waves, x) @ self.displacements[member]
        inward = -np.vecdot(across, summed @ shapes[W].T)
        if field == "inward":
            return np.asarray(inward)
        slope, sliding = strip.slope_at(fraction), np.vecdot(across, summed @ shapes[V].T)
        return np.asarray(inward * np.cos(slope) + sliding * np.sin(slope))

    def force_series(self, member: str, field: str, x: Array) -> Array:
        """A force at x is a polynomial across the strip. These are its Chebyshev coefficients."""
        strip, (row, sign) = self.strips[member], _FORCES[field]
        shapes = shape_series(strip.degree)
        # The force of each freedom is a quadratic in α, so the harmonics are summed three times.
        forces = sign * strip.elasticity[row] @ strip.strains() @ shapes.reshape(len(shapes), -1)
        factors = span_factors(field, self.waves, x).reshape(-1, self.waves.size)
        summed = factors * self.waves**_POWERS @ self.displacements[member]
        series = (summed @ forces.reshape(3, *shapes.shape[1:]).mT).sum(axis=0)
        return np.asarray(series.reshape(*x.shape, strip.degree + 1))
