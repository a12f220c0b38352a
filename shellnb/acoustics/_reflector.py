"""How well a panel of finite size reflects each frequency."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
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

    @property
    def limiting_frequency(self) -> float:
        """Rindel's c a/(2S cos θ), Hz, cited second-hand; a is the harmonic mean of a₁ and a₂.

        Below it the reflection weakens by 6 dB an octave.
        """
        seen = self.length * self.width * math.cos(self.incidence)
        return self.speed_of_sound * _mean_distance(self) / (2 * seen)


def reflector_response(reflector: Reflector, frequency: ArrayLike) -> Array:
    r"""The level of the reflection relative to that from an endless mirror, dB.

    In Fresnel's approximation to Kirchhoff's integral each side :math:`b`, as the rays see it,
    multiplies the energy by

    .. math:: 2\,[C^2(v) + S^2(v)], \qquad v = b/\sqrt{\lambda a}, \qquad
        a = 2a_1a_2/(a_1 + a_2),

    where C and S are Fresnel's integrals. The panel should be small beside both distances. Once
    the wavelength exceeds the panel's sides the result is only a guide, for Kirchhoff's
    assumption fails. `frequency` is from 20 Hz to 1 MHz.

    Warns:
        ValidityWarning: If source or listener is nearer than half the panel's diagonal.

    Examples:
        A tenth of the limiting frequency is 20 dB down.

        >>> panel = Reflector(length=1, width=1, source_distance=20, listener_distance=20)
        >>> round(float(reflector_response(panel, panel.limiting_frequency / 10)), 1)
        -20.0
    """
    from scipy.special import fresnel

    check.instance("reflector", reflector, Reflector)
    wavelength = reflector.speed_of_sound / check.numbers("frequency", frequency, 20, 1e6, "Hz")
    nearer = min(reflector.source_distance, reflector.listener_distance)
    if nearer < math.hypot(reflector.length, reflector.width) / 2:
        message = (
            f"a distance of {nearer:g} m is less than half the panel's diagonal, too near for "
            "Fresnel's approximation"
        )
        warn(message)
    level = np.zeros_like(wavelength)
    for side in (reflector.length * math.cos(reflector.incidence), reflector.width):
        sine, cosine = fresnel(side / np.sqrt(wavelength * _mean_distance(reflector)))
        level += 10 * np.log10(2 * (sine**2 + cosine**2))
    return level


def _mean_distance(reflector: Reflector) -> float:
    return 2 / (1 / reflector.source_distance + 1 / reflector.listener_distance)
