"""Factors of a sparse symmetric matrix whose terms lie near its diagonal."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array, Indices
from shellnb.cables._one_thread import one_thread

LARGEST_BAND = 16_000_000
"""Entries. Beyond it a general sparse factorisation needs much less memory."""


class Factors(NamedTuple):
    """A matrix's inverse as a function, and whether the matrix is positive definite."""

    solve: Callable[[Array], Array]
    positive: bool


class Pattern:
    """The places of a matrix's terms on and below its diagonal. Terms in one place add up."""

    def __init__(self, rows: Indices, columns: Indices, size: int) -> None:
        self._rows, self._columns, self._size = rows, columns, size
        self._width = int((rows - columns).max()) + 1
        self._places = columns * self._width + (rows - columns)

    def factorise(self, terms: Array) -> Factors:
        """By Cholesky's method in a band, unless that is too large or the matrix indefinite."""
        from scipy.linalg.lapack import dpbtrf, dpbtrs

        if (entries := self._size * self._width) <= LARGEST_BAND:
            band = np.bincount(self._places, terms, entries).reshape(self._size, -1).T
            with one_thread():
                lower, failed = dpbtrf(band, lower=1, overwrite_ab=1)
            if not failed:
                return Factors(lambda loads: dpbtrs(lower, loads, lower=1)[0], True)
        return self._sparse_factors(terms)

    def _sparse_factors(self, terms: Array) -> Factors:
        """Without row exchanges, so that the pivots have the eigenvalues' signs."""
        from scipy.sparse.linalg import splu

        halved = np.where(self._rows == self._columns, terms / 2, terms)
        half = sparse.csc_array((halved, (self._rows, self._columns)), shape=(self._size,) * 2)
        matrix = sparse.csc_array(half + half.T)
        try:
            factors = splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        except RuntimeError:
            raise ValueError(
                "the net is a mechanism: some part can move without any force"
            ) from None
        return Factors(factors.solve, bool(factors.U.diagonal().min() > 0))
