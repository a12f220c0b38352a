"""One curved or flat finite strip of any polynomial degree, in Sanders' shell theory.

Along the span the displacements are U cos αx (axial), V sin αx (down the arc) and W sin αx
(outward). Across the strip U and V are continuous polynomials, and W has a continuous slope too.
The seven "shapes" are U, U′, V, V′, W, W′ and W″.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shellnb._numerics.arrays import Array, Indices
from shellnb._numerics.elasticity import plane_stress
from shellnb._numerics.strip_shapes import NODE_FREEDOMS, gauss_rule

AXIAL, HOOP, SHEAR, AXIAL_BENDING, HOOP_BENDING, TWIST = range(6)
"""The order of the strains, and of the forces that work on them."""
ALONG, HORIZONTAL, DOWN, ROTATION = range(NODE_FREEDOMS)
"""The freedoms at each end; the horizontal one is outward."""
ENDS = np.r_[:NODE_FREEDOMS, -NODE_FREEDOMS:0]
"""Where the freedoms of both ends lie among a strip's."""
V, W = 2, 4
"""Where these two lie among the shapes."""


def sanders_strains(shapes: Array, curvature: float) -> Array:
    """The six strains as polynomials in α. The first two axes are power and strain."""
    u, du, v, dv, w, dw, ddw = shapes
    strains = np.zeros((3, 6, *u.shape))
    strains[1, AXIAL] = -u
    strains[0, HOOP] = dv + curvature * w
    strains[0, SHEAR], strains[1, SHEAR] = du, v
    strains[2, AXIAL_BENDING] = w
    strains[0, HOOP_BENDING] = curvature * dv - ddw
    strains[0, TWIST], strains[1, TWIST] = -curvature / 2 * du, 1.5 * curvature * v - 2 * dw
    return strains


# The strains of each shape alone, which are linear in the curvature.
_FLAT = sanders_strains(np.eye(7), 0.0)
_PER_CURVATURE = sanders_strains(np.eye(7), 1.0) - _FLAT
_DERIVATIVES = np.array([0.0, 1, 0, 1, 0, 1, 2])
# Gathers the nine products of α⁰, α¹ and α² into the powers 0 to 4.
_BY_POWER = np.equal.outer(range(5), np.add.outer(range(3), range(3)).ravel()).astype(float)


def _energy(strains: Array, elasticity: Array) -> Array:
    """Strain times force, by power of α and pair of shapes."""
    products = strains.mT[:, None] @ (elasticity @ strains)
    return np.asarray(_BY_POWER.dot(products.reshape(9, -1)))


# The pairs of shapes whose product occurs in the energy of any wall.
_ANY_WALL = np.kron(np.eye(2), plane_stress(0.25))
_PAIRS = np.flatnonzero(_energy(abs(_FLAT + _PER_CURVATURE), _ANY_WALL).sum(axis=0))


class Strip(NamedTuple):
    """A strip's freedoms are those of its first end, its inner U, V and W, and its last end."""

    length: float
    slope: float
    """Angle of the tangent below the horizontal where the strip begins."""
    curvature: float
    degree: int
    elasticity: Array
    """Turns the six strains into the six forces."""

    def slope_at(self, fraction: Array) -> Array:
        return self.slope + self.curvature * self.length * fraction

    def strains(self) -> Array:
        """The strains of each shape of a unit strip, stretched to this: power, strain and shape."""
        return np.asarray((_FLAT + self.curvature * _PER_CURVATURE) / self.length**_DERIVATIVES)

    def turning(self) -> Array:
        """Turns the freedoms of both ends into the U, V, W and W′ that the shapes multiply."""
        turn, matrix = self.curvature * self.length, np.zeros((ENDS.size, ENDS.size))
        for end, slope in ((0, self.slope), (NODE_FREEDOMS, self.slope + turn)):
            cosine, sine = math.cos(slope), math.sin(slope)
            # The last row is dW/dt, from: rotation = V/R − dW/ds.
            matrix[end : end + NODE_FREEDOMS, end : end + NODE_FREEDOMS] = [
                [1.0, 0.0, 0.0, 0.0],
                [0.0, cosine, sine, 0.0],
                [0.0, sine, -cosine, 0.0],
                [0.0, turn * cosine, turn * sine, -self.length],
            ]
        return matrix

    def stiffness(self, turning: Array) -> Array:
        """The entries that :func:`sparse_stiffness` lists, in a row for each of α⁰ to α⁴."""
        table = sparse_stiffness(self.degree)
        energy = _energy(self.strains(), self.length * self.elasticity)
        entries: Array = energy.take(_PAIRS, axis=1).dot(table.integrals)
        of_ends = table.rows_of_ends(entries)
        of_ends[:] = turning.T @ of_ends
        of_ends[..., : ENDS.size] = of_ends[..., : ENDS.size] @ turning
        return entries


class SparseStiffness(NamedTuple):
    """The entries of a strip's stiffness that can differ from zero.

    The inner shapes come from Legendre polynomials, so each is orthogonal to all but a few. The
    rows of the two ends are listed first, and then one triangle of the inner freedoms.
    """

    rows: Indices
    columns: Indices
    integrals: Array
    """For each pair of shapes and each entry, the integral of their product over a unit strip."""
    near_ends: Indices
    """The columns in the rows of the ends, beginning with the ends themselves."""

    def rows_of_ends(self, entries: Array) -> Array:
        """A view of those entries by power, row and column."""
        return entries[:, : ENDS.size * self.near_ends.size].reshape(5, ENDS.size, -1)


@lru_cache(maxsize=64)
def sparse_stiffness(degree: int) -> SparseStiffness:
    _, weights, shapes = gauss_rule(degree)
    first, second = shapes[np.array(np.divmod(_PAIRS, len(shapes)))]
    products = first.mT * weights @ second
    squares = (weights @ first**2)[:, :, None] * (weights @ second**2)[:, None]
    products[products**2 < 1e-16 * squares] = 0  # orthogonal but for rounding

    coupled = np.asarray(products.any(axis=0))
    freedoms = np.arange(len(coupled))
    ends, inner = freedoms[ENDS], freedoms[NODE_FREEDOMS:-NODE_FREEDOMS]
    near_ends = np.append(ends, inner[coupled[ends][:, inner].any(axis=0)])
    rows, columns = inner[np.array(np.nonzero(np.tril(coupled[inner][:, inner])))]
    rows = np.append(np.repeat(ends, near_ends.size), rows)
    columns = np.append(np.tile(near_ends, ends.size), columns)
    return SparseStiffness(rows, columns, products[:, rows, columns].copy(), near_ends)
