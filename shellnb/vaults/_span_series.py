"""Summing odd harmonics along the span."""

import math
from functools import lru_cache

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.vaults._problem import Vault, has_end_couple, is_prestressed


def odd_waves(span: float, harmonics: int) -> Array:
    """The wave numbers mπ/L for m = 1, 3, 5, …"""
    return np.arange(1.0, 2 * harmonics, 2) * (math.pi / span)


def span_factors(field: str, waves: Array, x: Array) -> Array:
    """What multiplies each harmonic's amplitude at x, along a new last axis."""
    fade, phase = _fade(waves.size), x[..., None] * waves
    if field == "S":
        return np.asarray(fade * np.cos(phase))
    return np.asarray((-waves * fade if field == "zeta" else fade) * np.sin(phase))


@lru_cache(maxsize=32)
def midspan_factors(harmonics: int) -> Array:
    """The :func:`span_factors` of a deflection at midspan."""
    return span_factors("down", odd_waves(1.0, harmonics), np.array(0.5))


@lru_cache(maxsize=32)
def _fade(harmonics: int) -> Array:
    """Weights that fade out the upper half of the series.

    That removes the ripple which the jump in the load at the diaphragms would otherwise spread over
    the whole span.
    """
    kept = (harmonics + 1) // 2
    beyond = np.maximum(np.arange(1, harmonics + 1) - kept, 0) / (harmonics - kept + 1)
    return np.asarray(np.cos(math.pi / 2 * beyond) ** 2)


def missing_from_one(waves: Array, x: Array) -> Array:
    """What the faded sine series of a constant 1 lacks, which near a diaphragm is most of it.

    Adding this much of an anchor's force keeps every section in equilibrium. A single harmonic is
    a model of its own, that of the hand methods, and is left as it is.
    """
    if waves.size == 1:
        return np.zeros_like(x)
    return np.asarray(1 - span_factors("T", waves, x) @ (4 / math.pi * waves[0] / waves))


def anchor_reach(vault: Vault, waves: Array) -> float:
    """The distance from a tendon's anchor within which these harmonics cannot follow it, m."""
    if not is_prestressed(vault) or waves.size == 1:
        return 0.0
    return min((12 if has_end_couple(vault) else 2) / waves.size, 0.2) * vault.span
