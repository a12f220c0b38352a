"""The built PDF. TeX only mentions in its log what it clipped or could not set."""

import re
import unicodedata
from typing import NamedTuple

import pytest
from bs4 import BeautifulSoup
from pypdf import PdfReader

from shellnb._chapters.contents import ROOT, chapters
from tests.chapters.test_pages import CELL_POINTER

pytestmark = pytest.mark.pdf
FOLDER = ROOT / "_build/latex"
UNSEEN = 3  # points; the margin is 72
FOOT, HEAD = 72, 770  # points above the paper's edge, between which the text stands


class Mark(NamedTuple):
    """A piece of text, or a picture, and the height of its foot."""

    height: float
    text: str = ""
    font: str = ""
    size: float = 0


@pytest.fixture(scope="module")
def pdf():
    return PdfReader(FOLDER / "shellnb.pdf")


@pytest.fixture(scope="module")
def marks(pdf):
    """For each page, what stands on it, from the top down."""

    def marks_of(page):
        found = []

        def text(words, frame, place, font, size):
            if words.strip() and font:
                height = place[5] * frame[3] + frame[5]
                found.append(Mark(round(height), words.strip(), font["/BaseFont"], size))

        def picture(operator, _, frame, __):
            if operator == b"Do":
                found.append(Mark(frame[5]))

        page.extract_text(visitor_text=text, visitor_operand_before=picture)
        inside = [mark for mark in found if FOOT - 10 < mark.height < HEAD]
        return sorted(inside, key=lambda mark: -mark.height)

    return list(map(marks_of, pdf.pages))


@pytest.fixture(scope="module")
def log():
    return (FOLDER / "shellnb.log").read_text(encoding="utf-8", errors="replace")


def entries(outline, levels=2):
    """The parts and the chapters."""
    for entry in outline if levels else ():
        yield from entries(entry, levels - 1) if isinstance(entry, list) else [entry]


def letters(text):
    return re.sub(r"\W", "", unicodedata.normalize("NFKC", text))


def test_every_chapter_is_there_in_order(pdf):
    expected = [letters(chapter.title) for chapter in chapters()]
    found = [letters(entry.title) for entry in entries(pdf.outline)]
    assert [title for title in found if title in expected] == expected


def test_chapters_sections_and_captions_have_the_numbers_of_the_site(marks):
    printed = letters("".join(mark.text for page in marks for mark in page if "Bold" in mark.font))
    for chapter in chapters():
        path = ROOT / f"_build/html/book/{chapter.part}/{chapter.slug}.html"
        site = BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article
        headings = site.select(
            "h1, h2, h3, :is(.figure-caption, .table-caption) strong:first-child"
        )
        for heading in headings:
            before_any_formula = heading.text.partition("\\(")[0]
            assert letters(before_any_formula) in printed, heading.text


def test_no_heading_or_caption_of_a_table_ends_a_page(marks):
    def is_stranded(page):
        line = [mark for mark in page if mark.height == page[-1].height]
        is_heading = "SansBold" in line[0].font and line[0].size < 20
        return is_heading or ("Bold" in line[0].font and re.match(r"Table \d+\.\d", line[0].text))

    body = list(enumerate(marks, 1))[1:]
    assert [(n, page[-1].text) for n, page in body if page and is_stranded(page)] == []


def test_only_a_chapters_last_page_is_left_a_third_empty(pdf, marks):
    starts = sorted(pdf.get_destination_page_number(entry) for entry in entries(pdf.outline))
    inner = [index for index in range(starts[0], len(marks) - 1) if index + 1 not in starts]
    assert [i + 1 for i in inner if marks[i][-1].height > FOOT + (HEAD - FOOT) / 3] == []


def test_a_cell_that_the_prose_points_to_is_printed():
    source = (FOLDER / "shellnb.tex").read_text(encoding="utf-8")
    for pointer in CELL_POINTER.finditer(source):
        following = source[pointer.end() :].partition("\\section")[0]
        wanted = "tag_hide-input" if "folded" in pointer[0] else "cell"
        cell = following.partition(f"\\begin{{sphinxuseclass}}{{{wanted}}}")[2]
        opening = re.sub(r"\\begin\{sphinxuseclass\}\S*", "", cell).strip()
        assert opening.startswith("\\begin{sphinxVerbatim"), following[:80]


def test_nothing_runs_off_the_page(log):
    overruns = re.finditer(r"Overfull \\[hv]box \(([\d.]+)pt.*", log)
    assert [found[0] for found in overruns if float(found[1]) > UNSEEN] == []


def test_no_formula_is_shrunk_past_reading(log):
    assert re.findall(r"Shrunken formula: .*", log) == []


def test_no_glyph_or_reference_is_missing(log):
    assert set(re.findall(r"Missing character: .*|.* undefined on input line.*", log)) == set()
