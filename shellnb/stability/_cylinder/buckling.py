"""The answer that the methods for a cylinder share."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import PPoly

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.stability._cylinder.problem import RingCylinder

PRESSURE = Quantity("pressure", "elastic buckling pressure", "MPa", "high")
HOOP_STRESS = Quantity("hoop_stress", "hoop stress at that pressure", "MPa", "high")
WAVES = Quantity("waves", "waves around", "", absolute=True)
HALF_WAVES = Quantity("half_waves", "half-waves along", "", absolute=True)


@dataclass(frozen=True, repr=False)
class Buckling(Result):
    """An elastic buckling load of a perfect shell, with its mode. **It is not a design value.**

    Attributes:
        cylinder: The problem.
        pressure: Pa.
        waves: The number n of full waves around the circumference.
        half_waves: The number m of half-waves between the frames. Rings add ripples to it. With
            clamped ends it is that of the nearest hinged mode.
    """

    cylinder: RingCylinder
    pressure: float
    waves: int
    half_waves: int
    _series: tuple[Array, Array] | None = field(default=None, repr=False, compare=False)
    _clamped_profile: PPoly | None = field(default=None, repr=False, compare=False)

    @property
    def between_rings(self) -> bool:
        """Whether the wall buckles between rings that stay round."""
        return self.cylinder.ring is not None and self.half_waves % self.cylinder.bays == 0

    @property
    def hoop_stress(self) -> float:
        """The compressive stress qr/t at this pressure, with no help from the rings, Pa."""
        return self.pressure * self.cylinder.radius / self.cylinder.thickness

    def shape(self, x: ArrayLike, angle: ArrayLike = 0.0) -> Values:
        """Radial displacement at `x` metres from a frame and at `angle` radians.

        Its scale is arbitrary: the largest harmonic along the axis has amplitude 1, or with
        clamped ends the peak is about 1.
        """
        along = check.coordinates("x", x, 0.0, self.cylinder.length, "m")
        around = check.coordinates("angle", angle, -2 * math.pi, 2 * math.pi, "rad")
        check.broadcastable(x=along, angle=around)
        return unwrapped(in_blocks(self._profile, along) * np.cos(self.waves * around))

    def _profile(self, x: Array) -> Array:
        if self._clamped_profile is not None:
            return np.asarray(self._clamped_profile(x))
        orders, amplitudes = self._series or (np.array([self.half_waves]), np.ones(1))
        profile = np.sin(math.pi / self.cylinder.length * x[..., None] * orders) @ amplitudes
        return np.asarray(profile / amplitudes[abs(amplitudes).argmax()])

    def _headlines(self) -> dict[Quantity, float]:
        return {
            PRESSURE: self.pressure,
            HOOP_STRESS: self.hoop_stress,
            WAVES: self.waves,
            HALF_WAVES: self.half_waves,
        }
