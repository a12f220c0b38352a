"""The studies of `shellnb.acoustics`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
