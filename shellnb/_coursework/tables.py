"""Our own CSV files, which a lecturer may have opened in a spreadsheet and saved again."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from shellnb._coursework.lists import grids
from shellnb._coursework.lists.decoding import decode

_FORMULA = ("=", "+", "-", "@")


@dataclass
class Table:
    headings: list[str]
    rows: list[list[str]]
    """As they were typed, and as wide as the headings at least."""
    separator: str
    title: list[list[str]]
    """Any rows above the headings."""

    def place(self, heading: str) -> int | None:
        # Saving in an old code page spoils a unit such as m⁴.
        names = [grids.tidy(text).partition(" [")[0] for text in self.headings]
        wanted = heading.partition(" [")[0]
        loose = (at for at, name in enumerate(names) if name.casefold() == wanted.casefold())
        return names.index(wanted) if wanted in names else next(loose, None)

    def column(self, heading: str) -> list[str]:
        at = self.place(heading)
        return [from_text(grids.tidy(grids.cell(row, at))) for row in self.rows]


def read_table(path: Path, needed: Sequence[str]) -> Table:
    raw = grids.read_bytes(path)
    try:
        text = decode(raw)[0]
    except ValueError:
        text = raw.decode("cp1252", "replace")  # rows are found by their codes, which are ASCII
    for separator in ",;\t|":
        rows = grids.split(text, separator)
        for at, row in enumerate(rows[:20]):
            if {grids.tidy(cell).casefold() for cell in row} >= set(needed):
                body = [cells + [""] * (len(row) - len(cells)) for cells in rows[at + 1 :]]
                return Table(row, [cells for cells in body if any(cells)], separator, rows[:at])
    raise ValueError(f"it has no columns called {' and '.join(needed)}")


def csv_text(rows: Iterable[Sequence[str]], separator: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def csv_bytes(rows: Iterable[Sequence[str]], separator: str) -> bytes:
    """With the byte-order mark by which Excel knows UTF-8."""
    return csv_text(rows, separator).encode("utf-8-sig")


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(_FORMULA) else cell


def from_text(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(_FORMULA) else cell


def number(cell: str) -> float | None:
    try:
        value = float(cell.replace(",", "."))
    except ValueError:
        return None
    return value if abs(value) < float("inf") else None
