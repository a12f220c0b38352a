"""Settings of the kernel that make a chapter run sooner, and change none of its results."""

import gc

import matplotlib.pyplot as plt
from IPython.core.interactiveshell import InteractiveShell
from matplotlib.figure import Figure

from shellnb.figures._picture import inline_picture


def show_figures_inline(shell: InteractiveShell) -> None:
    shell.run_line_magic("matplotlib", "inline")
    shell.run_line_magic("config", "InlineBackend.figure_formats = ['retina']")
    if formatter := shell.display_formatter:
        formatter.formatters["image/png"].for_type(Figure, inline_picture)
    # This hook redraws each figure after its cell, for a window that does not exist here.
    plt.uninstall_repl_displayhook()


def collect_garbage_seldom() -> None:
    """At Python's default, searching sympy's and matplotlib's objects takes a tenth of a run."""
    if 0 < gc.get_threshold()[0] < 100_000:
        gc.set_threshold(100_000)
