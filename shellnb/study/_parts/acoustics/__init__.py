"""The studies of `shellnb.acoustics`. The first for a class is its default."""

from shellnb.study._parts.acoustics.balance import BALANCE
from shellnb.study._parts.acoustics.decay import DECAY
from shellnb.study._parts.acoustics.stand import STAND

STRUCTURES = [DECAY, BALANCE, STAND]
