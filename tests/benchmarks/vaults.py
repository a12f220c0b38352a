"""The vault solvers beside their released version, and beside CalculiX."""

import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from shellnb.units import TF
from shellnb.vaults import Prestress, Stringer, finite_strips
from tests import calculix
from tests.benchmarks import vault_worker
from tests.benchmarks.timing import best_times
from tests.vaults import decks
from tests.vaults.roofs import MINSK, SCORDELIS_LO

PUBLISHED = 0.3006  # ft
RELEASE = "ab496b3"
LEAST_SPEED_UP = 1.5
ROOT = Path(__file__).parents[2]
SOLVERS = ("finite_strips", "castigliano_ritz")
SUMBAK = replace(
    MINSK, span=25.0, surface_load=0.325 * TF, edge=Stringer(area=0.09), edge_load=0.215 * TF,
    prestress=Prestress(force=150 * TF, eccentricity=0.15),
)  # fmt: skip
ROOFS = {"Scordelis-Lo": SCORDELIS_LO, "Minsk-22": MINSK, "prestressed": SUMBAK}


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    yield from beside_the_release()
    yield from beside_calculix()


def beside_the_release(rounds=100, seconds=0.01):
    cases = [(solver, name) for solver in SOLVERS for name in ROOFS]
    samples = {case: ([], []) for case in cases}
    with tempfile.TemporaryDirectory() as folder:
        unpack_release(folder)
        with worker(Path(folder)) as released, worker(ROOT) as present:
            for _ in range(rounds):
                for solver, name in cases:
                    for ask, found in zip((released, present), samples[solver, name], strict=True):
                        found.append(ask(solver, vault_worker.describe(ROOFS[name]), seconds))

    print(f"\nVaults{RELEASE:>37}{'now':>11}{'speed-up':>10}{'difference':>12}")
    for (solver, name), found in samples.items():
        (befores, old), (nows, new) = (np.transpose(version) for version in found)
        # The machine's pace drifts, so each round is compared with the one beside it.
        before, now, ratio = np.median([befores, nows, befores / nows], axis=1)
        difference = abs(new / old - 1).max()
        print(
            f"  {solver:18}{name:12}{1000 * before:8.3f} ms{1000 * now:8.3f} ms"
            f"{ratio:10.2f}{difference:12.0e}"
        )
        # The release's strips gave a prestress too few harmonics, so that roof has no target.
        if not ROOFS[name].prestress:
            yield (
                f"{solver} on {name} is {ratio:.2f} times as fast as at {RELEASE} "
                f"(target {LEAST_SPEED_UP})",
                ratio >= LEAST_SPEED_UP,
            )
            yield f"  and its result differs by {difference:.0e} (within 1e-9)", difference < 1e-9


def unpack_release(folder):
    command = ["git", "-C", ROOT, "archive", "--format=zip", RELEASE, "shellnb"]
    try:
        archive = subprocess.run(command, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        sys.exit(
            f"The benchmark needs git, and commit {RELEASE} in this folder's history. Run it in a "
            "clone; in a shallow one, run `git fetch --unshallow` first."
        )
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)


@contextmanager
def worker(tree):
    """Yield a function that has the package in `tree` timed, and returns its time and result."""
    environment = os.environ | {"PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}
    command, pipe = [sys.executable, "-P", vault_worker.__file__], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, env=environment) as process:

        def reply():
            return json.loads(
                process.stdout.readline() or sys.exit(f"The worker in {tree} failed.")
            )

        def ask(*request):
            print(json.dumps(request), file=process.stdin, flush=True)
            return reply()

        if not (imported := Path(reply())).is_relative_to(tree):
            sys.exit(f"The worker for {tree} imported {imported} instead.")
        yield ask


def beside_calculix():
    if not calculix.available():
        sys.exit("The benchmark needs CalculiX on the PATH as ccx (Debian: calculix-ccx).")
    edge = SCORDELIS_LO.edge_angle
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with_beams = decks.edge_deflection(decks.shell_deck(MINSK), folder)
        bricks = decks.edge_deflection(decks.brick_deck(SCORDELIS_LO), folder)
        ours = {name: partial(vault_worker.timed_call, name, SCORDELIS_LO) for name in SOLVERS}
        times = best_times({"CalculiX": partial(calculix.run, folder), **ours})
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
