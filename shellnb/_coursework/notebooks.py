"""Read a student's notebook as plain JSON, trusting nothing about its shape."""

import json
import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from shellnb._coursework.lists.decoding import decode

MAX_BYTES = 25_000_000  # room for a few photographs of written work
_MAX_CELLS = 500
_SPAN = re.compile(r"(`+)(?!`)(.+?)(?<!`)\1(?!`)")


@dataclass(frozen=True)
class Cell:
    kind: str
    source: str
    tags: tuple[object, ...]


@dataclass(frozen=True)
class Notebook:
    cells: list[Cell]
    task: str | None
    inputs: dict[str, Any]
    """As stamped in the metadata; empty if that is lost."""

    @property
    def addressee(self) -> list[str]:
        """The name, and then any ID and group, from the line "For ..." at the top."""
        for cell in self.cells[:10]:
            if line := re.search(r"^For (`.*`)\.\s*$", cell.source[:20_000], re.MULTILINE):
                spans = _SPAN.findall(unicodedata.normalize("NFC", line[1][:4000]))
                return [text.strip() for _, text in spans]
        return []

    @property
    def tabled_inputs(self) -> list[float]:
        """The values in the table of inputs."""
        for cell in self.cells:
            if head := re.search(r"\| *Input *\| *Value *\|", cell.source):
                table = cell.source[head.end() :][:5000].split("\n\n")[0]
                values = re.findall(r"\| *(-?\d+\.?\d*(?:e[-+]\d+)?) *\|[^|\n]*\|$", table, re.M)
                return [float(value) for value in values]
        return []


def parse(raw: bytes) -> Notebook:
    if len(raw) > MAX_BYTES:
        raise ValueError(f"it is over {MAX_BYTES // 10**6} MB")
    if not raw.strip():
        raise ValueError("it is empty")
    try:
        content = json.loads(_text(raw), strict=False)
    except (ValueError, RecursionError):
        raise ValueError("it is cut short, damaged or not a notebook") from None
    cells = _part(content, "cells", list)
    if not 0 < len(cells) <= _MAX_CELLS:
        raise ValueError(f"it has {len(cells)} cells, but from 1 to {_MAX_CELLS} are needed")
    stamp = _part(_part(content, "metadata", dict), "shellnb", dict)
    task = _part(stamp, "chapter", str) or None
    return Notebook([_cell(cell) for cell in cells], task, _part(stamp, "inputs", dict))


def _text(raw: bytes) -> str:
    try:
        return decode(raw)[0].lstrip("\ufeff").rstrip("\x00\x1a")
    except ValueError:
        return raw.decode("utf-8", "replace")  # the numbers survive any code page


def _part(parent: object, name: str, kind: type) -> Any:  # noqa: ANN401
    value = parent.get(name) if isinstance(parent, dict) else None
    return value if isinstance(value, kind) else kind()


def _cell(cell: object) -> Cell:
    lines = [line for line in _part(cell, "source", list) if isinstance(line, str)]
    source = _part(cell, "source", str) or "".join(lines)
    return Cell(
        _part(cell, "cell_type", str),
        # JSON can hold half of a surrogate pair, which no file can.
        re.sub(r"\r\n?", "\n", source).encode(errors="replace").decode(),
        tuple(_part(_part(cell, "metadata", dict), "tags", list)),
    )
