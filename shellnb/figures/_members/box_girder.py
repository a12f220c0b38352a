"""A box girder under torque: its sketch, its diagrams and Soonurm's nomograms."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD, REFERENCE, legend_below, set_title
from shellnb.members import BoxResponse
from shellnb.units import KN, MM, MPA

_CORNERS = np.array([(1, 0.6), (1, -0.6), (-1, -0.6), (-1, 0.6), (1, 0.6)])


def box_girder_sketch() -> None:
    """Draw the loaded girder, its section, the warping stress and the two movements."""
    layout = [["girder"] * 2, ["stress", "movement"]]
    _, panels = plt.subplot_mosaic(layout, figsize=(7.6, 5.4), height_ratios=(3, 2))  # type: ignore[arg-type]
    _girder(panels["girder"])
    _stress(panels["stress"])
    _movements(panels["movement"])
    plt.show()


def _girder(axes: Axes) -> None:
    blank(axes)
    away = np.array([3.4, 1.5])
    right_top, right_bottom, _, left_top, _ = _CORNERS
    for first, second in ((left_top, right_top), (right_top, right_bottom)):
        polygon(axes, [first, second, second + away, first + away], FILL)
    line(axes, _CORNERS, width=2.2)
    axes.plot(*_CORNERS.T, "o", color=INK, linestyle="none", markersize=6)
    lift = np.array([0, 0.45])
    for step in np.linspace(0, 1, 6):
        arrow(axes, right_top + step * away + lift, right_top + step * away, LOAD)
        arrow(axes, left_top + step * away, left_top + step * away + lift, LOAD)
    label(axes, right_top + away + lift / 2, "$p(x)$", (16, 0), LOAD)
    label(axes, left_top + lift / 2, "$p(x)$", (-16, 0), LOAD)
    dimension(axes, (-1, -0.85), (1, -0.85), "$B$", (0, -8))
    dimension(axes, (-1.3, -0.6), (-1.3, 0.6), "$H$", (-8, 0))
    start = right_bottom + np.array([0.25, -0.2])
    dimension(axes, start, start + away, "$L$", (3, -8))
    arrow(axes, (2, 0.4), (2.9, 0.797))
    label(axes, (2.9, 0.797), "$x$", (6, 1))
    for at, text, offset in (
        ((-1, 0), r"$\delta_1$", (10, 0)), ((0, -0.6), r"$\delta_2$", (0, 9)),
        (right_top, "$a$", (-9, -9)), (right_bottom, "$F_a$", (-11, 10)),
    ):  # fmt: skip
        label(axes, at, text, offset)
    axes.update_datalim([(-1.6, -1.1)])


def _stress(axes: Axes) -> None:
    blank(axes, "self-balanced stress")
    for corner in _CORNERS[:4]:
        y, z = np.sign(corner)
        colour, sign = ("#f3c1b0", "+") if y * z > 0 else ("#b5d5ec", "−")
        for middle, outward in (((0, corner[1]), (0, 0.4 * z)), ((corner[0], 0), (0.4 * y, 0))):
            polygon(axes, [middle, corner, corner + outward], colour)
            label(axes, 0.22 * np.array(middle) + 0.78 * corner + 0.36 * np.array(outward), sign)
    line(axes, _CORNERS, width=2.2)
    label(axes, _CORNERS[0], r"$\sigma$", (11, 11))
    for tail, head, text, offset in (
        ((0, 0.45), (0.5, 0.45), "1", (0, -8)), ((0.85, 0.4), (0.85, -0.1), "2", (-8, 0)),
        ((0.8, -0.45), (0.3, -0.45), "3", (0, 8)),
    ):  # fmt: skip
        arrow(axes, tail, head, GREY)
        label(axes, np.add(tail, head) / 2, f"$s_{text}$", offset)


def _movements(axes: Axes) -> None:
    blank(axes)
    y, z = _CORNERS.T
    for left, sign, name in ((0.0, 1, r"twist $\Theta$"), (2.8, -1, r"distortion $\gamma$")):
        line(axes, np.column_stack([left + y, z]), GREY, 1, "--")
        line(axes, np.column_stack([left + y + 0.2 * sign * z, z - 0.2 * y]), FORCE, 2.2)
        label(axes, (left, 1.25), name)
        arrow(axes, (left + 1.3, 0.75), (left + 1.3, 0.3))
        label(axes, (left + 1.3, 0.75), "$v$", (0, 7))
    axes.update_datalim([(0, 1.4), (0, -1.1)])


def box_diagrams(responses: BoxResponse | Mapping[str, BoxResponse], reference: str = "") -> None:
    """Plot stress, moment, twist and deflection along the span; `reference` is drawn heavy."""
    if isinstance(responses, BoxResponse):
        responses = {responses._origin.method: responses}
    figure, panels = plt.subplots(2, 2, figsize=(7.6, 5.0), sharex=True)
    for name, response in responses.items():
        x = np.linspace(0, response.girder.span, 241)
        curves = {
            r"corner stress $\sigma$, MPa": response.corner_stress(x) / MPA,
            "corner moment $M$, kN·m/m": response.corner_moment(x) / KN,
            r"twist $\Theta$, mrad": response.twist(x) * 1e3,
            "deflection $v$, mm": response.deflection(x) / MM,
        }
        for axes, (title, values) in zip(panels.flat, curves.items(), strict=True):
            axes.plot(x, values, label=name, **(REFERENCE if name == reference else {}))
            axes.set_ylabel(title)
    for axes in panels[1]:
        axes.set_xlabel("$x$, m")
    legend_below(figure)
    plt.show()


def box_nomograms(
    families: Mapping[str, Mapping[str, tuple[np.ndarray, np.ndarray]]], title: str
) -> None:
    """Plot ψ and 8M/Bp, given at equal steps along the span, by column title and curve name."""
    figure, panels = plt.subplots(
        2, len(families), figsize=(7.6, 4.6), sharex=True, sharey="row", squeeze=False,
        layout="none",
    )  # fmt: skip
    # The margins are fixed, since finding them would take as long as drawing the eight panels.
    figure.subplots_adjust(0.095, 0.17, 0.99, 0.84, 0.14, 0.08)
    for column, (ends, curves) in zip(panels.T, families.items(), strict=True):
        for name, pair in curves.items():
            for axes, values in zip(column, pair, strict=True):
                axes.plot(np.linspace(0, 1, values.size), values, label=name, linewidth=1.4)
        set_title(column[0], ends, fontsize=9.5)
        column[1].set(xlabel="$x/L$", xlim=(0, 1))
        column[1].set_xticks([0, 0.5, 1], ["0", "0.5", "1"])
    panels[0, 0].set_ylabel(r"stress $\psi$")
    panels[1, 0].set_ylabel("moment $8M/Bp$")
    figure.suptitle(title, fontsize=11)
    legend_below(figure)
    plt.show()
