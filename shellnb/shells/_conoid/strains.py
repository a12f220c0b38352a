"""Strains of a conoid and of its beams, for displacements that are Legendre polynomials.

Every function gives a matrix with one row for each point and one column for each coefficient.
"""

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import derivative_series, legendre_values
from shellnb.shells._conoid.problem import Conoid

UP = np.array([0.0, 0.0, 1.0])
_FIRST, _SECOND = ((1, 0), (0, 1)), ((2, 0), (1, 1), (0, 2))


class SurfacePoints:
    """The geometry at points (x, y) of the half y ≥ 0, and the Cartesian displacement there.

    Attributes:
        across: Unit tangent of the parabola, towards the support.
        along: Unit tangent at right angles to it, towards the high arch.
        normal: Upward unit normal.
        stretch: Area of the surface per unit of plan.

    Given the `solved` coefficients, each matrix has just one column: their sum.
    """

    def __init__(
        self, roof: Conoid, terms: int, x: Array, y: Array, solved: Array | None = None
    ) -> None:
        self._solved = None if solved is None else solved.reshape(3, terms, terms)
        half, tilt = roof.span / 2, (roof.high_rise - roof.low_rise) / roof.length
        rise, zero = roof.low_rise + tilt * x, np.zeros_like(x)
        self._gradient = np.array([tilt * (1 - (y / half) ** 2), -2 * rise * y / half**2])
        self._hessian = np.array([zero, -2 * tilt * y, -2 * rise]) / half**2
        self.stretch = np.sqrt(1 + (self._gradient**2).sum(axis=0))
        self.normal = np.array([*-self._gradient, zero + 1]).T / self.stretch[:, None]
        across = np.array([zero, zero + 1, self._gradient[1]]).T
        self.across = across / np.linalg.norm(across, axis=1, keepdims=True)
        self.along = np.cross(self.across, self.normal)
        self._in_x, self._in_y = trial_factors(roof, terms, x, y)

    def component(self, direction: Array, order: tuple[int, int] = (0, 0)) -> Array:
        """A derivative of the displacement, of the given order in x and y, along `direction`."""
        in_x, parts = self._in_x[order[0]], self._in_y[order[1]] * direction[..., None]
        if self._solved is not None:
            return np.asarray(np.einsum("cpj,pcj->p", in_x @ self._solved, parts)[:, None])
        return np.reshape(parts[:, :, None, :] * in_x[:, None, :, None], (len(in_x), -1))

    def rate(self, direction: Array, tangent: Array) -> Array:
        """The change of the displacement along `direction`, per unit length of a unit tangent."""
        by_x, by_y = (self.component(direction, order) for order in _FIRST)
        return np.asarray(tangent[..., :1] * by_x + tangent[..., 1:2] * by_y)

    def membrane_strains(self) -> Array:
        """Along, across, and the engineering shear strain."""
        a, b = self.along, self.across
        return np.array([self.rate(a, a), self.rate(b, b), self.rate(a, b) + self.rate(b, a)])

    def curvatures(self) -> Array:
        """The changes of the surface's second fundamental form, ordered like the strains."""
        tilting = self.rate(self.normal, self._gradient.T) / self.stretch[:, None] ** 2
        xx, xy, yy = (
            self.component(self.normal, order) - bend[:, None] * tilting
            for order, bend in zip(_SECOND, self._hessian, strict=True)
        )

        def between(a: Array, b: Array) -> Array:
            (ax, ay), (bx, by) = a.T[:2, :, None], b.T[:2, :, None]
            return np.asarray(ax * bx * xx + (ax * by + ay * bx) * xy + ay * by * yy)

        a, b = self.along, self.across
        return np.array([between(a, a), between(b, b), 2 * between(a, b)])

    def beam_strains(self, tangent: Array, sideways: Array, derivative: Array) -> Array:
        """Extension, twist, and upright and sideways curvature of a beam through the points.

        The beam's section stays normal to its axis and turns about it with the shell.
        `derivative` differentiates values at the points with respect to the beam's length.
        """
        twist = self.rate(self.normal, np.cross(self.normal, tangent))
        rotation = [
            self.rate(np.cross(axis, tangent), tangent) + (tangent @ axis)[:, None] * twist
            for axis in np.eye(3)
        ]
        axes = np.broadcast_arrays(tangent, sideways, np.cross(tangent, sideways))
        bends = np.einsum("apc,cpk->apk", axes, derivative @ np.array(rotation))
        return np.array([self.rate(tangent, tangent), *bends])


class UnitDerivatives(SurfacePoints):
    """Its matrices have a column for each component and each order, up to 2, in x and in y."""

    def __init__(self, roof: Conoid, x: Array, y: Array) -> None:
        super().__init__(roof, 1, x, y)

    def component(self, direction: Array, order: tuple[int, int] = (0, 0)) -> Array:
        columns = np.zeros((len(self.stretch), 3, 3, 3))
        columns[:, :, order[0], order[1]] = direction
        return columns.reshape(len(columns), -1)


def trial_factors(roof: Conoid, terms: int, x: Array, y: Array) -> tuple[Array, Array]:
    """By order of derivative, point and degree; in y there is an axis for the component too."""
    half = roof.span / 2
    in_x = _legendre(2 * x / roof.length - 1, terms, 2 / roof.length)
    in_y = _legendre(y / half, 2 * terms, 1 / half)
    # By symmetry the y component is odd in y, and the other two are even.
    return in_x, np.stack([in_y[..., ::2], in_y[..., 1::2], in_y[..., ::2]], axis=2)


def _legendre(points: Array, size: int, scale: float) -> Array:
    """The first `size` polynomials, and their first and second derivatives."""
    values = legendre_values(points, size)
    return np.array([values @ derivative_series(size, order) * scale**order for order in range(3)])
