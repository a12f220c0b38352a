"""Sphinx extension: fill the `<!-- ledger: NAME -->` lines of the reference pages."""

import re
from pathlib import Path

from shellnb import ledger
from shellnb.ledger._pages import bibliography_page, errata_page, scoreboard_page
from sphinx.application import Sphinx

PAGES = {
    "scoreboard": scoreboard_page,
    "errata": errata_page,
    "bibliography": bibliography_page,
}


def _fill(app: Sphinx, name: str, source: list[str]) -> None:
    def page(match: re.Match[str]) -> str:
        contents = (Path(app.srcdir) / "_toc.yml").read_text(encoding="utf-8")
        listed = [paper for paper in ledger.papers() if paper.slug in contents]
        in_order = sorted(listed, key=lambda paper: contents.index(paper.slug))
        return PAGES[match[1]](in_order)

    source[0] = re.sub(r"^<!-- ledger: (\w+) -->$", page, source[0], flags=re.MULTILINE)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", _fill)
    return {"parallel_read_safe": True}
