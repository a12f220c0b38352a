"""The balance between late and useful sound, without assuming a diffuse field."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Values, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.acoustics._hall.balance import CRITICAL_DISTANCE, DIRECT_SHARE, USEFUL_SHARE
from shellnb.acoustics._hall.problem import Hall
from shellnb.acoustics._hall.tracing import RAYS, HallResponse, trace
from shellnb.acoustics._inputs import FARTHEST

OVER_DIRECT = Quantity("over_direct", "reflected over direct, at the seat", "dB", "low", True)
OVER_USEFUL = Quantity("over_useful", "late over useful, at the seat", "dB", "low", True)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class TracedBalance(Result):
    """How steady sound divides, in the hall and at a seat. Get it from :func:`traced_balance`.

    Attributes:
        response: The sound at the seat.
        useful_time: τ₀, s.
        direct_share: Of the energy in the whole hall, that which has met no surface.
        useful_share: Of the same, that which left the source less than τ₀ ago.
        rays: The number traced.
    """

    response: HallResponse
    useful_time: float
    direct_share: float
    useful_share: float
    rays: int

    @property
    def distance(self) -> float:
        """From the source to the seat, m."""
        return math.dist(self.response.source, self.response.listener)

    def ratio(self, distance: ArrayLike | None = None) -> Values:
        """Q, the energy that comes more than τ₀ after the direct sound, over the rest.

        It is for the seat, or for `distance` metres from the source on the line through the seat.
        The rays are then traced afresh, once for all the distances.
        """
        if distance is None:
            return self._ratio(self.response)
        distances = check.numbers("distance", distance, 0.01, FARTHEST, "m")
        source, hall = np.array(self.response.source), self.response.early.hall
        seats = (
            source + distances.reshape(-1, 1) * (self.response.listener - source) / self.distance
        )
        ratios = [self._ratio(seat.response) for seat in trace(hall, source, seats, self.rays)]
        return unwrapped(np.reshape(ratios, distances.shape))

    def _ratio(self, response: HallResponse) -> float:
        return 1 / response.definition(self.useful_time) - 1

    def _headlines(self) -> dict[Quantity, float]:
        direct, reflected = self.response.energies[0], self.response.energies[1:].sum()
        with np.errstate(divide="ignore"):
            return {
                DIRECT_SHARE: self.direct_share,
                CRITICAL_DISTANCE: self.distance * np.sqrt(direct / reflected),
                OVER_DIRECT: 10 * np.log10(reflected / direct),
                USEFUL_SHARE: self.useful_share,
                OVER_USEFUL: 10 * np.log10(self._ratio(self.response)),
            }


@method
def traced_balance(
    hall: Hall,
    source: ArrayLike | None = None,
    listener: ArrayLike | None = None,
    *,
    useful_time: float = 0.05,
    rays: int = RAYS,
) -> TracedBalance:
    r"""Measure what :func:`diffuse_balance` and :func:`oruvee_balance` estimate, by rays.

    If a ray keeps the share :math:`e(s)` of its energy after the path :math:`s`, the useful share
    is :math:`\int_0^{c\tau_0} \bar e\,ds \big/ \int_0^\infty \bar e\,ds`, with the mean over all
    directions. The critical distance that it prints is where the direct sound would equal the
    reflected sound of this seat. `useful_time` is τ₀, up to 1 s. The other arguments and the
    limits are those of :func:`ray_tracing`.

    Examples:
        A canopy over the stage turns late sound into early.

        >>> from dataclasses import replace
        >>> from shellnb.acoustics import HallScreen
        >>> bare = Hall.box(length=30, width=15, height=10, absorption=0.2, floor_absorption=0.8)
        >>> canopy = HallScreen(centre=(5, 7.5, 6), length=7, width=12, tilt=0.35)
        >>> before, after = (traced_balance(hall, (4, 7, 1.5), (20, 9, 1.2)).ratio()
        ...                  for hall in (bare, replace(bare, screens=[canopy])))
        >>> after < before
        True
    """
    time = check.between("useful_time", useful_time, 0, 1, "s")
    response, direct, useful = next(trace(hall, source, [listener], rays, time))
    if response.dynamic_range < 10:
        warn("the sound had not died away after 100 s, so the shares are too high")
    return TracedBalance(
        response=response, useful_time=time, direct_share=direct, useful_share=useful, rays=rays
    )
