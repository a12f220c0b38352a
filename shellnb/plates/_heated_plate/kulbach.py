"""Kulbach's series for the temperature and stresses of a plate heated at its rim."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._heated_plate.problem import HeatedPlate, ThermalStresses, warn_of_strain
from shellnb.plates._plane.airy import clamped, energy_measure, products, stress_field

MAX_TERMS = 820  # every product of even polynomials up to the 78th degree

# The first three trial functions over (1 − ξ²)²(1 − η²)², as multiples of 1, ξ² and η².
_TO_POWERS = np.array([[1 / 64, -1 / 384, -1 / 384], [0, 7 / 384, 0], [0, 0, 7 / 384]])


@method
def kulbach_stresses(
    plate: HeatedPlate, terms: int = 3, *, harmonics: int = 500
) -> ThermalStresses:
    r"""Temperature and stresses by the method of Kulbach (1963), equations (7) and (20) to (26).

    The temperature is a double cosine series. The stress function

    .. math:: \varphi = \frac{16\psi E t_0}{\omega^2}(1 - \xi^2)^2(1 - \eta^2)^2
        (c_1 + c_2\xi^2 + c_3\eta^2 + \dots)

    leaves the edges free, and least complementary energy fixes its coefficients. The load factor
    of the paper's (26), which has half the true size and the wrong sign, is corrected.

    Args:
        plate: The problem.
        terms: Of the last bracket, in order of degree, from 1 to 820. Each degree is complete at
            1, 3, 6, 10, 15, … terms. Kulbach took three, which give the rim's stresses roughly
            and those of the interior poorly.
        harmonics: Odd harmonics of the temperature in each direction, from 1 to 2000.

    Warns:
        ValidityWarning: If the terms are so few that a peak may be over 10% too low, because
            the warm band along the rim is narrow or the plate is long; and if the free thermal
            strain exceeds 2%.

    Examples:
        Across the middle of a long strip the stress is ψE(mean t − t), which at the rim is
        −ψEt₀(1 − tanh(ωb)/ωb). Here ωb = 2 and ψEt₀ = 240 MPa.

        >>> strip = HeatedPlate(length=2.4, width=0.4, thickness=0.003, conductivity=50.0,
        ...                     heat_transfer=7.5, temperature_rise=100.0,
        ...                     youngs_modulus=200e9, expansion=12e-6)
        >>> round(kulbach_stresses(strip, terms=120).stress_x(0.0, 0.2) / 1e6)
        -124
    """
    check.instance("plate", plate, HeatedPlate)
    check.count("terms", terms, 1, MAX_TERMS)
    check.count("harmonics", harmonics, 1, 2000)
    aspect, cooling = plate.length / plate.width, plate.cooling * plate.width**2 / 4
    degrees = np.array([(total - n, n) for total in range(40) for n in range(total + 1)][:terms])
    warn_of_strain(plate)
    _warn_if_too_few(plate, terms)

    waves = (np.arange(harmonics) + 0.5) * np.pi
    of_unity = 2 * (-1.0) ** np.arange(harmonics) / waves
    laplacian = np.add.outer((waves / aspect) ** 2, waves**2)
    deficit = np.outer(of_unity, of_unity) / (1 + laplacian / cooling)  # of 1 − t/t₀

    # −∬ t Δφ, in a form whose tail falls as 1/n³; that of the paper's sums falls as 1/n.
    spectra = _cosine_integrals(int(degrees.max()) + 1, waves)
    load = -aspect * (spectra @ (deficit * laplacian) @ spectra.T)[degrees[:, 0], degrees[:, 1]]
    shapes = [clamped(2 * number) for number in range(len(spectra))]
    trials = products([(shapes[m], shapes[n]) for m, n in degrees])
    measure = energy_measure(trials, aspect)
    measure = measure[:, measure.any(axis=0)]
    amplitudes = np.linalg.solve(measure @ measure.T, load)

    powers = _TO_POWERS[:terms, :terms] @ amplitudes * cooling / 16 if terms <= 3 else np.empty(0)
    function = plate.restrained_stress * np.tensordot(amplitudes, trials, 1)
    return ThermalStresses(
        half_sides=(plate.length / 2, plate.width / 2),
        plate=plate,
        coefficients=tuple(powers.tolist()),
        _stresses=stress_field(function, aspect),
        _temperature=partial(_temperature, waves, deficit),
    )


def _temperature(waves: Array, deficit: Array, xi: Array, eta: Array) -> Array:
    along, across = np.cos(xi[..., None] * waves) @ deficit, np.cos(eta[..., None] * waves)
    return np.asarray(1 - np.einsum("...k,...k->...", along, across))


def _cosine_integrals(count: int, waves: Array) -> Array:
    """∫ f cos(wave ξ) dξ from −1 to 1, for each of the first even clamped polynomials f."""
    from scipy.special import spherical_jn

    number = np.arange(count)[:, None]
    return np.asarray(2 * (-1.0) ** number * spherical_jn(2 * number + 2, waves) / waves**2)


def _warn_if_too_few(plate: HeatedPlate, terms: int) -> None:
    """Polynomials resolve a band of width d at the end of a side L with about √(L/d) terms."""
    shorter, longer = sorted((plate.length / 2, plate.width / 2))
    band = min(1 / math.sqrt(plate.cooling), shorter / 4)
    rough, converged = (
        math.comb(math.ceil(factor * math.sqrt(longer / band)) + 1, 2) for factor in (0.8, 2.5)
    )
    if terms < rough:
        message = (
            f"with terms={terms} the series cannot follow stresses that change over {band:.2g} m, "
            f"and may be over 10% too low; this plate needs about {converged} terms"
        )
        warn(message)
