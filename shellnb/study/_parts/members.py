"""The studies of `shellnb.members`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
