"""Arrows, labels and dimensions for sketches."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from shellnb.figures._style import GREY, INK, set_title


def blank(axes: Axes, title: str = "") -> None:
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_axis_off()
    set_title(axes, title)


def line(
    axes: Axes, points: ArrayLike, colour: str = INK, width: float = 1.2, dash: str = "-"
) -> None:
    x, y = np.asarray(points, dtype=float).T
    axes.plot(x, y, color=colour, linewidth=width, linestyle=dash, solid_capstyle="butt")


def polygon(axes: Axes, points: ArrayLike, fill: str, order: float = 1) -> None:
    x, y = np.asarray(points, dtype=float).T
    axes.fill(x, y, facecolor=fill, edgecolor=INK, linewidth=0.9, linestyle="-", zorder=order)


def arrow(
    axes: Axes,
    tail: ArrayLike,
    head: ArrayLike,
    colour: str = INK,
    style: str = "-|>",
    bend: float = 0,
) -> None:
    look = {
        "arrowstyle": style, "color": colour, "linewidth": 1.1, "shrinkA": 0, "shrinkB": 0,
        "connectionstyle": f"arc3,rad={bend}",
    }  # fmt: skip
    axes.annotate("", _pair(head), _pair(tail), arrowprops=look, annotation_clip=False)
    axes.update_datalim([_pair(tail), _pair(head)])


def label(
    axes: Axes, at: ArrayLike, text: str, offset: tuple[float, float] = (0, 0), colour: str = INK
) -> None:
    """Centre text `offset` points away from a place in the drawing."""
    look: dict[str, Any] = {"ha": "center", "va": "center", "annotation_clip": False, "zorder": 6}
    axes.annotate(text, _pair(at), offset, textcoords="offset points", color=colour, **look)


def dimension(
    axes: Axes, start: ArrayLike, end: ArrayLike, text: str, offset: tuple[float, float]
) -> None:
    arrow(axes, start, end, GREY, "<|-|>")
    label(axes, np.add(start, end) / 2, text, offset)


def _pair(point: ArrayLike) -> tuple[float, float]:
    x, y = np.asarray(point, dtype=float)
    return float(x), float(y)
