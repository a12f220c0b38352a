"""Read the students from a class list, and account for every other row."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from shellnb._coursework.lists import bystanders, grids, workbooks
from shellnb._coursework.lists.columns import (
    Columns,
    Header,
    Named,
    blocks,
    choose,
    find_header,
    looks_like_id,
)
from shellnb._coursework.lists.decoding import decode
from shellnb._coursework.lists.grids import Sheet, cell
from shellnb._coursework.lists.headings import NAMES, role, roles
from shellnb._coursework.student import Student, name_words

MAX_STUDENTS = 2000
_NO_HEADER = (
    "no row has a heading for the names that we know. Put Name above them, or say where they are "
    "with --name-column HEADING, or --name-column A if the list has no header"
)


@dataclass(frozen=True)
class Choices:
    """What the lecturer has said about the list. Rows count from 1."""

    encoding: str | None = None
    sheet: str | None = None
    columns: Named = field(default_factory=Named)
    keep: Collection[int] = ()
    skip: Collection[int] = ()


@dataclass
class Roster:
    students: list[Student] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    """Where each student stands."""
    columns: str = ""
    """Which were used, in words."""
    notes: list[str] = field(default_factory=list)
    """Whatever was inferred or left out, for the lecturer to check."""


def read_roster(path: Path, choices: Choices | None = None) -> Roster:
    choices = choices or Choices()
    notes: list[str] = []
    try:
        sheet, header = _open(grids.read_bytes(path), choices, notes)
        return students_of(sheet, header, choices, notes)
    except ValueError as error:
        raise ValueError(f"cannot use the class list {path}: {error}") from None


def students_of(sheet: Sheet, header: Header, choices: Choices, notes: list[str]) -> Roster:
    roster = Roster(notes=notes)
    body = dict(_body(sheet, header, choices, notes))
    layouts = [
        (span, choose(header, list(body.values()), span, choices.columns))
        for span in blocks(header, choices.columns)
    ]
    found: list[tuple[int, Student]] = []
    for span, columns in layouts:
        notes += columns.remarks
        found += _students(body, sheet, header, span, columns, choices, notes)
    roster.columns = "; then ".join(columns.describe(header) for _, columns in layouts)
    _tell_apart(found, roster, is_log=layouts[0][1].is_log)
    if not 0 < len(roster.students) <= MAX_STUDENTS:
        raise ValueError(
            f"it lists {len(roster.students)} students under the header in row {header.row}, but "
            f"from 1 to {MAX_STUDENTS} are needed" + "".join(f"; {note}" for note in notes[:3])
        )
    return roster


def best_splitting(text: str, named: Named) -> tuple[Sheet, Header]:
    found = [(s, h) for s in grids.splittings(text) if (h := find_header(s.rows, named))]
    if not found:
        raise ValueError(_NO_HEADER)
    return max(found, key=lambda pair: (pair[1].strength, len(pair[1].headings)))


def _open(raw: bytes, choices: Choices, notes: list[str]) -> tuple[Sheet, Header]:
    if workbooks.is_workbook(raw):
        if choices.encoding:
            notes.append("a workbook knows its own encoding, so --encoding was not used")
        return _best_sheet(workbooks.sheets(raw), choices, notes)
    text, inferred = decode(raw, choices.encoding)
    if inferred:
        notes.append(f"read as {inferred}; if names look wrong, use --encoding")
    if workbooks.is_markup(text):
        return _best_sheet(workbooks.tables(text), choices, notes)
    if choices.sheet is not None:
        notes.append("a CSV file has no sheets, so --sheet was not used")
    return best_splitting(text, choices.columns)


def _best_sheet(book: dict[str, Sheet], choices: Choices, notes: list[str]) -> tuple[Sheet, Header]:
    if choices.sheet is not None and choices.sheet not in book:
        raise ValueError(f"it has no sheet {choices.sheet!r}, only {', '.join(map(repr, book))}")
    lists = {
        name: (sheet, header)
        for name, sheet in book.items()
        if choices.sheet in (None, name) and (header := find_header(sheet.rows, choices.columns))
    }
    if len(lists) > 1:
        raise ValueError(
            f"the sheets {', '.join(map(repr, lists))} all list names; choose one with --sheet"
        )
    if not lists:
        raise ValueError(_NO_HEADER)
    ((name, chosen),) = lists.items()
    if sum(bool(sheet.rows) for sheet in book.values()) > 1:
        notes.append(f"only the sheet {name!r} was read")
    return chosen


def _body(
    sheet: Sheet, header: Header, choices: Choices, notes: list[str]
) -> Iterator[tuple[int, list[str]]]:
    """The filled rows that belong to the header, by number."""
    filled = [(number, row) for number, row in enumerate(sheet.rows, 1) if any(row)]
    if above := [number for number, _ in filled if number < header.row]:
        notes.append(f"{_rows(above)} left out: above the header in row {header.row}")
    below = [pair for pair in filled if pair[0] > header.row]
    known = roles(header.headings)
    leading = {at for name in (*NAMES, "id") for at in known.get(name, [])}
    # A Teams report has numbered sections, and the later ones list the same people again.
    in_sections = bool(above) and _is_section(sheet.rows[above[-1] - 1])
    for place, (number, row) in enumerate(below):
        if in_sections and _is_section(row):
            rest = [number for number, _ in below[place:]]
            notes.append(f"{_rows(rest)} left out: another section, {_shown(row)}")
            return
        is_heading = not leading or any(role(cell(row, at)) for at in leading)
        found = roles(row) if is_heading and number not in choices.keep else {}
        if number in choices.skip:
            notes.append(f"row {number} left out, as asked: {_shown(row)}")
        elif found and found == known:
            notes.append(f"row {number} left out: it repeats the header")
        elif (
            len(found) > 1 and found.keys() & NAMES and found.keys() & {"id", "email", *NAMES[1:3]}
        ):
            raise ValueError(
                f"row {number} begins another table, with other columns ({_shown(row)}); give "
                "each table a file of its own, and assign them in turn"
            )
        else:
            yield number, row


def _students(
    body: dict[int, list[str]],
    sheet: Sheet,
    header: Header,
    span: range,
    columns: Columns,
    choices: Choices,
    notes: list[str],
) -> Iterator[tuple[int, Student]]:
    people = {number: columns.student(row) for number, row in body.items()}
    named = [student for student in people.values() if student.name]
    ids_are_usual = 2 * sum(bool(student.id) for student in named) >= len(named)
    known = {name: ats[0] for name, ats in roles(header.headings).items()}
    counters = roles(header.headings).get("count", [])
    status = known.get("status")
    for number, row in body.items():
        student = people[number]
        _require_whole_cells(number, row, header, columns)
        if not any(cell(row, at) for at in span if at not in counters):
            continue
        reason = (
            ("hidden" if number in sheet.hidden else None)
            or bystanders.by_role(
                cell(row, known.get("role")), cell(row, status), cell(header.headings, status)
            )
            or bystanders.by_name(student, len(body), ids_are_usual=ids_are_usual)
            or ("a total" if bystanders.sums_the_ids(student, named) else None)
            or ("not a student" if columns.always_has_ids and not student.id else None)
        )
        if reason and number not in choices.keep:
            notes.append(f"row {number} left out, {reason}: {_shown(row[span.start : span.stop])}")
        elif student.name:
            _require_legible(number, student)
            if not student.id and any(other.id for other in named):
                notes.append(f"row {number} has no ID, but is taken as a student: {student.name}")
            yield number, student
        elif looks_like_id(student.id) and not bystanders.by_name(Student(_shown(row)), len(body)):
            raise ValueError(
                f"row {number} has the ID {student.id!r} but no name; type the name, or use "
                f"--skip-row {number}. If it is a formula, open the file and save it again"
            )
        else:
            notes.append(f"row {number} left out, no name: {_shown(row[span.start : span.stop])}")


def _require_whole_cells(number: int, row: list[str], header: Header, columns: Columns) -> None:
    if any("\n" in cell(row, at) for at in (*columns.names, *columns.ids, columns.group)):
        raise ValueError(f"row {number} opens a quotation mark that it does not close")
    if any(row[len(header.headings) :]):
        raise ValueError(
            f"row {number} has more cells than the header ({_shown(row)}); put quotation marks "
            f"round a cell that holds the separator, or use --skip-row {number}"
        )


def _require_legible(number: int, student: Student) -> None:
    if re.search(r"\?\?|\w\?\w|\ufffd", student.name):
        raise ValueError(
            f"the name in row {number}, {student.name!r}, lost its letters when the file was "
            "saved; save it again as 'CSV UTF-8' or .xlsx"
        )
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", student.id):
        raise ValueError(
            f"the ID in row {number}, {student.id!r}, was rounded by a spreadsheet; export the "
            "list again, or choose another column with --id-column"
        )


def _tell_apart(found: list[tuple[int, Student]], roster: Roster, *, is_log: bool) -> None:
    first: dict[str, tuple[int, Student]] = {}
    seen: Counter[str] = Counter()
    for number, student in found:
        seen[student.identity] += 1
        if not student.id and not is_log:
            student = replace(student, namesake=seen[student.identity])
        if student.identity in first:
            earlier, other = first[student.identity]
            one, two = sorted(({*name_words(s.name)} for s in (student, other)), key=len)
            if not one <= two:
                raise ValueError(
                    f"rows {earlier} and {number} both have {student.id or student.label!r}, which "
                    f"must belong to one student; correct it, or use --id-column or --skip-row"
                )
            roster.notes.append(f"row {number} left out, the same as row {earlier}: {student}")
            continue
        first[student.identity] = number, student
        if student.namesake > 1:
            roster.notes.append(
                f"row {number} repeats a name, and is taken as another student, {student.label!r}"
            )
        roster.students.append(student)
        roster.rows.append(number)


def _is_section(row: list[str]) -> bool:
    return bool(re.match(r"\d\. ?\D", row[0])) and not any(row[1:])


def _rows(numbers: list[int]) -> str:
    return f"rows {numbers[0]} to {numbers[-1]}" if len(numbers) > 1 else f"row {numbers[0]}"


def _shown(row: list[str]) -> str:
    text = " ".join(" ".join(row).split())
    return text if len(text) <= 70 else f"{text[:69]}…"
