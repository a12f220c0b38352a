"""Lay a roof's cables out as nodes and segments, in balance under the prestress."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.cables._newton import factorise
from shellnb.cables._roof import CableRoof

Indices = NDArray[np.intp]
DEFAULT_CELLS, MIN_CELLS, MAX_CELLS = 24, 4, 200
CLEARANCE = 0.02
"""A crossing nearer to the contour than this share of a cell is left unclamped."""


@dataclass(frozen=True, eq=False)
class Mesh:
    """The crossings come first among the nodes, and then the anchors.

    Attributes:
        nodes: x, y and z, a row each.
        grid: The crossing at each pair of grid lines, or −1 where there is none.
        segments: The two nodes of each, in rising order of x or y.
        direction: 0 for a carrying segment and 1 for a stabilising one.
        cable: The grid line on which each segment lies.
        lines: The y of each carrying cable, and the x of each stabilising one.
        widths: The spacing of each family.
        pretension: N.
        area: The share of the plan that each crossing carries.
        loaded_area: The part of that with x > 0.
        rim_area: The share of the plan that each anchor carries directly; with `area`, all of it.
    """

    nodes: Array
    grid: Indices
    segments: Indices
    direction: Indices
    cable: Indices
    lines: tuple[Array, Array]
    widths: Array
    pretension: Array
    area: Array
    loaded_area: Array
    rim_area: Array

    @property
    def crossings(self) -> int:
        return len(self.area)


def incidence(segments: Indices, nodes: int) -> sparse.csr_array:
    """From values at the nodes to their differences along the segments."""
    count = len(segments)
    # flatten copies: scipy may sort the indices in place.
    entries = np.tile([-1.0, 1.0], count), segments.flatten(), 2 * np.arange(count + 1)
    return sparse.csr_array(entries, shape=(count, nodes))


def lay_out(roof: CableRoof, cells: int | None) -> Mesh:
    """One cable of each family passes through the centre."""
    widths, (a, b) = _spacings(roof, cells), roof.half_spans
    y, x = _grid_lines(b, widths[0]), _grid_lines(a, widths[1])
    reach_x, reach_y = np.divide(roof.carrying_span(y), 2), np.divide(roof.stabilising_span(x), 2)
    inside = np.abs(x)[:, None] < reach_x - CLEARANCE * widths[1]
    inside &= np.abs(y) < reach_y[:, None] - CLEARANCE * widths[0]
    crossings = int(inside.sum())
    grid = np.full(inside.shape, -1)
    grid[inside] = np.arange(crossings)

    i, j = np.nonzero(inside)
    ends_x = np.column_stack([np.outer(reach_x, [-1, 1]).ravel(), np.repeat(y, 2)])
    ends_y = np.column_stack([np.repeat(x, 2), np.outer(reach_y, [-1, 1]).ravel()])
    plan = np.vstack([np.column_stack([x[i], y[j]]), ends_x, ends_y])
    carrying, on_y = _string(grid.T, crossings)
    stabilising, on_x = _string(grid, crossings + len(ends_x))
    segments = np.vstack([carrying, stabilising])
    direction = np.repeat([0, 1], [len(carrying), len(stabilising)])

    differences = incidence(segments, len(plan))
    runs = np.abs(differences @ plan).sum(axis=1)
    thrusts = [cables.thrust(roof.prestress) for cables in (roof.carrying, roof.stabilising)]
    density = (widths * thrusts)[direction] / runs
    nodes = np.column_stack([plan, _balanced_heights(roof, plan, differences, density, crossings)])

    share = abs(differences).T[:crossings] / 2
    along_x, along_y = (share @ (runs * (direction == family)) for family in (0, 1))
    strips = np.repeat(np.append(_rim_widths(y, b), _rim_widths(x, a)), 2)
    rim = strips * (abs(differences).T[crossings:] @ runs) / 2
    # These half cells tile a rectangle's rim exactly, and a curved one nearly.
    rim *= (roof.plan_area - along_x @ along_y) / rim.sum()
    return Mesh(
        nodes=nodes, grid=grid, segments=segments, direction=direction,
        cable=np.concatenate([on_y, on_x]), lines=(y, x), widths=widths,
        pretension=density * np.linalg.norm(differences @ nodes, axis=1),
        area=along_x * along_y, loaded_area=along_x * along_y * (1 + np.sign(x[i])) / 2,
        rim_area=rim,
    )  # fmt: skip


def _spacings(roof: CableRoof, cells: int | None) -> Array:
    if cells is not None and check.count("cells", cells, MIN_CELLS, MAX_CELLS) % 2:
        raise ValueError(f"cells must be even, so that a cable crosses the centre, got {cells!r}")
    widths = []
    for name, spacing, across in (
        ("carrying.spacing", roof.carrying.spacing, roof.stabilising.span),
        ("stabilising.spacing", roof.stabilising.spacing, roof.carrying.span),
    ):
        if cells is None and spacing is not None:
            widths.append(check.between(name, spacing, across / MAX_CELLS, across / MIN_CELLS, "m"))
        else:
            widths.append(across / (cells or DEFAULT_CELLS))
    return np.array(widths)


def _grid_lines(half_span: float, spacing: float) -> Array:
    last = int(half_span / spacing - 2 * CLEARANCE)
    return spacing * np.arange(-last, last + 1, dtype=float)


def _rim_widths(lines: Array, half_span: float) -> Array:
    """The width of each cable's piece of the rim. The two families share each corner."""
    end = (lines[-1] + 3 * half_span) / 4
    return np.diff([-end, *(lines[:-1] + lines[1:]) / 2, end])


def _string(grid: Indices, first_anchor: int) -> tuple[Indices, Indices]:
    """Segments along each row of the grid from anchor to anchor, and the row of each."""
    anchors = first_anchor + 2 * np.arange(len(grid))
    stops = np.column_stack([anchors, grid, anchors + 1])
    rows, chain = np.nonzero(stops >= 0)[0], stops[stops >= 0]
    same = rows[:-1] == rows[1:]
    return np.column_stack([chain[:-1], chain[1:]])[same], rows[1:][same]


def _balanced_heights(
    roof: CableRoof, plan: Array, differences: sparse.csr_array, density: Array, crossings: int
) -> Array:
    """Heights at which uniform thrusts balance, by the force density method.

    The saddle itself balances them only where the segments are of equal length, which beside a
    curved contour they are not.
    """
    heights = np.array(roof.height(*plan.T))
    laplacian = (differences.T @ sparse.diags_array(density) @ differences).tocsc()
    unbalanced = (laplacian @ heights)[:crossings]
    heights[:crossings] -= factorise(laplacian[:crossings, :crossings]).solve(unbalanced)
    return heights
