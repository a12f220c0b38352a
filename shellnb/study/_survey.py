"""Measure each hand method's errors against its referee, on seeded realistic structures."""

import math
import statistics
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from shellnb import _cautions
from shellnb.study._description import Method, Structure
from shellnb.study._solving import Solved, solve


def sample(structure: Structure, index: int) -> tuple[Any, dict[str, Any]]:
    """A problem and its options. Each has its own seed, so that one can be drawn again alone."""
    generator = np.random.default_rng([zlib.crc32(structure.topic.encode()), index])
    with _cautions.listening(silent=True):
        problem = structure.survey.draw(generator)
        return problem, structure.survey.options(generator, problem)


def solve_sample(structure: Structure, index: int) -> Solved:
    return solve(structure, *sample(structure, index))


def can_judge(solved: Solved, method: Method) -> bool:
    """A referee that is outside its own range judges nothing."""
    referee = solved.structure.reference.name
    return {method.name, referee} <= solved.results.keys() and not solved.cautions[referee]


def measure(structure: Structure) -> dict[str, Any]:
    """The records of `_error_ranges.json`, by hand method."""
    samples = [solve_sample(structure, index) for index in range(structure.survey.count)]
    records = {}
    for method in structure.hand_methods:
        judged = {i: solved for i, solved in enumerate(samples) if can_judge(solved, method)}
        quiet = {i: solved for i, solved in judged.items() if not solved.cautions[method.name]}
        records[method.name] = {
            "referee": structure.reference.name,
            "settings": method.settings,
            "drawn": len(samples),
            "quiet": _group(method, quiet),
            "all": _group(method, judged),
        }
    return records


def _group(method: Method, samples: Mapping[int, Solved]) -> dict[str, Any]:
    by_quantity: dict[str, dict[int, float]] = {}
    for index, solved in samples.items():
        for quantity in solved.values[method.name]:
            if math.isfinite(error := solved.error(method.name, quantity)):
                by_quantity.setdefault(quantity.key, {})[index] = error
    return {"count": len(samples), "errors": {k: _spread(e) for k, e in by_quantity.items()}}


def _spread(errors: dict[int, float]) -> dict[str, Any]:
    """The ends are rounded outward, and name the samples that gave them."""
    lowest, highest = min(errors, key=errors.__getitem__), max(errors, key=errors.__getitem__)
    return {
        "low": math.floor(errors[lowest] * 1e4) / 1e4,
        "high": math.ceil(errors[highest] * 1e4) / 1e4,
        "median": round(statistics.median(errors.values()), 4),
        "count": len(errors),
        "samples": f"{lowest} {highest}",
    }
