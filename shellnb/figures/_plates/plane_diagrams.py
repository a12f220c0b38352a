"""Diagrams and maps of plane stress, and of the load in an edge stiffener."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

from shellnb import _checks as check
from shellnb.figures._style import COLOURS, GREY, PRINTED, REFERENCE, legend_below, set_title
from shellnb.plates import LoadTransfer, PlaneStresses, ThermalStresses
from shellnb.units import MPA

_SYMBOLS = {"stress_x": r"\sigma_x", "stress_y": r"\sigma_y", "shear_stress": r"\tau"}


def stress_cuts(
    solutions: Mapping[str, PlaneStresses],
    cuts: Sequence[tuple[str, str, float]],
    *,
    reference: str,
    unit: tuple[float, str] = (MPA, "MPa"),
) -> None:
    """Plot stresses along straight cuts, one panel a cut, without the singular corners.

    Args:
        solutions: By label. One labelled ``"printed"`` is drawn with the marks of printed values.
        cuts: Each names a method of the solutions, the coordinate that is constant, and its value
            as a fraction of the half-side, as in ``("stress_x", "x", 0.5)``.
        reference: The label of the modern solution.
        unit: Its size in Pa, and its name.
    """
    check.one_of("reference", reference, solutions)
    figure, panels = plt.subplots(1, len(cuts), figsize=(7.6, 3.4), squeeze=False)
    run = np.linspace(-1, 1, 121)
    marked = {**PRINTED, "linestyle": "-", "linewidth": 0.9, "markersize": 5, "markevery": 10}
    for axes, (component, constant, place) in zip(panels.flat, cuts, strict=True):
        check.one_of("component", component, _SYMBOLS)
        check.one_of("constant", constant, ("x", "y"))
        name = f"${_SYMBOLS[component]}$, {unit[1]}"
        for title, found in solutions.items():
            a, b = found.half_sides
            points = (a * place, b * run) if constant == "x" else (a * run, b * place)
            x, y = np.broadcast_arrays(*points)
            regular, values = ~found._singular(x / a, y / b), np.full(run.size, np.nan)
            values[regular] = getattr(found, component)(x[regular], y[regular]) / unit[0]
            look = REFERENCE if title == reference else marked if title == "printed" else {}
            axes.plot(*((values, run) if constant == "x" else (run, values)), label=title, **look)
        if constant == "x":
            set_title(axes, f"$x/a$ = {place:g}")
            axes.set(xlabel=name, ylabel="$y/b$")
        else:
            set_title(axes, f"$y/b$ = {place:g}".replace("-", "−"))
            axes.set(xlabel="$x/a$", ylabel=name)
    legend_below(figure)
    plt.show()


def heated_plate_maps(found: ThermalStresses) -> None:
    """Draw the temperature and the three stresses over a plate."""
    a, b = found.half_sides
    x, y = np.meshgrid(*(side * np.sin(np.linspace(-1, 1, 61) * np.pi / 2) for side in (a, b)))
    figure, panels = plt.subplots(2, 2, figsize=(7.6, 5.0), sharex=True, sharey=True)
    maps = {"temperature rise, K": found.temperature(x, y)}
    maps |= {f"${sign}$, MPa": getattr(found, name)(x, y) / MPA for name, sign in _SYMBOLS.items()}
    for axes, (title, values) in zip(panels.flat, maps.items(), strict=True):
        peak = np.abs(values).max() or 1.0
        colours = "PuOr_r" if axes is panels[0, 0] else "RdBu_r"
        filled = axes.contourf(x, y, values, 12, cmap=colours, vmin=-peak, vmax=peak)
        figure.colorbar(filled, ax=axes, shrink=0.9)
        set_title(axes, title)
        axes.set(xlabel="$x$, m", ylabel="$y$, m", aspect="equal")
        axes.grid(visible=False)
        axes.label_outer()
    plt.show()


def load_transfer_diagrams(cases: Mapping[str, tuple[LoadTransfer, LoadTransfer]]) -> None:
    """Plot bar force and shear, one column a case; each case is (stepped, converged).

    If every load is at the end, x is logarithmic, so that the short elements there can be seen.
    """
    figure, panels = plt.subplots(
        2, len(cases), figsize=(7.6, 5.0), sharex=True, sharey="row", squeeze=False
    )
    for (above, below), (title, (stepped, converged)) in zip(panels.T, cases.items(), strict=True):
        _draw_transfer(above, below, stepped, converged)
        set_title(above, title)
        below.set_xlabel("$x/L$")
    meshes = [stepped for stepped, _ in cases.values()]
    if not any(found.sheet.load_position for found in meshes):
        shortest = min(found.nodes[1] / found.sheet.length for found in meshes)
        panels[1, 0].set(xscale="log", xlim=(shortest / 4, 1.3))
        panels[1, 0].xaxis.set_major_formatter("{x:g}")
    panels[0, 0].set_ylabel("bar force $N/P$")
    panels[1, 0].set_ylabel("contact shear $qL/P$")
    legend_below(figure)
    plt.show()


def _draw_transfer(
    above: Axes, below: Axes, stepped: LoadTransfer, converged: LoadTransfer
) -> None:
    sheet, nodes = stepped.sheet, np.array(stepped.nodes)
    length, force = sheet.length, sheet.force or 1.0
    either_side = np.maximum(sheet.load_position + np.array([-1e-9, 0]) * length, 0)
    smooth = length * np.sin(np.linspace(0, np.pi / 2, 400)[1:-1]) ** 2
    x, corners = np.union1d(smooth, either_side), np.union1d(nodes, [*smooth, *either_side])
    centres = (nodes[1:] + nodes[:-1]) / 2
    steps: dict[str, Any] = {
        "color": COLOURS[0],
        "linestyle": "-",
        "linewidth": 1.3,
        "label": "stepped method",
    }
    above.plot(x / length, converged.bar_force(x) / force, label="converged", **REFERENCE)
    above.plot(corners / length, stepped.bar_force(corners) / force, **steps)
    above.plot(
        centres / length, stepped.bar_force(centres) / force, "o",
        color=COLOURS[1], markersize=4, label="its element centres",
    )  # fmt: skip
    below.plot(smooth / length, converged.contact_shear(smooth) * length / force, **REFERENCE)
    shear = stepped.contact_shear(centres) * length / force
    below.plot(np.repeat(nodes, 2)[1:-1] / length, np.repeat(shear, 2), **steps)
    below.axhline(0, color=GREY, linewidth=0.8, zorder=1)
    below.set_yscale("symlog", linthresh=1, linscale=0.5)
    below.yaxis.set_major_formatter(lambda value, _: f"{value:g}".replace("-", "−"))
