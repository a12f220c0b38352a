"""Where a hand formula for a cable roof holds, over two of the roof's inputs."""

from collections.abc import Mapping, Sequence

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import ArrayLike

from shellnb._markdown import minus
from shellnb.figures._style import INK, set_title


def cable_error_maps(
    errors: Mapping[str, ArrayLike],
    *,
    rows: tuple[str, Sequence[float]],
    columns: tuple[str, Sequence[float]],
    slack: ArrayLike = False,
) -> None:
    """Draw tables of relative errors side by side, by title; red is too high and blue too low.

    `rows` and `columns` each give an axis label and its values. Cells where `slack` is true are
    hatched; it is one table for all panels, or one for each.
    """
    _, panels = plt.subplots(1, len(errors), figsize=(7.6, 3.1), sharey=True, squeeze=False)
    hatched = np.broadcast_to(np.asarray(slack), (len(errors), len(rows[1]), len(columns[1])))
    for axes, (title, error), marks in zip(panels.flat, errors.items(), hatched, strict=True):
        values = np.asarray(error, dtype=float)
        # The colours stay pale enough for the figures on them to be read.
        shown = np.clip(values, -0.6, 0.6)
        image = axes.imshow(
            shown, cmap="RdBu_r", vmin=-1.1, vmax=1.1, origin="lower", aspect="auto"
        )
        for (i, j), value in np.ndenumerate(values):
            text = minus(f"{round(100 * value):+d}").replace("+0", "0")
            backing = {"facecolor": image.to_rgba(shown[i, j]), "linewidth": 0, "pad": 1.5}
            axes.text(j, i, text, ha="center", va="center", color=INK, fontsize=9, bbox=backing)
        for i, j in np.argwhere(marks):
            box = [j - 0.5, j + 0.5], i - 0.5, i + 0.5
            axes.fill_between(*box, facecolor="none", edgecolor="#00000040", hatch="//", lw=0)
        axes.set_xticks(range(len(columns[1])), [f"{value:g}" for value in columns[1]])
        axes.set_yticks(range(len(rows[1])), [f"{value:g}" for value in rows[1]])
        set_title(axes, f"{title}, %")
        axes.set(xlabel=columns[0])
        axes.grid(False)
    panels[0, 0].set_ylabel(rows[0])
    plt.show()
