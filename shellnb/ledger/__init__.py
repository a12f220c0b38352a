"""The papers' printed numbers, equations and conclusions, and the checks of them.

The ledger records a status for every printed number. A chapter recomputes the numbers and calls
:meth:`Paper.compare`, which raises :class:`Mismatch` unless every recorded status still holds.
:meth:`Paper.equation` and :meth:`Paper.conclusion` do the same for the other entries.

>>> from shellnb import ledger
>>> ledger.paper("laul-1952-stringers").values("inputs")["R"]
6.52
"""

from shellnb.ledger._compare import Comparison, Mismatch
from shellnb.ledger._model import STATUSES
from shellnb.ledger._paper import Paper, paper, papers, scoreboard

__all__ = ["STATUSES", "Comparison", "Mismatch", "Paper", "paper", "papers", "scoreboard"]
