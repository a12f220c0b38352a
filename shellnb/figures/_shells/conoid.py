"""A conoid roof, the fields on its shell, and the diagrams of its arches."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d import Axes3D

from shellnb.figures._drawing import arrow, blank, dimension, label, line
from shellnb.figures._space import canvas, caption, curve, field, frame, pointer, space, surface
from shellnb.figures._style import FORCE, GREY, INK, LOAD, REFERENCE, legend_below, set_title
from shellnb.shells import Conoid, ConoidForces, DiaphragmForces
from shellnb.units import size_of

_VIEW = (25, -140)


def conoid_sketch(roof: Conoid) -> None:
    """Draw the roof in perspective, to scale, and the free body of half an arch."""
    figure = canvas(3.5)
    axes = space(figure, view=_VIEW)
    axes.set_position((0.01, 0.07, 0.61, 0.98))
    length, half = roof.length, roof.span / 2
    x, y = np.meshgrid(np.linspace(0, length, 25), np.linspace(-half, half, 61))
    z = np.asarray(roof.height(x, y))
    _tie(axes, roof, length, ":")
    surface(axes, x, y, z)
    for row in range(0, 61, 4):
        curve(axes, x[row], y[row], z[row], GREY, 0.6)
    _outline(axes, roof)
    reach = 0.22 * half
    for corner in ((0, -half), (0, half), (length, -half)):
        pointer(axes, (*corner, -reach), (*corner, 0), LOAD)
        caption(axes, (*corner, -1.3 * reach), "$A$", LOAD)
    for along in (0.35, 0.5, 0.65):
        top = np.array([along * length, 0, roof.height(along * length, 0.0)])
        pointer(axes, np.add(top, (0, 0, reach)), top, LOAD)
    caption(axes, (length / 2, 0, float(roof.height(length / 2, 0.0)) + 1.6 * reach), "$q$", LOAD)
    for head, name in (((1.3 * reach, 0, 0), "$x$"), ((0, -1.3 * reach, 0), "$y$")):
        start = np.array([-0.6 * length, 0.15 * half, 0])
        pointer(axes, start, start + head)
        caption(axes, start + 1.25 * np.array(head), name)
    caption(axes, (-0.08 * length, -0.15 * half, -0.6 * reach), "low arch\nand tie")
    caption(axes, (0.45 * length, -1.25 * half, -0.3 * reach), "edge beam")
    caption(axes, (length, -0.55 * half, roof.high_rise + 0.3 * reach), "high arch")
    frame(axes, x, y, [-reach, roof.high_rise], zoom=1.38)
    _half_arch(figure.add_axes((0.65, 0.05, 0.35, 0.9)))
    plt.show()


def conoid_fields(forces: ConoidForces, unit: str = "kN") -> None:
    """Colour the shell by its hoop force and its greater principal stress; `unit` is of force."""
    roof, figure = forces.roof, canvas(3.2)
    x, y = np.meshgrid(np.linspace(0, roof.length, 33), np.linspace(0, roof.span / 2, 31))
    panels = {
        f"force along the parabolas, {unit}/m": forces.hoop_force(x, y),
        f"greater principal stress, {unit}/m²": forces.principal_stress(x, y),
    }
    x, y = np.vstack([x[:0:-1], x]), np.vstack([-y[:0:-1], y])
    z = roof.height(x, y)
    for place, (title, half) in enumerate(panels.items()):
        axes, values = space(figure, view=_VIEW), np.asarray(half) / size_of(unit)
        axes.set_position((place / 2, 0.23, 0.5, 0.85))
        scale = field(axes, x, y, z, np.vstack([values[:0:-1], values]))
        _outline(axes, roof)
        frame(axes, x, y, z, zoom=1.32)
        bar = figure.add_axes((0.06 + place / 2, 0.15, 0.38, 0.04))
        figure.colorbar(scale, bar, orientation="horizontal", label=title)
    plt.show()


def diaphragm_diagrams(
    solutions: Mapping[str, Mapping[str, DiaphragmForces]], unit: str = "kN", reference: str = ""
) -> None:
    """Plot shear, moment and axial force over half of each arch.

    `solutions` is keyed by the title of a column, then by method. `unit` is of force, and the
    method named by `reference` is drawn heavy.
    """
    figure, panels = plt.subplots(
        3, len(solutions), figsize=(7.6, 6.4), sharex=True, sharey="row", squeeze=False
    )
    for column, (title, methods) in zip(panels.T, solutions.items(), strict=True):
        for name, forces in methods.items():
            y = np.linspace(0, forces.roof.span / 2, 181)
            diagrams = (forces.shear_force(y), forces.moment(y), forces.axial_force(y))
            for axes, values in zip(column, diagrams, strict=True):
                look = REFERENCE if name == reference else {}
                axes.plot(y, values / size_of(unit), label=name, **look)
        set_title(column[0], title)
        column[-1].set_xlabel("distance $y$ from the crown, m")
    names = (f"shear $S$, {unit}/m", f"moment $M$, {unit}·m", f"axial force $N$, {unit}")
    for axes, name in zip(panels[:, 0], names, strict=True):
        axes.set_ylabel(name)
    legend_below(figure)
    plt.show()


def _tie(axes: Axes3D, roof: Conoid, x: float, dash: str = "-") -> None:
    curve(axes, x, [-roof.span / 2, roof.span / 2], 0, FORCE, 1.4, dash)


def _outline(axes: Axes3D, roof: Conoid) -> None:
    y = np.linspace(-roof.span / 2, roof.span / 2, 61)
    _tie(axes, roof, 0.0)
    for x in (0.0, roof.length):
        curve(axes, x, y, roof.height(x, y), INK, 2)
    for side in y[[0, -1]]:
        curve(axes, [0, roof.length], side, 0, INK, 1.4)


def _half_arch(axes: Axes) -> None:
    blank(axes)
    rise = 0.55

    def on_arch(y: float, lift: float = 0.0) -> tuple[float, float]:
        slope = np.arctan(2 * rise * y)
        return y + lift * np.sin(slope), rise * (1 - y**2) + lift * np.cos(slope)

    line(axes, [on_arch(y) for y in np.linspace(0, 1, 41)], width=3)
    for start, end in ((0.2, 0.31), (0.38, 0.52), (0.58, 0.75), (0.8, 0.99)):
        arrow(axes, on_arch(start, 0.06), on_arch(end, 0.06), LOAD)
    label(axes, on_arch(0.62, 0.16), "$S$", colour=LOAD)
    arrow(axes, (1, -0.25), (1, 0), LOAD)
    label(axes, (1, -0.2), "$A$", (9, 0), LOAD)
    arrow(axes, (1, 0), (0.65, 0), FORCE)
    label(axes, (0.65, 0), "$X$", (-7, 0), FORCE)
    arrow(axes, (0, rise), (-0.3, rise), FORCE)
    label(axes, (-0.3, rise), "$N$", (-7, 0), FORCE)
    arrow(axes, (-0.03, rise - 0.11), (-0.03, rise + 0.11), FORCE, bend=-0.6)
    label(axes, (-0.03, rise + 0.11), "$M$", (0, 8), FORCE)
    line(axes, [(0, -0.35), (0, 0.4)], GREY, 0.8, "-.")
    line(axes, [(0, 0), (0.5, 0)], GREY, 0.8, ":")
    dimension(axes, (0.08, 0), (0.08, rise - 0.02), "$f$", (7, 0))
    dimension(axes, (0, -0.32), (1, -0.32), "$y_0$", (0, -9))
    axes.update_datalim([(-0.42, 0.8), (1.15, -0.45)])
