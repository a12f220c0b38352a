"""A dome on its ring plate, the hoop force on its surface, and its meridional diagrams."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d import Axes3D

from shellnb._numerics.arrays import Array
from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._space import canvas, caption, curve, field, frame, space, surface
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD, REFERENCE, legend_below
from shellnb.shells import Dome, DomeForces
from shellnb.units import size_of

_VIEW = (24, -58)
_AROUND = np.radians(np.linspace(360, 0, 73))


def dome_sketch() -> None:
    """Draw a cut-away dome with lantern, plate and tendons, and its edge; not to scale."""
    figure = canvas(2.7)
    axes = space(figure, view=_VIEW)
    axes.set_position((0.0, 0.08, 0.56, 1.0))
    around, angles = np.radians(np.linspace(262, -25, 61)), np.linspace(0.15, 0.85, 15)
    radii, heights = np.sin(angles), np.cos(angles) - np.cos(angles[-1])
    inner, outer = radii[-1], radii[-1] + 0.16
    surface(axes, *_revolved(np.array([inner, outer]), np.zeros(2), around), colour="#c5ccd6")
    for tendon in ([inner, inner + 0.025], [outer - 0.025, outer]):
        surface(axes, *_revolved(np.array(tendon), np.zeros(2), around), colour=LOAD)
    x, y, z = _revolved(radii, heights, around)
    surface(axes, x, y, z)
    curve(axes, x[0], y[0], z[0], INK, 2.5)
    x, y, z = _revolved(np.append(radii, outer), np.append(heights, 0), around[[0, -1]])
    for side in (0, 1):
        curve(axes, x[:, side], y[:, side], z[:, side], INK, 2)
    curve(axes, 0, 0, [-0.05, 0.52], GREY, 0.8, "-.")
    caption(axes, (0.22, 0.22, 0.43), "lantern ring")
    caption(axes, (-0.3, -0.42, 0.17), "shell")
    caption(axes, (0.4, -0.66, 0), "ring plate, with\ntwo tendons")
    frame(axes, [-outer, outer], [-outer, outer], [0, 0.5], zoom=1.95)
    _edge(figure.add_axes((0.58, 0.0, 0.42, 1.0)))
    plt.show()


def dome_hoop_forces(solutions: Mapping[str, DomeForces], unit: str = "kN") -> None:
    """Colour each dome by its hoop force, on one scale and under its title; `unit` is of force."""
    figure, hoops = canvas(2.6), {}
    for title, forces in solutions.items():
        dome = forces.dome
        angles = dome.top_angle + (dome.edge_angle - dome.top_angle) * np.sin(
            np.linspace(0, 1.57, 41)
        )
        hoops[title] = dome, angles, np.asarray(forces.hoop_force(angles)) / size_of(unit)
    limit = max(np.abs(values).max() for *_, values in hoops.values())
    for place, (title, (dome, angles, values)) in enumerate(hoops.items()):
        axes = space(figure, view=_VIEW)
        axes.set_position((place / len(hoops), 0.25, 1 / len(hoops), 0.75))
        figure.text((place + 0.5) / len(hoops), 0.92, title, ha="center")
        heights = dome.radius * (np.cos(angles) - np.cos(dome.edge_angle))
        outer = _plate(axes, dome)
        x, y, z = _revolved(dome.radius * np.sin(angles), heights, _AROUND)
        scale = field(axes, x, y, z, values[:, None], limit)
        frame(axes, [-outer, outer], [-outer, outer], z, zoom=2.2)
    bar = figure.add_axes((0.3, 0.17, 0.4, 0.045))
    figure.colorbar(scale, bar, orientation="horizontal", label=f"hoop force $T_2$, {unit}/m")
    plt.show()


def dome_diagrams(
    solutions: Mapping[str, DomeForces],
    references: Mapping[str, DomeForces],
    unit: str = "kN",
    reach: float | None = None,
) -> None:
    """Plot moment and hoop force up the meridian from the lower edge, for `reach` metres or all.

    `references` are drawn heavy, under one name each. `unit` is of force.
    """
    figure, (moments, hoops) = plt.subplots(1, 2, figsize=(7.6, 3.5))
    heavy = [{**REFERENCE, "color": colour} for colour in (INK, GREY)]
    curves: list[tuple[str, DomeForces, dict[str, object]]]
    curves = [(name, forces, {}) for name, forces in solutions.items()]
    curves += [(*pair, heavy[index % 2]) for index, pair in enumerate(references.items())]
    for name, forces, look in curves:
        dome = forces.dome
        whole = dome.radius * (dome.edge_angle - dome.top_angle)
        distance = np.linspace(0, min(reach or whole, whole), 600)
        angles = dome.edge_angle - distance / dome.radius
        moments.plot(distance, forces.meridional_moment(angles) / size_of(unit), label=name, **look)
        hoops.plot(distance, forces.hoop_force(angles) / size_of(unit), **look)
    moments.set(xlabel="distance from the lower edge, m", ylabel=f"sagging moment $M$, {unit}·m/m")
    hoops.set(xlabel="distance from the lower edge, m", ylabel=f"hoop force $T_2$, {unit}/m")
    legend_below(figure)
    plt.show()


def _revolved(radii: Array, heights: Array, around: Array) -> tuple[Array, Array, Array]:
    x, y = np.outer(radii, np.cos(around)), np.outer(radii, np.sin(around))
    return x, y, np.outer(heights, np.ones_like(around))


def _plate(axes: Axes3D, dome: Dome) -> float:
    """Draw the plate, if any, and return the outermost radius."""
    radii = dome.edge_radius + np.array([0.0, dome.plate.width if dome.plate else 0.0])
    surface(axes, *_revolved(radii, np.zeros(2), _AROUND))
    return float(radii[1])


def _edge(axes: Axes) -> None:
    """The lower edge cut free from the plate, with positive forces on the shell."""
    blank(axes)
    angles = np.linspace(0.42, 0.75, 20)
    arc = 2.4 * np.array([np.sin(angles) - np.sin(0.75), np.cos(angles) - np.cos(0.75)]).T
    line(axes, arc, width=3.5)
    line(axes, [(0, 0), (-0.42, -0.45)], GREY, 0.8, "--")
    line(axes, [(-0.42, -0.45), (-0.42, 0.0)], GREY, 0.8, "--")
    label(axes, (-0.33, -0.22), r"$\varphi_0$")
    label(axes, arc[5], r"$R,\ \delta$", (14, 12))
    arrow(axes, (0, 0), (0.42, 0), FORCE)
    label(axes, (0.42, 0), "$Q$", (7, 0), FORCE)
    arrow(axes, (0, 0), (0, -0.33), FORCE)
    label(axes, (0, -0.33), "$V$", (0, -8), FORCE)
    arrow(axes, (0.1, -0.15), (0.04, 0.19), FORCE, bend=0.6)
    label(axes, (0.04, 0.19), "$M$", (0, 8), FORCE)
    polygon(axes, [(0.3, -0.7), (1.3, -0.7), (1.3, -0.5), (0.3, -0.5)], FILL)
    for x, name, place in ((0.3, "$N$", "$R_i$"), (1.3, "$N_1$", "$R_o$")):
        axes.plot(x, -0.6, "o", color=LOAD, markersize=7)
        label(axes, (x, -0.5), name, (0, 9), LOAD)
        line(axes, [(x, -0.72), (x, -0.85)], GREY, 0.8)
        label(axes, (x, -0.85), place, (0, -8))
    for x in (0.5, 0.8, 1.1):
        axes.plot(x, -0.74, "o", color=GREY, markerfacecolor="none", markersize=6)
    dimension(axes, (0.8, -0.7), (0.8, -0.5), "$h_k$", (12, 0))
    axes.update_datalim([(-0.75, 0.55), (1.45, -1.0)])
