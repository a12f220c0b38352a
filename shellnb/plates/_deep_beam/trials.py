"""Trial stress functions for a deep beam, in units of N₀b/h.

Each builder returns a stack whose first member is the starting term φ₀.
"""

import numpy as np
from numpy.polynomial import Polynomial, legendre

from shellnb._numerics.arrays import Array
from shellnb.plates._deep_beam.problem import DeepBeam, WallRibs, WallStringer, tendon_level
from shellnb.plates._plane.airy import clamped, products

_T = Polynomial([0, 1])
_BUBBLE = (1 - _T**2) ** 2
_CUBIC = (1 - _T) ** 2 * (1 + _T)

# Allikas's f = constant + A ξ^p + factor ξ^q, as (constant, p, factor, q); contact fixes A.
_RIBBED = ((2, 2, -3, 4), (1, 2, 3, 4), (0, 2, -1, 6), (0, 2, -1, 6), (4, 4, 4, 6), (1, 2, -1, 8))
_BARE = (
    (1, 2, -2, 4), (0.5, 2, 4, 4), (0, 2, -1, 6), (0, 2, -1, 6), (-0.5, 4, 5, 6),
    (-0.5, 2, -2, 8), (0, 2, -1, 8),
)  # fmt: skip
_CONTACT_POINTS = np.array([0, 0.5, 0.75])


def paper_trials(wall: DeepBeam) -> Array:
    """Equations (7), (9) or (15), made to meet the contact condition of this wall."""
    stiffener = wall.stiffener
    if isinstance(stiffener, WallStringer):
        return _stringer_trials(wall.thickness * wall.height / (2 * stiffener.area))
    softness = 2 * stiffener.area / (wall.thickness * wall.span) if stiffener else 0.0
    pairs = [(_T**0, _beam_theory(wall))]
    for power, (constant, p, factor, q) in enumerate(_RIBBED if stiffener else _BARE):
        middle = -factor * q * (1 + softness * (q - 1)) / (p * (1 + softness * (p - 1)))
        pairs.append((constant + middle * _T**p + factor * _T**q, _BUBBLE * _T**power))
    return products([(_series(f), _series(g)) for f, g in pairs])


def complete_counts(wall: DeepBeam, terms: int) -> tuple[int, int]:
    """Polynomials along the span and upward, shared so that both resolve the corner equally.

    With equal counts, the ends of a long wall send ripples all the way to midspan.
    """
    stretch = (wall.span / wall.height) ** 0.25
    return max(round(terms * stretch), 2), max(round(terms / stretch), 2)


def complete_trials(wall: DeepBeam, columns: int, rows: int) -> Array:
    """All products of polynomials, restricted only by the edges that must be free of traction."""
    along = [clamped(2 * number) for number in range(columns)]
    upward = [clamped(number) for number in range(rows)]
    one, start = np.ones(1), _series(_beam_theory(wall))
    if isinstance(wall.stiffener, WallStringer):
        upward, start = [start, *upward], np.zeros(1)
    elif isinstance(wall.stiffener, WallRibs):
        along = [one, _series(_T**2), *along]
    else:
        along = [one, *along]
    return products([(one, start), *((f, g) for f in along[:columns] for g in upward[:rows])])


def _beam_theory(wall: DeepBeam) -> Polynomial:
    """The linear stress whose resultant is −N₀ at the level of the tendon."""
    return (_CUBIC - (1 + tendon_level(wall)) * (1 - _T) ** 2 * (2 + _T)) / 4


def _stringer_trials(ratio: float) -> Array:
    """`ratio` is hb/F. Equal strains ask for φηη − ratio (φη − 1) = 0 at η = −1."""

    def mismatch(g: Polynomial) -> float:
        return float(g.deriv(2)(-1) - ratio * g.deriv()(-1))

    fixed, free, at_points = [], [], []
    for power in range(_CONTACT_POINTS.size):
        f, low = _BUBBLE * _T ** (2 * power), _CUBIC * _T**power
        high = low * _T**2
        fixed.append((_series(f), _series(high)))
        free.append((_series(f), _series(low - mismatch(low) / mismatch(high) * high)))
        at_points.append(f(_CONTACT_POINTS) * mismatch(high))
    constants = np.linalg.solve(np.transpose(at_points), np.full(len(fixed), -ratio))
    return np.concatenate([np.tensordot(constants, products(fixed), 1)[None], products(free)])


def _series(polynomial: Polynomial) -> Array:
    return np.asarray(legendre.poly2leg(polynomial.coef), dtype=float)
