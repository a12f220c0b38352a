"""The key as a workbook, in which IDs stay text, with what is needed to mark the discussion."""

import io
from collections.abc import Sequence
from pathlib import Path

from shellnb._coursework.folder import Folder, Writer, fingerprint
from shellnb._coursework.modern import Modern
from shellnb._coursework.plain_text import plain
from shellnb._coursework.setting.key import key_row
from shellnb._coursework.setting.record import Record
from shellnb._coursework.task import Task

_Rows = Sequence[Sequence[str | float | None]]


def write_workbook(task: Task, record: Record, modern: Modern, folder: Folder) -> Path | None:
    """Return where the earlier one now is, if the lecturer had edited it."""
    sheets = {"Key": _key(task, record, modern), "Marking": _scheme(task, record)}
    # A workbook's bytes hold the time of saving, so they cannot show that nothing has changed.
    path, contents = folder.file("key.xlsx"), {"contents": fingerprint(ascii(sheets).encode())}
    if path.is_file() and folder.recall("workbook") == contents:
        return None
    with Writer(folder) as writer:
        old = writer.write(path, _workbook(sheets))
    folder.remember("workbook", contents)
    return old


def _key(task: Task, record: Record, modern: Modern) -> _Rows:
    readings = [reading.heading for reading in task.readings]
    rows: list[list[str | float | None]] = []
    for entry in record.entries:
        row, values = key_row(task, entry), modern.get(entry.variant.notebook, {})
        rows = rows or [[*row, *(f"modern {reading}" for reading in readings)]]
        rows.append(
            [*row.values(), *(float(f"{values[r]:.5g}") if values else None for r in readings)]
        )
    return rows


def _scheme(task: Task, record: Record) -> _Rows:
    why = "No mark, since the handout's modern solution often prints nearly this value."
    steps: _Rows = [
        [s.key, plain(s.text), s.unit, s.marks, round(100 * s.tolerance, 6), "" if s.marks else why]
        for s in task.steps
    ]
    return [
        ["step", "what is asked", "unit", "marks", "tolerance [%]", "note"],
        *steps,
        ["total", None, None, sum(step.marks for step in task.steps)],
        [],
        ["question", plain(task.question)],
        ["model answer", task.model_answer],
        ["seed", "(not known)" if record.seed is None else record.seed or "(none)"],
    ]


def _workbook(sheets: dict[str, _Rows]) -> bytes:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    bold, wrapped = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "B2"
        widths: dict[int, int] = {}
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column)
                if isinstance(value, str):
                    cell.value = ILLEGAL_CHARACTERS_RE.sub("", value) or None
                    # Set after the value, which would make a formula of "=1+1".
                    cell.data_type, cell.number_format = "s", "@" if len(value) < 256 else "General"
                else:
                    cell.value = value
                if number == 1:
                    cell.font = bold
                if title == "Marking":
                    cell.alignment = wrapped
                widths[column] = max(widths.get(column, 8), len(str(value)))
        for column, width in widths.items():
            sheet.column_dimensions[get_column_letter(column)].width = min(width + 2, 70)
    book.save(file)
    return file.getvalue()
