"""A square hypar roof: its form, its sections through the diagonals, and fields on its surface."""

from collections.abc import Callable, Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d import Axes3D

from shellnb._numerics.arrays import Array
from shellnb.figures._drawing import blank, dimension, label, line, polygon
from shellnb.figures._shells.saddle import Mesh, coloured, generators, ground
from shellnb.figures._space import canvas, caption, curve, frame, pointer, space, surface
from shellnb.figures._style import COLOURS, FILL, FORCE, GREY, LOAD
from shellnb.shells import HyparDesign, SquareHypar

_AZIMUTH = -27
_CORNERS = {"A": (-1, 0), "B": (0, 1), "C": (1, 0), "D": (0, -1)}
_TIE, _CANTILEVER = COLOURS[2], COLOURS[3]


def hypar_sketch(roof: SquareHypar, reactions: tuple[str, str] = ("$R_A$", "$R_B$")) -> None:
    """Draw the roof to scale; `reactions` label the supports of a low and a high corner."""
    axes = space(canvas(4.0), view=(23, _AZIMUTH))
    reach, step, crown = roof.diagonal / 2, roof.side / 9, roof.rise / 2
    mesh = _mesh(roof, 33)
    ground(axes, mesh)
    for name, (i, j) in _CORNERS.items():
        top = np.array([i * reach, j * reach, roof.rise * abs(j)])
        if name != "A":  # which is hidden behind the shell
            pointer(axes, top - (0, 0, step), top, LOAD)
            beside = step * np.array([0, 0.8 if j > 0 else -0.8, -0.6])
            caption(axes, top + beside, reactions[abs(j)], LOAD)
    surface(axes, *mesh)
    along = np.linspace(-reach, reach, 41)
    curve(axes, along, 0, roof.height(along, 0), FORCE, 2.2)
    curve(axes, 0, along, roof.height(0, along), _CANTILEVER, 2.2)
    curve(axes, [-reach, reach], 0, 0, _TIE, 1.6, "--")
    generators(axes, mesh, 3.2)
    _name_corners(axes, roof, 0.35 * step)
    for name, start in (("$x$", (reach + 0.2 * step, 0, 0)), ("$y$", (0, reach + 0.2 * step, 0))):
        pointer(axes, start, np.multiply(start, 1.14))
        caption(axes, np.multiply(start, 1.19), name)
    caption(axes, (0, 0.15 * step, crown + 0.25 * step), "O")
    caption(axes, (0.4 * reach, 0.13 * reach, crown), "arch", FORCE)
    caption(axes, (0.14 * reach, -0.5 * reach, 1.2 * crown), "cantilever", _CANTILEVER)
    caption(axes, (0.42 * reach, -0.07 * reach, 0), "tie", _TIE)
    caption(axes, (0.55 * reach, 0.55 * reach, 0), "$a$")
    caption(axes, (0, reach - 0.25 * step, 0.22 * roof.rise), "$f_a$")
    frame(axes, mesh[0], mesh[1], [-step, roof.rise], zoom=2.25)
    plt.show()


def hypar_sections(design: HyparDesign) -> None:
    """Draw the sections through both diagonals, with heights enlarged 2.5 times."""
    _, (arch, cantilever) = plt.subplots(2, figsize=(7.6, 5.6))
    _crown_section(arch, design)
    _cracked_section(cantilever, design)
    for axes in (arch, cantilever):
        axes.set_aspect(2.5, adjustable="datalim")
    plt.show()


def hypar_fields(
    roof: SquareHypar, fields: Mapping[str, Callable[[Array, Array], Array]], unit: str
) -> None:
    """Colour the roof by each titled function of x and y, to one scale labelled `unit`."""
    mesh = _mesh(roof, 41)
    values = {title: function(*mesh[:2]) for title, function in fields.items()}
    for axes in coloured(mesh, values, unit, (36, _AZIMUTH), 3.7 / max(len(values), 2)):
        _name_corners(axes, roof, roof.side / 14)
    plt.show()


def _mesh(roof: SquareHypar, size: int) -> Mesh:
    first, second = np.meshgrid(*[np.linspace(-0.25, 0.25, size) * roof.diagonal] * 2)
    return first - second, first + second, np.asarray(roof.height(first - second, first + second))


def _name_corners(axes: Axes3D, roof: SquareHypar, gap: float) -> None:
    reach = roof.diagonal / 2
    for name, (i, j) in _CORNERS.items():
        shift = (0, 1.6 * gap, -0.2 * gap) if name == "C" else (0, 0, gap)
        caption(axes, np.add((i * reach, j * reach, roof.rise * abs(j)), shift), name)


def _section(axes: Axes, roof: SquareHypar, heights: Array, names: str, title: str) -> None:
    reach, half = roof.diagonal / 2, roof.beam_width / np.sqrt(2)
    blank(axes, title)
    line(axes, np.column_stack([np.linspace(-reach, reach, heights.size), heights]), width=2.5)
    for side, name in zip((-reach, reach), names, strict=True):
        top, bottom = heights[0], heights[0] - roof.beam_depth
        box = [(-half, top), (half, top), (half, bottom), (-half, bottom)]
        polygon(axes, np.add(box, (side, 0)), FILL, 3)
        label(axes, (side, top), name, (np.sign(side) * 7, 9))


def _crown_section(axes: Axes, design: HyparDesign) -> None:
    roof = design.roof
    reach, tie = roof.diagonal / 2, -roof.beam_depth / 2
    heights = np.asarray(roof.height(0, np.linspace(-reach, reach, 61)))
    _section(axes, roof, heights, "DB", "The arch's crown section")
    centroid = tie + design.arch_lever
    line(axes, [(-reach, centroid), (reach, centroid)], FORCE, 1, "-.")
    label(axes, (0, centroid), "centroid: thrust $H_0$", (0, 8), FORCE)
    line(axes, [(-reach, tie), (reach, tie)], GREY, 0.6)
    axes.plot(0, tie, marker="o", color=_TIE)
    label(axes, (0, tie), "tie: $H_0$", (0, 11), _TIE)
    dimension(axes, (0.8 * reach, tie), (0.8 * reach, centroid), "$z_0'$", (11, 0))
    dimension(axes, (-1.06 * reach, 0), (-1.06 * reach, roof.rise), "$f_a$", (10, 0))
    dimension(axes, (-0.25 * reach, 0), (-0.25 * reach, roof.rise / 2), "$f_0$", (-10, 0))
    line(axes, [(-1.06 * reach, 0), (-0.2 * reach, 0)], GREY, 0.6, ":")


def _cracked_section(axes: Axes, design: HyparDesign) -> None:
    roof = design.roof
    reach, tie, crown = roof.diagonal / 2, -roof.beam_depth / 2, roof.rise / 2
    x = np.linspace(-reach, reach, 61)
    heights = np.asarray(roof.height(x, 0))
    _section(axes, roof, heights, "AC", "The cantilever's root section")
    ordinates = 0.6 * crown * design.ridge_tension(x) / design.peak_tension
    axes.fill_between(x, heights, heights + ordinates, color=LOAD, alpha=0.25, linewidth=0)
    label(axes, (0, 1.3 * crown), "steel force $T$, normal to the page", colour=LOAD)
    neutral, resultant = crown - design.neutral_depth, crown - design.resultant_depth
    line(axes, [(-design.tension_reach, neutral), (design.tension_reach, neutral)], FORCE, 1, "-.")
    label(axes, (-0.6 * reach, neutral), "neutral axis, $2x_0$ long", (0, 8), FORCE)
    line(axes, [(-reach, tie), (reach, tie)], _TIE, 1.5, "--")
    label(axes, (0, tie), "level of the tie and of the beams' thrust", (0, -10), _TIE)
    line(axes, [(-0.1 * reach, resultant), (0.3 * reach, resultant)], GREY, 0.6)
    axes.plot(0, resultant, marker="o", color=LOAD)
    label(axes, (0, resultant), "resultant", (0, -11), LOAD)
    dimension(axes, (0.25 * reach, tie), (0.25 * reach, resultant), "$z_0''$", (11, 0))
    dimension(axes, (-0.2 * reach, neutral), (-0.2 * reach, crown), r"$\zeta$", (-8, 0))
    line(axes, [(-0.25 * reach, crown), (0, crown)], GREY, 0.6)
    line(axes, [(-0.08 * reach, resultant), (-0.08 * reach, crown)], GREY, 1.2)
    label(axes, (-0.08 * reach, (resultant + crown) / 2), r"$\zeta'$", (-8, -1))
    halves = 3 / 8 * design.tension_reach * np.array([-1, 1])  # where each half's resultant acts
    axes.plot(halves, roof.height(halves, 0), "o", color=LOAD, markerfacecolor="white", zorder=5)
    label(axes, (halves[1], float(roof.height(halves[1], 0))), "$3x_0/8$", (8, -17), LOAD)
    axes.update_datalim([(0, tie - 0.25 * crown)])
