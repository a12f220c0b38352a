import math
import warnings
from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning
from shellnb.acoustics import Reflector, air_absorption, reflector_response

# ISO 9613-2, Table 2, cited second-hand: dB/km by °C and per cent humidity, from 63 Hz to 8 kHz.
PUBLISHED = {
    (10, 70): [0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117],
    (20, 70): [0.1, 0.3, 1.1, 2.8, 5.0, 9.0, 22.9, 76.6],
    (30, 70): [0.1, 0.3, 1.0, 3.1, 7.4, 12.7, 23.1, 59.3],
    (15, 20): [0.3, 0.6, 1.2, 2.7, 8.2, 28.2, 88.8, 202],
    (15, 50): [0.1, 0.5, 1.2, 2.2, 4.2, 10.8, 36.2, 129],
    (15, 80): [0.1, 0.3, 1.1, 2.4, 4.1, 8.3, 23.7, 82.8],
}
OCTAVES = 1000 * 10 ** (0.3 * np.arange(-4, 4))  # the exact mid-band frequencies
PANEL = Reflector(length=3.2, width=1.8, source_distance=12, listener_distance=20, incidence=0.6)


@pytest.mark.parametrize(("celsius", "percent"), PUBLISHED)
def test_air_absorption_is_the_published_value_to_its_last_digit(celsius, percent):
    ours = 1000 * air_absorption(OCTAVES, temperature=celsius + 273.15, humidity=percent / 100)
    published = np.array(PUBLISHED[celsius, percent])
    assert (abs(ours - published) <= np.where(published > 100, 1, 0.1)).all(), ours


def test_loss_over_pressure_depends_on_frequency_and_humidity_over_pressure():
    thin = air_absorption(0.6 * OCTAVES, humidity=0.6 * 0.7, pressure=0.6 * 101325)
    assert thin == pytest.approx(0.6 * air_absorption(OCTAVES))


@pytest.mark.parametrize(
    "slip", [{"temperature": 20}, {"humidity": 70}, {"pressure": 101.3}, {"frequency": [500, 2]}]
)
def test_weather_in_other_units_is_refused(slip):
    with pytest.raises(ValueError, match=f"{next(iter(slip))} must be from"):
        air_absorption(**{"frequency": 500} | slip)


def kirchhoff(panel, frequency):
    """The Kirchhoff-Helmholtz integral over the panel, with exact distances, in dB re a mirror."""
    nodes, weights = np.polynomial.legendre.leggauss(120)
    x, y = np.meshgrid(nodes * panel.length / 2, nodes * panel.width / 2)
    k, sine, cosine = (
        2 * math.pi * frequency / 343,
        math.sin(panel.incidence),
        math.cos(panel.incidence),
    )
    waves, slope = 1, 0
    for leg, side in ((panel.source_distance, -1), (panel.listener_distance, 1)):
        r = np.sqrt((x - side * leg * sine) ** 2 + y**2 + (leg * cosine) ** 2)
        waves, slope = waves * np.exp(1j * k * r) / r, slope + (1j * k - 1 / r) * leg * cosine / r
    pressure = weights @ (waves * slope) @ weights * panel.length * panel.width / (16 * math.pi)
    return 20 * math.log10(abs(pressure) * (panel.source_distance + panel.listener_distance))


@pytest.mark.parametrize(("legs", "within"), [((12, 20), 0.2), ((3, 3), 1.5)])
def test_the_response_agrees_with_kirchhoffs_integral(legs, within):
    panel = replace(PANEL, source_distance=legs[0], listener_distance=legs[1])
    frequencies = np.geomspace(125, 4000, 16)
    expected = [kirchhoff(panel, frequency) for frequency in frequencies]
    assert reflector_response(panel, frequencies) == pytest.approx(expected, abs=within)


def test_the_two_ends_of_the_response():
    low, high = reflector_response(PANEL, [20, 1e6])
    assert low == pytest.approx(20 * math.log10(20 / PANEL.limiting_frequency), abs=0.01)
    assert high == pytest.approx(0, abs=0.3)


def test_the_range_of_the_reflector():
    with pytest.raises(ValueError, match=r"pass math.radians\(45\)"):
        replace(PANEL, incidence=45)
    with pytest.warns(ValidityWarning, match="3/4 of the panel's diagonal"):
        reflector_response(replace(PANEL, source_distance=1), 500)


def test_a_near_panel_that_does_not_warn_is_within_1_db():
    panels = np.random.default_rng(7).uniform([0.5, 0.5, 0.7, 1, 0], [4, 4, 2, 4, 1], (20, 5))
    errors = {True: [], False: []}
    for length, width, diagonals, farther, angle in panels:
        near = diagonals * math.hypot(length, width)
        panel = Reflector(
            length=length,
            width=width,
            source_distance=near,
            listener_distance=near * farther,
            incidence=angle,
        )
        for frequency in (125, 500, 2000, 4000):
            with warnings.catch_warnings(record=True, action="always") as caught:
                level = reflector_response(panel, frequency)
            errors[bool(caught)].append(abs(level - kirchhoff(panel, frequency)))
    assert len(errors[False]) > 60
    assert max(errors[False]) < 1 < max(errors[True])
