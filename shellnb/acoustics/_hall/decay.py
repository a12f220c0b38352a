"""Formulas for the decay of sound in a hall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._error_ranges import Summary
from shellnb._numerics.arrays import Values, unwrapped
from shellnb._results import Quantity, method
from shellnb.acoustics._hall.problem import Hall, Surfaces, absorptions, air_decay, areas, walls
from shellnb.acoustics._inputs import FARTHEST, LONGEST, cross
from shellnb.acoustics._reverberation import DecayCurve, sound_values

DECIBELS = 10 / math.log(10)  # in a factor of e
FIRST_STAGE = 20.0  # dB


@dataclass(frozen=True, kw_only=True, repr=False)
class Decay(DecayCurve):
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

    def level(self, time: ArrayLike) -> Values:
        """The level `time` seconds into the decay of a steady sound, in dB re the steady level."""
        moments = check.numbers("time", time, 0, LONGEST, "s")
        late = self.knee_level - self.late_rate * (moments - self.knee_time)
        return unwrapped(np.where(moments < self.knee_time, -self.early_rate * moments, late))

    def time_to(self, drop: float = 60.0) -> float:
        """The time at which the level has fallen by `drop` dB for good, s."""
        drop = check.between("drop", drop, 0, 200, "dB")
        if drop <= -self.knee_level:
            return drop / self.early_rate
        return self.knee_time + (drop + self.knee_level) / self.late_rate

    @property
    def _starts_again(self) -> bool:
        return self.knee_level > 1e-6 - self.early_rate * self.knee_time

    def _fitted_time(self, name: str, first_drop: float, last_drop: float) -> float:
        if self._starts_again:
            raise ValueError(f"{name} needs a falling curve, but this one jumps up at its knee")
        return super()._fitted_time(name, first_drop, last_drop)

    def _headlines(self) -> dict[Quantity, float]:
        return sound_values(self._decay_measures())

    def _survey(self) -> Summary | None:
        return None if self._starts_again else super()._survey()  # not the reading surveyed


@method
def sabine_decay(hall: Hall) -> Decay:
    r"""Sabine's law, :math:`E = E_0\,e^{-(\bar\alpha/L + m)ct}` with :math:`L = 4V/S`.

    That is T = 0.161 V/(A + 4mV), where m is the air's loss per metre. It needs a diffuse field
    and a mean absorption well below 1. A screen counts only as more surface.

    Warns:
        ValidityWarning: If surfaces that face each other absorb less than 0.8 of the mean, or
            less than a quarter as much for each metre that sound travels between them.

    Examples:
        The familiar 0.161 V/A:

        >>> hall = Hall.box(length=20, width=10, height=5, absorption=1 / 7)
        >>> round(sabine_decay(hall).time_to(60), 2)
        1.61
    """
    check.instance("hall", hall, Hall)
    warn_if_uneven(hall, absorptions(hall))
    rate = _rate(hall, math.exp(-hall.mean_absorption), hall.free_path)
    return Decay(early_rate=rate, late_rate=rate)


@method
def eyring_decay(hall: Hall) -> Decay:
    r"""Eyring's law, :math:`E = E_0\,(1 - \bar\alpha)^{ct/L} e^{-mct}` with :math:`L = 4V/S`.

    It allows any mean absorption. Otherwise it is as :func:`sabine_decay`, and warns alike.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.9)
        >>> round(eyring_decay(hall).time_to(60), 3)  # six free paths
        0.1
    """
    check.instance("hall", hall, Hall)
    warn_if_uneven(hall, absorptions(hall))
    rate = _rate(hall, 1 - hall.mean_absorption, hall.free_path)
    return Decay(early_rate=rate, late_rate=rate)


@method
def oruvee_decay(hall: Hall, *, reading: str, first_free_path: float | None = None) -> Decay:
    r"""The two slopes of an occupied hall: Oruvee (1963), geometric acoustics, equation (12).

    The first 20 dB follow :math:`\bar\beta^{ct/L_1}` with the mean reflection factor of all
    surfaces. The rest follows :math:`\beta^{ct/L''}` with that of the walls and
    :math:`L'' = \pi F/P`. The method is for smooth walls and a floor that absorbs nearly
    everything. Either reading can miss the time to −60 dB by a third or more. We add the air's
    loss to both slopes.

    Args:
        hall: The room, without screens.
        reading: The equation is ambiguous. With ``"continuous"`` the second stage starts at
            −20 dB. With ``"literal"`` it starts again from 0 dB, and so lasts for 60 dB; such
            a curve has no EDT, T20 or T30.
        first_free_path: L₁, m, which Oruvee found by drawing; 4V/S if None.

    Warns:
        ValidityWarning: If the floor absorbs less than 0.8, or if the second stage dies away
            more than 2.5 times as fast as sound between two parallel walls.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.2, floor_absorption=1)
        >>> [round(oruvee_decay(hall, reading=r).time_to(60), 1) for r in ("continuous", "literal")]
        [1.4, 2.0]
    """
    check.instance("hall", hall, Hall)
    check.one_of("reading", reading, ("continuous", "literal"))
    if hall.screens:
        raise ValueError("oruvee_decay cannot take screens, which break up its horizontal sound")
    path, shares = hall.free_path, absorptions(hall)
    if first_free_path is not None:
        path = check.between("first_free_path", first_free_path, 0.01, FARTHEST, "m")
    if shares.floor < 0.8:
        message = f"the floor absorbs {shares.floor:.2f}, but Oruvee's two slopes assume nearly 1"
        warn(message)
    early = _rate(hall, 1 - hall.mean_absorption, path)
    in_walls = float(np.average(shares.walls, weights=areas(hall).walls))
    late = _rate(hall, 1 - in_walls, hall.plan_free_path)
    if any(
        late > 2.5 * _rate(hall, math.sqrt(np.prod(1 - shares.walls[pair])), gap)
        for pair, gap in _parallel_walls(hall)
    ):
        warn(
            "sound between two parallel walls outlasts Oruvee's second stage, so the decay may "
            "be far longer; check it with ray_tracing"
        )
    return Decay(
        early_rate=early,
        late_rate=late,
        knee_time=FIRST_STAGE / early,
        knee_level=-FIRST_STAGE if reading == "continuous" else 0.0,
    )


def warn_if_uneven(hall: Hall, shares: Surfaces) -> None:
    sizes = areas(hall)
    mean = np.average(np.hstack(shares), weights=np.hstack(sizes))
    walls_alone = np.average(shares.walls, weights=sizes.walls)
    facing = [(shares.walls[pair].mean(), gap) for pair, gap in _parallel_walls(hall)]
    facing += [
        (walls_alone, hall.plan_free_path),
        ((shares.floor + shares.ceiling) / 2, hall.height),
    ]
    if any(share < mean * max(0.8, gap / (4 * hall.free_path)) for share, gap in facing):
        warn(
            "the hall's absorption or shape is too uneven for a diffuse field: unless something "
            "scatters it, sound lingers between the hard or distant surfaces, and may last twice "
            "as long or more; check it with ray_tracing"
        )


def _parallel_walls(hall: Hall) -> Iterator[tuple[list[int], float]]:
    """Each pair, with the distance between them."""
    starts, ends = walls(hall)
    along = (ends - starts) / np.linalg.norm(ends - starts, axis=1)[:, None]
    for one, other in combinations(range(len(starts)), 2):
        if along[one] @ along[other] < -0.9999:
            yield [one, other], float(cross(along[one], starts[other] - starts[one]))


def _rate(hall: Hall, reflection: float, free_path: float) -> float:
    return DECIBELS * hall.speed_of_sound * (air_decay(hall) - math.log(reflection) / free_path)
