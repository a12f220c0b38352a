"""The longest time step with which the difference scheme is stable."""

import math

import numpy as np

from shellnb import _checks as check
from shellnb.members._pulsed_plate.material import TransverseIsotropy, stiffness_ratios
from shellnb.members._pulsed_plate.problem import ASPECTS

AXIS_MARGIN = 0.98


def courant_limit(material: TransverseIsotropy, *, aspect: float = 1.0) -> float:
    r"""The largest stable time step of :func:`poverus_raamet_waves`, as a Courant number.

    By von Neumann's analysis of cells far from the axis and the faces, the step must follow
    the fastest vibration of the grid. That is usually the chequerboard, which gives

    .. math:: \frac{\Delta\tau}{\Delta\zeta} \le \frac{1}{\sqrt{\max(k^2/a^2 + g,\; 1 + g/a^2)}},

    with :math:`k^2 = A_{11}/A_{33}` and :math:`g = A_{44}/A_{33}`. We search all wavelengths, and
    return 98% of the limit, because the points beside the axis vibrate slightly faster. The paper
    gives no limit, and uses 0.5. That is too long for square cells if :math:`k^2 + g > 4`. With
    a = k it is within the limit whenever shear waves are slower than both pressure waves. The faces
    are not analysed, and may need a shorter step in a material that is nearly incompressible.

    Args:
        material: The solid.
        aspect: a, the radial step over the normal one, from 0.1 to 10.

    Examples:
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> round(courant_limit(steel), 3)
        0.864
    """
    check.instance("material", material, TransverseIsotropy)
    aspect = check.between("aspect", aspect, *ASPECTS)
    radial, coupling, shear = stiffness_ratios(material)
    along = np.linspace(0, 1, 101)  # sin² of half the change of phase from point to point
    down = along[:, None]
    first, second = radial * along / aspect**2 + shear * down, shear * along / aspect**2 + down
    cross = (coupling + shear) / aspect * np.sqrt(along * (1 - along) * down * (1 - down))
    fastest = np.max((first + second) / 2 + np.hypot((first - second) / 2, cross))
    return AXIS_MARGIN / math.sqrt(fastest)
