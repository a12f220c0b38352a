"""The strength of a web in shear once it has buckled."""

import math

from shellnb import _checks as check
from shellnb._cautions import listening, strength_slip, warn
from shellnb.stability._girder.handbook import handbook_buckling
from shellnb.stability._girder.problem import PlateGirder


def web_shear_strength(girder: PlateGirder, yield_stress: float, *, anchored: bool = True) -> float:
    r"""The mean shear stress Q/th at which a web fails, Pa.

    This is a modern rule and not Aare's: the web's share in section 5 of EN 1993-1-5, cited
    second-hand. With :math:`\tau_y = f_y/\sqrt3` and :math:`s = \sqrt{\tau_y/\tau_\text{cr}}`,

    .. math:: \frac{\tau_u}{\tau_y} = \min\left(1, \frac{0.83}{s}\right), \qquad
        \text{or}\quad \frac{1.37}{0.7 + s} \quad \text{if anchored and } s \ge 1.08.

    It holds for rigid stiffeners and a small moment. It takes no credit for the flanges or for
    strain hardening, and has no factor of safety.

    Args:
        girder: The problem, in SI units.
        yield_stress: Pa.
        anchored: Whether a rigid post at the girder's end holds the web's lengthwise pull.

    Examples:
        >>> girder = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                      panel_length=1.5)
        >>> round(web_shear_strength(girder, 235e6) / 1e6)
        56
    """
    yield_stress = check.positive("yield_stress", yield_stress, "Pa")
    for slip in strength_slip("yield_stress", yield_stress):
        warn(slip)
    with listening(silent=True):  # the rule itself covers a web that yields first
        critical = handbook_buckling(girder, "shear").stress
    in_shear = yield_stress / math.sqrt(3)
    relative = math.sqrt(in_shear / critical)
    if anchored and relative >= 1.08:
        return in_shear * 1.37 / (0.7 + relative)
    return in_shear * min(1, 0.83 / relative)
