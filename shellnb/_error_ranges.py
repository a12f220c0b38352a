"""The measured errors of the hand methods, which `make survey` stores beside each part."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

FEWEST = 5
"""Fewer quiet structures than this make no range of their own."""


class Summary(NamedTuple):
    ranges: dict[str, tuple[float, float]]
    note: str


def path(part: str) -> Path:
    return Path(__file__).parent / part / "_error_ranges.json"


@cache
def stored(part: str) -> dict[str, Any]:
    """By method: its referee and settings, and the errors of the "quiet" and of "all" samples."""
    return json.loads(path(part).read_text(encoding="utf-8")) if path(part).is_file() else {}


def summary(part: str, method: str, *, warned: bool) -> Summary | None:
    """The errors of the structures that drew no warning, unless this one drew one."""
    if not (record := stored(part).get(method)):
        return None
    quiet = not warned and record["quiet"]["count"] >= FEWEST
    group = record["quiet" if quiet else "all"]
    return Summary(
        {key: (entry["low"], entry["high"]) for key, entry in group["errors"].items()},
        f"The errors were measured against {record['referee']}, with {record['settings']}, on "
        f"{group['count']} sample structures {'without' if quiet else 'with or without'} a "
        "warning. Another may lie outside them.",
    )
