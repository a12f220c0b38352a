"""Sumbak's method for a dome: membrane forces, an edge effect, and two equations at each edge."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.shells._dome.membrane import (
    membrane_fields,
    plate_flexibilities,
    plate_hoop_force,
    plate_of,
)
from shellnb.shells._dome.problem import Dome, DomeForces, checked_for_movement

_LEAST_STEEPNESS = 6.0  # of λ tan φ; there a clamped edge under pressure errs by a tenth


@dataclass(frozen=True, eq=False)
class DomeEdgeEquations:
    """Compatibility at one edge of a dome, as ``(shell + ring) @ (Q, M) + constants = 0``.

    Q is the :meth:`DomeForces.horizontal_force` and M the sagging moment at that edge. The first
    row is a gap in metres, and the second a kink in radians.

    Attributes:
        shell: The 2 × 2 flexibility of the shell's edge, in SI.
        ring: That of the plate or the lantern ring.
        constants: The gap and the kink when Q and M are zero.
    """

    shell: Array
    ring: Array
    constants: Array

    def solve(self) -> tuple[float, float]:
        """Q in N/m and M in N·m/m."""
        force, moment = np.linalg.solve(self.shell + self.ring, -self.constants)
        return float(force), float(moment)


def sumbak_equations(dome: Dome, edge: Literal["lower", "upper"] = "lower") -> DomeEdgeEquations:
    r"""Equations (5) to (8) of Sumbak (1970), reconstructed, for one edge of a dome.

    With :math:`\lambda` the dome's `decay_rate`, an edge at :math:`\varphi` has the flexibilities

    .. math:: a_{11} = \frac{2R\lambda\sin^2\varphi}{E\delta}, \qquad
        a_{12} = \pm\frac{2\lambda^2\sin\varphi}{E\delta}, \qquad
        a_{22} = \frac{4\lambda^3}{ER\delta},

    with the minus sign at the upper edge. Sumbak counts a hogging moment as positive, so his
    :math:`a_{12}` has the other sign. The range and warnings are those of :func:`sumbak_dome`.

    Examples:
        >>> dome = Dome(radius=30.0, thickness=0.08, edge_angle=0.6, youngs_modulus=30e9)
        >>> (a11, a12), (_, a22) = sumbak_equations(dome).shell.tolist()
        >>> round(a11 * a22 / a12**2, 9)
        2.0
    """
    check.instance("dome", dome, Dome)
    check.one_of("edge", edge, ("lower", "upper"))
    if edge == "upper" and dome.lantern is None:
        raise ValueError("edge='upper' needs a dome with a LanternRing, got lantern=None")
    side = 1 if edge == "lower" else -1
    _warn_outside_range(dome, [side])
    return _equations(dome, side)


@method
def sumbak_dome(dome: Dome) -> DomeForces:
    r"""The forces in a dome by Sumbak (1970): membrane theory and a decaying edge effect.

    Each edge is solved alone by :func:`sumbak_equations`. At the angle :math:`\beta/\lambda` from
    the lower edge, his equation (1) then gives the sagging moment

    .. math:: M_1 = e^{-\beta}\left[M_0(\cos\beta + \sin\beta)
        + \frac{R}{\lambda}(Q - Q^*)\sin\varphi_0\sin\beta\right].

    The results are in SI. Their error is of the order of :math:`\cot\varphi/\lambda` at an edge.

    Warns:
        ValidityWarning: If :math:`\lambda\tan\varphi < 6` at an edge, or if the meridian is
            shorter than :math:`\pi/\lambda`, so that the edge effect has no room to die away; or
            if the dome deflects by more than its thickness.

    Examples:
        >>> from shellnb.shells import RingPlate
        >>> dome = Dome(radius=30.0, thickness=0.08, edge_angle=0.6, youngs_modulus=30e9,
        ...             surface_load=3e3, plate=RingPlate(width=1.5, thickness=0.3))
        >>> forces = sumbak_dome(dome)
        >>> forces.hoop_force(0.0) < 0 < forces.hoop_force(0.6)
        True
    """
    check.instance("dome", dome, Dome)
    sides = [1, -1] if dome.lantern else [1]
    _warn_outside_range(dome, sides)
    roots = {side: _equations(dome, side).solve() for side in sides}
    in_plate = partial(plate_hoop_force, dome, -roots[1][0])
    return checked_for_movement(DomeForces(dome, partial(_fields, dome, roots), in_plate))


def _fields(dome: Dome, roots: dict[int, tuple[float, float]], angle: Array) -> dict[str, Array]:
    parts = [_edge_effect(dome, side, *root, angle) for side, root in roots.items()]
    membrane = membrane_fields(dome, angle)
    return {name: sum((part[name] for part in parts), membrane[name]) for name in membrane}


def optimum_tendon_force(dome: Dome, tendon: Literal["inner", "outer"] = "inner") -> float:
    r"""The force, N, in a single tendon that makes the plate follow the membrane shell.

    Equations (10a) and (10b) of Sumbak (1970) are

    .. math:: N = R_i\left(P^* - \frac{\Delta^*}{f}\right), \qquad N_1 = N\,\frac{fR_o}{gR_i},

    where :math:`P^*` and :math:`\Delta^*` are the membrane thrust and displacement, and :math:`f`
    and :math:`g` the plate's flexibilities. Tendons already in the plate are ignored. Only the
    displacement of the plate's middle plane is matched, and only under the dome's present load. A
    plate that its bearings twist will still bend the shell.

    Raises:
        ValueError: If the dome has no plate, or the tendon would have to push.

    Examples:
        >>> from shellnb.shells import RingPlate
        >>> dome = Dome(radius=30.0, thickness=0.08, edge_angle=0.6, youngs_modulus=30e9,
        ...             surface_load=3e3, plate=RingPlate(width=1.5, thickness=0.3))
        >>> round(optimum_tendon_force(dome) / 1e3)
        824
    """
    check.instance("dome", dome, Dome)
    check.one_of("tendon", tendon, ("inner", "outer"))
    membrane = membrane_fields(dome, np.array(dome.edge_angle))
    gap = -plate_flexibilities(dome)[0] * membrane["H"] - membrane["u"]
    force = float(gap / _closure_by_tendons(dome)[tendon])
    if force < 0:
        raise ValueError(
            "under this load the shell's edge moves out further than the plate, so the tendon "
            f"would have to push with {-force:.4g} N; no prestress can help"
        )
    return force


def _angle(dome: Dome, side: int) -> float:
    """`side` is 1 at the lower edge and −1 at the upper, here and below."""
    return dome.edge_angle if side > 0 else dome.top_angle


def _equations(dome: Dome, side: int) -> DomeEdgeEquations:
    angle, rate = _angle(dome, side), dome.decay_rate
    coupling = side * rate * math.sin(angle)
    shell = np.array(
        [[dome.radius * math.sin(angle) ** 2, coupling], [coupling, 2 * rate**2 / dome.radius]]
    )
    shell *= 2 * rate / (dome.youngs_modulus * dome.thickness)
    membrane = membrane_fields(dome, np.array(angle))
    constants = side * np.array([membrane["u"], membrane["rotation"]]) - shell[0] * membrane["H"]
    ring: Array = np.zeros((2, 2))
    if side < 0 and dome.lantern:
        scale = (dome.radius * math.sin(angle)) ** 2 / dome.youngs_modulus
        ring = np.diag([scale / dome.lantern.area, scale / dome.lantern.inertia])
    elif dome.plate:
        ring, movement = _plate_response(dome, weight=-float(membrane["T1"]) * math.sin(angle))
        constants -= movement
    return DomeEdgeEquations(shell, ring, constants)


def _closure_by_tendons(dome: Dome) -> dict[str, float]:
    """How far a unit force in each tendon draws the plate's inner edge inward."""
    inside, outside = plate_flexibilities(dome)
    inner = dome.edge_radius
    return {"inner": inside / inner, "outer": outside / (inner + plate_of(dome).width)}


def _plate_response(dome: Dome, weight: float) -> tuple[Array, Array]:
    """Equation (7): the plate's flexibility, and its movement under tendons and `weight`."""
    plate, closure = plate_of(dome), _closure_by_tendons(dome)
    stretching = plate_flexibilities(dome)[0]
    drawn_in = closure["inner"] * plate.inner_tendon + closure["outer"] * plate.outer_tendon
    flexibility, movement = np.diag([stretching, 0.0]), np.array([-drawn_in, 0.0])
    if plate.support_offset is not None:
        # Each layer of a bent annular plate is a Lamé disc, so one formula serves for both.
        bending = 12 * stretching / plate.thickness**2
        lever = np.array([-plate.eccentricity, 1.0])
        flexibility += bending * np.outer(lever, lever)
        movement += bending * weight * plate.support_offset * lever
    return flexibility, movement


def _edge_effect(
    dome: Dome, side: int, force: float, moment: float, angle: Array
) -> dict[str, Array]:
    """Equation (1), less its membrane terms. The geometry is frozen at its edge values."""
    edge, rate, radius = _angle(dome, side), dome.decay_rate, dome.radius
    excess = force - membrane_fields(dome, np.array(edge))["H"]
    push, couple = side * excess * math.sin(edge), moment * rate / radius
    beta = rate * np.abs(angle - edge)
    cos, sin = np.exp(-beta) * np.cos(beta), np.exp(-beta) * np.sin(beta)
    horizontal = side * (push * (cos - sin) - 2 * couple * sin) / math.sin(edge)
    hoop = 2 * rate * (push * cos + couple * (cos - sin))
    stiffness = dome.youngs_modulus * dome.thickness
    return {
        "T1": horizontal * math.cos(edge),
        "T2": hoop,
        "M": radius / rate * (couple * (cos + sin) + push * sin),
        "H": horizontal,
        "u": radius * np.sin(angle) * hoop / stiffness,
        "rotation": side * 2 * rate**2 * (push * (cos + sin) + 2 * couple * cos) / stiffness,
    }


def _warn_outside_range(dome: Dome, sides: list[int]) -> None:
    reasons = []
    for side in sides:
        steepness = dome.decay_rate * math.tan(_angle(dome, side))
        if steepness < _LEAST_STEEPNESS:
            reasons.append(
                f"λ tan φ is {steepness:.2g} at the {'lower' if side > 0 else 'upper'} edge, below "
                f"{_LEAST_STEEPNESS:g}, so the shell is too flat or too thick there for a simple "
                "edge effect"
            )
    if (length := dome.decay_rate * (dome.edge_angle - dome.top_angle)) < math.pi:
        reasons.append(
            f"λ times the meridian's angle is {length:.2g}, below π, so the edge effect has no "
            "room to die away"
        )
    for reason in reasons:
        warn(f"{reason}; use axisymmetric_shell")
