"""The studies of `shellnb.plates`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
