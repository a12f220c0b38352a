"""The vault solvers beside CalculiX."""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from shellnb.vaults import castigliano_ritz, finite_strips
from tests import calculix
from tests.benchmarks.timing import best_times
from tests.vaults import decks
from tests.vaults.roofs import MINSK, SCORDELIS_LO

PUBLISHED = 0.3006  # ft


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    if not calculix.available():
        sys.exit("The benchmark needs CalculiX on the PATH as ccx (Debian: calculix-ccx).")
    edge = SCORDELIS_LO.edge_angle
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with_beams = decks.edge_deflection(decks.shell_deck(MINSK), folder)
        bricks = decks.edge_deflection(decks.brick_deck(SCORDELIS_LO), folder)
        # Each of our calls builds and checks its Vault, solves it and evaluates one result.
        times = best_times(
            {
                "CalculiX": lambda: calculix.run(folder),
                "finite_strips": lambda: finite_strips(replace(SCORDELIS_LO)).deflection(edge),
                "castigliano_ritz": lambda: castigliano_ritz(
                    replace(SCORDELIS_LO)
                ).longitudinal_force(edge),
            }
        )
    print("\nScordelis-Lo roof")
    for solver, seconds in times.items():
        print(f"  {solver:18}{1000 * seconds:8.3f} ms")

    for solver, least in (("finite_strips", 10), ("castigliano_ritz", 50)):
        ratio = times["CalculiX"] / times[solver]
        yield f"{solver} is {ratio:.0f} times as fast as CalculiX (target {least})", ratio >= least
    strips = finite_strips(SCORDELIS_LO).deflection(edge)
    for solver, value, bound in (("finite_strips", strips, 0.001), ("CalculiX", bricks, 0.006)):
        error = value / PUBLISHED - 1
        yield (
            f"{solver} gives {value:.5f} ft, {error:+.2%} (within {bound:.1%})",
            abs(error) < bound,
        )
    error = finite_strips(MINSK).deflection(MINSK.edge_angle) / with_beams - 1
    yield (
        f"with edge beams the strips are {error:+.2%} from CalculiX (within 1%)",
        abs(error) < 0.01,
    )
