"""Numbers and tables as text that renders alike in JupyterLab and on the site."""

import html
import math
import re
from collections.abc import Iterable, Sequence

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def minus(number: str) -> str:
    """Typeset a formatted number: a real minus sign, and none on a rounded zero."""
    if re.fullmatch(r"[-+][0.]+%?", number):
        return number[1:]
    return number.replace("-", "−", 1) if number.startswith("-") else number


def figures(value: float, count: int = 4) -> str:
    """A number to `count` significant figures, in full unless it is very large or small.

    >>> figures(-1234567.0), figures(2.5), figures(3.9e-7)
    ('−1,235,000', '2.500', '3.900 × 10⁻⁷')
    """
    if not math.isfinite(value):
        return minus(str(float(value)).replace("inf", "∞"))
    mantissa, _, exponent = f"{value:.{count - 1}e}".partition("e")
    power = int(exponent)
    if -4 <= power < 7:
        return minus(f"{float(f'{mantissa}e{power}'):,.{max(count - 1 - power, 0)}f}")
    return f"{minus(mantissa)} × 10{str(power).translate(_SUPERSCRIPTS)}"


def html_table(
    title: str,
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    notes: Iterable[str] = (),
    left: Sequence[int] = (0,),
) -> str:
    """A table of plain text, with notes under it."""

    def line(tag: str, cells: Sequence[str]) -> str:
        sides = ("left" if column in left else "right" for column in range(len(cells)))
        entries = (
            f'<{tag} style="text-align:{side}">{html.escape(cell)}</{tag}>'
            for side, cell in zip(sides, cells, strict=True)
        )
        return f"<tr>{''.join(entries)}</tr>"

    return (
        f'<div class="shellnb-result"><p><b>{html.escape(title)}</b></p><table>'
        f"<thead>{line('th', header)}</thead>"
        f"<tbody>{''.join(line('td', row) for row in rows)}</tbody></table>"
        f"{''.join(f'<p><small>{html.escape(note)}</small></p>' for note in notes)}</div>"
    )


def table(header: Sequence[str], rows: Iterable[Sequence[str]], left: Sequence[int] = (0,)) -> str:
    """A pipe table with the columns in `left` aligned left and the others right."""
    rule = [":--" if column in left else "--:" for column in range(len(header))]
    return "\n".join(_line(cells) for cells in (header, rule, *rows))


def _line(cells: Sequence[str]) -> str:
    return "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |"
