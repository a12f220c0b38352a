"""No silent unsafe answer: slips of units, hand methods far out, and singular points."""

import math
from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning, _error_ranges
from shellnb.plates import (
    DeepBeam,
    HeatedPlate,
    RibbedPlate,
    StiffenedSheet,
    WallRibs,
    WallStringer,
    aare_plate,
    allikas_ritz,
    allikas_steps,
    kulbach_stresses,
    stiffener_series,
    thermal_elements,
    von_karman_plate,
    wall_elements,
)

pytestmark = pytest.mark.filterwarnings("error::shellnb.ValidityWarning")

PLATE = RibbedPlate(
    span=1.63, thickness=0.0062, youngs_modulus=206e9, surface_load=49600.0, rib_area=0.0126,
    rib_inertia=4.59e-5,
)  # fmt: skip
WALL = DeepBeam(
    span=9.42, height=9.76, thickness=0.22, prestress=1e6,
    stiffener=WallRibs(area=0.309, inertia=0.0102),
)  # fmt: skip
SHEET = StiffenedSheet(
    length=1.16, bar_area=0.00477, bar_modulus=206e9, thickness=0.0047, youngs_modulus=206e9,
    force=1e5,
)  # fmt: skip
HEATED = HeatedPlate(
    length=1.98, width=0.892, thickness=0.01, conductivity=50.0, heat_transfer=8.21,
    temperature_rise=100.0, youngs_modulus=200e9, expansion=12e-6,
)  # fmt: skip


@pytest.mark.parametrize(
    ("problem", "changes", "message"),
    [
        (PLATE, {"rib_area": 12600.0}, "rib_area .* mm², pass 0.0126"),
        (PLATE, {"rib_area": 126.0}, "rib_area .* cm², pass 0.0126"),
        (PLATE, {"rib_inertia": 4590.0}, "rib_inertia .* cm⁴, pass 4.59e-05"),
        (PLATE, {"youngs_modulus": 206e3, "surface_load": 0.05}, "youngs_modulus .* MPa"),
        (PLATE, {"span": 1630.0, "thickness": 6.2}, "span .* mm, pass 1.63"),
        (WALL, {"unit_weight": 25.0}, "unit_weight .* kN/m³, pass 25000"),
        (WALL, {"unit_weight": 2500.0}, "unit_weight .* kgf/m³, pass 24516"),
        (WALL, {"stiffener": WallStringer(area=150.0)}, "stiffener.area .* cm², pass 0.015"),
        (WALL, {"span": 9e3, "height": 9e3, "thickness": 200.0, "stiffener": None}, "span .* mm"),
        (SHEET, {"bar_area": 4770.0}, "bar_area .* mm², pass 0.00477"),
        (SHEET, {"load_position": 0.5, "left_area": 20.0}, "left_area .* cm², pass 0.002"),
        (SHEET, {"youngs_modulus": 206e3}, "youngs_modulus .* MPa"),
        (SHEET, {"bar_modulus": 206e6 / 10}, "bar_modulus .* kPa"),
        (SHEET, {"thickness": 1.0}, "thickness .* mm, pass 0.001"),
        (SHEET, {"length": 1160.0}, "length .* mm, pass 1.16"),
        (HEATED, {"youngs_modulus": 200.0}, "youngs_modulus .* GPa"),
        (HEATED, {"length": 600.0, "width": 400.0, "thickness": 1.0}, "length .* mm"),
    ],
)
def test_a_slip_of_units_is_named(problem, changes, message):
    with pytest.warns(ValidityWarning, match=message):
        replace(problem, **changes)


@pytest.mark.parametrize(
    "method", ["aare_plate", "allikas_ritz", "allikas_steps", "kulbach_stresses"]
)
def test_the_modern_solvers_were_quiet_on_every_surveyed_structure(method):
    record = _error_ranges.stored("plates")[method]
    assert record["all"]["count"] == record["drawn"]


def test_aare_warns_where_he_misses_the_peak_of_bending():
    with pytest.warns(ValidityWarning, match="peaks near the corners"):
        hand = aare_plate(PLATE)
    peaks = [state.headlines()["bending_stress"] for state in (hand, von_karman_plate(PLATE))]
    assert peaks == pytest.approx([97e6, 234e6], rel=0.01)


def test_aare_warns_of_a_joint_only_where_it_matters():
    light = replace(PLATE, surface_load=3e3, corners="rigid")
    with pytest.warns(ValidityWarning, match="ignores corners"):
        aare_plate(light)
    assert aare_plate(replace(light, rib_inertia=math.inf)).cautions == ()


def test_allikas_warns_of_a_ribbed_wall():
    with pytest.warns(ValidityWarning, match="10% too low"):
        hand = allikas_ritz(WALL)
    others = allikas_ritz(WALL, basis="complete"), wall_elements(WALL)
    stresses = [found.stress_x(0, -4.88) for found in (hand, *others)]
    assert stresses == pytest.approx([-1.23e6, -2.47e6, -2.47e6], rel=0.005)


def test_kulbach_warns_of_an_oblong_plate():
    with pytest.warns(ValidityWarning, match="10% too low"):
        hand = kulbach_stresses(HEATED)
    others = kulbach_stresses(HEATED, 105), thermal_elements(HEATED)
    stresses = [found.stress_y(0.99, 0) for found in (hand, *others)]
    assert stresses == pytest.approx([-101e6, -134e6, -134e6], rel=0.005)


def test_the_steps_warn_of_their_zigzag_and_of_a_false_convergence():
    with pytest.warns(ValidityWarning) as caught:
        hand = allikas_steps(SHEET, 20)
    zigzag, repeats = (str(warning.message) for warning in caught)
    assert "wrong sign" in zigzag and "without having converged" in repeats
    forces = [found.bar_force(0.58) for found in (hand, stiffener_series(SHEET))]
    assert forces == pytest.approx([56.3e3, 38.7e3], rel=0.002)


@pytest.mark.parametrize(
    "call",
    [
        lambda: stiffener_series(replace(SHEET, force=-3e7), 40),
        lambda: stiffener_series(replace(SHEET, load_position=1.1, left_area=1e-4, force=2e7)),
        lambda: thermal_elements(replace(HEATED, expansion=1e-3), 4),
        lambda: kulbach_stresses(replace(HEATED, expansion=1e-3), 10),
    ],
)
def test_a_large_strain_warns(call):
    with pytest.warns(ValidityWarning, match="small strains"):
        call()


def test_the_contact_shear_is_singular_at_the_ends_and_the_load():
    found = stiffener_series(replace(SHEET, load_position=0.5, force=-1e5), 40)
    with pytest.warns(ValidityWarning, match="singular"):
        shear = found.contact_shear(np.linspace(0, 1.16))
    assert np.isfinite(shear[1:-1]).all() and (shear[[0, -1]] == -np.inf).all()
    with pytest.warns(ValidityWarning, match="singular"):
        found.contact_shear(0.5)


@pytest.mark.parametrize(
    ("changes", "level", "singular"),
    [
        ({"stiffener": None}, -1, True),
        ({"stiffener": None}, 1, False),
        ({"stiffener": None, "prestress": 0.0, "top_load": 1e5}, -1, True),
        ({"stiffener": None, "prestress": 0.0, "top_load": 1e5, "support_width": 1.0}, -1, False),
        ({}, -1, False),
        ({"poisson": 0.3}, 1, True),
    ],
)
def test_a_wall_warns_at_its_singular_corners(changes, level, singular):
    found = wall_elements(replace(WALL, **changes), 4)
    assert np.isfinite(found.stress_x([0, 4.6], 4.88 * level)).all()
    if singular:
        with pytest.warns(ValidityWarning, match="singular"):
            found.stress_x([0, -4.71], 4.88 * level)
    else:
        assert np.isfinite(found.stress_x(4.71, 4.88 * level))


def test_the_corner_of_hinged_ribs_with_no_area_is_singular():
    problem = replace(PLATE, surface_load=3e3, rib_area=0.0)
    with pytest.warns(ValidityWarning, match="singular"):
        coarse, fine = (von_karman_plate(problem, n).membrane_stress(0, 1.63) for n in (3, 8))
    assert fine > 1.2 * coarse > 0
