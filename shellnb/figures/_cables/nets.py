"""Cable nets in three dimensions: loaded shapes with their forces, and modes of vibration."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from mpl_toolkits.mplot3d import Axes3D
from mpl_toolkits.mplot3d.art3d import Line3DCollection

from shellnb._numerics.arrays import Array
from shellnb.cables import CableRoof, Mode, NetState
from shellnb.figures._space import canvas, caption, curve, field, frame, pointer, space
from shellnb.figures._style import GREY, INK, PRINTED
from shellnb.units import KN

VIEW = (31, -62)


def rim(roof: CableRoof, stretch: float) -> tuple[Array, Array, Array]:
    """x, y and z round the contour, with the heights multiplied by `stretch`."""
    y = -roof.half_spans[1] * np.cos(np.linspace(0, np.pi, 81))
    x = np.divide(roof.carrying_span(y), 2)
    end = np.linspace(x[-1], -x[-1], 21)  # a single point unless the plan is a rectangle
    x, y = np.append(x, end), np.append(y, np.full_like(end, y[-1]))
    x, y = np.append(x, -x), np.append(y, -y)
    return x, y, stretch * np.asarray(roof.height(x, y))


def stage(figure: Figure, box: tuple[float, float, float, float], title: str = "") -> Axes3D:
    """3-D axes at left, bottom, width and height, as shares of the figure, under a title."""
    axes = space(figure, view=VIEW)
    axes.set_position(box)
    figure.text(box[0] + box[2] / 2, box[1] + box[3], title, ha="center", va="bottom", size=10.5)
    return axes


def strands(axes: Axes3D, ends: Array, **look: object) -> None:
    """Straight lines, each given by its two ends."""
    if len(ends):
        axes.add_collection3d(Line3DCollection(ends, clip_on=False, in_layout=False, **look))


def cable_nets(nets: Mapping[str, NetState], *, stretch: float = 2.0) -> None:
    """Draw loaded nets side by side, by title, coloured by tension; slack segments are dotted.

    Heights and deflections are multiplied by `stretch`. The two central cables are also drawn as
    they were before loading, dashed.
    """
    figure = canvas(3.5)
    peak = max(net.tensions.max() for net in nets.values()) / KN
    scale = ScalarMappable(Normalize(0, peak), plt.colormaps["viridis_r"])
    for place, (title, net) in enumerate(nets.items()):
        axes = stage(figure, (place / len(nets), 0.19, 1 / len(nets), 0.74), title)
        before = (net.nodes * [1, 1, stretch])[net.segments]
        after = ((net.nodes + net.displacements) * [1, 1, stretch])[net.segments]
        taut = net.tensions > 0
        strands(axes, after[taut], colors=scale.to_rgba(net.tensions[taut] / KN), linewidths=1.3)
        strands(axes, after[~taut], colors=PRINTED["color"], linewidths=1.3, linestyles=":")
        central = np.all(before[:, :, :2] == 0, axis=1).any(axis=1)
        strands(axes, before[central], colors=INK, linewidths=1.8, linestyles="--")
        contour = rim(net.roof, stretch)
        curve(axes, *contour, colour=GREY, width=2.5)
        frame(axes, *contour, zoom=min(1.65, 3.3 / len(nets)))
    bar = figure.add_axes((0.28, 0.135, 0.44, 0.03))
    figure.colorbar(scale, bar, label="tension in a cable, kN", orientation="horizontal")
    plt.show()


def plan_directions(axes: Axes3D, roof: CableRoof, stretch: float) -> None:
    """Arrows along x and y, beside the two sides that are nearest to the eye."""
    a, b = roof.half_spans
    low = stretch * float(roof.height(0.0, b))
    arrows = {
        "x": ((-0.7 * a, -1.3 * b, low), (0.1 * a, -1.3 * b, low)),
        "y": ((1.4 * a, -0.6 * b, low), (1.4 * a, 0.1 * b, low)),
    }
    for name, (tail, head) in arrows.items():
        pointer(axes, tail, head)
        caption(axes, head + 0.25 * np.subtract(head, tail), f"${name}$")


def cable_modes(modes: Mapping[str, Mode], *, stretch: float = 2.0) -> None:
    """Draw modes in rows of up to four, by title; red and blue move in opposite directions."""
    across = min(len(modes), 4)
    rows = -(-len(modes) // across)
    figure = canvas(rows * (0.45 + 5.4 / max(across, 2)))
    for place, (title, mode) in enumerate(modes.items()):
        row, column = divmod(place, across)
        box = column / across, 1 - (row + 1) / rows, 1 / across, 0.84 / rows
        axes = stage(figure, box, f"{title}, {mode.frequency:.2f} Hz")
        roof, unit = mode.roof, np.linspace(-1, 1, 25)
        x = unit[:, None] * roof.carrying_span(unit * roof.half_spans[1]) / 2
        y = np.broadcast_to(unit * roof.half_spans[1], x.shape)
        shape = np.asarray(mode.shape(x, y))
        z = stretch * roof.height(x, y) + 0.08 * roof.carrying.span * shape
        field(axes, x, y, z, shape, 1.0)
        for line in range(0, len(unit), 4):
            curve(axes, x[line], y[line], z[line], GREY, 0.4)
            curve(axes, x[:, line], y[:, line], z[:, line], GREY, 0.4)
        contour = rim(roof, stretch)
        curve(axes, *contour)
        if place == 0:
            plan_directions(axes, roof, stretch)
        frame(axes, *contour, zoom=1.25)
    plt.show()
