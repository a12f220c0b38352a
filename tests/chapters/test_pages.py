"""The book's notebooks against docs/writing-a-page.md."""

import re
from itertools import pairwise

import pytest

from shellnb._chapters import numbers
from shellnb._chapters.contents import chapters
from shellnb.notebook._solutions import FIRST_LINE

every_chapter = pytest.mark.parametrize("chapter", chapters(), ids=lambda c: c.slug)
# Prose that speaks of the code cell after it.
CELL_POINTER = re.compile(r"\b[Tt]he (?:(?:folded|hidden) (?:cell|code)|next cell|cell below)")
TIDY = "run: python book/_tools/as_text.py --tidy"


def cells(chapter, kind):
    return [cell for cell in chapter.read().cells if cell.cell_type == kind]


@every_chapter
def test_the_numbers_in_a_notebook_are_true(chapter):
    stored, true = chapter.read(), chapter.read()
    numbers.renumber(true, chapter.slug)
    assert stored.cells == true.cells, TIDY
    assert stored.metadata.get("toc", true.metadata.toc) == true.metadata.toc, TIDY


@every_chapter
def test_jupyterlab_numbers_the_headings_and_folds_the_solutions(chapter):
    assert "toc" in chapter.read().metadata, TIDY
    for kind, start in (("code", FIRST_LINE), ("markdown", "<details>")):
        for cell in cells(chapter, kind):
            if "solution" in cell.metadata.get("tags", []):
                assert cell.source.startswith(start), TIDY


@every_chapter
def test_a_folded_cell_says_in_its_first_line_what_it_does(chapter):
    folded = [
        c for c in cells(chapter, "code") if c.metadata.get("jupyter", {}).get("source_hidden")
    ]
    lines = [cell.source.partition("\n")[0] for cell in folded]
    assert [line for line in lines if not re.match(r"# \S+ \S+", line)] == []


@every_chapter
def test_the_prose_points_to_no_folded_cell(chapter):
    for cell, after in pairwise(chapter.read().cells):
        if cell.cell_type == "markdown":
            is_folded = after.metadata.get("jupyter", {}).get("source_hidden")
            pointers = CELL_POINTER.findall(cell.source)
            assert [words for words in pointers if is_folded or "folded" in words] == []


@every_chapter
def test_a_number_of_ours_is_cited_by_a_link(chapter):
    """A number typed by hand would go stale unnoticed."""
    prose = "\n".join(cell.source for cell in cells(chapter, "markdown"))
    prose = numbers.CITATION.sub("", numbers.CAPTION.sub("", prose))
    assert re.findall(rf"(?:Figure|Table)s? {chapter.number}\.\d+", prose) == []
