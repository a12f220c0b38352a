"""A deep beam by plane-stress finite elements."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._deep_beam.problem import DeepBeam, WallRibs, WallStringer, tendon_level
from shellnb.plates._deep_beam.stresses import WallStresses
from shellnb.plates._plane.stresses import Field

if TYPE_CHECKING:
    from shellnb.plates._plane.quad_grid import QuadGrid


@method
def wall_elements(wall: DeepBeam, elements: int = 24) -> WallStresses:
    """Stresses by displacement finite elements, which share no mechanics with Allikas's method.

    Half of the wall is meshed with nine-node elements in scikit-fem, graded towards the anchor.
    A rib is an Euler beam and a bar on the end edge, and a stringer is a bar on the lower edge.
    Where the solution is smooth, the error of the stresses falls at least as the square of the
    element size. It takes all the loads of a :class:`DeepBeam`; the wall is elastic and uncracked.

    Args:
        wall: The problem.
        elements: The number along each side of the half wall, from 4 to 80.

    Examples:
        Far from its ends a long wall obeys beam theory.

        >>> wall = DeepBeam(span=16.0, height=2.0, thickness=0.1, prestress=1e5)
        >>> (wall_elements(wall).stress_x(0.0, [-1.0, 1.0]) / 1e6).round(2).tolist()
        [-2.0, 1.0]

        A square wall under a load q on top does not: beam theory would give ±0.75 q/h.

        >>> wall = DeepBeam(span=4.0, height=4.0, thickness=0.2, top_load=2e5)
        >>> (wall_elements(wall).stress_x(0.0, [-2.0, 2.0]) / 1e6).round(1).tolist()
        [2.0, -0.3]
    """
    from shellnb.plates._plane import quad_grid as fem  # scikit-fem is slow to import

    check.instance("wall", wall, DeepBeam)
    check.count("elements", elements, 4, 80)
    b, aspect, stiffener = wall.height / 2, wall.span / wall.height, wall.stiffener
    section, scale = wall.thickness * b, 0.2 * min(aspect, 1)
    columns = aspect - fem.graded(aspect, scale, elements)[::-1]
    inner_edge = aspect - wall.support_width / b
    if (nearest := np.abs(columns - inner_edge).argmin()) < elements:
        columns[nearest] = inner_edge  # the support's pressure ends between two elements
    grid = fem.QuadGrid(columns, _rows(tendon_level(wall), scale, elements))
    size, end, bottom = 2 * grid.size, grid.nodes[-1], grid.nodes[:, 0]
    stiffness = grid.stiffness(wall.poisson)
    if isinstance(stiffener, WallRibs):
        bending = stiffener.inertia / (section * b**2) * fem.beam_stiffness(grid.y)
        axial = stiffener.area / section * fem.bar_stiffness(grid.y)
        stiffness += fem.placed(bending, end, size) + fem.placed(axial, grid.size + end, size)
    elif isinstance(stiffener, WallStringer):
        stiffness += fem.placed(stiffener.area / section * fem.bar_stiffness(grid.x), bottom, size)
    # Symmetry holds u at midspan. The loads balance, so one v only stops the wall from drifting.
    displacement = fem.solve(stiffness, _loads(wall, grid), np.append(grid.nodes[0], grid.size))
    stresses = partial(_mirrored, aspect, grid.stress_field(displacement, wall.poisson))
    return WallStresses(
        half_sides=(wall.span / 2, b),
        wall=wall,
        _stresses=stresses,
        _stringer=partial(_stringer_force, wall, stresses),
    )


def _rows(level: float, scale: float, elements: int) -> Array:
    """Lines from −1 to 1 whose steps grow as `scale` plus the distance from `level`."""
    below, above = np.log1p(np.array([1 + level, 1 - level]) / scale)
    even = np.linspace(-below, above, elements + 1)
    return np.asarray(level + scale * np.sign(even) * np.expm1(np.abs(even)))


def _loads(wall: DeepBeam, grid: "QuadGrid") -> Array:
    """The nodal forces on half of the wall, over bh."""
    from shellnb.plates._plane.quad_grid import line_load, point_load

    b, stiffener = wall.height / 2, wall.stiffener
    along, upward = b * line_load(grid.x), b * line_load(grid.y)
    forces = np.zeros((2, *grid.nodes.shape))
    forces[0, -1] = -wall.prestress * point_load(grid.y, tendon_level(wall))
    lift = forces[1]
    lift -= wall.unit_weight * wall.thickness * np.outer(along, upward)
    lift[:, -1] -= wall.top_load * along
    if isinstance(stiffener, WallRibs):
        lift[-1] -= wall.unit_weight * stiffener.area * upward
    elif isinstance(stiffener, WallStringer):
        lift[:, 0] -= wall.unit_weight * stiffener.area * along
    if wall.support_width > 1e-9 * b:
        bearing = line_load(grid.x, grid.x[-1] - wall.support_width / b)
        lift[:, 0] += wall.reaction * bearing / bearing.sum()
    else:
        lift[-1, 0] += wall.reaction
    return forces.ravel() / (b * wall.thickness)


def _mirrored(aspect: float, in_half: Field, xi: Array, eta: Array) -> Array:
    found = in_half(aspect * np.abs(xi), eta)
    found[2] *= np.sign(xi)
    return found


def _stringer_force(wall: DeepBeam, stresses: Field, xi: Array) -> Array:
    along, across, _ = stresses(xi, np.array(-1.0))
    area = wall.stiffener.area if wall.stiffener else 0
    return np.asarray((along - wall.poisson * across) * area)
