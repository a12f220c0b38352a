"""The array types of the package, and evaluation on many points."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Indices: TypeAlias = NDArray[np.integer[Any]]
Values: TypeAlias = float | NDArray[Any]


def plain(values: ArrayLike) -> Values:
    """A number for a number, and an array for an array."""
    array = np.asarray(values, dtype=float)
    return float(array) if array.ndim == 0 else array


def unwrapped(values: ArrayLike) -> Values:
    """As `plain`, but the number is numpy's float, on which callers may use an array's methods."""
    found: Values = np.asarray(values, dtype=float)[()]
    return found


def in_blocks(field: Callable[..., ArrayLike], *coordinates: Array, block: int = 2048) -> Array:
    """Evaluate a field point by point, without holding its series for all the points at once.

    An axis along which a coordinate only repeats, as in a meshgrid, is dropped first, so `field`
    must broadcast its arguments.
    """
    points = np.broadcast(*coordinates)
    shape = points.shape
    if points.size <= block:
        return np.asarray(field(*coordinates))
    lean = [_without_repeats(np.asarray(values)) for values in coordinates]
    if max(values.size for values in lean) <= block:
        return np.array(np.broadcast_to(field(*lean), shape))
    flat = [np.broadcast_to(values, shape).ravel() for values in coordinates]
    starts = range(0, flat[0].size, block)
    pieces = [field(*(values[start : start + block] for values in flat)) for start in starts]
    return np.concatenate(pieces).reshape(shape)


def _without_repeats(values: Array) -> Array:
    for axis in range(values.ndim):
        first = values.take([0], axis)
        if (values == first).all():
            values = first
    return values
