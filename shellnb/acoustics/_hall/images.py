"""Every mirror reflection in a hall, by the method of image sources."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import Quantity, method
from shellnb.acoustics._arrivals import CLARITY, DEFINITION, ROUNDING, Arrivals
from shellnb.acoustics._hall.places import source_and_listener
from shellnb.acoustics._hall.plan_images import Orders, between_mirrors, plan_images, surviving
from shellnb.acoustics._hall.problem import Hall, absorptions, air_decay, diagonal
from shellnb.acoustics._inputs import LONGEST
from shellnb.acoustics._reverberation import sound_values

MAX_IMAGES = 3_000_000
LISTED = Quantity("duration", "length of the list", "s")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Images(Arrivals):
    """The arrivals in a hall, with the image that sends each. Get it from :func:`image_sources`.

    The list stops at `duration`. A measure warns if the energy that is estimated to come later
    exceeds 5% of the energy on which the measure rests, and is then left out of what the result
    prints.

    Attributes:
        hall: The problem.
        duration: The time up to which the list is complete, s.
        offsets: From the listener to each image, (x, y, z), m. The first is the source itself.
        orders: The number of reflections of each arrival.
    """

    hall: Hall
    duration: float
    offsets: Array
    orders: Orders

    @property
    def bearings(self) -> Array:
        """Directions of arrival in plan, anticlockwise from the source, from −π to π rad."""
        in_plan = self.offsets[:, 0] + 1j * self.offsets[:, 1]
        if abs(in_plan[0]) < 1e-6:
            raise ValueError("listener is straight above or below the source, so has no front")
        return np.asarray(np.angle(in_plan / in_plan[0]))

    def quadrant_shares(self, limit: float = 0.15) -> Array:
        """The shares of the reflected energy that come from front, left, back and right.

        This is the last step of Oruvee's graphical method, for a listener who faces the source.
        It counts the reflections within `limit` seconds of the sound's leaving the source.
        """
        check.between("limit", limit, 0, self.duration, "s")
        counted = (self.orders > 0) & (self.times <= limit)
        if not counted.any():
            raise ValueError(f"limit must be long enough for one reflection, got {limit!r} s")
        quadrants = np.floor(self.bearings[counted] / (math.pi / 2) + 0.5).astype(int) % 4
        sums = np.bincount(quadrants, self.energies[counted], minlength=4)
        return np.asarray(sums / sums.sum())

    def lateral_fraction(self) -> float:
        """The early lateral energy fraction of ISO 3382-1, cited second-hand.

        It is the energy from 5 to 80 ms after the direct sound, weighted by the squared cosine
        of its angle to the line through the ears, over all the energy up to 80 ms.
        """
        if self.duration < (needed := self.times[0] + 0.08):
            raise ValueError(f"duration must be at least {needed:.3f} s, got {self.duration!r}")
        early = self.delays <= 0.08 + ROUNDING
        x, y, z = self.offsets.T
        sideways = np.sin(self.bearings) ** 2 * (x**2 + y**2) / (x**2 + y**2 + z**2)
        lateral = (self.energies * sideways)[early & (self.delays >= 0.005)]
        return float(lateral.sum() / self.energies[early].sum())

    def _headlines(self) -> dict[Quantity, float]:
        clearness = {CLARITY: self.clarity, DEFINITION: self.definition}
        return sound_values({**self._decay_measures(), **clearness}) | {LISTED: self.duration}

    def _slips(self) -> list[str]:
        return []

    def _require(self, energy: float, what: str) -> None:
        if self._energy_to_come() > 0.05 * energy:
            message = (
                f"the sound that arrives after the duration of {self.duration:g} s may change "
                f"{what}; ask image_sources for a longer one, or use ray_tracing"
            )
            warn(message)

    def _energy_to_come(self) -> float:
        """Continue the last two fifths of the list as a geometric series."""
        if self.hall.speed_of_sound * self.duration < 4 * diagonal(self.hall):
            return math.inf
        first, second = np.searchsorted(self.times, self.duration * np.array([0.6, 0.8]))
        before, last = self.energies[first:second].sum(), self.energies[second:].sum()
        if last == 0:
            return 0.0
        return float(last**2 / (before - last)) if last < before else math.inf


@method
def image_sources(hall: Hall, source: ArrayLike, listener: ArrayLike, *, duration: float) -> Images:
    r"""List all the sound that reaches a listener within `duration` seconds of being made.

    An image at the distance :math:`r`, formed by reflections from surfaces that absorb
    :math:`\alpha_1, \alpha_2, \dots`, arrives at the time :math:`r/c` with the energy

    .. math:: \frac{e^{-mr}}{4\pi r^2} \prod_k (1 - \alpha_k),

    where :math:`m` is the air's loss. The images of a box form a lattice. For any other plan,
    beams are traced to find which images the listener can see. The sum is exact for smooth
    surfaces and an omnidirectional source. It ignores interference, so the wavelength must be
    small beside the hall. For a whole decay, or a hall with screens, use :func:`ray_tracing`.

    Args:
        hall: The room, without screens.
        source: (x, y, z), m.
        listener: (x, y, z), m.
        duration: s. It is refused if it could need more than three million images or, in a plan
            that is not a box along the axes, a million beams or 500 reflections from the walls.

    Examples:
        The direct sound and the first reflection from each of the six surfaces:

        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.2)
        >>> heard = image_sources(hall, (3, 4, 1.5), (13, 6, 1.2), duration=0.2)
        >>> int((heard.orders <= 1).sum())
        7
    """
    check.instance("hall", hall, Hall)
    if hall.screens:
        raise ValueError(
            "image_sources cannot take a hall with screens; ray_tracing can, and its result's "
            "`early` lists the first images"
        )
    start, seat = source_and_listener(hall, source, listener)
    speed, shares = hall.speed_of_sound, absorptions(hall)
    earliest = math.dist(start, seat) / speed + ROUNDING
    duration = check.between("duration", duration, earliest, LONGEST, "s")
    reach = speed * duration
    _refuse_too_many(hall, duration)

    places, in_walls, after_walls = plan_images(hall, start, seat, reach)
    places = places - seat[:2]
    in_plan = np.hypot(*places.T)
    heights, cells = between_mirrors(start[2], hall.height, reach)
    factors = surviving(cells, shares.floor, shares.ceiling)
    offsets, orders, strengths = [], [], []
    for height, cell, factor in zip(heights - seat[2], cells, factors, strict=True):
        if factor > 0:
            near = np.hypot(in_plan, height) <= reach
            offsets.append(np.column_stack([places[near], np.full(near.sum(), height)]))
            orders.append(in_walls[near] + abs(cell))
            strengths.append(factor * after_walls[near])
    return listed(
        hall, duration, np.concatenate(offsets), np.concatenate(orders), np.concatenate(strengths)
    )


def listed(hall: Hall, duration: float, offsets: Array, orders: Orders, strengths: Array) -> Images:
    """`strengths` are the shares of each image's energy that the surfaces leave."""
    distances = np.linalg.norm(offsets, axis=1)
    rank = np.argsort(distances)
    energies = strengths * np.exp(-air_decay(hall) * distances) / (4 * math.pi * distances**2)
    return Images(
        times=distances[rank] / hall.speed_of_sound,
        energies=energies[rank],
        hall=hall,
        duration=duration,
        offsets=offsets[rank],
        orders=orders[rank],
    )


def _refuse_too_many(hall: Hall, duration: float) -> None:
    if (count := _most_images(hall, duration)) > MAX_IMAGES:
        shorter = (float(f"{duration * 0.95**step:.2g}") for step in range(200))
        enough = next((time for time in shorter if _most_images(hall, time) <= MAX_IMAGES), 0)
        raise ValueError(
            f"duration of {duration:g} s could need {count:.2g} images in this hall, and the "
            f"limit is {MAX_IMAGES:,}; ask for {enough:g} s or less, or use ray_tracing"
        )


def _most_images(hall: Hall, duration: float) -> float:
    radius, shares = hall.speed_of_sound * duration + diagonal(hall), absorptions(hall)
    layers = max(2, 4 * radius / (3 * hall.height)) if max(shares.floor, shares.ceiling) < 1 else 2
    return layers * math.pi * radius**2 / hall.floor_area
