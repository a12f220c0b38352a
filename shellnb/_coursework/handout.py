"""One student's notebook."""

import re
from collections.abc import Mapping

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from shellnb import _markdown
from shellnb._coursework.student import Student
from shellnb._coursework.task import Task
from shellnb.units import size_of

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
_FORMAT = 1


def stamp(task: Task, inputs: Mapping[str, float]) -> dict[str, object]:
    """The metadata by which a later run knows this variant, whatever the student has added."""
    return {"format": _FORMAT, "chapter": task.name, "inputs": dict(inputs)}


def notebook_text(task: Task, student: Student, inputs: Mapping[str, float]) -> str:
    owner = ", ".join(
        _verbatim(text) for text in (student.label, student.id, student.group) if text
    )
    rows = [[given.label, f"{inputs[given.key]:g}", _unit(given.unit)] for given in task.inputs]
    steps = [
        f"{number}. {step.text}" + (f" Give it in {step.unit}." if step.unit else "")
        for number, step in enumerate(task.steps, 1)
    ]
    blanks = [f"{step.key} = None  # {step.unit or 'a pure number'}" for step in task.steps]
    cells = [
        new_markdown_cell(
            f"# {task.title}\n\nFor {owner}.\n\n{task.brief}\n\nThe method is in the chapter "
            f"`{task.chapter}`. To get it, run `shellnb copy --student . {task.chapter}`."
        ),
        new_markdown_cell(
            "## Your structure\n\n" + _markdown.table(["Input", "Value", "Unit"], rows, (0, 2))
        ),
        new_markdown_cell(
            "## By hand\n\nUse a calculator, keep at least four figures, and show your working.\n\n"
            + "\n".join(steps)
        ),
        new_markdown_cell("*Write your working here.*", metadata={"tags": ["answer"]}),
        new_code_cell("\n".join(["# Your results", *blanks]), metadata={"tags": ["answer"]}),
        new_markdown_cell(
            "## Against a modern solution\n\nThis cell solves your structure without the hand "
            "method's assumptions. Its inputs are in SI units."
        ),
        new_code_cell(_comparison_code(task, inputs)),
        new_markdown_cell(task.question),
        new_markdown_cell("*Write your answer here.*", metadata={"tags": ["answer"]}),
    ]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    metadata = {"kernelspec": _KERNEL, "shellnb": stamp(task, inputs)}
    return f"{nbformat.writes(new_notebook(cells=cells, metadata=metadata))}\n"


def _comparison_code(task: Task, inputs: Mapping[str, float]) -> str:
    lines = [task.code(task.solve(inputs))]
    for label, unit, code in task.readings:
        scaled = code if size_of(unit) == 1 else f"{code} / {size_of(unit):.10g}"
        lines.append(f'print(f"{label} = {{{scaled}:.5g}} {unit}")')
    return "\n".join(lines)


def _unit(unit: str) -> str:
    return "degrees" if unit == "deg" else unit


def _verbatim(text: str) -> str:
    """A code span, in which neither Markdown, HTML nor MathJax acts."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
