"""The designer's formulas for the buckling of a web panel."""

import math

from shellnb import _checks as check
from shellnb._results import method
from shellnb.stability._girder.buckling import Loading, WebBuckling, buckled
from shellnb.stability._girder.problem import PlateGirder


@method
def handbook_buckling(
    girder: PlateGirder,
    load: str = "bending",
    *,
    flanges: str = "hinged",
    stress_ratio: float | None = None,
    shear_ratio: float = 0.0,
) -> WebBuckling:
    r"""The elastic critical stress of a hinged web panel by the usual formulas, Pa.

    With :math:`\psi` the ratio of the edge stresses and :math:`\alpha = a/h`,

    .. math:: K_\sigma = \begin{cases} 8.2/(1.05+\psi) & \psi > 0 \\
        7.81 - 6.29\psi + 9.78\psi^2 & 0 \ge \psi \ge -1 \\
        5.98(1-\psi)^2 & -1 > \psi \ge -3, \end{cases} \qquad
        K_\tau = \begin{cases} 5.34 + 4/\alpha^2 & \alpha \ge 1 \\
        4 + 5.34/\alpha^2 & \alpha < 1. \end{cases}

    The two stresses together buckle the web when, as fractions :math:`s` and :math:`t` of their
    own critical values,

    .. math:: \frac{1+\psi}{4}s + \sqrt{\left(\frac{3-\psi}{4}s\right)^2 + t^2} = 1.

    None of this is Aare's. :math:`K_\sigma` is Table 4.1 of EN 1993-1-5, cited second-hand, and
    the other two are the customary approximations. :math:`K_\sigma` is the least for any length of
    panel, so it is low for a short one. The arguments and warnings are those
    of :func:`web_buckling`, but the flanges must be hinged and the result has no shape.

    Examples:
        >>> panel = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                     panel_length=1.5)
        >>> round(handbook_buckling(panel, "shear").coefficient, 2)
        9.34
    """
    check.instance("girder", girder, PlateGirder)
    loading = Loading.of(load, stress_ratio, shear_ratio)
    check.one_of("flanges", flanges, ("hinged",))
    ratio = check.between("stress_ratio", loading.lower, -3, 1)
    if ratio > 0:
        normal = 8.2 / (1.05 + ratio)
    else:
        normal = 7.81 - 6.29 * ratio + 9.78 * ratio**2 if ratio >= -1 else 5.98 * (1 - ratio) ** 2
    aspect = girder.panel_length / girder.depth
    shear = 5.34 + 4 / aspect**2 if aspect >= 1 else 4 + 5.34 / aspect**2
    s, t = loading.upper / normal, loading.shear / shear
    used = (1 + ratio) / 4 * s + math.hypot((3 - ratio) / 4 * s, t)
    return buckled(girder, 1 / used, None, loading, flanges)
