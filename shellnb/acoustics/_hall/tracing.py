"""The whole response of any hall: image sources for its start, and rays for its tail."""

import functools
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._results import Quantity, method
from shellnb.acoustics._arrivals import CLARITY, DEFINITION, Arrivals
from shellnb.acoustics._hall.images import Images, image_sources
from shellnb.acoustics._hall.places import source_and_listener
from shellnb.acoustics._hall.problem import Hall, diagonal
from shellnb.acoustics._hall.screened_images import candidates, screened_images
from shellnb.acoustics._hall.tail import BIN, FAINTEST, Tail, follow
from shellnb.acoustics._inputs import LONGEST
from shellnb.acoustics._reverberation import sound_values

RAYS = 20_000
_EARLY_IMAGES = 20_000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class HallResponse(Arrivals):
    """All the sound at one seat. Get it from :func:`ray_tracing`.

    After the `early` images, each pulse stands for all that arrives in a thousandth of its time.

    Attributes:
        early: The first arrivals one by one, with their directions.
        source: (x, y, z), m.
        listener: (x, y, z), m.
        dynamic_range: The fall in level that was followed, dB. A measure that needs more warns.
    """

    early: Images
    source: tuple[float, ...]
    listener: tuple[float, ...]
    dynamic_range: float

    def _headlines(self) -> dict[Quantity, float]:
        clearness = {CLARITY: self.clarity, DEFINITION: self.definition}
        return sound_values({**self._decay_measures(), **clearness})

    def _summary(self) -> tuple[str, list[list[str]], list[str]]:
        title, rows, notes = super()._summary()
        smooth = (
            "These are for smooth, bare surfaces. Furniture and relief bring the times down "
            "towards those of eyring_decay."
        )
        return title, rows, [smooth, *notes]

    def _slips(self) -> list[str]:
        return []

    def _require(self, energy: float, what: str) -> None:
        if energy < self.energies.sum() * 10 ** (-self.dynamic_range / 10):
            warn(f"the rays were followed for {self.dynamic_range:.0f} dB, too little for {what}")


@method
def ray_tracing(
    hall: Hall,
    source: ArrayLike | None = None,
    listener: ArrayLike | None = None,
    *,
    rays: int = RAYS,
) -> HallResponse:
    r"""Follow the sound in a hall until it has died away, screens and all.

    The start is a list of exact images, as in :func:`image_sources`. It lasts for three of the
    hall's diagonals and at least 0.1 s, or 20,000 images if that is sooner. After that, rays with
    the energies :math:`e_i` that fly the lengths :math:`l_i` through a volume :math:`\Delta V`
    round the listener bring :math:`\sum e_i l_i/\Delta V`. The volume is a bell, whose
    standard deviation is 0.12 √F in plan and, if there are screens, 0.2 heights upward. So the tail
    is a mean over the nearby seats, and is blurred where a screen is as near. The result does not
    vary between runs.

    Every surface is a smooth mirror. Where absorption is uneven, sound then lingers between the
    hard surfaces. Furniture and relief scatter it into the soft ones, so a real room's time
    usually lies between this and :func:`eyring_decay`.

    Args:
        hall: The room.
        source: (x, y, z), m. If None it is 1.5 m up, near the end where x is least.
        listener: (x, y, z), m. If None it is 1.2 m up, beyond the middle and off the axis.
        rays: From 1000 to 500,000. The default leaves T30 within about 4% of the exact one,
            and usually within 1%. Double it to see how far a result has settled.

    Examples:
        A bare classroom, for which Sabine's law gives 1.29 s:

        >>> room = Hall.box(length=8, width=6, height=3, absorption=0.1)
        >>> round(ray_tracing(room).t30(), 1)
        1.7
    """
    return next(trace(hall, source, [listener], rays)).response


class Traced(NamedTuple):
    """The shares are of the steady energy in the whole hall."""

    response: HallResponse
    direct_share: float
    young_share: float


def trace(
    hall: Hall,
    source: ArrayLike | None,
    listeners: Iterable[ArrayLike | None],
    count: int,
    age: float = 0.0,
) -> Iterator[Traced]:
    """For each listener, from one bundle. Sound is young until `age` seconds after it is made."""
    check.instance("hall", hall, Hall)
    places = [source_and_listener(hall, source, listener) for listener in listeners]
    count = check.count("rays", count, 1000, 500_000)
    if not places:
        return
    start, seats, speed = places[0][0], np.array([seat for _, seat in places]), hall.speed_of_sound
    tails = [Tail(hall, seat, _early_reach(hall, math.dist(start, seat))) for seat in seats]
    totals = follow(hall, start, count, speed * age, tails)
    proposed = functools.cache(lambda reach: candidates(hall, start, seats, reach, count))
    for seat, tail in zip(seats, tails, strict=True):
        duration = tail.reach / speed
        if hall.screens:
            early = screened_images(hall, start, seat, duration, proposed(tail.reach))
        else:
            early = image_sources(hall, start, seat, duration=duration)
        (filled,) = np.nonzero(tail.bins)
        response = HallResponse(
            times=np.r_[early.times, np.minimum(duration * np.exp(BIN * (filled + 0.5)), LONGEST)],
            energies=np.r_[early.energies, tail.bins[filled]],
            early=early,
            source=tuple(start.tolist()),
            listener=tuple(seat.tolist()),
            dynamic_range=max(-10 * math.log10(20 * (FAINTEST + totals.unfinished)), 0.0),
        )
        yield Traced(response, totals.direct / totals.whole, totals.young / totals.whole)


def _early_reach(hall: Hall, direct: float) -> float:
    """The path up to which images are listed, m."""
    crowded = (3 * _EARLY_IMAGES * hall.volume / (4 * math.pi)) ** (1 / 3)
    wanted = max(3 * diagonal(hall), direct + 0.101 * hall.speed_of_sound)
    return max(min(wanted, crowded), 1.01 * direct)
