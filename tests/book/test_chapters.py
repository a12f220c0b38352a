"""The rules that every notebook follows; nbval runs the notebooks themselves."""

import ast
from pathlib import Path

import nbformat
import pytest

from shellnb import ledger

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted((ROOT / "book").glob("*/*.ipynb"))
every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
every_paper = pytest.mark.parametrize("paper", ledger.papers(), ids=lambda paper: paper.slug)


def cells(path, kind):
    return [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == kind]


def chapter(paper):
    return ROOT / "book" / paper.part / f"{paper.slug}.ipynb"


def first_arguments(path, function):
    for cell in cells(path, "code"):
        for node in ast.walk(ast.parse(cell.source)):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == function:
                yield node.args[0]


@every_paper
def test_every_comparable_table_is_compared_by_its_chapter(paper):
    compared = {argument.value for argument in first_arguments(chapter(paper), "paper.compare")}
    assert compared == {key for key, table in paper._tables.items() if table.comparable}


@every_paper
def test_a_chapter_has_its_verdict_and_three_solved_exercises(paper):
    prose = "\n".join(cell.source for cell in cells(chapter(paper), "markdown"))
    for heading in ("**The finding.**", "## Your own case", "## Verdict", "## Exercises"):
        assert heading in prose
    tags = [cell.metadata.get("tags", []) for cell in cells(chapter(paper), "code")]
    solutions = [entry for entry in tags if "solution" in entry]
    assert len(solutions) >= 3
    assert all("hide-cell" in entry for entry in solutions)


@every_notebook
def test_every_checked_number_is_still_in_the_prose(path):
    prose = "\n".join(cell.source for cell in cells(path, "markdown"))
    keys = [key.value for numbers in first_arguments(path, "quoted") for key in numbers.keys]
    assert [key for key in keys if key not in prose] == []


@every_notebook
def test_a_notebook_is_listed_valid_and_stores_no_output(path):
    assert path.relative_to(ROOT).with_suffix("").as_posix() in (ROOT / "_toc.yml").read_text()
    nbformat.validate(nbformat.read(path, 4))
    assert not any(cell.outputs or cell.execution_count for cell in cells(path, "code"))


@every_notebook
def test_the_prose_needs_no_sphinx(path):
    assert not any("```{" in cell.source for cell in cells(path, "markdown"))
