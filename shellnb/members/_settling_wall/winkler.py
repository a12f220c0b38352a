"""The wall on uneven ground as a boundary-value problem."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.members._settling_wall.problem import SettlingWall, bed_profile, both_ends, load_scale
from shellnb.members._settling_wall.response import WallResponse, warn_of_movement

_VANISHING = {"free": [2, 3], "pinned": [0, 3]}  # entries of (y, θ, V, M)


@method
def winkler_beam(wall: SettlingWall, *, shear_stiffness: float | None = None) -> WallResponse:
    r"""Settlement and forces of a wall from the beam's differential equations, in SI units.

    Collocation solves

    .. math:: y' = \theta + \frac{V}{GA}, \quad \theta' = -\frac{M}{EJ}, \quad M' = V, \quad
        V' = c(x)\,y - p,

    where V drops by each point load. A free end has no moment or shear, and a pinned end no moment
    or settlement. It assumes no shape, and so holds for walls of any flexibility, but the ground is
    still Winkler's bed of independent linear springs, which pull as readily as they push.

    Args:
        wall: The problem.
        shear_stiffness: GA, with the shear area, in N; at least EJ/(100L²) and cL²/10,000. By
            default the wall has no shear strain.

    Warns:
        ValidityWarning: If the wall settles by over 1/50 of its length, or part of it rises.

    Examples:
        A rigid wall on this bed has M = 0.0159pL² at its middle.

        >>> wall = SettlingWall(length=40.0, bending_stiffness=1e16, bed_stiffness=6e6,
        ...                     bed_ratio=0.5, line_load=200e3)
        >>> round(float(winkler_beam(wall).moment(20.0) / (200e3 * 40**2)), 4)
        0.0159

        A pinned beam on an even bed shares a central load of 180 kN with the ground.

        >>> from shellnb.members import PointLoad
        >>> beam = SettlingWall(length=6.0, bending_stiffness=1e7, bed_stiffness=1e6, bed_ratio=1.0,
        ...                     line_load=0.0, ends="pinned",
        ...                     point_loads=[PointLoad(force=180e3, position=3.0)])
        >>> [round(force / 1e3) for force in winkler_beam(beam).end_reactions]
        [25, 25]
    """
    from scipy.integrate import solve_bvp

    check.instance("wall", wall, SettlingWall)
    bending, shearing = math.pi**4 / wall.relative_stiffness, 0.0
    if shear_stiffness is not None:
        least = max(
            wall.bending_stiffness / (100 * wall.length**2),
            wall.bed_stiffness * wall.length**2 / 1e4,
        )
        stiffness = check.between("shear_stiffness", shear_stiffness, least, math.inf, "N")
        shearing = wall.bed_stiffness * wall.length**2 / stiffness
    # The forces in a flexible wall are small, and the solver's tolerance is partly absolute.
    scale = 1 / max(1, math.sqrt(bending), shearing)

    unit, loads = load_scale(wall), wall.point_loads or ()
    places = np.array([min(load.position / wall.length, 1) for load in loads])
    forces = np.array([load.force / (unit * wall.length) for load in loads])
    steps = _Steps(places, forces / scale, shearing * scale)

    def slopes(x: Array, state: Array) -> Array:
        y, rotation, _, moment = state + steps.at(x)
        net_load = bed_profile(wall, x) * y - wall.line_load / unit
        bent, shear = -bending * scale * moment, state[2]
        return np.array([rotation + shearing * scale * shear, bent, net_load / scale, shear])

    def ends(left: Array, right: Array) -> Array:
        right = right + steps.at(np.ones(1))[:, 0]
        right[2] -= steps.forces[places == 1].sum()
        first, last = (_VANISHING[end] for end in both_ends(wall))
        return np.concatenate([left[first], right[last]])

    x = _mesh(places)
    solved = solve_bvp(slopes, ends, x, np.zeros((4, x.size)), tol=1e-6, max_nodes=20_000)
    if not solved.success:
        raise RuntimeError(f"the wall's equations did not converge: {solved.message}")
    response = WallResponse(wall, partial(_state, solved.sol, steps, scale))
    warn_of_movement(response)
    return response


@dataclass(frozen=True)
class _Steps:
    """The jumps and kinks that point loads put into (y, θ, V, M). Collocation finds the rest."""

    places: Array
    forces: Array
    shearing: float

    def at(self, x: Array) -> Array:
        beyond = x[:, None] - self.places
        shear = ((beyond >= 0) & (self.places < 1)) @ -self.forces
        moment = np.maximum(beyond, 0) @ -self.forces
        return np.array([self.shearing * moment, np.zeros_like(x), shear, moment])


def _mesh(places: Array) -> Array:
    """Equal steps, with a node at each load, and no two nodes that rounding could confuse."""
    even, loaded = np.linspace(0, 1, 101), np.sort(places)
    loaded = loaded[(np.diff(loaded, prepend=0) > 1e-7) & (loaded < 1 - 1e-7)]
    crowded = (np.abs(even[1:-1, None] - loaded) < 1e-3).any(axis=1)
    return np.unique([0, *even[1:-1][~crowded], *loaded, 1])


def _state(smooth: Callable[[Array], Array], steps: _Steps, scale: float, x: Array) -> Array:
    return np.asarray((smooth(x) + steps.at(x))[[0, 2, 3]] * [[1], [scale], [scale]])
