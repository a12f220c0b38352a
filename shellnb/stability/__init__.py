"""Elastic stability of ring-stiffened cylinders and of girder webs.

Describe a hull with :class:`RingCylinder`, then pass it to :func:`sokolov_pressure`,
:func:`sanders_pressure` or one of the classical formulas. Each returns a :class:`Buckling`.
:func:`aare_girder` sizes a :class:`PlateGirder`, and :func:`web_buckling` or
:func:`handbook_buckling` checks its web. :func:`web_postbuckling` follows the web beyond buckling,
and :func:`web_limit_stress` and :func:`web_shear_strength` give the limits that the sizing needs.

Every buckling load here is that of a perfect elastic structure. None is a design value.
"""

from shellnb.stability._cylinder.buckling import Buckling
from shellnb.stability._cylinder.formulas import (
    bryant_pressure,
    inertia_with_plating,
    von_mises_pressure,
    windenburg_trilling_pressure,
)
from shellnb.stability._cylinder.problem import Ring, RingCylinder
from shellnb.stability._cylinder.sanders import sanders_pressure
from shellnb.stability._cylinder.sokolov import (
    RingRequirement,
    critical_inertia,
    required_inertia,
    sokolov_pressure,
)
from shellnb.stability._girder.buckling import WebBuckling
from shellnb.stability._girder.handbook import handbook_buckling
from shellnb.stability._girder.postbuckling import (
    WebPostbuckling,
    web_limit_stress,
    web_postbuckling,
)
from shellnb.stability._girder.problem import PlateGirder, aare_girder, effective_modulus
from shellnb.stability._girder.shear import web_shear_strength
from shellnb.stability._girder.web import web_buckling

__all__ = [
    "Buckling",
    "PlateGirder",
    "Ring",
    "RingCylinder",
    "RingRequirement",
    "WebBuckling",
    "WebPostbuckling",
    "aare_girder",
    "bryant_pressure",
    "critical_inertia",
    "effective_modulus",
    "handbook_buckling",
    "inertia_with_plating",
    "required_inertia",
    "sanders_pressure",
    "sokolov_pressure",
    "von_mises_pressure",
    "web_buckling",
    "web_limit_stress",
    "web_postbuckling",
    "web_shear_strength",
    "windenburg_trilling_pressure",
]
