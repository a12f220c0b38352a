"""Summing odd harmonics along the span."""

import math

import numpy as np

from shellnb._numerics.arrays import Array


def odd_waves(span: float, harmonics: int) -> Array:
    """The wave numbers mπ/L for m = 1, 3, 5, …"""
    return np.arange(1, 2 * harmonics, 2) * (math.pi / span)


def span_factors(field: str, waves: Array, x: Array) -> Array:
    """What multiplies each harmonic's amplitude at x, along a new last axis.

    The upper half of the series is faded out. That removes the ripple which the jump in the load
    at the diaphragms would otherwise spread over the whole span.
    """
    kept = (waves.size + 1) // 2
    beyond = np.maximum(np.arange(1, waves.size + 1) - kept, 0) / (waves.size - kept + 1)
    fade, phase = np.cos(math.pi / 2 * beyond) ** 2, x[..., None] * waves
    if field == "S":
        return np.asarray(fade * np.cos(phase))
    return np.asarray(fade * np.sin(phase) * (-waves if field == "zeta" else 1))
