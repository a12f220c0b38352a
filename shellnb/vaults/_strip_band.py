"""The strips' equations as a narrow band, and their solution for every harmonic."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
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
    slots: tuple[Indices, ...]
    """By strip, where each of its entries goes. Those of held freedoms go to one spare slot."""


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
    pairs = [np.sort(rank[each], axis=0) for each in entries]
    width = 1 + max(int((high - low).max(where=low >= 0, initial=0)) for low, high in pairs)
    slots = tuple(np.where(low >= 0, low * width + high - low, -1) for low, high in pairs)
    return Band(unknowns, width, slots)


def solve_harmonics(band: Band, stiffnesses: list[Array], powers: Array, loads: Array) -> Array:
    """The displacements, with a row for each harmonic's `powers` of α and its `loads`.

    The harmonics do not interact, so end to end they make one long band. LAPACK solves that by
    Cholesky's method in a single call.
    """
    stiffness = np.zeros((band.unknowns.size * band.width + 1, 5))
    for slots, entries in zip(band.slots, stiffnesses, strict=True):
        # An entry and its mirror image share a slot, and an indexed += counts only one of them.
        stiffness[slots] += entries.T
    solution, at_once = np.zeros(loads.shape), max(_ENTRIES_AT_ONCE // len(stiffness), 1)
    for start in range(0, len(loads), at_once):
        some = slice(start, start + at_once)
        matrix = (powers[some] @ stiffness[:-1].T).reshape(-1, band.width)
        right = loads[some].take(band.unknowns, axis=1)
        _, found, failed = lapack.dpbsv(matrix.T, right.ravel(), lower=1, overwrite_ab=1)
        if failed:
            raise ValueError(
                "the vault is so nearly a mechanism that its stiffness is singular to working "
                "precision; check the units of span, radius and thickness"
            )
        solution[some, band.unknowns] = found.reshape(right.shape)
    return solution
