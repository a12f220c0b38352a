"""Measure the hand methods' errors again, and store them: python -m tests.surveys [PART|TOPIC]."""

import json
import sys
import time

from shellnb import _error_ranges
from shellnb.study._description import PARTS, structures
from shellnb.study._survey import measure


def main(names):
    unknown = set(names)
    for part in PARTS:
        stored = _error_ranges.stored(part)
        for structure in structures(part):
            if not names or {part, structure.topic} & set(names):
                unknown -= {part, structure.topic}
                started = time.process_time()
                stored = stored | measure(structure)
                print(f"{structure.topic}: {time.process_time() - started:.0f} s")
        current = [method.name for s in structures(part) for method in s.hand_methods]
        if kept := {name: stored[name] for name in current if name in stored}:
            _error_ranges.path(part).write_text(json.dumps(kept, indent=1) + "\n", encoding="utf-8")
    if unknown:
        sys.exit(f"no such part or topic: {', '.join(sorted(unknown))}")


if __name__ == "__main__":
    main(sys.argv[1:])
