"""One curved or flat finite strip of any polynomial degree, in Sanders' shell theory.

Along the span the displacements are U cos αx (axial), V sin αx (down the arc) and W sin αx
(outward). Across the strip U and V are continuous polynomials, and W has a continuous slope too.
"""

import math
from dataclasses import dataclass

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.strip_shapes import NODE_FREEDOMS

AXIAL, HOOP, SHEAR, AXIAL_BENDING, HOOP_BENDING, TWIST = range(6)
"""The order of the strains, and of the forces that work on them."""
ALONG, HORIZONTAL, DOWN, ROTATION = range(NODE_FREEDOMS)
"""The freedoms at each end; the horizontal one is outward."""


@dataclass(frozen=True)
class Strip:
    """A strip's freedoms are those of its first end, its inner U, V and W, and its last end."""

    length: float
    slope: float
    """Angle of the tangent below the horizontal where the strip begins."""
    curvature: float
    degree: int
    elasticity: Array
    """Turns the six strains into the six forces."""

    @property
    def freedoms(self) -> int:
        return 3 * self.degree + 3

    def shapes(self, table: Array) -> Array:
        """Turn :func:`shape_table` into U, U′, V, V′, W, W′, W″ for each freedom, by arc length."""
        length, turn = self.length, self.curvature * self.length
        by_length = np.array([1, 1 / length, 1, 1 / length, 1, 1 / length, 1 / length**2])
        shapes: Array = table * by_length[:, None, None]
        rows = shapes.reshape(-1, self.freedoms)
        for end, slope in (
            (rows[:, :NODE_FREEDOMS], self.slope),
            (rows[:, -NODE_FREEDOMS:], self.slope + turn),
        ):
            cosine, sine = math.cos(slope), math.sin(slope)
            # The last row is dW/dt, from: rotation = V/R − dW/ds.
            local: list[list[float]] = [
                [1, 0, 0, 0],
                [0, cosine, sine, 0],
                [0, sine, -cosine, 0],
                [0, turn * cosine, turn * sine, -length],
            ]
            end[:] = end @ np.array(local)
        return rows.reshape(shapes.shape)

    def strains(self, shapes: Array) -> Array:
        """The six strains as polynomials in α: axes are power, strain, point and freedom."""
        u, du, v, dv, w, dw, ddw = shapes
        curvature = self.curvature
        strains = np.zeros((3, 6, *u.shape))
        strains[1, AXIAL] = -u
        strains[0, HOOP] = dv + curvature * w
        strains[0, SHEAR], strains[1, SHEAR] = du, v
        strains[2, AXIAL_BENDING] = w
        strains[0, HOOP_BENDING] = curvature * dv - ddw
        strains[0, TWIST], strains[1, TWIST] = -curvature / 2 * du, 1.5 * curvature * v - 2 * dw
        return strains

    def stiffness(self, shapes: Array, weights: Array) -> Array:
        """The five matrices that multiply α⁰ to α⁴, from shapes at the Gauss points."""
        strains = self.strains(shapes)
        size = strains.shape[-1]
        forces = self.elasticity @ (strains * (self.length * weights)[:, None]).reshape(3, 6, -1)
        b, s = strains.reshape(3, -1, size), forces.reshape(3, -1, size)
        k01, k02, k12 = b[0].T @ s[1], b[0].T @ s[2], b[1].T @ s[2]
        middle = b[1].T @ s[1] + k02 + k02.T
        return np.array([b[0].T @ s[0], k01 + k01.T, middle, k12 + k12.T, b[2].T @ s[2]])

    def downward(self, shapes: Array, points: Array) -> Array:
        """Downward displacement at the points for each freedom."""
        slope = (self.slope + self.curvature * self.length * points)[:, None]
        return np.asarray(shapes[2] * np.sin(slope) - shapes[4] * np.cos(slope))
