"""The longest time step with which the difference scheme is stable."""

import math

import numpy as np

from shellnb import _checks as check
from shellnb.members._pulsed_plate.material import TransverseIsotropy, stiffness_ratios

AXIS_MARGIN = 0.98


def courant_limit(material: TransverseIsotropy) -> float:
    r"""The largest stable time step of :func:`poverus_raamet_waves`, as a Courant number.

    By von Neumann's analysis of square cells far from the axis and the faces, the step must follow
    the fastest vibration of the grid. That is usually the chequerboard, which gives

    .. math:: \frac{\Delta\tau}{\Delta\zeta} \le \frac{1}{\sqrt{\max(k^2, 1) + g}},

    with :math:`k^2 = A_{11}/A_{33}` and :math:`g = A_{44}/A_{33}`. We search all wavelengths, and
    return 98% of the limit, because the points beside the axis vibrate slightly faster. The paper
    gives no limit, and uses 0.5.

    Examples:
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> round(courant_limit(steel), 3)
        0.864
    """
    check.instance("material", material, TransverseIsotropy)
    radial, coupling, shear = stiffness_ratios(material)
    along = np.linspace(0, 1, 101)  # sin² of half the change of phase from point to point
    down = along[:, None]
    first, second = radial * along + shear * down, shear * along + down
    cross = (coupling + shear) * np.sqrt(along * (1 - along) * down * (1 - down))
    fastest = np.max((first + second) / 2 + np.hypot((first - second) / 2, cross))
    return AXIS_MARGIN / math.sqrt(fastest)
