"""The studies of `shellnb.cables`. The first is the default."""

from shellnb.study._parts.cables import roof, vibration

STRUCTURES = [roof.STRUCTURE, vibration.STRUCTURE]
