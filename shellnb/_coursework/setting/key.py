"""The lecturer's answer key as CSV. Rows are added to it, and none is ever changed."""

from collections.abc import Sequence
from pathlib import Path

from shellnb import _files
from shellnb._coursework import tables
from shellnb._coursework.setting.record import Entry, code_of
from shellnb._coursework.task import Step, Task
from shellnb.units import size_of

Row = dict[str, str | float]


def heading(kind: str, key: str, unit: str) -> str:
    return f"{kind} {key} [{unit}]" if unit else f"{kind} {key}"


def tolerance(step: Step, value: float) -> float:
    """Plus or minus, to the two figures that the key prints."""
    return float(f"{abs(value) * step.tolerance:.2g}")


def key_row(task: Task, entry: Entry) -> Row:
    student, inputs = entry.student, entry.variant.inputs
    row: Row = {"name": student.label, "id": student.id, "group": student.group}
    row["notebook"] = entry.variant.notebook
    row |= {heading("input", given.key, given.unit): inputs[given.key] for given in task.inputs}
    values = vars(task.solve(inputs))
    for step in task.steps:
        value = values[step.key] / size_of(step.unit)
        kind = "answer" if step.is_answer else "step"
        row[heading(kind, step.key, step.unit)] = float(f"{value:.6g}")
        row[heading("tolerance", step.key, step.unit)] = tolerance(step, value)
    return row | {"email": student.email}


def read_key(path: Path) -> tables.Table | None:
    try:
        return tables.read_table(path, ["name", "notebook"]) if path.is_file() else None
    except ValueError:
        return None


def write_key(
    path: Path, task: Task, everyone: Sequence[Entry], listed: Sequence[Entry], decimal_comma: bool
) -> Path | None:
    """Add the `listed` students it lacks. Return where the old key is, if it was set aside."""
    table = read_key(path)
    if not table or (decimal_comma and table.separator != ";"):
        separator, rows = ";" if decimal_comma else ",", [key_row(task, e) for e in everyone]
        lines = [list(rows[0]), *([_cell(v, separator) for v in row.values()] for row in rows)]
        return _files.write(path, tables.csv_bytes(lines, separator))

    present = set(map(code_of, table.column("notebook")))
    added = []
    for entry in listed:
        if entry.variant.code not in present:
            added.append([""] * len(table.headings))
            for name, value in key_row(task, entry).items():
                if (at := table.place(name)) is not None:
                    added[-1][at] = _cell(value, table.separator)
    if not added:
        return None
    old = path.read_bytes()
    if old.startswith(b"\xef\xbb\xbf") or (old.isascii() and b"\x00" not in old):
        ending = b"" if old.endswith((b"\n", b"\r")) else b"\r\n"
        more = tables.csv_text(added, table.separator).encode()
        return _files.write(path, old + ending + more, keep_old=False)
    # A spreadsheet has saved it in a code page that may lack the newcomers' letters.
    lines = [*table.title, table.headings, *table.rows, *added]
    return _files.write(path, tables.csv_bytes(lines, table.separator))


def _cell(value: str | float, separator: str) -> str:
    if isinstance(value, str):
        return tables.as_text(value)
    return f"{value:g}".replace(".", "," if separator == ";" else ".")
