"""What the ledger holds: tables of printed cells, and findings about those that differ."""

import re
from dataclasses import dataclass

STATUSES = ("exact", "close", "explained", "unexplained", "fitted", "data")
"""Every status that a printed number can have."""
CAUSES = {"misprint": "explained", "replay": "explained", "unknown": "unexplained"}
MAX_TOLERANCE = 0.05
FURTHEST_CLOSE = 0.10
"""Of a cell's own value, or two units of its last digit, however great its row's peak."""
CHECKS = {
    "identity": "trivial", "conversion": "trivial", "repaired": "trivial", "assumed": "trivial",
    "consistency": "consistent",
}  # fmt: skip
"""Agreements that do not reproduce a calculation, and how each is counted."""
EVIDENCE = ("reproduced", "consistent", "trivial", "explained", "unexplained", "fitted", "data")

_DECIMAL = re.compile(r"[-+]?\d+(?:\.(\d+))?")
_DEGREES_MINUTES = re.compile(r"(\d+)°(\d+)′")


@dataclass(frozen=True)
class Number:
    """A number as typed, whose digits give its precision."""

    text: str
    value: float
    decimals: int
    step: float
    """One unit of the last digit."""

    @classmethod
    def parse(cls, text: str) -> "Number":
        if match := _DEGREES_MINUTES.fullmatch(text):
            return cls(text, int(match[1]) + int(match[2]) / 60, 2, 1 / 60)
        if match := _DECIMAL.fullmatch(text):
            decimals = len(match[1] or "")
            return cls(text, float(text), decimals, 10.0**-decimals)
        raise ValueError(f"{text!r} is not a number such as -0.250 or 37°20′")

    def matches(self, value: float) -> bool:
        return abs(value - self.value) <= self.step * (1 + 1e-9)


@dataclass(frozen=True)
class Finding:
    """Why some cells differ. A `replay` must be proved by the chapter's own computation."""

    cause: str
    text: str


@dataclass(frozen=True)
class Cell:
    name: str
    """``row[column]``, or just ``row`` in a table without columns."""
    column: str
    printed: Number
    status: str
    recomputed: Number | None = None
    finding: Finding | None = None
    check: str | None = None

    @property
    def evidence(self) -> str:
        if self.status not in ("exact", "close"):
            return self.status
        return CHECKS[self.check] if self.check else "reproduced"


@dataclass(frozen=True)
class Row:
    key: str
    label: str
    unit: str
    cells: tuple[Cell, ...]

    @property
    def compared(self) -> list[Cell]:
        """The cells for which a chapter must compute a value."""
        return [cell for cell in self.cells if cell.status != "data"]

    @property
    def heading(self) -> str:
        return f"{self.label}, {self.unit}" if self.unit else self.label


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    place: str
    column_title: str
    columns: tuple[str, ...]
    tolerance: float
    """A fraction of the row's peak."""
    reason: str
    rows: tuple[Row, ...]

    @property
    def comparable(self) -> bool:
        return any(row.compared for row in self.rows)

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row.cells]
