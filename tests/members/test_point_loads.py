"""Point loads and pinned ends of a beam on springs."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb import ValidityWarning, study
from shellnb.members import PointLoad, SettlingWall, soonurm_settlement, winkler_beam
from shellnb.units import INCH, LBF
from tests.members.cases import WALL, wall_of

ENDS = list(product(("free", "pinned"), repeat=2))
pytestmark = pytest.mark.filterwarnings("ignore:part of the wall rises")


def loaded(wall, *loads, **changes):
    points = [PointLoad(force=force, position=position) for force, position in loads]
    return replace(wall, point_loads=points, **changes)


def test_mcguires_beam():
    """Example 4.15 of McGuire, Gallagher and Ziemian, as Pynite's test_spring_support.py quotes it.

    It quotes 0.238 in and 547 kip·in. The moment is that of separate springs at 15 in, but these
    give 0.246 in, as the smeared bed does; 0.238 in is the value for an infinite beam.
    """
    kip = 1000 * LBF
    beam = SettlingWall(
        length=240 * INCH, bending_stiffness=29_000 * 128.5 * kip * INCH**2, bed_ratio=1.0,
        bed_stiffness=22.5 / 15 * kip / INCH**2, line_load=0.0, ends="pinned",
        point_loads=[PointLoad(force=40 * kip, position=120 * INCH)],
    )  # fmt: skip
    found = winkler_beam(beam)
    sinking, moment = found.settlement(120 * INCH) / INCH, found.moment(120 * INCH) / (kip * INCH)
    beta = (1.5 / (4 * 29_000 * 128.5)) ** 0.25
    sinh, sin, below = (
        np.sinh(240 * beta),
        np.sin(240 * beta),
        np.cosh(240 * beta) + np.cos(240 * beta),
    )
    assert sinking == pytest.approx(40 * beta / 3 * (sinh - sin) / below, rel=1e-6)
    assert moment == pytest.approx(10 / beta * (sinh + sin) / below, rel=1e-6)

    x = 15.0 * np.arange(1, 16)
    near, far = np.minimum.outer(x, x), 240 - np.maximum.outer(x, x)
    flexibility = near * far * (240**2 - near**2 - far**2) / (6 * 240 * 29_000 * 128.5)
    on_springs = np.linalg.solve(np.eye(15) + 22.5 * flexibility, 40 * flexibility[7])
    assert round(40 * 60 - 22.5 * on_springs @ np.minimum(x, 240 - x) / 2) == 547
    assert sinking == pytest.approx(on_springs[7], rel=1e-3)
    assert 40 * beta / 3 == pytest.approx(0.238, abs=6e-4)


@pytest.mark.parametrize("stiffness", [2e-6, 1e-4])
def test_a_long_beam_is_the_infinite_one_and_at_its_end_the_semi_infinite(stiffness):
    wall = replace(wall_of(stiffness, 1.0), line_load=1.0)
    beta = (6e6 / (4 * wall.bending_stiffness)) ** 0.25
    z = np.linspace(0, 4, 9)
    inner = winkler_beam(loaded(wall, (1e5, 20.001), line_load=0))
    x, fading = 20.001 + z / beta, 1e5 * np.exp(-z)
    assert inner.reaction(x) == pytest.approx(beta / 2 * fading * (np.cos(z) + np.sin(z)), abs=2)
    assert inner.moment(x) == pytest.approx(fading * (np.cos(z) - np.sin(z)) / (4 * beta), abs=2)
    assert inner.shear(x) == pytest.approx(-fading * np.cos(z) / 2, abs=2)
    for end, inward in ((0.0, 1), (40.0, -1)):
        outer, x = winkler_beam(loaded(wall, (1e5, end), line_load=0)), end + inward * z / beta
        assert outer.moment(x) == pytest.approx(-fading * np.sin(z) / beta, abs=2)
        assert outer.shear(end) == pytest.approx(-inward * 1e5)


@pytest.mark.parametrize("shear_stiffness", [None, 2e9])
@pytest.mark.parametrize("stiffness", [0.01, 3.0])
def test_a_pinned_beam_on_an_uneven_bed_against_a_sine_series(stiffness, shear_stiffness):
    wall = loaded(wall_of(stiffness, 0.4), (2e6, 9.0), (-5e5, 31.0), ends="pinned")
    waves, x = np.arange(1, 401) * np.pi / 40, (np.arange(4000) + 0.5) / 100
    sines, bed = np.sin(np.outer(x, waves)), 6e6 * (1 - 0.6 * np.sin(np.pi * x / 40))
    softness = 1 / (wall.bending_stiffness * waves**4) + 1 / (
        (shear_stiffness or np.inf) * waves**2
    )
    loads = 2e3 * sines.sum(axis=0) + 2e6 * np.sin(9 * waves) - 5e5 * np.sin(31 * waves)
    amplitudes = np.linalg.solve(np.diag(20 / softness) + sines.T * bed @ sines / 100, loads)
    found = winkler_beam(wall, shear_stiffness=shear_stiffness)
    assert found.settlement(x[200::400]) == pytest.approx(sines[200::400] @ amplitudes, rel=1e-4)


def test_a_stiff_pinned_beam_does_not_feel_the_ground():
    wall = loaded(wall_of(1e8, 0.5), (1e6, 10.0), ends="pinned", line_load=0)
    found = winkler_beam(wall)
    assert found.end_reactions == pytest.approx((7.5e5, 2.5e5))
    sinking = 1e6 * 10**2 * 30**2 / (3 * 40 * wall.bending_stiffness)
    assert found.settlement(10.0) / sinking == pytest.approx(1, rel=1e-5)
    assert [found.headlines()[key] for key in ("shear", "moment")] == pytest.approx([7.5e5, 7.5e6])


@settings(max_examples=10)
@given(st.sampled_from(ENDS), st.floats(-4, 5), st.floats(0, 40), st.floats(0, 40))
def test_equilibrium_superposition_and_reciprocity(ends, exponent, first, second):
    wall = replace(wall_of(10**exponent, 2.0), ends=ends)
    both = winkler_beam(loaded(wall, (1e6, first), (1e6, second)))
    x = np.linspace(0, 40, 4001)
    left, right = both.end_reactions
    assert np.trapezoid(both.reaction(x), x) + left + right == pytest.approx(1e7, rel=1e-4)
    turning = np.trapezoid(x * both.reaction(x), x) + 40 * right
    assert turning == pytest.approx(8e6 * 20 + 1e6 * (first + second), rel=1e-4)
    one, two = (winkler_beam(loaded(wall, (1e6, at), line_load=0)) for at in (first, second))
    assert both.moment(x) == pytest.approx(
        one.moment(x) + two.moment(x) + winkler_beam(wall).moment(x), abs=100
    )
    assert one.settlement(second) == pytest.approx(two.settlement(first), abs=1e-6)
    for end, kind in zip((0, 40), ends, strict=True):
        assert (abs(both.settlement(end)) < 1e-12) == (kind == "pinned")


def test_a_wall_that_would_lift_off_warns():
    with pytest.warns(ValidityWarning, match="part of the wall rises"):
        winkler_beam(loaded(WALL, (1e6, 0.0), line_load=0))


@pytest.mark.parametrize(
    ("wall", "name"),
    [(loaded(WALL, (1e6, 5.0)), "point_loads"), (replace(WALL, ends="pinned"), "ends")],
)
def test_the_hand_method_refuses_by_name_and_the_study_goes_on(wall, name):
    with pytest.raises(ValueError, match=name):
        soonurm_settlement(wall)
    assert name in study.compare(wall).attrs["not_applicable"]["soonurm_settlement"]


def test_a_sweep_moves_a_load():
    table = study.sweep(loaded(WALL, (1e6, 5.0)), point_loads__0__position=[5.0, 35.0, 41.0])
    left, right, _ = table["winkler_beam.moment"]
    assert left == pytest.approx(right, rel=1e-5)
    assert "must lie on the wall" in table["message"][2]


@pytest.mark.parametrize(
    "change",
    [
        {"ends": "clamped"}, {"ends": ("free",)}, {"ends": None}, {"point_loads": [(1e3, 2.0)]},
        {"point_loads": PointLoad(force=1, position=1)}, {"line_load": 0.0},
    ],
    ids=str,
)  # fmt: skip
def test_bad_input_names_its_argument(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        replace(WALL, **change)
