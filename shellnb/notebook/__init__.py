"""What the chapters use to show results and to check their own claims."""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, ParamSpec, TypeVar

import numpy as np
from IPython.core.getipython import get_ipython
from IPython.display import Markdown, display
from numpy.typing import ArrayLike

from shellnb import _markdown
from shellnb._checks import ValidityWarning
from shellnb.notebook._solutions import fold_solutions

__all__ = ["agree", "derived", "equation", "quietly", "quoted", "say", "start", "table"]

_QUOTED = re.compile(r"([-+−]?\d[\d,]*(?:\.(\d+))?)(%?)")
_Inputs = ParamSpec("_Inputs")
_Found = TypeVar("_Found")


def start() -> None:
    """Set up a notebook: the figure style, validity warnings as notes, and solutions folded."""
    from shellnb import figures

    if shell := get_ipython():
        from shellnb.notebook._session import collect_garbage_seldom, show_figures_inline

        collect_garbage_seldom()
        show_figures_inline(shell)
        fold_solutions(shell)
    figures.use_style()
    show_plainly = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *rest: Any) -> None:  # noqa: ANN401
        if issubclass(category, ValidityWarning):
            say(f"> **Validity warning:** {message}.")
        else:
            show_plainly(message, category, *rest)

    if shell:
        warnings.showwarning = show  # type: ignore[assignment]
        warnings.simplefilter("always", ValidityWarning)


def quietly(solve: Callable[_Inputs, _Found], *args: _Inputs.args, **kw: _Inputs.kwargs) -> _Found:
    """Call `solve` without its validity warnings, for a case taken out of range on purpose.

    A result still lists them in its `cautions`.

    >>> quietly(warnings.warn, "the roof is too short", ValidityWarning)
    """
    with warnings.catch_warnings(action="ignore", category=ValidityWarning):
        return solve(*args, **kw)


def say(text: str) -> None:
    """Display Markdown, for prose that holds computed numbers."""
    display(Markdown(text))


def equation(left: object, right: object, tag: str = "") -> None:
    """Display `left = right`. Each side is a sympy expression, or LaTeX as a string.

    `tag` is the paper's number for the equation, and stands at the right in brackets.
    """
    import sympy

    sides = [
        side if isinstance(side, str) else sympy.latex(side, ln_notation=True)
        for side in (left, right)
    ]
    number = rf"\tag{{{tag}}}" if tag else ""
    say(f"$$\n{sides[0]} = {sides[1]} {number}\n$$")


def derived(left: str, written: str, expression: object) -> None:
    """Display `left = written` as it is typed, once it has proved equal to sympy's `expression`.

    This is :meth:`shellnb.ledger.Paper.equation` for a result that the paper does not number.
    """
    from shellnb import _formulas

    equation(left, _formulas.checked_latex(left, written, expression, _formulas.callers_names(1)))


def table(
    header: Sequence[str], rows: Iterable[Sequence[object]], formats: str | Sequence[str] = ".4g"
) -> None:
    """Display a table whose text may hold formulas.

    `formats` is one format specification for all numbers, or one for each column after the
    first. Strings are shown as they are, and None as a dash.
    """
    specs = ["g", *([formats] * (len(header) - 1) if isinstance(formats, str) else formats)]
    lines = [list(row) for row in rows]
    if {len(specs), *map(len, lines)} != {len(header)}:
        raise ValueError(f"rows need {len(header)} entries, and formats {len(header) - 1}")

    def text(entry: object, spec: str) -> str:
        if entry is None:
            return "—"
        return entry if isinstance(entry, str) else _markdown.minus(format(entry, spec))

    words = [c for c in range(len(header)) if all(isinstance(line[c], str) for line in lines)]
    body = [[text(*pair) for pair in zip(line, specs, strict=True)] for line in lines]
    say(_markdown.table(header, body, [0, *words]))


def agree(what: str, found: ArrayLike, expected: ArrayLike, *, within: float = 1e-9) -> None:
    """Assert agreement to the fraction `within` of the largest expected magnitude.

    >>> agree("two routes", [1.0, 0.0], [1.001, 0.0005], within=0.002)
    """
    ours, theirs = np.asarray(found, dtype=float), np.asarray(expected, dtype=float)
    if ours.shape != theirs.shape and theirs.ndim:
        raise AssertionError(f"{what}: shapes differ, {ours.shape} against {theirs.shape}")
    if not np.max(np.abs(ours - theirs)) <= within * np.max(np.abs(theirs)):
        raise AssertionError(
            f"{what}: found {ours}, expected {theirs} within {within:g} of its peak"
        )


def quoted(numbers: Mapping[str, float]) -> None:
    """Assert that each number written in the prose is the computed value, correctly rounded.

    Each key is the text as written. A unit may follow the number, and a % sign scales by 100.

    >>> quoted({"−0.76 tf": -0.7553, "21%": 0.2106})
    """
    stale = []
    for text, value in numbers.items():
        match = _QUOTED.search(text)
        if not match:
            raise ValueError(f"{text!r} holds no number")
        written = float(match[1].replace(",", "").replace("−", "-"))
        computed = float(value) * (100 if match[3] else 1)
        if not abs(computed - written) <= 0.5001 * 10.0 ** -len(match[2] or ""):
            stale.append(f"the prose says {text!r}, but the value is {computed:.6g}")
    if stale:
        raise AssertionError("; ".join(stale))
