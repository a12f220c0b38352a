"""A task's formulas as plain text, for pages that load no typesetter."""

import contextlib
import re
import unicodedata

_SIGNS = {"cdot": "·", "times": "×", "le": "≤", "ge": "≥", "approx": "≈", "pm": "±", "sqrt": "√"}
_SIGNS |= {"int": "∫", "sum": "Σ", "partial": "∂", "infty": "∞"}
_GROUP = r"(\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\[a-zA-Z]+|\w)"
_FRACTION = re.compile(rf"\\[dt]?frac ?{_GROUP} ?{_GROUP}")
_LAYOUT = re.compile(
    r"\\(left|right|[bB]igg?[lr]?|displaystyle|mathrm|text|operatorname)(?![a-zA-Z])|\\!"
)


def plain(text: str) -> str:
    r"""
    >>> plain(r"Find $\pi^2 EJ y_3/L^{2}$ with `terms=3`, and $\tfrac{1}{2}\sin\varphi$.")
    'Find π² EJ y₃/L² with terms=3, and (1)/(2) sin φ.'
    """
    return re.sub(r"\$+([^$]+)\$+", lambda found: _formula(found[1]), text).replace("`", "")


def _formula(tex: str) -> str:
    tex, count = _LAYOUT.sub("", tex), 1
    while count:  # from the outermost fraction inwards
        tex, count = _FRACTION.subn(r"\1/\2 ", tex)
    tex = re.sub(r"\\bar ?\{?(\\[a-z]+|\w)\}?", "\\1\N{COMBINING MACRON}", tex)
    tex = tex.replace(r"\{", "{").replace(r"\}", "}")
    tex = re.sub(r"\\([a-zA-Z]+)", lambda found: _symbol(found[1]), re.sub(r"\\[,; ]", " ", tex))
    for mark, digits in (("\\^", "⁰¹²³⁴⁵⁶⁷⁸⁹"), ("_", "₀₁₂₃₄₅₆₇₈₉")):
        for digit, small in enumerate(digits):
            tex = re.sub(rf"{mark}({digit}|\{{{digit}\}})", small, tex)
    text = " ".join(tex.replace("{", "(").replace("}", ")").replace("-", "−").split())
    return re.sub(r"(?<=\() | (?=[)²³])", "", text)


def _symbol(name: str) -> str:
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    with contextlib.suppress(KeyError):
        case = "CAPITAL" if name[0].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {case} LETTER {letter}")
    return _SIGNS.get(name, f" {name} ")
