"""A girder's web panel, and its buckled shapes."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK
from shellnb.stability import WebBuckling


def girder_sketch() -> None:
    """Draw a panel in bending, one in shear, and the cross-section; not to scale."""
    _, axes = plt.subplots(figsize=(7.6, 2.7))
    blank(axes)
    for left, title in ((0.0, "bending"), (2.0, "shear")):
        polygon(axes, [(left, 0), (left + 1, 0), (left + 1, 1), (left, 1)], FILL)
        for level in (0, 1):
            line(axes, [(left - 0.03, level), (left + 1.03, level)], width=4)
            line(axes, [(left + level, 0), (left + level, 1)], GREY, 2.5)
        label(axes, (left + 0.5, 1.3), title)
    for y in (0.1, 0.3, 0.7, 0.9):
        for edge, outward in ((-0.04, -1), (1.04, 1)):
            ends = [(edge, y), (edge + outward * 0.8 * abs(y - 0.5), y)]
            tail, head = ends if y < 0.5 else ends[::-1]
            arrow(axes, tail, head, FORCE)
    label(axes, (1.36, 0.9), r"$\sigma$", (7, 0), FORCE)
    for side in (1, -1):
        arrow(
            axes,
            (2.5 - 0.35 * side, 0.5 + 0.6 * side),
            (2.5 + 0.35 * side, 0.5 + 0.6 * side),
            FORCE,
        )
        arrow(
            axes,
            (2.5 + 0.6 * side, 0.5 - 0.35 * side),
            (2.5 + 0.6 * side, 0.5 + 0.35 * side),
            FORCE,
        )
    label(axes, (3.1, 0.5), r"$\tau$", (8, 0), FORCE)
    dimension(axes, (0, -0.15), (1, -0.15), "$a$", (0, -8))
    for head, name, offset in (((0.42, 0.12), "$x$", (6, 0)), ((0.12, 0.42), "$y$", (0, 7))):
        arrow(axes, (0.12, 0.12), head)
        label(axes, head, name, offset)
    line(axes, [(3.8, 0), (3.8, 1)], width=1.3)
    for level in (0, 1):
        line(axes, [(3.62, level), (3.98, level)], width=4)
    dimension(axes, (4.15, 0), (4.15, 1), "$h$", (8, 0))
    label(axes, (3.8, 0.5), "$t$", (-7, 0))
    label(axes, (3.8, 1), r"$F_f = \beta\,th$", (0, 13))
    axes.update_datalim([(0, 1.4), (4.3, -0.3)])
    plt.show()


def buckled_webs(modes: Mapping[str, WebBuckling]) -> None:
    """Draw contours of buckled panels side by side, by title; red and blue are opposite signs."""
    _, panels = plt.subplots(1, len(modes), figsize=(7.6, 2.6), squeeze=False)
    for axes, (title, mode) in zip(panels.flat, modes.items(), strict=True):
        x = np.linspace(0, mode.girder.panel_length, 81)
        y = np.linspace(0, mode.girder.depth, 61)
        axes.contourf(x, y, mode.shape(x, y[:, None]), np.linspace(-1.05, 1.05, 12), cmap="RdBu")
        axes.set(
            title=f"{title}\n$K$ = {mode.coefficient:.2f}", aspect="equal", xticks=[], yticks=[]
        )
        for spine in axes.spines.values():
            spine.set(visible=True, color=INK)
    plt.show()
