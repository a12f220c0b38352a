"""The studies of `shellnb.laboratory`."""

from shellnb.study._parts.laboratory.load_cell import LOAD_CELL
from shellnb.study._parts.laboratory.mortar import MORTAR

STRUCTURES = [LOAD_CELL, MORTAR]
