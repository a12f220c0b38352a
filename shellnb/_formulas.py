"""A formula typed once, which is both set as it was written and checked against sympy.

sympy's own printer reorders terms and merges fractions, so its output is seldom what a person
would write. Here the LaTeX follows the syntax of the typed text instead.
"""

import ast
import re
import sys
from collections.abc import Mapping
from typing import Any

import sympy

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_NAMED = ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")


class Formula:
    r"""Python syntax over the names of a notebook, and sympy's own.

    >>> x, span = sympy.symbols("x L")
    >>> Formula("x * (span - x) / 2", {"x": x, "span": span}).latex
    '\\frac{x\\,\\left(L - x\\right)}{2}'
    """

    def __init__(self, text: str, names: Mapping[str, Any]) -> None:
        self._names = {**vars(sympy), **names, "_exact": sympy.Rational}
        tree = ast.parse(f"({text})", mode="eval").body
        value = self._value(tree)
        self.value = sympy.Matrix(value) if isinstance(value, list) else sympy.sympify(value)
        self.latex = self._set(tree)[0]

    def _value(self, node: ast.expr) -> Any:  # noqa: ANN401
        exact = _ExactNumbers().visit(ast.parse(ast.unparse(node), mode="eval"))
        return eval(compile(ast.fix_missing_locations(exact), "<formula>", "eval"), self._names)

    def _at_least(self, rank: int, node: ast.expr) -> str:
        text, found = self._set(node)
        if found >= rank:
            return text
        return rf"\left[{text}\right]" if r"\left(" in text else rf"\left({text}\right)"

    def _set(self, node: ast.expr) -> tuple[str, int]:
        """The LaTeX, and how tightly it binds."""
        match node:
            case ast.BinOp(left, ast.Add(), right):
                return f"{self._set(left)[0]} + {self._set(right)[0]}", _SUM
            case ast.BinOp(left, ast.Sub(), right):
                return f"{self._set(left)[0]} - {self._at_least(_PRODUCT, right)}", _SUM
            case ast.BinOp(ast.UnaryOp(ast.USub(), left), ast.Mult() | ast.Div() as op, right):
                return self._set(ast.UnaryOp(ast.USub(), ast.BinOp(left, op, right)))
            case ast.BinOp(left, ast.Mult() | ast.Div() as op, right):
                return self._product(left, op, right)
            case ast.BinOp(ast.Call(ast.Name(name), [inner]), ast.Pow(), ast.Constant(power)) if (
                name in _NAMED
            ):
                return self._function(f"{name}^{{{power!r}}}", inner), _POWER
            case ast.BinOp(left, ast.Pow(), right):
                return f"{{{self._at_least(_ATOM, left)}}}^{{{self._flat(right)}}}", _POWER
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self._at_least(_PRODUCT, operand)}", _SUM
            case ast.Constant():
                return ast.unparse(node), _ATOM
            case ast.List(rows):
                lines = (row.elts if isinstance(row, ast.List) else [row] for row in rows)
                body = r" \\[4pt] ".join(" & ".join(self._set(e)[0] for e in r) for r in lines)
                return rf"\begin{{bmatrix}}{body}\end{{bmatrix}}", _ATOM
            case ast.Call(ast.Name(name), arguments) if found := self._call(name, arguments):
                return found
        value = sympy.sympify(self._value(node))
        rank = _SUM if value.is_Add else _PRODUCT if value.is_Mul or value.is_Pow else _ATOM
        return sympy.latex(value, ln_notation=True), rank

    def _product(self, left: ast.expr, operator: ast.operator, right: ast.expr) -> tuple[str, int]:
        first = self._set(left)[0]
        sign = "-" if _leads_with_minus(left) else ""
        if isinstance(operator, ast.Div):
            text, rank = rf"\frac{{{first.removeprefix(sign)}}}{{{self._set(right)[0]}}}", _FRACTION
            return sign + text, _SUM if sign else rank
        second = self._at_least(_PRODUCT, right)
        gap = (
            r" \cdot "
            if re.match(r"(\\frac)?\{*\d", second) and _needs_dot(first, second)
            else r"\,"
        )
        return (first if sign else self._at_least(_PRODUCT, left)) + gap + second, (
            _SUM if sign else _PRODUCT
        )

    def _function(self, command: str, inner: ast.expr) -> str:
        return rf"\{command}\left({self._set(inner)[0]}\right)"

    def _flat(self, node: ast.expr) -> str:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
            return f"{self._at_least(_PRODUCT, node.left)}/{self._at_least(_POWER, node.right)}"
        return self._set(node)[0]

    def _call(self, name: str, arguments: list[ast.expr]) -> tuple[str, int] | None:
        if self._names.get(name) is not getattr(sympy, name, object()):
            return None
        match name, arguments:
            case "sqrt", [inner]:
                return rf"\sqrt{{{self._set(inner)[0]}}}", _POWER
            case "exp", [inner]:
                return f"e^{{{self._flat(inner)}}}", _POWER
            case _, [inner] if name in (*_NAMED, "log"):
                return self._function("ln" if name == "log" else name, inner), _POWER
            case "Integral" | "Sum", [inner, ast.Tuple([index, low, high])]:
                body, letter = self._at_least(_PRODUCT, inner), self._set(index)[0]
                start, end = self._flat(low), self._flat(high)
                if name == "Sum":
                    return rf"\sum_{{{letter}={start}}}^{{{end}}} {body}", _PRODUCT
                return rf"\int_{{{start}}}^{{{end}}} {body}\,d{letter}", _PRODUCT
        return None


def _needs_dot(first: str, second: str) -> bool:
    """Before a digit, or where a number and a fraction would read as a mixed number."""
    return not second.startswith(r"\frac") or first[-1].isdigit()


def _leads_with_minus(node: ast.expr) -> bool:
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        node = node.left
    return isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub)


class _ExactNumbers(ast.NodeTransformer):
    """So that 1/3 is a third."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if type(node.value) not in (int, float):
            return node
        return ast.Call(ast.Name("_exact", ast.Load()), [ast.Constant(repr(node.value))], [])

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        return node


def callers_names(depth: int) -> dict[str, Any]:
    frame = sys._getframe(depth + 1)
    return {**frame.f_globals, **frame.f_locals}


def checked_latex(what: str, written: str, derived: object, names: Mapping[str, Any]) -> str:
    """The LaTeX of `written`, once it has proved equal to `derived`."""
    formula = Formula(written, names)
    if isinstance(formula.value, sympy.MatrixBase):
        differences = list(formula.value - sympy.Matrix(derived))
    else:
        differences = [formula.value - sympy.sympify(derived)]
    for difference in differences:
        if not _vanishes(difference):
            raise AssertionError(f"{what}: as written it differs from sympy's by {difference}")
    return formula.latex


def _vanishes(difference: sympy.Expr) -> bool:
    """The cheap tests come first, since `simplify` can take seconds."""
    for step in (
        sympy.expand,
        lambda value: sympy.expand(sympy.numer(sympy.together(value.doit()))),
        lambda value: sympy.expand(sympy.expand_trig(value)),
        sympy.simplify,
    ):
        if (difference := step(difference)) == 0:
            return True
    return False
