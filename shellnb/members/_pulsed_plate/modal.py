"""Waves in a thick plate as a sum of its Lamb modes, each integrated exactly in time."""

import functools
import math

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.quadrature import gauss_panels
from shellnb._results import method
from shellnb.members._pulsed_plate.lamb import plate_modes, polynomials, thickness_stiffness
from shellnb.members._pulsed_plate.material import stiffness_ratios
from shellnb.members._pulsed_plate.problem import PlateWaves, PulsedPlate, Sampling, sampling

MAX_WORK = 1e11  # roughly, multiplications
MAX_TABLE = 30_000_000  # numbers in any one array
_BLOCK = 30_000  # numbers in a working array, so that it stays in the processor's cache


@method
def modal_waves(
    plate: PulsedPlate,
    times: ArrayLike,
    *,
    cells: int = 20,
    refinement: int = 1,
    aspect: float = 1.0,
) -> PlateWaves:
    r"""The motion of a pulsed plate by modal superposition, in SI units.

    The plate is cut off at a smooth rigid wall that no wave reaches in the time asked for. Its
    modes are then Lamb waves with :math:`J_1(\xi R) = 0`, and each obeys

    .. math:: \ddot q + \omega^2 q = f\,\sin^2(\pi t/T)

    while the pulse lasts, which is solved in closed form. There is no time step, and so no limit of
    stability. It holds for small strains of any admissible material.

    Args:
        plate: The problem.
        times: When the field is wanted, s.
        cells: The result is sampled on the grid that :func:`poverus_raamet_waves` uses for the same
            `times`, `cells` and `aspect`. This has no effect on its accuracy.
        refinement: From 1 to 4; multiplies the highest wavenumber in both directions.
        aspect: The radial step of that grid over its normal one, from 0.1 to 10.

    Warns:
        ValidityWarning: If a strain or a rotation exceeds 0.02.

    Examples:
        Until waves arrive from the edge of the load, the face moves by the impulse over ρc.

        >>> from shellnb.members import PressurePulse, TransverseIsotropy
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> pulse = PressurePulse(pressure=1e8, duration=2e-5, core_radius=0.2, outer_radius=0.3)
        >>> waves = modal_waves(PulsedPlate(thickness=0.1, material=steel, pulse=pulse), 2.5e-5)
        >>> round(float(waves.deflection[0, 0, 0]) * 7850 * steel.normal_speed / (1e8 * 1e-5), 2)
        1.0
    """
    from scipy.special import j0, j1

    grid = sampling(plate, times, cells, aspect)
    ratios = stiffness_ratios(plate.material)
    shortest = min(1.0, grid.taper, grid.duration * min(1, math.sqrt(ratios.shear)))
    highest = check.count("refinement", refinement, 1, 4) * 16 / shortest
    count, size = math.ceil(highest * grid.radii[-1] / math.pi), 12 + math.ceil(highest / 2)
    _check_work(grid, count, size, shortest)

    wavenumbers = _roots(2 ** count.bit_length())[: count + 1] / grid.radii[-1]
    loads, through = _load_terms(grid, wavenumbers), polynomials(grid.depths, size)
    profiles = np.empty((2, wavenumbers.size, grid.times.size, grid.depths.size))
    block = max(1, _BLOCK // (size * max(size, grid.times.size, grid.depths.size)))
    stiffness = thickness_stiffness(ratios, size)
    for first in range(0, wavenumbers.size, block):
        some = slice(first, first + block)
        frequencies, modes = plate_modes(stiffness, wavenumbers[some])
        shapes = modes @ through.T
        forces = loads[some, None] * shapes[1, ..., 0]
        history = forces * _oscillator(frequencies, grid.times, grid.duration)
        profiles[:, some] = history.swapaxes(0, 1) @ shapes
    phases = np.outer(grid.radii, wavenumbers)
    return grid.waves(np.array([j1(phases), j0(phases)])[:, None] @ profiles.swapaxes(1, 2))


def _check_work(grid: Sampling, count: int, size: int, shortest: float) -> None:
    samples = grid.times.size * grid.depths.size
    work = count * (80 * size**3 + 400 * size * grid.times.size + 2 * samples * grid.radii.size)
    if work > MAX_WORK or count * max(samples, grid.radii.size, 8 * count) > MAX_TABLE:
        raise ValueError(
            f"the pulse has features as short as {shortest:.2g} thicknesses, and to follow them "
            "for so long needs too many modes; lengthen its duration or taper, lower the "
            "refinement, or ask for fewer or earlier times"
        )


@functools.cache
def _roots(count: int) -> Array:
    """Zero, and the next `count` roots of J₁."""
    from scipy.special import jn_zeros

    return np.append(0, jn_zeros(1, count))


def _load_terms(grid: Sampling, wavenumbers: Array) -> Array:
    """The coefficients of the footprint's series in J₀(ξρ)."""
    from scipy.special import j0

    outer = grid.plate.pulse.outer_radius / grid.plate.thickness
    pieces = math.ceil(wavenumbers[-1] * outer / 4)
    edges = np.union1d(np.linspace(0, outer, pieces + 1), [max(outer - grid.taper, 0)])
    radii, weights = map(np.ravel, gauss_panels(edges, 8))
    forces = weights * radii * grid.footprint(radii)
    wall = grid.radii[-1]
    norms = (wall * j0(wavenumbers * wall)) ** 2 / 2
    return np.asarray(j0(np.outer(wavenumbers, radii)) @ forces / norms)


def _oscillator(frequency: Array, times: Array, duration: float) -> Array:
    """The response of a unit mass to one pulse, with the times along a new first axis.

    These forms also hold at resonance and for ω = 0.
    """
    response, loaded = np.empty((times.size, *frequency.shape)), times < duration
    cycles = frequency / (2 * np.pi)

    # The load is (1 − cos Ωt)/2, and cos Ωt alone gives (cos Ωt − cos ωt)/(ω² − Ω²).
    t = times[loaded, None, None]
    beats = np.sinc((cycles + 1 / duration) * t) * np.sinc((cycles - 1 / duration) * t)
    response[loaded] = t**2 / 4 * (np.sinc(cycles * t) ** 2 - beats)

    # Afterwards the mass swings as if it had been struck at the middle of the pulse.
    t, turns = times[~loaded, None, None] - duration / 2, cycles * duration
    impulse = duration / 4 * (2 * np.sinc(turns) + np.sinc(turns + 1) + np.sinc(turns - 1))
    nonzero = np.maximum(frequency, 1e-100)
    response[~loaded] = impulse / nonzero * np.sin(nonzero * t)
    return response
