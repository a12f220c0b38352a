"""A hydraulic load cell in section, and the free body that ends at the crest of its fold."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import NDArray

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD

_GREASE = "#f6dfae"
_FOLD = 0.3


def load_cell_sketch() -> None:
    """Draw a solid cell, an annular cell and the forces on a fold; not to scale."""
    _, panels = plt.subplot_mosaic("ab;cc", figsize=(7.6, 5.2), height_ratios=(1, 0.95))
    solid, annular = panels["a"], panels["b"]
    blank(solid, "Solid cell, under a prop")
    _chamber(solid, -1.8, 1.8)
    arrow(solid, (0, 1.5), (0, 0.7), LOAD)
    label(solid, (0, 1.15), "$N$", (9, 0), LOAD)
    for height, text in ((0.35, "plate"), (-0.2, "grease, $p$"), (-0.6, "body")):
        label(solid, (0, height), text)

    blank(annular, "Annular cell, on a bolt")
    for side in (-1, 1):
        _chamber(annular, 1.4 * side - 0.55, 1.4 * side + 0.55, wall=0.3)
        arrow(annular, (1.4 * side, 1.25), (1.4 * side, 0.7), LOAD)
    label(annular, (1.4, 1.05), "$N$", (9, 0), LOAD)
    polygon(annular, [(-2.5, 1.25), (2.5, 1.25), (2.5, 1.7), (-2.5, 1.7)], FILL)
    label(annular, (-1.4, 1.47), "rock")
    line(annular, [(0, -0.9), (0, 1.7)], GREY, 7)
    label(annular, (0, 0.95), "bolt", (-17, 0))
    polygon(annular, [(-0.55, -1.15), (0.55, -1.15), (0.55, -0.8), (-0.55, -0.8)], FILL, 3)
    label(annular, (0, -0.98), "nut")
    for axes, crest, height, name in (
        (solid, 1.8, -1.15, "$D$"), (annular, 1.95, -1.85, "$D$"), (annular, 0.85, -1.35, "$d$"),
    ):  # fmt: skip
        dimension(axes, (-crest, height), (crest, height), name, (0, -8))
        for x in (-crest, crest):
            line(axes, [(x, _FOLD), (x, height - 0.1)], GREY, 0.7, ":")
        axes.update_datalim([(-2.6, -2.15), (2.6, 1.7)])
    _free_body(panels["c"])
    plt.show()


def _arc(centre: float, radius: float, start: float, end: float) -> NDArray[np.float64]:
    angles = np.linspace(start, end, 40)
    return np.column_stack([centre + radius * np.sin(angles), radius * np.cos(angles)])


def _chamber(axes: Axes, left: float, right: float, wall: float = 0.45) -> None:
    """A body, its grease and its plate, between two crests."""
    sheet = np.vstack([_arc(crest, _FOLD, -np.pi / 2, np.pi / 2) for crest in (left, right)])
    start, end = left - _FOLD, right + _FOLD
    outside = [(start - wall, 0.4), (start - wall, -0.8), (end + wall, -0.8), (end + wall, 0.4)]
    polygon(axes, [*outside, (end, 0.4), (end, -0.4), (start, -0.4), (start, 0.4)], FILL)
    polygon(axes, np.vstack([sheet, [(end, -0.4), (start, -0.4)]]), _GREASE)
    near, far = left + _FOLD, right - _FOLD
    polygon(axes, [(near, 0), (far, 0), (far, 0.7), (near, 0.7)], FILL)
    line(axes, sheet, FORCE, 2.2)


def _free_body(axes: Axes) -> None:
    blank(axes, "The plate and its fold, cut at the angle $\\varphi$")
    crest, cut = 4.0, 0.6
    polygon(axes, [(0, 0), (crest - 1, 0), (crest - 1, 1), (0, 1)], FILL)
    line(axes, [(0, -1.5), (0, 1.1)], GREY, 0.8, "-.")
    sheet = _arc(crest, 1, -np.pi / 2, cut)
    line(axes, np.vstack([[(0, 0)], sheet]), FORCE, 2.2)
    line(axes, _arc(crest, 1, cut, np.pi / 2), GREY, 1, "--")
    for x in np.linspace(0.35, 2.75, 6):
        arrow(axes, (x, -0.45), (x, -0.03), LOAD)
    for tail, head in zip(*(_arc(crest, r, -1.3, -0.25)[::19] for r in (0.6, 0.97)), strict=True):
        arrow(axes, tail, head, LOAD)
    label(axes, (1.55, -0.45), "$p$", (0, -3), LOAD)
    arrow(axes, (0, 1.7), (0, 1.03), LOAD)
    label(axes, (0, 1.4), "$N$", (9, 0), LOAD)
    tip = sheet[-1] + 0.9 * np.array([np.cos(cut), -np.sin(cut)])
    arrow(axes, sheet[-1], tip, FORCE)
    label(axes, tip, "$T$", (7, -2), FORCE)
    line(axes, [(crest, -0.95), (crest, 1)], GREY, 0.7, ":")
    line(axes, [(crest, 0), sheet[-1]], INK, 0.7)
    line(axes, _arc(crest, 0.45, 0, cut), INK, 0.7)
    label(axes, (crest + 0.18, 0.62), r"$\varphi$")
    label(axes, (crest + 0.45, 0.38), "$r$")
    label(axes, (crest, 1), "crest", (0, 9))
    dimension(axes, (0, -0.85), (crest, -0.85), "$R = D/2$", (0, -9))
    dimension(axes, (crest - 1, -0.2), (crest + 1, -0.2), "$g$", (-14, -8))
    line(axes, [sheet[-1], (sheet[-1, 0], -1.5)], GREY, 0.7, ":")
    dimension(axes, (0, -1.4), (sheet[-1, 0], -1.4), r"$\rho$", (0, -8))
    axes.update_datalim([(0, -1.75), (0, 1.7)])
