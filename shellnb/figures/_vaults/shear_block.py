"""The block that breaks away from a vault in a shear failure."""

import matplotlib.pyplot as plt
import numpy as np

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, LOAD, PRINTED


def shear_block_sketch() -> None:
    """Draw the end of a vault from the side, with the forces on the block; not to scale."""
    _, axes = plt.subplots(figsize=(7.6, 3.3))
    blank(axes)
    ridge, edge = 2.4, 0.8
    crack = np.array([(0.5, 0), (1.3, edge), (4.2, 2.1), (4.2, ridge)])
    polygon(axes, [(0, 0), *crack.tolist(), (0, ridge)], FILL)
    line(axes, [(0, edge), (1.3, edge)], width=0.9)
    line(axes, crack[:3], PRINTED["color"], 2.2)
    for start, text in (
        ((0.5, 0), "underside"),
        ((1.3, edge), "shell's edge"),
        ((4.2, ridge), "ridge"),
    ):
        line(axes, [start, (7.2, start[1])], GREY, 0.8, "--")
        label(axes, (6.5, start[1]), text, (0, 7), GREY)
    arrow(axes, (0, -0.9), (0, 0), FORCE)
    label(axes, (0, -0.6), "$Q_p$", (-13, 0), FORCE)
    for x in np.linspace(0.3, 3.9, 7):
        arrow(axes, (x, ridge + 0.5), (x, ridge), LOAD)
    label(axes, (2.1, ridge + 0.5), "$P_k$", (0, 9), LOAD)
    for x in np.linspace(1.9, 3.7, 4):
        height = float(np.interp(x, crack[:3, 0], crack[:3, 1]))
        arrow(axes, (x, height), (x, height - 0.45), FORCE)
    label(axes, (3.4, 1.2), "$Q_a$", (6, 0), FORCE)
    arrow(axes, (4.4, ridge + 0.1), (4.4, ridge - 0.7), FORCE)
    label(axes, (4.4, ridge - 0.4), "$Q_b$", (14, 0), FORCE)
    dimension(axes, (0, -0.3), (1.3, -0.3), "$x_0$", (0, -8))
    dimension(axes, (0, -0.85), (4.2, -0.85), "$a$", (0, 7))
    line(axes, [(1.3, edge), (1.3, -0.4)], GREY, 0.6, ":")
    line(axes, [(4.2, 2.1), (4.2, -0.95)], GREY, 0.6, ":")
    plt.show()
