"""A welded girder with a thin web: its section, Aare's sizing rule and its effective modulus."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, strength_slip, unit_slip, warn, warn_of_slips


@dataclass(frozen=True, kw_only=True)
class PlateGirder:
    """A symmetric I-girder with thin flanges at the edges of its web, and upright stiffeners.

    Attributes:
        depth: Of the web, h, m.
        web_thickness: t, m; at most a tenth of the depth.
        flange_area: Of one flange, m².
        panel_length: Spacing a of the stiffeners, m; from 0.1 to 20 depths.
        youngs_modulus: Pa; that of steel by default.
        poisson: Poisson's ratio, from 0 to 0.5.
        yield_stress: Pa. If it is given, a buckling stress above it draws a warning.

    Warns:
        ValidityWarning: If a value looks like a slip of units.

    Examples:
        >>> girder = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                      panel_length=1.5)
        >>> round(girder.slenderness), round(girder.flange_ratio, 3)
        (300, 1.0)
    """

    depth: float
    web_thickness: float
    flange_area: float
    panel_length: float
    youngs_modulus: float = 210e9
    poisson: float = 0.3
    yield_stress: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        depth = check.positive("depth", self.depth, "m")
        check.positive("web_thickness", self.web_thickness, "m")
        check.between("web_thickness", self.web_thickness, 0, depth / 10, "m")
        check.non_negative("flange_area", self.flange_area, "m²")
        check.between("panel_length", self.panel_length, 0.1 * depth, 20 * depth, "m")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        if self.yield_stress is not None:
            check.positive("yield_stress", self.yield_stress, "Pa")
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from strength_slip("yield_stress", self.yield_stress)
        yield from unit_slip("depth", self.depth, "m", (0.2, 20), "cm", "mm")
        usual = (self.web_area / 50, 50 * self.web_area)
        yield from unit_slip("flange_area", self.flange_area, "m²", usual, "cm²", "mm²")

    @property
    def slenderness(self) -> float:
        """λ = h/t."""
        return self.depth / self.web_thickness

    @property
    def web_area(self) -> float:
        """th, m²."""
        return self.depth * self.web_thickness

    @property
    def flange_ratio(self) -> float:
        """β, the area of one flange over that of the web."""
        return self.flange_area / self.web_area

    @property
    def area(self) -> float:
        """Web and both flanges, m²."""
        return self.web_area + 2 * self.flange_area

    @property
    def section_modulus(self) -> float:
        """W = th²(β + 1/6) of the whole section, m³."""
        return self.depth * (self.flange_area + self.web_area / 6)


def aare_girder(
    *,
    moment: float,
    shear: float,
    bending_limit: float,
    shear_limit: float,
    slenderness: float = 300.0,
    flange_ratio: float = 1.0,
    aspect_ratio: float = 1.0,
    youngs_modulus: float = 210e9,
    poisson: float = 0.3,
) -> PlateGirder:
    r"""Size a girder whose web may buckle, by our reconstruction of Aare (1970).

    The designer chooses the proportions, and the depth is the greater of

    .. math:: h = \left[\frac{M\lambda}{\sigma_\text{lim}(\beta + 1/6)}\right]^{1/3}, \qquad
        h = \left[\frac{Q\lambda}{\tau_\text{lim}}\right]^{1/2}.

    Aare read the limit stresses from charts that are lost, so **they are the caller's
    responsibility**. The rule is for static load, and treats bending and shear separately. It
    checks neither the web's deflection nor the stability of flanges and stiffeners.

    Args:
        moment: M, N·m.
        shear: Q, N.
        bending_limit: The allowed M/W, with W of the whole section, Pa.
        shear_limit: The allowed Q/th, Pa.
        slenderness: λ = h/t; Aare recommends 250 to 350.
        flange_ratio: β; he recommends 0.75 to 1.2 where bending governs and 1 to 1.5 for shear.
        aspect_ratio: The panel's a/h; he recommends 0.8 to 1.2.
        youngs_modulus: Pa, passed on to the girder.
        poisson: Passed on to the girder.

    Warns:
        ValidityWarning: Outside a recommended range, or if a limit looks like a value in MPa.

    Examples:
        >>> girder = aare_girder(moment=2.625e6, shear=4e5, bending_limit=200e6, shear_limit=90e6)
        >>> round(girder.depth, 6), round(girder.web_thickness, 6)
        (1.5, 0.005)
    """
    check.non_negative("moment", moment, "N·m")
    check.non_negative("shear", shear, "N")
    if moment == shear == 0:
        raise ValueError("moment or shear must be greater than 0, got both 0")
    check.positive("bending_limit", bending_limit, "Pa")
    check.positive("shear_limit", shear_limit, "Pa")
    check.between("slenderness", slenderness, 10.01, 2000)
    check.non_negative("flange_ratio", flange_ratio)
    check.between("aspect_ratio", aspect_ratio, 0.1, 20)
    for name, limit in (("bending_limit", bending_limit), ("shear_limit", shear_limit)):
        for slip in strength_slip(name, limit):
            warn(slip)

    for_bending = (moment * slenderness / (bending_limit * (flange_ratio + 1 / 6))) ** (1 / 3)
    for_shear = math.sqrt(shear * slenderness / shear_limit)
    depth = max(for_bending, for_shear)
    girder = PlateGirder(
        depth=depth,
        web_thickness=depth / slenderness,
        flange_area=flange_ratio * depth**2 / slenderness,
        panel_length=aspect_ratio * depth,
        youngs_modulus=youngs_modulus,
        poisson=poisson,
    )
    governing, flanges = (
        ("bending", (0.75, 1.2)) if for_bending >= for_shear else ("shear", (1, 1.5))
    )
    collapse = (
        "; above 400 the compressed flange may buckle into the web" if slenderness > 400 else ""
    )
    for name, value, (low, high), remark in (
        ("slenderness", slenderness, (250, 350), collapse),
        ("flange_ratio", flange_ratio, flanges, f" where {governing} governs"),
        ("aspect_ratio", aspect_ratio, (0.8, 1.2), ""),
    ):
        if not low <= value <= high:
            message = f"{name} is {value:g}, but Aare recommends {low:g} to {high:g}{remark}"
            warn(message)
    return girder


def effective_modulus(girder: PlateGirder, yield_stress: float) -> float:
    r"""The section modulus at the compressed flange once the web has buckled in bending, m³.

    This is a modern rule and not Aare's: one pass of the effective width of EN 1993-1-5,
    clause 4.4, cited second-hand. With :math:`\bar\lambda = \sqrt{f_y/\sigma_\text{cr}}` for a
    buckling coefficient of 23.9, the compressed half of the web keeps the fraction

    .. math:: \rho = \min\left(1,\ \frac{\bar\lambda - 0.11}{\bar\lambda^2}\right),

    two fifths of it beside the flange and the rest beside the neutral axis. It holds for pure
    bending with fully effective flanges and no longitudinal stiffener. `yield_stress` is in Pa.

    Examples:
        A stocky web is fully effective.

        >>> girder = PlateGirder(depth=1.0, web_thickness=0.01, flange_area=0.01, panel_length=1.0)
        >>> round(effective_modulus(girder, 235e6) / girder.section_modulus, 9)
        1.0
    """
    check.instance("girder", girder, PlateGirder)
    yield_stress = check.positive("yield_stress", yield_stress, "Pa")
    for slip in strength_slip("yield_stress", yield_stress):
        warn(slip)
    relative = math.sqrt(yield_stress / (23.9 * euler_stress(girder)))
    # The formula has a second, meaningless branch below its maximum.
    kept = min(1.0, (relative - 0.11) / relative**2) if relative > 0.5 else 1.0
    half = girder.depth / 2
    gap = (1 - kept) * half
    lost, height = gap * girder.web_thickness, 0.6 * kept * half + gap / 2
    remaining = girder.area - lost
    drop = lost * height / remaining
    inertia = girder.section_modulus * half - lost * (height**2 + gap**2 / 12) - remaining * drop**2
    return inertia / (half + drop)


def euler_stress(girder: PlateGirder) -> float:
    """The stress that a buckling coefficient multiplies, Pa."""
    return (
        math.pi**2 * girder.youngs_modulus / (12 * (1 - girder.poisson**2) * girder.slenderness**2)
    )
