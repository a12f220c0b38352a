"""The absorption of sound by the air."""

import math
from dataclasses import dataclass

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Values, unwrapped

_ATMOSPHERE = 101_325.0  # Pa


def air_absorption(
    frequency: ArrayLike,
    *,
    temperature: float = 293.15,
    humidity: float = 0.7,
    pressure: float = _ATMOSPHERE,
) -> Values:
    r"""The loss of a pure tone in still air, dB/m, by ISO 9613-1, cited second-hand.

    Viscosity and heat conduction give a loss that grows as :math:`f^2`. Oxygen and nitrogen each
    add a term in :math:`f^2/(f_r + f^2/f_r)`, whose relaxation frequency :math:`f_r` rises with
    the humidity.

    Args:
        frequency: From 20 Hz to 1 MHz.
        temperature: From 253.15 to 323.15 K, that is from −20 to 50 °C.
        humidity: Relative, as a fraction from 0.05 to 1.
        pressure: From 50 to 200 kPa, in Pa.

    Examples:
        >>> round(float(1000 * air_absorption(2000)), 1)  # dB/km at 20 °C and 70%
        9.0
    """
    squared = check.numbers("frequency", frequency, 20, 1e6, "Hz") ** 2
    kelvin = check.between("temperature", temperature, 253.15 - 1e-9, 323.15, "K")
    relative = check.between("humidity", humidity, 0.05, 1)
    atmospheres = check.between("pressure", pressure, 50e3, 200e3, "Pa") / _ATMOSPHERE
    warmth = kelvin / 293.15

    saturation = 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    vapour = 100 * relative * saturation / atmospheres  # per cent of the molecules
    oxygen = atmospheres * (24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour))
    nitrogen = 9 + 280 * vapour * math.exp(-4.170 * (warmth ** (-1 / 3) - 1))
    nitrogen *= atmospheres / math.sqrt(warmth)

    classical = 1.84e-11 * math.sqrt(warmth) / atmospheres
    relaxation = 0.01275 * math.exp(-2239.1 / kelvin) / (oxygen + squared / oxygen)
    relaxation += 0.1068 * math.exp(-3352.0 / kelvin) / (nitrogen + squared / nitrogen)
    return unwrapped(8.686 * squared * (classical + relaxation / warmth**2.5))


@dataclass(frozen=True, kw_only=True)
class Air:
    """The air in a :class:`Hall`, with the units and limits of :func:`air_absorption`.

    Examples:
        >>> round(float(1000 * Air(temperature=288.15, humidity=0.5).loss(1000)), 1)  # dB/km
        4.2
    """

    temperature: float = 293.15
    humidity: float = 0.7
    pressure: float = _ATMOSPHERE

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        self.loss(1000.0)

    def loss(self, frequency: ArrayLike) -> Values:
        """The loss at a frequency in Hz, dB/m."""
        return air_absorption(
            frequency, temperature=self.temperature, humidity=self.humidity, pressure=self.pressure
        )
