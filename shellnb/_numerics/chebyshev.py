"""Smooth functions on [0, 1], held as values at Chebyshev points or as Chebyshev series."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from shellnb._numerics.arrays import Array


class Grid(NamedTuple):
    points: Array
    """Ascending, with both ends included."""
    to_series: Array
    """Turns values at the points into Chebyshev coefficients."""
    tail: Array
    """Row i holds the weights that integrate from point i to 1."""

    @property
    def weights(self) -> Array:
        return np.asarray(self.tail[0])


@lru_cache(maxsize=32)
def grid(size: int) -> Grid:
    nodes = chebyshev.chebpts2(size)
    to_series = np.linalg.inv(chebyshev.chebvander(nodes, size - 1))
    from_end = chebyshev.chebint(to_series, lbnd=1, scl=0.5)
    return Grid((nodes + 1) / 2, to_series, -chebyshev.chebvander(nodes, size) @ from_end)


def polynomials(points: Array, size: int) -> Array:
    """The first `size` polynomials at the points, along a new last axis.

    The cosine form needs no loop over the degree, which makes it several times quicker than
    numpy's recurrence for the short arrays met here.
    """
    theta = np.arccos(np.minimum(np.maximum(2 * points - 1, -1.0), 1.0))
    return np.asarray(np.cos(theta[..., None] * np.arange(size)))
