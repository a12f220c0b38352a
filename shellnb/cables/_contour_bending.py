"""Arches and rings under the cables' pull, by the force method. The hand methods use this."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.cables._clamped_bar import ClampedBar, cross, midway, turned
from shellnb.cables._results import ContourForces
from shellnb.cables._roof import (
    Arches,
    CableRoof,
    CurvedContour,
    EllipticalRing,
    outline,
    require_contour,
)

Pull = float | Callable[[Array], ArrayLike]
PIECES = 4096
LINEAR_MOVEMENT = 0.02
"""Of the smaller half-span. Beyond it the pulls act on visibly different lever arms."""


@method
def bend_contour(
    roof: CableRoof, *, carrying: Pull = 0.0, stabilising: Pull = 0.0
) -> ContourForces:
    r"""Forces and displacements of the bare contour under given inward pulls.

    A clamped arch and a closed ring are both three times redundant. The redundants minimise

    .. math:: U = \int \left(\frac{M^2}{2EJ} + \frac{N^2}{2EA}\right) ds,

    which is linear theory for a slender bar of constant section. The roof supplies only the
    contour's shape and stiffness. As in Kulbach (1963), an arch's loads act in its inclined plane
    and are per metre of its span and of its rise; a horizontal thrust H enters as H/cos α.

    Args:
        roof: With arches or a ring.
        carrying: The pull towards the y axis from both sides, N/m; a number or a function of y.
        stabilising: The pull towards the x axis, N/m; a number or a function of x.

    Warns:
        ValidityWarning: If the contour moves by more than 1% of the smaller span.

    Examples:
        Equal pulls compress a circular ring without bending it.

        >>> from shellnb.cables import Cables
        >>> cables = Cables(span=60.0, sag=3.0, stiffness=80e6)
        >>> roof = CableRoof(carrying=cables, stabilising=cables, contour=EllipticalRing(),
        ...                  prestress=1000.0)
        >>> ring = bend_contour(roof, carrying=1.0, stabilising=1.0)
        >>> round(float(ring.axial_force[0]), 3), round(ring.peak_moment, 3)
        (-30.0, 0.0)
    """
    require_contour(roof, Arches, EllipticalRing)
    return _checked(roof, bent(roof, carrying=carrying, stabilising=stabilising))


def loaded_contour(roof: CableRoof, *, carrying: Pull, stabilising: Pull) -> ContourForces:
    """Forces under these whole pulls, and displacements from the prestressed state."""
    whole = bent(roof, carrying=carrying, stabilising=stabilising)
    initial = bent(
        roof,
        carrying=roof.carrying.thrust(roof.prestress) / np.cos(roof.contour_slope),
        stabilising=roof.stabilising.thrust(roof.prestress),
    )
    return _checked(roof, replace(whole, displacement=whole.displacement - initial.displacement))


def _checked(roof: CableRoof, contour: ContourForces) -> ContourForces:
    if (moved := np.abs(contour.displacement).max()) > LINEAR_MOVEMENT * min(roof.half_spans):
        warn(
            f"the contour moves by {moved:.3g} m, over {LINEAR_MOVEMENT / 2:.0%} of the smaller "
            "span, which is too far for its linear theory; cable_net follows large movements"
        )
    return contour


def bent(roof: CableRoof, *, carrying: Pull = 0.0, stabilising: Pull = 0.0) -> ContourForces:
    """:func:`bend_contour` without its warning, for unit pulls and parts of a sum."""
    assert isinstance(roof.contour, CurvedContour)
    plan = outline(roof, PIECES).T.copy()
    points = plan / [[np.cos(roof.contour_slope)], [1]]
    (x, y), (dx, dy) = midway(plan), np.diff(points)
    loads = np.array(
        [-_sample("carrying", carrying, y) * dy, _sample("stabilising", stabilising, x) * dx]
    )
    if isinstance(roof.contour, EllipticalRing):
        values = _bar(points.tobytes()).under(loads, roof.contour)
        values[2:] -= _rigid_motion(points, values[2:])
    else:
        half = PIECES // 2
        near = _bar(points[:, : half + 1].tobytes()).under(loads[:, :half], roof.contour)
        far = _bar(points[:, half:].tobytes()).under(loads[:, half:], roof.contour)
        values = np.hstack([near, far[:, 1:]])
    return ContourForces(
        x=plan[0], y=plan[1], moment=values[0], axial_force=values[1],
        displacement=values[2:].T.copy(),
    )  # fmt: skip


@lru_cache(maxsize=4)
def _bar(points: bytes) -> ClampedBar:
    """A hand method loads the same contour four or five times."""
    return ClampedBar(np.frombuffer(points).reshape(2, -1))


def _sample(name: str, pull: Pull, places: Array) -> Array:
    if not callable(pull):
        return np.full_like(places, check.finite(name, pull, "N/m"))
    values = np.asarray(pull(places), dtype=float)
    if values.shape not in ((), places.shape) or not np.isfinite(values).all():
        raise ValueError(f"{name} must give one finite pull in N/m for each coordinate")
    return values


def _rigid_motion(points: Array, displacement: Array) -> Array:
    """The shift and turn that best fit a ring's displacement."""
    turn = cross(points, displacement)[:-1].sum() / np.sum(points[:, :-1] ** 2)
    return np.asarray(displacement[:, :-1].mean(axis=1, keepdims=True) + turn * turned(points))
