"""The studies of `shellnb.plates`."""

from shellnb.study._parts.plates.deep_beam import DEEP_BEAM
from shellnb.study._parts.plates.heated_plate import HEATED_PLATE
from shellnb.study._parts.plates.ribbed_plate import RIBBED_PLATE
from shellnb.study._parts.plates.stiffened_sheet import STIFFENED_SHEET

STRUCTURES = [RIBBED_PLATE, DEEP_BEAM, STIFFENED_SHEET, HEATED_PLATE]
