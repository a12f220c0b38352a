"""Judge computed values against a printed table."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shellnb.ledger._model import FURTHEST_CLOSE, Cell, Row, Table
from shellnb.ledger._render import comparison_markdown
from shellnb.units import size_of

if TYPE_CHECKING:
    import pandas

_ROUNDING = 1 + 1e-9  # a cell exactly on its limit must not depend on the last bit


class Mismatch(AssertionError):
    """A computation no longer supports the status that the ledger records."""


@dataclass(frozen=True)
class Comparison:
    """A printed table beside its recomputed values. A notebook displays it as a table."""

    _table: Table
    _computed: dict[str, float]

    def worst(self, row: str) -> float:
        """The largest difference in a row, in the paper's unit, whatever the cells' statuses."""
        for candidate in self._table.rows:
            if candidate.key == row and (cells := candidate.compared):
                return max(abs(self._computed[cell.name] - cell.printed.value) for cell in cells)
        raise ValueError(f"table {self._table.key} has no compared row {row!r}")

    def frame(self) -> "pandas.DataFrame":
        """One line a cell: row, column, unit, printed, computed, difference and status."""
        import pandas

        records = [
            {
                "row": row.key,
                "column": cell.column,
                "unit": row.unit,
                "printed": cell.printed.value,
                "computed": (value := self._computed.get(cell.name, np.nan)),
                "difference": value - cell.printed.value,
                "status": cell.status,
            }
            for row in self._table.rows
            for cell in row.cells
        ]
        return pandas.DataFrame(records)

    def _repr_markdown_(self) -> str:
        return comparison_markdown(self._table, self._computed)

    def __repr__(self) -> str:
        return self._repr_markdown_()


def compare(
    slug: str,
    table: Table,
    computed: Mapping[str, ArrayLike],
    replayed: Mapping[str, ArrayLike],
    *,
    by_peak_alone: bool = False,
) -> Comparison:
    """`by_peak_alone` is the rule under which a superseded first edition was drawn up."""
    where = f"{slug}, table {table.key!r} ({table.place})"
    values, replays = _by_cell(where, table, computed), _by_cell(where, table, replayed)
    problems = []
    for row in table.rows:
        cells = row.compared
        if missing := [
            cell.name for cell in cells if not np.isfinite(values.get(cell.name, np.nan))
        ]:
            problems.append(f"{', '.join(missing)}: no finite value was computed")
            continue
        allowance = _Allowance(table.tolerance * _peak(cells, values), by_peak_alone)
        for cell in cells:
            if problem := _judge(cell, values[cell.name], replays.get(cell.name), allowance):
                stated = f"printed {cell.printed.text}, computed {values[cell.name]:.6g} {row.unit}"
                problems.append(f"{cell.name}: {stated.strip()}; {problem}")
    if problems:
        raise Mismatch("\n  ".join([f"{where} does not hold:", *problems]))
    compared = (cell.name for row in table.rows for cell in row.compared)
    return Comparison(table, {name: values[name] for name in compared})


def _by_cell(where: str, table: Table, given: Mapping[str, ArrayLike]) -> dict[str, float]:
    """Convert SI values, keyed by row or by cell, to the paper's units."""
    targets: dict[str, tuple[Row, tuple[Cell, ...]]]
    targets = {cell.name: (row, (cell,)) for row in table.rows for cell in row.cells}
    targets |= {row.key: (row, row.cells) for row in table.rows}
    values: dict[str, float] = {}
    for key, array in given.items():
        if key not in targets:
            rows = ", ".join(row.key for row in table.rows)
            raise ValueError(f"{where} has no row or cell {key!r}; its rows are {rows}")
        row, cells = targets[key]
        numbers = np.ravel(np.asarray(array, dtype=float)) / size_of(row.unit)
        if numbers.size != len(cells):
            raise ValueError(f"{where}: {key} needs {len(cells)} values, got {numbers.size}")
        values.update(zip((cell.name for cell in cells), numbers.tolist(), strict=True))
    return values


def _peak(cells: list[Cell], values: dict[str, float]) -> float:
    """The smaller of the two peaks, so that neither a misprint nor a bug can widen the band."""
    printed = max((abs(cell.printed.value) for cell in cells), default=0.0)
    return min(printed, max((abs(values[cell.name]) for cell in cells), default=0.0))


class _Allowance(NamedTuple):
    of_row: float
    by_peak_alone: bool

    def of(self, cell: Cell, value: float) -> float:
        size = min(abs(cell.printed.value), abs(value))
        own = max(FURTHEST_CLOSE * size, 2 * cell.printed.step)
        return (self.of_row if self.by_peak_alone else min(self.of_row, own)) * _ROUNDING


def _agreement(cell: Cell, value: float, allowance: _Allowance) -> str | None:
    if cell.printed.matches(value):
        return "exact"
    return "close" if abs(value - cell.printed.value) <= allowance.of(cell, value) else None


def _judge(cell: Cell, value: float, replay: float | None, allowance: _Allowance) -> str | None:
    """Say what is wrong with the recorded status, if anything."""
    found = _agreement(cell, value, allowance)
    if cell.finding is None or cell.recomputed is None:
        if found == cell.status or (found and cell.status == "fitted"):
            return None
        return f"recorded as {cell.status}, but " + (f"is {found}" if found else "differs")
    if found:
        return f"recorded as {cell.status}, but is {found}, so its finding is stale"
    if not cell.recomputed.matches(value):
        return f"its finding says that it recomputes as {cell.recomputed.text}"
    if cell.finding.cause == "replay":
        if replay is None:
            return "its finding needs a replayed value, and none was given"
        if not _agreement(cell, replay, allowance):
            return f"replaying the slip gives {replay:.6g}, not the printed value"
    return None
