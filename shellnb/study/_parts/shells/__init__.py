"""The studies of `shellnb.shells`."""

from shellnb.study._parts.shells import conoid, dome, square_hypar, thin_hypar

STRUCTURES = [square_hypar.STRUCTURE, thin_hypar.STRUCTURE, conoid.STRUCTURE, dome.STRUCTURE]
