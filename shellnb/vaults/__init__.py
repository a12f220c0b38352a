"""Barrel vaults: the Tallinn school's methods, and a modern solution to measure them by.

Describe a roof with :class:`Vault`, then pass it to :func:`beam_theory`,
:func:`castigliano_ritz`, :func:`edge_waves` or :func:`finite_strips`.
Each returns a :class:`VaultForces`.
"""

from shellnb.vaults._bases import matched_wave_numbers
from shellnb.vaults._castigliano import beam_theory, castigliano_ritz
from shellnb.vaults._edge_wave_system import EdgeWaveSystem
from shellnb.vaults._edge_waves import edge_waves
from shellnb.vaults._forces import DeformedVault, SectionResultants, VaultForces
from shellnb.vaults._problem import EdgeBeam, Prestress, Skylight, Stringer, Vault
from shellnb.vaults._ritz_forces import RitzForces
from shellnb.vaults._ritz_system import RitzSystem
from shellnb.vaults._section import CrossSection, cross_section, neutral_axis_shear_stress
from shellnb.vaults._strip_forces import StripForces
from shellnb.vaults._strips import finite_strips

__all__ = [
    "CrossSection",
    "DeformedVault",
    "EdgeBeam",
    "EdgeWaveSystem",
    "Prestress",
    "RitzForces",
    "RitzSystem",
    "SectionResultants",
    "Skylight",
    "Stringer",
    "StripForces",
    "Vault",
    "VaultForces",
    "beam_theory",
    "castigliano_ritz",
    "cross_section",
    "edge_waves",
    "finite_strips",
    "matched_wave_numbers",
    "neutral_axis_shear_stress",
]
