"""Read the results that a student typed, for the marker and for the student's check of form.

A line is `key = arithmetic unit  # comment`; any other is passed over. Nothing is executed.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from shellnb._coursework import arithmetic, typed_units
from shellnb._coursework.task import Task
from shellnb.units import size_of

MAX_TEXT, MAX_LINE = 20_000, 300  # characters

_ASSIGNMENT = re.compile(r"\s*([^\W\d]\w*)\s*=(?!=)(.*)")
_BLANKS = ("", "None", "?", "...", "…")


@dataclass(frozen=True)
class Answer:
    """What was typed for one step.

    Attributes:
        typed: The text after the equals sign, without its comment. It is the student's own, so
            escape it. Empty if the step was left blank.
        readings: Its value in SI. There is none if it is blank or unreadable. There are two where
            a comma may mark decimals or thousands, as in 1,234, and the other lines do not settle
            it; the decimal reading comes first.
        problem: Why there is no reading, or two, in words for the student.
    """

    typed: str = ""
    readings: tuple[float, ...] = ()
    problem: str = "left blank"


def steps_named(task: Task, text: str) -> int:
    """How many steps have a line, even a blank one. The answer cell is the cell with most."""
    return len({key for key, _ in _assignments(text)} & {step.key for step in task.steps})


def read_answers(task: Task, text: str) -> dict[str, Answer]:
    """An answer for every step, by its key. Of two filled lines for one key, the later counts.

    Arithmetic may use the names on earlier lines; a step's name stands for its value in the
    step's own unit.
    """
    units = {step.key: step.unit for step in task.steps}
    lines = [(key, typed) for key, typed in _assignments(text) if typed not in _BLANKS]
    first = _read(lines, units, thousands=False)
    settled = arithmetic.uses_decimal_commas(" ; ".join(typed for _, typed in lines))
    second = first if settled else _read(lines, units, thousands=True)

    answers = dict.fromkeys(units, Answer())
    for key, typed in lines:
        if key not in units:
            continue
        values = [v for v in dict.fromkeys((first[key], second[key])) if isinstance(v, float)]
        problem = "" if values else str(first[key])
        if len(values) == 2:
            problem = f"a comma makes this either {values[0]:g} or {values[1]:g}; use a point"
        readings = tuple(value * size_of(units[key]) for value in values)
        answers[key] = Answer(typed[:MAX_LINE], readings, problem)
    return answers


def _assignments(text: str) -> list[tuple[str, str]]:
    lines = text[:MAX_TEXT].splitlines()
    if len(text) > MAX_TEXT:
        lines.pop()  # a number cut short would be misread
    matches = (_ASSIGNMENT.match(line.partition("#")[0]) for line in lines)
    return [(m[1], m[2].partition('"""')[0].strip().rstrip(",; ")) for m in matches if m]


def _read(
    lines: list[tuple[str, str]], units: Mapping[str, str], *, thousands: bool
) -> dict[str, float | str]:
    """Each name's value in its step's unit, or the reason why it has none."""
    found: dict[str, float | str] = {}
    known: dict[str, float] = {}
    for key, typed in lines:
        try:
            found[key] = known[key] = _value(typed, units.get(key), known, thousands)
        except ValueError as error:
            found[key] = str(error)
            known.pop(key, None)
    return found


def _value(typed: str, unit: str | None, known: Mapping[str, float], thousands: bool) -> float:
    if len(typed) > MAX_LINE:
        raise ValueError(f"the line is longer than {MAX_LINE} characters")
    # Of "M * y / I = 559.9", the student's result is the last part.
    typed = re.split("[=≈]", typed)[-1].strip().strip("\"'")
    try:
        return arithmetic.evaluate(typed, known, thousands=thousands)
    except ValueError:
        for number, typed_unit in typed_units.splits(typed):
            try:
                value = arithmetic.evaluate(number, known, thousands=thousands)
            except ValueError:
                continue
            if unit is None:
                raise ValueError("only a step's result may have a unit") from None
            return arithmetic.bounded(value * typed_units.ratio(typed_unit, unit))
        raise
