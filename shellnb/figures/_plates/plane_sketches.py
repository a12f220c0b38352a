"""Sketches of the problems in plane stress; none is to scale."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD


def deep_beam_sketch() -> None:
    """Draw a prestressed wall with end ribs, bare, and with a stringer."""
    _, axes = plt.subplots(figsize=(7.6, 2.7))
    blank(axes)
    for centre, title in ((0.0, "1: end ribs"), (3.7, "2: bare"), (7.4, "3: stringer")):
        _rectangle(axes, centre, 1, 1)
        label(axes, (centre, 1.35), title)
        for side in (-1, 1):
            arrow(axes, (centre + 1.7 * side, -1), (centre + 1.06 * side, -1), LOAD)
            label(axes, (centre + 1.45 * side, -1), "$N_0$", (0, -10), LOAD)
    for side in (-1, 1):
        line(axes, [(side, -1), (side, 1)], width=5)
    label(axes, (-1, 0.3), "$F$, $J$", (-19, 0))
    line(axes, [(6.4, -1), (8.4, -1)], width=5)
    label(axes, (7.4, -1), "$F_s$", (0, -13))
    label(axes, (7.4, 0), "thickness $h$")
    dimension(axes, (2.7, -1.3), (4.7, -1.3), "$2a$", (0, -8))
    dimension(axes, (5.0, -0.95), (5.0, 1), "$2b$", (10, 0))
    _axes_at(axes, 0, 0, 0.6)
    _element(axes, 3.55, -0.1, 0.28)
    axes.update_datalim([(0, 1.5), (0, -1.6)])
    plt.show()


def heated_plate_sketch() -> None:
    """Draw a plate with a warm rim, and a section with the flow of heat."""
    _, axes = plt.subplots(figsize=(7.6, 2.9))
    blank(axes)
    _rectangle(axes, 0, 1.6, 1.2)
    line(axes, [(0, 1.2), (1.6, 1.2), (1.6, -1.2), (-1.6, -1.2), (-1.6, 1.2), (0, 1.2)], LOAD, 3.5)
    label(axes, (0, 1.2), "rim held at $t_0$, and free to move", (0, 12), LOAD)
    dimension(axes, (-1.6, -1.45), (1.6, -1.45), "$2a$", (0, -8))
    dimension(axes, (-1.85, -1.2), (-1.85, 1.2), "$2b$", (-10, 0))
    _axes_at(axes, 0, 0, 0.7)
    _element(axes, -0.95, -0.6, 0.22)
    _rectangle(axes, 4.4, 1.6, 0.09)
    label(axes, (4.4, 1.2), "section", (0, 12))
    for side in (-1, 1):
        arrow(axes, (4.4 + 2.1 * side, 0), (4.4 + 1.62 * side, 0), LOAD)
        for offset in np.linspace(-1.45, 1.45, 9):
            loss = 0.16 + 0.6 * np.cosh(2.5 * offset) / np.cosh(3.6)
            arrow(axes, (4.4 + offset, 0.1 * side), (4.4 + offset, (0.1 + loss) * side), LOAD)
    label(axes, (4.4, -1.15), r"thickness $\delta$; each face loses $\kappa t$")
    axes.update_datalim([(-2.2, 1.6), (6.5, -1.75)])
    plt.show()


def stiffened_sheet_sketch() -> None:
    """Draw a bar on a sheet, and the two apart with the stepped shear between them."""
    _, axes = plt.subplots(figsize=(7.6, 2.6))
    blank(axes)
    for left, lift in ((0.0, 0.0), (4.2, 0.75)):
        axes.fill_between([left - 0.6, left + 3], -0.9, 0, color=FILL, linewidth=0)
        line(axes, [(left - 0.6, 0), (left + 3, 0)])
        line(axes, [(left, lift), (left + 2.4, lift)], width=5)
    label(axes, (1.2, -0.55), "sheet: $E_1$, $t$")
    label(axes, (1.9, 0), "bar: $E_2$, $F$", (0, 12))
    arrow(axes, (0.9, 0.17), (0.3, 0.17), LOAD)
    line(axes, [(0.9, 0), (0.9, 0.6)], GREY, 0.8)
    label(axes, (0.3, 0.17), "$P$", (-7, 1), LOAD)
    dimension(axes, (0, 0.55), (0.9, 0.55), "$x_0$", (0, 8))
    dimension(axes, (0, 0.95), (2.4, 0.95), "$L$", (0, 8))
    arrow(axes, (0, -0.22), (0.6, -0.22))
    line(axes, [(0, -0.3), (0, 1.0)], GREY, 0.8)
    label(axes, (0.6, -0.22), "$x$", (7, 0))
    arrow(axes, (5.1, 0.93), (4.5, 0.93), LOAD)
    label(axes, (5.1, 0.93), "$P - Q$", (20, 1), LOAD)
    for start in np.arange(4.25, 6.5, 0.4):
        arrow(axes, (start, 0.58), (start + 0.3, 0.58), FORCE)
        arrow(axes, (start + 0.3, 0.1), (start, 0.1), FORCE)
    label(axes, (6.0, 0.34), "$q$", colour=FORCE)
    arrow(axes, (5.1, -0.08), (4.6, -0.08), LOAD)
    label(axes, (4.85, -0.08), "$Q$", (0, -11), LOAD)
    line(axes, [(5.1, -0.45), (5.1, 0.93)], GREY, 0.8)
    label(axes, (5.1, -0.45), "$x = x_0$", (0, -8))
    axes.plot([0.9, 5.1, 5.1], [0, 0, 0.75], "o", color=LOAD, markersize=6, zorder=5)
    axes.update_datalim([(0, 1.25)])
    plt.show()


def _rectangle(axes: Axes, centre: float, a: float, b: float) -> None:
    polygon(axes, [(centre - a, -b), (centre + a, -b), (centre + a, b), (centre - a, b)], FILL)


def _axes_at(axes: Axes, x: float, y: float, length: float) -> None:
    for head, name, offset in (((x + length, y), "$x$", (6, 0)), ((x, y + length), "$y$", (0, 7))):
        arrow(axes, (x, y), head, INK)
        label(axes, head, name, offset)


def _element(axes: Axes, x: float, y: float, half: float) -> None:
    """A small square with the positive stresses on two of its faces."""
    centre = np.array([x, y])
    polygon(axes, centre + half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]), "white", 2)
    for out, along, name in (((1, 0), (0, 1), r"$\sigma_x$"), ((0, 1), (1, 0), r"$\sigma_y$")):
        normal, tangent = half * np.array(out), half * np.array(along)
        arrow(axes, centre + normal, centre + 2.6 * normal, FORCE)
        label(axes, centre + 2.6 * normal, name, (8 * out[0], 7 * out[1]), FORCE)
        arrow(axes, centre + 1.35 * normal - tangent, centre + 1.35 * normal + tangent, FORCE)
    label(axes, centre + 1.7 * half, r"$\tau$", colour=FORCE)
