"""Markdown tables that render alike in JupyterLab and on the site."""

import re
from collections.abc import Iterable, Sequence


def minus(number: str) -> str:
    """Typeset a formatted number: a real minus sign, and none on a rounded zero."""
    if re.fullmatch(r"[-+][0.]+%?", number):
        return number[1:]
    return number.replace("-", "−", 1) if number.startswith("-") else number


def table(header: Sequence[str], rows: Iterable[Sequence[str]], left: Sequence[int] = (0,)) -> str:
    """A pipe table with the columns in `left` aligned left and the others right."""
    rule = [":--" if column in left else "--:" for column in range(len(header))]
    return "\n".join(_line(cells) for cells in (header, rule, *rows))


def _line(cells: Sequence[str]) -> str:
    return "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |"
