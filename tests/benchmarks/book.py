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
CHAPTERS_FOR_A_UNIT = 2
ROUNDS = 3


def one_round(settings):
    """Each chapter's seconds, and those of the units that ran nearest to it.

    The machine's pace drifts by a quarter within minutes, so one unit would not serve them all.
    """
    notebooks = {}
    for place, chapter in enumerate(chapters()):
        if place % CHAPTERS_FOR_A_UNIT == 0:
            notebooks[f"unit {place}"] = new_notebook(cells=[new_code_cell(UNIT)])
        notebooks[chapter.slug] = chapter.read()
    runs = list(execute(notebooks, jobs=2, settings=settings))
    if failed := [f"{run.name}: {run.failure}" for run in runs if run.failure]:
        raise SystemExit("\n".join(failed))
    seconds, order = {run.name: run.seconds for run in runs}, list(notebooks)
    units = [name for name in order if name.startswith("unit ")]

    def unit_beside(slug):
        nearest = sorted(units, key=lambda unit: abs(order.index(unit) - order.index(slug)))
        return statistics.mean(seconds[unit] for unit in nearest[:3])

    return {c.slug: (seconds[c.slug], unit_beside(c.slug)) for c in chapters()}


def in_units(rounds):
    """Each chapter's median over the rounds."""
    return {
        slug: statistics.median(taken / unit for taken, unit in (each[slug] for each in rounds))
        for slug in rounds[0]
    }


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    rounds = [one_round({}) for _ in range(ROUNDS)]
    bare, with_grids = in_units(rounds), in_units([one_round(BUILD)])
    unit = statistics.median(unit for each in rounds for _, unit in each.values())
    print(f"\nThe book in units of about {unit:.2f} s")
    for slug in bare:
        print(f"  {slug:40}{bare[slug]:6.1f}")

    # The primers are short, and would flatter the mean.
    mean = statistics.mean(bare[c.slug] for c in chapters() if c.part != "primers")
    yield f"the mean chapter takes {mean:.2f} units (at most 3)", mean <= 3
    slowest = max(bare, key=bare.get)
    yield f"the slowest, {slowest}, takes {bare[slowest]:.2f} units (at most 4)", bare[slowest] <= 4
    # A build also writes the pages, so the grids' share of it is smaller still.
    added = sum(with_grids.values()) / sum(bare.values()) - 1
    yield f"the grids add {added:.0%} to running the chapters (at most 50%)", added <= 0.5
