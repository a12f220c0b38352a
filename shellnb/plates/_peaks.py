"""The peak of a sampled field, for the headlines."""

import numpy as np
from numpy.typing import ArrayLike


def peak(*fields: ArrayLike) -> float:
    """The value of greatest size, with its sign."""
    flat = np.concatenate([np.ravel(values) for values in fields])
    return float(flat[np.abs(flat).argmax()]) + 0.0  # the sum turns −0 into 0
