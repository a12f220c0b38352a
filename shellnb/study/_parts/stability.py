"""The studies of `shellnb.stability`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
