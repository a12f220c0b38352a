"""Every mirror reflection in a hall, by the method of image sources."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb.acoustics._arrivals import ROUNDING, Arrivals
from shellnb.acoustics._hall.plan_images import Orders, between_mirrors, plan_images
from shellnb.acoustics._hall.problem import Hall, diagonal, floor_reflection, inside
from shellnb.acoustics._inputs import LONGEST

MAX_IMAGES = 3_000_000


@dataclass(frozen=True, kw_only=True, eq=False)
class Images(Arrivals):
    """The arrivals in a hall, with the image that sends each. Get it from :func:`image_sources`.

    The list stops at `duration`. A measure warns if the energy that is estimated to come later
    exceeds 5% of the energy on which the measure rests.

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

    def _require(self, energy: float, what: str) -> None:
        if self._energy_to_come() > 0.05 * energy:
            message = (
                f"the sound that arrives after the duration of {self.duration:g} s may change "
                f"{what}; ask image_sources for a longer one"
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


def image_sources(hall: Hall, source: ArrayLike, listener: ArrayLike, *, duration: float) -> Images:
    r"""List all the sound that reaches a listener within `duration` seconds of being made.

    An image at the distance :math:`r`, formed by :math:`n` reflections from walls and ceiling and
    :math:`m` from the floor, arrives at the time :math:`r/c` with the energy

    .. math:: \frac{\beta^n \beta_\text{floor}^m}{4\pi r^2}, \qquad \beta = 1 - \alpha.

    The images of a box form a lattice. For any other plan, beams are traced to find which images
    the listener can see. The sum is exact for smooth surfaces, an omnidirectional source and no
    loss in the air. It ignores interference, so the wavelength must be small beside the hall.

    Args:
        hall: The room.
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
    start, seat = inside(hall, "source", source), inside(hall, "listener", listener)
    if (direct := math.dist(start, seat)) < 0.01:
        raise ValueError(f"listener must be at least 0.01 m from the source, got {listener!r}")
    speed, floor = hall.speed_of_sound, floor_reflection(hall)
    duration = check.between("duration", duration, direct / speed + ROUNDING, LONGEST, "s")
    reach = speed * duration
    _refuse_too_many(hall, duration)

    places, in_walls = plan_images(hall, start, seat, reach)
    places = places - seat[:2]
    in_plan = np.hypot(*places.T)
    offsets, orders, strengths = [], [], []
    for height, cell in zip(*between_mirrors(start[2], hall.height, reach), strict=True):
        in_floor = cell // 2 if cell > 0 else (1 - cell) // 2
        if floor**in_floor > 0:
            near = np.hypot(in_plan, height - seat[2]) <= reach
            offsets.append(np.column_stack([places[near], np.full(near.sum(), height - seat[2])]))
            orders.append(in_walls[near] + abs(cell))
            strengths.append(floor**in_floor * (1 - hall.absorption) ** (orders[-1] - in_floor))
    vectors = np.concatenate(offsets)
    distances = np.linalg.norm(vectors, axis=1)
    rank = np.argsort(distances)
    return Images(
        times=distances[rank] / speed,
        energies=(np.concatenate(strengths) / (4 * math.pi * distances**2))[rank],
        hall=hall,
        duration=duration,
        offsets=vectors[rank],
        orders=np.concatenate(orders)[rank],
    )


def _refuse_too_many(hall: Hall, duration: float) -> None:
    radius = hall.speed_of_sound * duration + diagonal(hall)
    layers = max(2, 4 * radius / (3 * hall.height)) if floor_reflection(hall) else 2
    if (count := layers * math.pi * radius**2 / hall.floor_area) > MAX_IMAGES:
        raise ValueError(
            f"duration of {duration:g} s could need {count:.2g} images in this hall, and the "
            f"limit is {MAX_IMAGES:,}; ask for a shorter one"
        )
