"""What all drawings of a saddle share. Each takes a grid whose lines are the generators."""

from collections.abc import Mapping

import numpy as np
from mpl_toolkits.mplot3d import Axes3D

from shellnb._numerics.arrays import Array
from shellnb.figures._space import canvas, curve, field, frame, space
from shellnb.figures._style import GREY, INK

Mesh = tuple[Array, Array, Array]
_ROUND = ([0, 0, -1, -1, 0], [0, -1, -1, 0, 0])


def ground(axes: Axes3D, mesh: Mesh) -> None:
    """The plan at the level of the low corners, with posts up to the high ones."""
    x, y, z = (values[_ROUND] for values in mesh)
    curve(axes, x, y, z.min(), GREY, 0.7, ":")
    for corner in range(4):
        curve(axes, x[corner], y[corner], [z.min(), z[corner]], GREY, 0.7, ":")


def generators(axes: Axes3D, mesh: Mesh, edge_width: float) -> None:
    """Both families of straight lines, and the four edges."""
    corners = np.array([values[_ROUND] for values in mesh]).T
    for first, second, third, fourth in (corners[:4], corners[1:]):
        for part in np.arange(1, 8) / 8:
            ends = first + part * (second - first), fourth + part * (third - fourth)
            x, y, z = np.transpose(ends)
            curve(axes, x, y, z, GREY, 0.35)
    x, y, z = corners.T
    curve(axes, x, y, z, INK, edge_width)


def coloured(
    mesh: Mesh, values: Mapping[str, Array], label: str, view: tuple[float, float], zoom: float
) -> list[Axes3D]:
    """One titled panel for each field, to a scale that leaves out the largest 0.5% of values."""
    figure = canvas(3.5, 0.17, 0.93)
    limit = float(np.quantile(np.abs(list(values.values())), 0.995)) or 1.0
    panels = []
    for place, (title, value) in enumerate(values.items(), 1):
        axes = space(figure, (1, len(values), place), title, view)
        axes.patch.set_visible(False)
        ground(axes, mesh)
        scale = field(axes, *mesh, value, limit)
        generators(axes, mesh, 1.1)
        frame(axes, *mesh, zoom=zoom)
        panels.append(axes)
    bar = figure.add_axes((0.25, 0.13, 0.5, 0.035))
    figure.colorbar(scale, cax=bar, label=label, orientation="horizontal", extend="both")
    return panels
