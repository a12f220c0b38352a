import math
import re
import warnings
from dataclasses import replace

import numpy as np
import pyroomacoustics as pra
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import KDTree
from scipy.stats import qmc

from shellnb import ValidityWarning
from shellnb.acoustics import Air, Hall, HallScreen, image_sources, ray_tracing

BOX = Hall.box(length=20, width=10, height=5, absorption=0.2, floor_absorption=0.6)
FAN = [(0, -5), (30, -15), (30, 15), (0, 5)]
SEVEN_SIDES = [(0, -6), (18, -12), (30, -9), (32, 0), (30, 9), (18, 12), (0, 6)]
SOURCE, SEAT = (3, 4.3, 1.5), (13.1, 6.2, 1.2)


def assert_same_images(heard, room, source, seat, order, band=0):
    room.add_source(source)
    room.add_microphone(seat)
    room.image_source_model()
    theirs, visible = room.sources[0], room.visibility[0][0].astype(bool)
    visible &= np.linalg.norm(theirs.images.T - seat, axis=1) <= 343 * heard.duration
    offsets = theirs.images.T[visible] - seat
    ours = heard.orders <= order
    gaps, match = KDTree(offsets).query(heard.offsets[ours])
    assert sorted(match) == list(range(len(offsets)))
    assert gaps.max() < 1e-3  # their images are in single precision
    assert heard.orders[ours].tolist() == theirs.orders[visible][match].tolist()
    energies = theirs.damping[band][visible] ** 2 / (4 * math.pi * (offsets**2).sum(axis=1))
    assert heard.energies[ours] == pytest.approx(energies[match], rel=1e-4)


def test_a_box_has_the_images_of_pyroomacoustics():
    surfaces = dict.fromkeys(["east", "west", "north", "south", "ceiling"], 0.2) | {"floor": 0.6}
    room = pra.ShoeBox([20, 10, 5], materials=pra.make_materials(**surfaces), max_order=12)
    assert_same_images(image_sources(BOX, SOURCE, SEAT, duration=0.8), room, SOURCE, SEAT, 12)


@pytest.mark.parametrize("plan", [FAN, SEVEN_SIDES, [(0, -9), (31, 1), (-1, 12)]])
def test_a_convex_plan_has_the_visible_images_of_pyroomacoustics(plan):
    source, seat = (3.1, 0.7, 1.5), (19.3, -1.9, 1.2)
    room = pra.Room.from_corners(np.array(plan).T, materials=pra.Material(0.1), max_order=5)
    room.extrude(10, materials=pra.Material(0.1))
    heard = image_sources(Hall(plan=plan, height=10, absorption=0.1), source, seat, duration=0.6)
    assert_same_images(heard, room, source, seat, 5)


@pytest.mark.parametrize(
    "places", [(SOURCE, SEAT), ((5, 5, 1), (15, 5, 1)), ((4, 2, 1), (8, 4, 2))]
)
def test_beams_in_a_turned_box_find_the_lattice_even_through_corners(places):
    turn = np.array([[0.6, 0.8, 0], [-0.8, 0.6, 0], [0, 0, 1]])
    turned = replace(BOX, plan=(np.array(BOX.plan) @ turn[:2, :2])[::-1])
    traced = image_sources(turned, *np.array(places) @ turn, duration=0.7)
    lattice = image_sources(BOX, *places, duration=0.7)
    np.testing.assert_allclose(traced.times, lattice.times, rtol=1e-9)
    assert traced.energies.sum() == pytest.approx(lattice.energies.sum())


def test_on_average_a_fan_has_one_image_in_each_volume_of_the_hall():
    hall = Hall(plan=FAN, height=10, absorption=0.1)
    seats = qmc.Sobol(3, seed=1).random(128) * [30, 30, 10] - [0, 15, 0]
    seats = [seat for seat in seats if abs(seat[1]) < 4.99 + seat[0] / 3]
    counts = [image_sources(hall, (3, 1, 2), seat, duration=0.4).times.size for seat in seats]
    assert np.mean(counts) == pytest.approx(4 / 3 * math.pi * (343 * 0.4) ** 3 / 6000, rel=0.01)


places = st.tuples(st.floats(1, 14), st.floats(-4, 4), st.floats(0.5, 9))


@given(places, places)
def test_source_and_listener_may_change_places(first, second):
    hall = Hall(plan=SEVEN_SIDES, height=10, absorption=0.3, floor_absorption=0.8)
    # Irrational steps keep the two apart, and off the lines on which a reflection vanishes.
    first, second = np.add(first, [0, math.e / 9, 0]), np.add(second, [14 + math.pi / 9, 0, 0])
    there = image_sources(hall, first, second, duration=0.25)
    back = image_sources(hall, second, first, duration=0.25)
    np.testing.assert_allclose(there.times, back.times)
    assert there.energies.sum() == pytest.approx(back.energies.sum())


def test_an_absorbing_floor_leaves_two_planes():
    heard = image_sources(replace(BOX, floor_absorption=1), SOURCE, SEAT, duration=0.5)
    assert set(np.round(heard.offsets[:, 2] + SEAT[2], 9)) == {1.5, 8.5}


def test_directions_of_one_side_reflection():
    hall = Hall.box(length=200, width=100, height=100, absorption=0.5)
    heard = image_sources(hall, (90, 5, 50), (100, 5, 50), duration=0.12)
    assert heard.bearings == pytest.approx([0, math.pi / 4])  # the wall is on the listener's left
    assert heard.lateral_fraction() == pytest.approx(0.25 * 0.5 / 1.25)
    nearer = image_sources(hall, (96, 5, 50), (100, 5, 50), duration=0.12)
    assert nearer.quadrant_shares(0.1).tolist() == [0, 1, 0, 0]


@pytest.mark.parametrize("duration", [0.1, 0.6])
@pytest.mark.parametrize("measure", ["time_to", "clarity", "definition", "centre_time"])
def test_a_list_that_is_too_short_warns(measure, duration):
    lively = replace(BOX, absorption=0.02, floor_absorption=None)
    with pytest.warns(ValidityWarning, match="ask image_sources for a longer one"):
        getattr(image_sources(lively, SOURCE, SEAT, duration=duration), measure)()


@pytest.mark.filterwarnings("error")
def test_a_list_that_does_not_warn_is_long_enough():
    hall = replace(BOX, floor_absorption=1)
    short, long = (image_sources(hall, SOURCE, SEAT, duration=t) for t in (2.8, 6))
    assert short.time_to(60) == pytest.approx(long.time_to(60), rel=0.005)


@pytest.mark.parametrize(
    ("hall", "source", "duration", "message"),
    [
        (BOX, SOURCE, 60, "could need .* images in this hall, and the limit is 3,000,000"),
        (replace(BOX, plan=[(0, 0), (20, 0), (0, 10)]), SOURCE, 1, "listener must be inside"),
        (BOX, (3, 4, 0), 1, "source must be inside"),
        (BOX, (3, 4), 1, r"source must be given as \(x, y, z\)"),
        (BOX, (3, 4, math.nan), 1, "source must be a finite number"),
        (BOX, SEAT, 1, "at least 0.01 m from the source"),
        (BOX, SOURCE, 0.01, "duration must be from 0.0299"),
    ],
)
def test_refusals(hall, source, duration, message):
    with pytest.raises(ValueError, match=message):
        image_sources(hall, source, SEAT, duration=duration)


def test_beam_tracing_has_its_own_limit():
    corridor = Hall(
        plan=[(0, 0), (90, 0), (89, 1), (0, 1)], height=3, absorption=0.1, floor_absorption=1
    )
    with pytest.raises(ValueError, match="500 reflections"):
        image_sources(corridor, (3, 0.4, 1), (9, 0.7, 1), duration=1.6)


@pytest.mark.parametrize(("band", "frequency"), [(0, 125), (3, 1000)])
def test_six_surfaces_by_octave_band_against_pyroomacoustics(band, frequency):
    bands = [125, 250, 500, 1000, 2000, 4000, 8000]
    names = ["south", "east", "north", "west", "floor", "ceiling"]
    shares = np.random.default_rng(1).uniform(0.05, 0.8, (6, 7))
    materials = {
        name: pra.Material({"coeffs": list(row), "center_freqs": bands})
        for name, row in zip(names, shares, strict=True)
    }
    *walls, floor, ceiling = (dict(zip(bands, row, strict=True)) for row in shares)
    hall = replace(
        BOX,
        wall_absorption=walls,
        floor_absorption=floor,
        ceiling_absorption=ceiling,
        frequency=frequency,
    )
    room = pra.ShoeBox([20, 10, 5], fs=16000, materials=materials, max_order=6)
    assert_same_images(image_sources(hall, SOURCE, SEAT, duration=0.5), room, SOURCE, SEAT, 6, band)


@pytest.mark.parametrize("clockwise", [False, True])
def test_each_wall_of_a_fan_keeps_its_own_absorption(clockwise):
    shares, source, seat = [0.1, 0.3, 0.5, 0.7], (3.1, 0.7, 1.5), (19.3, -1.9, 1.2)
    room = pra.Room.from_corners(
        np.array(FAN).T, materials=list(map(pra.Material, shares)), max_order=4
    )
    room.extrude(10, materials=pra.Material(0.2))
    plan, walls = (FAN[::-1], [0.5, 0.3, 0.1, 0.7]) if clockwise else (FAN, shares)
    hall = Hall(plan=plan, height=10, absorption=0.2, wall_absorption=walls)
    assert_same_images(image_sources(hall, source, seat, duration=0.5), room, source, seat, 4)


def panel(corners, absorption):
    return pra.wall_factory(np.transpose(corners), [absorption], [0.0])


@pytest.mark.parametrize(("tilt", "bearing"), [(0.4, 0.0), (-1.1, 0.7)])
def test_a_screen_reflects_and_shades_as_in_pyroomacoustics(tilt, bearing):
    from scipy.spatial.transform import Rotation

    screen = HallScreen(
        centre=(6, 5.5, 3.4), length=3, width=5, tilt=tilt, bearing=bearing, absorption=0.1
    )
    turn = Rotation.from_euler("yz", [-tilt, bearing])
    flat = np.array([(-1.5, -2.5, 0), (1.5, -2.5, 0), (1.5, 2.5, 0), (-1.5, 2.5, 0)])
    half = np.array([0, 0, 5e-5])  # their walls have one face, so two stand back to back
    faces = turn.apply(flat - half), turn.apply(flat + half)[::-1]
    box = pra.Room.from_corners(np.array(BOX.plan).T)
    box.extrude(5)
    walls = [panel(wall.corners.T, 0.2) for wall in box.walls]
    room = pra.Room(walls + [panel(face + screen.centre, 0.1) for face in faces], max_order=4)
    bare = replace(BOX, floor_absorption=None)
    early = ray_tracing(replace(bare, screens=[screen]), SOURCE, SEAT).early
    assert_same_images(early, room, SOURCE, SEAT, 4)
    without = image_sources(bare, SOURCE, SEAT, duration=early.duration)
    now, before = (set(heard.times[heard.orders <= 4].round(7)) for heard in (early, without))
    assert now - before and before - now  # it both adds reflections and hides some


def test_the_air_takes_its_decibels_along_each_path():
    damp = replace(BOX, air=Air(temperature=288.15, humidity=0.5), frequency=3981)
    with_air, without = (image_sources(hall, SOURCE, SEAT, duration=0.3) for hall in (damp, BOX))
    lost = 10 * np.log10(without.energies / with_air.energies)
    assert lost == pytest.approx(0.0362 * 343 * without.times, rel=0.002)  # ISO 9613-2, Table 2


def test_images_refuse_a_screen_by_name():
    hall = replace(BOX, screens=[HallScreen(centre=(5, 5, 4), length=2, width=2)])
    with pytest.raises(ValueError, match="cannot take a hall with screens"):
        image_sources(hall, SOURCE, SEAT, duration=0.2)


@pytest.mark.parametrize(
    ("hall", "limit"),
    [(BOX, "images.MAX_IMAGES"), (replace(BOX, plan=FAN), "plan_images.MAX_BEAMS")],
)
def test_a_refusal_names_a_duration_that_will_do(hall, limit, monkeypatch):
    monkeypatch.setattr(f"shellnb.acoustics._hall.{limit}", 3000)
    with pytest.raises(ValueError, match="ray_tracing") as refusal:
        image_sources(hall, SOURCE, SEAT, duration=1.2)
    (enough,) = re.findall(r"([\d.]+) s (?:is sure|or less)", str(refusal.value))
    assert image_sources(hall, SOURCE, SEAT, duration=float(enough)).times.size > 10


def test_a_centre_time_that_does_not_warn_is_within_2_per_cent():
    hall, quiet = replace(BOX, floor_absorption=1), []
    exact = image_sources(hall, SOURCE, SEAT, duration=5).centre_time()
    for duration in np.arange(0.3, 2, 0.05):
        with warnings.catch_warnings(record=True, action="always") as caught:
            found = image_sources(hall, SOURCE, SEAT, duration=duration).centre_time()
        quiet += [found] * (not caught)
    assert len(quiet) > 5
    assert quiet == pytest.approx([exact] * len(quiet), rel=0.02)


def test_a_short_list_prints_only_what_it_can_vouch_for():
    assert image_sources(BOX, SOURCE, SEAT, duration=0.1).headlines() == {"duration": 0.1}


@pytest.mark.parametrize(
    ("changes", "source", "duration"),
    [({"absorption": 0.4}, SOURCE, 0.2), ({}, (4, 1, 1.5), 0.2), ({}, SOURCE, 0.3)],
)
def test_a_list_does_not_depend_on_the_call_before(changes, source, duration):
    fan = Hall(plan=FAN, height=8, absorption=0.2)
    lists = []
    for before in (fan, replace(fan, plan=SEVEN_SIDES)):
        image_sources(before, SOURCE, SEAT, duration=0.2)
        lists.append(image_sources(replace(fan, **changes), source, SEAT, duration=duration))
    assert np.array_equal(lists[0].energies, lists[1].energies)
