import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning
from shellnb.study._description import describe
from shellnb.study._survey import sample
from shellnb.vaults import (
    EdgeBeam,
    EdgeWaveSystem,
    Prestress,
    RitzSystem,
    Skylight,
    Stringer,
    Vault,
    beam_theory,
    castigliano_ritz,
    cross_section,
    edge_waves,
    finite_strips,
)
from tests.vaults.roofs import MINSK, SCORDELIS_LO

quietly = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
every_method = pytest.mark.parametrize(
    "method", [beam_theory, castigliano_ritz, edge_waves, finite_strips]
)
BAR = replace(MINSK, edge=Stringer(area=0.09), edge_load=2e3)
LIMP = Vault(
    radius=8.51, span=47, thickness=0.077, edge_angle=1.16, youngs_modulus=30e9, surface_load=3320
)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"youngs_modulus": 30e3}, r"youngs_modulus .* MPa, pass 3e\+10"),
        ({"edge": Stringer(area=900)}, "edge.area .* cm², pass 0.09"),
        ({"edge": EdgeBeam(depth=1200, width=0.25)}, "edge.depth .* mm, pass 1.2"),
        ({"edge": EdgeBeam(depth=1.2, width=25)}, "edge.width .* cm, pass 0.25"),
        ({"prestress": Prestress(force=1e6, eccentricity=150)}, "eccentricity .* mm, pass 0.15"),
        ({"skylight": Skylight(angle=0.1, stringer=Stringer(area=400))}, "skylight.stringer.area"),
        ({"span": 24_000}, "span .* mm, pass 24"),
        ({"radius": 9334}, "radius .* mm, pass 9.334"),
    ],
)
def test_a_slip_of_units_names_the_field_and_the_unit(change, message):
    with pytest.warns(ValidityWarning, match=message):
        replace(BAR, **change)


@pytest.mark.parametrize("method", [edge_waves, finite_strips])
@quietly
def test_a_limp_vault_warns_of_its_movement(method):
    assert any("varies by" in text for text in method(LIMP).cautions)
    assert any("fiftieth" in text for text in method(replace(BAR, youngs_modulus=30e3)).cautions)


@quietly
def test_a_drift_alone_can_move_a_vault_too_far():
    skew = replace(LIMP, youngs_modulus=3e9, surface_load=0.0, plan_load=-2e3, one_sided_load=4e3)
    assert any("linear theory" in text for text in finite_strips(skew).cautions)


def test_sound_roofs_are_quiet_in_the_strips():
    structure = describe(MINSK)
    roofs = [sample(structure, index)[0] for index in range(structure.survey.count)]
    assert not any(finite_strips(roof).cautions for roof in (MINSK, SCORDELIS_LO, *roofs))


@quietly
def test_hand_methods_warn_where_they_are_far_too_low():
    """The strips' two values are those of a separate finite-strip program."""
    assert finite_strips(LIMP).edge_stress() == pytest.approx(36.5e6, rel=2e-3)
    assert "far too low" in beam_theory(LIMP).cautions[0]
    assert "on walls" in beam_theory(replace(MINSK, on_walls=True)).cautions[0]
    assert not beam_theory(replace(MINSK, span=120.0)).cautions
    cracked = Vault(
        radius=5.11, span=26.2, thickness=0.093, edge_angle=1.19, youngs_modulus=30e9,
        surface_load=3310, edge=EdgeBeam(depth=1.8, width=0.31), edge_load=14000, ridge_hinge=True,
    )  # fmt: skip
    assert finite_strips(cracked).headlines()["transverse_moment"] == pytest.approx(2321, rel=2e-3)
    assert "ridge hinge" in castigliano_ritz(cracked).cautions[0]


@quietly
def test_beam_theorys_headlines_are_naviers():
    pipe = Vault(
        radius=2.0, span=30.0, thickness=0.02, edge_angle=np.pi / 2, youngs_modulus=2e11,
        surface_load=1e3,
    )  # fmt: skip
    load, axis, inertia = 2e3 * np.pi, 4 / np.pi, cross_section(pipe).inertia
    crossing, moment = np.arccos(axis / 2), load * 30**2 / 8
    first_moment = 2 * 0.02 * 2 * (2 * np.sin(crossing) - axis * crossing)
    found = beam_theory(pipe).headlines()
    del found["transverse_moment"]
    assert found == pytest.approx(
        {
            "tension": moment * first_moment / inertia,
            "tensile_stress": moment * axis / inertia,
            "compressive_stress": moment * (2 - axis) / inertia,
            "shear_force": load * 7.5 * first_moment / (2 * inertia),
        },
        rel=1e-3,
    )


@quietly
@every_method
def test_a_result_prints_and_pickles_even_unloaded(method):
    assert set(method(replace(BAR, surface_load=0, edge_load=0)).headlines().values()) == {0}
    forces = method(BAR)
    assert pickle.loads(pickle.dumps(forces)).shear_force(0.3, 2.0) == forces.shear_force(0.3, 2.0)
    assert type(forces.edge_force()) is type(forces.transverse_moment(0.1, 3)) is float
    assert "kN" in repr(forces)


def test_the_systems_print_without_an_address():
    assert "a_1" in repr(RitzSystem(BAR))
    assert "ν = " in repr(EdgeWaveSystem(BAR))


@quietly
@every_method
def test_bad_questions_are_refused_clearly(method):
    with pytest.raises(ValueError, match=r"angle \(2,\) and x \(3,\) must broadcast"):
        method(BAR).longitudinal_force([0.1, 0.2], [1, 2, 3])
    with pytest.raises(ValueError, match="side must be 1"):
        method(BAR).edge_stress(side="left")


def test_lauls_method_says_where_to_get_a_deflection():
    with pytest.raises(AttributeError, match="use finite_strips"):
        castigliano_ritz(MINSK).deflection(0.0)


@quietly
@every_method
@pytest.mark.parametrize("shear", [0.0, 1e-3])
def test_a_meshgrid_takes_little_memory(method, shear):
    forces = method(BAR)
    angle, x = np.meshgrid(np.linspace(-0.6, 0.6, 300), np.linspace(0, 24, 300))
    angle += shear * x  # so that no two points share an angle
    tracemalloc.start()
    values = forces.longitudinal_force(angle, x)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 15e6
    assert values[200, 40] == pytest.approx(forces.longitudinal_force(angle[200, 40], x[200, 40]))
