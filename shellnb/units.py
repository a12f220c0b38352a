"""The papers' units, each as its size in SI.

Multiply to enter SI and divide to leave it:

>>> from shellnb.units import CM, KGF, TF
>>> round(0.35 * TF)  # 0.35 tonne-force per square metre, in Pa
3432
>>> round(20.6e6 / (KGF / CM**2))  # 20.6 MPa in kgf/cm²
210

The papers write "t" and "kg" for forces. They are the tonne-force and kilogram-force here.
"""

import math
import re

__all__ = [
    "AT", "CM", "DEGREE", "FOOT", "GPA", "GRAVITY", "INCH", "KGF", "KN", "KPA", "LBF", "MM", "MPA",
    "PSI", "TF", "size_of", "to_si",
]  # fmt: skip

GRAVITY = 9.80665
"""Standard gravity, m/s², which defines the gravitational units."""
KGF = GRAVITY
"""Kilogram-force, N."""
TF = 1000 * KGF
"""Tonne-force, N."""
KN = 1e3
"""Kilonewton, N."""
LBF = 0.45359237 * GRAVITY
"""Pound-force, N."""
MM = 1e-3
"""Millimetre, m."""
CM = 1e-2
"""Centimetre, m."""
INCH = 0.0254
"""Inch, m."""
FOOT = 12 * INCH
"""Foot, m."""
AT = KGF / CM**2
"""Technical atmosphere, 1 kgf/cm², in Pa. The standard atmosphere is 3.3% larger."""
KPA = 1e3
"""Kilopascal, Pa."""
MPA = 1e6
"""Megapascal, Pa."""
GPA = 1e9
"""Gigapascal, Pa."""
PSI = LBF / INCH**2
"""Pound-force per square inch, Pa."""
DEGREE = math.pi / 180
"""Degree of angle, rad."""

# Each name gives its size and the SI unit of the same kind.
_NAMED = {
    "m": (1.0, "m"), "cm": (CM, "m"), "mm": (MM, "m"), "in": (INCH, "m"), "ft": (FOOT, "m"),
    "N": (1.0, "N"), "kN": (KN, "N"), "kgf": (KGF, "N"), "tf": (TF, "N"), "lbf": (LBF, "N"),
    "Pa": (1.0, "Pa"), "kPa": (KPA, "Pa"), "MPa": (MPA, "Pa"), "GPa": (GPA, "Pa"),
    "at": (AT, "Pa"), "psi": (PSI, "Pa"),
    "rad": (1.0, "rad"), "deg": (DEGREE, "rad"),
    "kg": (1.0, "kg"), "g": (1e-3, "kg"), "K": (1.0, "K"), "dB": (1.0, "dB"),
    "s": (1.0, "s"), "ms": (1e-3, "s"), "Hz": (1.0, "Hz"),
    "MN": (1e6, "N"), "GN": (1e9, "N"), "µm": (1e-6, "m"), "km": (1e3, "m"), "mrad": (1e-3, "rad"),
    "µs": (1e-6, "s"), "kHz": (1e3, "Hz"), "MHz": (1e6, "Hz"), "W": (1.0, "W"), "J": (1.0, "J"),
    "%": (0.01, ""), "1": (1.0, "1"),
}  # fmt: skip
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FACTOR = re.compile(r"(10|1|%|[A-Za-zµ]+)([⁰¹²³⁴⁵⁶⁷⁸⁹]*)")


def size_of(unit: str) -> float:
    """The size in SI of a unit written as text, such as ``"kgf/cm²"`` or ``"10⁶ tf·m"``.

    Factors are separated by spaces or ``·`` and may carry a superscript power. Everything after
    the one allowed ``/`` divides. An empty string is a pure number.

    >>> size_of("tf·m/m")
    9806.65
    """
    if unit.count("/") > 1:
        raise ValueError(f"unit {unit!r} must have at most one '/'")
    size = 1.0
    for sign, side in zip((1, -1), unit.split("/"), strict=False):
        for factor in side.replace("·", " ").split():
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in (*_NAMED, "10"):
                raise ValueError(
                    f"unit {unit!r} has the unknown factor {factor!r}; use {', '.join(_NAMED)} "
                    "or 10, with powers as superscripts"
                )
            base = 10.0 if match[1] == "10" else _NAMED[match[1]][0]
            size *= base ** (sign * int(match[2].translate(_SUPERSCRIPTS) or 1))
    return size


def to_si(value: float, unit: str) -> tuple[float, str]:
    """A quantity in SI, with the SI unit as text.

    >>> to_si(0.25, "tf/m²")
    (2451.6625, 'N/m²')
    """
    size = size_of(unit)
    text = _FACTOR.sub(lambda m: "" if m[1] == "10" else _NAMED[m[1]][1] + m[2], unit).strip(" ·")
    return value * size, text
