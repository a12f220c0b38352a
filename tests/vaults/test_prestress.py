from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning
from shellnb.vaults import (
    EdgeBeam,
    Prestress,
    Stringer,
    Vault,
    castigliano_ritz,
    cross_section,
    edge_waves,
    finite_strips,
)
from shellnb.vaults import _strip_assembly as assembly

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
BAR = Vault(
    radius=9, span=25, thickness=0.08, edge_angle=0.65, youngs_modulus=30e9, surface_load=3500,
    edge=Stringer(area=0.09), edge_load=2250, prestress=Prestress(force=1e6, eccentricity=0.15),
)  # fmt: skip
BEAM = replace(
    BAR, edge=EdgeBeam(depth=1.2, width=0.25), prestress=Prestress(force=1e6, eccentricity=0.9)
)
TENDON_ONLY = {"surface_load": 0.0, "edge_load": 0.0}
SECTIONS = (0, 0.02, 0.25, 0.5, 1.25, 2.5, 12.5, 25)


@pytest.mark.parametrize(
    "solve",
    [
        lambda: finite_strips(BAR),
        lambda: finite_strips(replace(BEAM, poisson=0.2, one_sided_load=1e3)),
        lambda: finite_strips(replace(BEAM, on_walls=True), harmonics=2),
        lambda: edge_waves(BAR, harmonics=8, coupled=True),
    ],
)
def test_every_section_balances_the_tendons(solve):
    forces = solve()
    assert [forces.resultants(x).axial_force for x in SECTIONS] == pytest.approx([-2e6] * 8, 1e-4)


def test_every_section_balances_the_tendons_moment():
    forces = finite_strips(replace(BEAM, **TENDON_ONLY))
    # The wall's own longitudinal bending, left out here, takes a little.
    assert [forces.resultants(x).moment for x in SECTIONS] == pytest.approx([-1.8e6] * 8, rel=3e-3)
    assert forces.edge_stress(0.0) == pytest.approx(-1e6 / 0.3 - 1e6 * 0.3 / (0.25 * 1.2**2 / 6))


@pytest.mark.parametrize("vault", [BAR, BEAM])
def test_the_default_is_converged_near_a_diaphragm(vault, monkeypatch):
    default, x = finite_strips(vault), np.array([1.25, 2.5])
    monkeypatch.setattr(assembly, "_SOLVED_FOR_ANCHORS", 10_000)  # no interpolation
    fine = finite_strips(vault, harmonics=32)
    assert default.edge_stress(x) == pytest.approx(fine.edge_stress(x), rel=3e-3)
    shear = fine.shear_force(0.65, x)
    assert default.shear_force(0.65, x) == pytest.approx(shear, abs=0.02 * shear.max())


@pytest.mark.parametrize("eccentricity", [0.1, 0.6, 1.1])
def test_lauls_edge_beam_takes_its_tendon_as_the_strips_do(eccentricity):
    vault = replace(BEAM, **TENDON_ONLY, prestress=Prestress(force=1e6, eccentricity=eccentricity))
    ritz = castigliano_ritz(vault, 14, basis="polynomials", along_span="sine")
    strips = finite_strips(vault, harmonics=1, neglect=("shear-strain", "twisting", "beam-torsion"))
    expected = strips.beam_force([0.0, 1.2])
    assert ritz.beam_force([0.0, 1.2]) == pytest.approx(expected, abs=2e-3 * abs(expected).max())
    total = ritz.resultants()
    assert (total.axial_force, total.moment) == pytest.approx(
        (-8e6 / np.pi, -8e6 / np.pi * eccentricity)
    )


@pytest.mark.parametrize("basis", ["sines", "polynomials"])
@pytest.mark.parametrize("vault", [BAR, BEAM])
def test_one_harmonic_on_a_very_long_vault_is_four_over_pi_of_beam_theory(vault, basis):
    long = replace(vault, **TENDON_ONLY, span=1500.0)
    section = cross_section(long)
    moment = 2e6 * (section.centroid + long.prestress.eccentricity)
    lowest = section.centroid + getattr(long.edge, "depth", 0)
    navier = -2e6 / section.area - moment * lowest / section.inertia
    forces = castigliano_ritz(long, 30, basis=basis, along_span="sine")
    assert forces.edge_stress() == pytest.approx(4 / np.pi * navier, rel=5e-3)


def test_a_wall_takes_the_couple_of_a_tendon_below_a_stringer():
    on_walls = replace(BAR, on_walls=True)
    centred = finite_strips(replace(on_walls, prestress=Prestress(force=1e6)), harmonics=100)
    assert finite_strips(on_walls).wall_share() == pytest.approx(centred.wall_share(), abs=0.01)


def test_one_harmonic_warns_where_it_reports_compression_for_tension():
    roof = Vault(
        radius=13.3, span=29.3, thickness=0.077, edge_angle=0.531, youngs_modulus=30e9, poisson=0.2,
        surface_load=3640, edge=EdgeBeam(depth=1.2, width=0.22), edge_load=6600,
        prestress=Prestress(force=1.2e6, eccentricity=0.92),
    )  # fmt: skip
    with pytest.warns(ValidityWarning, match="27% too high"):
        assert castigliano_ritz(roof, along_span="sine").edge_stress() < 0
    # The value is that of a separate finite-strip program.
    assert finite_strips(roof).edge_stress() == pytest.approx(2.03e6, rel=5e-3)
    for method in (edge_waves, finite_strips):
        assert any("27%" in text for text in method(BAR, harmonics=1).cautions)
        assert not any("27%" in text for text in method(BAR, harmonics=20).cautions)


@pytest.mark.filterwarnings("error::shellnb.ValidityWarning")
def test_only_the_singular_values_at_an_anchor_warn():
    bar, beam = finite_strips(BAR), finite_strips(BEAM)
    for singular in (
        lambda: bar.shear_force(0.65, 0.0),
        lambda: bar.edge_stress(24.9),
        lambda: beam.shear_force(-0.65, 25.0),
        lambda: beam.beam_shear(0.0, 0.0),
    ):
        with pytest.warns(ValidityWarning, match="singular at the tendon's anchor"):
            singular()
    regular = [bar.edge_stress(0.0), bar.shear_force(0.65, 1.25), bar.deflection(0.65, 0.1)]
    assert np.isfinite([*regular, beam.edge_stress(0.1), beam.shear_force(0.3, 0.0)]).all()
