"""Cylinders that several tests share, and a strategy for arbitrary ones."""

import math

from hypothesis import strategies as st

from shellnb.stability import Ring, RingCylinder
from shellnb.units import AT, INCH, PSI

SOKOLOV = RingCylinder(
    radius=2.0, thickness=0.01, pitch=0.3, bays=10, youngs_modulus=2e6 * AT, poisson=0.3,
    ring=Ring(area=20e-4, inertia=100e-8),
)  # fmt: skip
BAR = 0.086 * INCH, 0.169 * INCH
DTMB = RingCylinder(
    radius=4.0765 * INCH, thickness=0.035 * INCH, pitch=1.152 * INCH, bays=17,
    youngs_modulus=30e6 * PSI, poisson=0.3,
    ring=Ring(area=BAR[0] * BAR[1], inertia=BAR[0] * BAR[1] ** 3 / 12, eccentricity=0.102 * INCH),
)  # fmt: skip


@st.composite
def hulls(draw, most_bays=6):
    """Rings from far too weak to far too strong."""

    def spread(low, high):
        return math.exp(draw(st.floats(math.log(low), math.log(high))))

    thickness, pitch = 1 / spread(60, 500), spread(0.08, 0.8)
    ring = Ring(
        area=spread(0.02, 1.5) * pitch * thickness, inertia=spread(1e-3, 1e3) * pitch * thickness**3
    )
    return RingCylinder(
        radius=1.0, thickness=thickness, pitch=pitch, bays=draw(st.integers(2, most_bays)),
        youngs_modulus=2e11, poisson=draw(st.floats(0, 0.45)), ring=ring,
    )  # fmt: skip
