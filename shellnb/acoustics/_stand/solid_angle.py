"""Oruvee's rule: a choir is as loud as it looks large."""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import listening, warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb.acoustics._inputs import point, points
from shellnb.acoustics._stand.problem import (
    Stand,
    check_seat,
    height_above,
    mirrored,
    screen_corners,
    stand_corners,
)
from shellnb.acoustics._stand.voices import summed_levels

_FAR_OUT = 3.0  # dB, a factor of two in energy
_CHECKED = 200  # seats


def solid_angle_levels(stand: Stand, listeners: ArrayLike, *, reference: ArrayLike) -> Values:
    r"""Levels relative to a reference point, dB: Oruvee (1963), acoustic screens, equation (10).

    .. math:: L - L_0 = 10 \lg (\omega/\omega_0),

    where :math:`\omega` is the solid angle of the choir and of its image in the screen, the
    latter weighted by the screen's reflection factor. The rule assumes that the choir is equally
    deep along every line of sight. A thin stand seen obliquely is not, so check the result with
    :func:`summed_levels`. `listeners` and `reference` are points (x, y, z) in m. The rule
    refuses a point below the plane of the stand, from which the choir has no solid angle.

    Warns:
        ValidityWarning: If a rough sum of the voices differs by more than 3 dB. Of more than 200
            listeners, 200 are tried.

    Examples:
        Far away the rule becomes the inverse-square law.

        >>> stand = Stand(width=4, depth=2, rise=1)
        >>> round(float(solid_angle_levels(stand, (1000, 0, 0), reference=(500, 0, 0))), 1)
        -6.0
    """
    check.instance("stand", stand, Stand)
    seats = points("listeners", listeners)
    origin = point("reference", reference)
    base, listed = _seen(stand, "reference", origin), seats.reshape(-1, 3)
    levels = 10 * np.log10([_seen(stand, "listeners", seat) / base for seat in listed])
    if step := math.ceil(levels.size / _CHECKED):
        _warn_if_far_out(stand, listed[::step], origin, levels[::step])
    return unwrapped(levels.reshape(seats.shape[:-1]))


def _warn_if_far_out(stand: Stand, seats: Array, origin: Array, levels: Array) -> None:
    size = max(stand.width, math.hypot(stand.depth, stand.rise))
    divisions = int(np.clip(2 * size / min(origin[0], seats[:, 0].min()), 30, 200))
    with listening(silent=True):
        summed = summed_levels(stand, seats, reference=origin, divisions=divisions)
    if abs(levels - summed).max() > _FAR_OUT:
        warn(
            "a listener and the reference see the stand at such different slants that the rule "
            f"is over {_FAR_OUT:g} dB out; use summed_levels"
        )


def _seen(stand: Stand, name: str, seat: Array) -> float:
    check_seat(stand, name, seat)
    choir = stand_corners(stand)
    if height_above(choir, seat) < -1e-9:
        raise ValueError(
            f"{name} must not be below the plane of the stand for the solid-angle rule, got "
            f"{tuple(seat.tolist())}; summed_levels takes an audience below the stage"
        )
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
