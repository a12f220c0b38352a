"""A prestressed deep beam by plane-stress finite elements."""

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.plates._deep_beam.problem import DeepBeam, WallRibs, WallStresses, WallStringer


def wall_elements(wall: DeepBeam, elements: int = 24) -> WallStresses:
    """Stresses by displacement finite elements, which share no mechanics with Allikas's method.

    Half of the wall is meshed with nine-node elements in scikit-fem, graded towards the anchor.
    A rib is an Euler beam and a bar on the end edge, and a stringer is a bar on the lower edge.
    Where the solution is smooth, the error of the stresses falls at least as the square of the
    element size.

    Args:
        wall: The problem.
        elements: The number along each side of the half wall, from 4 to 80.

    Examples:
        Far from its ends a long wall obeys beam theory.

        >>> wall = DeepBeam(span=16.0, height=2.0, thickness=0.1, prestress=1e5)
        >>> (wall_elements(wall).stress_x(0.0, [-1.0, 1.0]) / 1e6).round(2).tolist()
        [-2.0, 1.0]
    """
    from shellnb.plates._plane import quad_grid as fem  # scikit-fem is slow to import

    check.instance("wall", wall, DeepBeam)
    check.count("elements", elements, 4, 80)
    b, aspect, stiffener = wall.height / 2, wall.span / wall.height, wall.stiffener
    section, scale = wall.thickness * b, 0.2 * min(aspect, 1)
    grid = fem.QuadGrid(
        aspect - fem.graded(aspect, scale, elements)[::-1], fem.graded(2, scale, elements) - 1
    )
    size, end, bottom = 2 * grid.size, grid.nodes[-1], grid.nodes[:, 0]
    stiffness = grid.stiffness(wall.poisson)
    if isinstance(stiffener, WallRibs):
        bending = stiffener.inertia / (section * b**2) * fem.beam_stiffness(grid.y)
        axial = stiffener.area / section * fem.bar_stiffness(grid.y)
        stiffness += fem.placed(bending, end, size) + fem.placed(axial, grid.size + end, size)
    elif isinstance(stiffener, WallStringer):
        stiffness += fem.placed(stiffener.area / section * fem.bar_stiffness(grid.x), bottom, size)
    load = np.zeros(size)
    load[end[0]] = -wall.nominal_stress
    # Symmetry holds u at midspan, and one v stops the wall from drifting.
    displacement = fem.solve(stiffness, load, np.append(grid.nodes[0], grid.size))
    in_half = grid.stress_field(displacement, wall.poisson)

    def stresses(xi: Array, eta: Array) -> Array:
        found = in_half(aspect * np.abs(xi), eta)
        found[2] *= np.sign(xi)
        return found

    def stringer(xi: Array) -> Array:
        along, across, _ = stresses(xi, np.full_like(xi, -1))
        return np.asarray((along - wall.poisson * across) * (stiffener.area if stiffener else 0))

    return WallStresses(
        half_sides=(wall.span / 2, b), wall=wall, _stresses=stresses, _stringer=stringer
    )
