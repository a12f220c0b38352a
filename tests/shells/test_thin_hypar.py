"""The steep hypar: Alumäe's layer, and the Koiter shell that judges it."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from shellnb import ValidityWarning
from shellnb.shells import ThinHypar, alumae_layer, alumae_membrane, koiter_hypar
from tests.calculix import needs_calculix
from tests.shells.hypar_decks import shell_on_edges

SHELL = ThinHypar(
    half_side=10.0, twist=0.1, thickness=0.05, youngs_modulus=30e9, poisson=0.2, weight=1e3
)
shells = st.builds(
    replace,
    st.just(SHELL),
    twist=st.floats(0.03, 0.3),
    thickness=st.floats(1e-4, 0.01),
    poisson=st.floats(0, 0.5),
)


@needs_calculix
@pytest.mark.parametrize("tie_force", [None, 92e3])
def test_koiter_against_solid_elements(tie_force, tmp_path):
    centre, x, y, forces = shell_on_edges(SHELL, tie_force, tmp_path)
    result = koiter_hypar(SHELL, tie_force=tie_force)
    assert result.deflection(0, 0) == pytest.approx(centre, rel=0.02)
    clear = np.abs(y) < 7  # of the corners, whose concentrated reactions the mesh cannot resolve
    found = result.generator_force(x[clear], y[clear])
    assert_allclose(found, forces[clear], atol=0.03 * np.abs(forces[clear]).max())


def test_a_nearly_flat_shell_is_naviers_plate():
    plate = replace(SHELL, twist=1e-4, thickness=1.0)
    m, n = np.meshgrid(*[np.arange(1, 200, 2)] * 2)
    series = np.sum((-1) ** ((m + n) // 2 - 1) / (m * n * (m**2 + n**2) ** 2.0))
    expected = 16 * 1e3 * 20**4 / np.pi**6 * series / (30e9 / (12 * 0.96))
    assert koiter_hypar(plate).deflection(0, 0) == pytest.approx(expected, rel=1e-3)


def test_the_tie_force_of_held_edges_holds_sliding_ones():
    held = koiter_hypar(SHELL, degree=23)
    sliding = koiter_hypar(SHELL, tie_force=held.tie_force, degree=23)
    assert_allclose(sliding.peak(5.0), held.peak(5.0), rtol=1e-6)


def test_the_default_degree_is_converged():
    thin = replace(SHELL, thickness=0.005)
    assert_allclose(
        koiter_hypar(thin).peak(5.0), koiter_hypar(thin, degree=54).peak(5.0), rtol=1e-3
    )


def test_the_layer_is_the_limit_for_soft_corners():
    thin = replace(SHELL, twist=0.04, thickness=0.001, poisson=0.3)
    layer = alumae_layer(thin)
    full = koiter_hypar(thin, tie_force=layer.tie_force, support_terms=4)
    assert_allclose(layer.peak(5.0), full.peak(5.0), rtol=0.02)


@given(shells, st.floats(0, 10), st.floats(0, 10))
def test_the_layer_is_odd_and_vanishes_at_its_ends(shell, x, y):
    layer, membrane = alumae_layer(shell, terms=8), alumae_membrane(shell)
    forces = layer.generator_force([x, -x, x], [y, y, -y])
    assert_allclose(forces, forces[0] * np.array([1, -1, -1]), atol=1e-6)
    assert_allclose(layer.generator_force(x, 10), membrane.generator_force(x, 10), atol=1e-6)


@given(shells)
def test_an_eighth_of_the_thickness_halves_the_width_and_quadruples_the_force(shell):
    def alone(thickness, distance):
        thin = replace(shell, thickness=thickness)
        both = alumae_layer(thin, terms=8), alumae_membrane(thin)
        return np.subtract(*(part.generator_force(10 - distance, 5.0) for part in both))

    width = 1 / shell.decay_rate
    expected = 4 * alone(shell.thickness, width)
    assert alone(shell.thickness / 8, width / 2) == pytest.approx(expected, rel=1e-3)


def test_a_shallow_shell_has_half_the_classical_tie_force():
    shallow = replace(SHELL, twist=1e-4)
    classical = math.sqrt(2) * 20 * 1e3 / (2 * 1e-4)
    assert alumae_membrane(shallow).tie_force == pytest.approx(classical / 2, rel=1e-5)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"thickness": 0.2}, "kL is"),
        ({"twist": 0.2, "thickness": 0.12}, "below 14"),
        ({"twist": 0.02, "thickness": 0.001}, "cL is"),
    ],
)
def test_a_shell_outside_the_layers_range_is_flagged(change, message):
    with pytest.warns(ValidityWarning, match=message):
        alumae_layer(replace(SHELL, **change))


def test_the_membrane_state_warns_where_the_layer_dwarfs_it():
    with pytest.warns(ValidityWarning, match="resist a thrust"):
        membrane = alumae_membrane(SHELL)
    assert koiter_hypar(SHELL).peak(5.0)[1] < 2 * membrane.peak(5.0)[1] < 0


def test_the_headline_stress_is_that_along_the_generator():
    layer = alumae_layer(SHELL)
    (distance, force), found = layer.peak(5.0), layer.headlines()
    tangent = np.array([0, 1, 0.1 * (10 - distance)])
    assert found["peak_stress"] == pytest.approx(-force * (tangent @ tangent) / 0.05)


def test_only_held_edges_find_a_tie_force():
    assert "tie_force" in koiter_hypar(SHELL).headlines()
    assert "tie_force" not in koiter_hypar(SHELL, tie_force=92e3).headlines()


def test_the_corner_does_not_settle_and_says_so():
    with pytest.warns(ValidityWarning, match="singular"):
        coarse, fine = (koiter_hypar(SHELL, degree=n).generator_force(10, -10) for n in (24, 36))
    assert coarse != pytest.approx(fine, rel=0.1)


def test_a_shell_too_thin_to_resolve_is_flagged():
    with pytest.warns(ValidityWarning, match="poorly resolved"):
        koiter_hypar(replace(SHELL, thickness=1e-5), degree=16)


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: replace(SHELL, twist=0.5), "twist"),
        (lambda: replace(SHELL, thickness=60.0), "thickness"),
        (lambda: replace(SHELL, half_side=-1.0), "half_side"),
        (lambda: replace(SHELL, weight=math.inf), "weight"),
        (lambda: alumae_layer(SHELL, terms=0), "terms"),
        (lambda: alumae_layer(SHELL).generator_force(11.0, 0.0), "x"),
        (lambda: alumae_membrane(SHELL).peak(0.0), "y"),
        (lambda: koiter_hypar(SHELL, tie_force=math.nan), "tie_force"),
        (lambda: koiter_hypar(SHELL, support_terms=0), "support_terms"),
        (lambda: koiter_hypar(SHELL, degree=1000), "degree"),
        (lambda: koiter_hypar("hypar"), "shell"),
    ],
)
def test_a_bad_argument_is_named(call, name):
    with pytest.raises(ValueError, match=f"^{name} must"):
        call()
