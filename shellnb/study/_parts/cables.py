"""The studies of `shellnb.cables`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
