"""How the results of all four shells behave, and what they warn of."""

import pickle
import tracemalloc
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from shellnb import ValidityWarning, shells
from shellnb.study._description import structures
from shellnb.study._survey import sample
from tests.shells.test_conoids import ROOF as CONOID
from tests.shells.test_domes import DOME, RING, with_plate
from tests.shells.test_square_hypar import ROOF as HYPAR
from tests.shells.test_square_hypar import STRENGTHS
from tests.shells.test_thin_hypar import SHELL

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")

OF_ARCH = {"shear_force": 1, "moment": 1, "axial_force": 1}
OF_DOME = {"hoop_force": 1, "plate_hoop_force": 1}
# For each method: its problem, its options, and its fields with their numbers of coordinates.
METHODS = {
    "membrane_hypar": (HYPAR, {}, {"ridge_tension": 1}),
    "laul_leibur_hypar": (HYPAR, STRENGTHS, {"ridge_tension": 1}),
    "shallow_hypar": (HYPAR, {}, {"deflection": 2, "ridge_tension": 1, "beam_moment": 1}),
    "alumae_membrane": (SHELL, {}, {"generator_force": 2}),
    "alumae_layer": (SHELL, {}, {"generator_force": 2}),
    "koiter_hypar": (SHELL, {}, {"generator_force": 2, "deflection": 2}),
    "lavrov_diaphragm": (CONOID, {"end": "low", "strip_width": 9.0, "terms": 30}, OF_ARCH),
    "tied_arch_frame": (CONOID, {"end": "high", "strip_width": 9.0}, OF_ARCH),
    "conoid_shell": (CONOID, {"terms": 12}, {"principal_stress": 2, "deflection": 2}),
    "membrane_dome": (DOME, {}, OF_DOME),
    "sumbak_dome": (DOME, {}, OF_DOME),
    "axisymmetric_shell": (DOME, {}, OF_DOME),
}
every_method = pytest.mark.parametrize("name", METHODS)


def solve(name, **changes):
    problem, options, _ = METHODS[name]
    return getattr(shells, name)(replace(problem, **changes), **options)


solved = cache(solve)


@every_method
def test_a_result_prints_pickles_and_gives_a_number_for_a_point(name):
    result = solved(name)
    copy = pickle.loads(pickle.dumps(result))
    assert f"from {name}" in repr(copy)
    assert copy.headlines() == pytest.approx(result.headlines(), rel=1e-12)
    for field, count in METHODS[name][2].items():
        value = getattr(result, field)(*[0.5] * count)
        assert isinstance(value, float)
        assert getattr(copy, field)(*[0.5] * count) == pytest.approx(value, rel=1e-12)
        assert getattr(result, field)(*[[]] * count).shape == (0,)
        if count == 2:
            with pytest.raises(ValueError, match="must broadcast"):
                getattr(result, field)(np.ones(2), np.ones(3))


def test_an_arch_of_the_whole_roof_prints_and_pickles():
    arch = solved("conoid_shell").diaphragm("high")
    assert "tie force, high arch" in repr(pickle.loads(pickle.dumps(arch)))


@pytest.mark.parametrize("name", sorted(METHODS.keys() - {"laul_leibur_hypar"}))
def test_an_unloaded_structure_prints_zeros(name):
    loads = {"surface_load", "edge_load", "weight"} & vars(METHODS[name][0]).keys()
    result = solve(name, **dict.fromkeys(loads, 0.0))
    assert set(result.headlines().values()) == {0}
    assert "quantity" in repr(result)


@pytest.mark.parametrize(
    "name",
    ["shallow_hypar", "koiter_hypar", "lavrov_diaphragm", "conoid_shell", "axisymmetric_shell"],
)
def test_a_fine_grid_takes_little_memory_and_gives_the_same_values(name):
    field, count = next(iter(METHODS[name][2].items()))
    x, y = np.meshgrid(*[np.linspace(0.1, 0.3, 300)] * 2)
    points, evaluate = (x, y) if count == 2 else (x + y,), getattr(solved(name), field)
    tracemalloc.start()
    values = evaluate(*points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 40e6
    assert values[200, 17] == pytest.approx(evaluate(*(grid[200, 17] for grid in points)))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: replace(HYPAR, youngs_modulus=20e6), "youngs_modulus .* kPa"),
        (lambda: replace(HYPAR, steel_modulus=210e6), "steel_modulus .* kPa"),
        (lambda: replace(HYPAR, tie_area=5.0), "tie_area .* cm²"),
        (lambda: replace(HYPAR, surface_load=4.0), "surface_load .* kPa"),
        (lambda: replace(SHELL, weight=1.5), "weight .* kPa"),
        (lambda: replace(CONOID, youngs_modulus=30e3), "youngs_modulus .* MPa"),
        (lambda: replace(CONOID, tie_stiffness=4e5), "tie_stiffness .* kN"),
        (lambda: replace(CONOID, edge_load=2.5), "edge_load .* kN/m"),
        (lambda: replace(DOME, youngs_modulus=30.0), "youngs_modulus .* GPa"),
        (lambda: with_plate(DOME, youngs_modulus=30e3), "plate.youngs_modulus .* MPa"),
        (lambda: with_plate(DOME, outer_tendon=800.0), "plate.outer_tendon .* kN"),
        (lambda: replace(DOME, lantern=replace(RING, area=1000.0)), "lantern.area .* cm²"),
        (lambda: replace(DOME, lantern=replace(RING, inertia=1e5)), "lantern.inertia .* cm⁴"),
    ],
)
def test_a_slip_of_units_is_named(make, message):
    with pytest.warns(ValidityWarning, match=message):
        make()


@pytest.mark.parametrize(("problem", "size"), [(DOME, "radius"), (CONOID, "span")])
def test_a_size_in_millimetres_is_named(problem, size):
    with pytest.raises(ValueError, match=f"if {size} is in mm, pass {getattr(problem, size):g}$"):
        replace(problem, **{size: 1000 * getattr(problem, size)})


@pytest.mark.parametrize(
    "name",
    [
        "shallow_hypar", "koiter_hypar", "lavrov_diaphragm", "tied_arch_frame", "conoid_shell",
        "membrane_dome", "sumbak_dome", "axisymmetric_shell",
    ],
)  # fmt: skip
def test_a_movement_too_large_for_a_linear_theory_is_flagged(name):
    assert not any("linear theory" in text for text in solved(name).cautions)
    load = "weight" if name == "koiter_hypar" else "surface_load"
    with pytest.warns(ValidityWarning, match="linear theory"):
        solve(name, **{load: 1e6})


@pytest.mark.parametrize("structure", structures("shells"), ids=lambda structure: structure.topic)
def test_sound_structures_stay_quiet_in_the_modern_solver(structure):
    for index in range(2):
        assert structure.reference.solve(sample(structure, index)[0]).cautions == ()
