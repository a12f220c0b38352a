"""The pulses that reach a listener, and the measures taken from them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity
from shellnb.acoustics._inputs import LONGEST
from shellnb.acoustics._reverberation import DecayCurve

ROUNDING = 1e-9  # s; keeps a pulse that falls on a time limit from changing sides

DEFINITION = Quantity("d50", "definition, D50", "", "high", absolute=True)
CLARITY = Quantity("c80", "clarity, C80", "dB", "high", absolute=True)
CENTRE_TIME = Quantity("centre_time", "centre time", "ms", "low")
LAST_DELAY = Quantity("last_delay", "delay of the last pulse", "ms")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Arrivals(DecayCurve):
    """An energy impulse response: what one short sound becomes at one seat.

    D50, C80, centre time, EDT, T20 and T30 are those of ISO 3382-1, cited second-hand. Every
    measure counts time from the first arrival. A pulse exactly on a time limit is early.

    Attributes:
        times: After the sound leaves its source, s; from 0 to 100. They are sorted on entry.
        energies: Of the pulses, in any one unit, and not in decibels. The solvers give intensity
            per watt of the source, 1/m².

    Examples:
        A sound and an equally strong echo 60 ms later:

        >>> heard = Arrivals(times=[0, 0.06], energies=[1, 1])
        >>> heard.definition(), heard.centre_time()
        (0.5, 0.03)
    """

    times: Array
    energies: Array

    def __post_init__(self) -> None:
        times = check.numbers("times", self.times, 0, LONGEST, "s")
        energies = check.numbers("energies", self.energies, 0, 1e100, "")
        if times.ndim != 1 or times.shape != energies.shape or not times.size:
            raise ValueError(
                f"times and energies must be two lists of one length, got shapes {times.shape} "
                f"and {energies.shape}"
            )
        order = np.argsort(times, kind="stable")
        if energies[order[0]] == 0:
            raise ValueError("energies must be greater than 0 for the first arrival, got 0")
        for name, array in (("times", times[order]), ("energies", energies[order])):
            array.flags.writeable = False
            object.__setattr__(self, name, array)
        warn_of_slips(self)

    def _slips(self) -> Iterable[str]:
        gap = float(np.diff(self.times).max(initial=0))
        return unit_slip("the longest gap in times", gap, "s", (0, 3), "ms")

    def _headlines(self) -> dict[Quantity, float]:
        return {
            DEFINITION: self.definition(),
            CLARITY: self.clarity(),
            CENTRE_TIME: self.centre_time(),
            LAST_DELAY: self.delays[-1],
        }

    @property
    def delays(self) -> Array:
        """The times after the first arrival, s."""
        return np.asarray(self.times - self.times[0])

    def definition(self, limit: float = 0.05) -> float:
        """The share of the energy that arrives within `limit` seconds; D50 by default."""
        early, late = self._split(limit)
        self._require(early + late, "the definition")
        return early / (early + late)

    def clarity(self, limit: float = 0.08) -> float:
        """Early over late energy, dB; C80 by default, and infinite if nothing comes late."""
        early, late = self._split(limit)
        self._require(late, "the clarity")
        return 10 * math.log10(early / late) if late else math.inf

    def centre_time(self) -> float:
        """The mean delay, weighted by energy, s."""
        moment = float(self.delays @ self.energies)
        # What is missing comes later still, and so counts for more.
        self._require(moment / max(10 * self.delays[-1], ROUNDING), "the centre time")
        return moment / float(self.energies.sum())

    def echo_criterion(self) -> float:
        """Dietsch and Kraak's measure for music, cited second-hand.

        It is the greatest rise within 14 ms of the running centre time, weighted by pressure and
        not by energy, divided by 14 ms. Half of listeners are said to hear an echo at 1.8. That
        limit is for measured responses in the 1 and 2 kHz octaves; here each pulse is ideal and
        adds its own pressure, which suits a few separate echoes and not a dense response.
        """
        window, pressures, delays = 0.014, np.sqrt(self.energies), self.delays
        running = np.r_[0, np.cumsum(delays * pressures) / np.cumsum(pressures)]
        before = np.searchsorted(delays, delays - window + ROUNDING)
        return float((running[1:] - running[before]).max() / window)

    def level(self, time: ArrayLike) -> Values:
        """The level `time` seconds into the decay of a steady sound, in dB re the steady level.

        This is the energy of all the pulses still to come (Schroeder's backward sum). It is minus
        infinity after the last.
        """
        moments = check.numbers("time", time, 0, LONGEST, "s")
        remaining = self._remaining()
        left = remaining[np.searchsorted(self.delays, moments)]
        self._require(float(left.min(initial=math.inf)), "the level")
        with np.errstate(divide="ignore"):
            return unwrapped(10 * np.log10(left / remaining[0]))

    def time_to(self, drop: float = 60.0) -> float:
        """The time that the level takes to fall by `drop` dB, s."""
        remaining = self._remaining()
        target = float(remaining[0]) * 10 ** (-check.between("drop", drop, 0, 200, "dB") / 10)
        self._require(target, f"a fall of {drop:g} dB")
        return float(self.delays[np.argmax(remaining[1:] <= target)])

    def _remaining(self) -> Array:
        return np.append(np.cumsum(self.energies[::-1])[::-1], 0.0)

    def _split(self, limit: float) -> tuple[float, float]:
        early = self.delays <= check.between("limit", limit, 0, 1, "s") + ROUNDING
        return float(self.energies[early].sum()), float(self.energies[~early].sum())

    def _require(self, energy: float, what: str) -> None:
        """Lets a list that was cut short object when `what` rests on so little `energy`."""
