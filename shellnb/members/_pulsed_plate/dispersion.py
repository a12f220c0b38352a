"""Lamb waves of a given frequency, exactly and by the theory of thin plates.

Inside, lengths are over the thickness and speeds over that of a pressure wave across the plate.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.members._pulsed_plate.lamb import family_stiffness, polynomials_needed
from shellnb.members._pulsed_plate.material import Ratios, TransverseIsotropy, stiffness_ratios

MAX_FREQUENCIES = 10_000
LOWEST, HIGHEST = 1e-5, 100.0  # ωh/c: rounding swamps a slower wave, and a faster needs many terms
FREQUENCY = Quantity("frequency", "at the highest frequency", "kHz")
WAVENUMBER = Quantity("wavenumber", "wave number", "rad/m")
PHASE = Quantity("phase_velocity", "phase velocity", "m/s")
GROUP = Quantity("group_velocity", "group velocity", "m/s")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LambWave(Result):
    """One mode of a free plate. Each value has the shape of `frequency`, and is NaN if cut off.

    Attributes:
        mode: Such as "A0".
        frequency: f, Hz.
        wavenumber: ξ, rad/m.
        group_velocity: dω/dξ, at which a pulse and its energy travel, m/s.
    """

    mode: str
    frequency: Values
    wavenumber: Values
    group_velocity: Values

    @property
    def wavelength(self) -> Values:
        """2π/ξ, m."""
        return 2 * math.pi / self.wavenumber

    @property
    def phase_velocity(self) -> Values:
        """ω/ξ, at which the crests travel, m/s."""
        return self.frequency * self.wavelength

    def _headlines(self) -> Mapping[Quantity, float]:
        found = {FREQUENCY: self.frequency} if np.ndim(self.frequency) else {}
        found |= {
            WAVENUMBER: self.wavenumber,
            PHASE: self.phase_velocity,
            GROUP: self.group_velocity,
        }
        highest = np.argmax(self.frequency)
        return {quantity: float(np.ravel(values)[highest]) for quantity, values in found.items()}

    def _public_name(self) -> str:
        return f"LambWave {self.mode}"


@method
def lamb_wave(
    material: TransverseIsotropy, thickness: float, frequency: ArrayLike, *, mode: str = "A0"
) -> LambWave:
    r"""The wave number, phase velocity and group velocity of a Lamb wave at a given frequency.

    It solves ω(ξ) = 2πf on one branch of :func:`lamb_frequencies`, in the full theory of
    elasticity. With K(ξ) the stiffness through the thickness and v the mode, of unit mass,

    .. math:: c = \frac{\omega}{\xi}, \qquad
        c_g = \frac{d\omega}{d\xi} = \frac{v^T K'(\xi)\,v}{2\omega}.

    The branches of each symmetry are numbered in rising order of frequency. Where one has several
    waves of a frequency, as S1 has just below its cut-off, the shortest is returned, whose energy
    travels with its crests.

    Args:
        material: The solid; see :meth:`TransverseIsotropy.from_speeds` for an isotropic one.
        thickness: h, m.
        frequency: f in Hz, not rad/s; one or up to 10,000. 2πfh may be from 10⁻⁵ times the
            material's `normal_speed` to 100 times its slowest speed.
        mode: "A0" to "A19", antisymmetric like bending, or "S0" to "S19", symmetric.

    Warns:
        ValidityWarning: If the mode does not travel at some frequency. Its values there are NaN.

    Examples:
        >>> solid = TransverseIsotropy.from_speeds(
        ...     pressure_speed=6000.0, shear_speed=3100.0, density=2700.0)
        >>> wave = lamb_wave(solid, 0.001, 1e6, mode="A0")
        >>> round(wave.wavenumber), round(wave.phase_velocity), round(wave.group_velocity)
        (2724, 2307, 3110)
    """
    hertz, omega = _frequencies(material, thickness, frequency)
    if not isinstance(mode, str) or not re.fullmatch(r"[AS]1?[0-9]", mode):
        raise ValueError(f"mode must be from 'A0' to 'A19' or from 'S0' to 'S19', got {mode!r}")
    branch, speed = _Branch(stiffness_ratios(material), mode), material.normal_speed
    grid, sampled = branch.scan(omega.max())
    xi, slope = np.transpose([branch.wave(float(value), grid, sampled) for value in omega.flat])
    if np.isnan(xi).any():
        least = sampled.min() * speed / (2 * math.pi * thickness)
        warn(f"the mode {mode} does not travel below about {least:.4g} Hz, and is NaN there")
    return LambWave(
        mode=mode,
        frequency=unwrapped(hertz),
        wavenumber=unwrapped(xi.reshape(hertz.shape) / thickness),
        group_velocity=unwrapped(slope.reshape(hertz.shape) * speed),
    )


@method
def thin_plate_wave(
    material: TransverseIsotropy, thickness: float, frequency: ArrayLike, *, mode: str = "A0"
) -> LambWave:
    r"""The long-wave limit of :func:`lamb_wave`, with the same arguments, for "A0" and "S0".

    With the plate speed :math:`c_p^2 = E'/\rho(1 - \nu'^2)`, Kirchhoff's bending wave and the
    wave of plane stress are

    .. math:: \omega = \frac{c_p h\,\xi^2}{\sqrt{12}}, \qquad \omega = c_p\,\xi.

    Warns:
        ValidityWarning: If the wave is so short that its group velocity may be some 10% too high.

    Examples:
        A bending wave's energy travels twice as fast as its crests.

        >>> solid = TransverseIsotropy.from_speeds(
        ...     pressure_speed=6000.0, shear_speed=3100.0, density=2700.0)
        >>> wave = thin_plate_wave(solid, 0.001, 1e4)
        >>> round(wave.phase_velocity), round(wave.group_velocity)
        (310, 621)
    """
    hertz, omega = _frequencies(material, thickness, frequency)
    check.one_of("in a thin plate, mode", mode, ("A0", "S0"))
    radial, coupling, shear = stiffness_ratios(material)
    speed = math.sqrt(radial - coupling**2)
    if mode == "A0":
        xi = np.sqrt(omega * math.sqrt(12) / speed)
        # Mindlin's terms for rotary inertia and shear, beside 1.
        short = xi.max() ** 2 / 12 * (1 + 1.2 * speed**2 / shear) > 0.125
    else:
        xi = omega / speed
        short = omega.max() > min(1, 2 * math.sqrt(shear))
    if short:
        warn(
            "the wave is too short for the theory of thin plates, which leaves out shear and the "
            "motion through the thickness, and makes it too fast; use lamb_wave"
        )
    return LambWave(
        mode=mode,
        frequency=unwrapped(hertz),
        wavenumber=unwrapped(xi / thickness),
        group_velocity=unwrapped((2 if mode == "A0" else 1) * omega / xi * material.normal_speed),
    )


def frequency_range(material: TransverseIsotropy, thickness: float) -> tuple[float, float]:
    """In Hz."""
    slowest = min(material.normal_speed, material.radial_speed, material.shear_speed)
    lap = 2 * math.pi * check.positive("thickness", thickness, "m")
    return LOWEST * material.normal_speed / lap, HIGHEST * slowest / lap


def _frequencies(
    material: TransverseIsotropy, thickness: float, frequency: ArrayLike
) -> tuple[Array, Array]:
    """In Hz, and circular and scaled."""
    check.instance("material", material, TransverseIsotropy)
    hertz = check.numbers("frequency", frequency, *frequency_range(material, thickness), "Hz")
    check.count("the number of frequencies", hertz.size, 1, MAX_FREQUENCIES)
    return hertz, np.asarray(2 * math.pi * hertz * thickness / material.normal_speed)


class _Branch:
    """One mode's frequency as a function of the wave number."""

    def __init__(self, ratios: Ratios, mode: str) -> None:
        self._ratios, self._order = ratios, int(mode[1:])
        self._family = "antisymmetric" if mode[0] == "A" else "symmetric"
        self._by_size: dict[int, Array] = {}

    def at(self, xi: float) -> tuple[float, float]:
        """ω and dω/dξ."""
        size = polynomials_needed(self._order + 1, xi)
        if size not in self._by_size:
            self._by_size[size] = family_stiffness(self._ratios, size, self._family)
        parts = self._by_size[size]
        shape = np.linalg.eigh(parts[0] + xi * parts[1] + xi**2 * parts[2])[1][:, self._order]
        # Rayleigh's quotient keeps the digits of a long wave, which the eigenvalue loses.
        constant, linear, square = parts @ shape @ shape
        omega = math.sqrt(max(constant + xi * linear + xi**2 * square, 1e-300))
        return omega, (linear + 2 * xi * square) / (2 * omega)

    def scan(self, highest: float) -> tuple[Array, Array]:
        """Wave numbers and their frequencies, until these rise past `highest` for good."""
        grid, sampled = [1e-7, 1e-3], [self.at(1e-7)[0], self.at(1e-3)[0]]
        # A higher branch may first fall, but not beyond about its own number of half-waves.
        while sampled[-1] <= highest or grid[-1] < 2 * math.pi * self._order:
            grid.append(grid[-1] + min(grid[-1], 0.05 + 0.03 * grid[-1]))
            sampled.append(self.at(grid[-1])[0])
        return np.array(grid), np.array(sampled)

    def wave(self, omega: float, grid: Array, sampled: Array) -> tuple[float, float]:
        """The greatest ξ of this frequency, and dω/dξ there."""
        from scipy.optimize import brentq

        if not (below := np.flatnonzero(sampled <= omega)).size:
            return math.nan, math.nan
        low, high = grid[below[-1] : below[-1] + 2]
        xi = brentq(lambda xi: self.at(xi)[0] - omega, low, high, xtol=1e-18, rtol=1e-11)
        return xi, self.at(xi)[1]
