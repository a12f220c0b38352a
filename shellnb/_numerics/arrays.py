"""The array types of the package."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Values: TypeAlias = float | NDArray[Any]


def plain(values: ArrayLike) -> Values:
    """A number for a number, and an array for an array."""
    array = np.asarray(values, dtype=float)
    return float(array) if array.ndim == 0 else array
