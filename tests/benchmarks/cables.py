"""The net solver beside the fastest set-up of OpenSees that this run can find."""

import math
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from shellnb.cables import CableRoof, Cables, RectangularFrame, cable_net
from tests.benchmarks.timing import best_times
from tests.cables import opensees
from tests.cables.opensees import SetUp
from tests.cables.roofs import ROUND

UNIFORM = CableRoof(
    carrying=Cables(span=60.0, sag=4.0, stiffness=80e6),
    stabilising=Cables(span=48.0, sag=3.0, stiffness=50e6),
    contour=RectangularFrame(),
    prestress=600.0,
    surface_load=600.0,
)
# The one-sided load leaves some stabilising cables only a few percent of their tension.
ROOFS = {"uniform": UNIFORM, "one-sided": replace(UNIFORM, one_sided_load=500.0)}
SMALL, LARGE = 32, 100
TARGET = 2
ACCURACY = 1e-6
"""Of every displacement and tension, as a share of the greatest."""

STRICT = 1e-7
"""A tolerance for OpenSees, m, that is sure to give that accuracy."""

SYSTEMS = ("SparseSYM", "Mumps -matrixType 1", "UmfPack", "SuperLU", "BandSPD", "ProfileSPD")
ALGORITHMS = (
    ("Newton",),
    ("ModifiedNewton",),
    ("KrylovNewton",),
    *(("KrylovNewton", "-maxDim", vectors) for vectors in (1, 2, 6)),
)


class Race:
    """One net. The errors of both sides are from OpenSees run to the limit of rounding."""

    def __init__(self, roof, cells):
        self.roof, self.cells, self.model = roof, cells, opensees.Model(roof, cells)
        self.exact = self.model.solve(SetUp(tolerance=1e-11))
        self._runs = {}

    def error(self, *found):
        pairs = zip(found, self.exact, strict=True)
        return np.max([np.abs(ours - exact).max() / np.abs(exact).max() for ours, exact in pairs])

    def theirs(self, set_up):
        """CPU seconds to solve and to build, and the error. A wrong answer takes for ever."""
        start = time.process_time()
        self.model.build(set_up)
        built = time.process_time()
        converged = self.model.analyse(set_up, iterations=20)
        solving = time.process_time() - built
        error = self.error(self.model.displacements(), self.model.tensions())
        return solving if converged and error < ACCURACY else math.inf, built - start, error

    def ours(self):
        start = time.process_time()
        net = cable_net(replace(self.roof), cells=self.cells)
        return time.process_time() - start, self.error(net.displacements, net.tensions)

    def seconds(self, set_up, rounds=1):
        """The best of so many runs, counting earlier ones."""
        runs = self._runs.setdefault(set_up, [])
        runs += [self.theirs(set_up)[0] for _ in range(rounds - len(runs))]
        return min(runs)

    def fastest(self, set_ups, count, rounds=1):
        return sorted(set_ups, key=partial(self.seconds, rounds=rounds))[:count]

    def loosened(self, set_up):
        """With the loosest tolerance that is still accurate enough."""
        trials = (replace(set_up, tolerance=tolerance) for tolerance in (1e-4, 1e-5, 1e-6))
        return next((trial for trial in trials if self.seconds(trial) < math.inf), set_up)


def search_widely(race):
    """The two best systems by Newton's method, and then the best way to iterate."""
    plain = SetUp(push=True, tolerance=STRICT)
    systems = [
        replace(plain, system=system, numberer=numberer)
        for system, numberer in product(SYSTEMS, ("Plain", "RCM"))
    ]
    first, *others = race.fastest(race.fastest(systems, 5), 5, rounds=2)
    second = next(other for other in others if other.system != first.system)
    ways = [
        replace(first, algorithm=algorithm, steps=steps, push=push)
        for algorithm, steps, push in product(ALGORITHMS, (1, 2), (True, False))
    ]
    return race.fastest(map(race.loosened, race.fastest(ways, 4)), 1, rounds=3)[0], second


def search_near(race, best, second):
    """What was best for the small net may be slow for the large one, or fail."""
    best = replace(best, tolerance=STRICT)
    rivals = [
        replace(best, algorithm=algorithm, steps=1, push=push)
        for algorithm, push in (
            (("KrylovNewton",), True),
            (("Newton",), True),
            (("Newton",), False),
        )
    ]
    (best,) = race.fastest([best, *rivals], 1)
    other = replace(best, system=second.system, numberer=second.numberer)
    return race.loosened(race.fastest([best, other], 1)[0])


def run(race, name, set_up, rounds):
    turns = [(race.theirs(set_up), min(race.ours(), race.ours())) for _ in range(rounds)]
    (solving, building, their_error), (seconds, our_error) = map(min, zip(*turns, strict=True))
    case = f"{name} load, {len(race.model.nodes):,} nodes"
    print(
        f"  {case}\n    cable_net {1000 * seconds:7.1f} ms in all, error {our_error:.0e}\n"
        f"    OpenSees  {1000 * solving:7.1f} ms to solve and {1000 * building:.0f} ms to build, "
        f"error {their_error:.0e}\n      {set_up}"
    )
    ratio = solving / seconds
    yield (
        f"{case}: cable_net is {ratio:.1f} times as fast as OpenSees (target {TARGET})",
        TARGET <= ratio < math.inf,
    )
    yield (
        f"{case}: the errors are {our_error:.0e} and {their_error:.0e} (within {ACCURACY:.0e})",
        max(our_error, their_error) < ACCURACY,
    )


def growth():
    """A flexible ring is solved by factorisation, whose cost grows faster than the net."""
    roof = replace(ROUND, one_sided_load=750.0)
    jobs = {cells: partial(cable_net, roof, cells=cells) for cells in (34, 112)}
    few, many = (len(job().nodes) for job in jobs.values())
    short, long = best_times(jobs, rounds=2).values()
    power = math.log(long / short) / math.log(many / few)
    print(
        f"  flexible ring: {few:,} nodes {1000 * short:.0f} ms, {many:,} nodes {1000 * long:.0f} ms"
    )
    yield f"in a flexible ring the time grows as nodes^{power:.2f} (under 1.8)", power < 1.8


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    if opensees.MISSING:
        sys.exit(opensees.MISSING)
    print(f"\nThe cable net, beside OpenSees {opensees.ops.version()}")
    with tempfile.TemporaryDirectory() as folder:
        # Many set-ups fail, and say so at length.
        opensees.ops.logFile(str(Path(folder) / "opensees.log"), "-noEcho")
        for name, roof in ROOFS.items():
            small = Race(roof, SMALL)
            best, second = search_widely(small)
            yield from run(small, name, best, rounds=12)
            large = Race(roof, LARGE)
            yield from run(large, name, search_near(large, best, second), rounds=2)
    yield from growth()
