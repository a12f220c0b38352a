"""The vault's cross-section as that of a beam."""

import math
from dataclasses import dataclass

from shellnb import _checks as check
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas


@dataclass(frozen=True)
class CrossSection:
    """Properties of the whole section, both halves.

    Attributes:
        area: m².
        centroid: Height of the neutral axis above the shell's edge, m.
        inertia: Second moment of area about the neutral axis, m⁴.
    """

    area: float
    centroid: float
    inertia: float


def cross_section(vault: Vault) -> CrossSection:
    r"""Area, neutral axis and second moment of area of a vault.

    With heights :math:`y = R(\cos\varphi - \cos\varphi_1)` above the shell's edge,
    :math:`y_0 = \int y\,dA / A` and :math:`I = \int (y - y_0)^2 dA` over arc, stringers and edge
    beams, in closed form. The arc is a thin wall: its own :math:`\delta^3/12` is left out, as in
    Laul (1952, part I), which suits any vault whose rise is many times its thickness.

    Examples:
        A half circle has its centroid :math:`2R/\pi` above the edges.

        >>> from math import pi
        >>> half_pipe = Vault(radius=1, span=10, thickness=0.01, edge_angle=pi / 2,
        ...                   youngs_modulus=2e11)
        >>> round(cross_section(half_pipe).centroid * pi / 2, 9)
        1.0
    """
    check.instance("vault", vault, Vault)
    radius, top, edge = vault.radius, vault.top_angle, vault.edge_angle
    sweep, base = edge - top, math.cos(edge)
    cosine = math.sin(edge) - math.sin(top)
    cosine_squared = sweep / 2 + (math.sin(2 * edge) - math.sin(2 * top)) / 4
    wall = vault.thickness * radius
    upper, lower = stringer_areas(vault)
    upper_height = radius * (math.cos(top) - base)

    area = wall * sweep + upper + lower
    first = wall * radius * (cosine - base * sweep) + upper * upper_height
    second = wall * radius**2 * (cosine_squared - 2 * base * cosine + base**2 * sweep)
    second += upper * upper_height**2
    if beam := edge_beam(vault):
        area += beam.area
        first -= beam.area * beam.depth / 2
        second += beam.area * beam.depth**2 / 3
    return CrossSection(2 * area, first / area, 2 * (second - first**2 / area))


def neutral_axis_shear_stress(vault: Vault, shear: float) -> float:
    r"""Shear stress on the neutral axis by beam theory, Pa, under a shear force in newtons.

    .. math:: \tau = \frac{Q\,S}{2\,I\,t},

    where :math:`S` is the first moment of all the area above the axis, and :math:`t` is the
    shell's thickness, or the beam's width if the axis falls in the edge beams. This is how we read
    the stresses of Otsmaa and Rohtmaa (1970), who print no formula. It holds for an uncracked
    section that keeps its shape, so it is a nominal stress unless the vault is very long.

    Examples:
        A half circle has :math:`\tau = 0.7075\,Q/(R\delta)`.

        >>> half_pipe = Vault(radius=1, span=10, thickness=0.01, edge_angle=math.pi / 2,
        ...                   youngs_modulus=2e11)
        >>> round(neutral_axis_shear_stress(half_pipe, 0.01), 3)
        0.707
    """
    section, shear = cross_section(vault), check.finite("shear", shear, "N")
    beam = edge_beam(vault)
    if beam and section.centroid < 0:
        return shear * (beam.depth + section.centroid) ** 2 / (2 * section.inertia)
    radius, top = vault.radius, vault.top_angle
    axis = radius * math.cos(vault.edge_angle) + section.centroid
    crossing = math.acos(axis / radius)
    arc = radius * (radius * (math.sin(crossing) - math.sin(top)) - axis * (crossing - top))
    bar = stringer_areas(vault)[0] * (radius * math.cos(top) - axis)
    return shear * (arc + bar / vault.thickness) / section.inertia
