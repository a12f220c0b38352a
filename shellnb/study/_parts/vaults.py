"""The studies of `shellnb.vaults`."""

from shellnb.study._description import Structure

STRUCTURES: list[Structure] = []
