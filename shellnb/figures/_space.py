"""Surfaces, lines and labels in three dimensions."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LightSource, Normalize
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, Rectangle
from mpl_toolkits.mplot3d import Axes3D, proj3d
from mpl_toolkits.mplot3d.art3d import Poly3DCollection
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array
from shellnb.figures._style import FILL, INK


def canvas(height: float, bottom: float = 0.0, top: float = 1.0) -> Figure:
    """A page-wide figure, `height` inches tall, whose panels are placed by hand.

    Zoomed 3-D drawings overflow their axes, which defeats both automatic layout and cropping.
    """
    figure = plt.figure(figsize=(7.6, height), layout="none")
    figure.subplots_adjust(0, bottom, 1, top, 0, 0)
    figure.add_artist(Rectangle((0, 0), 1, 1, fill=False, linewidth=0))
    return figure


def space(
    figure: Figure,
    place: tuple[int, int, int] = (1, 1, 1),
    title: str = "",
    view: tuple[float, float] = (24, -58),
) -> Axes3D:
    """Blank 3-D axes in which later drawing covers earlier; `view` is elevation and azimuth."""
    axes: Axes3D = figure.add_subplot(*place, projection="3d", computed_zorder=False)
    axes.view_init(*view)
    axes.set_proj_type("ortho")
    axes.set_axis_off()
    axes.set_title(title)
    return axes


def frame(axes: Axes3D, x: ArrayLike, y: ArrayLike, z: ArrayLike, zoom: float = 1.2) -> None:
    """Fit the axes round the points, to one scale in all three directions."""
    lows, highs = np.array([[np.min(v), np.max(v)] for v in (x, y, z)], dtype=float).T
    sizes = np.maximum(highs - lows, 0.02 * max(highs - lows))
    axes.set(**{f"{n}lim": (a, a + s) for n, a, s in zip("xyz", lows, sizes, strict=True)})
    axes.set_box_aspect(sizes, zoom=zoom)


def surface(axes: Axes3D, x: ArrayLike, y: ArrayLike, z: ArrayLike, colour: str = FILL) -> None:
    """A plain, softly shaded surface over a grid of points."""
    axes.plot_surface(
        *np.broadcast_arrays(x, y, z), rstride=1, cstride=1, color=colour, linewidth=0,
        antialiased=False, lightsource=LightSource(200, 65), clip_on=False,
    )  # fmt: skip


def field(
    axes: Axes3D,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    values: ArrayLike,
    limit: float | None = None,
) -> ScalarMappable:
    """A surface that is red where `values` are positive and blue where they are negative.

    Pass the result to ``figure.colorbar``.
    """
    x, y, z, values = np.broadcast_arrays(x, y, z, values)
    limit = limit or float(np.abs(values).max()) or 1.0
    scale = ScalarMappable(Normalize(-limit, limit), plt.colormaps["RdBu_r"])
    centres = (values[:-1, :-1] + values[1:, :-1] + values[:-1, 1:] + values[1:, 1:]) / 4
    facets(axes, np.stack([x, y, z], axis=-1), scale.to_rgba(centres)).set_clip_on(False)
    return scale


def facets(
    axes: Axes3D, points: Array, colours: Array, light: LightSource | None = None
) -> Poly3DCollection:
    """A grid of points with a colour for each cell. `plot_surface` would loop over the cells."""
    corners = np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], axis=2)
    known = np.isfinite(corners).all(axis=(2, 3))
    cells = Poly3DCollection(
        corners[known], facecolors=colours[known], edgecolors=colours[known], linewidth=0,
        antialiased=False, shade=light is not None, lightsource=light,
    )  # fmt: skip
    had_data = axes.has_data()
    axes.add_collection(cells, autolim=False)
    axes.auto_scale_xyz(*np.moveaxis(points, -1, 0), had_data)
    return cells


def curve(
    axes: Axes3D,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    colour: str = INK,
    width: float = 1.2,
    dash: str = "-",
) -> None:
    look = {"color": colour, "linewidth": width, "linestyle": dash, "clip_on": False}
    axes.plot(*np.broadcast_arrays(x, y, z), **look)


class _Arrow(FancyArrowPatch):
    """An arrow whose head lies in the page, since one in space may be seen edge-on."""

    def __init__(self, ends: Array, colour: str) -> None:
        super().__init__(
            (0, 0), (0, 0), arrowstyle="-|>", mutation_scale=10, shrinkA=0, shrinkB=0,
            color=colour, linewidth=1.2, zorder=8, clip_on=False,
        )  # fmt: skip
        self._ends = ends

    def do_3d_projection(self) -> float:
        axes: Axes3D = self.axes
        x, y, depth = proj3d.proj_transform(*self._ends.T, axes.M)
        self.set_positions((x[0], y[0]), (x[1], y[1]))
        return float(min(depth))


def pointer(axes: Axes3D, tail: ArrayLike, head: ArrayLike, colour: str = INK) -> None:
    axes.add_artist(_Arrow(np.array([tail, head], dtype=float), colour))


def caption(axes: Axes3D, at: ArrayLike, text: str, colour: str = INK) -> None:
    axes.text(*np.asarray(at, dtype=float), text, color=colour, ha="center", va="center", zorder=9)
