from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import simpson

from shellnb import ledger
from shellnb.units import CM, KGF
from shellnb.vaults import (
    EdgeBeam,
    Prestress,
    RitzSystem,
    Stringer,
    beam_theory,
    castigliano_ritz,
    cross_section,
    finite_strips,
    matched_wave_numbers,
)
from tests.vaults.roofs import MINSK, SCORDELIS_LO, vaults

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
SEMI_MEMBRANE = ("shear-strain", "twisting", "beam-torsion")


def test_the_minsk_22_table_is_reproduced_but_for_one_cell():
    printed, misses = ledger.paper("laul-voltri-1970-minsk-22").values, []
    for terms, segments in ((2, 4), (2, 6), (3, 8), (4, 10), (5, 12), (6, 14)):
        forces = castigliano_ritz(MINSK, terms, segments=segments)
        arc = forces.longitudinal_force(np.linspace(0, MINSK.edge_angle, segments + 1))
        key = f"{terms}-{segments}"
        expected = np.append(printed("arc")[key], printed("beam")[key])
        error = (np.append(arc, forces.beam_force([0, 0.9, 1.8])) - expected) / (KGF / CM)
        misses += [(key, int(point)) for point in np.flatnonzero(abs(error) > 0.06)]
    assert misses == [("4-10", 8)]


@given(vaults(), st.sampled_from(["sines", "polynomials"]), st.integers(3, 9), st.floats(0.1, 0.9))
def test_every_section_is_in_equilibrium(vault, basis, terms, place):
    forces, x = castigliano_ritz(vault, terms, basis=basis), place * vault.span
    carried, total = vault.half_load - forces.wall_reaction(), forces.resultants(x)
    scale = vault.half_load * vault.span**2
    assert total.moment == pytest.approx(carried * x * (vault.span - x), abs=1e-9 * scale)
    assert total.axial_force == pytest.approx(0, abs=1e-9 * scale / vault.rise)

    angles = np.linspace(vault.top_angle, vault.edge_angle, 401)
    shear = vault.radius * simpson(forces.shear_force(angles, x) * np.sin(angles), x=angles)
    if isinstance(vault.edge, EdgeBeam):
        depths = np.linspace(0, vault.edge.depth, 5)
        shear += simpson(forces.beam_shear(depths, x), x=depths)
    assert shear == pytest.approx(carried * (vault.span / 2 - x), abs=1e-6 * scale / vault.span)


@given(vaults(poisson=0.0), st.booleans())
def test_one_harmonic_equals_the_strips_under_the_same_assumptions(vault, prestressed):
    if prestressed and vault.edge:
        vault = replace(vault, prestress=Prestress(force=1e6, eccentricity=0.04 * vault.radius))
    ritz = castigliano_ritz(vault, 20, basis="polynomials", along_span="sine")
    strips = finite_strips(vault, harmonics=1, degree=24, neglect=SEMI_MEMBRANE)
    angles, x = np.linspace(0, vault.edge_angle, 25), 0.3 * vault.span
    for name in ("longitudinal_force", "transverse_moment", "shear_force", "shear_increment"):
        expected = getattr(strips, name)(angles, x)
        assert getattr(ritz, name)(angles, x) == pytest.approx(
            expected, abs=3e-3 * abs(expected).max()
        )
    tension = strips.resultants().tension + (1e6 if vault.prestress else 0)
    assert ritz.edge_force() == pytest.approx(strips.edge_force(), abs=3e-3 * tension)
    assert ritz.skylight_force() == pytest.approx(strips.skylight_force(), abs=3e-3 * tension)


@given(vaults(), st.floats(0.2, 5))
def test_forces_scale_with_size_and_ignore_the_modulus(vault, size):
    vault = replace(vault, edge=None, skylight=None)
    lengths = {name: size * getattr(vault, name) for name in ("radius", "span", "thickness")}
    model = replace(vault, **lengths, edge_load=size * vault.edge_load, youngs_modulus=2e11)
    angles = np.linspace(0, vault.edge_angle, 7)
    small, large = castigliano_ritz(vault, 4), castigliano_ritz(model, 4)
    for name, power in (("longitudinal_force", 1), ("transverse_moment", 2)):
        expected = size**power * getattr(small, name)(angles)
        assert getattr(large, name)(angles) == pytest.approx(
            expected, abs=1e-7 * abs(expected).max()
        )


@given(vaults())
def test_more_terms_lower_the_energy_towards_the_polynomial_limit(vault):
    energies = [castigliano_ritz(vault, terms).energy for terms in (3, 6, 12, 100)]
    limit = castigliano_ritz(vault, 20, basis="polynomials").energy
    assert np.all(np.diff([*energies, limit]) < 1e-9 * limit)
    assert energies[-1] == pytest.approx(limit, rel=2e-3)


@given(vaults(on_walls=False, ridge_hinge=False))
def test_a_very_long_vault_is_a_beam(vault):
    long = replace(vault, span=400 * vault.radius)
    section = cross_section(long)
    lowest = section.centroid + getattr(long.edge, "depth", 0)
    navier = long.half_load * long.span**2 / 4 * lowest / section.inertia
    assert beam_theory(long).edge_stress() == pytest.approx(navier, rel=1e-9)
    assert castigliano_ritz(long, 12, basis="polynomials").edge_stress() == pytest.approx(
        navier, rel=1e-3
    )


@given(vaults(ridge_hinge=True))
def test_a_hinge_carries_no_moment_and_costs_energy(vault):
    hinged = castigliano_ritz(vault, 4)
    intact = castigliano_ritz(replace(vault, ridge_hinge=False), 4)
    assert hinged.transverse_moment(0.0) == pytest.approx(
        0, abs=1e-9 * vault.half_load * vault.width
    )
    assert hinged.energy >= intact.energy * (1 - 1e-9)


def test_matched_sines_give_beam_and_shell_one_stress_and_reach_the_common_limit():
    vault = replace(MINSK, edge=EdgeBeam(depth=0.5, width=0.2), on_walls=True)
    forces = castigliano_ritz(vault, 40, basis="matched-sines")
    shell = forces.longitudinal_force(vault.edge_angle) / vault.thickness
    assert forces.beam_force([0, 0.5]) / 0.2 == pytest.approx([shell, shell])
    assert shell == pytest.approx(
        castigliano_ritz(vault, 14, basis="polynomials").edge_stress(), rel=1e-3
    )


def test_simpsons_rule_converges_to_the_exact_integrals_at_fourth_order():
    exact = castigliano_ritz(MINSK, 2).longitudinal_force(0.0)
    coarse, fine = (
        castigliano_ritz(MINSK, 2, segments=n).longitudinal_force(0.0) - exact for n in (32, 64)
    )
    assert np.log2(coarse / fine) > 3.8


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: castigliano_ritz(MINSK, 0), "terms must be a whole number from 1 to 200, got 0"),
        (lambda: castigliano_ritz(MINSK, 10**9), "terms must be"),
        (lambda: castigliano_ritz(MINSK, 2.5), "terms must be a whole number"),
        (lambda: castigliano_ritz(MINSK, basis="cosines"), "basis must be one of 'sines'"),
        (lambda: castigliano_ritz(MINSK, segments=5), "segments must be even"),
        (lambda: castigliano_ritz(MINSK, 6, segments=4), "segments must be .* from 6"),
        (lambda: castigliano_ritz("roof"), "vault must be Vault"),
        (lambda: matched_wave_numbers(MINSK, 2), "on_walls=False"),
        (lambda: castigliano_ritz(replace(SCORDELIS_LO, ridge_hinge=True), 1), "use more terms"),
        (lambda: beam_theory(replace(MINSK, ridge_hinge=True)), "mechanism"),
        (lambda: RitzSystem(MINSK).state({"a_9": 1.0}), "parameter must be one of"),
        (lambda: RitzSystem(MINSK).minimise({"a_1": 0, "a_2": 0, "a_0": 1}), "fewer conditions"),
        (
            lambda: castigliano_ritz(
                replace(MINSK, edge=Stringer(area=0.1), prestress=Prestress(force=1.0))
            ),
            "along_span='sine'",
        ),
    ],
)
def test_impossible_requests_are_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()
