"""One look for every figure.

Figures are drawn on opaque white, so they read on any notebook theme. The site's dark theme
inverts their lightness and keeps their hues. Lines differ in dash as well as in colour.
"""

from typing import Any

import matplotlib as mpl
from cycler import cycler
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

INK = "#1c1c1c"
"""Structure, text and the modern solution."""
GREY = "#7a7a7a"
"""Construction lines and dimensions."""
FILL = "#e4e7eb"
COLOURS = ("#0b6cb8", "#d1600a", "#0b8a63", "#9b4fb0", "#a58600", "#5b6770")
"""The order in which curves are coloured."""
LOAD, FORCE = COLOURS[1], COLOURS[0]

PRINTED: dict[str, Any] = {
    "linestyle": "none", "marker": "o", "markersize": 6.5, "markerfacecolor": "white",
    "markeredgecolor": "#c0182b", "markeredgewidth": 1.6, "color": "#c0182b", "zorder": 5,
}  # fmt: skip
"""Keyword arguments of ``plot`` for a paper's printed values."""
REFERENCE: dict[str, Any] = {"color": INK, "linestyle": "-", "linewidth": 2.4, "zorder": 1.9}
"""Keyword arguments of ``plot`` for the modern solution."""


def use_style() -> None:
    """Apply the book's style to all later matplotlib figures."""
    dashes = ["-", "--", "-.", (0, (1.2, 1.2)), (0, (6, 1.5, 1, 1.5, 1, 1.5)), (0, (3, 3))]
    settings: dict[Any, Any] = {
        "axes.prop_cycle": cycler(color=COLOURS) + cycler(linestyle=dashes),
        "axes.edgecolor": GREY,
        "axes.facecolor": "white",
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.labelcolor": INK,
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlesize": 10.5,
        "figure.constrained_layout.use": True,
        "figure.dpi": 96,
        "figure.facecolor": "white",
        "figure.figsize": (7.6, 3.6),
        "font.size": 10,
        "grid.color": "#e6e6e6",
        "legend.fontsize": 9.5,
        "legend.frameon": False,
        "lines.linewidth": 1.7,
        "savefig.facecolor": "white",
        "text.color": INK,
        "xtick.color": INK,
        "ytick.color": INK,
    }
    mpl.rcParams.update(settings)


def set_title(axes: Axes, text: str, **look: Any) -> None:  # noqa: ANN401
    """At a fixed height: finding one that clears the ticks takes a quarter of the drawing time."""
    axes.set_title(text, y=1.0, **look)


def legend_below(figure: Figure) -> None:
    """Gather the labels of all panels into one legend under the figure."""
    entries: dict[str, Artist] = {}
    for axes in figure.axes:
        handles, names = axes.get_legend_handles_labels()
        entries.update(zip(names, handles, strict=True))
    across = len(entries) if sum(len(name) + 8 for name in entries) < 95 else 3
    figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=across)
