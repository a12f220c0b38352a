"""Panels on which a chapter draws a free body of its own."""

import math
from collections.abc import Sequence

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from shellnb.figures import _drawing
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD

Offset = tuple[float, float]


class Sketch:
    """A blank panel to equal scales. Internal forces are blue and loads orange.

    Places are in the drawing's own units, and the offsets of text in points.

    Attributes:
        axes: For anything else that matplotlib can draw.
    """

    def __init__(self, axes: Axes, title: str = "") -> None:
        self.axes = axes
        _drawing.blank(axes, title)
        axes.margins(0.12)

    def line(self, points: ArrayLike, width: float = 1.2, colour: str = INK) -> None:
        _drawing.line(self.axes, points, colour, width)

    def guide(self, points: ArrayLike) -> None:
        """A dashed construction line."""
        _drawing.line(self.axes, points, GREY, 0.9, "--")

    def body(self, corners: ArrayLike, fill: str = FILL) -> None:
        _drawing.polygon(self.axes, corners, fill)

    def dot(self, at: ArrayLike, marker: str = "o", size: float = 6) -> None:
        self.axes.plot(*np.asarray(at), marker=marker, markersize=size, color=INK, zorder=5)

    def label(self, at: ArrayLike, text: str, offset: Offset = (0, 0), colour: str = INK) -> None:
        _drawing.label(self.axes, at, text, offset, colour)
        self.axes.update_datalim([np.asarray(at)])

    def arrow(
        self,
        tail: ArrayLike,
        head: ArrayLike,
        text: str = "",
        offset: Offset = (0, 9),
        colour: str = INK,
    ) -> None:
        """The text stands at the head."""
        _drawing.arrow(self.axes, tail, head, colour)
        self.label(head, text, offset, colour)

    def force(
        self, tail: ArrayLike, head: ArrayLike, text: str = "", offset: Offset = (0, 9)
    ) -> None:
        self.arrow(tail, head, text, offset, FORCE)

    def load(
        self, heads: ArrayLike, along: ArrayLike, text: str = "", offset: Offset = (0, 8)
    ) -> None:
        """The arrow `along`, ending at one point or at each of several; text at the middle tail."""
        points = np.atleast_2d(heads)
        tails = points - np.asarray(along)
        for tail, head in zip(tails, points, strict=True):
            _drawing.arrow(self.axes, tail, head, LOAD)
        self.label(tails[len(tails) // 2], text, offset, LOAD)

    def turn(
        self,
        centre: ArrayLike,
        radius: float,
        degrees: tuple[float, float],
        text: str = "",
        colour: str = FORCE,
    ) -> None:
        """A moment or an angle: a curved arrow between two directions, anticlockwise from x."""
        angles = np.radians(np.linspace(*degrees, 31))
        arc = np.asarray(centre) + radius * np.column_stack([np.cos(angles), np.sin(angles)])
        _drawing.line(self.axes, arc[:-1], colour, 1.1)
        _drawing.arrow(self.axes, arc[-4], arc[-1], colour)
        self.label(arc[15], text, (11 * math.cos(angles[15]), 11 * math.sin(angles[15])), colour)

    def dimension(
        self, start: ArrayLike, end: ArrayLike, text: str, offset: Offset = (0, -9)
    ) -> None:
        _drawing.dimension(self.axes, start, end, text, offset)

    def ground(self, start: ArrayLike, end: ArrayLike, depth: float) -> None:
        """A fixed face, hatched on the right of the way from `start` to `end`."""
        first, last = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
        length = float(np.linalg.norm(last - first))
        x, y = depth * (last - first) / length
        self.line([first, last])
        for point in np.linspace(first, last, round(length / depth) + 1)[1:]:
            self.line([point, point + np.array([y - x, -x - y])], 0.7, GREY)

    def pin(self, at: ArrayLike, size: float) -> None:
        """A simple support under a point."""
        x, y = np.asarray(at, dtype=float)
        self.body([(x, y), (x - 0.6 * size, y - size), (x + 0.6 * size, y - size)], "white")
        self.ground((x - size, y - size), (x + size, y - size), 0.35 * size)


def sketches(
    *titles: str, height: float = 2.8, widths: Sequence[float] | None = None
) -> list[Sketch]:
    """A figure as wide as the page and `height` inches high, with a panel for each title."""
    _, panels = plt.subplots(
        1, len(titles), figsize=(7.6, height), width_ratios=widths, squeeze=False
    )
    return [Sketch(axes, title) for axes, title in zip(panels[0], titles, strict=True)]
