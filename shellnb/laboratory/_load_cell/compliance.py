"""How much a load cell gives, and what that does to the force that it measures."""

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.laboratory._load_cell.problem import Piston


def fluid_compliance(piston: Piston, *, volume: float, bulk_modulus: float) -> float:
    r"""The closure per unit load that comes from compressing the fluid, m/N.

    .. math:: c = \frac{V}{KA^2}

    It follows from the definition of the bulk modulus, and is not in Jürgenson's paper. Trapped
    air and the swelling of the body and the gauge add to it.

    Args:
        piston: Gives the area A.
        volume: V, m³; at most 1.
        bulk_modulus: K, Pa.

    Examples:
        >>> round(fluid_compliance(Piston(area=0.01), volume=1e-4, bulk_modulus=2e9) * 1e9, 6)
        0.5
    """
    check.instance("piston", piston, Piston)
    volume = check.between("volume", volume, 0, 1, "m³")
    return volume / (check.between("bulk_modulus", bulk_modulus, 1e5, 1e12, "Pa") * piston.area**2)


def retained_force(*, bolt_compliance: ArrayLike, cell_compliance: ArrayLike) -> Array:
    r"""The force in a bolt or prop with a cell under it, as a fraction of that without.

    .. math:: \frac{N}{N_0} = \frac{c_\text{bolt}}{c_\text{bolt} + c_\text{cell}}

    This is for two linear springs in series under an imposed movement; a dead load is not
    changed at all. Jürgenson (1963) gives the argument in words. Both compliances are in m/N,
    at most 0.0001, and that of the bolt includes any slip of its anchorage.

    Examples:
        >>> float(retained_force(bolt_compliance=12e-9, cell_compliance=3e-9).round(6))
        0.8
    """
    bolt = check.numbers("bolt_compliance", bolt_compliance, 1e-15, 1e-4, "m/N")
    cell = check.numbers("cell_compliance", cell_compliance, 0, 1e-4, "m/N")
    check.broadcastable(bolt_compliance=bolt, cell_compliance=cell)
    return bolt / (bolt + cell)  # for numbers, a float that keeps numpy's methods
