"""The studies of `shellnb.stability`."""

from shellnb.study._parts.stability.cylinder import CYLINDER
from shellnb.study._parts.stability.web import WEB

STRUCTURES = [CYLINDER, WEB]
