"""Sphinx extension: turn plain Markdown into the directives of `page_parts`.

The notebooks hold only what JupyterLab can show; see docs/writing-a-page.md.
"""

import re
from itertools import pairwise

import nbformat
from fresh_numbers import chapter_of
from shellnb._chapters import numbers
from shellnb._chapters.contents import select
from shellnb.notebook._solutions import FIRST_LINE
from sphinx.application import Sphinx
from sphinx.errors import SphinxError

CAPTION = re.compile(rf"{numbers.CAPTION.pattern}(?P<text>.*(?:\n.+)*)", re.M)
INNERMOST_FOLD = re.compile(
    r"^<details(?P<open> open)?(?: class=\"(?P<classes>[\w -]*)\")?>\s*"
    r"<summary>(?P<summary>(?:(?!</summary>).)*)</summary>"
    r"(?P<body>(?:(?!<details).)*?)</details>",
    re.M | re.S,
)


def folds(text: str, classes: str = "") -> str:
    def directive(fold: re.Match[str]) -> str:
        fence = "~" * max(map(len, re.findall("~+", f"~~~ {fold['body']}"))) + "~"
        outermost = fold[0] == text.strip()
        names = f"{fold['classes'] or ''} {classes * outermost} {fold['open'] or ''}"
        return (
            f"{fence}{{fold}} {' '.join(fold['summary'].split())}\n"
            f":class: fold {names}\n\n{fold['body'].strip()}\n{fence}\n"
        )

    while INNERMOST_FOLD.search(text):
        text = INNERMOST_FOLD.sub(directive, text)
    return text


def captions_and_citations(text: str, slug: str) -> str:
    def caption(found: re.Match[str]) -> str:
        number = re.sub("<.*?>", "**", found[0].removesuffix(found["text"]))
        return (
            f"~~~{{caption}} {found['kind']}\n:name: {slug}-{found['name']}\n\n"
            f"{number}{found['text']}\n~~~"
        )

    def citation(found: re.Match[str]) -> str:
        words = "\N{NO-BREAK SPACE}".join(found[0][1:].partition("]")[0].split())
        if found["word"] in ("Section", "Chapter"):
            return f"[{words}]{found[0].partition(']')[2]}"
        label = f"{numbers.cited_chapter(found) or slug}-{found['name']}"
        return f"{{ref}}`{words} <{label}>`"

    return numbers.CITATION.sub(citation, CAPTION.sub(caption, text))


def add_alternative_texts(notebook: nbformat.NotebookNode) -> None:
    """A figure without alternative text of its own takes its caption's."""
    shown = [c for c in notebook.cells if "remove-cell" not in _tags(c)]
    for cell, after in pairwise(shown):
        found = CAPTION.match(re.sub(r"\A<details>.*\s*", "", after.source))
        if cell.cell_type == "code" and found and found["kind"] == "figure":
            plain = re.sub(r"\]\(.*?\)|<.*?>|[$\\{}*`[]", "", found["text"])
            image = cell.metadata.setdefault("mystnb", {}).setdefault("image", {})
            image.setdefault("alt", " ".join(plain.split()))
            cell.metadata = nbformat.from_dict(cell.metadata)


def _tags(cell: nbformat.NotebookNode) -> list[str]:
    return cell.metadata.get("tags", [])


def _prepare_the_code(cell: nbformat.NotebookNode) -> None:
    if "solution" in _tags(cell):  # all the cells of a solution will share one fold
        cell.source = re.sub(rf"\A{FIRST_LINE}.*\n", "", cell.source)
        cell.metadata.tags = [tag for tag in _tags(cell) if tag != "hide-cell"]
        for prompt in ("code_prompt_show", "code_prompt_hide"):
            cell.metadata.get("mystnb", {}).pop(prompt, None)
    for output in cell.outputs:
        if "text/markdown" in (data := output.get("data", {})):
            data["text/markdown"] = folds(data["text/markdown"])
            # A table's Markdown twin is set like the book's own tables.
            if "shellnb-result" in data.get("text/html", ""):
                del data["text/html"]


def _prepare(app: Sphinx, name: str, source: list[str]) -> None:
    if not (chapter := chapter_of(name)):
        source[0] = folds(source[0])
        return
    notebook = nbformat.reads(source[0], 4)
    try:
        numbers.renumber(notebook, chapter.slug)
    except ValueError as error:
        raise SphinxError(str(error)) from None
    del notebook.metadata["toc"]
    add_alternative_texts(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            _prepare_the_code(cell)
            continue
        for citation in numbers.CITATION.finditer(cell.source):
            if cited := numbers.cited_chapter(citation):
                app.env.note_dependency(str(select([cited])[0].path))
        text = captions_and_citations(cell.source, chapter.slug)
        cell.source = folds(text, "answer" * ("solution" in _tags(cell)))
    source[0] = nbformat.writes(notebook)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", _prepare, priority=600)
    return {"parallel_read_safe": True}
