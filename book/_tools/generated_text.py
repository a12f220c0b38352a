"""Sphinx extension: fill the `<!-- generated: NAME [ARGUMENT] -->` lines of the pages.

The text comes from the ledger and the chapters, so that no number is written twice.
"""

import base64
import os
import platform
import re
import tempfile
from collections import Counter
from importlib.metadata import version
from pathlib import Path

import run_cache
from fresh_numbers import bring_up_to_date
from page_markup import add_alternative_texts
from shellnb import _markdown, ledger
from shellnb._chapters import numbers
from shellnb._chapters.contents import ROOT, Chapter, chapters, select
from shellnb._coursework.tasks import TASKS
from shellnb.ledger import _pages
from shellnb.study._guide import guide
from sphinx.application import Sphinx

FINDING = "**The finding.** "
NOTICE = re.compile(r"^.*?\*\*.+?(?:\.\*\*|\*\*\.)", re.M)
CONCLUSIONS_CAPTION = re.compile(r'<b id="table-conclusions">.*?</b> (.+)')


def _papers() -> list[ledger.Paper]:
    papers = {paper.slug: paper for paper in ledger.papers()}
    return [papers[chapter.slug] for chapter in chapters() if chapter.slug in papers]


def _link(chapter: Chapter, text: str = "") -> str:
    return f"[{text or chapter.title}](/book/{chapter.part}/{chapter.slug}.ipynb)"


def _finding(chapter: Chapter) -> list[str]:
    """The paragraphs of the chapter's own statement, whose numbers it checks.

    They follow its bold notice of what our copy lacks. A primer gives its first lines.
    """
    numbers.renumber(notebook := chapter.read(), chapter.slug)
    # A citation's link holds only on the chapter's own page.
    opening = numbers.CITATION.sub(
        lambda citation: citation[0][1:].partition("]")[0], notebook.cells[0].source
    )
    before, _, finding = opening.partition(FINDING)
    if not finding:
        return opening.split("\n\n")[1:2]
    text = " ".join([*NOTICE.findall(before), finding.strip()])
    return [part.removeprefix("> ") for part in text.replace("**", "").split("\n\n")]


def _asset(app: Sphinx, name: str, content: bytes) -> str:
    path = Path(app.outdir).parent / "generated" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return "/" + Path(os.path.relpath(path, app.srcdir)).as_posix()


def part(app: Sphinx, name: str) -> str:
    return "\n\n".join(
        f"{_link(entry)}\n: " + "\n\n  ".join(_finding(entry))
        for entry in select([name])
    )


def showcase(app: Sphinx, slug: str, *lead_in: str) -> str:
    """A chapter's finding, with the figure or explorer that it tags `front-page`."""
    (chapter,) = select([slug])
    bring_up_to_date(app, [chapter])  # a preview may have left it out
    executed = run_cache.executed(chapter)
    app.env.note_dependency(str(run_cache.path_of(chapter)))
    add_alternative_texts(executed)
    (cell,) = (c for c in executed.cells if "front-page" in c.metadata.get("tags", []))
    picture = next(o.data for o in cell.outputs if "image/png" in o.get("data", {}))
    path = _asset(app, f"{slug}.png", base64.b64decode(picture["image/png"]))
    shown = (
        f"```{{image}} {path}\n:class: showcase\n:width: 100%\n"
        f":alt: {cell.metadata.mystnb.image.alt}\n```"
    )
    if explorer := picture.get("text/html"):
        shown = (
            f"~~~~~~{{raw}} html\n\n{explorer}\n~~~~~~\n\n"
            f"````{{only}} latex\n{shown}\n````"
        )
    # In print the finding then floats with its figure.
    return (
        f"::::{{container}} captioned-figure\n\n**{_link(chapter)}.** "
        f"{' '.join([*lead_in, *_finding(chapter)])}\n\n{shown}\n::::"
    )


def _count_conclusions(papers: list[ledger.Paper]) -> Counter[str]:
    return sum(
        (Counter(paper.coverage()["conclusions"]) for paper in papers), Counter()
    )


def conclusions(app: Sphinx) -> str:
    counts = _count_conclusions(_papers())
    tested = counts.total() - counts["untestable"]
    return (
        f"Of the authors' conclusions we could test {tested}: {counts['holds']} hold, "
        f"{counts['holds in part']} hold in part and {counts['fails']} fail. "
        f"Another {counts['untestable']} rest on what is lost or beyond our models."
    )


def _how_judged(paper: ledger.Paper) -> str:
    """What a list of faults omits: how many conclusions hold, and on what basis."""
    (chapter,) = select([paper.slug])
    prose = "\n".join(cell.source for cell in chapter.read().cells)
    (caption,) = CONCLUSIONS_CAPTION.findall(prose)
    counts = _count_conclusions([paper])
    tally = ", ".join(f"*{status}* ({count})" for status, count in counts.items())
    return (
        f"The chapter's table gives these verdicts: {tally}. It is headed: “{caption}”"
    )


def errata_by_paper() -> str:
    by_heading = {f"## {paper.name}": paper for paper in _papers()}
    blocks, paper = [], None
    for block in _pages.errata_page(_papers()).split("\n\n"):
        paper = by_heading.get(block, paper)
        if paper and block.startswith("**Conclusion**"):
            blocks.append(_how_judged(paper))
            paper = None
        blocks.append(block)
    return "\n\n".join(blocks)


def errata(app: Sphinx) -> str:
    path = _asset(app, "errata.csv", _pages.errata_csv(_papers()).encode("utf-8-sig"))
    offer = f"```{{only}} html\n{{download}}`Download the errata as CSV <{path}>`.\n```"
    return f"{offer}\n\n{errata_by_paper()}"


def wheel(app: Sphinx) -> str:
    """The package as one file, for readers who have the site but not the repository."""
    from hatchling.builders.wheel import WheelBuilder  # only one page needs it

    with tempfile.TemporaryDirectory() as folder:
        builder = WheelBuilder(str(ROOT))
        (built,) = map(Path, builder.build(directory=folder, versions=["standard"]))
        path = _asset(app, built.name, built.read_bytes())
    app.env.note_dependency(str(ROOT / "pyproject.toml"))
    return (
        f"```{{only}} html\n{{download}}`Download {built.name} <{path}>`.\n```\n\n"
        "```{only} latex\nThis page of the book's site offers it for download.\n```"
    )


def tasks(app: Sphinx) -> str:
    rows = [
        [_link(chapter, task.title), f"`{task.name}`"]
        for chapter in select([task.chapter for task in TASKS.values()])
        for task in TASKS.values()
        if task.chapter == chapter.slug
    ]
    return _markdown.table(
        ["Task, linked to its chapter", "Name to give the commands"], rows, (0, 1)
    )


def russian_index(app: Sphinx) -> str:
    """The glossary's headings, turned round."""
    page = Path(app.env.doc2path(app.env.docname)).read_text(encoding="utf-8")
    rows = [
        [term, english]
        for english, russian in re.findall(r"^(.+) \(([а-яё].*)\)\n: ", page, re.M)
        for term in russian.split(", ")
    ]
    return _markdown.table(["Russian", "English"], sorted(rows), (0, 1))


def versions(app: Sphinx) -> str:
    names = ("shellnb", "numpy", "scipy", "sympy", "scikit-fem", "matplotlib", "pandas")
    listed = ", ".join(f"{name} {version(name)}" for name in names)
    return f"This copy was computed with Python {platform.python_version()}, {listed}."


WRITERS = {
    "scoreboard": lambda app: _pages.scoreboard_page(_papers()),
    "which_method": lambda app: guide(),
    "totals": lambda app: _pages.totals_page(_papers()),
    "bibliography": lambda app: _pages.bibliography_page(_papers()),
    **{
        writer.__name__: writer
        for writer in (
            part,
            showcase,
            conclusions,
            errata,
            wheel,
            tasks,
            russian_index,
            versions,
        )
    },
}


def _fill(app: Sphinx, name: str, source: list[str]) -> None:
    def write(match: re.Match[str]) -> str:
        for chapter in chapters():
            app.env.note_dependency(str(chapter.path))
        writer, *arguments = match[1].split()
        return WRITERS[writer](app, *arguments)

    source[0] = re.sub(
        r"^<!-- generated: (.+?) -->$", write, source[0], flags=re.M | re.S
    )


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", _fill)
    return {"parallel_read_safe": True}
