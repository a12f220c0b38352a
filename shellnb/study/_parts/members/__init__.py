"""The studies of `shellnb.members`."""

from shellnb.study._parts.members import box_girder, lamb_waves, pulsed_plate, settling_wall

STRUCTURES = [
    box_girder.STRUCTURE,
    settling_wall.STRUCTURE,
    pulsed_plate.STRUCTURE,
    lamb_waves.STRUCTURE,
]
