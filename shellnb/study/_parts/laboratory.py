"""The studies of `shellnb.laboratory`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
