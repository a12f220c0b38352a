"""Doubly curved shells: hyperbolic paraboloids, conoids and domes.

Each problem has a historical method and a modern one.

- A :class:`SquareHypar` goes to :func:`laul_leibur_hypar`, :func:`membrane_hypar` or
  :func:`shallow_hypar`.
- A :class:`ThinHypar` goes to :func:`alumae_layer` or :func:`koiter_hypar`.
- A :class:`Conoid` goes to :func:`lavrov_diaphragm`, :func:`tied_arch_frame` or
  :func:`conoid_shell`.
- A :class:`Dome` goes to :func:`sumbak_dome`, :func:`membrane_dome` or :func:`axisymmetric_shell`.
"""

from shellnb.shells._conoid.lavrov import lavrov_diaphragm
from shellnb.shells._conoid.problem import Conoid, ConoidBeam, DiaphragmForces
from shellnb.shells._conoid.tied_arch import tied_arch_frame
from shellnb.shells._conoid.whole_roof import ConoidForces, conoid_shell
from shellnb.shells._dome.axisymmetric import axisymmetric_shell
from shellnb.shells._dome.membrane import membrane_dome
from shellnb.shells._dome.problem import Dome, DomeForces, LanternRing, RingPlate
from shellnb.shells._dome.sumbak import (
    DomeEdgeEquations,
    optimum_tendon_force,
    sumbak_dome,
    sumbak_equations,
)
from shellnb.shells._square_hypar.elastic_forces import ElasticHypar
from shellnb.shells._square_hypar.hand_methods import (
    HyparDesign,
    MembraneHypar,
    hypar_arch_tie,
    laul_leibur_hypar,
    membrane_hypar,
)
from shellnb.shells._square_hypar.problem import HyparSnow, SquareHypar, hypar_cantilever_moment
from shellnb.shells._square_hypar.shallow_shell import shallow_hypar
from shellnb.shells._thin_hypar.alumae import alumae_layer, alumae_membrane
from shellnb.shells._thin_hypar.koiter import KoiterHypar, koiter_hypar
from shellnb.shells._thin_hypar.problem import GeneratorForces, ThinHypar

__all__ = [
    "Conoid",
    "ConoidBeam",
    "ConoidForces",
    "DiaphragmForces",
    "Dome",
    "DomeEdgeEquations",
    "DomeForces",
    "ElasticHypar",
    "GeneratorForces",
    "HyparDesign",
    "HyparSnow",
    "KoiterHypar",
    "LanternRing",
    "MembraneHypar",
    "RingPlate",
    "SquareHypar",
    "ThinHypar",
    "alumae_layer",
    "alumae_membrane",
    "axisymmetric_shell",
    "conoid_shell",
    "hypar_arch_tie",
    "hypar_cantilever_moment",
    "koiter_hypar",
    "laul_leibur_hypar",
    "lavrov_diaphragm",
    "membrane_dome",
    "membrane_hypar",
    "optimum_tendon_force",
    "shallow_hypar",
    "sumbak_dome",
    "sumbak_equations",
    "tied_arch_frame",
]
