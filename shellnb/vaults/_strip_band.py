"""The strips' equations as a narrow band, and their solution for every harmonic."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from shellnb._numerics.arrays import Array, Indices
from shellnb._numerics.strip_shapes import NODE_FREEDOMS
from shellnb.vaults._strip_element import sparse_stiffness

_ENTRIES_AT_ONCE = 100_000


class Band(NamedTuple):
    """How the stiffness is stored: a row for each unknown, from the diagonal rightwards."""

    unknowns: Indices
    """The freedoms that are not held, in an order that keeps the band narrow."""
    width: int
    slots: Indices
    """Where the strips' entries go. The last slot is a spare, for mirrored and held ones."""


def strip_places(degrees: tuple[int, ...]) -> list[slice]:
    """Each strip's place among the freedoms; neighbours overlap in the node that they share."""
    places, start = [], 0
    for degree in degrees:
        places.append(slice(start, start + 3 * (degree + 1)))
        start = places[-1].stop - NODE_FREEDOMS
    return places


@lru_cache(maxsize=512)
def band_layout(degrees: tuple[int, ...], held: tuple[int, ...]) -> Band:
    places = strip_places(degrees)
    entries = [
        place.start + np.array([table.rows, table.columns])
        for place, table in zip(places, map(sparse_stiffness, degrees), strict=True)
    ]
    size = places[-1].stop
    coupled, free = np.zeros((size, size), dtype=bool), np.delete(np.arange(size), held)
    for rows, columns in entries:
        coupled[rows, columns] = coupled[columns, rows] = True
    unknowns = free[reverse_cuthill_mckee(csr_array(coupled[free][:, free]), symmetric_mode=True)]

    rank = np.full(size, -1)
    rank[unknowns] = np.arange(unknowns.size)
    low, high = np.sort(rank[np.hstack(entries)], axis=0)
    needed = (low >= 0) & np.concatenate([_first_of_its_pair(each, size) for each in entries])
    width = 1 + int((high - low)[needed].max())
    return Band(unknowns, width, np.where(needed, low * width + high - low, unknowns.size * width))


def _first_of_its_pair(entries: Indices, size: int) -> NDArray[np.bool_]:
    """A strip lists both triangles of the block that joins its ends, and the band needs one."""
    first = np.zeros(entries.shape[1], dtype=bool)
    first[np.unique([size, 1] @ np.sort(entries, axis=0), return_index=True)[1]] = True
    return first


def solve_harmonics(band: Band, stiffnesses: list[Array], powers: Array, loads: Array) -> Array:
    """The displacements, with a row for each harmonic's `powers` of α and its `loads`.

    The harmonics do not interact, so end to end they make one long band. LAPACK solves that by
    Cholesky's method in a single call.
    """
    entries = np.concatenate(stiffnesses, axis=1)
    stiffness = np.array([np.bincount(band.slots, row)[:-1] for row in entries])
    solution, at_once = np.zeros(loads.shape), max(_ENTRIES_AT_ONCE // stiffness.shape[1], 1)
    for start in range(0, len(loads), at_once):
        some = slice(start, start + at_once)
        matrix = powers[some].dot(stiffness).reshape(-1, band.width)
        right = loads[some].take(band.unknowns, axis=1)
        _, found, failed = lapack.dpbsv(matrix.T, right.ravel(), lower=1, overwrite_ab=1)
        if failed:
            raise ValueError(
                "the vault is so nearly a mechanism that its stiffness is singular to working "
                "precision; check the units of span, radius and thickness"
            )
        solution[some, band.unknowns] = found.reshape(right.shape)
    return solution
