"""Kulbach (1963): a net between arches, from its two central cables."""

import math
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values
from shellnb._results import method
from shellnb.cables._contour_bending import PIECES, bent, loaded_contour
from shellnb.cables._results import RoofState
from shellnb.cables._roof import Arches, CableRoof, points_inside, require_contour
from shellnb.cables._validity import (
    warn_if_deflected,
    warn_if_overstrained,
    warn_if_slack,
    warn_unless_shallow,
)


def arch_flexibility(roof: CableRoof) -> Array:
    r"""Kulbach's [[δ₁′, δ₁″], [δ₂′, δ₂″]] for clamped arches, in m per N/m.

    Each is 1.5 times the mean over the span of an inward displacement in the arch's plane,

    .. math:: \delta = \frac{1.5}{l} \int_0^l \delta(y)\,dy.

    The rows are the displacements along the rise and along the span. The columns are a unit pull
    of the carrying and of the stabilising cables. This is our reading of section 4 of Kulbach
    (1963), whose diagrams are lost. It holds for small displacements of a slender arch.

    Examples:
        >>> from shellnb.cables import Cables
        >>> roof = CableRoof(
        ...     carrying=Cables(span=40.0, sag=2.0, stiffness=60e6),
        ...     stabilising=Cables(span=50.0, sag=4.0, stiffness=30e6),
        ...     contour=Arches(bending_stiffness=1e10), prestress=900.0)
        >>> arch_flexibility(roof).shape
        (2, 2)
    """
    require_contour(roof, Arches)
    near = slice(PIECES // 2 + 1)
    columns = []
    for unit in (bent(roof, carrying=1.0), bent(roof, stabilising=1.0)):
        y = unit.y[near]
        inward = -unit.displacement[near] * np.column_stack([np.ones_like(y), np.sign(y)])
        columns.append(1.5 * np.trapezoid(inward, y, axis=0) / roof.stabilising.span)
    return np.column_stack(columns)


@method
def kulbach_central_cables(
    roof: CableRoof, *, flexibility: ArrayLike | None = None, simplified: bool = False
) -> RoofState:
    r"""A uniformly loaded net between arches, by the linear method of Kulbach (1963).

    The load q lowers the contact pressure by Δp, which makes the two central cables deflect
    alike. With :math:`g = 1 + 16f^2/3l^2`, :math:`C = 3l^4\sqrt g/128EFf^2` and
    :math:`e = 2EF\delta/l`, his equation (39) is

    .. math:: \frac{q}{\Delta p} = 1 + \frac{C_2(g_2 + e_2'') + C_1 e_1''}
        {C_1(g_1 + e_1') + C_2 e_2'}.

    The thrusts are uniform across the roof. The deflection away from the centre follows his
    (25) to (27), which badly underestimate it. He allows sags from 1/40 to 1/4 of the span.
    The method cannot see the arches buckle.

    Args:
        roof: With :class:`Arches` and no one-sided load.
        flexibility: The four δ in m per N/m, in place of :func:`arch_flexibility`.
        simplified: Use his (40), which takes g = 1 and rigid arches.

    Warns:
        ValidityWarning: If cables go slack or are strained by more than 2%, a sag is outside his
            range, or the deflection exceeds a third of a sag. The result warns when it is asked
            for a deflection away from the centre.

    Examples:
        Two like families share the load equally.

        >>> from shellnb.cables import Cables
        >>> cables = Cables(span=40.0, sag=2.0, stiffness=60e6)
        >>> roof = CableRoof(carrying=cables, stabilising=cables, contour=Arches(),
        ...                  prestress=800.0, surface_load=1000.0)
        >>> round(kulbach_central_cables(roof).contact_pressure)
        300
    """
    require_contour(roof, Arches)
    if roof.one_sided_load:
        raise ValueError(
            f"one_sided_load must be 0 for this method, got {roof.one_sided_load!r}; use cable_net"
        )
    if check.flag("simplified", simplified):
        if flexibility is not None:
            raise ValueError("flexibility must be None when simplified is True")
        flexibility = np.zeros((2, 2))
    delta = arch_flexibility(roof) if flexibility is None else _four_numbers(flexibility)
    warn_unless_shallow(roof, 1 / 40, 1 / 4)

    # Row i gives the growth of cable i's sag for a unit of added load on each family.
    compliance = np.empty((2, 2))
    for i, cables in enumerate((roof.carrying, roof.stabilising)):
        g = 1.0 if simplified else 1 + 16 / 3 * (cables.sag / cables.span) ** 2
        c = 3 * cables.span**4 * math.sqrt(g) / (128 * cables.stiffness * cables.sag**2)
        compliance[i] = c * (g * np.eye(2)[i] + 2 * cables.stiffness * delta[i] / cables.span)
    load = roof.surface_load
    loss = load * compliance[:, 0].sum() / compliance.sum()
    deflection = float(compliance[0] @ [load - loss, -loss])
    contact = float(roof.prestress - loss)
    carrying, stabilising = roof.carrying.thrust(load + contact), roof.stabilising.thrust(contact)
    warn_if_deflected(roof, deflection, 1 / 3)
    warn_if_overstrained(roof, carrying, stabilising)

    in_plane = carrying / math.cos(roof.contour_slope)
    return _CentralState(
        roof=roof,
        contact_pressure=contact,
        slack=warn_if_slack(carrying, stabilising),
        contour=loaded_contour(roof, carrying=in_plane, stabilising=stabilising),
        _deflection=partial(_assumed_deflection, roof, deflection),
        _carrying=partial(np.full_like, fill_value=carrying),
        _stabilising=partial(np.full_like, fill_value=stabilising),
    )


class _CentralState(RoofState):
    def deflection(self, x: ArrayLike = 0.0, y: ArrayLike = 0.0) -> Values:
        """Downward, m, at a point inside the contour; to be trusted only at the centre."""
        values = super().deflection(x, y)
        off_centre = np.hypot(*points_inside(self.roof, x, y)) > 0
        if np.any(off_centre & (np.abs(values) > 1e-12)):
            warn(
                "away from the centre, the deflection of kulbach_central_cables is an assumed "
                "shape, and often less than half of the true one; use cable_net"
            )
        return values


def _assumed_deflection(roof: CableRoof, central: float, x: Array, y: Array) -> Array:
    reach = np.maximum(roof.carrying_span(y) / 2, 1e-300)
    along = np.maximum(reach - np.abs(x), 0) / reach
    return np.asarray(central * (along * (1 - 2 * np.abs(y) / roof.stabilising.span)) ** 2)


def _four_numbers(flexibility: ArrayLike) -> Array:
    # Real contours move by some 1e-7 m per N/m, so the bound catches the paper's cm²/tf.
    delta = check.numbers("flexibility", flexibility, -0.01, 0.01, "m per N/m")
    if delta.shape != (2, 2) or delta.diagonal().min() < 0:
        raise ValueError(
            "flexibility must be [[δ₁′, δ₁″], [δ₂′, δ₂″]] with δ₁′ and δ₂″ of 0 or more, "
            f"got {flexibility!r}"
        )
    return np.asarray(flexibility, dtype=float)
