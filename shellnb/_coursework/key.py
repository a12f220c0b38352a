"""The lecturer's answer key."""

import csv
import io
from collections.abc import Mapping

from shellnb._coursework.student import Student, file_name
from shellnb._coursework.task import Task
from shellnb.units import size_of


def key_bytes(
    task: Task, variants: Mapping[Student, Mapping[str, float]], decimal_comma: bool
) -> bytes:
    """A row for each student, with the byte-order mark by which Excel knows UTF-8."""
    header = ["name", "id", "group", "notebook"]
    header += [_heading("input", given.key, given.unit) for given in task.inputs]
    for step in task.steps:
        kinds = ("answer" if step.is_answer else "step", "tolerance")
        header += [_heading(kind, step.key, step.unit) for kind in kinds]

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    writer.writerow(header)
    for student, inputs in variants.items():
        values = vars(task.solve(inputs))
        numbers = [f"{inputs[given.key]:g}" for given in task.inputs]
        for step in task.steps:
            value = values[step.key] / size_of(step.unit)
            numbers += [f"{value:.6g}", f"{float(f'{abs(value) * step.tolerance:.2g}'):g}"]
        words = map(_as_text, (student.label, student.id, student.group, file_name(student)))
        writer.writerow([*words, *(n.replace(".", ",") if decimal_comma else n for n in numbers)])
    return text.getvalue().encode("utf-8-sig")


def _heading(kind: str, key: str, unit: str) -> str:
    return f"{kind} {key} [{unit}]" if unit else f"{kind} {key}"


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
