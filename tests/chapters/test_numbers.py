import nbformat
import pytest
from nbformat.v4 import new_markdown_cell, new_notebook

from shellnb._chapters.numbers import renumber


@pytest.fixture
def numbered(tmp_path, monkeypatch):
    """The text, renumbered as the second of two chapters."""
    (tmp_path / "_toc.yml").write_text("root: index\n- file: about\n- file: one\n- file: two\n")
    (tmp_path / "about.md").touch()
    first = new_markdown_cell('# One\n\n## Start\n\n<b id="table-loads">Table.</b> Loads.')
    for slug in ("one", "two"):
        nbformat.write(new_notebook(cells=[first]), tmp_path / f"{slug}.ipynb")
    monkeypatch.setattr("shellnb._chapters.contents.ROOT", tmp_path)

    def text_of(*cells, slug="two"):
        notebook = new_notebook(cells=list(map(new_markdown_cell, cells)))
        renumber(notebook, slug)
        assert notebook.metadata["toc"]["base_numbering"] == 2
        return [cell.source for cell in notebook.cells]

    return text_of


def test_captions_are_counted_by_kind_and_citations_follow(numbered):
    assert numbered(
        "[Figure 9.9](#figure-b), [Table](#table-a) and the paper's Figure 2",
        '<b id="figure-a">Figure 9.9.</b> A.\n\n<b id="table-a">Table.</b> T.',
        '<b id="figure-b">Figure.</b> B.',
    ) == [
        "[Figure 2.2](#figure-b), [Table 2.1](#table-a) and the paper's Figure 2",
        '<b id="figure-a">Figure 2.1.</b> A.\n\n<b id="table-a">Table 2.1.</b> T.',
        '<b id="figure-b">Figure 2.2.</b> B.',
    ]


def test_sections_and_other_chapters_can_be_cited(numbered):
    headings = "## A\n\n### B\n\n```\n## Not one\n```\n\n## C\n\n### D\n\n### Is it *so*?"
    text = "[Section](#is-it-so) [Section](#c) [Table](one.ipynb#table-loads) [Chapter](one.ipynb)"
    assert numbered(headings, text)[1] == (
        "[Section 2.2.2](#is-it-so) [Section 2.2](#c) "
        "[Table 1.1](one.ipynb#table-loads) [Chapter 1](one.ipynb)"
    )


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("[Figure](#figure-lost)", "cites no figure"),
        ('<b id="table-a">Table.</b> [Figure](#table-a)', "cites no figure"),
        ("[Chapter](three.ipynb)", "cites no chapter"),
        ('<b id="table-a">Table.</b>\n\n<b id="table-a">Table.</b>', "two captions are named"),
        ('<b id="fig-a">Figure.</b>', "a caption must begin a line"),
        ('So: <b id="figure-a">Figure 2.1.</b>', "a caption must begin a line"),
    ],
)
def test_what_cannot_be_numbered_is_named(numbered, text, complaint):
    with pytest.raises(ValueError, match=complaint):
        numbered(text)


def test_an_unlisted_chapter_has_no_number(numbered):
    with pytest.raises(ValueError, match="does not list it"):
        numbered("# Three", slug="three")
