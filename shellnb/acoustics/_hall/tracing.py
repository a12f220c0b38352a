"""The whole response of any hall: image sources for its start, and rays for its tail."""

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import Quantity, method
from shellnb.acoustics._arrivals import CLARITY, DEFINITION, Arrivals
from shellnb.acoustics._hall.images import Images, image_sources
from shellnb.acoustics._hall.places import source_and_listener, to_the_walls
from shellnb.acoustics._hall.problem import Hall, air_decay, diagonal
from shellnb.acoustics._hall.rays import GOLDEN, Rays
from shellnb.acoustics._hall.screened_images import screened_images
from shellnb.acoustics._inputs import LONGEST
from shellnb.acoustics._reverberation import sound_values

RAYS = 20_000
_FAINTEST = 1e-8  # of a ray's energy
_EARLY_IMAGES = 20_000
_BIN = 1e-3  # of the time since the sound was made
_BLUR = 0.12  # of the square root of the floor's area
_BLUR_UPWARD = 0.2  # of the height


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
    return trace(hall, source, listener, rays).response


class Traced(NamedTuple):
    """The shares are of the steady energy in the whole hall."""

    response: HallResponse
    direct_share: float
    young_share: float


def trace(
    hall: Hall, source: ArrayLike | None, listener: ArrayLike | None, count: int, age: float = 0.0
) -> Traced:
    """Sound is young until `age` seconds after it is made."""
    check.instance("hall", hall, Hall)
    start, seat = source_and_listener(hall, source, listener)
    count = check.count("rays", count, 1000, 500_000)
    speed, direct = hall.speed_of_sound, math.dist(start, seat)
    crowded = (3 * _EARLY_IMAGES * hall.volume / (4 * math.pi)) ** (1 / 3)
    reach = max(min(max(3 * diagonal(hall), direct + 0.101 * speed), crowded), 1.01 * direct)
    if hall.screens:
        early = screened_images(hall, start, seat, reach / speed, count)
    else:
        early = image_sources(hall, start, seat, duration=reach / speed)
    tail = _Tail(hall, seat, reach, speed * age)
    tail.follow(*Rays.spread(hall, start, count))
    (filled,) = np.nonzero(tail.bins)
    response = HallResponse(
        times=np.r_[
            early.times, np.minimum(reach / speed * np.exp(_BIN * (filled + 0.5)), LONGEST)
        ],
        energies=np.r_[early.energies, tail.bins[filled]],
        early=early,
        source=tuple(start.tolist()),
        listener=tuple(seat.tolist()),
        dynamic_range=max(-10 * math.log10(20 * (_FAINTEST + tail.unfinished)), 0.0),
    )
    return Traced(response, tail.direct / tail.whole, tail.young / tail.whole)


class _Tail:
    """Sums of energy times length of flight: near the seat beyond `reach`, and in the hall."""

    def __init__(self, hall: Hall, seat: Array, reach: float, youth: float) -> None:
        self.seat, self.reach, self.youth = seat[:, None], reach, youth
        self.air, self.farthest = air_decay(hall), LONGEST * hall.speed_of_sound
        wide, tall = _BLUR * math.sqrt(hall.floor_area), _BLUR_UPWARD * hall.height
        radii = to_the_walls(hall, seat[:2], 2 * math.pi * (np.arange(2048) + 0.5) / 2048)
        area = -2 * math.pi * wide**2 * np.expm1(-((radii / wide) ** 2) / 2).mean()
        heights = NormalDist(seat[2], tall)
        depth = (heights.cdf(hall.height) - heights.cdf(0)) / heights.pdf(seat[2])
        # Without screens, late sound is the same at every height, so all heights may be counted.
        self.volume = area * (depth if hall.screens else hall.height)
        self.sharpness = np.array([wide**-2, wide**-2, bool(hall.screens) * tall**-2]) / 2
        self.bins = np.zeros(math.ceil(math.log(self.farthest / reach) / _BIN) + 1)
        self.direct = self.young = self.whole = self.unfinished = 0.0

    def follow(self, rays: Rays, shares: Array) -> None:
        flight = 0
        while rays.numbers.size:
            left = rays.strengths * np.exp(-self.air * rays.travelled)
            energies = shares[rays.numbers] * left
            self.whole += float(energies @ self._carried(rays.lengths))
            self.direct = self.direct or self.whole
            young = np.clip(self.youth - rays.travelled, 0, rays.lengths)
            self.young += float(energies @ self._carried(young))
            self._listen(rays, energies, flight)
            late = rays.travelled + rays.lengths > self.farthest
            self.unfinished += float(energies[late].sum())
            kept = (left > _FAINTEST) & ~late
            flight += 1
            if flight % 150 == 0 and kept.size > shares.size / 10:
                # A long decay has many flights to average over, so half the rays will do.
                kept[::2], shares = False, 2 * shares
            rays.reflect(kept)

    def _carried(self, lengths: Array) -> Array:
        return -np.expm1(-self.air * lengths) / self.air if self.air else lengths

    def _listen(self, rays: Rays, energies: Array, flight: int) -> None:
        """Sample each flight at one point, which moves on from ray to ray and flight to flight."""
        steps = rays.lengths * np.modf(math.sqrt(2) * rays.numbers + GOLDEN * flight)[0]
        paths = rays.travelled + steps
        aside = rays.places + steps * rays.directions - self.seat
        fading = self.sharpness @ aside**2 + self.air * steps
        heard = energies * rays.lengths * np.exp(-fading) / self.volume
        counted = (paths > self.reach) & (paths < self.farthest)
        places = (np.log(paths[counted] / self.reach) / _BIN).astype(int)
        self.bins += np.bincount(places, heard[counted], self.bins.size)
