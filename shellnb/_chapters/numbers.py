"""The numbers of a chapter's sections, figures and tables, and of its citations of them.

A notebook holds them as plain text, so that it reads well by itself. `renumber` writes them.
"""

import functools
import re
from collections import Counter

from nbformat import NotebookNode

from shellnb._chapters.contents import Chapter, chapters

CAPTION = re.compile(r'^<b id="(?P<name>(?P<kind>figure|table)-[a-z0-9-]+)">[^<]*</b>', re.M)
CITATION = re.compile(
    r"\[(?P<word>Figure|Table|Section|Chapter)(?:\s[\d.]+)?\]"
    r"\((?P<file>[^)#\s:]*\.ipynb)?(?:#(?P<name>[^)\s]+))?\)"
)
_HEADING = re.compile(r"^(#{2,3}) (.+)$", re.M)
_CODE = re.compile(r"^```.*?^```", re.M | re.S)


def renumber(notebook: NotebookNode, slug: str) -> None:
    """Make the notebook's numbers true, or say which caption or citation cannot be."""
    book = {chapter.slug: chapter for chapter in chapters()}
    if slug not in book:
        raise ValueError(f"{slug} has no number, since _toc.yml does not list it")

    @functools.cache
    def targets(other: str) -> dict[tuple[str, str], str]:
        if other not in book:
            return {}
        return _targets(notebook if other == slug else book[other].read(), book[other])

    def caption(found: re.Match[str]) -> str:
        word = found["kind"].title()
        return f'<b id="{found["name"]}">{word} {targets(slug)[word, found["name"]]}.</b>'

    def citation(found: re.Match[str]) -> str:
        number = targets(cited_chapter(found) or slug).get((found["word"], found["name"] or ""))
        if not number:
            raise ValueError(f"{slug}: {found[0]} cites no {found['word'].lower()} of the book")
        return f"[{found['word']} {number}]{found[0].partition(']')[2]}"

    for cell in _prose(notebook):
        cell.source = CITATION.sub(citation, CAPTION.sub(caption, cell.source))
        if stray := re.search(r"<b id=.*", CAPTION.sub("", cell.source)):
            raise ValueError(
                f'{slug}: a caption must begin a line, as <b id="figure-some-name">Figure.</b> '
                f"or the same for a table, unlike {stray[0][:60]!r}"
            )
    # JupyterLab numbers the headings from these settings.
    notebook.metadata["toc"] = {"base_numbering": book[slug].number, "number_sections": True}


def cited_chapter(citation: re.Match[str]) -> str:
    """Its slug, or nothing where a chapter cites itself."""
    return (citation["file"] or "").rpartition("/")[2].removesuffix(".ipynb")


def _prose(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "markdown"]


def _targets(notebook: NotebookNode, chapter: Chapter) -> dict[tuple[str, str], str]:
    text = _CODE.sub("", "\n\n".join(cell.source for cell in _prose(notebook)))
    number, counts = chapter.number, Counter[str]()
    found = {("Chapter", ""): str(number)}
    for caption in CAPTION.finditer(text):
        word = caption["kind"].title()
        if (word, caption["name"]) in found:
            raise ValueError(f"{chapter.slug}: two captions are named {caption['name']}")
        counts[word] += 1
        found[word, caption["name"]] = f"{number}.{counts[word]}"
    section: list[int] = []
    for hashes, title in _HEADING.findall(text):
        *above, last = [*section, 0, 0][: len(hashes) - 1]
        section = [*above, last + 1]
        anchor = re.sub(r"[^\w\- ]", "", title.strip().lower()).replace(" ", "-")
        found.setdefault(("Section", anchor), ".".join(map(str, [number, *section])))
    return found
