"""The wall on uneven ground as a boundary-value problem."""

import math

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.members._settling_wall.problem import SettlingWall, WallResponse, bed_profile


def winkler_beam(wall: SettlingWall, *, shear_stiffness: float | None = None) -> WallResponse:
    r"""Settlement and forces of a wall from the beam's differential equations, in SI units.

    Collocation solves

    .. math:: y' = \theta + \frac{V}{GA}, \quad \theta' = -\frac{M}{EJ}, \quad M' = V, \quad
        V' = c(x)\,y - p,

    with no moment or shear at either end. It assumes no shape, and so holds for walls of any
    flexibility, but the ground is still Winkler's bed of independent linear springs.

    Args:
        wall: The problem.
        shear_stiffness: GA, with the shear area, in N; at least EJ/(100L²) and cL²/10,000. By
            default the wall has no shear strain.

    Examples:
        A rigid wall on this bed has M = 0.0159pL² at its middle.

        >>> wall = SettlingWall(length=40.0, bending_stiffness=1e16, bed_stiffness=6e6,
        ...                     bed_ratio=0.5, line_load=200e3)
        >>> round(float(winkler_beam(wall).moment(20.0)) / (200e3 * 40**2), 4)
        0.0159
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

    def slopes(x: Array, state: Array) -> Array:
        y, rotation, shear, moment = state
        net_load = bed_profile(wall, x) * y - 1
        bent = -bending * scale * moment
        return np.array([rotation + shearing * scale * shear, bent, net_load / scale, shear])

    def free_ends(left: Array, right: Array) -> Array:
        return np.concatenate([left[2:], right[2:]])

    x = np.linspace(0, 1, 101)
    solved = solve_bvp(slopes, free_ends, x, np.zeros((4, x.size)), tol=1e-6, max_nodes=20_000)
    if not solved.success:
        raise RuntimeError(f"the wall's equations did not converge: {solved.message}")
    return WallResponse(wall, lambda x: solved.sol(x)[[0, 2, 3]] * [[1], [scale], [scale]])
