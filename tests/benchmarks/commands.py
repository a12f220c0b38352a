"""The quick commands, as whole processes, beside a Python that only imports numpy and scipy."""

import functools
import itertools
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.timing import best_times

YARDSTICK = "import numpy, scipy.linalg"
COMMANDS = ("--help", "list", "copy DIR", "copy DIR --student")


def measure():
    """Print the measurements, and yield each target with whether it is met."""
    # The first, untimed call then leaves the bytecode that an installation has.
    settings = {key: text for key, text in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    run = functools.partial(subprocess.run, env=settings, stdout=subprocess.DEVNULL, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        folders = (Path(scratch, str(number)) for number in itertools.count())

        def shellnb(line):
            words = [next(folders) if word == "DIR" else word for word in line.split()]
            run([sys.executable, "-m", "shellnb", *words])

        jobs = {line: functools.partial(shellnb, line) for line in COMMANDS}
        jobs[YARDSTICK] = functools.partial(run, [sys.executable, "-c", YARDSTICK])
        seconds = best_times(jobs, rounds=15)

    print("\nCommands")
    for name, taken in seconds.items():
        print(f"  {name:40}{taken * 1000:6.0f} ms")
    for line in COMMANDS:
        ratio = seconds[line] / seconds[YARDSTICK]
        yield f"shellnb {line} takes {ratio:.2f} of the time to {YARDSTICK} (at most 1)", ratio <= 1
