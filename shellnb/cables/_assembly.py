"""Add the elements' stiffnesses up, in an order that keeps the band of their sum narrow."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array, Indices
from shellnb.cables._elements import Elements, State
from shellnb.cables._factors import Factors, Pattern


class Links(NamedTuple):
    """The entries of a part's `gather`, sorted by element, and how many each element has."""

    component: Indices
    unknown: Indices
    weight: Array
    counts: Indices


class Assembly:
    """Where each entry of each element's stiffness goes, worked out once for many tangents."""

    def __init__(self, parts: Sequence[Elements]) -> None:
        links = [_links(part) for part in parts]
        self._order = _narrow_order(links, parts[0].gather.shape[1])
        self._rank = np.argsort(self._order)
        terms = (_terms(each, self._rank) for each in links)
        rows, columns, self._sources, self._weights = zip(*terms, strict=True)
        self._pattern = Pattern(np.concatenate(rows), np.concatenate(columns), len(self._order))

    def factorise(self, states: Sequence[State]) -> Factors:
        """The tangent stiffness, given the state of each part."""
        each = zip(states, self._sources, self._weights, strict=True)
        terms = [state.stiffness().take(sources) * weights for state, sources, weights in each]
        solve, positive = self._pattern.factorise(np.concatenate(terms))
        return Factors(lambda loads: solve(loads[self._order])[self._rank], positive)


def _links(part: Elements) -> Links:
    gather, count = part.gather, len(part.lengths)
    rows = np.repeat(np.arange(gather.shape[0]), np.diff(gather.indptr))
    component, element = np.divmod(rows, count)
    order, counts = np.argsort(element, kind="stable"), np.bincount(element, minlength=count)
    return Links(
        component[order], gather.indices[order].astype(np.intp), gather.data[order], counts
    )


def _narrow_order(links: Sequence[Links], size: int) -> Indices:
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    unknowns = np.concatenate([each.unknown for each in links])
    starts = np.cumsum(np.concatenate([[0], *(each.counts for each in links)]))
    touched = sparse.csr_array((np.ones(len(unknowns)), unknowns, starts), (len(starts) - 1, size))
    return reverse_cuthill_mckee(touched.T @ touched, symmetric_mode=True).astype(np.intp)


def _terms(links: Links, rank: Indices) -> tuple[Indices, Indices, Indices, Array]:
    """Row, column, place among the elements' stiffnesses, and weight of each term of the sum.

    Every pair of one element's links gives a term.
    """
    component, unknown, counts = links.component, rank[links.unknown], links.counts
    element = np.repeat(np.arange(len(counts)), counts)
    partners = counts[element]
    first = np.repeat(np.arange(len(element)), partners)
    second = np.arange(len(first)) + (np.cumsum(counts)[element] - np.cumsum(partners))[first]
    lower = np.flatnonzero(unknown[first] >= unknown[second])
    first, second = first[lower], second[lower]
    entry = component[first] * (component.max() + 1) + component[second]
    weight = links.weight[first] * links.weight[second]
    return unknown[first], unknown[second], entry * len(counts) + element[first], weight
