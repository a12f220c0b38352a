"""Sphinx extension: run the stale chapters, and read again every page that may differ.

Sphinx and its notebook cache look only at a page's own text, so by themselves they
would keep showing numbers that an older package computed.
"""

from importlib.metadata import version
from pathlib import Path

import nbformat
import run_cache
from shellnb._chapters.contents import ROOT, Chapter, chapters, pages
from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util import logging

LOG = logging.getLogger(__name__)


def chapter_of(name: str) -> Chapter | None:
    chapter = Chapter(ROOT / f"{name}.ipynb")
    return chapter if chapter in chapters() else None


def bring_up_to_date(app: Sphinx, wanted: list[Chapter]) -> None:
    failures, limit = [], app.config.nb_execution_timeout
    for run in run_cache.refresh(wanted, limit if limit > 0 else None):
        if run.failure:
            failures.append(f"{run.name} failed: {run.failure}")
        else:
            LOG.info(f"executed {run.name} in {run.seconds:.1f} s")
    if failures:
        raise SphinxError("\n\n".join(failures))


def _stamp(app: Sphinx) -> Path:
    return Path(app.doctreedir, "package.stamp")


def _run_the_stale(app: Sphinx) -> None:
    # A preview's folder holds only some of the chapters.
    here = [c for c in chapters() if (app.srcdir / c.path.relative_to(ROOT)).exists()]
    bring_up_to_date(app, here)
    package = sorted(run_cache.snapshot().items())
    state = run_cache.digest(package, *map(version, run_cache.LIBRARIES))
    if not (stamp := _stamp(app)).exists() or stamp.read_text() != state:
        stamp.parent.mkdir(parents=True, exist_ok=True)
        stamp.write_text(state)


def _add_the_outputs(app: Sphinx, name: str, source: list[str]) -> None:
    if chapter := chapter_of(name):
        source[0] = nbformat.writes(run_cache.executed(chapter))
        app.env.note_dependency(str(run_cache.path_of(chapter)))
    else:  # the other pages quote the package: its docstrings, ledger and surveys
        app.env.note_dependency(str(_stamp(app)))


def setup(app: Sphinx) -> dict[str, bool]:
    tools = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    # A changed value of an "env" setting makes Sphinx read every page again.
    app.add_config_value("shellnb_layout", run_cache.digest(pages(), tools), "env")
    app.connect("builder-inited", _run_the_stale)
    app.connect("source-read", _add_the_outputs, priority=100)
    return {"parallel_read_safe": True}
