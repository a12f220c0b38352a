from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.special import sici

from shellnb import ValidityWarning
from shellnb.plates import StiffenedSheet, allikas_steps, stiffener_series

INSIDE = np.linspace(0.1, 1.9, 12)


def sheet(flexibility, load_position=0.0, left_share=None):
    area = np.pi * 0.01 / flexibility
    return StiffenedSheet(
        length=2.0, bar_area=area, bar_modulus=1e9, thickness=0.01, youngs_modulus=1e9, force=3.0,
        load_position=load_position, left_area=left_share and left_share * area,
    )  # fmt: skip


@pytest.mark.parametrize("load_position", [0.0, 0.5])
def test_a_rigid_bar_has_the_shear_of_a_rigid_punch(load_position):
    found = stiffener_series(sheet(1e-9, load_position))
    assert found.contact_shear(INSIDE) == pytest.approx(3 / np.pi / np.sqrt(INSIDE * (2 - INSIDE)))
    assert found.bar_force(1.0) == pytest.approx(1.5)


def test_a_long_bar_is_melans():
    z = np.array([0.5, 1, 2, 4])
    sine, cosine = sici(z)
    force = (cosine * np.sin(z) - (sine - np.pi / 2) * np.cos(z)) / np.pi
    shear = -(cosine * np.cos(z) + (sine - np.pi / 2) * np.sin(z)) / np.pi
    found = stiffener_series(sheet(60 * np.pi, 1.0))
    assert found.bar_force(1 + z / 30) == pytest.approx(3 * force, rel=0.002)
    assert found.bar_force(1 - z / 30) == pytest.approx(-3 * force, rel=0.002)
    assert found.contact_shear(1 + z / 30) == pytest.approx(90 * shear, rel=0.01)


def test_the_series_satisfies_the_integral_equation_on_an_unequal_bar():
    problem = sheet(8, 0.7, left_share=0.25)
    found = stiffener_series(problem, 200)
    theta = (np.arange(4000) + 0.5) * np.pi / 4000
    s = 1 - np.cos(theta)
    forces = found.contact_shear(s) * np.sin(theta) * np.pi / 4000
    # Midway between these points the sum is the principal value.
    x = 1 - np.cos(np.array([500, 1200, 2200, 3300]) * np.pi / 4000)
    of_sheet = 2 / (np.pi * 1e9 * 0.01) * (forces / (x[:, None] - s)).sum(axis=1)
    of_bar = found.bar_force(x) / (1e9 * np.where(x < 0.7, problem.left_area, problem.bar_area))
    assert of_sheet == pytest.approx(of_bar, rel=0.002)


def test_the_shear_is_the_fall_of_the_bar_force():
    found = stiffener_series(sheet(20), 60)
    passed = quad(found.contact_shear, 0.2, 1.5)[0]
    assert passed == pytest.approx(found.bar_force(0.2) - found.bar_force(1.5), rel=1e-4)


@pytest.mark.parametrize(
    "problem", [sheet(10), sheet(10, 0.7, left_share=0.25)], ids=["end", "inner"]
)
def test_the_steps_approach_the_series(problem):
    exact = stiffener_series(problem).bar_force(INSIDE)
    coarse, fine = (
        abs(allikas_steps(problem, n, mesh="cosine").bar_force(INSIDE) - exact).max() / 3
        for n in (160, 1280)
    )
    assert fine < min(coarse / 3, 0.005)


@settings(max_examples=15)
@given(
    st.floats(0.01, 20),
    st.floats(0.1, 1.9),
    st.floats(0.3, 3),
    st.sampled_from([allikas_steps, stiffener_series]),
)
def test_the_ends_are_free_and_a_mirrored_bar_gives_mirrored_forces(
    flexibility, position, share, method
):
    found = method(sheet(flexibility, position, share))
    mirrored = method(sheet(flexibility / share, 2 - position, 1 / share))
    x = INSIDE[abs(INSIDE - position) > 1e-6]
    assert found.bar_force([0, 2]) == pytest.approx([0, 0], abs=1e-9)
    assert mirrored.bar_force(2 - x) == pytest.approx(-found.bar_force(x), abs=1e-7)


def test_too_few_terms_warn():
    with pytest.warns(ValidityWarning, match="not converged"):
        stiffener_series(sheet(100, 1.0), 50)


@pytest.mark.parametrize(
    ("name", "value", "word"),
    [
        ("length", 0, "length"),
        ("bar_area", np.nan, "bar_area"),
        ("bar_modulus", 210, "flexibility"),
        ("thickness", 4, "thickness"),
        ("youngs_modulus", -1, "youngs_modulus"),
        ("force", "3", "force"),
        ("load_position", 2.0, "load_position"),
        ("left_area", 0.01, "left_area"),
    ],
)
def test_an_impossible_sheet_is_refused(name, value, word):
    with pytest.raises(ValueError, match=word):
        replace(sheet(1), **{name: value})


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: allikas_steps(sheet(1, 1.0), 7), "even"),
        (lambda: allikas_steps(sheet(1), 100), "from 2 to 40"),
        (lambda: allikas_steps(sheet(1), mesh="even"), "mesh"),
        (lambda: stiffener_series(sheet(1), 10**6), "terms"),
        (lambda: allikas_steps(sheet(1)).bar_force(-1), "x must be"),
    ],
)
def test_a_bad_argument_is_refused(call, word):
    with pytest.raises(ValueError, match=word):
        call()
