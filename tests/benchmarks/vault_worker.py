"""Times one version of the vault solvers, whichever `shellnb` is first on the path.

Run as a script, it answers each line of JSON with another. It uses only what ab496b3 had.
"""

import itertools
import json
import os
import sys
import time
import warnings
from dataclasses import fields, is_dataclass, replace

import shellnb
from shellnb import vaults

_calls = itertools.count()


def describe(problem):
    """A roof as JSON can carry it. Defaults are left out, since the release lacks some fields."""
    if not is_dataclass(problem):
        return problem
    given = {f.name: v for f in fields(problem) if (v := getattr(problem, f.name)) != f.default}
    return [type(problem).__name__, {name: describe(value) for name, value in given.items()}]


def build(description):
    if not isinstance(description, list):
        return description
    kind, given = description
    return getattr(vaults, kind)(**{name: build(value) for name, value in given.items()})


def answer(solver, roof):
    """One result at the edge, with default settings; Laul's prestress needs its sine."""
    if solver == "finite_strips":
        return vaults.finite_strips(roof).deflection(roof.edge_angle)
    options = {"along_span": "sine"} if roof.prestress else {}
    return vaults.castigliano_ritz(roof, **options).longitudinal_force(roof.edge_angle)


def timed_call(solver, roof):
    """Build and check a roof that was never seen before, solve it and evaluate one result."""
    change = 1 + 1e-9 * next(_calls)
    varied = replace(
        roof,
        span=roof.span * change,
        thickness=roof.thickness * change,
        edge_angle=roof.edge_angle * change,
    )
    return answer(solver, varied)


def serve():
    if hasattr(os, "sched_setaffinity"):  # so that both versions run on the same core
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    warnings.simplefilter("ignore", shellnb.ValidityWarning)
    print(json.dumps(shellnb.__file__), flush=True)
    for line in sys.stdin:
        solver, description, seconds = json.loads(line)
        roof = build(description)
        value = answer(solver, roof)
        calls, start = 0, time.process_time()
        while (elapsed := time.process_time() - start) < seconds or not calls:
            timed_call(solver, roof)
            calls += 1
        print(json.dumps([elapsed / calls, value]), flush=True)


if __name__ == "__main__":
    serve()
