"""Sokolov's search beside a direct eigenproblem, and how it grows with the number of bays."""

import tracemalloc
from dataclasses import replace
from functools import partial

from shellnb.stability import Ring, sokolov_pressure
from tests.benchmarks.timing import best_times
from tests.stability.hulls import SOKOLOV
from tests.stability.test_sokolov import direct

# Weak rings end the search early. Very stiff ones are the worst case: every mode must be cleared.
CASES = {
    "weak rings": (SOKOLOV.ring, "unloaded"),
    "weak, preloaded rings": (SOKOLOV.ring, "preloaded"),
    "very stiff rings": (Ring(area=20e-4, inertia=1e-3), "unloaded"),
}


def peak_memory(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def by_eigenproblems(hull, model):
    """With three harmonics to a bay, for the numbers of waves that matter to these hulls."""
    return min(direct(hull, model, waves, 3 * hull.bays)[0] for waves in range(2, 20))


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    print("\nSokolov's cylinder")
    for name, (ring, model) in CASES.items():
        jobs = {
            bays: partial(sokolov_pressure, replace(SOKOLOV, bays=bays, ring=ring), model)
            for bays in (40, 400)
        }
        directly = partial(by_eigenproblems, replace(SOKOLOV, bays=40, ring=ring), model)
        times = best_times({**jobs, "direct": directly}, rounds=10)
        memory = {bays: peak_memory(job) for bays, job in jobs.items()}
        for bays in jobs:
            print(
                f"  {name + ',':23}{bays:4} bays{1000 * times[bays]:8.1f} "
                f"ms{memory[bays] / 1e6:6.1f} MB"
            )
        slower, larger = times[400] / times[40], memory[400] / memory[40]
        lead = times["direct"] / times[40]
        yield f"{name}: {lead:.0f} times as fast as a direct eigenproblem (target 5)", lead >= 5
        growth = f"{slower:.1f} times the time and {larger:.1f} times the memory (about 10 at most)"
        yield f"{name}: 400 bays take {growth}", max(slower, larger) < 12
