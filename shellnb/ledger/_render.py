"""Printed tables and comparisons as Markdown."""

import re
from collections import Counter
from collections.abc import Callable

from shellnb import _markdown
from shellnb._markdown import minus
from shellnb.ledger._model import STATUSES, Cell, Row, Table
from shellnb.units import to_si

_ROOM = 66  # characters of numbers that fit the page beside the labels
_SIGNS = {"exact": "=", "close": "≈", "explained": "≠", "unexplained": "?", "fitted": "†"}
_WEAK = {
    "trivial": "could not have differed (as an identity, a conversion or our own repair)",
    "consistent": "can only check the paper against itself",
}

Line = tuple[str, Callable[[Cell], str]]


def comparison_markdown(table: Table, computed: dict[str, float]) -> str:
    """The counts and the cells that differ, with the whole table folded under them."""

    def value(cell: Cell) -> str:
        if cell.name not in computed:
            return ""
        number = minus(f"{computed[cell.name]:.{cell.printed.decimals + 1}f}")
        return marked(cell.status, f"{_SIGNS[cell.status]}\N{NO-BREAK SPACE}{number}")

    def listing(chosen: list[tuple[Row, Cell]]) -> str:
        place = [_sentence(table.column_title or "column")] * bool(table.columns)
        rows = [
            [row.heading, *[c.column] * len(place), _printed(c), value(c), marked(c.status)]
            for row, c in chosen
        ]
        header = ["Quantity", *place, "Printed", "Computed", "Status"]
        return _markdown.table(header, rows, (0, len(header) - 1))

    cells = [(row, cell) for row in table.rows for cell in row.cells]
    differing = [(row, cell) for row, cell in cells if cell.finding]
    lines: list[Line] = [("printed", _printed), ("computed", value)]
    whole = (
        _grid(table, lambda row: lines if row.compared else lines[:1])
        if table.columns
        else listing(cells)
    )
    blocks = [f"{_caption(table)} {_counts(table)}"]
    if len(differing) == len(cells):
        return "\n\n".join([*blocks, listing(differing)])
    blocks += [listing(differing)] if differing else []
    summary = f"All {len(cells)} numbers" if len(cells) > 1 else "The number"
    folded = f"<details><summary>{summary}</summary>"
    return "\n\n".join([*blocks, folded, whole, *_tolerance(table), "</details>"])


def _counts(table: Table) -> str:
    statuses = Counter(cell.status for cell in table.cells)
    kinds = Counter(cell.evidence for cell in table.cells)
    counts = ", ".join(
        marked(s, f"{statuses[s]} {s}" + f" ({_SIGNS.get(s)})" * (s in _SIGNS))
        for s in STATUSES
        if statuses[s]
    )
    weak = [f"{kinds[kind]} {text}" for kind, text in _WEAK.items() if kinds[kind]]
    return f"{counts}." + (f" Of those that agree, {' and '.join(weak)}." if weak else "")


def _tolerance(table: Table) -> list[str]:
    if not any(cell.status == "close" for cell in table.cells):
        return []
    base = "the row's peak" if table.columns else "the value"
    return [f"*Close* is within {100 * table.tolerance:g}% of {base}: {table.reason.rstrip('.')}."]


def marked(status: str, text: str = "") -> str:
    return f'<span class="status-{status}">{text or status}</span>'


def _sentence(text: str) -> str:
    return text[0].upper() + text[1:] if text[0].isascii() and text[1:2].isalpha() else text


def printed_markdown(table: Table) -> str:
    """The table as printed, with SI beside any other unit."""

    def in_si(row: Row, cell: Cell) -> str:
        return _five_figures(to_si(cell.printed.value, row.unit)[0])

    def lines(row: Row) -> list[Line]:
        size, unit = to_si(1.0, row.unit)
        converted: list[Line] = [(f"in {unit}", lambda cell: in_si(row, cell))]
        return [("printed", _printed), *converted * (size != 1 and unit != "")]

    if table.columns:
        return f"{_caption(table)}\n\n{_grid(table, lines)}"
    header = ["Quantity", "Printed", "In SI"][: 3 if any(row.unit for row in table.rows) else 2]
    rows = [[row.label, _with_unit(row), _single_in_si(row)] for row in table.rows]
    return f"{_caption(table)}\n\n{_markdown.table(header, [row[: len(header)] for row in rows])}"


def _single_in_si(row: Row) -> str:
    value, unit = to_si(row.cells[0].printed.value, row.unit)
    if unit in ("N/m²", "Pa") and abs(value) >= 1e5:
        value, unit = value / 1e6, "MPa"
    return f"{_five_figures(value)} {unit}"


def _five_figures(value: float) -> str:
    in_full = not value or 1e-4 < abs(value) < 1e7
    return minus(f"{float(f'{value:.5g}'):,.10g}" if in_full else _power(value))


def _with_unit(row: Row) -> str:
    number = _printed(row.cells[0])
    if row.unit == "deg":
        return number if "°" in number else f"{number}°"
    return f"{number} × {row.unit}" if row.unit.startswith("10") else f"{number} {row.unit}"


def _power(value: float) -> str:
    mantissa, exponent = f"{value:.3e}".split("e")
    return f"{mantissa} × 10" + str(int(exponent)).translate(
        str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    )


def _printed(cell: Cell) -> str:
    return minus(cell.printed.text) if cell.printed.value else cell.printed.text


def _caption(table: Table) -> str:
    return f"**{table.title}** ({table.place})."


def _grid(table: Table, lines_of: Callable[[Row], list[Line]]) -> str:
    """A line or two for each row; a wide table continues in further blocks."""
    texts = (text(cell) for row in table.rows for _, text in lines_of(row) for cell in row.cells)
    words = [*(re.sub("<.*?>", "", text) for text in texts), *" ".join(table.columns).split()]
    fitting = max(_ROOM // (max(map(len, words)) + 2), 1)
    count = -(-len(table.columns) // fitting)
    width = -(-len(table.columns) // count)
    blocks = []
    for start in range(0, len(table.columns), width):
        columns, rows = table.columns[start : start + width], []
        for row in table.rows:
            cells = {cell.column: cell for cell in row.cells if cell.column in columns}
            for number, (name, text) in enumerate(lines_of(row) if cells else []):
                entries = [text(cells[column]) if column in cells else "" for column in columns]
                rows.append([f"*{name}*" if number else row.heading, *entries])
        blocks.append(_markdown.table([_sentence(table.column_title or " "), *columns], rows))
    return "\n\n".join(blocks)
