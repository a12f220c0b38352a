"""Gauss's rule on a row of panels."""

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import gauss


def gauss_panels(edges: Array, order: int) -> tuple[Array, Array]:
    """Points and weights, with one row for each panel between neighbouring `edges`."""
    points, weights = gauss(order)
    half = np.diff(edges)[:, None] / 2
    return edges[:-1, None] + half * (points + 1), half * weights
