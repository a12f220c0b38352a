"""Gauss's rule on a row of panels."""

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array


def gauss_panels(edges: Array, order: int) -> tuple[Array, Array]:
    """Points and weights, with one row for each panel between neighbouring `edges`."""
    points, weights = legendre.leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return edges[:-1, None] + half * (points + 1), half * weights
