"""What the results of the three structures promise, and when they warn."""

import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning, study
from shellnb.members import (
    BoxGirder,
    PointLoad,
    WebLoad,
    folded_plate,
    modal_waves,
    soonurm_settlement,
    soonurm_torsion,
    wall_from_settlement,
    winkler_beam,
)
from shellnb.study._description import structures
from shellnb.study._survey import sample
from tests.members import levy
from tests.members.cases import GIRDER, LAYERED, WALL, plate_of, wall_of

BRIDGE = BoxGirder(
    width=7.71, height=2.92, span=51.7, web_thickness=0.29, flange_thickness=0.27,
    youngs_modulus=34e9, poisson=0.2, loads=[WebLoad(intensity=1e6, start=22.0, end=22.1)],
)  # fmt: skip
CLAMPED = replace(GIRDER, span=30.0, ends=("clamped", "free"))
PLATE = plate_of()


def with_patch(girder, length):
    return replace(girder, loads=[WebLoad(intensity=1e4 / length, start=8.0, end=8.0 + length)])


@pytest.mark.parametrize(
    "girder", [BRIDGE, with_patch(BRIDGE, 0.5), with_patch(GIRDER, 0.1), with_patch(GIRDER, 6.0)]
)
def test_the_plates_are_converged_under_a_wheel(girder):
    x = (girder.loads[0].start + girder.loads[0].end) / 2
    terms = int(6 * girder.span / (girder.loads[0].end - girder.loads[0].start)) + 200
    found, exact = folded_plate(girder), levy.corner(girder, x, terms)
    assert (found.corner_stress(x), found.corner_moment(x)) == pytest.approx(exact, rel=0.01)


def test_a_smooth_load_in_short_pieces_is_no_wheel():
    pieces = [WebLoad(intensity=1e3, start=i / 2, end=i / 2 + 0.5) for i in range(40)]
    assert not soonurm_torsion(replace(GIRDER, loads=pieces)).cautions


def test_the_singular_stress_at_a_clamp_warns_and_stays_out_of_the_headlines():
    coarse, fine = (folded_plate(CLAMPED, refinement=n) for n in (1, 3))
    assert coarse.headlines() == pytest.approx(fine.headlines(), rel=0.01)
    assert "Warning" not in repr(coarse)
    with pytest.warns(ValidityWarning, match="singular at a clamp"):
        coarse.corner_stress([0.0, 5.0])
    hand = soonurm_torsion(CLAMPED)
    assert hand.headlines()["clamp_stress"] == pytest.approx(abs(hand.corner_stress(0)))


def test_the_headlines_of_a_rigid_wall():
    found = winkler_beam(wall_of(1e8, 0.5)).headlines()
    sinking = 2e5 / 6e6 / (1 - 1 / np.pi)
    assert (found["settlement"], found["reaction"]) == pytest.approx((sinking, 6e6 * sinking))
    assert found["differential_settlement"] < 1e-8


def test_the_headlines_of_a_plane_wave_which_doubles_at_the_far_face():
    plate = plate_of(core=4.0, outer=5.0, transits=0.9)
    found = modal_waves(plate, 1.95 * plate.transit_time).headlines()
    step = 1e7 * plate.pulse.duration / (2 * 1800 * LAYERED.normal_speed)
    assert (found["deflection"], found["far_deflection"]) == pytest.approx(
        (step, 2 * step), rel=0.1
    )


@pytest.mark.parametrize(
    "solve",
    [
        lambda: soonurm_torsion(GIRDER).corner_stress,
        lambda: folded_plate(GIRDER).deflection,
        lambda: soonurm_settlement(WALL, terms=50).reaction,
        lambda: (
            winkler_beam(
                replace(WALL, point_loads=[PointLoad(force=1e4, position=i) for i in range(40)])
            ).moment
        ),
    ],
)
def test_a_field_pickles_gives_floats_and_is_light_on_a_grid(solve):
    field = solve()
    assert isinstance(field(3), float)
    assert pickle.loads(pickle.dumps(field))(3) == field(3)
    x = np.linspace(0, 20, 90_000).reshape(300, 300)
    tracemalloc.start()
    values = field(x)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6
    assert values[70, 200] == pytest.approx(field(x[70, 200]))


@pytest.mark.parametrize("structure", structures("members"), ids=lambda s: s.topic)
def test_sound_structures_are_quiet_in_the_modern_solver(structure):
    for index in range(6):
        problem, options = sample(structure, index)
        assert not structure.reference.solve(problem, **options).cautions


def test_a_study_shortens_the_step_for_a_stiff_laminate():
    plate = plate_of(replace(LAYERED, plane_modulus=100e9, normal_poisson=0.03))
    assert abs(study.compare(plate)["poverus_raamet_waves error"]["deflection"]) < 0.03


@pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(GIRDER, youngs_modulus=210e3), r"youngs_modulus .* MPa, pass 2.1e\+11"),
        (lambda: replace(BRIDGE, stringer_area=20.0), "stringer_area .* cm², pass 0.002"),
        (lambda: replace(WALL, bed_stiffness=6e3), r"bed_stiffness .* kN/m², pass 6e\+06"),
        (lambda: replace(LAYERED, density=1.8), "density .* g/cm³, pass 1800"),
        (lambda: replace(PLATE, thickness=100.0), "thickness .* mm, pass 0.1"),
        (lambda: replace(PLATE, pulse=replace(PLATE.pulse, duration=40.0)), "µs, pass 4e-05"),
        (lambda: replace(PLATE, pulse=replace(PLATE.pulse, pressure=10.0)), r"MPa, pass 1e\+07"),
        (
            lambda: wall_from_settlement(
                length=40, line_load=2e5, bed_ratio=0.5, end_settlement=50, middle_settlement=60
            ),
            "end_settlement .* mm, pass 0.05",
        ),
        (lambda: folded_plate(replace(GIRDER, youngs_modulus=1e9)), "twists or distorts"),
        (lambda: soonurm_torsion(replace(GIRDER, youngs_modulus=1e9)), "twists or distorts"),
        (lambda: winkler_beam(replace(WALL, line_load=2e7)), "no ground stays linear"),
        (lambda: soonurm_settlement(replace(WALL, line_load=2e7)), "no ground stays linear"),
        (
            lambda: modal_waves(replace(PLATE, pulse=replace(PLATE.pulse, pressure=1e9)), 2e-5),
            "a strain or a rotation",
        ),
        (lambda: soonurm_torsion(BRIDGE), "shorter than the section's longer side"),
        (lambda: soonurm_torsion(replace(GIRDER, span=12.0)), "10% to 25% too low"),
        (lambda: folded_plate(with_patch(GIRDER, 1e-3)), "nearly singular"),
    ],
)
def test_warnings(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()
