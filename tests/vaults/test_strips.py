import math
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import simpson

from shellnb import ValidityWarning
from shellnb._numerics.elasticity import torsion_constant
from shellnb.vaults import EdgeBeam, Prestress, Stringer, Vault, cross_section, finite_strips
from shellnb.vaults._strip_element import sanders_strains
from tests import calculix
from tests.vaults import decks
from tests.vaults.roofs import MINSK, SCORDELIS_LO, vaults

pytestmark = pytest.mark.filterwarnings("ignore:.*too large for a linear theory")


def test_scordelis_lo_roof_gives_the_published_thin_shell_deflection():
    assert finite_strips(SCORDELIS_LO).deflection(SCORDELIS_LO.edge_angle) == pytest.approx(
        0.3006, rel=1e-3
    )


@calculix.needs_calculix
@pytest.mark.parametrize(
    "vault", [MINSK, replace(MINSK, poisson=0.2, edge=EdgeBeam(depth=0.9, width=0.2))]
)
def test_a_roof_with_edge_beams_agrees_with_calculix(vault, tmp_path):
    expected = decks.edge_deflection(decks.shell_deck(vault), tmp_path)
    assert finite_strips(vault).deflection(vault.edge_angle) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("poisson", [0.0, 0.3])
def test_a_nearly_flat_vault_on_walls_is_naviers_plate(poisson):
    plate = Vault(
        radius=100.0, span=2.0, thickness=0.39, edge_angle=0.01, youngs_modulus=1e9,
        poisson=poisson, surface_load=1e3, on_walls=True,
    )  # fmt: skip
    odd = np.arange(1, 200, 2)
    signs = np.outer(*[np.sin(odd * np.pi / 2) / odd] * 2)
    series = np.sum(signs / np.add.outer(odd**2, odd**2) ** 2)
    rigidity = 1e9 * 0.39**3 / (12 * (1 - poisson**2))
    with pytest.warns(ValidityWarning, match="transverse shear"):
        forces = finite_strips(plate, harmonics=200)
    assert forces.deflection(0.0) == pytest.approx(
        16e3 * 2.0**4 * series / (np.pi**6 * rigidity), rel=1e-3
    )


def test_rigid_motions_cause_no_strain():
    radius, phi = 3.0, np.linspace(0.1, 1.2, 5)[:, None]
    strains = partial(sanders_strains, curvature=1 / radius)
    zero, cos, sin = 0 * phi, np.cos(phi), np.sin(phi)
    drop = np.array([zero, zero, sin, cos / radius, -cos, sin / radius, cos / radius**2])
    roll = np.array([zero, zero, zero + 1, zero, zero, zero, zero])
    assert strains(drop)[0] == pytest.approx(0, abs=1e-15)
    assert strains(roll)[0] == pytest.approx(0, abs=1e-15)
    # Pitching about a transverse axis is the limit α → 0 of a drop of 1/α with u = R cos φ.
    turn = np.array([radius * cos, -sin, zero, zero, zero, zero, zero])
    assert strains(drop)[1] + strains(turn)[0] == pytest.approx(0, abs=1e-15)


@pytest.mark.parametrize(
    ("ratio", "factor"), [(1, 0.141), (2, 0.229), (10, 0.312), (0.5, 0.229 / 4)]
)
def test_torsion_constant_has_saint_venants_factors(ratio, factor):
    assert torsion_constant(width=1.0, depth=ratio) / ratio == pytest.approx(factor, rel=3e-3)


@given(vaults(on_walls=False), st.floats(0.2, 0.8))
def test_every_section_is_in_equilibrium(vault, place):
    forces, x = finite_strips(vault, harmonics=40), place * vault.span
    total, angles = forces.resultants(x), np.linspace(vault.top_angle, vault.edge_angle, 201)
    bending = (
        2 * vault.radius * simpson(forces.longitudinal_moment(angles, x) * np.cos(angles), x=angles)
    )
    assert total.moment + bending == pytest.approx(vault.half_load * x * (vault.span - x), rel=1e-3)
    assert abs(total.axial_force) < 1e-6 * total.tension


@given(vaults(on_walls=True))
def test_the_wall_reaction_closes_the_balance_of_moments(vault):
    forces, half = finite_strips(vault, harmonics=40), vault.span / 2
    x, angles = np.linspace(0, half, 801), np.linspace(vault.top_angle, vault.edge_angle, 201)
    reaction = forces.wall_reaction(x)
    bending = (
        2 * vault.radius * simpson(forces.longitudinal_moment(angles) * np.cos(angles), x=angles)
    )
    applied = 2 * simpson((vault.half_load - reaction) * x, x=x)
    assert forces.resultants().moment + bending == pytest.approx(
        applied, abs=1e-3 * vault.half_load * half**2
    )
    assert forces.wall_share() == pytest.approx(
        simpson(reaction, x=x) / half / vault.half_load, abs=0.01
    )


@given(vaults())
def test_default_settings_are_converged_at_midspan(vault):
    default, fine = finite_strips(vault), finite_strips(vault, harmonics=60, degree=36)
    angles = np.linspace(0, vault.edge_angle, 21)
    for name in ("deflection", "longitudinal_force", "transverse_moment"):
        expected = getattr(fine, name)(angles)
        size = abs(expected).max()
        if name == "longitudinal_force" and vault.on_walls and vault.interior:
            # Such a roof is a clamped arch, whose T all but vanishes, as the docstring says.
            size = max(size, 0.3 * abs(fine.hoop_force(angles)).max())
        assert getattr(default, name)(angles) == pytest.approx(expected, abs=1e-3 * size)


@given(vaults(on_walls=False))
def test_deflections_are_reciprocal(vault):
    """Maxwell: the edge's drop under surface load equals the mean drop under edge load."""
    unloaded = replace(vault, skylight=None, surface_load=0.0, plan_load=0.0, edge_load=0.0)
    by_surface = finite_strips(replace(unloaded, surface_load=1.0)).deflection(vault.edge_angle)
    angles = np.linspace(0, vault.edge_angle, 401)
    by_edge = finite_strips(replace(unloaded, edge_load=1.0)).deflection(angles)
    assert by_surface == pytest.approx(
        vault.radius * simpson(by_edge, x=angles), abs=1e-6 * vault.arc_length * abs(by_edge).max()
    )


@pytest.mark.parametrize("edge", [Stringer(area=0.1), EdgeBeam(depth=0.8, width=0.2)])
def test_prestress_of_a_very_long_vault_follows_beam_theory(edge):
    tendon = Prestress(force=1e6, eccentricity=0.3)
    vault = replace(MINSK, span=600.0, edge=edge, surface_load=0.0, edge_load=0.0, prestress=tendon)
    section, forces = cross_section(vault), finite_strips(vault, harmonics=60)
    moment = 2e6 * (section.centroid + 0.3)
    ridge = -2e6 / section.area + moment * (vault.rise - section.centroid) / section.inertia
    assert forces.longitudinal_force(0.0) / vault.thickness == pytest.approx(ridge, rel=0.01)
    camber = moment * vault.span**2 / (8 * vault.youngs_modulus * section.inertia)
    assert forces.deflection(0.0) == pytest.approx(-camber, rel=0.01)


def test_edge_conditions_hold():
    edge = MINSK.edge_angle
    hinged = finite_strips(replace(MINSK, ridge_hinge=True))
    assert abs(hinged.transverse_moment(0.0)) < 1e-4 * abs(hinged.transverse_moment(edge / 2))
    interior = finite_strips(replace(MINSK, interior=True))
    assert interior.normal_deflection(edge) == pytest.approx(
        interior.deflection(edge) * math.cos(edge)
    )
    free = finite_strips(SCORDELIS_LO)
    assert abs(free.hoop_force(edge)) < 1e-3 * abs(free.hoop_force(0.0))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"harmonics": 0}, "harmonics must be a whole number from 1 to 500, got 0"),
        ({"degree": 10**6}, "degree must be a whole number from 3 to 60"),
        ({"neglect": ["gravity"]}, "neglect must be one of"),
        ({"neglect": None}, "neglect must be"),
    ],
)
def test_impossible_settings_are_refused_by_name(settings, message):
    with pytest.raises(ValueError, match=message):
        finite_strips(MINSK, **settings)


def test_a_span_in_millimetres_is_refused():
    with pytest.raises(ValueError, match="span must be at most 300 times the arc"):
        finite_strips(replace(MINSK, span=24_000.0))
