"""Fill in a copy of the grade sheet that the lecturer downloaded from Moodle or Canvas.

The platforms match rows and columns by their own numbers, so every other cell is left as it is.
"""

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from shellnb._coursework import tables
from shellnb._coursework.lists import grids, workbooks
from shellnb._coursework.lists.columns import Header, Named, is_participant, locate
from shellnb._coursework.lists.decoding import decode
from shellnb._coursework.lists.grids import Sheet, cell
from shellnb._coursework.lists.headings import NAMES, any_of, roles, squeezed
from shellnb._coursework.lists.roster import Choices, best_splitting, students_of
from shellnb._coursework.marking.collecting import Result
from shellnb._coursework.marking.owners import participant
from shellnb._coursework.matching import Matching

_GRADE = any_of(
    """grade bewertung note calificación valutazione nota cijfer betyg karakter ocena známka hinne
    arviointi arvosana оценка"""
)
_CANVAS_ASSIGNMENT = re.compile(r".+ \(\d+\)")


@dataclass
class Filled:
    content: bytes = b""
    column: str = ""
    count: int = 0
    notes: list[str] = field(default_factory=list)


def fill(
    path: Path,
    column: str | None,
    encoding: str | None,
    results: Sequence[Result],
    totals: Mapping[str, tuple[str, str]],
) -> Filled:
    try:
        raw = grids.read_bytes(path)
        if workbooks.is_workbook(raw):
            raise ValueError("it is a workbook, but the platforms take back CSV; download that")
        return _fill(raw, column, encoding, results, totals)
    except ValueError as error:
        raise ValueError(f"cannot use the grade sheet {path}: {error}") from None


def _fill(
    raw: bytes,
    wanted: str | None,
    encoding: str | None,
    results: Sequence[Result],
    totals: Mapping[str, tuple[str, str]],
) -> Filled:
    text, inferred = decode(raw, encoding)
    sheet, header = _open(text)
    column = locate(wanted, header) if wanted else _grade_column(header)
    filled = Filled(column=header.describe(column))
    if inferred:
        filled.notes.append(f"read as {inferred}; if names look wrong, use --encoding")
    cells, scales = _cells(text, sheet.separator), set()
    rows = _rows(sheet, header, results)
    for at, result in enumerate(results):
        student, total = result.entry.student, totals.get(result.entry.variant.code, ("", ""))
        marks, out_of = map(tables.number, total)
        if not total[0]:
            continue
        if marks is None or not out_of or not 0 <= marks <= out_of:
            filled.notes.append(f"{student}: {total[0]!r} out of {total[1]!r} is no mark; left out")
        elif at not in rows:
            filled.notes.append(f"{student} has {marks:g} marks, but no row that is surely theirs")
        else:
            stated = _maximum(sheet, header, rows[at], column)
            maximum = tables.number(stated) or out_of
            grade = f"{marks * maximum / out_of:.2f}".rstrip("0").rstrip(".")
            there = cell(sheet.rows[rows[at] - 1], column)
            if there not in ("", "-") and tables.number(there) != float(grade):
                filled.notes.append(f"{student} keeps the sheet's {there!r}, and not {grade}")
                continue
            row = cells[rows[at] - 1]
            row += [""] * (column + 1 - len(row))
            row[column] = grade.replace(".", ",") if "," in stated else grade
            filled.count += 1
            if maximum != out_of:
                scales.add(f"scaled from {out_of:g} to the sheet's {maximum:g}")
    filled.notes += sorted(scales)
    mark = (
        "" if raw == text.encode() else "\ufeff"
    )  # the copy is UTF-8, and says so if that is news
    filled.content = (mark + tables.csv_text(cells, sheet.separator)).encode()
    return filled


def _open(text: str) -> tuple[Sheet, Header]:
    for sheet in grids.splittings(text):
        filled = [(number, row) for number, row in enumerate(sheet.rows, 1) if any(row)]
        for (number, headings), (_, row) in itertools.pairwise(filled):
            if is_participant(row[0]) and len(row) > 2:
                return sheet, Header(number, headings, (0, False))
    return best_splitting(text, Named())


def _cells(text: str, separator: str) -> grids.Grid:
    """With their leading spaces too, unless those would change where the cells end."""
    trimmed, whole = (grids.split(text, separator, trim=trim) for trim in (True, False))
    return whole if [[cell.lstrip(" ") for cell in row] for row in whole] == trimmed else trimmed


def _grade_column(header: Header) -> int:
    places = list(enumerate(header.headings))
    found = [at for at, text in places if _GRADE.fullmatch(squeezed(text))] or [
        at for at, text in places if _CANVAS_ASSIGNMENT.fullmatch(text)
    ]
    if len(found) != 1:
        choices = ", ".join(map(header.describe, found or [at for at, text in places if text]))
        raise ValueError(f"say with --grade-column which column takes the marks: {choices}")
    return found[0]


def _rows(sheet: Sheet, header: Header, results: Sequence[Result]) -> dict[int, int]:
    """The row's number for each result that has one."""
    rows: dict[int, int] = {}
    if roles(header.headings).keys() & NAMES:  # anonymous marking hides them
        roster = students_of(sheet, header, Choices(), [])
        known = [result.entry.student for result in results]
        matching = Matching(roster.students, known, guess=False, renumbered=True)
        names = [student.name for student in roster.students]
        rows = {
            other: roster.rows[at]
            for at, other in matching.pairs.items()
            if at not in matching.by_name or names.count(names[at]) == 1  # order is no proof
        }
    numbers = {
        re.sub(r"\D", "", row[0]): number
        for number, row in enumerate(sheet.rows, 1)
        if row and is_participant(row[0])
    }
    # Moodle's zip and its worksheet give a student the same number.
    for at, result in enumerate(results):
        number = numbers.get(participant(result.script.path)) if result.script else None
        if number and at not in rows and number not in rows.values():
            rows[at] = number
    return rows


def _maximum(sheet: Sheet, header: Header, row: int, column: int) -> str:
    if is_participant(cell(sheet.rows[row - 1], 0)):
        return cell(sheet.rows[row - 1], column + 1)
    # Canvas has a row of them under the header, without an ID, and in the user's language.
    below = [cells for cells in sheet.rows[header.row : row - 1] if any(cells)][:2]
    stated = (cell(cells, column) for cells in below if not cell(cells, 1))
    is_canvas = _CANVAS_ASSIGNMENT.fullmatch(cell(header.headings, column))
    return next((text for text in stated if is_canvas and tables.number(text)), "")
