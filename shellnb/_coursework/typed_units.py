"""Units as people type them after a number: kNm, N/mm2, m^-1, кН/м."""

import re
from collections import Counter
from collections.abc import Iterator

from shellnb._coursework.arithmetic import plain_powers
from shellnb.units import to_si

_LONGEST = 30  # characters
_SPELLINGS = {
    "kNm": "kN m", "KNm": "kN m", "knm": "kN m", "Nm": "N m", "MNm": "MN m", "Nmm": "N mm",
    "kNcm": "kN cm", "KN": "kN", "kn": "kN", "Mpa": "MPa", "mpa": "MPa", "Kpa": "kPa",
    "KPa": "kPa", "kpa": "kPa", "hz": "Hz", "db": "dB", "sec": "s", "um": "µm", "μm": "µm",
    "us": "µs", "μs": "µs", "°": "deg", "degree": "deg", "degrees": "deg", "radians": "rad",
    "°C": "K", "м": "m", "см": "cm", "мм": "mm", "Н": "N", "кН": "kN", "МН": "MN", "кНм": "kN m",
    "Па": "Pa", "кПа": "kPa", "МПа": "MPa", "рад": "rad", "с": "s", "мс": "ms", "Гц": "Hz",
    "дБ": "dB",
}  # fmt: skip
_DERIVED = {
    "Pa": {"N": 1, "m": -2}, "Hz": {"s": -1}, "J": {"N": 1, "m": 1},
    "W": {"N": 1, "m": 1, "s": -1}, "": {},
}  # fmt: skip
_FACTOR = re.compile(r"(°C?|%|[^\W\d_]+)(?:\^?(-?\d))?")


def splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part the text into something, and a unit after it."""
    for place in range(max(1, len(text) - _LONGEST), len(text)):
        before, after = text[:place], text[place:]
        if before[-1].isalpha() or (after[0].isdigit() and not before[-1].isspace()):
            continue
        try:
            _measure(after)
        except ValueError:
            continue
        yield before, after.strip()


def ratio(typed: str, wanted: str) -> float:
    """How many of the wanted unit make one of the typed.

    >>> ratio("N/mm2", "kPa")
    1000.0
    """
    (size, kind), (wanted_size, wanted_kind) = _measure(typed), _measure(wanted or "1")
    # A radian is a pure number, but rad/s is not Hz.
    if wanted != "Hz" and typed != "Hz":
        kind["rad"] = wanted_kind["rad"]
    if kind != wanted_kind:
        raise ValueError(f"{typed} cannot be converted to {wanted or 'a pure number'}")
    return size / wanted_size


def _measure(unit: str) -> tuple[float, Counter[str]]:
    """The size in SI, and the power of each base unit."""
    text = plain_powers(unit.replace("**", "^").replace("−", "-")).strip().removeprefix("*")
    text = re.sub(r"[][()*·⋅.]|(?<=[^\W\d])-(?=[^\W\d])", " ", text).strip()
    if not text or (text == "1" and unit != "1"):
        raise ValueError(unit)
    size, kind = 1.0, Counter[str]()
    for index, side in enumerate(text.split("/")):
        if index and not side.strip():
            raise ValueError(unit)
        for factor in side.split():
            if factor == "1" and not index:
                continue
            if not (match := _FACTOR.fullmatch(factor)):
                raise ValueError(unit)
            power = int(match[2] or 1) * (-1 if index else 1)
            *leading, last = _SPELLINGS.get(match[1], match[1]).split()
            # In kNm2 only the metre is squared.
            for name, times in [*((name, -1 if index else 1) for name in leading), (last, power)]:
                one, base = to_si(1.0, name)
                size *= one**times
                kind.update({b: n * times for b, n in _DERIVED.get(base, {base: 1}).items()})
    return size, kind
