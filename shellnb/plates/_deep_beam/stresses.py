"""The answers that every method gives for a deep beam."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity
from shellnb.plates._deep_beam.problem import (
    DeepBeam,
    WallRibs,
    WallStringer,
    gravity_loads,
    tendon_level,
)
from shellnb.plates._peaks import peak
from shellnb.plates._plane.stresses import PlaneStresses

COMPRESSION = Quantity("compression", "greatest compression at midspan", "MPa", "low")
TENSION = Quantity("tension", "greatest tension at midspan", "MPa", "low")
TENSION_FORCE = Quantity("tension_force", "total tension in the wall at midspan", "kN", "low")
SHEAR = Quantity("shear_stress", "greatest shear stress at quarter span", "MPa", "low")
STRINGER = Quantity("stringer_force", "force in the stringer at midspan", "kN", "low")
REACTION = Quantity("reaction", "reaction of each support", "kN", "low")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class WallStresses(PlaneStresses):
    """The stresses in a :class:`DeepBeam`, with x along the span and y upward *from its centre*.

    The true stresses are singular at a point where an anchor or a support of no width bears on a
    bare wall or a stringer. They are weakly so at the foot of a rib on such a support, and at
    both ends of a rib unless Poisson's ratio is 0. Asking for one of those points draws a warning.

    Attributes:
        wall: The problem.
        coefficients: The factors aᵢ of Allikas's own trial functions, for a stress function in
            units of N₀b/h. Other solutions have none.
    """

    wall: DeepBeam
    coefficients: tuple[float, ...] = ()
    _stringer: Callable[[Array], Array]

    def stringer_force(self, x: ArrayLike) -> Values:
        """The force in the stringer, N, positive in tension; zero if there is none."""
        xi, _ = self._scaled(x, 0.0)
        if not isinstance(self.wall.stiffener, WallStringer):
            return unwrapped(np.zeros(xi.shape))
        return unwrapped(in_blocks(self._stringer, xi))

    def _headlines(self) -> dict[Quantity, float]:
        wall = self.wall
        eta = np.linspace(0, 1, 201) ** 2 * 2 - 1  # closest at the lower edge
        stress = self._stresses(np.array(0.0), eta)[0]
        tension = np.maximum(stress, 0)
        found = {
            COMPRESSION: peak(np.minimum(stress, 0)),
            TENSION: peak(tension),
            TENSION_FORCE: wall.thickness * float(np.trapezoid(tension, eta * wall.height / 2)),
            SHEAR: abs(peak(self._stresses(np.array(0.5), eta)[2])),
        }
        if isinstance(wall.stiffener, WallStringer):
            found[STRINGER] = float(self.stringer_force(0.0))
        if gravity_loads(wall):
            found[REACTION] = wall.reaction
        return found

    def _singular(self, xi: Array, eta: Array) -> NDArray[np.bool_]:
        wall = self.wall
        on_points = bool(wall.reaction and not wall.support_width)
        if isinstance(wall.stiffener, WallRibs):
            upper = bool(wall.poisson and (wall.prestress or gravity_loads(wall)))
            lower, anchored = upper or on_points, False
        else:
            upper, lower, anchored = False, on_points, bool(wall.prestress)
        edge = 1 - 1e-9
        at_anchor = anchored & (np.abs(eta - tendon_level(wall)) < 1e-9)
        at_corner = lower & (eta < -edge) | upper & (eta > edge)
        return np.asarray((np.abs(xi) > edge) & (at_corner | at_anchor))
