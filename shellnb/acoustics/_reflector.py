"""How well a panel of finite size reflects each frequency."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb.acoustics._inputs import FARTHEST, SPEED_OF_SOUND, check_speed


@dataclass(frozen=True, kw_only=True)
class Reflector:
    """A flat, rigid rectangle with the point of mirror reflection at its centre.

    Attributes:
        length: The side in the plane of the two rays, m.
        width: The other side, m.
        source_distance: From the source to the centre, a₁, m.
        listener_distance: From the centre to the listener, a₂, m.
        incidence: The angle θ between either ray and the normal, rad; up to 80°.
        speed_of_sound: m/s.

    Examples:
        >>> panel = Reflector(length=2, width=2, source_distance=8, listener_distance=8)
        >>> panel.limiting_frequency
        343.0
    """

    length: float
    width: float
    source_distance: float
    listener_distance: float
    incidence: float = 0.0
    speed_of_sound: float = SPEED_OF_SOUND

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        for name in ("length", "width", "source_distance", "listener_distance"):
            check.between(name, getattr(self, name), 0.01, FARTHEST, "m")
        check.angle("incidence", self.incidence, 0, math.radians(80))
        check_speed(self.speed_of_sound)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        for name in ("length", "width"):
            yield from unit_slip(name, getattr(self, name), "m", (0.01, 100), "cm", "mm")
        for name in ("source_distance", "listener_distance"):
            yield from unit_slip(name, getattr(self, name), "m", (0.01, 1000), "cm", "mm")

    @property
    def limiting_frequency(self) -> float:
        """Rindel's c a/(2S cos θ), Hz, cited second-hand; a is the harmonic mean of a₁ and a₂.

        Below it the reflection weakens by 6 dB an octave.
        """
        seen = self.length * self.width * math.cos(self.incidence)
        return self.speed_of_sound * _mean_distance(self) / (2 * seen)


def reflector_response(reflector: Reflector, frequency: ArrayLike) -> Values:
    r"""The level of the reflection relative to that from an endless mirror, dB.

    In Fresnel's approximation to Kirchhoff's integral each side :math:`b`, as the rays see it,
    multiplies the energy by

    .. math:: 2\,[C^2(v) + S^2(v)], \qquad v = b/\sqrt{\lambda a}, \qquad
        a = 2a_1a_2/(a_1 + a_2),

    where C and S are Fresnel's integrals. The panel should be small beside both distances. Once
    the wavelength exceeds the panel's sides the result is only a guide, for Kirchhoff's
    assumption fails. `frequency` is from 20 Hz to 1 MHz.

    Warns:
        ValidityWarning: If source or listener is nearer than 3/4 of the panel's diagonal, or if
            the exact paths by way of the edges would change a level by more than 0.7 dB.

    Examples:
        A tenth of the limiting frequency is 20 dB down.

        >>> panel = Reflector(length=1, width=1, source_distance=20, listener_distance=20)
        >>> round(float(reflector_response(panel, panel.limiting_frequency / 10)), 1)
        -20.0
    """
    check.instance("reflector", reflector, Reflector)
    wavelength = reflector.speed_of_sound / check.numbers("frequency", frequency, 20, 1e6, "Hz")
    sides = reflector.length * math.cos(reflector.incidence), reflector.width
    paraxial = [[side**2 / (4 * _mean_distance(reflector))] * 2 for side in sides]
    level = _level(paraxial, wavelength)
    nearer = min(reflector.source_distance, reflector.listener_distance)
    if nearer < 0.75 * math.hypot(reflector.length, reflector.width):
        warn(
            f"a distance of {nearer:g} m is less than 3/4 of the panel's diagonal, too near for "
            "Fresnel's approximation"
        )
    elif (abs(_level(_detours(reflector), wavelength) - level) > 0.7).any():
        warn("the panel is so near that Fresnel's approximation may be 1 dB out or more")
    return unwrapped(level)


def _level(detours: list[list[float]], wavelength: Array) -> Array:
    """From the extra path by way of each edge, for both pairs of edges."""
    from scipy.special import fresnel

    level = np.zeros_like(wavelength)
    for pair in detours:
        sine, cosine = np.sum([fresnel(2 * np.sqrt(path / wavelength)) for path in pair], axis=0)
        level += 10 * np.log10((sine**2 + cosine**2) / 2)
    return level


def _detours(reflector: Reflector) -> list[list[float]]:
    sin, cos = math.sin(reflector.incidence), math.cos(reflector.incidence)
    legs = ((reflector.source_distance, -sin), (reflector.listener_distance, sin))

    def by_way_of(x: float, y: float) -> float:
        return abs(sum(math.hypot(x - leg * lean, y, leg * cos) - leg for leg, lean in legs))

    x, y = reflector.length / 2, reflector.width / 2
    return [[by_way_of(x, 0), by_way_of(-x, 0)], [by_way_of(0, y)] * 2]


def _mean_distance(reflector: Reflector) -> float:
    return 2 / (1 / reflector.source_distance + 1 / reflector.listener_distance)
