"""Historical methods for shells and structures, each beside a modern solution.

The mechanics lives in one subpackage for each part of the book, such as
:mod:`shellnb.vaults`. All of it works in SI units and radians.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shellnb._checks import ValidityWarning
    from shellnb._results import Result

__version__ = "0.1.0"
__all__ = ["Result", "ValidityWarning"]

# These bring numpy with them, which the quick commands do without.
_HOMES = {"Result": "shellnb._results", "ValidityWarning": "shellnb._checks"}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
