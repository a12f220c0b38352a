"""The hand calculations: their keys, their variants and their marks."""

import json
import subprocess
import sys
import warnings
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from math import prod
from pathlib import Path

import pytest

from shellnb import ValidityWarning, ledger
from shellnb._coursework.student import Student, file_name
from shellnb._coursework.task import digest
from shellnb._coursework.tasks import TASKS
from shellnb._coursework.typed_units import ratio
from shellnb.units import size_of
from tests.coursework.referees import REFEREES

pytestmark = pytest.mark.filterwarnings("error")  # no slip of units, and no solver out of range
every_task = pytest.mark.parametrize("task", TASKS.values(), ids=list(TASKS))
ISSUED = json.loads(Path(__file__).with_name("issued.json").read_text(encoding="utf-8"))
# The package has no method that takes these steps; their referees bound them instead.
BOUNDED = {"alumae-1970-asymptotic-edges": {"d", "T"}, "oruvee-1963-choir-statistics": {"t_s"}}


def variants(task, count):
    return [task.draw(f"student {number}") for number in range(count)]


def structure(task, values):
    problem = task.problem(values)
    return eval(problem, {(part := problem.partition(".")[0]): import_module(f"shellnb.{part}")})


def test_every_paper_has_a_task_under_its_own_name():
    slugs = {paper.slug for paper in ledger.papers()}
    assert len(slugs) == 30
    assert slugs == {task.chapter for task in TASKS.values()} <= set(TASKS)


def test_the_tasks_and_handouts_need_neither_the_mechanics_nor_nbformat():
    script = "import sys, shellnb.coursework, shellnb._coursework.handout; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert not {"scipy", "nbformat", "matplotlib", "pandas"} & set(run.stdout.split())


@every_task
def test_the_key_agrees_with_the_package(task):
    by_package, rel = REFEREES[task.name]
    for inputs in variants(task, 15):
        values = task.solve(inputs)
        problem = structure(task, values)
        # A hand method warns of its own error, which is what the task asks the student about.
        with warnings.catch_warnings(action="ignore", category=ValidityWarning):
            expected = by_package(problem, values)
        answers = {step.key for step in task.steps if step.is_answer}
        assert answers - expected.keys() == BOUNDED.get(task.name, set())
        found = {key: getattr(values, key) for key in expected}
        assert found == pytest.approx({k: float(x) for k, x in expected.items()}, rel=rel, abs=0)


@every_task
def test_there_are_thousands_of_variants_and_four_figures_suffice(task):
    def rounding(step):
        size = size_of(step.unit)
        return replace(step, formula=lambda v: float(f"{step.formula(v) / size:.4g}") * size)

    keys = [entry.key for entry in (*task.inputs, *task.steps)]
    assert len(set(keys)) == len(keys)
    by_hand = replace(task, steps=[rounding(step) for step in task.steps])
    tried = [{g.key: g.pick(digest(g.key, str(n))) for g in task.inputs} for n in range(300)]
    sensible = [inputs for inputs in tried if task.sensible(task.solve(inputs))]
    combinations = prod(round((g.high - g.low) / g.step) + 1 for g in task.inputs)
    assert combinations * len(sensible) / len(tried) > 50_000
    for inputs in sensible:
        exact, rounded = vars(task.solve(inputs)), vars(by_hand.solve(inputs))
        for step in task.steps:
            assert rounded[step.key] == pytest.approx(
                exact[step.key], rel=step.tolerance / 2, abs=0
            ), step.key


def is_printed(task, step, values, modern):
    wanted = abs(getattr(values, step.key)) / size_of(step.unit)
    for reading in task.readings:
        with suppress(ValueError):  # a quantity of another kind
            shown = abs(modern[reading.heading]) * ratio(reading.unit or "1", step.unit)
            if abs(shown - wanted) <= step.tolerance * wanted:
                return True
    return False


@every_task
def test_no_mark_goes_to_a_value_that_the_modern_solution_gives_away(task):
    """A small sample, so it catches only a value that is printed for many variants."""
    solved = [(values, task.modern(values)) for values in map(task.solve, variants(task, 6))]
    for step in task.steps:
        assert not step.marks or sum(is_printed(task, step, *pair) for pair in solved) < 3, step.key
    assert sum(step.marks for step in task.steps) >= 2


@every_task
def test_variants_already_set_never_change(task):
    """The file records what was handed out. It checks no mechanics, and is only ever added to."""
    for entry in ISSUED[task.name]:
        student = Student(**entry["student"])
        assert file_name(student) == entry["file"]
        assert task.draw(student.identity, entry["seed"]) == entry["inputs"]
