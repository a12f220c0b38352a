"""Read one paper's TOML file, refusing any claim that is incomplete or contradicts itself."""

import re
from dataclasses import replace
from typing import Any

from shellnb import _checks as check
from shellnb.ledger._model import (
    CAUSES,
    CHECKS,
    MAX_TOLERANCE,
    STATUSES,
    Cell,
    Finding,
    Number,
    Row,
    Table,
)
from shellnb.units import size_of

BLANK = "—"
_ERRATUM = re.compile(r"(.+): (\S+) -> (\S+)")

Errata = dict[str, tuple[Number, Number, Finding]]


def read_table(key: str, source: dict[str, Any]) -> Table:
    optional = ("column_title", "columns", "tolerance", "reason", "findings", "checks")
    require_keys("the table", source, ("title", "place", "rows"), optional)
    tolerance, reason = source.get("tolerance", 0.0), source.get("reason", "")
    check.between("tolerance", tolerance, 0, MAX_TOLERANCE)
    if tolerance and not reason:
        raise ValueError("a tolerance needs a reason")
    columns = tuple(source.get("columns", ()))
    if len(set(columns)) != len(columns):
        raise ValueError(f"columns must be distinct, got {columns}")
    errata = _read_findings(source.get("findings", []))
    rows = tuple(_read_row(name, row, columns, errata) for name, row in source["rows"].items())
    rows = _with_checks(rows, source.get("checks", {}))
    table = Table(
        key, source["title"], source["place"], source.get("column_title", ""), columns,
        tolerance, reason, rows,
    )  # fmt: skip
    if strays := errata.keys() - {cell.name for cell in table.cells}:
        raise ValueError(f"findings name cells that do not exist: {', '.join(sorted(strays))}")
    return table


def require_keys(
    what: str, source: dict[str, Any], required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> None:
    if missing := set(required) - source.keys():
        raise ValueError(f"{what} lacks {', '.join(sorted(missing))}")
    if unknown := source.keys() - {*required, *optional}:
        raise ValueError(f"{what} has unknown keys: {', '.join(sorted(unknown))}")


def _with_checks(rows: tuple[Row, ...], source: dict[str, list[str]]) -> tuple[Row, ...]:
    """Mark the agreeing cells that each list names: singly, by their row, or all by "*"."""
    require_keys("checks", source, (), tuple(CHECKS))
    kinds = {name: kind for kind, names in source.items() for name in names}
    used = set()

    def marked(row: Row, cell: Cell) -> Cell:
        name = next((name for name in (cell.name, row.key, "*") if name in kinds), None)
        if name is None or cell.status not in ("exact", "close"):
            return cell
        used.add(name)
        return replace(cell, check=kinds[name])

    rows = tuple(replace(row, cells=tuple(marked(row, c) for c in row.cells)) for row in rows)
    if idle := kinds.keys() - used:
        raise ValueError(f"checks name no exact or close cell by {', '.join(sorted(idle))}")
    return rows


def _read_findings(sources: list[dict[str, Any]]) -> Errata:
    errata: Errata = {}
    for source in sources:
        require_keys("a finding", source, ("cause", "cells", "text"))
        check.one_of("cause", source["cause"], CAUSES)
        finding = Finding(source["cause"], " ".join(source["text"].split()))
        for entry in source["cells"]:
            match = _ERRATUM.fullmatch(entry)
            if not match:
                raise ValueError(f"{entry!r} must read 'cell: printed -> recomputed'")
            if match[1] in errata:
                raise ValueError(f"cell {match[1]} has two findings")
            errata[match[1]] = Number.parse(match[2]), Number.parse(match[3]), finding
    return errata


def _read_row(key: str, source: dict[str, Any], columns: tuple[str, ...], errata: Errata) -> Row:
    require_keys(f"row {key}", source, ("label", "printed", "status"), ("unit",))
    unit = source.get("unit", "")
    size_of(unit)
    if not isinstance(source["printed"], str):
        raise ValueError(f"row {key}: printed must be in quotes, so that it keeps its digits")
    texts, statuses = source["printed"].split(), source["status"].split()
    if not 0 < len(texts) <= max(len(columns), 1):
        raise ValueError(f"row {key} has {len(texts)} values for {len(columns) or 1} columns")
    placed = [pair for pair in zip(columns or ("",), texts, strict=False) if pair[1] != BLANK]
    if len(statuses) not in (1, len(placed)):
        raise ValueError(f"row {key} has {len(statuses)} statuses for {len(placed)} values")
    try:
        numbers = [Number.parse(text) for _, text in placed]
    except ValueError as error:
        raise ValueError(f"row {key}: {error}") from None
    finest = max(numbers, key=lambda number: number.decimals)

    cells = []
    for position, ((column, _), number) in enumerate(zip(placed, numbers, strict=True)):
        if number.text in ("0", "1"):
            # A bare 0 or 1 among decimals is exact, not a value known only to ±1.
            number = replace(number, decimals=finest.decimals, step=finest.step)
        name = f"{key}[{column}]" if columns else key
        cells.append(_cell(name, column, number, statuses[position % len(statuses)], errata))
    return Row(key, source["label"], unit, tuple(cells))


def _cell(name: str, column: str, printed: Number, status: str, errata: Errata) -> Cell:
    check.one_of(f"cell {name}: status", status, STATUSES)
    if name not in errata:
        if status in CAUSES.values():
            raise ValueError(f"cell {name} is {status}, so it needs a finding")
        return Cell(name, column, printed, status)
    quoted, recomputed, finding = errata[name]
    if quoted.text != printed.text:
        raise ValueError(f"cell {name} is {printed.text}, but its finding quotes {quoted.text}")
    if CAUSES[finding.cause] != status:
        raise ValueError(f"cell {name} is {status}, but its finding's cause is {finding.cause}")
    return Cell(name, column, printed, status, recomputed, finding)
