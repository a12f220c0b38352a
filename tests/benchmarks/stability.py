"""How Sokolov's search grows with the number of bays."""

import tracemalloc
from dataclasses import replace
from functools import partial

from shellnb.stability import Ring, sokolov_pressure
from tests.benchmarks.timing import best_times
from tests.stability.hulls import SOKOLOV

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


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    print("\nSokolov's cylinder")
    for name, (ring, model) in CASES.items():
        jobs = {
            bays: partial(sokolov_pressure, replace(SOKOLOV, bays=bays, ring=ring), model)
            for bays in (40, 400)
        }
        times, memory = best_times(jobs), {bays: peak_memory(job) for bays, job in jobs.items()}
        for bays in jobs:
            print(
                f"  {name + ',':23}{bays:4} bays{1000 * times[bays]:8.1f} "
                f"ms{memory[bays] / 1e6:6.1f} MB"
            )
        slower, larger = times[400] / times[40], memory[400] / memory[40]
        yield f"{name}: 40 bays take {times[40]:.3f} s (under 0.1)", times[40] < 0.1
        growth = f"{slower:.1f} times the time and {larger:.1f} times the memory (about 10 at most)"
        yield f"{name}: 400 bays take {growth}", max(slower, larger) < 12
