"""Prestressed saddle roofs of two crossing families of cables.

Describe a roof with :class:`CableRoof`. :func:`kulbach_central_cables` (between arches),
:func:`kulbach_galerkin` (in a ring) and the modern :func:`cable_net` each return a
:class:`RoofState`. :func:`engelbrecht_mode`, :func:`shallow_modes` and :func:`net_modes` answer
with a :class:`Mode` or with :class:`Modes`, a list of them.

The cladding adds weight and mass but no stiffness. No strength is checked.
"""

from shellnb.cables._central_cables import arch_flexibility, kulbach_central_cables
from shellnb.cables._contour_bending import bend_contour
from shellnb.cables._galerkin import RingFlexibility, kulbach_galerkin, ring_flexibility
from shellnb.cables._net import NetState, cable_net
from shellnb.cables._net_modes import net_modes
from shellnb.cables._results import ContourForces, Mode, Modes, RoofState
from shellnb.cables._roof import Arches, CableRoof, Cables, EllipticalRing, RectangularFrame
from shellnb.cables._vibration import engelbrecht_mode, shallow_modes

__all__ = [
    "Arches",
    "CableRoof",
    "Cables",
    "ContourForces",
    "EllipticalRing",
    "Mode",
    "Modes",
    "NetState",
    "RectangularFrame",
    "RingFlexibility",
    "RoofState",
    "arch_flexibility",
    "bend_contour",
    "cable_net",
    "engelbrecht_mode",
    "kulbach_central_cables",
    "kulbach_galerkin",
    "net_modes",
    "ring_flexibility",
    "shallow_modes",
]
