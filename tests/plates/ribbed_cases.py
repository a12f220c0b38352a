"""Ribbed plates whose results read directly in the dimensionless form."""

import math

from shellnb._cautions import listening
from shellnb.plates import RibbedPlate

SPAN = 500.0


def plate(area=1.0, inertia=math.inf, load=100.0, **others):
    """Deflections come in thicknesses and stresses in E(t/a)², for these β, ι and p*."""
    with listening(silent=True):  # these are nobody's SI units
        return RibbedPlate(
            span=SPAN, thickness=1.0, youngs_modulus=SPAN**2, surface_load=load / SPAN**2,
            rib_area=area * SPAN, rib_inertia=inertia * SPAN**3, **others,
        )  # fmt: skip


def at_centre(state):
    return [state.deflection(), state.membrane_stress(), state.bending_stress()]
