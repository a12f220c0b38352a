"""Image sources, sound paths and directions of arrival in a hall."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

from shellnb.acoustics import Images
from shellnb.figures._drawing import arrow, blank, label, line, polygon
from shellnb.figures._style import COLOURS, FILL, GREY, INK, legend_below, set_title

_DIRECT, _EARLY, _LATE = COLOURS[1], COLOURS[0], COLOURS[2]


def image_lattice_sketch(cases: Mapping[str, Images], listener: tuple[float, float, float]) -> None:
    """Draw the long section of a box and of its images, by title; `listener` is the seat used."""
    figure, panels = plt.subplots(
        len(cases), figsize=(7.6, 2.5 * len(cases)), sharex=True, squeeze=False
    )
    for axes, (title, heard) in zip(panels.flat, cases.items(), strict=True):
        length, height = np.ptp(heard.hall.plan, axis=0)[0], heard.hall.height
        in_section = np.isclose(heard.offsets[:, 1], heard.offsets[0, 1])
        x, _, z = (heard.offsets[in_section] + listener).T
        polygon(axes, [(0, 0), (length, 0), (length, height), (0, height)], FILL)
        for screen in heard.hall.screens:
            line(axes, screen.corners[[0, 1, 2, 3, 0]][:, ::2], width=2)
        axes.plot(x[0], z[0], "*", color=_DIRECT, markersize=11, label="source")
        axes.plot(listener[0], listener[2], "s", color=INK, markersize=5, label="listener")
        axes.plot(x[1:], z[1:], "o", color=_EARLY, markersize=4.5, label="image")
        set_title(axes, title)
        axes.set(ylabel="$z$, m", aspect="equal")
        axes.set_xticks(np.arange(-2, 4) * length)
        axes.set_yticks(np.arange(-2, 4) * height)
        axes.set(xlim=(-2 * length, 3 * length), ylim=(-2 * height, 3 * height))
        axes.grid(color=GREY, linewidth=0.4)
    axes.set_xlabel("$x$, m")
    legend_below(figure)
    plt.show()


def direction_diagrams(
    cases: Mapping[str, Images], listener: tuple[float, float, float], limit: float = 0.15
) -> None:
    """Draw plans, by title, with a stick towards each reflection of the first `limit` seconds.

    A stick's length is proportional to the pressure of its reflection, to one scale in all plans.
    Grey lines divide the four quadrants of a listener who faces the source.
    """
    figure, panels = plt.subplots(
        1, len(cases), figsize=(7.6, 3.1), sharex=True, sharey=True, squeeze=False
    )
    seat = np.array(listener[:2])
    strongest = max(heard.energies[1:].max(initial=1e-300) for heard in cases.values())
    longest = 0.5 * max(np.ptp(heard.hall.plan, axis=0).max() for heard in cases.values())
    for axes, (title, heard) in zip(panels.flat, cases.items(), strict=True):
        polygon(axes, heard.hall.plan, FILL)
        for screen in heard.hall.screens:
            line(axes, screen.corners[[0, 1, 2, 3, 0], :2], GREY)
        facing = np.arctan2(heard.offsets[0, 1], heard.offsets[0, 0])
        for angle in (facing - np.pi / 4, facing + np.pi / 4):
            reach = longest * np.array([np.cos(angle), np.sin(angle)])
            line(axes, [seat - reach, seat + reach], GREY, 0.6)
        shown = (heard.orders > 0) & (heard.times <= limit)
        for offset, energy in zip(heard.offsets[shown, :2], heard.energies[shown], strict=True):
            stick = offset / np.hypot(*offset) * longest * np.sqrt(energy / strongest)
            line(axes, [seat, seat + stick], _EARLY)
        axes.plot(*seat + heard.offsets[0, :2], "*", color=_DIRECT, markersize=11, label="source")
        axes.plot(*seat, "s", color=INK, markersize=5, label="listener")
        set_title(axes, title)
        axes.set(xlabel="$x$, m", aspect="equal")
        axes.grid(visible=False)
    panels[0, 0].set_ylabel("$y$, m")
    legend_below(figure)
    plt.show()


def useful_sound_sketch() -> None:
    """Draw direct, early and late sound, as paths in a hall and as pulses in time; not to scale."""
    _, (section, pulses) = plt.subplots(1, 2, figsize=(7.6, 2.6), width_ratios=[3, 2])
    blank(section)
    polygon(section, [(0, 0), (30, 0), (30, 12), (0, 12)], FILL)
    source, seat = (4, 2), (21, 2)
    line(section, [(6, 7.4), (11, 8.6)], width=3.5)
    label(section, (13.6, 9.2), "screen")
    for colour, path in (
        (_DIRECT, [source, seat]),
        (_EARLY, [source, (8.5, 8), seat]),
        (
            _LATE,
            [
                source,
                (24.3, 12),
                (30, 9.2),
                (11.3, 0),
                (0, 5.6),
                (13, 12),
                (30, 3.6),
                (23.8, 0),
                seat,
            ],
        ),
    ):
        line(section, path[:-1], colour, 0.7 if colour == _LATE else 1.4)
        arrow(section, path[-2], seat, colour)
    section.plot(*source, "*", color=_DIRECT, markersize=11)
    label(section, (4, 0), "source", (0, -9))
    label(section, (21, 0), "listener", (0, -9))
    label(section, (12, 2), "$r$", (0, 7), _DIRECT)
    _pulses(pulses)
    plt.show()


def _pulses(axes: Axes) -> None:
    times = np.sqrt(np.arange(46) / 45)
    heights = np.exp(-2.2 * times) * (1 - 0.3 * np.sin(7.0 * np.arange(46) ** 2) ** 2)
    colours = [_DIRECT, *(_EARLY if time < 0.4 else _LATE for time in times[1:])]
    axes.vlines(times, 0, heights, colors=colours, linewidth=1.3)
    axes.axvline(0.4, color=GREY, linestyle="--", linewidth=1)
    for at, text, colour in (
        ((0.03, 1.06), "direct", _DIRECT),
        ((0.23, 0.8), "early", _EARLY),
        ((0.7, 0.4), "late", _LATE),
    ):
        label(axes, at, text, colour=colour)
    axes.set_xticks([0, 0.4], ["0", r"$\tau_0$"])
    axes.set(yticks=[], xlim=(-0.1, 1.02), ylim=(0, 1.15), xlabel="delay", ylabel="energy")
    axes.grid(visible=False)
