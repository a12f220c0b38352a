"""The late sound in a hall, as sums of the rays' energy times their length of flight."""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.acoustics._hall.places import to_the_walls
from shellnb.acoustics._hall.problem import Hall, air_decay
from shellnb.acoustics._hall.rays import GOLDEN, Rays
from shellnb.acoustics._inputs import LONGEST

FAINTEST = 1e-8  # of a ray's energy
BIN = 1e-3  # of the time since the sound was made
_BLUR = 0.12  # of the square root of the floor's area
_BLUR_UPWARD = 0.2  # of the height


class Tail:
    """The sums near one seat, in `bins` of the path beyond `reach`."""

    def __init__(self, hall: Hall, seat: Array, reach: float) -> None:
        self.seat, self.reach = seat[:, None], reach
        self.farthest = LONGEST * hall.speed_of_sound
        wide, tall = _BLUR * math.sqrt(hall.floor_area), _BLUR_UPWARD * hall.height
        radii = to_the_walls(hall, seat[:2], 2 * math.pi * (np.arange(2048) + 0.5) / 2048)
        area = -2 * math.pi * wide**2 * np.expm1(-((radii / wide) ** 2) / 2).mean()
        heights = NormalDist(seat[2], tall)
        depth = (heights.cdf(hall.height) - heights.cdf(0)) / heights.pdf(seat[2])
        # Without screens, late sound is the same at every height, so all heights may be counted.
        self.volume = area * (depth if hall.screens else hall.height)
        self.sharpness = np.array([wide**-2, wide**-2, bool(hall.screens) * tall**-2]) / 2
        self.bins = np.zeros(math.ceil(math.log(self.farthest / reach) / BIN) + 1)

    def listen(self, points: Array, paths: Array, weights: Array) -> None:
        """Add the flights that are sampled at `points`, `paths` from the source."""
        heard = weights * np.exp(-self.sharpness @ (points - self.seat) ** 2) / self.volume
        counted = (paths > self.reach) & (paths < self.farthest)
        places = (np.log(paths[counted] / self.reach) / BIN).astype(int)
        np.add.at(self.bins, places, heard[counted])


class Totals(NamedTuple):
    """The sums in the whole hall, and the energy of the rays that were stopped by the clock."""

    whole: float
    direct: float
    young: float
    unfinished: float


def follow(hall: Hall, source: Array, count: int, youth: float, tails: Sequence[Tail]) -> Totals:
    """Fill the `tails` from `count` rays. Sound is young for the first `youth` metres."""
    rays, shares = Rays.spread(hall, source, count)
    air, farthest = air_decay(hall), LONGEST * hall.speed_of_sound

    def carried(lengths: Array) -> Array:
        return -np.expm1(-air * lengths) / air if air else lengths

    flight, whole, direct, young, unfinished = 0, 0.0, 0.0, 0.0, 0.0
    while rays.numbers.size:
        left = rays.strengths * np.exp(-air * rays.travelled) if air else rays.strengths
        energies = shares[rays.numbers] * left
        whole += float(energies @ carried(rays.lengths))
        direct = direct or whole
        if rays.travelled.min() < youth:
            young += float(energies @ carried(np.clip(youth - rays.travelled, 0, rays.lengths)))

        # Each flight is sampled at one point, which moves on from ray to ray and flight to flight.
        turns = math.sqrt(2) * rays.numbers + GOLDEN * flight
        steps = rays.lengths * (turns - np.floor(turns))
        points, paths = rays.places + steps * rays.directions, rays.travelled + steps
        weights = energies * rays.lengths * (np.exp(-air * steps) if air else 1)
        for tail in tails:
            tail.listen(points, paths, weights)

        late = rays.travelled + rays.lengths > farthest
        unfinished += float(energies[late].sum())
        kept = (left > FAINTEST) & ~late
        flight += 1
        if flight % 150 == 0 and kept.size > shares.size / 10:
            # A long decay has many flights to average over, so half the rays will do.
            kept[::2], shares = False, 2 * shares
        rays.reflect(kept)
    return Totals(whole, direct, young, unfinished)
