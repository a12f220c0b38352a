"""A plate heated at its rim, by finite elements for heat flow and plane stress."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._heated_plate.problem import HeatedPlate, ThermalStresses, warn_of_strain
from shellnb.plates._plane.stresses import Field


@method
def thermal_elements(plate: HeatedPlate, elements: int = 24) -> ThermalStresses:
    r"""Temperature and stresses by finite elements, which share no mechanics with Kulbach's method.

    A quarter of the plate is meshed with nine-node elements in scikit-fem, graded towards the
    rim. They solve :math:`\Delta t = \omega^2 t` first, and then the displacements under the free
    strain ψt. The error of the stresses falls at least as the square of the element size.

    Args:
        plate: The problem.
        elements: The number along each side of the quarter, from 4 to 80.

    Warns:
        ValidityWarning: If the free thermal strain exceeds 2%.

    Examples:
        Across the middle of a long strip t = t₀ cosh(ωy)/cosh(ωb), and here ωb = 2.

        >>> strip = HeatedPlate(length=2.4, width=0.4, thickness=0.003, conductivity=50.0,
        ...                     heat_transfer=7.5, temperature_rise=100.0,
        ...                     youngs_modulus=200e9, expansion=12e-6)
        >>> print(round(thermal_elements(strip).temperature(0.0, 0.0), 2))
        26.58
    """
    from shellnb.plates._plane import quad_grid as fem  # scikit-fem is slow to import

    check.instance("plate", plate, HeatedPlate)
    check.count("elements", elements, 4, 80)
    warn_of_strain(plate)
    aspect, cooling = plate.length / plate.width, plate.cooling * plate.width**2 / 4
    scale = min(1 / math.sqrt(cooling), aspect, 1) / 2
    grid = fem.QuadGrid(*(side - fem.graded(side, scale, elements)[::-1] for side in (aspect, 1)))

    # A uniform temperature causes no stress. Solving for t/t₀ − 1 keeps it out of the round-off.
    loss, rim = cooling * grid.mass(), np.append(grid.nodes[-1], grid.nodes[:, -1])
    change = fem.solve(grid.conduction() + loss, -loss @ np.ones(grid.size), rim)
    symmetry = np.append(grid.nodes[0], grid.size + grid.nodes[:, 0])
    load = grid.expansion_load(change, plate.poisson)
    displacement = fem.solve(grid.stiffness(plate.poisson), load, symmetry)
    of_whole_strain = grid.stress_field(displacement, plate.poisson)
    temperature = partial(_temperature, aspect, grid.spline(change).ev)
    return ThermalStresses(
        half_sides=(plate.length / 2, plate.width / 2),
        plate=plate,
        _stresses=partial(_stresses, plate, of_whole_strain, temperature),
        _temperature=temperature,
    )


def _temperature(aspect: float, change: Field, xi: Array, eta: Array) -> Array:
    return 1 + change(aspect * np.abs(xi), np.abs(eta))


def _stresses(
    plate: HeatedPlate, of_whole_strain: Field, temperature: Field, xi: Array, eta: Array
) -> Array:
    found = of_whole_strain(plate.length / plate.width * np.abs(xi), np.abs(eta))
    found[:2] -= (temperature(xi, eta) - 1) / (1 - plate.poisson)
    found[2] *= np.sign(xi * eta)
    return plate.restrained_stress * found
