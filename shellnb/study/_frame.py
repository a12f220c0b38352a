"""The DataFrame that `compare` returns."""

import html
from typing import Any

import pandas

from shellnb import _markdown
from shellnb.study._solving import Solved


class MethodTable(pandas.DataFrame):  # type: ignore[misc]
    """Shows itself in engineers' units, with the reason why any method is missing.

    What is selected or computed from it is a plain DataFrame, and once it is edited it shows as
    one.
    """

    _metadata = ["_shown", "_original"]  # noqa: RUF012
    _shown: tuple[str, list[str], list[list[str]], list[str]]
    _original: pandas.DataFrame

    @classmethod
    def of(cls, solved: Solved, columns: dict[str, list[Any]]) -> "MethodTable":
        quantities = solved.quantities
        table = cls(columns, index=pandas.Index([q.key for q in quantities], name="quantity"))
        table.attrs.update(not_applicable=dict(solved.refusals), warnings=solved.warnings())
        names = [method.name for method in solved.methods]
        header = ["quantity", "unit", *(method.label for method in solved.methods)]
        rows = [[q.label, q.unit, *(solved.entry(name, q) for name in names)] for q in quantities]
        key = f"In code the methods are {', '.join(names)}."
        if any(name.endswith(" error") for name in columns):
            key = f"In brackets is the error against the last column. {key}"
        notes = [key, *(f"{text}." for text in solved.omissions())]
        table._shown = solved.structure.title, header, rows, notes
        table._original = pandas.DataFrame(table, copy=True)
        return table

    def __repr__(self) -> str:
        missing = self.attrs.get("not_applicable", {}).items()
        text = self.to_string(float_format="{:.4g}".format, na_rep="—")
        return "\n".join([text, *(f"{n} gives no answer: {w}" for n, w in missing)])

    def _repr_html_(self) -> str | None:
        if not self._original.equals(pandas.DataFrame(self)):
            plain: str | None = super()._repr_html_()
            return plain
        return _markdown.html_table(*self._shown, left=(0, 1))

    def _repr_markdown_(self) -> str | None:
        if not self._original.equals(pandas.DataFrame(self)):
            return None
        title, header, rows, notes = self._shown
        table = _markdown.table(header, rows, (0, 1))
        return "\n\n".join([f"**{title}**", table, *(html.escape(n, False) for n in notes)])
