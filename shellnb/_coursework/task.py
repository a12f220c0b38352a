"""A hand calculation, and the drawing of one student's variant of it."""

import hashlib
import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any, NamedTuple

from shellnb._coursework.drawings.sheet import Panel
from shellnb._coursework.source import Source, literal
from shellnb.units import size_of

CONCRETE_WEIGHT = 25e3  # N/m³

Values = SimpleNamespace
"""Inputs and results by their keys, in SI."""


@dataclass(frozen=True)
class Given:
    """An input that takes the values from `low` to `high` in equal steps, in its own unit."""

    key: str
    label: str
    unit: str
    low: float
    high: float
    step: float

    def pick(self, number: int) -> float:
        count = round((self.high - self.low) / self.step) + 1
        return round(self.low + number % count * self.step, 9)


@dataclass(frozen=True)
class Step:
    """One result of the hand calculation.

    Attributes:
        formula: From the inputs and the earlier results. On a student's own wrong results it may
            raise ArithmeticError, TypeError or ValueError.
        tolerance: A fraction of the result.
        marks: 0 where the handout's modern solution often prints a value within the tolerance.
    """

    key: str
    text: str
    unit: str
    formula: Callable[[Values], float]
    tolerance: float = 0.01
    is_answer: bool = False
    marks: int = 1


class Reading(NamedTuple):
    """A value of the modern solution, with the code that gives it in SI."""

    label: str
    unit: str
    code: str

    @property
    def heading(self) -> str:
        return f"{self.label} [{self.unit}]" if self.unit else self.label


@dataclass(frozen=True)
class Task:
    """Students must get the same variant in every release, so the inputs and `sensible` are fixed.

    Attributes:
        drawing: From the variant, and from its inputs as text.
        problem: The code that builds the variant as a problem of the package.
        solution: Code that solves `structure` in the modern way; `{key}` stands for an input in SI.
        question: What the student is to say about the `readings`.
        model_answer: What a good reply says, as plain text for the lecturer.
        suffix: Tells a chapter's second task from its first.
        tables: Markdown for values that the student is given, to keep the work within an hour.
    """

    chapter: str
    title: str
    brief: str
    inputs: Sequence[Given]
    steps: Sequence[Step]
    sensible: Callable[[Values], bool]
    drawing: Callable[[Values, Values], list[Panel]]
    problem: Callable[[Values], Source]
    solution: str
    readings: Sequence[Reading]
    question: str
    model_answer: str
    suffix: str = ""
    tables: Callable[[Values], str] | None = None

    @property
    def name(self) -> str:
        return f"{self.chapter}-{self.suffix}" if self.suffix else self.chapter

    def draw(self, identity: str, seed: str = "") -> dict[str, float]:
        """One student's inputs in their own units, from a hash that no library update alters."""
        attempts = (
            {g.key: g.pick(digest(self.name, seed, identity, g.key, str(n))) for g in self.inputs}
            for n in itertools.count()
        )
        return next(inputs for inputs in attempts if self.sensible(self.solve(inputs)))

    def solve(self, inputs: Mapping[str, float]) -> Values:
        values = Values(**{g.key: inputs[g.key] * size_of(g.unit) for g in self.inputs})
        for step in self.steps:
            setattr(values, step.key, step.formula(values))
        return values

    def code(self, values: Values) -> str:
        """The handout's cell, short of its printing."""
        problem = self.problem(values)
        numbers = {given.key: literal(getattr(values, given.key)) for given in self.inputs}
        return (
            f"from shellnb import {problem.partition('.')[0]}\n\n"
            f"structure = {problem}\n{self.solution.format_map(numbers)}"
        )

    def modern(self, values: Values) -> dict[str, float]:
        """What the handout's cell prints, by "label [unit]" and in that unit."""
        names: dict[str, Any] = {}
        exec(self.code(values), names)  # the task's own text, with nothing but numbers put in
        return {r.heading: float(eval(r.code, names)) / size_of(r.unit) for r in self.readings}


def digest(*words: str) -> int:
    return int.from_bytes(hashlib.sha256("\0".join(words).encode()).digest()[:8])
