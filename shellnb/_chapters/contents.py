"""Which chapters there are, and which of them a reader means."""

import difflib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from nbformat import NotebookNode

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the book inside the package; in a checkout it stands beside it.
ROOT = _PACKAGE / "_book" if (_PACKAGE / "_book").is_dir() else _PACKAGE.parent


@dataclass(frozen=True)
class Chapter:
    path: Path

    @property
    def slug(self) -> str:
        return self.path.stem

    @property
    def part(self) -> str:
        return self.path.parent.name

    @property
    def number(self) -> int:
        """The notebooks are the book's chapters, and are counted straight through its parts."""
        return chapters().index(self) + 1

    @property
    def title(self) -> str:
        return "".join(self.as_json()["cells"][0]["source"]).splitlines()[0].removeprefix("# ")

    def as_json(self) -> dict[str, Any]:
        """The file as it stands. Beside JupyterLab, nbformat takes seconds to import."""
        try:
            return dict(json.loads(self.path.read_bytes()))
        except ValueError as error:
            raise ValueError(f"{self.path} is not a notebook: {error}") from None

    def read(self) -> "NotebookNode":
        import nbformat

        notebook: NotebookNode = nbformat.read(self.path, 4)
        return notebook


def pages() -> list[str]:
    """Every page of the book in reading order, as a path without its ending."""
    return re.findall(r"(?:root|file): (\S+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))


def chapters() -> list[Chapter]:
    """Every notebook of the book, in reading order."""
    paths = (ROOT / f"{page}.ipynb" for page in pages())
    return [Chapter(path) for path in paths if path.is_file()]


def select(names: Sequence[str]) -> list[Chapter]:
    """The chapters named, singly or by their part; all of them if none is."""
    book, chosen = chapters(), set()
    for name in names:
        found = [chapter for chapter in book if bare(name) in (chapter.slug, chapter.part)]
        if not found:
            known = [*(chapter.slug for chapter in book), *(chapter.part for chapter in book)]
            raise ValueError(
                f"there is no chapter or part {name!r}. {suggestion(name, known)}"
                "`shellnb list` shows them all."
            )
        chosen.update(found)
    return [chapter for chapter in book if chapter in chosen or not names]


def bare(name: str) -> str:
    """A chapter's name without the folder or ending that a shell or a browser adds."""
    return re.sub(r"^.*[/\\](?=.)|\.(ipynb|html)$|[/\\]$", "", name.strip().lower())


def suggestion(name: str, known: Iterable[str]) -> str:
    wanted, options = bare(name), list(dict.fromkeys(known))
    words = re.findall(r"[^\W_]+", wanted)

    def has_every_word(option: str) -> bool:
        pieces = option.split("-")
        return all(
            word in option or difflib.get_close_matches(word, pieces, 1, 0.8) for word in words
        )

    likely = [option for option in options if words and has_every_word(option)]
    likely = likely[:5] or difflib.get_close_matches(wanted, options, 3)
    return f"Did you mean {' or '.join(likely)}? " if likely else ""
