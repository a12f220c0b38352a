"""Copies of the chapters for a reader's own folder."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count, groupby
from pathlib import Path
from typing import Any

from shellnb import _files
from shellnb._chapters import installing
from shellnb._chapters.contents import ROOT, Chapter

_INSIDE_LINK = re.compile(r"\[([^\]]+)\]\((?![a-z]+:)([^)#\s]+\.(?:ipynb|md))(#[^)]*)?\)")
_CONVENTIONS = "conventions.md"
_Cell = dict[str, Any]


@dataclass
class Outcome:
    written: list[Path] = field(default_factory=list)
    unchanged: list[Path] = field(default_factory=list)
    kept: list[Path] = field(default_factory=list)
    set_aside: list[Path] = field(default_factory=list)


def copy(folder: Path, chosen: Sequence[Chapter], *, student: bool, force: bool) -> Outcome:
    texts = {chapter.path.name: notebook_text(chapter, student=student) for chapter in chosen}
    texts[_CONVENTIONS] = _flat_links((ROOT / "book" / _CONVENTIONS).read_text(encoding="utf-8"))
    return _place(folder, texts, force)


def notebook_text(chapter: Chapter, *, student: bool = False, repository: str = "") -> str:
    """The chapter for use outside the book, laid out as Jupyter would save it."""
    notebook = chapter.as_json()
    if student:
        notebook["cells"] = _without_solutions(notebook["cells"])
    first_code = next((cell for cell in notebook["cells"] if cell["cell_type"] == "code"), None)
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            source = _flat_links(source)
        elif cell is first_code:
            source = _with_install_advice(source, repository)
        cell["source"] = source.splitlines(keepends=True)
    return json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True) + "\n"


def _without_solutions(cells: list[_Cell]) -> list[_Cell]:
    """Leave one empty answer cell for each run of solution cells."""
    left: list[_Cell] = []
    numbers = count(1)
    for is_solution, run in groupby(cells, lambda c: "solution" in c["metadata"].get("tags", [])):
        left += [_answer_cell(next(numbers))] if is_solution else run
    return left


def _answer_cell(number: int) -> _Cell:
    return {
        "cell_type": "code",
        "execution_count": None,
        "id": f"answer-{number}",
        "metadata": {"tags": ["answer"]},
        "outputs": [],
        "source": f"# Your answer to exercise {number}\n",
    }


def _with_install_advice(source: str, repository: str) -> str:
    """It comes before any other import, but after the comment that a folded cell shows."""
    # A folder named shellnb, such as a clone, passes a plain import.
    check = installing.guarded("from shellnb import __version__", installing.advice(repository))
    comment, _, code = source.partition("\n") if source.startswith("#") else ("", "", source)
    return f"{comment}\n{check}\n\n{code}".lstrip()


def _flat_links(text: str) -> str:
    """The copies share one folder, and the site's reference pages are not among them."""

    def flat(link: re.Match[str]) -> str:
        name = link[2].rpartition("/")[2]
        copied = name.endswith(".ipynb") or name == _CONVENTIONS
        return f"[{link[1]}]({name}{link[3] or ''})" if copied else link[1]

    return _INSIDE_LINK.sub(flat, text)


def _place(folder: Path, texts: Mapping[str, str], force: bool) -> Outcome:
    _files.make_folder(folder)
    outcome = Outcome()
    for name, text in texts.items():
        path, content = folder / name, text.encode()
        if _files.holds(path, content):
            outcome.unchanged.append(path)
        elif _files.taken(path) and not force:
            outcome.kept.append(path)
        else:
            if old := _files.write(path, content):
                outcome.set_aside.append(old)
            outcome.written.append(path)
    return outcome
