"""Grids of tidy text, and the reading of them from separated values."""

import csv
import io
import itertools
import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path

Grid = list[list[str]]

MAX_BYTES = 5_000_000
MAX_ROWS, MAX_COLUMNS = 20_000, 200
SAVE_AS = "save it as .xlsx or CSV"
_SEPARATORS = "\t;,|"
_INVISIBLE = dict.fromkeys(
    map(ord, "\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\ufeff\xad\x1a")
)


@dataclass
class Sheet:
    rows: Grid = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)
    """Rows that a filter or the author has hidden, counted from 1."""
    separator: str = ""


def read_bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        raw = file.read(MAX_BYTES + 1)
    if len(raw) > MAX_BYTES:
        raise ValueError(f"it is over {MAX_BYTES // 10**6} MB, too large for a list of students")
    if raw.startswith(b"%PDF"):
        raise ValueError(f"it is a PDF; export the list again and {SAVE_AS}")
    return raw


def splittings(text: str) -> list[Sheet]:
    """The text split at each separator that it might use; the header decides between them."""
    if not text.strip():
        raise ValueError("it is empty")
    if "\x00" in text.rstrip("\x00"):
        raise ValueError(f"it is not a text file; {SAVE_AS}")
    named = re.match(r'\ufeff*"?sep=(.)"?[ \t]*[\r\n]', text, re.IGNORECASE)
    return [
        Sheet([[tidy(cell, mark) for cell in row] for row in split(text, mark)], separator=mark)
        for mark in (named[1] if named else _SEPARATORS)
    ]


def split(text: str, separator: str, *, trim: bool = True) -> Grid:
    """The cells as they were typed; `trim` lets a space stand before a quotation mark."""
    lines = io.StringIO(text.strip("\ufeff\x00"), newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=trim)
    try:
        rows = list(itertools.islice(reader, MAX_ROWS + 1))
    except csv.Error as error:
        raise ValueError(f"line {reader.line_num} cannot be read ({error})") from None
    if len(rows) > MAX_ROWS:
        raise ValueError(f"it has over {MAX_ROWS} rows, too many for a list of students")
    return rows


def cell(row: list[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def tidy(value: object, separator: str = "") -> str:
    """One line of text, as it looks in a spreadsheet.

    A line break stays where it shows that an unclosed quotation mark has swallowed rows.
    """
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = unicodedata.normalize("NFC", str(value)).translate(_INVISIBLE)
    lines = re.split(r"\r\n?|\n", text)
    if separator and (len(lines) > 2 or separator in "".join(lines[1:])):
        return "\n".join(lines)
    return " ".join(re.sub(r"[\x00-\x1f\x7f]", " ", text).split())
