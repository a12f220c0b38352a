"""Mark each step against the key, or else against the student's own earlier values."""

import enum
import math
from collections.abc import Mapping
from dataclasses import dataclass

from shellnb._coursework.answers import Answer
from shellnb._coursework.setting.key import tolerance
from shellnb._coursework.task import Step, Task, Values
from shellnb.units import size_of

REASONABLE = 10
"""A wrong value is carried on if its size is within this factor of the right one.

That covers a slipped point or sign. Beyond it, zeros or other absurd values could be typed to make
the later steps trivial.
"""


class Verdict(enum.Enum):
    RIGHT = "right"
    CARRIED = "right, from your own earlier values"
    WRONG = "wrong"
    ABSURD = "wrong, and too far out to carry on"
    UNREAD = "could not be read"
    BLANK = "left blank"


@dataclass(frozen=True)
class Scored:
    """Values are in the step's unit."""

    step: Step
    answer: Answer
    verdict: Verdict
    key: float
    carried: float | None
    """What follows from the student's earlier values, where that is not the key's value."""

    @property
    def marks(self) -> int:
        return self.step.marks if self.verdict in (Verdict.RIGHT, Verdict.CARRIED) else 0


def score(task: Task, inputs: Mapping[str, float], answers: Mapping[str, Answer]) -> list[Scored]:
    key, own, scored, slipped = vars(task.solve(inputs)), task.solve(inputs), [], False
    for step in task.steps:
        answer, right, size = answers.get(step.key, Answer()), key[step.key], size_of(step.unit)
        follows = _from(own, step)
        good = [
            (value, verdict)
            for target, verdict in ((right, Verdict.RIGHT), (follows, Verdict.CARRIED))
            for value in answer.readings
            if target is not None and _agrees(step, value / size, target / size)
        ]
        near = [v for v in answer.readings if any(_is_near(v, t) for t in (right, follows))]
        if good:
            value, verdict = good[0]
            verdict = verdict if slipped else Verdict.RIGHT  # only rounding has built up
        elif near:
            value, verdict, slipped = near[0], Verdict.WRONG, True
        else:
            # The student may have had the value, and only failed to type it.
            value = right if follows is None else follows
            typed = Verdict.ABSURD if answer.readings else Verdict.UNREAD
            verdict = typed if answer.typed else Verdict.BLANK
        setattr(own, step.key, value)
        differs = follows is not None and not _agrees(step, follows / size, right / size)
        carried = follows / size if follows is not None and differs else None
        scored.append(Scored(step, answer, verdict, right / size, carried))
    return scored


def all_agree(task: Task, key: Values, answers: Mapping[str, Answer]) -> bool:
    """Whether every value that was typed is this key's."""
    return all(
        any(math.isclose(v, getattr(key, step.key), rel_tol=step.tolerance) for v in readings)
        for step in task.steps
        if (readings := answers.get(step.key, Answer()).readings)
    )


def _from(values: Values, step: Step) -> float | None:
    try:
        value = float(step.formula(values))
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return None
    return value if 0 < abs(value) < float("inf") else None


def _agrees(step: Step, value: float, target: float) -> bool:
    allowed = max(abs(target) * step.tolerance, tolerance(step, target))
    return abs(value - target) <= allowed + 1e-9 * abs(target)


def _is_near(value: float, target: float | None) -> bool:
    margin = 1.05 * REASONABLE  # a slipped point, on top of rounding
    return target is not None and abs(target) / margin <= abs(value) <= abs(target) * margin
