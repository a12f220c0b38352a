"""Loads on plan, over both wings and over one."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from scipy.integrate import simpson

from shellnb import study
from shellnb._numerics.elasticity import torsion_constant
from shellnb.vaults import (
    EdgeBeam,
    EdgeWaveSystem,
    RitzSystem,
    Skylight,
    Stringer,
    Vault,
    beam_theory,
    castigliano_ritz,
    edge_waves,
    finite_strips,
)
from tests import calculix
from tests.vaults import decks
from tests.vaults.roofs import MINSK, vaults

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
UNLOADED = {"surface_load": 0.0, "edge_load": 0.0, "plan_load": 0.0}
DRIFT = replace(MINSK, **UNLOADED, poisson=0.2, one_sided_load=1500.0)
# So flat and thick that it is a plate, 2 m square and simply supported.
PLATE = Vault(
    radius=100.0, span=2.0, thickness=0.39, edge_angle=0.01, youngs_modulus=1e9, on_walls=True
)


@calculix.needs_calculix
def test_both_edges_agree_with_calculix_under_snow(tmp_path):
    vault = replace(DRIFT, plan_load=500.0, edge_load=1.0, edge=EdgeBeam(depth=0.9, width=0.2))
    expected = [
        decks.edge_deflection(decks.shell_deck(vault, probe=side), tmp_path) for side in (1, -1)
    ]
    found = finite_strips(vault).deflection([vault.edge_angle, -vault.edge_angle])
    assert found == pytest.approx(expected, abs=0.01 * expected[0])


@pytest.mark.parametrize("method", [beam_theory, castigliano_ritz, finite_strips])
def test_snow_weighs_as_much_as_its_plan(method):
    vault = replace(MINSK, **UNLOADED | {"plan_load": 1e3}, span=60.0, skylight=Skylight(angle=0.1))
    plan = 2 * 9.3343 * (np.sin(np.radians(40)) - np.sin(0.1))
    assert method(vault).resultants().moment == pytest.approx(1e3 * plan * 60**2 / 8, rel=2e-3)


def test_a_half_loaded_plate_follows_naviers_series():
    forces = finite_strips(replace(PLATE, one_sided_load=1e3), harmonics=100)
    m, n = np.arange(1, 200, 2)[:, None], np.arange(1, 400)
    load = 8e3 / (np.pi**2 * m * n) * (np.cos(n * np.pi / 2) - np.cos(n * np.pi))
    sag = (
        load * np.sin(m * np.pi / 2) / (1e9 * 0.39**3 / 12 * (np.pi / 2) ** 4 * (m**2 + n**2) ** 2)
    )
    y = np.array([0.4, 1.0, 1.5])
    expected = sag.sum(axis=0) @ np.sin(np.outer(n, y) * np.pi / 2)
    assert forces.deflection((y - 1) / 100) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("edge", [None, EdgeBeam(depth=0.2, width=0.03)])
def test_a_valley_under_skew_load_turns_against_its_whole_beam(edge):
    """Lévy's solution for one wing, hinged at the ridge and held by a spring in the valley."""
    span, thickness, modulus = 8.0, 0.05, 1e9
    vault = Vault(
        radius=100.0, span=span, thickness=thickness, edge_angle=0.01, youngs_modulus=modulus,
        interior=True, edge=edge, one_sided_load=2.0, plan_load=-1.0,
    )  # fmt: skip
    a, rigidity, spring = np.pi / span, modulus * thickness**3 / 12, 0.0
    if edge:
        width = 2 * edge.width
        twisting = modulus / 2 * torsion_constant(width, edge.depth) * a**2
        spring = (twisting + modulus * (width * edge.depth) ** 3 / 36 * a**4) / 2

    def levy(y):
        """Deflection, slope and curvature of the four free solutions."""
        c, s = np.cosh(a * y), np.sinh(a * y)
        return np.array([
            [c, s, y * c, y * s],
            [a * s, a * c, c + a * y * s, s + a * y * c],
            [a**2 * c, a**2 * s, 2 * a * s + a**2 * y * c, 2 * a * c + a**2 * y * s],
        ])  # fmt: skip

    free = 4 / np.pi / (rigidity * a**4)
    rows = [levy(0)[0], levy(0)[2], levy(1)[0], rigidity * levy(1)[2] + spring * levy(1)[1]]
    expected = free + levy(0.5)[0] @ np.linalg.solve(rows, [-free, 0, -free, 0])
    found = finite_strips(vault, harmonics=1).deflection([0.005, -0.005])
    assert found == pytest.approx([expected, -expected], rel=5e-3)


@settings(max_examples=20)
@given(vaults())
def test_the_two_wings_add_up_to_snow_on_both(vault):
    one = finite_strips(replace(vault, one_sided_load=1e3))
    both = finite_strips(replace(vault, plan_load=vault.plan_load + 500))
    angles, x = np.linspace(0.01, vault.edge_angle, 9), 0.3 * vault.span
    for name, sign in (("deflection", 1), ("transverse_moment", 1), ("shear_force", -1)):
        expected = getattr(both, name)(angles, x)
        mean = (getattr(one, name)(angles, x) + sign * getattr(one, name)(-angles, x)) / 2
        assert mean == pytest.approx(expected, abs=1e-7 * abs(expected).max())
    for name in ("edge_force", "edge_stress", "skylight_force", "wall_reaction"):
        mean = (getattr(one, name)(x) + getattr(one, name)(x, side=-1)) / 2
        assert mean == pytest.approx(getattr(both, name)(x), rel=1e-6, abs=1e-3)
    assert one.wall_share() == pytest.approx(both.wall_share())
    assert one.resultants(x).moment == pytest.approx(both.resultants(x).moment, rel=1e-6)


@settings(max_examples=20)
@given(vaults(interior=False, edge=Stringer(area=0.1), on_walls=False))
def test_a_vertical_load_bends_the_section_about_no_vertical_axis(vault):
    forces = finite_strips(replace(vault, one_sided_load=3e3), harmonics=40)
    angles, radius = np.linspace(vault.top_angle, vault.edge_angle, 201), vault.radius
    in_plan = []
    for side in (1, -1):
        wall = radius * forces.longitudinal_force(side * angles)
        wall = (wall - forces.longitudinal_moment(side * angles)) * np.sin(angles)
        bars = forces.edge_force(side=side), forces.skylight_force(side=side)
        in_plan.append(radius * (simpson(wall, x=angles) + bars @ np.sin(angles[[-1, 0]])))
    assert in_plan[0] - in_plan[1] == pytest.approx(0, abs=1e-5 * 3e3 * radius * vault.span**2)


def test_the_walls_of_a_long_vault_share_a_drift_by_the_lever_rule():
    vault = replace(DRIFT, span=600.0, on_walls=True, edge=None)
    forces, load = finite_strips(vault, harmonics=100), 1500 * DRIFT.width / 2
    found = [forces.wall_reaction(side=side) for side in (1, -1)]
    assert found == pytest.approx([0.75 * load, 0.25 * load], rel=0.01)


@pytest.mark.parametrize("side", [1, -1])
def test_each_beam_continues_its_own_wing(side):
    vault = replace(DRIFT, poisson=0.0)
    forces, edge = finite_strips(vault), side * vault.edge_angle
    assert forces.beam_force(0.0, side=side) / 0.2 == pytest.approx(
        forces.longitudinal_force(edge) / 0.07
    )
    assert forces.beam_shear(0.0, 5.0, side=side) == pytest.approx(
        forces.shear_force(edge, 5.0), rel=0.02
    )


def test_a_mirrored_drift_has_the_same_headlines():
    mirrored = replace(DRIFT, plan_load=1500.0, one_sided_load=-1500.0)
    assert finite_strips(mirrored).headlines() == pytest.approx(finite_strips(DRIFT).headlines())


def test_sumbaks_method_approaches_shell_theory_under_snow():
    vault = replace(MINSK, **UNLOADED | {"plan_load": 1.0}, edge=None, thickness=2.5e-4)
    ours, shell = edge_waves(vault, coupled=True), finite_strips(vault, harmonics=1)
    angles = np.linspace(0, vault.edge_angle, 41)
    for name in ("deflection", "longitudinal_force", "hoop_force", "shear_force"):
        expected = getattr(shell, name)(angles, 6.0)
        assert getattr(ours, name)(angles, 6.0) == pytest.approx(
            expected, abs=0.03 * abs(expected).max()
        )


@pytest.mark.parametrize("load", ["surface_load", "plan_load"])
def test_the_membrane_state_obeys_hookes_law(load):
    vault = replace(MINSK, **UNLOADED | {load: 1e3}, edge=None)
    system, stiffness = EdgeWaveSystem(vault), vault.youngs_modulus * vault.thickness / vault.radius
    u, v, w, turn, force, hoop, shear = (
        system.membrane(name, 0.4) for name in ("u", "v", "w", "Rpsi", "T", "hoop", "S")
    )
    du, dv, dw = (np.diff(system.membrane(n, [0.4 - 1e-5, 0.4 + 1e-5]))[0] / 2e-5 for n in "uvw")
    strains = np.array([-system.wave * u, dv + w, (du + system.wave * v) / 2])
    assert stiffness * strains == pytest.approx([force, hoop, shear], rel=1e-6)
    assert turn == pytest.approx(v - dw, rel=1e-6)


@pytest.mark.parametrize(
    "method", [beam_theory, castigliano_ritz, edge_waves, RitzSystem, EdgeWaveSystem]
)
def test_the_hand_methods_refuse_a_drift_by_name(method):
    with pytest.raises(ValueError, match="one_sided_load=0, got 1500"):
        method(replace(DRIFT, edge=None))


def test_a_study_of_a_drift_shows_both_wings_and_says_what_is_missing():
    assert len(study.compare(DRIFT).attrs["not_applicable"]) == 3
    distance = study.plot(DRIFT).axes[0].lines[0].get_xdata()
    assert distance[[0, -1]] == pytest.approx(np.array([-1, 1]) * (DRIFT.arc_length + 1.8))


def test_a_valley_on_a_wall_carries_the_same_from_either_side():
    """Each valley has a loaded wing on one side and a bare one on the other."""
    forces = finite_strips(replace(DRIFT, edge=None, interior=True, on_walls=True))
    assert forces.wall_reaction() == pytest.approx(forces.wall_reaction(side=-1))
    assert forces.wall_reaction() > 0
