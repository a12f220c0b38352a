"""The ray tracer against exact images, closed forms and pyroomacoustics."""

import math
import pickle
from dataclasses import replace

import numpy as np
import pyroomacoustics as pra
import pytest
from scipy.integrate import quad

from shellnb import ValidityWarning, _error_ranges, study
from shellnb.acoustics import Air, Hall, HallScreen, image_sources, ray_tracing, traced_balance
from shellnb.study._description import structures

CLASSROOM = Hall.box(length=8, width=6, height=3, absorption=0.1)
FAN = Hall(plan=[(0, 5), (30, 15), (30, -15), (0, -5)], height=10, absorption=0.3)
HALL = Hall.box(length=20, width=10, height=6, absorption=0.25)
CANOPY = HallScreen(centre=(5, 5, 4.2), length=5, width=8, tilt=0.4, absorption=0.1)
SOURCE, SEAT = (3, 4.3, 1.5), (13.1, 6.2, 1.2)


def assert_same_sound(traced, exact):
    for name in ("edt", "t20", "t30", "centre_time"):
        assert getattr(traced, name)() == pytest.approx(getattr(exact, name)(), rel=0.03), name
    assert traced.clarity() == pytest.approx(exact.clarity(), abs=0.1)
    assert traced.energies.sum() == pytest.approx(exact.energies.sum(), rel=0.01)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("hall", "duration"),
    [
        (replace(CLASSROOM, absorption=0.3), 0.6),
        (replace(FAN, floor_absorption=1, wall_absorption=[0.2, 0.5, 0.3, 0.4]), 2.0),
        (replace(FAN, ceiling_absorption=0.6, air=Air(), frequency=4000), 1.4),
    ],
)
def test_the_tail_is_that_of_the_exact_images(hall, duration):
    traced = ray_tracing(hall)
    exact = image_sources(hall, traced.source, traced.listener, duration=duration)
    assert_same_sound(traced, exact)


def test_more_rays_settle_a_decay_that_rests_on_a_few_directions():
    full = replace(HALL, floor_absorption=1)
    usual, many = ray_tracing(full), ray_tracing(full, rays=150_000)
    exact = image_sources(full, usual.source, usual.listener, duration=3).t30()
    assert usual.t30() == pytest.approx(exact, rel=0.045)
    assert many.t30() == pytest.approx(exact, rel=0.01)


def their_t30(room, source, seat):
    """By their rays, their receiver and their line through Schroeder's curve."""
    room.set_ray_tracing(n_rays=10_000, receiver_radius=1.0, time_thres=3, hist_bin_size=0.002)
    room.add_source(source)
    room.add_microphone(seat)
    room.ray_tracing()
    energies = np.ravel(room.rt_histograms[0][0][0])
    return pra.experimental.measure_rt60(np.sqrt(energies), fs=500, decay_db=30)


@pytest.mark.filterwarnings("error::shellnb.ValidityWarning")
def test_a_classroom_gets_its_reverberation_time_with_default_settings():
    heard = ray_tracing(CLASSROOM)
    room = pra.ShoeBox([8, 6, 3], materials=pra.Material(0.1), max_order=-1)
    assert heard.t30() == pytest.approx(their_t30(room, heard.source, heard.listener), rel=0.05)
    table = study.compare(CLASSROOM, methods=["sabine_decay"])
    assert table.loc["t30", "sabine_decay"] == pytest.approx(0.161 * 144 / 18, rel=1e-3)
    assert table.loc["t30", "ray_tracing"] == heard.t30()


def test_the_decay_under_a_canopy_against_the_rays_of_pyroomacoustics():
    box = pra.Room.from_corners(np.array(HALL.plan).T)
    box.extrude(6)
    walls = [pra.wall_factory(wall.corners, [0.25], [0.0]) for wall in box.walls]
    faces = CANOPY.corners - [0, 0, 1e-3], np.add(CANOPY.corners[::-1], [0, 0, 1e-3])
    room = pra.Room(
        walls + [pra.wall_factory(face.T, [0.1], [0.0]) for face in faces], max_order=-1
    )
    ours = ray_tracing(replace(HALL, screens=[CANOPY]), SOURCE, SEAT).t30()
    assert ours == pytest.approx(their_t30(room, SOURCE, SEAT), rel=0.05)
    assert ours < 0.85 * ray_tracing(HALL, SOURCE, SEAT).t30()


def test_a_screen_from_wall_to_wall_is_a_lower_ceiling():
    false = HallScreen(centre=(10, 5, 4), length=20, width=10, absorption={500: 0.6, 1000: 0.1})
    traced = ray_tracing(replace(HALL, screens=[false]), SOURCE, SEAT)
    lower = replace(HALL, height=4, ceiling_absorption=0.6)
    exact = image_sources(lower, SOURCE, SEAT, duration=1.6)
    early = exact.times <= traced.early.duration
    np.testing.assert_allclose(traced.early.times, exact.times[early])
    for name in ("edt", "t20", "t30"):
        assert getattr(traced, name)() == pytest.approx(getattr(exact, name)(), rel=0.03)


def test_source_and_listener_may_change_places_under_a_screen():
    hall = replace(
        HALL,
        screens=[
            CANOPY,
            HallScreen(centre=(9, 1.5, 3), length=4, width=3, tilt=math.pi / 2, bearing=1.2),
        ],
    )
    assert_same_sound(ray_tracing(hall, SOURCE, SEAT), ray_tracing(hall, SEAT, SOURCE))


def test_a_model_at_half_scale_decays_twice_as_fast():
    model = Hall.box(length=10, width=5, height=3, absorption=0.25)
    assert 2 * ray_tracing(model, np.divide(SOURCE, 2), np.divide(SEAT, 2)).t30() == pytest.approx(
        ray_tracing(HALL, SOURCE, SEAT).t30(), rel=0.005
    )


def test_with_hard_surfaces_the_air_alone_sets_the_decay_and_the_shares():
    hall = replace(CLASSROOM, absorption=0.001, air=Air(), frequency=7943)
    per_second = 0.0766 * 343  # dB, by ISO 9613-2, Table 2
    per_second += 10 * math.log10(math.e) * 0.001 * 343 / 3.2
    balance = traced_balance(hall, useful_time=0.1, rays=4000)
    assert balance.response.t30() == pytest.approx(60 / per_second, rel=0.005)
    assert balance.useful_share == pytest.approx(1 - 10 ** (-0.01 * per_second), rel=0.005)


def test_the_shares_in_a_cube_with_the_source_at_its_centre():
    cube = Hall.box(length=10, width=10, height=10, absorption=0.999)
    # The mean distance to a face, over all directions: 24 squares of 5 m, each seen from 5 m.
    mean = (
        24
        / (4 * math.pi)
        * quad(lambda y: 5 * math.atan(5 / math.hypot(5, y)) / math.hypot(5, y), 0, 5)[0]
    )
    balance = traced_balance(cube, (5, 5, 5), useful_time=4 / 343)
    assert balance.direct_share == pytest.approx(1, abs=0.003)
    assert balance.useful_share == pytest.approx(4 / mean, rel=0.003)
    lively = traced_balance(replace(cube, absorption=0.3), (5, 5, 5), useful_time=4 / 343)
    assert lively.direct_share / lively.useful_share == pytest.approx(mean / 4, rel=0.001)


def test_the_balance_at_a_seat_is_that_of_the_exact_images():
    hall = replace(HALL, floor_absorption=1)
    balance = traced_balance(hall, (3, 4, 1.5), (13, 4, 1.5), useful_time=0.08)
    near, far = (image_sources(hall, (3, 4, 1.5), (x, 4, 1.5), duration=2) for x in (7, 13))
    ratios = [10 ** (-heard.clarity() / 10) for heard in (near, far)]
    assert [balance.ratio(4), balance.ratio()] == pytest.approx(ratios, rel=0.02)
    reflected = far.energies[1:].sum()
    assert balance.headlines()["critical_distance"] == pytest.approx(
        (4 * math.pi * reflected) ** -0.5, rel=0.01
    )
    assert balance.headlines()["over_direct"] == pytest.approx(
        10 * math.log10(400 * math.pi * reflected), abs=0.05
    )
    assert pickle.loads(pickle.dumps(balance)).headlines() == balance.headlines()


@pytest.mark.parametrize(
    "hall",
    [
        Hall(plan=[(0, 0), (30, 29), (29, 30)], height=2, absorption=0.5),
        Hall.box(length=0.8, width=0.5, height=0.3, absorption=0.4),
        Hall.box(length=90, width=2, height=3, absorption=0.999, floor_absorption=1),
    ],
)
def test_any_hall_has_default_places_and_prints(hall):
    assert "D50" in repr(ray_tracing(hall, rays=1000))


def test_a_fall_beyond_that_followed_warns():
    with pytest.warns(ValidityWarning, match="too little for a fall of 90 dB"):
        ray_tracing(HALL, rays=1000).time_to(90)
    vault = Hall.box(length=300, width=200, height=100, absorption=0.001)
    with pytest.warns(ValidityWarning, match="had not died away"):
        assert "t30" not in traced_balance(vault, rays=1000).response.headlines()


def test_places_that_a_screen_forbids():
    hall = replace(HALL, screens=[CANOPY])
    with pytest.raises(ValueError, match="a screen hides it"):
        ray_tracing(hall, SOURCE, (6, 5, 5.8), rays=1000)
    with pytest.raises(ValueError, match=r"source must be .* 1 mm from every surface"):
        ray_tracing(hall, CANOPY.centre)


@pytest.mark.parametrize("topic", ["decay", "balance", "stand"])
def test_the_modern_solvers_are_quiet_on_every_surveyed_structure(topic):
    (structure,) = (s for s in structures("acoustics") if s.topic == topic)
    # A sample is judged only if its referee gave no warning.
    record = _error_ranges.stored("acoustics")[structure.hand_methods[0].name]
    assert record["all"]["count"] == structure.survey.count


def test_the_air_weakens_a_ray_during_its_flight():
    hall = replace(HALL, absorption=0.1, air=Air(), frequency=8000)
    traced = ray_tracing(hall, SOURCE, SEAT)
    exact = image_sources(hall, SOURCE, SEAT, duration=0.9)
    ours, theirs = (r.energies[r.times > traced.early.duration].sum() for r in (traced, exact))
    assert ours == pytest.approx(theirs, rel=0.03)


@pytest.mark.parametrize("hall", [FAN, replace(HALL, screens=[CANOPY], air=Air())])
def test_seats_that_share_their_rays_hear_what_each_would_alone(hall):
    balance, distances = traced_balance(hall, SOURCE, SEAT, rays=1000), np.array([1.0, 6.0, 14.0])
    seats = SOURCE + np.outer(distances / balance.distance, np.subtract(SEAT, SOURCE))
    alone = [traced_balance(hall, SOURCE, seat, rays=1000).ratio() for seat in seats]
    assert balance.ratio(distances) == pytest.approx(alone, rel=1e-10)
