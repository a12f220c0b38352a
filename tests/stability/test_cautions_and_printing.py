import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning
from shellnb.stability import (
    Ring,
    RingCylinder,
    bryant_pressure,
    critical_inertia,
    required_inertia,
    sanders_pressure,
    sokolov_pressure,
    von_mises_pressure,
    web_buckling,
    windenburg_trilling_pressure,
)
from shellnb.study._description import structures
from shellnb.study._survey import sample

LIGHT = RingCylinder(
    radius=2.21, thickness=0.012, pitch=0.474, bays=12, youngs_modulus=206e9, poisson=0.3,
    ring=Ring(area=6e-4, inertia=1.8e-7),
)  # fmt: skip
HEAVY = replace(
    LIGHT, bays=4, ring=Ring(area=0.00272, inertia=6.55e-6, eccentricity=0.091, width=0.016)
)


@pytest.mark.parametrize(
    ("method", "wrong", "right"),
    [
        (von_mises_pressure, LIGHT, HEAVY),
        (windenburg_trilling_pressure, LIGHT, HEAVY),
        (bryant_pressure, HEAVY, LIGHT),
    ],
)
def test_a_formula_warns_when_its_mode_does_not_govern(method, wrong, right):
    with pytest.warns(ValidityWarning, match="does not govern"):
        assert method(wrong).pressure > 6 * sanders_pressure(wrong).pressure
    assert method(right).cautions == ()
    assert method(right).pressure == pytest.approx(sanders_pressure(right).pressure, rel=0.1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(LIGHT, ring=Ring(area=6, inertia=1e-7)), "ring.area .* cm², pass 0.0006"),
        (
            lambda: replace(LIGHT, ring=Ring(area=0, inertia=18)),
            "ring.inertia .* cm⁴, pass 1.8e-07",
        ),
        (lambda: replace(LIGHT, youngs_modulus=206e3), "youngs_modulus .* MPa"),
        (lambda: replace(LIGHT, yield_stress=355), "yield_stress .* MPa"),
        (lambda: replace(LIGHT, pitch=474), "pitch .* mm, pass 0.474"),
        (lambda: required_inertia(LIGHT, 0.6), "pressure .* MPa, pass 600000"),
    ],
)
def test_a_slip_of_units_names_the_field_and_the_unit(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()


@pytest.mark.parametrize(("place", "solve"), [(0, sanders_pressure), (1, web_buckling)])
def test_sound_structures_are_quiet_in_the_modern_solver(place, solve):
    for index in range(30):
        problem, options = sample(structures("stability")[place], index)
        assert solve(problem, **options).cautions == ()


def test_a_ring_requirement_prints_with_or_without_a_mode():
    assert "cm⁴" in repr(pickle.loads(pickle.dumps(critical_inertia(LIGHT))))
    assert required_inertia(LIGHT, 1e4).headlines() == {"inertia": 0, "pressure": 1e4}


@pytest.mark.parametrize(
    ("method", "ends"),
    [(sokolov_pressure, "hinged"), (sanders_pressure, "hinged"), (sanders_pressure, "clamped")],
)
def test_a_shape_pickles_and_takes_little_memory(method, ends):
    found = method(replace(LIGHT, ends=ends))
    x, angle = np.random.default_rng(0).random((2, 300, 300))
    tracemalloc.start()
    shape = found.shape(x, angle)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 15e6
    again = pickle.loads(pickle.dumps(found)).shape(x[7, 9], angle[7, 9])
    assert isinstance(again, float)
    assert again == pytest.approx(shape[7, 9])
    with pytest.raises(ValueError, match="must broadcast"):
        found.shape([0, 1], [0, 1, 2])
