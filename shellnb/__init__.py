"""Historical methods for shells and structures, each beside a modern solution.

The mechanics lives in one subpackage for each part of the book, such as
:mod:`shellnb.vaults`. All of it works in SI units and radians.
"""

from shellnb._checks import ValidityWarning
from shellnb._results import Result

__version__ = "0.1.0"
__all__ = ["Result", "ValidityWarning"]
