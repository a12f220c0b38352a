"""Oruvee's rule: a choir is as loud as it looks large."""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.acoustics._inputs import point, points
from shellnb.acoustics._stand.problem import (
    Stand,
    check_seat,
    mirrored,
    screen_corners,
    stand_corners,
)


def solid_angle_levels(stand: Stand, listeners: ArrayLike, *, reference: ArrayLike) -> Array:
    r"""Levels relative to a reference point, dB: Oruvee (1963), acoustic screens, equation (10).

    .. math:: L - L_0 = 10 \lg (\omega/\omega_0),

    where :math:`\omega` is the solid angle of the choir and of its image in the screen, the
    latter weighted by the screen's reflection factor. The rule assumes that the choir is equally
    deep along every line of sight. A thin stand seen obliquely is not, so check the result with
    :func:`summed_levels`. `listeners` and `reference` are points (x, y, z) in m.

    Examples:
        Far away the rule becomes the inverse-square law.

        >>> stand = Stand(width=4, depth=2, rise=1)
        >>> round(float(solid_angle_levels(stand, (1000, 0, 0), reference=(500, 0, 0))), 1)
        -6.0
    """
    check.instance("stand", stand, Stand)
    seats = points("listeners", listeners)
    base = _seen(stand, "reference", point("reference", reference))
    angles = [_seen(stand, "listeners", seat) for seat in seats.reshape(-1, 3)]
    return np.asarray(10 * np.log10(np.reshape(angles, seats.shape[:-1]) / base))


def _seen(stand: Stand, name: str, seat: Array) -> float:
    check_seat(stand, name, seat)
    choir = stand_corners(stand)
    angle = _solid_angle(list(choir - seat))
    if stand.screen:
        mirror = screen_corners(stand, stand.screen)
        image, frame = list(mirrored(mirror, choir) - seat), mirror - seat
        for corner, following in zip(frame, np.roll(frame, -1, axis=0), strict=True):
            image = _clip(image, np.cross(corner, following))
        angle += (1 - stand.screen.absorption) * _solid_angle(image)
    if angle < 1e-14:
        raise ValueError(
            f"{name} must see more of the stand than its edge, got {tuple(seat.tolist())}; "
            "the solid angle is zero there"
        )
    return angle


def _clip(polygon: list[Array], normal: Array) -> list[Array]:
    """The part on the positive side of a plane through the eye."""
    kept = []
    for start, end in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        here, there = start @ normal, end @ normal
        if here >= 0:
            kept.append(start)
        if here * there < 0:
            kept.append(start + here / (here - there) * (end - start))
    return kept


def _solid_angle(polygon: list[Array]) -> float:
    """Of a convex polygon seen from the origin, as a fan of spherical triangles."""
    rays = [corner / np.linalg.norm(corner) for corner in polygon]
    return sum(
        2 * math.atan2(abs(rays[0] @ np.cross(b, c)), 1 + rays[0] @ (b + c) + b @ c)
        for b, c in pairwise(rays[1:])
    )
