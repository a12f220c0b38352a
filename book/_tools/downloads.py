"""Sphinx extension: a page's download button gives what `shellnb copy` would.

Such a notebook says how to install the package, which the page itself need not show.
"""

from pathlib import Path

from shellnb._chapters.contents import ROOT, chapters
from shellnb._chapters.copies import notebook_text
from sphinx.application import Sphinx


def _replace_the_sources(app: Sphinx, error: Exception | None) -> None:
    repository = app.config.html_theme_options.get("repository_url", "")
    for chapter in chapters():
        path = Path(app.outdir, "_sources", chapter.path.relative_to(ROOT))
        if path.exists():
            path.write_bytes(notebook_text(chapter, repository=repository).encode())


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("build-finished", _replace_the_sources)
    return {"parallel_read_safe": True}
