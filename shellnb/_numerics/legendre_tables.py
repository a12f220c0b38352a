"""Legendre polynomials and Gauss's rule, for solvers that ask for them many times."""

from functools import lru_cache

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array


@lru_cache(maxsize=128)
def gauss(size: int) -> tuple[Array, Array]:
    """Points and weights on [−1, 1]. Callers share them, so they are read-only."""
    points, weights = legendre.leggauss(size)
    points.flags.writeable = weights.flags.writeable = False
    return points, weights


def legendre_values(points: Array, size: int) -> Array:
    """The first `size` polynomials at points from −1 to 1, along a new last axis.

    Each is a sum of cos kθ, with x = cos θ, and those are the real parts of the powers of exp iθ.
    That needs no loop over the degree, so on short arrays it is several times quicker than numpy's
    recurrence.
    """
    x = np.minimum(np.maximum(points, -1.0), 1.0)
    powers = np.ones((x.size, size), dtype=complex)
    powers[:, 1:] = np.reshape(x + 1j * np.sqrt((1 - x) * (1 + x)), (-1, 1))
    cosines = np.ascontiguousarray(powers.cumprod(axis=1).real)
    return np.reshape(cosines @ _cosine_series(size), (*x.shape, size))


@lru_cache(maxsize=128)
def derivative_series(size: int, order: int) -> Array:
    """The Legendre series of a derivative of each polynomial, in a column; read-only."""
    series = np.zeros((size, size))
    series[: max(size - order, 1)] = legendre.legder(np.eye(size), order)
    series.flags.writeable = False
    return series


@lru_cache(maxsize=128)
def _cosine_series(size: int) -> Array:
    """P_n(cos θ) = Σ g_k g_(n−k) cos (n − 2k)θ, where g_k is (2k choose k)/4^k."""
    g = np.cumprod(np.append(1.0, 1 - 0.5 / np.arange(1, size)))
    n, k = np.tril_indices(size)
    series = np.zeros((size, size))
    np.add.at(series, (np.abs(n - 2 * k), n), g[k] * g[n - k])
    return series
