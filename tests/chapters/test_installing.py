"""A notebook run by a Python that lacks the package."""

import json
import subprocess
import sys

import pytest

from shellnb._chapters.contents import chapters
from shellnb._chapters.copies import notebook_text
from shellnb._chapters.installing import WHEEL
from shellnb._coursework import handout
from shellnb._coursework.student import Student
from shellnb._coursework.tasks import TASKS

RUN_EACH = """
import json, sys
errors = []
for source in json.load(sys.stdin):
    try:
        exec(source, {})
    except ImportError as error:
        errors.append(str(error))
print(json.dumps(errors))
"""


def code(text):
    cells = json.loads(text)["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


def errors(sources, folder):
    """With the standard library alone, and the notebook's folder on the path as in Jupyter."""
    command = [sys.executable, "-E", "-S", "-c", RUN_EACH]
    said = subprocess.check_output(command, input=json.dumps(sources).encode(), cwd=folder)
    return json.loads(said)


@pytest.mark.parametrize("beside_a_clone", [False, True])
def test_every_copied_chapter_says_how_to_install(tmp_path, beside_a_clone):
    if beside_a_clone:
        (tmp_path / "shellnb").mkdir()
    said = errors([code(notebook_text(chapter))[0] for chapter in chapters()], tmp_path)
    assert [f"\n%pip install {WHEEL}\n" in error for error in said] == [True] * len(chapters())


def test_a_known_repository_is_named_instead_of_the_file(tmp_path):
    address = "https://example.invalid/o'brien/book"
    (said,) = errors(code(notebook_text(chapters()[0], repository=address))[:1], tmp_path)
    assert f"\n%pip install git+{address}\n" in said
    assert WHEEL not in said


def test_both_cells_of_every_handout_say_how_to_install(tmp_path):
    texts = [handout.notebook_text(t, Student("Mari"), t.draw("Mari")) for t in TASKS.values()]
    said = errors([source for text in texts for source in code(text)], tmp_path)
    assert [error.endswith(f"\n%pip install {WHEEL}") for error in said] == [True] * 2 * len(TASKS)
