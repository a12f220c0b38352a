"""The membrane state of a spherical dome, and Lamé's solution for the plate under it."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.shells._dome.problem import Dome, DomeForces, RingPlate, checked_for_movement


@method
def membrane_dome(dome: Dome) -> DomeForces:
    r"""Membrane theory: the forces that statics gives a dome which does not bend.

    For a closed dome under the load :math:`q` per unit of surface,

    .. math:: T_1^* = -\frac{qR}{1 + \cos\varphi}, \qquad T_2^* = -qR\cos\varphi - T_1^*,

    which is equation (14) of Sumbak (1970); with a lantern it is his (15). The results are in SI.
    They hold away from the edges, and ignore how the edges are supported.

    Warns:
        ValidityWarning: If there is a lantern ring, or a plate that can twist or that puts a large
            hoop force into the shell; or if the dome deflects by more than its thickness.

    Examples:
        >>> dome = Dome(radius=30.0, thickness=0.08, edge_angle=0.6, youngs_modulus=30e9,
        ...             surface_load=3e3)
        >>> membrane_dome(dome).hoop_force(0.0)
        -45000.0
    """
    check.instance("dome", dome, Dome)
    edge = membrane_fields(dome, np.array(dome.edge_angle))
    thrust = -float(edge["H"])
    twists = dome.plate and dome.plate.support_offset is not None
    if dome.lantern or twists or (dome.plate and _is_pulled_out(dome, edge)):
        warn(
            "membrane theory leaves out the hoop tension or compression and the bending that "
            "a ring puts into the shell, which may govern here; use sumbak_dome"
        )
    in_plate = partial(plate_hoop_force, dome, thrust)
    return checked_for_movement(DomeForces(dome, partial(membrane_fields, dome), in_plate))


def _is_pulled_out(dome: Dome, edge: dict[str, Array]) -> bool:
    """Whether following the plate adds a hoop force of over half the meridional one."""
    plate, (inside, outside), radius = plate_of(dome), plate_flexibilities(dome), dome.edge_radius
    moved = -inside * (edge["H"] + plate.inner_tendon / radius)
    moved -= outside * plate.outer_tendon / (radius + plate.width)
    stiffness = dome.youngs_modulus * dome.thickness
    shell = dome.decay_rate * radius**2 / (dome.radius * stiffness)
    added = stiffness / radius * (moved - edge["u"]) * shell / (shell + inside)
    return bool(abs(added) > abs(edge["T1"]) / 2)


def membrane_fields(dome: Dome, angle: Array) -> dict[str, Array]:
    weight, pressure = dome.surface_load * dome.radius, dome.pressure * dome.radius
    sin, cos = np.sin(angle), np.cos(angle)
    meridional = -weight / (1 + cos) - pressure / 2
    if dome.lantern:
        top = dome.lantern.angle
        removed = weight * (1 - math.cos(top)) + pressure * math.sin(top) ** 2 / 2
        meridional = meridional + (removed - dome.lantern.load * math.sin(top)) / sin**2
    hoop = -weight * cos - pressure - meridional
    stiffness = dome.youngs_modulus * dome.thickness
    return {
        "T1": meridional,
        "T2": hoop,
        "M": np.zeros_like(sin),
        "H": meridional * cos,
        "u": dome.radius * sin * (hoop - dome.poisson * meridional) / stiffness,
        "rotation": (2 + dome.poisson) * weight * sin / stiffness,
    }


def plate_of(dome: Dome) -> RingPlate:
    if dome.plate is None:
        raise ValueError("this calculation needs a dome on a RingPlate, got plate=None")
    return dome.plate


def plate_flexibilities(dome: Dome) -> tuple[float, float]:
    """How far the inner edge moves under a unit radial line load on the inner and outer edges."""
    plate, poisson = plate_of(dome), dome.poisson
    inner, outer = dome.edge_radius, dome.edge_radius + plate.width
    modulus = plate.youngs_modulus or dome.youngs_modulus
    scale = inner / (modulus * plate.thickness * (outer**2 - inner**2))
    return scale * ((1 - poisson) * inner**2 + (1 + poisson) * outer**2), scale * 2 * outer**2


def plate_hoop_force(dome: Dome, thrust: float, offset: Array) -> Array:
    """Sumbak's equations (11) and (12)."""
    plate = plate_of(dome)
    inner, outer = dome.edge_radius, dome.edge_radius + plate.width
    inside, outside = thrust - plate.inner_tendon / inner, plate.outer_tendon / outer
    varying = (inside - outside) * (inner * outer / (inner + offset)) ** 2
    return np.asarray((inside * inner**2 - outside * outer**2 + varying) / (outer**2 - inner**2))
