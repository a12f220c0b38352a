"""Roofs that several tests share, and a strategy for arbitrary ones."""

from math import radians

from hypothesis import strategies as st

from shellnb.units import TF
from shellnb.vaults import EdgeBeam, Skylight, Stringer, Vault

# In feet and pounds, as published.
SCORDELIS_LO = Vault(
    radius=25.0, span=50.0, thickness=0.25, edge_angle=radians(40), youngs_modulus=4.32e8,
    surface_load=90.0,
)  # fmt: skip
MINSK = Vault(
    radius=9.3343, span=24.0, thickness=0.07, edge_angle=radians(40), youngs_modulus=3e6 * TF,
    surface_load=0.35 * TF, edge=EdgeBeam(depth=1.8, width=0.2), edge_load=1.0 * TF,
)  # fmt: skip


@st.composite
def vaults(draw, **fixed):
    def between(low, high):
        return draw(st.floats(low, high))

    def sometimes():
        return draw(st.booleans())

    radius, angle = between(4, 15), between(0.5, 1.5)
    thickness = radius / between(60, 300)
    stringer = Stringer(area=between(0.05, 0.4) * thickness * radius)
    beam = EdgeBeam(depth=between(0.05, 0.2) * radius, width=between(1.5, 4) * thickness)
    opening = Skylight(
        angle=between(0.1, 0.3) * angle,
        stringer=stringer if sometimes() else None,
        load=between(0, 4e3),
    )
    drawn = {
        "radius": radius, "span": between(1.5, 8) * radius, "thickness": thickness,
        "edge_angle": angle, "youngs_modulus": 30e9, "poisson": between(0, 0.3),
        "surface_load": between(1e3, 5e3), "edge_load": between(0, 1e4),
        "plan_load": between(0, 2e3),
        "edge": draw(st.sampled_from([None, stringer, beam])),
        "skylight": opening if sometimes() else None,
        "on_walls": sometimes(), "interior": sometimes(), "ridge_hinge": sometimes(),
    }  # fmt: skip
    return Vault(**drawn | fixed)
