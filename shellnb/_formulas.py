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
from sympy import Integral
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_NAMED = ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")


class Formula:
    r"""Python syntax over the names of a notebook, and sympy's own.

    >>> x, span = sympy.symbols("x L")
    >>> Formula("x * (span - x) / 2", {"x": x, "span": span}).latex
    '\\frac{x \\left(L - x\\right)}{2}'
    """

    def __init__(self, text: str, names: Mapping[str, Any]) -> None:
        self._names = {**vars(sympy), **names, "_exact": sympy.Rational}
        tree = ast.parse(f"({text})", mode="eval").body
        value = self._value(tree)
        self.value = sympy.Matrix(value) if isinstance(value, list) else sympy.sympify(value)
        lines = self._lines(tree)
        broken = r"\begin{aligned}[t] &" + r" \\ &".join(lines) + r"\end{aligned}"
        self.latex = broken if len(lines) > 1 else lines[0]

    def _lines(self, node: ast.expr) -> list[str]:
        """The outermost sum breaks where the typed text does."""
        if not (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)):
            return [self._set(node)[0]]
        *earlier, last = self._lines(node.left)
        term = (
            f"{'+' if isinstance(node.op, ast.Add) else '-'} {self._at_least(_PRODUCT, node.right)}"
        )
        on_new_line = node.right.lineno != node.left.end_lineno
        return [*earlier, last, term] if on_new_line else [*earlier, f"{last} {term}"]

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
                base = self._at_least(_ATOM, left)
                base = f"{{{base}}}" if "^" in base or "'" in base else base
                return f"{base}^{{{self._flat(right)}}}", _POWER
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
        text = _Printer({"ln_notation": True}).doprint(value)
        if value.is_Add or text.startswith("-"):
            return text, _SUM
        return text, _PRODUCT if value.is_Mul or value.is_Pow or r"\frac" in text else _ATOM

    def _product(self, left: ast.expr, operator: ast.operator, right: ast.expr) -> tuple[str, int]:
        first = self._set(left)[0]
        sign = "-" if _leads_with_minus(left) else ""
        if isinstance(operator, ast.Div):
            text, rank = rf"\frac{{{first.removeprefix(sign)}}}{{{self._set(right)[0]}}}", _FRACTION
            return sign + text, _SUM if sign else rank
        first, second = (
            first if sign else self._at_least(_PRODUCT, left),
            self._at_least(_PRODUCT, right),
        )
        return first + _gap(left, right, first, second) + second, _SUM if sign else _PRODUCT

    def _function(self, command: str, inner: ast.expr) -> str:
        text, rank = self._set(inner)
        bare = _is_plain(inner) and rank > _SUM and r"\left" not in text
        return rf"\{command} {text}" if bare else rf"\{command}\left({text}\right)"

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
            case "Integral", [inner, ast.Name() as variable]:
                return (
                    rf"\int {self._at_least(_PRODUCT, inner)}\,d{self._set(variable)[0]}",
                    _PRODUCT,
                )
            case "Integral" | "Sum", [inner, ast.Tuple([index, low, high])]:
                body, letter = self._at_least(_PRODUCT, inner), self._set(index)[0]
                start, end = self._flat(low), self._flat(high)
                if name == "Sum":
                    return rf"\sum_{{{letter}={start}}}^{{{end}}} {body}", _PRODUCT
                return rf"\int_{{{start}}}^{{{end}}} {body}\,d{letter}", _PRODUCT
        return None


def _gap(left: ast.expr, right: ast.expr, first: str, second: str) -> str:
    """A dot before a digit, between numbers, and where a sine would swallow the next factor."""
    mixed_number = first[-1].isdigit() and re.match(r"\\frac\{+\d", second)
    last = left.right if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult) else left
    swallowed = _is_function(last) and not first.endswith(r"\right)") and not _is_function(right)
    return r" \cdot " if re.match(r"\{*\d", second) or mixed_number or swallowed else " "


def _is_function(node: ast.expr) -> bool:
    node = node.left if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow) else node
    return isinstance(node, ast.Call) and ast.unparse(node.func) in (*_NAMED, "log")


def _is_plain(node: ast.expr) -> bool:
    """A symbol, or a product of symbols and numbers."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        return _is_plain(node.left) and _is_plain(node.right)
    return isinstance(node, ast.Name | ast.Constant)


class _Printer(LatexPrinter):  # type: ignore[misc]
    """Unknown functions and their derivatives without their lists of arguments."""

    def _print_Function(self, expr: Any, exp: str | None = None) -> Any:  # noqa: ANN401
        if not isinstance(expr, AppliedUndef):
            return super()._print_Function(expr, exp)
        name = self._print(sympy.Symbol(expr.name))
        if not all(argument.is_Symbol for argument in expr.args):
            name += rf"\left({', '.join(map(self._print, expr.args))}\right)"
        return f"{{{name}}}^{{{exp}}}" if exp else name

    def _print_Derivative(self, expr: Any) -> Any:  # noqa: ANN401
        if not isinstance(expr.expr, AppliedUndef):
            return super()._print_Derivative(expr)
        d = r"\partial" if len(expr.expr.args) > 1 else "d"
        below = r"\,".join(f"{d} {self._print(x**order)}" for x, order in expr.variable_count)
        order = f"^{{{expr.derivative_count}}}" if expr.derivative_count > 1 else ""
        return rf"\frac{{{d}{order} {self._print(expr.expr)}}}{{{below}}}"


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
        # Constants come out of integrals here, so that `doit` need not try unknown functions.
        lambda value: sympy.expand(sympy.factor_terms(value)) if value.has(Integral) else value,
        lambda value: sympy.expand(sympy.numer(sympy.together(value.doit()))),
        lambda value: sympy.expand(sympy.expand_trig(value)),
        sympy.simplify,
    ):
        if (difference := step(difference)) == 0:
            return True
    return False
