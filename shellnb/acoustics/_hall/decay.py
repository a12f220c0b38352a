"""Formulas for the decay of sound in a hall."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.problem import Hall, floor_reflection
from shellnb.acoustics._inputs import FARTHEST, LONGEST

FIRST_STAGE = 20.0  # dB


@dataclass(frozen=True, kw_only=True)
class Decay:
    """A decay along one or two straight lines. It answers as :class:`Arrivals` does.

    Attributes:
        early_rate: Before the knee, dB/s.
        late_rate: After the knee, dB/s.
        knee_time: s; zero for a single line.
        knee_level: Where the second line starts, dB.
    """

    early_rate: float
    late_rate: float
    knee_time: float = 0.0
    knee_level: float = 0.0

    def level(self, time: ArrayLike) -> Array:
        """The level `time` seconds into the decay of a steady sound, in dB re the steady level."""
        moments = check.numbers("time", time, 0, LONGEST, "s")
        late = self.knee_level - self.late_rate * (moments - self.knee_time)
        return np.where(moments < self.knee_time, -self.early_rate * moments, late)

    def time_to(self, drop: float = 60.0) -> float:
        """The time at which the level has fallen by `drop` dB for good, s."""
        drop = check.between("drop", drop, 0, 200, "dB")
        if drop <= -self.knee_level:
            return drop / self.early_rate
        return self.knee_time + (drop + self.knee_level) / self.late_rate


def sabine_decay(hall: Hall) -> Decay:
    r"""Sabine's law, :math:`E = E_0\,e^{-\bar\alpha ct/L}` with :math:`L = 4V/S`.

    It needs a diffuse field and a mean absorption well below 1, and leaves out loss in the air.
    Neither condition is checked, since the law is often wanted for comparison where they fail.

    Examples:
        The familiar 0.161 V/A:

        >>> hall = Hall.box(length=20, width=10, height=5, absorption=1 / 7)
        >>> round(sabine_decay(hall).time_to(60), 2)
        1.61
    """
    check.instance("hall", hall, Hall)
    rate = _rate(hall, math.exp(-hall.mean_absorption), hall.free_path)
    return Decay(early_rate=rate, late_rate=rate)


def eyring_decay(hall: Hall) -> Decay:
    r"""Eyring's law, :math:`E = E_0\,(1 - \bar\alpha)^{ct/L}` with :math:`L = 4V/S`.

    It needs a diffuse field, allows any mean absorption, and leaves out loss in the air.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.9)
        >>> round(eyring_decay(hall).time_to(60), 3)  # six free paths
        0.1
    """
    check.instance("hall", hall, Hall)
    rate = _rate(hall, 1 - hall.mean_absorption, hall.free_path)
    return Decay(early_rate=rate, late_rate=rate)


def oruvee_decay(hall: Hall, *, reading: str, first_free_path: float | None = None) -> Decay:
    r"""The two slopes of an occupied hall: Oruvee (1963), geometric acoustics, equation (12).

    The first 20 dB follow :math:`\bar\beta^{ct/L_1}` with the mean reflection factor of all
    surfaces. The rest follows :math:`\beta^{ct/L''}` with that of the walls and
    :math:`L'' = \pi F/P`. The method is for smooth walls and a floor that absorbs nearly
    everything. Either reading can miss the time to −60 dB by a third or more.

    Args:
        hall: The room.
        reading: The equation is ambiguous. With ``"continuous"`` the second stage starts at
            −20 dB. With ``"literal"`` it starts again from 0 dB, and so lasts for 60 dB.
        first_free_path: L₁, m, which Oruvee found by drawing; 4V/S if None.

    Warns:
        ValidityWarning: If the floor absorbs less than 0.8.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.2, floor_absorption=1)
        >>> [round(oruvee_decay(hall, reading=r).time_to(60), 1) for r in ("continuous", "literal")]
        [1.4, 2.0]
    """
    check.instance("hall", hall, Hall)
    check.one_of("reading", reading, ("continuous", "literal"))
    path = hall.free_path
    if first_free_path is not None:
        path = check.between("first_free_path", first_free_path, 0.01, FARTHEST, "m")
    if (absorbed := 1 - floor_reflection(hall)) < 0.8:
        message = f"the floor absorbs {absorbed:.2f}, but Oruvee's two slopes assume nearly 1"
        warn(message)
    early = _rate(hall, 1 - hall.mean_absorption, path)
    return Decay(
        early_rate=early,
        late_rate=_rate(hall, 1 - hall.absorption, hall.plan_free_path),
        knee_time=FIRST_STAGE / early,
        knee_level=-FIRST_STAGE if reading == "continuous" else 0.0,
    )


def _rate(hall: Hall, reflection: float, free_path: float) -> float:
    return -10 * math.log10(reflection) * hall.speed_of_sound / free_path
