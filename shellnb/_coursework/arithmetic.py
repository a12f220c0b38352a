"""The value of a short piece of arithmetic as people type it, found without executing it."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul,
    ast.Div: operator.truediv, ast.Pow: math.pow, ast.USub: operator.neg, ast.UAdd: operator.pos,
}  # fmt: skip
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "log": math.log, "log10": math.log10,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos,
    "atan": math.atan, "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
    "radians": math.radians, "degrees": math.degrees, "abs": math.fabs,
}  # fmt: skip
_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/", "π": "pi"})
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NUMBER = re.compile(r"(?<![\w.,])([.,]?\d[\d.,]*)([eE][-+]?\d+)?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|[^\W\d]\w*|[-+*/()]|\s+")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_UNREADABLE = "this is not a number, with or without a unit, or simple arithmetic"


def evaluate(text: str, known: Mapping[str, float], *, thousands: bool = False) -> float:
    """`thousands` says how to take a comma that could mean either, as in 1,234.

    >>> evaluate("2,5 × 10⁻¹ + sqrt(a)", {"a": 4.0})
    2.25
    """
    text = plain_powers(text.translate(_SIGNS)).replace("^", "**")
    text = re.sub(r"(?<=\d)[\s'’_](?=\d{3}(?!\d))", "", text)
    text = re.sub(r"(?<=\d)\s*x\s*(?=10\*\*)", "*", text)
    text = re.sub(r"\b(?:math|np|numpy)\.", "", text)
    if _TOKEN.sub("", text):
        raise ValueError(_UNREADABLE)
    text = _NUMBER.sub(lambda m: f" {float(_digits(m[1], thousands) + (m[2] or ''))!r} ", text)
    try:
        return bounded(_walk(ast.parse(" ".join(text.split()), mode="eval").body, known))
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(_UNREADABLE) from None
    except ArithmeticError:
        raise ValueError("the arithmetic has no finite result") from None


def bounded(value: float) -> float:
    if not abs(value) < 1e100:
        raise ValueError("the arithmetic has no finite result")
    return value


def plain_powers(text: str) -> str:
    return re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(_RAISED), text)


def uses_decimal_commas(text: str) -> bool:
    """Whether some comma can only be a decimal sign, and no number has a point."""
    numbers = [match[1] for match in _NUMBER.finditer(text)]
    clear = any(n.count(",") == 1 and not _AMBIGUOUS.fullmatch(n) for n in numbers)
    return clear and not any("." in number for number in numbers)


def _digits(number: str, thousands: bool) -> str:
    if thousands and _AMBIGUOUS.fullmatch(number):
        return number.replace(",", "")
    if number.count(",") + number.count(".") <= 1:
        return number.replace(",", ".")
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{point}\d*)?", number):
            return number.replace(group, "").replace(point, ".")
    raise ValueError(_UNREADABLE)


def _walk(node: ast.expr, known: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=float(value)):
            return value
        case ast.Name(id=name) if name in known or name == "pi":
            return known.get(name, math.pi)
        case ast.Name(id="inf"):
            raise OverflowError
        case ast.Name(id=name):
            raise ValueError(f"{name} has no value on an earlier line of this cell")
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _OPERATORS:
            function, arguments = _OPERATORS[type(sign)], [operand]
        case ast.BinOp(left=left, op=operation, right=right) if type(operation) in _OPERATORS:
            function, arguments = _OPERATORS[type(operation)], [left, right]
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in _FUNCTIONS:
            function, arguments = _FUNCTIONS[name], [argument]
        case _:
            raise ValueError(_UNREADABLE)
    values = [_walk(argument, known) for argument in arguments]
    try:
        return function(*values)
    except ValueError:  # such as the root of a negative number
        raise ArithmeticError from None
