"""A plate in a frame of ribs: sketches, stress diagrams and the deformed frame."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._space import canvas, caption, curve, frame, pointer, space, surface
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD, REFERENCE, legend_below, set_title
from shellnb.plates import RibbedPlateState

_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])


def ribbed_plate_sketch(*, neighbours: bool) -> None:
    """Draw the loaded plate, as an inner panel of a deck or alone, and the forces on one rib."""
    figure = canvas(3.2, top=0.9)
    _perspective(figure, neighbours)
    _free_rib(figure.add_subplot(1, 2, 2), bends=not neighbours)
    plt.show()


def ribbed_plate_stresses(
    states: Mapping[str, RibbedPlateState], unit: str, size: float, reference: str | None = None
) -> None:
    """Draw σx on the centre line and on an edge, and the edge's shear, in a unit of `size` Pa."""
    figure, panels = plt.subplots(1, 3, figsize=(7.6, 3.2))
    sections = (
        (r"$\sigma_x$ on the centre line $x = a/2$", 0.5, "x"),
        (r"$\sigma_x$ on the edge $x = 0$", 0.0, "x"),
        (r"$\tau$ on the edge $x = 0$", 0.0, "xy"),
    )
    along = np.linspace(0.02, 0.98, 97)  # the very corners can be singular
    square = all(len(set(state.plate.sides)) == 1 for state in states.values())
    for axes, (title, across, component) in zip(panels, sections, strict=True):
        for name, state in states.items():
            a, b = state.plate.sides
            stress = state.membrane_stress(across * a, along * b, component)
            axes.plot(along, stress / size, label=name, **(REFERENCE if name == reference else {}))
        axes.axhline(0, color=GREY, linewidth=0.8, linestyle="-")
        set_title(axes, title)
        axes.set(xlabel="$y/a$" if square else "$y/b$", xlim=(0, 1))
    panels[0].set_ylabel(f"membrane stress, {unit}")
    legend_below(figure)
    plt.show()


def ribbed_plate_frames(states: Mapping[str, RibbedPlateState], unit: str, size: float) -> None:
    """Draw maps of σx by title, in a unit of `size` Pa, with the edges' pull-in magnified alike."""
    figure, panels = plt.subplots(1, len(states), figsize=(7.6, 2.7), squeeze=False)
    s = np.linspace(0, 1, 41)
    inner = s.clip(0.02, 0.98)
    stresses, pulls = [], []
    for state in states.values():
        a, b = state.plate.sides
        stresses.append(np.divide(state.membrane_stress(inner * a, inner[:, None] * b), size))
        pulls.append(np.array([state.pull_in(s * b), state.pull_in(s * a, along="x")]) / min(a, b))
    limit, zoom = np.abs(stresses).max() or 1.0, 0.12 / (np.abs(pulls).max() or 1.0)
    for axes, title, stress, pull in zip(panels.flat, states, stresses, pulls, strict=True):
        a, b = np.divide(states[title].plate.sides, min(states[title].plate.sides))
        x = a * s + zoom * pull[0][:, None] * (1 - 2 * s)
        y = (b * s + zoom * pull[1][:, None] * (1 - 2 * s)).T
        colours = axes.contourf(x, y, stress, np.linspace(-limit, limit, 22), cmap="RdBu_r")
        line(axes, _SQUARE * (a, b), GREY, 0.9, "--")
        for edge in (0, -1):
            line(axes, np.column_stack([x[:, edge], y[:, edge]]), width=1.8)
            line(axes, np.column_stack([x[edge], y[edge]]), width=1.8)
        set_title(axes, title)
        axes.set(aspect="equal", xlim=(-0.03, a + 0.03), ylim=(-0.03, b + 0.03))
        axes.set_axis_off()
    bar = figure.colorbar(colours, ax=panels, location="bottom", shrink=0.5, aspect=30)
    bar.set_label(rf"$\sigma_x$, {unit}; $x$ runs across the page")
    bar.locator = MaxNLocator(7, symmetric=True)
    plt.show()


def _perspective(figure: Figure, neighbours: bool) -> None:
    title = "An inner panel of a deck" if neighbours else "A single plate in its frame"
    axes = space(figure, (1, 2, 1), title, (32, -62))
    reach = 0.3 if neighbours else 0.0
    s = np.linspace(-reach, 1 + reach, 81)
    sag = np.abs(np.sin(np.pi * s))
    surface(axes, s, s[:, None], -0.1 * sag[:, None] * sag)
    for level in np.arange(0.125, 1, 0.125):
        inside = (s >= 0) & (s <= 1)
        depth = -0.1 * np.sin(np.pi * level) * sag[inside]
        curve(axes, s[inside], level, depth, GREY, 0.4)
        curve(axes, level, s[inside], depth, GREY, 0.4)
    for level in (0, 1):
        curve(axes, s[[0, -1]], level, 0, width=3)
        curve(axes, level, s[[0, -1]], 0, width=3)
    for x in (0.25, 0.5, 0.75):
        depth = -0.1 * np.sin(np.pi * x)
        pointer(axes, (x, 0.5, 0.42 + reach / 3), (x, 0.5, depth), LOAD)
    caption(axes, (0.75, 0.5, 0.52 + reach / 2), "$p$", LOAD)
    for end, name in (((1.25 + reach, 0, 0), "$x$"), ((0, 1.25 + reach, 0), "$y$")):
        pointer(axes, np.minimum(end, 1), end)
        caption(axes, np.multiply(end, 1.07), name)
    frame(
        axes,
        [-reach, 1.25 + reach],
        [-reach, 1.25 + reach],
        [-0.1, 0.25],
        zoom=1.15 if neighbours else 1.3,
    )


def _free_rib(axes: Axes, bends: bool) -> None:
    blank(axes, "The rib $x = 0$ set free, in plan")
    polygon(axes, _SQUARE * (0.75, 1) + (0.5, 0), FILL)
    line(axes, [(0, 0), (0, 1)], width=4)
    for y in np.linspace(0.1, 0.9, 5):
        arrow(axes, (0.12, y), (0.2 + 0.2 * np.sin(np.pi * y), y), FORCE)
    for y in (0.12, 0.42, 0.72):
        arrow(axes, (0.07, y), (0.07, y + 0.16), FORCE)
    label(axes, (0.33, 0.59), r"$t\sigma_x$", colour=FORCE)
    label(axes, (0.17, 0.2), r"$t\tau$", colour=FORCE)
    for y, outward in ((0, -1), (1, 1)):
        arrow(axes, (0, y + 0.22 * outward), (0, y + 0.02 * outward), LOAD)
        arrow(axes, (-0.02, y), (-0.24, y), LOAD)
        label(axes, (0, y + 0.15 * outward), "$p_1F$", (16, 0), LOAD)
        label(axes, (-0.24, y), "$p_1F$", (-14, 0), LOAD)
    label(axes, (-0.2, 0.5), "$F$, $I$" if bends else "$F$", colour=INK)
    label(axes, (0.875, 0.5), "plate,\nthickness $t$")
    dimension(axes, (1.35, 0), (1.35, 1), "$a$", (8, 0))
    for head, name, offset in (((-0.5, 0.2), "$x$", (6, 0)), ((-0.7, 0.4), "$y$", (0, 8))):
        arrow(axes, (-0.7, 0.2), head, INK)
        label(axes, head, name, offset)
    axes.update_datalim([(-0.75, -0.25), (1.5, 1.25)])
