"""A choir's stand and screen, in section and in plan."""

import matplotlib.pyplot as plt

from shellnb.acoustics import Stand
from shellnb.figures._drawing import dimension, label, line, polygon
from shellnb.figures._style import COLOURS, FILL, GREY, INK, set_title


def choir_stand_sketch(stand: Stand, listener: tuple[float, float, float]) -> None:
    """Draw a stand to scale, with the listener's lines of sight to its edges."""
    _, (section, plan) = plt.subplots(
        1, 2, figsize=(7.6, 3.2), width_ratios=[3, 2], gridspec_kw={"wspace": 0.1}
    )
    x, y, z = listener
    back, half = -stand.depth, stand.width / 2
    polygon(section, [(0, 0), (back, stand.rise), (back, 0)], FILL)
    line(section, [(0, 0), (back, stand.rise)], COLOURS[1], 4)
    label(section, (back / 2, 0), "choir", (0, -10), COLOURS[1])
    for edge in ((0, 0), (back, stand.rise)):
        line(section, [(x, z), edge], GREY, 0.8, "--")
    label(section, (x, z), "listener", (0, -12))
    if screen := stand.screen:
        front = (screen.overhang, screen.front_height)
        line(section, [front, (back, screen.back_height)], COLOURS[0], 3)
        label(section, front, "screen", (22, 0), COLOURS[0])
    polygon(plan, [(0, -half), (0, half), (back, half), (back, -half)], FILL)
    label(plan, (back / 2, 0), "choir", colour=COLOURS[1])
    below = min(0.0, z) - 0.15 * (abs(x) + stand.depth)
    dimension(section, (back, below), (0, below), "$D$", (0, -9))
    dimension(section, (0, below), (x, below), "$r$", (0, -9))
    section.update_datalim([(0, 1.5 * below)])
    for side in (-half, half):
        line(plan, [(x, y), (back, side)], GREY, 0.8, "--")
    for axes, title, name, place in ((section, "Section", "z", z), (plan, "Plan", "y", y)):
        axes.plot(x, place, "s", color=INK, markersize=5)
        set_title(axes, title)
        axes.set(xlabel="$x$, m", ylabel=f"${name}$, m")
        axes.margins(0.12)
        axes.set_aspect("equal", adjustable="datalim")
    plt.show()
