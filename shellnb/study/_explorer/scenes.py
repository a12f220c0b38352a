"""What an explorer shows for one position of its sliders, as the script's `Scene` has it."""

from collections.abc import Callable
from typing import Any

import numpy as np

from shellnb import _cautions
from shellnb._numerics.arrays import Array
from shellnb.study._plot import traces
from shellnb.study._solving import Solved
from shellnb.units import size_of

Pack = Callable[[Array, int], Any]
"""From values, and the number of levels that the eye can tell apart in them, to JSON."""

_CURVE_LEVELS, _SHAPE_LEVELS, _COLOUR_LEVELS = 600, 400, 80


def as_list(values: Array, levels: int) -> list[float | None]:
    return [value if np.isfinite(value) else None for value in values.ravel().tolist()]


def refused(why: str) -> dict[str, Any]:
    return {
        "rows": [],
        "notes": [f"This structure is impossible: {why}."],
        "curves": [],
        "patches": [],
    }


def scene(solved: Solved, names: dict[str, str], pack: Pack) -> dict[str, Any]:
    """`names` gives the methods' labels, in the order of the explorer's columns."""
    panels = [traces(solved, curve) for curve in solved.structure.curves]
    return {
        "rows": [
            [quantity.label, quantity.unit, *(solved.entry(name, quantity) for name in names)]
            for quantity in solved.quantities
        ],
        "notes": [f"{text}." for text in solved.notes(names)],
        "curves": [
            [
                [pack(v, _CURVE_LEVELS) for v in panel[name]] if name in panel else None
                for name in names
            ]
            for panel in panels
        ],
        "patches": _patches(solved, pack),
    }


def _patches(solved: Solved, pack: Pack) -> list[dict[str, Any]]:
    surface = solved.structure.surface
    modern = solved.results.get(solved.structure.reference.name)
    if surface is None or modern is None:
        return []
    with _cautions.listening(silent=True):
        grids = [np.broadcast_arrays(*patch) for patch in surface.patches(solved.problem, modern)]
    return [
        {
            "columns": value.shape[1],
            "points": [pack(axis, _SHAPE_LEVELS) for axis in place],
            "values": pack(value / size_of(surface.colour.unit), _COLOUR_LEVELS),
        }
        for *place, value in grids
    ]
