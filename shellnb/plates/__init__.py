"""Plates and walls: large deflection, plane stress, and bars bonded to sheets.

Each problem has a historical method and a modern one that answer through the same names.
Points of a ribbed plate and of a bar are measured from a corner or an end, and those of a deep beam
and a heated plate from the centre.

- A :class:`RibbedPlate` goes to :func:`aare_plate` or :func:`von_karman_plate`.
- A :class:`DeepBeam` goes to :func:`allikas_ritz` or :func:`wall_elements`.
- A :class:`StiffenedSheet` goes to :func:`allikas_steps` or :func:`stiffener_series`.
- A :class:`HeatedPlate` goes to :func:`kulbach_stresses` or :func:`thermal_elements`.
"""

from shellnb.plates._deep_beam.allikas import allikas_ritz, wall_from_airy
from shellnb.plates._deep_beam.elements import wall_elements
from shellnb.plates._deep_beam.problem import DeepBeam, WallRibs, WallStringer
from shellnb.plates._deep_beam.stresses import WallStresses
from shellnb.plates._heated_plate.elements import thermal_elements
from shellnb.plates._heated_plate.kulbach import kulbach_stresses
from shellnb.plates._heated_plate.problem import HeatedPlate, ThermalStresses
from shellnb.plates._plane.stresses import PlaneStresses
from shellnb.plates._ribbed_plate.aare import aare_plate
from shellnb.plates._ribbed_plate.problem import RibbedPlate
from shellnb.plates._ribbed_plate.state import RibbedPlateState
from shellnb.plates._ribbed_plate.von_karman import von_karman_plate
from shellnb.plates._stiffened_sheet.allikas import allikas_steps
from shellnb.plates._stiffened_sheet.problem import LoadTransfer, StiffenedSheet
from shellnb.plates._stiffened_sheet.series import stiffener_series

__all__ = [
    "DeepBeam",
    "HeatedPlate",
    "LoadTransfer",
    "PlaneStresses",
    "RibbedPlate",
    "RibbedPlateState",
    "StiffenedSheet",
    "ThermalStresses",
    "WallRibs",
    "WallStresses",
    "WallStringer",
    "aare_plate",
    "allikas_ritz",
    "allikas_steps",
    "kulbach_stresses",
    "stiffener_series",
    "thermal_elements",
    "von_karman_plate",
    "wall_elements",
    "wall_from_airy",
]
