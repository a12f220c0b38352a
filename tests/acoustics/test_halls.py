import math
from dataclasses import replace

import numpy as np
import pyroomacoustics as pra
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.acoustics import (
    Air,
    Decay,
    Hall,
    HallScreen,
    diffuse_balance,
    eyring_decay,
    oruvee_balance,
    oruvee_decay,
    required_absorption,
    sabine_decay,
)

EMPTY = Hall.box(length=30, width=18, height=10, absorption=0.2)
FULL = replace(EMPTY, floor_absorption=1)
STAR = [(math.cos(0.8 * math.pi * k), math.sin(0.8 * math.pi * k)) for k in range(5)]


@pytest.mark.parametrize("plan", [[(0, 0), (4, 0), (0, 3)], np.array([(1, 4), (5, 1), (1, 1)])])
def test_a_triangle_either_way_round(plan):
    hall = Hall(plan=plan, height=np.float32(2), absorption=0.1, floor_absorption=0.7)
    assert (hall.floor_area, hall.perimeter, hall.volume, hall.surface) == (6, 12, 12, 36)
    assert hall.mean_absorption == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"plan": [(0, 0), (4, 0), (1, 1), (0, 4)]}, "plan must be convex"),
        ({"plan": [(0, 0), (4, 4), (4, 0), (0, 4)]}, "plan must be convex"),
        ({"plan": [(0, 0), (1, 0), (2, 0)]}, "plan must be convex"),
        ({"plan": STAR}, "plan must be convex"),
        ({"plan": [(0, 0), (4, 0), (0, 4), (0, 0)]}, "each corner once"),
        ({"plan": [(0, 0), (4, 0)]}, "3 to 24 corners"),
        ({"plan": [(0, 0), (4, 0), (1,)]}, "plan must be a number or an array"),
        ({"height": -1}, "height must be from"),
        ({"absorption": 20}, "absorption must be from 0.001 to 0.999"),
        ({"floor_absorption": math.nan}, "floor_absorption must be a finite"),
        ({"speed_of_sound": 34300}, "speed_of_sound must be from"),
    ],
)
def test_impossible_halls(change, message):
    with pytest.raises(ValueError, match=message):
        replace(EMPTY, **change)


def test_sabine_agrees_with_pyroomacoustics():
    absorption, _ = pra.inverse_sabine(1.7, [30, 18, 10], c=343)
    assert sabine_decay(replace(EMPTY, absorption=absorption)).time_to() == pytest.approx(1.7)


@given(st.floats(0.001, 0.999))
def test_eyring_is_sabine_with_a_logarithm(alpha):
    hall = replace(EMPTY, absorption=alpha)
    ratio = sabine_decay(hall).time_to() / eyring_decay(hall).time_to()
    assert ratio == pytest.approx(-math.log(1 - alpha) / alpha)


@given(st.floats(0, 100), st.sampled_from(["continuous", "literal"]))
def test_time_to_inverts_level(drop, reading):
    decay = oruvee_decay(FULL, reading=reading)
    assert decay.level(decay.time_to(drop)) == pytest.approx(-drop, abs=1e-9)


def test_the_readings_differ_by_20_db_of_the_second_stage():
    continuous, literal = (oruvee_decay(FULL, reading=r) for r in ("continuous", "literal"))
    reflections = math.log(0.01) / math.log(0.8)
    assert literal.time_to() - continuous.time_to() == pytest.approx(
        reflections * math.pi * 540 / 96 / 343
    )
    assert continuous.time_to(20) == pytest.approx(eyring_decay(FULL).time_to(20))


def test_the_first_stage_is_proportional_to_its_free_path():
    usual = oruvee_decay(FULL, reading="continuous")
    longer = oruvee_decay(FULL, reading="continuous", first_free_path=2 * FULL.free_path)
    assert longer.knee_time == pytest.approx(2 * usual.knee_time)
    assert longer.late_rate == usual.late_rate


def test_two_slopes_need_an_audience():
    with pytest.warns(ValidityWarning, match="the floor absorbs 0.20"):
        oruvee_decay(EMPTY, reading="literal")


def test_the_classical_balance_is_equation_6():
    assert diffuse_balance(EMPTY).ratio([0, 7]) == pytest.approx([0, 16 * math.pi * 49 * 0.8 / 408])


def test_one_free_path_of_useful_time_is_the_classical_balance():
    time = 1.000001 * EMPTY.free_path / 343
    quiet = replace(EMPTY, absorption=0.1)
    ours = oruvee_balance(quiet, useful_time=time, radiation="hemisphere")
    classical = diffuse_balance(quiet, radiation="hemisphere")
    assert ours.critical_distance == pytest.approx(classical.critical_distance, rel=1e-5)


def test_the_range_of_equation_20():
    with pytest.warns(ValidityWarning, match="share of 0.65 where exponential decay gives 0.48"):
        oruvee_balance(EMPTY, useful_time=0.1)
    with pytest.warns(ValidityWarning, match="shorter than one free path"):
        oruvee_balance(EMPTY, useful_time=0.01)
    with pytest.raises(ValueError, match=r"less than 4V/\(cA\) = 0.154 s"):
        oruvee_balance(EMPTY, useful_time=0.155)


TREATED = Hall.box(
    length=7,
    width=8,
    height=3.75,
    absorption={500: 0.03, 3981: 0.07},
    ceiling_absorption={500: 0.5, 3981: 0.8},
    floor_absorption=0.56,
    air=Air(),
)
SCREEN = HallScreen(centre=(5, 9, 7), length=4, width=10, tilt=0.3, absorption=0.05)
uneven = pytest.mark.filterwarnings("ignore:the hall's absorption or shape")


@uneven
@pytest.mark.parametrize(
    ("frequency", "walls", "ceiling", "per_km"), [(500, 0.03, 0.5, 2.8), (3981, 0.07, 0.8, 22.9)]
)
def test_surfaces_bands_and_air_against_pyroomacoustics(frequency, walls, ceiling, per_km):
    hall, area = replace(TREATED, frequency=frequency), 112.5 + 112
    room = area, 210, (112.5 * walls + 56 * (ceiling + 0.56)) / area, per_km / 4343, 343
    assert sabine_decay(hall).t30() == pytest.approx(pra.acoustics.rt60_sabine(*room), rel=1e-3)
    assert eyring_decay(hall).t20() == pytest.approx(pra.acoustics.rt60_eyring(*room), rel=1e-3)


def test_the_air_shortens_a_large_halls_time_by_a_third():
    hall = Hall.box(
        length=45, width=25, height=16, absorption=0.2, air=Air(humidity=0.5), frequency=4000
    )
    assert sabine_decay(hall).edt() == pytest.approx(2.09, abs=0.005)


def test_the_air_and_each_wall_enter_both_of_oruvees_slopes():
    hall = replace(
        FULL,
        wall_absorption=[0.1, 0.5, 0.3, 0.4],
        ceiling_absorption=0.7,
        air=Air(),
        frequency=3981,
    )
    decay, in_walls = oruvee_decay(hall, reading="continuous"), 30 * 0.4 + 18 * 0.9
    mean = (10 * in_walls + 540 * 1.7) / 2040
    slopes = [
        math.log10(1 - mean) * 2040 / 21600,
        math.log10(1 - in_walls / 96) * 96 / (540 * math.pi),
    ]
    assert [decay.early_rate, decay.late_rate] == pytest.approx(
        343 * (0.0229 - 10 * np.array(slopes)), rel=1e-3
    )


def test_air_and_screens_add_to_the_absorption_of_a_balance():
    hall = replace(EMPTY, absorption=0.02, screens=[SCREEN], air=Air(), frequency=3981)
    area, absorbing = 2040 + 80, 0.02 * 2040 + 0.05 * 80 + 4 * 5400 * 22.9 / 4343
    assert diffuse_balance(hall).ratio(7) == pytest.approx(
        16 * math.pi * 49 * (1 / absorbing - 1 / area), rel=3e-3
    )
    share = oruvee_balance(hall, useful_time=0.05).useful_share
    assert share == pytest.approx(0.05 * 343 * absorbing / 21600, rel=3e-3)
    with pytest.raises(ValueError, match="no diffuse field"):
        diffuse_balance(replace(hall, frequency=1e5))


def test_the_times_of_a_broken_line():
    # A V-shaped departure that is symmetrical about the middle leaves the mean of the two slopes.
    decay = Decay(early_rate=30, late_rate=10, knee_time=2 / 3, knee_level=-20)
    assert (decay.edt(), decay.time_to(25) - decay.time_to(5)) == pytest.approx((2, 1))
    assert decay.t20() == pytest.approx(60 / 20, rel=1e-5)
    with pytest.raises(ValueError, match="jumps up at its knee"):
        oruvee_decay(FULL, reading="literal").t30()
    literal = oruvee_decay(FULL, reading="literal")
    assert (list(literal.headlines()), literal.error_ranges()) == (["time_to_60"], {})


@uneven
@pytest.mark.parametrize("law", [sabine_decay, eyring_decay])
@pytest.mark.parametrize(
    ("surface", "fields"),
    [
        ("all", ["absorption", "floor_absorption", "ceiling_absorption"]),
        ("walls", ["absorption"]),
        ("floor", ["floor_absorption"]),
        ("ceiling", ["ceiling_absorption"]),
    ],
)
def test_the_required_absorption_gives_the_wanted_time(law, surface, fields):
    hall = replace(EMPTY, floor_absorption=0.1, ceiling_absorption=0.3, screens=[SCREEN], air=Air())
    share = required_absorption(hall, 1.4, surface=surface, law=law.__name__.removesuffix("_decay"))
    assert law(replace(hall, **dict.fromkeys(fields, share))).t30() == pytest.approx(1.4)


def test_a_time_out_of_reach_is_refused_with_the_limit():
    assert required_absorption(EMPTY, 1.7) == pytest.approx(
        pra.inverse_sabine(1.7, [30, 18, 10], c=343)[0]
    )
    small = Hall.box(length=4, width=7, height=2.8, absorption=0.1)
    with pytest.raises(ValueError, match=r'at least 0.107 s.* absorption of 1 .*law="eyring"'):
        required_absorption(small, 0.1)  # 0.161 × 78.4 / 117.6
    assert required_absorption(small, 0.1, law="eyring") == pytest.approx(
        1 - math.exp(-1.074), abs=1e-3
    )
    with pytest.raises(ValueError, match=r"at most 1.41 s.* absorption of 0 "):
        required_absorption(small, 2, surface="ceiling")  # 0.161 × 78.4 / 8.96
    with pytest.warns(ValidityWarning, match="too uneven"):
        required_absorption(small, 0.5, surface="ceiling")


@pytest.mark.parametrize("law", [sabine_decay, eyring_decay])
@pytest.mark.parametrize(
    "hall",
    [
        FULL,
        replace(EMPTY, wall_absorption=[0.3, 0.1, 0.3, 0.1]),
        replace(EMPTY, floor_absorption=0.05, ceiling_absorption=0.05),
        Hall.box(length=40, width=3, height=3, absorption=0.2),
    ],
)
def test_the_diffuse_laws_warn_where_sound_lingers(law, hall):
    assert law(EMPTY).cautions == ()
    with pytest.warns(ValidityWarning, match="too uneven for a diffuse field"):
        law(hall)


def test_two_slopes_need_a_compact_plan_without_screens():
    with pytest.warns(ValidityWarning, match="outlasts Oruvee's second stage"):
        oruvee_decay(replace(FULL, plan=[(0, 0), (40, 0), (40, 10), (0, 10)]), reading="continuous")
    with pytest.raises(ValueError, match="cannot take screens"):
        oruvee_decay(replace(FULL, screens=[SCREEN]), reading="continuous")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"absorption": {125: 0.1, 250: 0.2}}, r"bands of absorption \(125, 250\), got 500"),
        ({"absorption": [0.1, 0.2]}, "mapping from frequency"),
        ({"ceiling_absorption": {500: 70}}, "ceiling_absorption at 500 Hz must be from"),
        ({"floor_absorption": {0.5: 0.1}}, "each band of floor_absorption"),
        ({"wall_absorption": [0.1] * 3}, "must list 4 values"),
        ({"wall_absorption": 0.1}, "must list 4 values"),
        ({"screens": SCREEN}, "screens must be a list"),
        ({"screens": [replace(SCREEN, width=20)]}, "must hang inside the hall"),
        ({"screens": [replace(SCREEN, centre=(5, 9, 10), tilt=0)]}, "not lie on its surfaces"),
        ({"air": 0.005}, "air must be Air or None"),
    ],
)
def test_impossible_surfaces(change, message):
    with pytest.raises(ValueError, match=message):
        replace(EMPTY, **change)


def test_a_room_in_centimetres_warns_and_its_results_remember():
    with pytest.warns(ValidityWarning, match="if that is in cm, pass [83]$"):
        room = Hall.box(length=800, width=600, height=300, absorption=0.1)
    assert "height is 300 m" in repr(sabine_decay(room))


def test_one_number_in_gives_a_float():
    answers = sabine_decay(EMPTY).level(1), diffuse_balance(EMPTY).ratio(3), Air().loss(500)
    assert all(isinstance(answer, float) for answer in answers)
