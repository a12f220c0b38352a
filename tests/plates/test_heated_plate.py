import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.plates import HeatedPlate, kulbach_stresses, thermal_elements

# ω = 10/m, and ψEt₀ = 1 Pa.
PLATE = HeatedPlate(
    length=1.6, width=1.2, thickness=0.003, conductivity=50.0, heat_transfer=7.5,
    temperature_rise=1.0, youngs_modulus=1e9, expansion=1e-9,
)  # fmt: skip
RUN = np.linspace(-1, 1, 21)


def series(plate):
    return kulbach_stresses(plate, 231)


def everywhere(found):
    x, y = found.half_sides[0] * RUN[:, None], found.half_sides[1] * RUN
    return np.array([found.stress_x(x, y), found.stress_y(x, y), found.shear_stress(x, y)])


both_methods = pytest.mark.parametrize("method", [series, thermal_elements])


@both_methods
def test_the_temperature_matches_a_single_series(method):
    x, y, waves = 0.7 * RUN[:, None], 0.6 * RUN, (np.arange(200) + 0.5) * np.pi / 0.6
    exact = np.cosh(10 * y) / np.cosh(6) + 0 * x
    for number, wave in enumerate(waves):
        decay = np.hypot(wave, 10)
        shape = (np.exp(decay * (x - 0.8)) + np.exp(-decay * (x + 0.8))) / (
            1 + np.exp(-1.6 * decay)
        )
        exact += 2 * (-1) ** number / (0.6 * wave) * 100 / decay**2 * shape * np.cos(wave * y)
    assert method(PLATE).temperature(x, y) == pytest.approx(exact, abs=5e-5)


@both_methods
def test_sections_of_a_long_strip_stay_plane(method):
    found = method(replace(PLATE, length=2.4, width=0.4))
    assert found.stress_x(0, 0.2 * RUN) == pytest.approx(
        (np.sinh(2) / 2 - np.cosh(2 * RUN)) / np.cosh(2), abs=3e-4
    )


@both_methods
def test_weak_cooling_gives_the_edge_moment_of_a_clamped_square(method):
    plate = replace(PLATE, length=1.0, width=1.0, heat_transfer=1e-6)
    assert method(plate).stress_x(0, 0.5) / plate.cooling == pytest.approx(-0.0513, abs=1e-4)


def test_the_elements_converge_to_the_series_at_second_order_or_better():
    exact = everywhere(series(PLATE))
    errors = [
        np.sqrt(np.mean((everywhere(thermal_elements(PLATE, n)) - exact) ** 2)) for n in (5, 10, 20)
    ]
    assert np.log2(np.divide(errors[:-1], errors[1:])).min() > 2
    assert errors[-1] < 2e-4


def test_poissons_ratio_does_not_matter():
    without, most = (everywhere(thermal_elements(replace(PLATE, poisson=nu))) for nu in (0, 0.5))
    assert without == pytest.approx(most, abs=0.002)


@settings(max_examples=15)
@given(st.floats(0.9, 1.6), st.floats(0.1, 7), st.floats(-300, 300), st.sampled_from([3, 6, 15]))
def test_the_series_turns_with_the_plate_and_balances_on_every_section(
    length, transfer, rise, terms
):
    plate = replace(PLATE, length=length, heat_transfer=transfer)
    found = kulbach_stresses(plate, terms)
    turned = kulbach_stresses(
        replace(plate, length=1.2, width=length, temperature_rise=rise), terms
    )
    y, weights = np.polynomial.legendre.leggauss(10)
    across = found.stress_x(0.3, 0.6 * y)
    assert turned.stress_y(0.6 * y, 0.3) == pytest.approx(rise * across, abs=1e-8)
    assert weights @ across == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("change", [{"heat_transfer": 100.0}, {"width": 0.16}])
def test_the_terms_that_a_warning_advises_are_enough(change):
    plate = replace(PLATE, **change)
    with pytest.warns(ValidityWarning, match="cannot follow") as caught:
        kulbach_stresses(plate)
    advised = int(re.search(r"about (\d+) terms", str(caught[0].message))[1])
    exact = everywhere(thermal_elements(plate))
    assert everywhere(kulbach_stresses(plate, advised)) == pytest.approx(
        exact, abs=0.03 * abs(exact).max()
    )


def test_a_thick_poor_conductor_warns():
    with pytest.warns(ValidityWarning, match="Biot"):
        replace(PLATE, thickness=0.1, conductivity=1.5)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("length", np.nan),
        ("width", -1.2),
        ("width", 100.0),
        ("thickness", 3),
        ("conductivity", 0),
        ("heat_transfer", 0),
        ("heat_transfer", 1e300),
        ("temperature_rise", np.inf),
        ("youngs_modulus", -1),
        ("expansion", 12),
        ("poisson", 0.6),
    ],
)
def test_an_impossible_plate_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=name):
        replace(PLATE, **{name: value})


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: kulbach_stresses(PLATE, 0), "terms"),
        (lambda: kulbach_stresses(PLATE, harmonics=10**7), "harmonics"),
        (lambda: kulbach_stresses(None), "plate"),
        (lambda: thermal_elements(PLATE, 2.5), "elements"),
        (lambda: kulbach_stresses(PLATE).temperature(1.6, 0), "x must be"),
    ],
)
def test_a_bad_argument_is_refused(call, word):
    with pytest.raises(ValueError, match=word):
        call()
