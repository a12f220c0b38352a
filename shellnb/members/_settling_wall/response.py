"""What both methods answer with for a wall on the ground."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.members._settling_wall.problem import SettlingWall, bed_profile, both_ends, load_scale

SMALL_SETTLEMENT = 1 / 50  # of the length
SETTLEMENT = Quantity("settlement", "greatest settlement", "mm", "low")
UNEVENNESS = Quantity("differential_settlement", "differential settlement", "mm", "low")
REACTION = Quantity("reaction", "greatest reaction of the ground", "kN/m", "low")
SHEAR = Quantity("shear", "greatest shear force", "kN", "low")
MOMENT = Quantity("moment", "greatest moment", "kN·m", "low")


@dataclass(frozen=True, eq=False, repr=False)
class WallResponse(Result):
    """Settlement and forces of a wall at distances x, in m, from its left end."""

    wall: SettlingWall
    _shape: Callable[[Array], Array] = field(repr=False)
    """From x/L to the settlement over p/c, the shear over pL and the moment over pL², where p is
    the `load_scale`."""

    def settlement(self, x: ArrayLike) -> Values:
        """Downward, m."""
        return unwrapped(self._at(x, 0) / self.wall.bed_stiffness)

    def reaction(self, x: ArrayLike) -> Values:
        """The upward pressure of the ground per metre of wall, N/m."""
        return unwrapped(self._at(x, 0) * bed_profile(self.wall, self._fraction(x)))

    def shear(self, x: ArrayLike) -> Values:
        """The shear force dM/dx, N; at a point load, just to its right, but inside the wall."""
        return unwrapped(self._at(x, 1) * self.wall.length)

    def moment(self, x: ArrayLike) -> Values:
        """The bending moment, positive when sagging, N·m."""
        return unwrapped(self._at(x, 2) * self.wall.length**2)

    @property
    def end_reactions(self) -> tuple[float, float]:
        """The upward forces of the pins at x = 0 and x = L, N; 0 at a free end."""
        length, loads = self.wall.length, self.wall.point_loads or ()
        left = self.shear(0.0) + sum(load.force for load in loads if load.position == 0)
        right = sum(load.force for load in loads if load.position >= length) - self.shear(length)
        first, last = (end == "pinned" for end in both_ends(self.wall))
        return float(left) if first else 0.0, float(right) if last else 0.0

    def _fraction(self, x: ArrayLike) -> Array:
        return check.coordinates("x", x, 0, self.wall.length, "m") / self.wall.length

    def _at(self, x: ArrayLike, row: int) -> Array:
        values = in_blocks(
            lambda at: self._shape(at.ravel())[row].reshape(at.shape), self._fraction(x)
        )
        return values * load_scale(self.wall)

    def _headlines(self) -> Mapping[Quantity, float]:
        x = stations(self.wall, 801)
        settlement = self.settlement(x)
        return {
            SETTLEMENT: float(np.abs(settlement).max()),
            UNEVENNESS: float(np.ptp(settlement)),
            REACTION: float(np.abs(self.reaction(x)).max()),
            SHEAR: float(np.abs(self.shear(x)).max()),
            MOMENT: float(np.abs(self.moment(x)).max()),
        }


def stations(wall: SettlingWall, count: int) -> Array:
    """`count` at equal steps, and one on each side of every point load."""
    places = [load.position for load in wall.point_loads or ()]
    beside = np.add.outer(places, [-1e-9 * wall.length, 0])
    return np.union1d(np.linspace(0, wall.length, count), np.clip(beside, 0, wall.length))


def warn_of_movement(response: WallResponse) -> None:
    wall = response.wall
    settlement = response.settlement(stations(wall, 201))
    peak, lift = np.abs(settlement).max(), -np.min(settlement)
    if peak > SMALL_SETTLEMENT * wall.length and wall.bed_stiffness != 1:
        warn(
            f"the wall settles by {peak:.3g} m, over 1/{1 / SMALL_SETTLEMENT:g} of its length, "
            "and no ground stays linear so far"
        )
    if lift > 0.01 * peak:
        warn(
            f"part of the wall rises by {lift:.2g} m, and the springs hold it down there, which "
            "the ground cannot; add its own weight to line_load, or expect it to lift off"
        )
