"""The studies of `shellnb.shells`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
