"""The reverberation times that are read from a decay curve."""

import contextlib
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from shellnb._cautions import listening
from shellnb._numerics.arrays import Values
from shellnb._results import Quantity, Result

EDT = Quantity("edt", "early decay time, EDT", "s", "low")
T20 = Quantity("t20", "reverberation time, T20", "s", "low")
T30 = Quantity("t30", "reverberation time, T30", "s", "low")
FULL_DECAY = Quantity("time_to_60", "time to fall by 60 dB", "s", "low")

Measures = Mapping[Quantity, Callable[[], float]]
_SAMPLES = 2000


class DecayCurve(Result):
    """Each time is 60 dB over the slope of a least-squares line through a part of the curve.

    The parts are those of ISO 3382-1, cited second-hand. All three agree if the decay is straight.
    """

    def level(self, time: ArrayLike) -> Values:
        raise NotImplementedError

    def time_to(self, drop: float = 60.0) -> float:
        raise NotImplementedError

    def edt(self) -> float:
        """The early decay time, s: 60 dB over the slope of a line fitted from 0 to −10 dB."""
        return self._fitted_time("EDT", 0, 10)

    def t20(self) -> float:
        """The reverberation time, s: 60 dB over the slope of a line fitted from −5 to −25 dB."""
        return self._fitted_time("T20", 5, 25)

    def t30(self) -> float:
        """The reverberation time, s: 60 dB over the slope of a line fitted from −5 to −35 dB."""
        return self._fitted_time("T30", 5, 35)

    def _fitted_time(self, name: str, first_drop: float, last_drop: float) -> float:
        end = self.time_to(last_drop)
        with listening(silent=True):  # if the curve is too short, its end has just said so
            start = self.time_to(first_drop)
            times = start + (end - start) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
            levels = np.asarray(self.level(times))
        if levels[0] == levels[-1]:
            raise ValueError(
                f"{name} needs a gradual decay, but the level falls past −{last_drop:g} dB in "
                "one or two steps"
            )
        return -60 / float(np.polyfit(times, levels, 1)[0])

    def _decay_measures(self) -> Measures:
        return {EDT: self.edt, T20: self.t20, T30: self.t30, FULL_DECAY: self.time_to}


def sound_values(measures: Measures) -> dict[Quantity, float]:
    """Those measures that exist, and that draw no warning."""
    values = {}
    for quantity, measure in measures.items():
        with contextlib.suppress(ValueError), listening(silent=True) as doubts:
            value = measure()
            if not doubts:
                values[quantity] = value
    return values
