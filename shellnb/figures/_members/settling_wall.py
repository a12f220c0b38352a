"""A wall on uneven ground: its sketch and its diagrams."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import COLOURS, FILL, FORCE, GREY, LOAD, REFERENCE, legend_below
from shellnb.members import WallResponse
from shellnb.members._settling_wall.response import stations
from shellnb.units import KN, MM


def settlement_sketch() -> None:
    """Draw the wall on its springs, the bed's stiffness and the assumed settlement."""
    _, axes = plt.subplots(figsize=(7.6, 4.4))
    blank(axes)
    polygon(axes, [(0, 0), (10, 0), (10, 1.5), (0, 1.5)], FILL)
    label(axes, (5, 0.75), "wall, $EJ$")
    for x in np.linspace(0, 10, 15):
        arrow(axes, (x, 2.1), (x, 1.5), LOAD)
        coil = np.column_stack(
            [x + 0.12 * np.array([0, 0, 1, -1, 1, -1, 0, 0]), np.linspace(0, -0.7, 8)]
        )
        line(axes, coil, width=1.9 - 1.2 * np.sin(np.pi * x / 10))
    line(axes, [(-0.3, -0.7), (10.3, -0.7)], GREY, 2.5)
    label(axes, (10, 1.85), "$p$", (10, 0), LOAD)
    dimension(axes, (0, 2.4), (10, 2.4), "$L$", (0, 8))
    for head, name, offset in (((1.3, 1.1), "$x$", (6, 0)), ((0.4, 0.25), "$y$", (8, 2))):
        arrow(axes, (0.4, 1.1), head)
        label(axes, head, name, offset)

    x = np.linspace(0, 10, 60)
    sine = np.sin(np.pi * x / 10)
    polygon(axes, [(0, -2.2), *zip(x, -1.1 - 0.55 * sine, strict=True), (10, -2.2)], "#d9ece4")
    label(axes, (-0.2, -1.65), "bed", (-32, 0), COLOURS[2])
    dimension(axes, (10.25, -2.2), (10.25, -1.1), "$c$", (8, 0))
    dimension(axes, (5, -2.2), (5, -1.65), r"$\alpha c$", (12, 0))

    line(axes, [(0, -2.7), (10, -2.7)], GREY, 1)
    line(axes, [(0, -3.4), (10, -3.4)], GREY, 1, "--")
    line(axes, np.column_stack([x, -3.4 - 0.65 * sine]), FORCE, 2.2)
    label(axes, (-0.2, -3.3), "settlement", (-32, 0), FORCE)
    dimension(axes, (10.25, -2.7), (10.25, -3.4), "$y_1$", (10, 0))
    dimension(axes, (5, -3.4), (5, -4.05), "$y_3$", (10, 0))
    axes.update_datalim([(-2, 2.8), (11, -4.1)])
    plt.show()


def settlement_diagrams(
    responses: WallResponse | Mapping[str, WallResponse], reference: str = ""
) -> None:
    """Plot settlement, reaction, shear and moment along a wall; `reference` is drawn heavy."""
    if isinstance(responses, WallResponse):
        responses = {responses._origin.method: responses}
    figure, panels = plt.subplots(
        2, 2, figsize=(7.6, 5.0), sharex=True, gridspec_kw={"wspace": 0.06}
    )
    for name, response in responses.items():
        x = stations(response.wall, 201)
        curves = {
            "settlement $y$, mm": response.settlement(x) / MM,
            "reaction $q$, kN/m": response.reaction(x) / KN,
            "shear $V$, kN": response.shear(x) / KN,
            "moment $M$, kN·m": response.moment(x) / KN,
        }
        for axes, (title, values) in zip(panels.flat, curves.items(), strict=True):
            axes.plot(x, values, label=name, **(REFERENCE if name == reference else {}))
            axes.set_ylabel(title)
    panels[0, 0].invert_yaxis()
    for axes in panels[1]:
        axes.set_xlabel("$x$, m")
    legend_below(figure)
    plt.show()
