"""`make bench`: speeds as ratios within one run. It exits with 1 if a target is missed."""

import argparse
import importlib
import platform
import sys
import warnings

from shellnb import ValidityWarning

PARTS = ("vaults", "stability", "cables", "commands", "book")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="make bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}")
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(PARTS)}")
    warnings.simplefilter("ignore", ValidityWarning)
    print(f"Python {platform.python_version()} on {platform.machine()}")
    modules = [importlib.import_module(f"tests.benchmarks.{part}") for part in parts]
    targets = [target for module in modules for target in module.measure()]
    print()
    for description, met in targets:
        print(f"{'ok    ' if met else 'MISSED'} {description}")
    sys.exit(not all(met for _, met in targets))
