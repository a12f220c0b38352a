"""Series and sums across a member, over the fraction of its width from 0 to 1."""

import math
from functools import lru_cache

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials

FIBRES = 513
"""The tensile part of a section has kinks, so it needs many more points than a smooth sum."""


def polynomials_at(fraction: Array, size: int) -> Array:
    """As :func:`polynomials`, with a short cut for a single point."""
    if fraction.ndim:
        return polynomials(fraction, size)
    theta = math.acos(min(max(2 * float(fraction) - 1, -1.0), 1.0))
    return np.asarray(np.cos(theta * _orders(size)))


@lru_cache(maxsize=64)
def polynomials_at_fibres(size: int) -> Array:
    return polynomials(clenshaw_curtis(FIBRES)[0], size)


@lru_cache(maxsize=2)
def clenshaw_curtis(size: int) -> tuple[Array, Array]:
    """The points and weights of a Chebyshev grid, without the cost of its matrices."""
    integrals = np.zeros(size)  # of each polynomial
    integrals[::2] = 1 / (1 - _orders(size)[::2] ** 2)
    weights = 2 * np.fft.irfft(integrals)[:size]
    weights[[0, -1]] /= 2
    return (1 - np.cos(np.linspace(0, math.pi, size))) / 2, weights


@lru_cache(maxsize=64)
def _orders(size: int) -> Array:
    return np.arange(float(size))
