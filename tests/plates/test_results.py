"""How the plates' results behave, and what their headlines mean."""

import math
import pickle
import tracemalloc
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.special import sici

from shellnb import study
from shellnb.plates import (
    DeepBeam,
    HeatedPlate,
    PlaneStresses,
    RibbedPlate,
    StiffenedSheet,
    WallStringer,
    aare_plate,
    allikas_ritz,
    allikas_steps,
    kulbach_stresses,
    stiffener_series,
    thermal_elements,
    von_karman_plate,
    wall_elements,
    wall_from_airy,
)

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")

PLATE = RibbedPlate(span=1.0, thickness=0.005, youngs_modulus=2e11, surface_load=1e4, rib_area=5e-3)
WALL = DeepBeam(
    span=2.0, height=2.0, thickness=0.1, prestress=1e5, stiffener=WallStringer(area=0.03)
)
SHEET = StiffenedSheet(
    length=1.0, bar_area=4e-4, bar_modulus=2e11, thickness=0.004, youngs_modulus=2e11, force=5e4
)
HEATED = HeatedPlate(
    length=2.4, width=2.0, thickness=0.003, conductivity=50.0, heat_transfer=7.5,
    temperature_rise=100.0, youngs_modulus=2e11, expansion=12e-6,
)  # fmt: skip
PLANE = ["stress_x", "stress_y", "shear_stress"]
RIBBED = ["deflection", "membrane_stress", "bending_stress"], ["rib_stress", "pull_in"]
CASES = {  # the problem, its load, and the fields of two coordinates and of one
    aare_plate: (PLATE, "surface_load", *RIBBED),
    von_karman_plate: (PLATE, "surface_load", *RIBBED),
    allikas_ritz: (WALL, "prestress", PLANE, ["stringer_force"]),
    wall_elements: (WALL, "prestress", PLANE, ["stringer_force"]),
    allikas_steps: (SHEET, "force", [], ["bar_force", "contact_shear"]),
    stiffener_series: (SHEET, "force", [], ["bar_force", "contact_shear"]),
    kulbach_stresses: (HEATED, "temperature_rise", [*PLANE, "temperature"], []),
    thermal_elements: (HEATED, "temperature_rise", [*PLANE, "temperature"], []),
}
every_method = pytest.mark.parametrize("method", CASES)


@cache
def solved(method):
    return method(CASES[method][0])


def fields(method):
    _, _, of_two, of_one = CASES[method]
    return [(name, 2) for name in of_two] + [(name, 1) for name in of_one]


@every_method
def test_one_point_gives_a_float_and_the_same_after_pickling(method):
    copy = pickle.loads(pickle.dumps(solved(method)))
    for name, count in fields(method):
        value = getattr(solved(method), name)(*[0.3, 0.4][:count])
        assert isinstance(value, float)
        assert getattr(copy, name)(*[0.3, 0.4][:count]) == value


@every_method
def test_a_fine_grid_takes_little_memory_and_gives_the_same_values(method):
    grid = np.meshgrid(np.linspace(0.01, 0.9, 300), np.linspace(0.02, 0.8, 300))
    scattered = np.random.default_rng(1).uniform(0.01, 0.9, (2, 6, 1000))
    for name, count in fields(method)[-3:]:
        field = getattr(solved(method), name)
        for points in (grid[:count], scattered[:count]):
            tracemalloc.start()
            values = field(*points)
            _, most = tracemalloc.get_traced_memory()
            tracemalloc.stop()
            assert most < 40e6
            assert values.shape == points[0].shape
            assert values[5, 217] == pytest.approx(field(*(p[5, 217] for p in points)))


@every_method
def test_an_unloaded_structure_prints_zeros(method):
    problem, load, *_ = CASES[method]
    found = method(replace(problem, **{load: 0.0}), 3 if method is allikas_ritz else 4)
    assert set(found.headlines().values()) == {0}
    assert method.__name__ in repr(found)


@pytest.mark.parametrize(
    "call",
    [
        lambda *at: solved(aare_plate).deflection(*at),
        lambda *at: solved(kulbach_stresses).temperature(*at),
    ],
)
def test_shapes_that_do_not_broadcast_are_named(call):
    with pytest.raises(ValueError, match=r"x \(2,\) and y \(3,\)"):
        call([0, 1], [0, 0, 0])


def test_a_readers_function_gets_arrays_of_one_shape_and_may_return_constants():
    found = PlaneStresses.from_function(
        (2.0, 1.0), lambda ξ, η: [np.stack([ξ, η]).sum(0) - 1, 5, 0]
    )
    assert found.stress_y([[0.0], [1.0]], [0.0, 0.5, 1.0]).tolist() == [[5] * 3] * 2
    assert found.headlines() == {"stress_x": -3, "stress_y": 5, "shear_stress": 0}


def test_the_headlines_of_one_sine_are_its_closed_forms():
    state = aare_plate(PLATE, harmonics=0)
    sag = state.deflection()
    membrane, bending = 2e11 * (np.pi * sag) ** 2, np.pi**2 * 2e11 * 0.005 * sag / 2
    uniform = membrane / (8 * (0.7 + 0.5))
    assert state.headlines() == pytest.approx(
        {
            "deflection": sag,
            "membrane_stress": uniform + membrane / 8,
            "bending_stress": bending / 0.7,
            "twisting_stress": bending / 1.3,
            "rib_stress": 0.7 * uniform - 1.3 * membrane / 8,
        }
    )


def test_the_headlines_of_a_linear_stress_are_those_of_beam_theory():
    found = wall_from_airy(replace(WALL, stiffener=None), [[0.25, -0.25, -0.25, 0.25]])
    assert found.headlines() == pytest.approx(
        {"compression": -2e6, "tension": 1e6, "tension_force": 1e5 / 3, "shear_stress": 0}, rel=1e-3
    )


def test_the_headlines_of_a_long_loaded_wall_are_those_of_beam_theory():
    wall = DeepBeam(span=20.0, height=2.0, thickness=0.1, top_load=1e3)
    stress = 5e4 / (0.1 * 4 / 6)
    assert wall_elements(wall).headlines() == pytest.approx(
        {
            "compression": -stress,
            "tension": stress,
            "tension_force": stress * 0.05,
            "shear_stress": 1.5 * 5e3 / 0.2,
            "reaction": 1e4,
        },
        rel=0.005,
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_the_headlines_of_a_long_heated_strip(sign):
    strip = replace(HEATED, width=0.4, temperature_rise=sign * 100.0)
    found, turned = (
        thermal_elements(plate, 16).headlines()
        for plate in (strip, replace(strip, length=0.4, width=2.4))
    )
    mean, centre = np.tanh(2) / 2, 1 / np.cosh(2)
    assert found["centre_temperature"] == pytest.approx(sign * 100 * centre, rel=1e-3)
    # The stresses overshoot those of the middle near the ends; the series knows by how much.
    series, x = kulbach_stresses(strip, 120), np.linspace(0, 1.2, 200)
    rim, inside = sign * series.stress_x(x, 0.2), sign * series.stress_x(x, 0.0)
    assert rim[0] == pytest.approx(240e6 * (mean - 1), rel=0.01)
    assert sign * found["rim_stress_x"] == pytest.approx(rim.min(), rel=0.005)
    assert sign * found["inner_stress"] == pytest.approx(inside.max(), rel=0.005)
    assert turned["rim_stress_y"] == pytest.approx(found["rim_stress_x"])


def test_the_headlines_of_a_rigid_bar():
    found = stiffener_series(replace(SHEET, bar_modulus=1e20))
    assert found.headlines() == pytest.approx(
        {
            "bar_stress": 5e4 / 4e-4,
            "middle_force": 2.5e4,
            "contact_shear": 5e4 / (np.pi * math.sqrt(2 / 9)),
            "transfer_length": 0.5,
        },
        rel=1e-3,
    )
    left = replace(found.sheet, load_position=0.75, left_area=1e-4)
    headlines = stiffener_series(left).headlines()
    assert headlines["bar_stress"] == pytest.approx(5e4 * 2 / 3 / 1e-4, rel=1e-6)
    assert headlines["middle_force"] == pytest.approx(5e4 * np.arccos(0.25) / np.pi, rel=1e-6)
    assert headlines["transfer_length"] == pytest.approx(0.5, rel=1e-3)


def test_the_transfer_length_of_a_long_bar_is_melans():
    found = stiffener_series(replace(SHEET, bar_area=1e-4, load_position=0.5), 1000)
    z = found.headlines()["transfer_length"] * 0.004 / (2 * 1e-4)
    sine, cosine = sici(z)
    assert cosine * np.sin(z) - (sine - np.pi / 2) * np.cos(z) == pytest.approx(np.pi / 4, rel=0.01)


def test_a_loaded_wall_is_studied_by_the_elements_alone():
    wall = replace(WALL, top_load=1e5, unit_weight=25e3)
    table = study.compare(wall)
    assert "top_load" in table.attrs["not_applicable"]["allikas_ritz"]
    assert table.loc["reaction", "wall_elements"] == pytest.approx(1e5 + 25e3 * 0.23)
    assert all(len(axes.lines) == 1 for axes in study.plot(wall).axes)
