"""Polynomial stress functions on a rectangle, held as Legendre series.

The last two axes of an array are the degrees in ξ = x/a and η = y/b. Lengths are in units of b,
and `aspect` is a/b. Orthogonality turns every energy integral into a sum of squares.
"""

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import derivative_series, legendre_values
from shellnb.plates._plane.stresses import Field


@lru_cache(maxsize=128)
def clamped(number: int) -> Array:
    """The polynomial with no value or slope at ±1 whose second derivative is P(number + 2)."""
    series = np.asarray(legendre.legint([0] * (number + 2) + [1], 2, lbnd=-1))
    series.flags.writeable = False
    return series


def products(pairs: Sequence[tuple[Array, Array]]) -> Array:
    """The functions f(ξ) g(η), padded to one shape and stacked."""
    rows, columns = (max(len(pair[side]) for pair in pairs) for side in (0, 1))
    stacked = np.zeros((len(pairs), rows, columns))
    for product, (f, g) in zip(stacked, pairs, strict=True):
        product[: len(f), : len(g)] = np.outer(f, g)
    return stacked


def line_measure(series: Array) -> Array:
    """Numbers whose squares add up to the integral of a series' square from −1 to 1."""
    return np.asarray(series / np.sqrt(np.arange(series.shape[-1]) + 0.5))


def energy_measure(functions: Array, aspect: float) -> Array:
    """For each function, numbers whose squares add up to ∬(σx² + σy² + 2τ²) dx dy."""
    parts = []
    for weight, stress in zip((1, 1, 2), _components(functions, aspect), strict=True):
        both_ways = line_measure(line_measure(stress).swapaxes(-1, -2))
        parts.append(np.sqrt(weight * aspect) * both_ways.reshape(len(functions), -1))
    return np.hstack(parts)


def stress_field(function: Array, aspect: float) -> Field:
    return partial(_evaluate, _components(function, aspect))


def _evaluate(components: list[Array], xi: Array, eta: Array) -> Array:
    size = max(max(part.shape) for part in components)
    in_xi, in_eta = legendre_values(xi, size), legendre_values(eta, size)
    return np.array(
        [
            np.einsum(
                "...k,...k->...", in_xi[..., : len(part)] @ part, in_eta[..., : part.shape[1]]
            )
            for part in components
        ]
    )


def _components(functions: Array, aspect: float) -> list[Array]:
    rows, columns = functions.shape[-2:]

    def by(size: int, order: int) -> Array:
        return derivative_series(size, order)[: max(size - order, 1)]

    return [
        functions @ by(columns, 2).T,
        by(rows, 2) @ functions / aspect**2,
        -by(rows, 1) @ functions @ by(columns, 1).T / aspect,
    ]
