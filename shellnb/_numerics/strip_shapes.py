"""Polynomial shapes of any degree across a strip of shell: U and V continuous, W smooth.

The freedoms are U, V, W and W′ at the first end, then the inner ones, then those of the last end.
"""

from functools import lru_cache

import numpy as np
from numpy.polynomial import chebyshev, legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials
from shellnb._numerics.legendre_tables import gauss

NODE_FREEDOMS = 4
# Legendre coefficients of 1 − 3t² + 2t³, t − 2t² + t³, 3t² − 2t³ and t³ − t², in columns.
_HERMITE = np.array([[30, 5, 30, -5], [-36, -3, 36, -3], [0, -5, 0, 5], [6, 3, -6, 3]]) / 60


def shape_table(degree: int, points: Array) -> Array:
    """U, U′, V, V′, W, W′, W″ on a strip of unit length: axes are field, point and freedom."""
    return polynomials(points, degree + 1) @ shape_series(degree)


@lru_cache(maxsize=64)
def gauss_rule(degree: int) -> tuple[Array, Array, Array]:
    """Points and weights on [0, 1] that integrate the stiffness exactly, and the shapes there."""
    nodes, weights = gauss(degree + 1)
    points = (nodes + 1) / 2
    return points, weights / 2, shape_table(degree, points)


@lru_cache(maxsize=64)
def shape_series(degree: int) -> Array:
    """Chebyshev coefficients of the shapes. Inner shapes are integrals of Legendre polynomials."""
    points = (chebyshev.chebpts1(degree + 1) + 1) / 2
    at_points = legendre.legvander(2 * points - 1, degree)
    to_chebyshev = np.linalg.solve(polynomials(points, degree + 1), at_points)
    # Columns of Legendre coefficients, on the interval from 0 to 1.
    basis = np.eye(degree + 1)
    line = basis[:, :2] @ [[1 / 2, 1 / 2], [-1 / 2, 1 / 2]]
    once = legendre.legint(basis[:-1, 1:degree], 1, lbnd=-1, scl=0.5)
    twice = legendre.legint(basis[:-2, 2 : degree - 1], 2, lbnd=-1, scl=0.5)
    inner = np.split(np.arange(NODE_FREEDOMS, 3 * degree - 1), [degree - 1, 2 * degree - 2])
    series = np.zeros((7, degree + 1, 3 * degree + 3))
    for row, orders, columns, functions in (
        (0, 2, [0, -4, *inner[0]], [line, once]),
        (2, 2, [1, -3, *inner[1]], [line, once]),
        (4, 3, [2, 3, -2, -1, *inner[2]], [basis[:, :4] @ _HERMITE, twice]),
    ):
        for order in range(orders):
            derivatives = legendre.legder(np.hstack(functions), order, scl=2)
            series[row + order][:, columns] = to_chebyshev[:, : len(derivatives)] @ derivatives
    return series
