"""Polynomial shapes of any degree across a strip of shell: U and V continuous, W smooth.

The freedoms are U, V, W and W′ at the first end, then the inner ones, then those of the last end.
"""

from functools import lru_cache

import numpy as np
from numpy.polynomial import Legendre, Polynomial, chebyshev, legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials

NODE_FREEDOMS = 4


def shape_table(degree: int, points: Array) -> Array:
    """U, U′, V, V′, W, W′, W″ on a strip of unit length: axes are field, point and freedom."""
    return polynomials(points, degree + 1) @ shape_series(degree)


@lru_cache(maxsize=32)
def gauss_rule(degree: int) -> tuple[Array, Array, Array]:
    """Points and weights on [0, 1] that integrate the stiffness exactly, and the shapes there."""
    nodes, weights = legendre.leggauss(degree + 1)
    points = (nodes + 1) / 2
    return points, weights / 2, shape_table(degree, points)


@lru_cache(maxsize=32)
def shape_series(degree: int) -> Array:
    """Chebyshev coefficients of the shapes. Inner shapes are integrals of Legendre polynomials."""
    domain = [0, 1]
    line = [Polynomial([1, -1]), Polynomial([0, 1])]
    hermite = [Polynomial(c) for c in ([1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1])]
    once = [Legendre.basis(n, domain).integ(1, lbnd=0) for n in range(1, degree)]
    twice = [Legendre.basis(n, domain).integ(2, lbnd=0) for n in range(2, degree - 1)]
    inner = iter(range(NODE_FREEDOMS, 3 * degree - 1))
    series = np.zeros((7, degree + 1, 3 * degree + 3))
    points = (chebyshev.chebpts1(degree + 1) + 1) / 2
    to_series = np.linalg.inv(polynomials(points, degree + 1))
    for row, orders, ends, functions in (
        (0, 2, (0, -4), [*line, *once]),
        (2, 2, (1, -3), [*line, *once]),
        (4, 3, (2, 3, -2, -1), [*hermite, *twice]),
    ):
        for position, function in enumerate(functions):
            column = ends[position] if position < len(ends) else next(inner)
            for order in range(orders):
                series[row + order, :, column] = to_series @ function.deriv(order)(points)
    return series
