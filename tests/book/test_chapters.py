"""The rules that every notebook follows; nbval runs the notebooks themselves."""

import ast
import re
from pathlib import Path

import nbformat
import pytest

from shellnb import ledger
from shellnb.ledger._statements import expand

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted((ROOT / "book").glob("*/*.ipynb"))
every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
every_paper = pytest.mark.parametrize("paper", ledger.papers(), ids=lambda paper: paper.slug)
PAPERS = {paper.slug: paper for paper in ledger.papers()}
# The pages that have no paper, but stand among those that do.
SUPPORTING = [p for p in NOTEBOOKS if p.stem not in PAPERS and p.parent.name != "primers"]
UNSEEN = ("remove-cell", "remove-output", "hide-cell", "solution")


def cells(path, kind):
    return [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == kind]


def chapter(paper):
    return ROOT / "book" / paper.part / f"{paper.slug}.ipynb"


def calls(path, function, without=()):
    for cell in cells(path, "code"):
        if set(without).isdisjoint(cell.metadata.get("tags", [])):
            for node in ast.walk(ast.parse(cell.source)):
                if isinstance(node, ast.Call) and ast.unparse(node.func) == function:
                    yield node


def first_arguments(path, function, without=()):
    return [call.args[0] for call in calls(path, function, without)]


def prose_of(path):
    return "\n".join(cell.source for cell in cells(path, "markdown"))


def ledger_prose(path):
    """The sentences that a chapter's closing tables show."""
    if path.stem not in PAPERS:
        return ""
    paper = PAPERS[path.stem]
    evidence = [entry.evidence for entry in paper._conclusions.values()]
    return "\n".join([*evidence, *(entry.note for entry in paper._equations)])


def checked_phrases(path):
    return [key.value for numbers in first_arguments(path, "quoted") for key in numbers.keys]


@every_notebook
def test_a_chapter_names_the_latest_edition_of_each_entry_that_it_reads(path):
    for call in calls(path, "ledger.paper"):
        named = [option.value.value for option in call.keywords] or [1]
        assert named == [PAPERS[call.args[0].value].edition]


@every_paper
def test_every_derived_equation_is_displayed_and_asserted(paper):
    asserted = {
        number.value for number in first_arguments(chapter(paper), "paper.equation", UNSEEN)
    }
    wanted = {
        n for e in paper._equations if e.status in ("derived", "corrected") for n in e.numbers
    }
    assert wanted - asserted == set()


@every_paper
def test_every_cited_equation_is_displayed(paper):
    path, statuses = chapter(paper), {n: e.status for e in paper._equations for n in e.numbers}
    shown = {number.value for number in first_arguments(path, "paper.equation", UNSEEN)}
    tags = re.findall(r"\\tag\{(.+?)\}", prose_of(path))
    shown |= set(expand(",".join(tags).replace("–", "-")))
    words = re.sub(r"\$\$.+?\$\$|\$.+?\$", "", prose_of(path), flags=re.S)
    cited = set(re.findall(r"(?<![\w\]])\(([^()\s]+)\)", words)) & statuses.keys()
    stated = {n for n, status in statuses.items() if status in ("premise", "reconstructed")}
    lost = {n for n, status in statuses.items() if status == "lost"}
    assert (cited - lost | stated) - shown == set()
    assert {n for n in shown if statuses.get(n, "omitted") == "omitted" and n[0].isdigit()} == set()


@every_paper
def test_every_testable_conclusion_has_its_check_and_all_are_shown(paper):
    path = chapter(paper)
    checked = {key.value for key in first_arguments(path, "paper.conclusion", ["solution"])}
    assert checked == {k for k, entry in paper._conclusions.items() if entry.status != "untestable"}
    assert list(calls(path, "paper.show_conclusions", UNSEEN))
    assert bool(list(calls(path, "paper.show_equations", UNSEEN))) == bool(paper._equations)


@every_notebook
def test_every_percentage_in_the_prose_is_checked(path):
    percentage = r"\d[\d.]*(?=\\?%)"
    checked = {re.search(r"\d[\d.]*", phrase)[0] for phrase in checked_phrases(path)}
    assert set(re.findall(percentage, prose_of(path) + ledger_prose(path))) - checked == set()


@every_paper
def test_every_comparable_table_is_compared_by_its_chapter(paper):
    compared = {argument.value for argument in first_arguments(chapter(paper), "paper.compare")}
    assert compared == {key for key, table in paper._tables.items() if table.comparable}


@pytest.mark.parametrize(
    "path", [*map(chapter, PAPERS.values()), *SUPPORTING], ids=lambda path: path.stem
)
def test_a_chapter_has_its_verdict_and_three_solved_exercises(path):
    prose = prose_of(path)
    for heading in ("**The finding.**", "## Your own case", "## Verdict", "## Exercises"):
        assert heading in prose
    tags = [cell.metadata.get("tags", []) for cell in cells(path, "code")]
    solutions = [entry for entry in tags if "solution" in entry]
    assert len(solutions) >= 3
    assert all("hide-cell" in entry for entry in solutions)


@every_notebook
def test_every_checked_number_is_still_in_the_prose(path):
    prose = prose_of(path) + ledger_prose(path)
    assert [phrase for phrase in checked_phrases(path) if phrase not in prose] == []


@every_notebook
def test_a_notebook_is_listed_valid_and_stores_no_output(path):
    assert path.relative_to(ROOT).with_suffix("").as_posix() in (ROOT / "_toc.yml").read_text()
    nbformat.validate(nbformat.read(path, 4))
    assert not any(cell.outputs or cell.execution_count for cell in cells(path, "code"))


@every_notebook
def test_the_prose_needs_no_sphinx(path):
    assert not any("```{" in cell.source for cell in cells(path, "markdown"))
