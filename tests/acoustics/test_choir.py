import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import dblquad, quad

from shellnb import ValidityWarning, study
from shellnb.acoustics import (
    Screen,
    Stand,
    air_absorption,
    choir_arrivals,
    random_phase_intensity,
    solid_angle_levels,
    summed_levels,
)

FLAT = Stand(width=100, depth=30)
RAKED = replace(FLAT, rise=18)
ROOFED = replace(RAKED, screen=Screen(front_height=32, back_height=20, overhang=5, absorption=0.3))


def total(stand, seat, **options):
    return choir_arrivals(stand, seat, **options).energies.sum()


def test_the_sum_converges_to_the_integral_at_second_order():
    exact = quad(lambda x: 2 * math.atan(50 / x) / x, 20, 50)[0] / (4 * math.pi * 3000)
    coarse, fine = (total(FLAT, (20, 0, 0), divisions=n) / exact - 1 for n in (100, 200))
    assert abs(fine) < 1e-5
    assert coarse / fine == pytest.approx(4, rel=0.01)


def test_a_large_level_screen_is_a_second_choir_at_twice_its_height():
    roofed = replace(
        FLAT, screen=Screen(front_height=12, back_height=12, overhang=90, absorption=0.25)
    )
    from_image = total(roofed, (40, 7, 2)) - total(FLAT, (40, 7, 2))
    assert from_image == pytest.approx(0.75 * total(FLAT, (40, 7, 22)))


def test_a_short_screen_shows_only_the_back_rows():
    # A ray from x = 10 m meets the level screen half-way, so only rows behind x = −10 m reflect.
    roofed = replace(FLAT, screen=Screen(front_height=12, back_height=12))
    from_image = total(roofed, (10, 0, 0)) - total(FLAT, (10, 0, 0))
    assert from_image == pytest.approx(
        2 / 3 * total(replace(FLAT, depth=20), (20, 0, 24)), rel=0.01
    )


def test_air_takes_its_loss_over_the_distance():
    small, loss = Stand(width=0.2, depth=0.2), air_absorption(2000)
    level = summed_levels(small, (1000, 0, 0), reference=(100, 0, 0), air_loss=loss)
    assert level == pytest.approx(-20 - 900 * loss, abs=0.01)


def counted_rays(stand, seat):
    """The solid angle found by sending rays from the seat, in the section and across it."""
    steps = (np.arange(700) + 0.5) / 700
    up, aside = np.meshgrid(steps * 1.4 - 0.2, (steps - 0.5) * math.pi)
    rays = np.stack([-np.cos(up) * np.cos(aside), np.sin(aside), np.sin(up) * np.cos(aside)], -1)

    def strike(origins, rays, front, back):
        normal = np.array([back[1] - front[1], 0, front[0] - back[0]]) / math.dist(front, back)
        length = ([front[0], 0, front[1]] - origins) @ normal / (rays @ normal)
        at = origins + length[..., None] * rays
        hit = (
            (length > 0) & (abs(at[..., 1]) < 50) & (back[0] < at[..., 0]) & (at[..., 0] < front[0])
        )
        return hit, at, rays - 2 * (rays @ normal)[..., None] * normal

    choir, screen = ((0, 0), (-30, stand.rise)), stand.screen
    direct, *_ = strike(np.array(seat), rays, *choir)
    roof = (screen.overhang, screen.front_height), (-30, screen.back_height)
    on_screen, at, turned = strike(np.array(seat), rays, *roof)
    return ((direct + 0.7 * (on_screen & strike(at, turned, *choir)[0])) * np.cos(aside)).sum()


def test_the_solid_angle_agrees_with_counting_rays():
    seat, reference = (90, 60, 6), (25, 0, 0)
    counted = 10 * math.log10(counted_rays(ROOFED, seat) / counted_rays(ROOFED, reference))
    assert solid_angle_levels(ROOFED, seat, reference=reference) == pytest.approx(counted, abs=0.03)


@pytest.mark.parametrize("method", [solid_angle_levels, summed_levels])
def test_levels_keep_the_shape_of_the_seats_and_do_not_depend_on_scale(method):
    seats = np.array([[(40, 5, 1), (80, -9, 3)]])
    levels = method(RAKED, seats, reference=(20, 0, 0))
    model = Stand(width=4, depth=1.2, rise=0.72)
    assert levels.shape == (1, 2)
    np.testing.assert_allclose(method(model, seats / 25, reference=(0.8, 0, 0)), levels)


@pytest.mark.parametrize("method", [solid_angle_levels, summed_levels])
@pytest.mark.parametrize(
    ("seat", "message"),
    [
        ((-5, 0, 9), "in front of the stand"),
        ((10, 0, 40), "below the plane of the screen"),
        ((10, 0), r"as \(x, y, z\)"),
    ],
)
def test_impossible_seats(method, seat, message):
    with pytest.raises(ValueError, match=f"listeners must.*{message}"):
        method(ROOFED, seat, reference=(20, 0, 0))


def test_other_refusals_and_warnings():
    with pytest.raises(ValueError, match="solid angle is zero"):
        solid_angle_levels(FLAT, (50, 0, 0), reference=(20, 0, 5))
    with pytest.raises(ValueError, match="above the last row"):
        replace(ROOFED, rise=25)
    with pytest.raises(ValueError, match="air_loss must be from 0 to 1 dB/m"):
        choir_arrivals(FLAT, (50, 0, 0), air_loss=9.0)
    with pytest.raises(ValueError, match="samples must be a whole number from 1 to 500,"):
        random_phase_intensity(10**6, samples=10**6)
    with pytest.warns(ValidityWarning, match="use more divisions"):
        choir_arrivals(FLAT, (0.1, 0, 0))


@pytest.mark.parametrize("voices", [1, 2, 30])
def test_random_phases_have_the_exact_mean_and_variance(voices):
    drawn = random_phase_intensity(voices, samples=100_000, seed=3)
    assert drawn.mean() == pytest.approx(voices, rel=0.01)
    assert drawn.var() == pytest.approx(voices * (voices - 1), rel=0.03, abs=1e-9)


def test_the_seed_fixes_the_samples():
    first, again, other = (random_phase_intensity(5, samples=9, seed=s).tolist() for s in (1, 1, 2))
    assert first == again != other


def test_an_audience_below_the_stage():
    def exact(x):
        return dblquad(lambda y, back: 1 / ((x + back) ** 2 + y**2 + 1.2**2), 0, 6, -6, 6)[0]

    stage, places = Stand(width=12, depth=6), {"reference": (10, 0, -1.2)}
    level = summed_levels(stage, (30, 0, -1.2), **places)
    assert isinstance(level, float)
    assert level == pytest.approx(10 * math.log10(exact(30) / exact(10)), abs=1e-4)
    table = study.compare(stage, listener=(30, 0, -1.2), **places)
    assert table.loc["level", "summed_levels"] == pytest.approx(level)
    assert "below the plane" in table.attrs["not_applicable"]["solid_angle_levels"]


def test_a_screen_serves_an_audience_below_the_stage():
    roofed = replace(FLAT, screen=Screen(front_height=12, back_height=12, overhang=90))
    from_image = total(roofed, (40, 7, -2)) - total(FLAT, (40, 7, -2))
    assert from_image == pytest.approx(total(FLAT, (40, 7, 26)))


def test_the_rule_warns_where_it_is_6_db_high():
    with pytest.warns(ValidityWarning, match="over 3 dB out"):
        solid_angle_levels(
            Stand(width=58, depth=25, rise=3.2), (130, -35, 9), reference=(12, 0, -0.5)
        )


def test_a_study_finds_seats_under_a_screen_that_slopes_down_and_keeps_the_air_from_the_rule():
    stand = Stand(width=40, depth=8, rise=3, screen=Screen(front_height=5, back_height=9))
    table = study.compare(stand, air_loss=0.01)
    assert table.loc["level", "summed_levels"] < 0
    assert "air_loss" in table.attrs["not_applicable"]["solid_angle_levels"]


def test_a_stand_in_centimetres_warns():
    with pytest.warns(ValidityWarning, match="width is 900 m.* cm, pass 9"):
        Stand(width=900, depth=4)
