"""A ring-stiffened cylinder, before and after it buckles."""

import math
from collections.abc import Mapping
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import LightSource

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._space import facets
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD
from shellnb.stability import Buckling


def cylinder_sketch() -> None:
    """Draw a cylinder along and across its axis, with Sokolov's symbols; not to scale."""
    _, axes = plt.subplots(figsize=(7.6, 3.2))
    blank(axes)
    bays = 5
    polygon(axes, [(0, -1), (bays, -1), (bays, 1), (0, 1)], FILL)
    for x in range(bays + 1):
        rigid = x in (0, bays)
        line(axes, [(x, -1.08), (x, 1.08)], INK if rigid else FORCE, 5 if rigid else 2.5)
    for side in (1, -1):
        for middle in np.arange(0.25, bays, 0.5):
            arrow(axes, (middle, 1.4 * side), (middle, 1.02 * side), LOAD)
        for x, inward in ((0, 1), (bays, -1)):
            arrow(axes, (x - 0.6 * inward, side), (x - 0.08 * inward, side), LOAD)
    label(axes, (4.25, 1.4), "$q$", (0, 8), LOAD)
    label(axes, (-0.45, 1), "$qr/2$", (0, 10), LOAD)
    label(axes, (0, 0), "rigid\nframe", (-21, 0))
    label(axes, (3.5, 0.5), "rings\n$S$, $J$", colour=FORCE)
    dimension(axes, (1, -0.5), (2, -0.5), "$c$", (0, 7))
    dimension(axes, (0, -1.7), (bays, -1.7), "$a = kc$", (0, -9))
    arrow(axes, (0, 0), (0.8, 0))
    label(axes, (0.5, 0), "$x$, $u$", (0, 8))

    centre, turn = np.array([7.3, 0]), np.linspace(0, 2 * math.pi, 121)
    circle = np.column_stack([np.sin(turn), np.cos(turn)])
    line(axes, centre + circle, width=2.6)
    line(axes, centre + circle * (1 + 0.1 * np.cos(5 * turn))[:, None], GREY, 1, "--")
    outward, tangent = np.array([0.8, 0.6]), np.array([0.6, -0.8])
    point = centre + outward
    arrow(axes, point, point - 0.55 * outward, FORCE)
    arrow(axes, point, point + 0.65 * tangent, FORCE)
    label(axes, point - 0.45 * outward, "$w$", (5, -8), FORCE)
    label(axes, point + 0.65 * tangent, "$v$", (7, 2), FORCE)
    line(axes, [centre + circle[0], centre, point], GREY, 0.8, "-.")
    label(axes, centre, r"$\varphi$", (7, 15))
    arrow(axes, centre, centre - outward, GREY)
    label(axes, centre - outward / 2, "$r$", (4, -7))
    label(axes, centre + circle[0], "wall $2h$", (0, 16))
    label(axes, centre - circle[0], "$n$ waves", (0, -16), GREY)
    plt.show()


def buckled_cylinders(modes: Mapping[str, Buckling]) -> None:
    """Draw buckled shapes side by side in three dimensions, much exaggerated, by title.

    The wall is red where it moves one way and blue where it moves the other.
    """
    figure = plt.figure(figsize=(7.6, 3.3))
    for place, (title, mode) in enumerate(modes.items(), 1):
        hull = mode.cylinder
        along = np.linspace(0, hull.length, min(max(31, 5 * mode.half_waves + 1), 121))
        around = np.linspace(0, 2 * math.pi, min(max(81, 8 * mode.waves + 1), 241))
        shape = np.array(mode.shape(along[:, None], around))
        shape /= abs(shape).max()
        size = min(
            0.7 * hull.radius / mode.waves, 0.2 * hull.length / mode.half_waves, 0.15 * hull.radius
        )
        radius = hull.radius + size * shape
        x, y, z = np.broadcast_arrays(
            along[:, None], radius * np.sin(around), radius * np.cos(around)
        )
        axes: Any = figure.add_subplot(1, len(modes), place, projection="3d", computed_zorder=False)
        colours = plt.colormaps["RdBu"](0.5 + 0.38 * shape[:-1, :-1])
        facets(axes, np.stack([x, y, z], axis=-1), colours, LightSource(330, -35))
        # Only the near side of each ring is drawn, since lines are not hidden by surfaces.
        near = np.linspace(math.radians(-157), math.radians(20), 120)
        count = hull.bays if hull.ring and hull.bays <= 40 else 1
        for at in np.linspace(0, hull.length, count + 1):
            ring = hull.radius + size * mode.shape(at, near)
            axes.plot(
                at + 0 * near,
                ring * np.sin(near),
                ring * np.cos(near),
                color=INK,
                linestyle="-",
                linewidth=0.7,
            )
        axes.set_box_aspect((hull.length, 2 * hull.radius, 2 * hull.radius), zoom=1.3)
        axes.view_init(20, -65)
        axes.set_axis_off()
        axes.set_title(title)
    plt.show()
