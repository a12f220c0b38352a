"""The notebook that a student gets."""

import base64
import json
import re
from xml.etree import ElementTree

import nbformat
import pytest

from shellnb._coursework.answers import read_answers, steps_named
from shellnb._coursework.handout import notebook_text
from shellnb._coursework.student import Student
from shellnb._coursework.tasks import TASKS
from shellnb.units import size_of

pytestmark = pytest.mark.filterwarnings("error")  # no slip of units, and no method out of range
every_task = pytest.mark.parametrize("task", TASKS.values(), ids=list(TASKS))


def handout(task, student="Mari"):
    inputs = task.draw(student)
    notebook = json.loads(notebook_text(task, Student(student), inputs))
    return inputs, notebook, ["".join(cell["source"]) for cell in notebook["cells"]]


@every_task
def test_it_is_valid_runs_untouched_and_prints_what_the_marker_shows(task, capsys):
    inputs, notebook, sources = handout(task)
    nbformat.validate(notebook)
    names = {}
    for cell, source in zip(notebook["cells"], sources, strict=True):
        if cell["cell_type"] == "code":
            exec(source, names)
    output = capsys.readouterr().out
    assert f"0 of {len(task.steps)} results" in output
    printed = [float(number) for number in re.findall(r" = (\S+)", output)]
    assert printed == pytest.approx(list(task.modern(task.solve(inputs)).values()), rel=1e-4)


@every_task
def test_its_answer_cell_runs_and_is_read_with_commas_and_units_typed_in(task, capsys):
    inputs, _, sources = handout(task)
    cell, values = max(sources, key=lambda text: steps_named(task, text)), task.solve(inputs)
    for step in task.steps:
        number = f"{getattr(values, step.key) / size_of(step.unit):.5e}".replace(".", ",")
        cell = cell.replace(f"\n{step.key} = ", f"\n{step.key} = {number} {step.unit}")
    exec(cell, {})
    assert f"{len(task.steps)} of {len(task.steps)} results" in capsys.readouterr().out
    for key, answer in read_answers(task, cell).items():
        assert answer.readings == pytest.approx((getattr(values, key),), rel=1e-5, abs=0)


@every_task
def test_it_draws_the_students_own_structure_with_its_dimensions(task):
    pictures = set()
    for student in ("Mari", "Jaan"):
        inputs, _, sources = handout(task, student)
        picture = base64.b64decode(re.search(r"svg\+xml;base64,([^)]+)", "".join(sources))[1])
        words = " ".join(ElementTree.fromstring(picture).itertext())
        numbers = set(re.findall(r"\d+\.?\d*", words))
        assert sum(f"{value:g}" in numbers for value in inputs.values()) >= 3
        assert "\\" not in words
        pictures.add(picture)
    assert len(pictures) == 2


@every_task
def test_it_names_the_steps_without_marks_and_keeps_the_model_answer_back(task):
    text = "\n".join(handout(task)[2])
    named = re.search(r"no mark for step ([\d or]+),", text)
    unmarked = [number for number, step in enumerate(task.steps, 1) if not step.marks]
    assert ([int(n) for n in named[1].split(" or ")] if named else []) == unmarked
    assert task.model_answer[:40] not in text
    assert "://" not in text
