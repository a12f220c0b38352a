"""Trial functions for the shear increment on the arc, over the fraction s/s₀ from 0 to 1."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import Grid, grid
from shellnb.vaults._problem import Vault, edge_beam

MAX_TERMS = 200


class Basis(NamedTuple):
    names: tuple[str, ...]
    grid: Grid
    values: Array
    """One row a grid point, one column a name."""
    slopes: Array
    """Derivatives with respect to s/s₀."""


def trial_functions(vault: Vault, kind: str, terms: int) -> Basis:
    if kind != "matched-sines":
        return _line_and_bubbles(kind, terms)
    rule = _grid_for(terms)
    waves = matched_wave_numbers(vault, terms) * vault.arc_length
    phase = np.outer(rule.points, waves)
    return Basis(_numbered(terms), rule, np.sin(phase), waves * np.cos(phase))


def no_functions() -> Basis:
    rule = _grid_for(0)
    empty = np.zeros((rule.points.size, 0))
    return Basis((), rule, empty, empty)


def matched_wave_numbers(vault: Vault, terms: int) -> Array:
    r"""Wave numbers :math:`k_m` of the sines that match a straight edge beam, 1/m.

    A beam that rests on a wall stays straight, so its stress is uniform. The shear increment
    :math:`\sin ks` gives the shell's edge that same stress when

    .. math:: \tan k s_0 = -\frac{\delta_0}{\delta}\, b\, k,

    equation (4) of Laul (1952, part II). One root lies in each interval
    :math:`(m - \tfrac12)\pi < k s_0 < m\pi`. The vault must have an edge beam, rest on walls and
    have no skylight; `terms` is from 1 to 200.

    Examples:
        >>> from shellnb.vaults import EdgeBeam
        >>> roof = Vault(radius=4.123, span=10, thickness=0.02, edge_angle=0.6516, on_walls=True,
        ...              youngs_modulus=30e9, edge=EdgeBeam(depth=0.2, width=0.08))
        >>> matched_wave_numbers(roof, 2).round(3)
        array([0.931, 1.965])
    """
    from scipy.optimize import brentq  # slow to import, and seldom needed

    check.instance("vault", vault, Vault)
    check.count("terms", terms, 1, MAX_TERMS)
    beam = edge_beam(vault)
    if beam is None or not vault.on_walls or vault.skylight:
        raise ValueError(
            "matched sines need an EdgeBeam, on_walls=True and no skylight, got "
            f"edge={vault.edge!r}, on_walls={vault.on_walls}, skylight={vault.skylight!r}"
        )
    ratio = beam.area / (vault.thickness * vault.arc_length)

    def mismatch(z: float, m: int) -> float:
        # The arctangent form has no poles.
        return z + math.atan(ratio * z) - m * math.pi

    roots = [
        brentq(mismatch, (m - 0.75) * math.pi, (m + 0.25) * math.pi, args=(m,), xtol=1e-14)
        for m in range(1, terms + 1)
    ]
    return np.array([root / vault.arc_length for root in roots])


@lru_cache(maxsize=64)
def _line_and_bubbles(kind: str, terms: int) -> Basis:
    rule = _grid_for(terms)
    t = rule.points
    if kind == "sines":
        waves = math.pi * np.arange(1, terms + 1)
        values, slopes = np.sin(np.outer(t, waves)), waves * np.cos(np.outer(t, waves))
    else:
        # Integrated Legendre polynomials have orthogonal slopes, so any degree is well conditioned.
        series = np.eye(terms + 1)[:, 1:]
        slopes = legendre.legvander(2 * t - 1, terms) @ series
        integrals = legendre.legint(series, lbnd=-1, scl=0.5)
        values = legendre.legvander(2 * t - 1, terms + 1) @ integrals
    one = np.ones_like(t)
    return Basis(
        ("a_I", "a_II", *_numbered(terms)),
        rule,
        np.column_stack([t, 1 - t, values]),
        np.column_stack([one, -one, slopes]),
    )


def _grid_for(terms: int) -> Grid:
    # Enough points to integrate the product of two trial functions to rounding error.
    return grid(21 + 4 * terms)


def _numbered(terms: int) -> tuple[str, ...]:
    return tuple(f"a_{n}" for n in range(1, terms + 1))
