"""The papers' printed numbers, and the comparison that keeps the book's claims true.

The ledger records a status for every printed number. A chapter recomputes the numbers and calls
:meth:`Paper.compare`, which raises :class:`Mismatch` unless every recorded status still holds.

>>> from shellnb import ledger
>>> ledger.paper("laul-1952-stringers").values("inputs")["R"]
6.52
"""

from shellnb.ledger._compare import Comparison, Mismatch
from shellnb.ledger._model import STATUSES
from shellnb.ledger._paper import Paper, paper, papers, scoreboard

__all__ = ["STATUSES", "Comparison", "Mismatch", "Paper", "paper", "papers", "scoreboard"]
