"""One student's notebook."""

import base64
import json
import re
from collections.abc import Mapping

from shellnb import _markdown
from shellnb._chapters.installing import WHEEL, WHEEL_PAGE, guarded
from shellnb._coursework.drawings.sheet import svg
from shellnb._coursework.student import Student
from shellnb._coursework.task import Given, Step, Task, Values
from shellnb.units import size_of

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
_FORMAT = 1
_GREEK = {"alpha": "α", "beta": "β", "delta": "δ", "lambda": "λ", "varphi": "φ"}

_INSTALL = f"""## Before you start

The code cells need Python 3.11 or later and the package `shellnb`. It is not on PyPI, so get its \
file, such as `{WHEEL}`, from your lecturer or from {WHEEL_PAGE}. Put that beside this \
notebook, and run `%pip install {WHEEL}` once in a new cell. Then restart the kernel.

On Colab, upload the file in the Files pane; Colab forgets it when your session ends. If you have \
a copy of the book's repository, give its folder in place of the file."""

_NOT_INSTALLED = f"""This kernel lacks shellnb. Get its file as "Before you start" says, and run
%pip install {WHEEL}"""

_HOW_TO_TYPE = """Type each result after its equals sign, and run the cell. It tells you how each \
line will be read, but not whether it is right. You may use a decimal comma, a unit of your own \
after the number, or simple arithmetic."""


def stamp(task: Task, inputs: Mapping[str, float]) -> dict[str, object]:
    """The metadata by which a later run knows this variant, whatever the student has added."""
    return {"format": _FORMAT, "chapter": task.name, "inputs": dict(inputs)}


def notebook_text(task: Task, student: Student, inputs: Mapping[str, float]) -> str:
    owner = ", ".join(
        _verbatim(text) for text in (student.label, student.id, student.group) if text
    )
    values = task.solve(inputs)
    cells = [
        _prose(
            f"# {task.title}\n\nFor {owner}.\n\n{task.brief}\n\nThis sheet has every formula that "
            f"you need. They are derived in the chapter `{task.chapter}`; to get it, run "
            f"`shellnb copy --student . {task.chapter}` in a terminal."
        ),
        _prose(_what_to_return(task)),
        _prose(_INSTALL),
        _prose(_structure(task, inputs, values)),
        _prose(
            "## By hand\n\nUse a calculator, and keep at least four figures. Inside the formulas, "
            "use consistent units, with angles in radians.\n\n"
            + "\n".join(f"{number}. {_step(step)}" for number, step in enumerate(task.steps, 1))
        ),
        _prose("*Write your working here.*", "answer", "working"),
        _prose(f"## Your results\n\n{_HOW_TO_TYPE}"),
        _code(_answer_cell(task), "answer", "results"),
        _prose(
            "## Against a modern solution\n\nThis cell solves your problem without the hand "
            "method's simplifications. Its inputs are in SI units."
        ),
        _code(_modern_cell(task, values)),
        _prose(task.question),
        _code("# A spare cell, for your own trials"),
        _prose("*Write your answer here.*", "answer", "discussion"),
    ]
    notebook = {
        "cells": [cell | {"id": f"cell-{number}"} for number, cell in enumerate(cells)],
        "metadata": {"kernelspec": _KERNEL, "shellnb": stamp(task, inputs)},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True) + "\n"


def drawing(task: Task, inputs: Mapping[str, float]) -> str:
    """The student's own structure, as SVG."""
    labels = {given.key: _label(given, inputs[given.key]) for given in task.inputs}
    return svg(task.drawing(task.solve(inputs), Values(**labels)))


def _what_to_return(task: Task) -> str:
    unmarked = [str(number) for number, step in enumerate(task.steps, 1) if not step.marks]
    exception = (
        f" There is no mark for step {' or '.join(unmarked)}, since the modern solution below "
        "often prints nearly the same value; work it out all the same."
    )
    return (
        "## What to return\n\nSave this notebook and return the `.ipynb` file itself, under the "
        "same name. It must hold your working, your results and your answer to the last question. "
        "If you work on paper, paste a photograph into the cell for the working.\n\n"
        f"The results earn {sum(step.marks for step in task.steps)} marks, step by step. If you "
        "slip, the later steps are judged from your own earlier values, within reason."
        f"{exception if unmarked else ''} Your lecturer marks the working and the written answer."
    )


def _structure(task: Task, inputs: Mapping[str, float], values: Values) -> str:
    # JupyterLab refuses SVG as an attachment, and as an output until the notebook is trusted.
    picture = base64.b64encode(drawing(task, inputs).encode()).decode()
    rows = [[given.label, f"{inputs[given.key]:g}", _unit(given.unit)] for given in task.inputs]
    parts = [
        "## Your structure",
        f"![A drawing with the dimensions in the table](data:image/svg+xml;base64,{picture})",
        _markdown.table(["Input", "Value", "Unit"], rows, (0, 2)),
    ]
    return "\n\n".join([*parts, task.tables(values)] if task.tables else parts)


def _step(step: Step) -> str:
    unit = f", in {_unit(step.unit)}" if step.unit else ""
    return f"{step.text} *Result* `{step.key}`{unit}{'' if step.marks else '; no mark'}."


def _answer_cell(task: Task) -> str:
    width = max(len(step.key) for step in task.steps) + 14
    lines = [
        f"{step.key + ' = ':<{width}}# step {number}, {_unit(step.unit) or 'a pure number'}\n"
        for number, step in enumerate(task.steps, 1)
    ]
    return (
        f"{guarded('from shellnb.coursework import check_answers', _NOT_INSTALLED)}\n\n"
        f'check_answers("{task.name}", r"""\n{"".join(lines)}""")'
    )


def _modern_cell(task: Task, values: Values) -> str:
    importing, _, code = task.code(values).partition("\n")
    lines = [guarded(importing, _NOT_INSTALLED), code]
    for label, unit, code in task.readings:
        scaled = code if size_of(unit) == 1 else f"{code} / {size_of(unit):.10g}"
        lines.append(f'print(f"{label} = {{{scaled}:.5g}}{" " + unit if unit else ""}")')
    return "\n".join(lines)


def _prose(source: str, *tags: str) -> dict[str, object]:
    return {
        "cell_type": "markdown",
        "metadata": {"tags": tags} if tags else {},
        "source": source.splitlines(keepends=True),
    }


def _code(source: str, *tags: str) -> dict[str, object]:
    return _prose(source, *tags) | {"cell_type": "code", "execution_count": None, "outputs": []}


def _label(given: Given, value: float) -> str:
    unit = given.unit.replace("10", "× 10")
    quantity = f"{value:g}°" if unit == "deg" else f"{value:g} {unit}".strip()
    if not (symbol := re.search(r"\$(.+)\$", given.label)):
        return quantity
    return re.sub(r"\\([a-z]+)", lambda m: _GREEK.get(m[1], m[1]), symbol[1]) + f" = {quantity}"


def _unit(unit: str) -> str:
    return "degrees" if unit == "deg" else unit


def _verbatim(text: str) -> str:
    """A code span, in which neither Markdown, HTML nor MathJax acts."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
