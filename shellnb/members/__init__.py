"""Box girders in torsion, walls on uneven ground, and waves in a thick plate.

Each problem has a historical method and a modern one that answer through the same names.

- A :class:`BoxGirder` goes to :func:`soonurm_torsion` or :func:`folded_plate`.
- A :class:`SettlingWall` goes to :func:`soonurm_settlement` or :func:`winkler_beam`.
  :func:`wall_from_settlement` finds the wall that explains a measured settlement.
- A :class:`PulsedPlate` goes to :func:`poverus_raamet_waves` or :func:`modal_waves`.
  :func:`lamb_wave` and :func:`thin_plate_wave` give a plate's waves at a given frequency.
"""

from shellnb.members._box_girder.folded_plate import folded_plate
from shellnb.members._box_girder.problem import BoxGirder, WebLoad
from shellnb.members._box_girder.response import BoxResponse
from shellnb.members._box_girder.soonurm import distortion_decay, soonurm_torsion
from shellnb.members._pulsed_plate.courant import courant_limit
from shellnb.members._pulsed_plate.dispersion import LambWave, lamb_wave, thin_plate_wave
from shellnb.members._pulsed_plate.lamb import lamb_frequencies
from shellnb.members._pulsed_plate.material import TransverseIsotropy, wave_front
from shellnb.members._pulsed_plate.modal import modal_waves
from shellnb.members._pulsed_plate.problem import PlateWaves, PressurePulse, PulsedPlate
from shellnb.members._pulsed_plate.scheme import poverus_raamet_waves
from shellnb.members._settling_wall.problem import PointLoad, SettlingWall
from shellnb.members._settling_wall.response import WallResponse
from shellnb.members._settling_wall.soonurm import (
    SettlementCoefficients,
    settlement_coefficients,
    soonurm_settlement,
    wall_from_settlement,
)
from shellnb.members._settling_wall.winkler import winkler_beam

__all__ = [
    "BoxGirder",
    "BoxResponse",
    "LambWave",
    "PlateWaves",
    "PointLoad",
    "PressurePulse",
    "PulsedPlate",
    "SettlementCoefficients",
    "SettlingWall",
    "TransverseIsotropy",
    "WallResponse",
    "WebLoad",
    "courant_limit",
    "distortion_decay",
    "folded_plate",
    "lamb_frequencies",
    "lamb_wave",
    "modal_waves",
    "poverus_raamet_waves",
    "settlement_coefficients",
    "soonurm_settlement",
    "soonurm_torsion",
    "thin_plate_wave",
    "wall_from_settlement",
    "wave_front",
    "winkler_beam",
]
