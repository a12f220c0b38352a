"""Read the students from a class list."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path

from shellnb._coursework import grids
from shellnb._coursework.decoding import decode
from shellnb._coursework.grids import Grid
from shellnb._coursework.headings import Header, find_header, roles
from shellnb._coursework.student import Student

MAX_STUDENTS = 2000
_TOTAL = re.compile(r"(total|kokku|итого|всего)\b[^:\d]*:?[\s\d]*(\b\w+)?", re.IGNORECASE)
_NO_HEADER = (
    "no row has a heading for the names. Put Name, Nimi or ФИО above them, or First name and "
    "Surname above two columns"
)


@dataclass
class Roster:
    students: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """Whatever was inferred or left out, for the lecturer to check."""


def read_roster(path: Path, *, encoding: str | None = None, sheet: str | None = None) -> Roster:
    roster = Roster()
    try:
        raw = grids.read_bytes(path)
        if grids.is_workbook(raw):
            grid, header = _from_workbook(raw, sheet)
        else:
            text, inferred = decode(raw, encoding)
            if inferred:
                roster.notes.append(f"read as {inferred}; if names look wrong, use --encoding")
            grid, header = _from_text(text)
        _tell_apart(_rows(grid, header, roster.notes), roster)
    except ValueError as error:
        raise ValueError(f"cannot use the class list {path}: {error}") from None
    return roster


def _from_workbook(raw: bytes, wanted: str | None) -> tuple[Grid, Header]:
    sheets = grids.sheets(raw)
    if wanted is not None:
        if wanted not in sheets:
            raise ValueError(f"it has no sheet {wanted!r}, only {', '.join(map(repr, sheets))}")
        sheets = {wanted: sheets[wanted]}
    lists = {name: (grid, header) for name, grid in sheets.items() if (header := find_header(grid))}
    if len(lists) > 1:
        raise ValueError(
            f"the sheets {', '.join(map(repr, lists))} all list names; choose one with --sheet"
        )
    if not lists:
        raise ValueError(_NO_HEADER)
    return next(iter(lists.values()))


def _from_text(text: str) -> tuple[Grid, Header]:
    if not text.strip():
        raise ValueError("it is empty")
    found = [(grid, header) for grid in grids.splittings(text) if (header := find_header(grid))]
    if not found:
        raise ValueError(_NO_HEADER)
    return max(found, key=lambda pair: (pair[1].strength, pair[1].width))


def _rows(grid: Grid, header: Header, notes: list[str]) -> dict[int, Student]:
    """The students by row number."""
    students = {}
    for number, row in enumerate(grid[header.row + 1 :], header.row + 2):
        if not any(row) or roles(row) == header.columns:
            continue
        cells = {role: row[at] if at < len(row) else "" for role, at in header.columns.items()}
        student, filled = _student(cells), [cell for cell in row if cell]
        if any("\n" in cell for cell in cells.values()):
            raise ValueError(f"row {number} opens a quotation mark that it does not close")
        if any(row[header.width :]):
            raise ValueError(
                f"row {number} has more cells than the header ({', '.join(filled)}); put quotation "
                "marks round a cell that holds the separator"
            )
        if _TOTAL.fullmatch(" ".join(filled)) or not (student.name or _looks_like_id(student.id)):
            if filled != [cells.get("count")]:
                notes.append(f"row {number} is not a student, and is left out: {' '.join(filled)}")
        elif not student.name:
            raise ValueError(f"row {number} has the ID {student.id!r} but no name")
        elif re.search(r"\?\?|\w\?\w|\ufffd", student.name):
            raise ValueError(
                f"the name in row {number}, {student.name!r}, lost its letters when the file was "
                "saved; save it again as 'CSV UTF-8' or .xlsx"
            )
        else:
            students[number] = student
    if not 0 < len(students) <= MAX_STUDENTS:
        raise ValueError(
            f"it lists {len(students)} students under the header in row {header.row + 1}, but "
            f"from 1 to {MAX_STUDENTS} are needed"
        )
    return students


def _student(cells: dict[str, str]) -> Student:
    if "surname" in cells:
        # Beside "Surname", a column called "Name" holds the given name.
        pieces = [cells.get("given", cells.get("name")), cells.get("middle"), cells["surname"]]
    else:
        pieces = [cells.get("name") or cells.get("person") or cells.get("given")]
    name = " ".join(piece for piece in pieces if piece)
    if not re.search(r"[^\W_]|[?\ufffd]", name):
        name = ""  # a rule or a dash
    return Student(name, cells.get("id") or cells.get("email", ""), cells.get("group", ""))


def _looks_like_id(text: str) -> bool:
    return bool(re.fullmatch(r"\S*[\d@]\S*", text))


def _tell_apart(rows: dict[int, Student], roster: Roster) -> None:
    first_row: dict[str, int] = {}
    seen: Counter[str] = Counter()
    for number, student in rows.items():
        seen[student.identity] += 1
        if not student.id:
            student = replace(student, namesake=seen[student.identity])
        if (earlier := first_row.setdefault(student.identity, number)) != number:
            raise ValueError(
                f"rows {earlier} and {number} both have {student.id or student.label!r}, which "
                "must belong to one student"
            )
        if student.namesake > 1:
            roster.notes.append(
                f"row {number} repeats a name, and is taken as another student, {student.label!r}"
            )
        roster.students.append(student)
