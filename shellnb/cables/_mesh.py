"""Lay a roof's cables out as nodes and segments, in balance under the prestress."""

from dataclasses import dataclass

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Indices
from shellnb.cables._factors import Pattern
from shellnb.cables._roof import CableRoof

DEFAULT_CELLS, MIN_CELLS, MAX_CELLS = 24, 4, 200
CLEARANCE = 0.02
"""A crossing nearer to the contour than this share of a cell is left unclamped."""


class Membrane:
    """The crossings' vertical stiffness from the tensions alone, factorised.

    Attributes:
        density: Each segment's tension over its length, N/m.
        solve: From upward forces on the crossings to their rise.
    """

    def __init__(self, segments: Indices, density: Array, crossings: int) -> None:
        (first, second), own = segments.T, np.arange(crossings)
        inner = np.maximum(first, second) < crossings
        pattern = Pattern(np.append(own, second[inner]), np.append(own, first[inner]), crossings)
        terms = np.append(_at_both_ends(segments, density)[:crossings], -density[inner])
        self.density, self.solve = density, pattern.factorise(terms).solve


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
        membrane: Under the prestress.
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
    membrane: Membrane

    @property
    def crossings(self) -> int:
        return len(self.area)

    @property
    def centre(self) -> int:
        return int(self.grid[len(self.grid) // 2, self.grid.shape[1] // 2])


def differences(segments: Indices, values: Array) -> Array:
    """From values at the nodes to their differences along the segments."""
    return values.take(segments[:, 1], axis=0) - values.take(segments[:, 0], axis=0)


def pulls(segments: Indices, forces: Array) -> Array:
    """The resultant at each node of one component of the segments' pulls on their first nodes."""
    nodes = int(segments.max()) + 1
    on_first, on_second = (np.bincount(ends, forces, nodes) for ends in segments.T)
    return np.asarray(on_first - on_second, dtype=float)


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

    runs = differences(segments, plan[:, 0] + plan[:, 1])
    thrusts = [cables.thrust(roof.prestress) for cables in (roof.carrying, roof.stabilising)]
    density = (widths * thrusts)[direction] / runs
    membrane = Membrane(segments, density, crossings)
    # The saddle itself balances uniform thrusts only where the segments are of equal length, which
    # beside a curved contour they are not. The force density method corrects it.
    heights = np.array(roof.height(*plan.T))
    unbalanced = pulls(segments, density * differences(segments, heights))
    heights[:crossings] += membrane.solve(unbalanced[:crossings])

    halves = [_at_both_ends(segments, runs * (direction == family)) / 2 for family in (0, 1)]
    along_x, along_y = (half[:crossings] for half in halves)
    strips = np.repeat(np.append(_rim_widths(y, b), _rim_widths(x, a)), 2)
    rim = strips * (halves[0] + halves[1])[crossings:]
    # These half cells tile a rectangle's rim exactly, and a curved one nearly.
    rim *= (roof.plan_area - along_x @ along_y) / rim.sum()
    return Mesh(
        nodes=np.column_stack([plan, heights]), grid=grid, segments=segments, direction=direction,
        cable=np.concatenate([on_y, on_x]), lines=(y, x), widths=widths,
        pretension=density * np.hypot(runs, differences(segments, heights)),
        area=along_x * along_y, loaded_area=along_x * along_y * (1 + np.sign(x[i])) / 2,
        rim_area=rim, membrane=membrane,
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


def _at_both_ends(segments: Indices, values: Array) -> Array:
    """At each node, the sum of its segments' values."""
    return np.asarray(np.bincount(segments.ravel(), np.repeat(values, 2)), dtype=float)
