"""The chapters' times, in units of a notebook that imports the libraries and draws one figure."""

import statistics

from nbformat.v4 import new_code_cell, new_notebook

from shellnb._chapters.contents import chapters
from shellnb._chapters.execute import BUILD, execute

UNIT = """
import matplotlib.pyplot as plt
import numpy, pandas, scipy.linalg, sympy
plt.plot([0, 1], [0, 1])
plt.show()
"""
CHAPTERS_FOR_A_UNIT = 4
ROUNDS = 3


def one_round(settings):
    """Seconds by name, from starting a kernel to its end. The units run among the chapters."""
    notebooks = {}
    for place, chapter in enumerate(chapters()):
        if place % CHAPTERS_FOR_A_UNIT == 0:
            notebooks[f"unit {place}"] = new_notebook(cells=[new_code_cell(UNIT)])
        notebooks[chapter.slug] = chapter.read()
    runs = list(execute(notebooks, jobs=2, settings=settings))
    if failed := [f"{run.name}: {run.failure}" for run in runs if run.failure]:
        raise SystemExit("\n".join(failed))
    return {run.name: run.seconds for run in runs}


def in_units(rounds):
    """The unit in seconds, and each chapter in units. Both are credited with their best round."""
    best = {name: min(seconds[name] for seconds in rounds) for name in rounds[0]}
    unit = statistics.median(best[name] for name in best if name.startswith("unit "))
    return unit, {chapter.slug: best[chapter.slug] / unit for chapter in chapters()}


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    rounds = [one_round({}) for _ in range(ROUNDS)]
    with_grids = one_round(BUILD)
    unit, bare = in_units(rounds)
    print(f"\nThe book in units of {unit:.2f} s")
    for slug in bare:
        print(f"  {slug:40}{bare[slug]:6.1f}")

    # The primers are short, and would flatter the mean.
    mean = statistics.mean(bare[c.slug] for c in chapters() if c.part != "primers")
    yield f"the mean chapter takes {mean:.2f} units (at most 3)", mean <= 3
    slowest = max(bare, key=bare.get)
    yield f"the slowest, {slowest}, takes {bare[slowest]:.2f} units (at most 4)", bare[slowest] <= 4
    # A build also writes the pages, so the grids' share of it is smaller still.
    *without, whole = (sum(seconds[slug] for slug in bare) for seconds in (*rounds, with_grids))
    added = whole / statistics.mean(without) - 1
    yield f"the grids add {added:.0%} to running the chapters (at most 50%)", added <= 0.5
