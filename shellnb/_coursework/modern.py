"""The modern solution of each variant, which can take a second: so it is cached and rationed."""

import contextlib
import sys
import time
import warnings
from collections.abc import Mapping

from shellnb import __version__
from shellnb._coursework.folder import Folder, fingerprint
from shellnb._coursework.task import Task

SECONDS = {"none": 0.0, "quick": 5.0, "all": float("inf")}
Modern = dict[str, dict[str, float]]
"""The values by their headings, for each notebook's name."""


def modern_values(
    task: Task, variants: Mapping[str, Mapping[str, float]], folder: Folder, effort: str
) -> Modern:
    """Those already known, and as many more as `effort` allows."""
    cache = folder.recall("modern")
    keys = {
        name: fingerprint(f"{__version__}{task.code(task.solve(inputs))}{task.readings}".encode())
        for name, inputs in variants.items()
    }
    wanted = [name for name in variants if keys[name] not in cache]
    if effort == "all" and wanted:
        from tqdm import tqdm

        queue = iter(tqdm(wanted, "modern solutions", unit="student", delay=2, file=sys.stderr))
    else:
        queue = iter(wanted)
    deadline = time.monotonic() + SECONDS[effort]
    try:
        for name in queue:
            if time.monotonic() >= deadline:
                break
            # One variant that a solver refuses must not stop a class's marks.
            refusals = contextlib.suppress(ArithmeticError, RuntimeError, ValueError)
            with warnings.catch_warnings(action="ignore"), refusals:
                cache[keys[name]] = task.modern(task.solve(variants[name]))
    finally:
        folder.remember("modern", cache)  # an interrupted run is not wasted
    return {name: cache[key] for name, key in keys.items() if key in cache}
