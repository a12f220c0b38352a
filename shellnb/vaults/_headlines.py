"""The numbers by which a vault is sized. All but the shear are taken at midspan."""

from shellnb._results import Quantity

TENSION = Quantity("tension", "total tension at midspan", "kN", "low")
TENSILE_STRESS = Quantity("tensile_stress", "peak tensile stress at midspan", "MPa", "low")
COMPRESSIVE_STRESS = Quantity(
    "compressive_stress", "peak compressive stress at midspan", "MPa", "low"
)
TRANSVERSE_MOMENT = Quantity(
    "transverse_moment", "peak transverse moment at midspan", "kN·m/m", "low"
)
SHEAR_FORCE = Quantity("shear_force", "peak shell shear at quarter span", "kN/m", "low")
DEFLECTION = Quantity("deflection", "peak deflection at midspan", "mm", "low")
