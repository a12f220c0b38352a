"""A saddle roof with its axes, and its two central cables with their loads."""

from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

from shellnb.cables import CableRoof, cable_net
from shellnb.figures._cables.nets import rim, stage, strands
from shellnb.figures._drawing import arrow, blank, dimension, label, line
from shellnb.figures._space import canvas, caption, curve, frame, pointer
from shellnb.figures._style import COLOURS, GREY, INK, LOAD

CARRYING, STABILISING = COLOURS[0], COLOURS[2]


def cable_roof_sketch(
    roof: CableRoof, *, indices: tuple[str, str] = ("1", "2"), stretch: float = 2.0
) -> None:
    """Draw the unloaded roof with heights multiplied by `stretch`; `indices` name the families."""
    figure = canvas(3.7)
    axes = stage(figure, (0, 0, 0.63, 0.9))
    bare = replace(roof, contour=type(roof.contour)(), surface_load=0.0, one_sided_load=0.0)
    net = cable_net(bare, cells=None if roof.carrying.spacing else 14)
    contour, (a, b) = rim(roof, stretch), roof.half_spans
    ground = contour[2].min() - 0.08 * a

    heads = np.column_stack(contour)
    feet = heads * [1, 1, 0] + [0, 0, ground]
    curve(axes, contour[0], contour[1], ground, GREY, 0.7)
    walked = np.append(0, np.cumsum(np.linalg.norm(np.diff(feet, axis=0), axis=1)))
    posts = np.searchsorted(walked, np.linspace(0, walked[-1], 28, endpoint=False))
    strands(axes, np.stack([feet, heads], axis=1)[posts], colors="#c4c8cd", linewidths=0.8)
    ends = (net.nodes * [1, 1, stretch])[net.segments]
    strands(axes, ends[net.carrying], colors=CARRYING, linewidths=1.0)
    strands(axes, ends[~net.carrying], colors=STABILISING, linewidths=1.1)
    curve(axes, *contour, colour=INK, width=2.6)
    for name, tip in zip("xyz", np.diag([1.3 * a, 1.3 * b, 0.95 * a]), strict=True):
        curve(axes, [0, tip[0]], [0, tip[1]], [0, tip[2]], INK, 0.9)
        pointer(axes, tip * (1 - 0.35 * a / tip.max()), tip)
        caption(axes, 1.09 * tip, f"${name}$")
    frame(axes, contour[0], contour[1], [ground, contour[2].max()], zoom=1.35)

    cables = figure.add_axes((0.67, 0, 0.33, 1))
    blank(cables)
    _central_cable(cables, 1.25, 1, indices[0])
    _central_cable(cables, -0.45, -1, indices[1])
    cables.update_datalim([(-1.15, -1.25), (1.15, 2.1)])
    plt.show()


def _central_cable(axes: Axes, level: float, sign: int, index: str) -> None:
    """A hanging cable for `sign` = 1, and an arching one for −1, from anchors at `level`."""
    colour, name, load, half = (
        (CARRYING, "carrying", "$q + p$", "a")
        if sign > 0
        else (STABILISING, "stabilising", "$p$", "b")
    )
    x = np.linspace(-1, 1, 41)
    z = level - sign * 0.4 * (1 - x**2)
    line(axes, np.column_stack([x, z]), colour, 2)
    line(axes, [(-1, level), (1, level)], GREY, 0.6, "--")
    for at in (4, 10, 16, 24, 30, 36):
        arrow(axes, (x[at], z[at]), (x[at], z[at] - sign * 0.22), LOAD)
    label(axes, (0.85, level - sign * 0.55), load, colour=LOAD)
    dimension(axes, (0, level), (0, z[20]), f"$f_{index}$", (9, 0))
    height = level + sign * 0.15
    dimension(axes, (-1, height), (1, height), f"$l_{index} = 2{half}$", (0, 9 * sign))
    label(axes, (0, level + sign * 0.6), f"{name} cable", colour=colour)
