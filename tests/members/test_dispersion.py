"""Lamb waves of a given frequency."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from shellnb import ValidityWarning, study
from shellnb.members import TransverseIsotropy, lamb_frequencies, lamb_wave, thin_plate_wave
from tests.members.cases import LAYERED, plate_of

ALLOY = TransverseIsotropy.from_speeds(pressure_speed=6000.0, shear_speed=3100.0, density=2700.0)


def root_near(guess, frequency, mode):
    """Of the Rayleigh-Lamb equation for 1 mm of the alloy, in a form that has no poles."""

    def residual(k):
        p, q = (np.emath.sqrt((2 * math.pi * frequency / c) ** 2 - k**2) for c in (6000, 3100))
        first, second = (q**2 - k**2) ** 2, 4 * k**2
        a, b = (q, p) if mode[0] == "S" else (p, q)
        return (
            first * np.sin(a / 2e3) / a * np.cos(b / 2e3)
            + second * b * np.sin(b / 2e3) * np.cos(a / 2e3)
        ).real

    return brentq(residual, 0.99 * guess, 1.01 * guess, xtol=1e-12)


@pytest.mark.parametrize(
    ("mode", "frequency"),
    [("A0", 1e4), ("A0", 1e6), ("S0", 1e6), ("S0", 2.5e6), ("A1", 2e6), ("S1", 2.9e6), ("S2", 6e6)],
)
def test_against_the_rayleigh_lamb_equation(mode, frequency):
    wave = lamb_wave(ALLOY, 1e-3, frequency, mode=mode)
    below, at, above = (
        root_near(wave.wavenumber, frequency * s, mode) for s in (0.9999, 1, 1.0001)
    )
    assert wave.wavenumber == pytest.approx(at, rel=1e-8)
    assert wave.phase_velocity == pytest.approx(2 * math.pi * frequency / at, rel=1e-8)
    assert wave.group_velocity == pytest.approx(
        4e-4 * math.pi * frequency / (above - below), rel=1e-5
    )
    assert wave.group_velocity > 0


@pytest.mark.parametrize(("letter", "family"), [("A", "antisymmetric"), ("S", "symmetric")])
def test_a_laminates_modes_are_numbered_as_their_frequencies_are(letter, family):
    for order, omega in enumerate(lamb_frequencies(LAYERED, 0.1, 70.0, family=family)):
        wave = lamb_wave(LAYERED, 0.1, omega / (2 * math.pi), mode=f"{letter}{order}")
        assert wave.wavelength == pytest.approx(2 * math.pi / 70)


@pytest.mark.parametrize("mode", ["A0", "S0"])
def test_the_longest_waves_are_those_of_a_thin_plate(mode):
    speed, omega = math.sqrt(20e9 / (1800 * (1 - 0.25**2))), 2 * math.pi * 5
    phase = speed if mode == "S0" else math.sqrt(omega * speed * 1e-3 / math.sqrt(12))
    for solve in (lamb_wave, thin_plate_wave):
        wave = solve(LAYERED, 1e-3, 5.0, mode=mode)
        assert wave.phase_velocity == pytest.approx(phase, rel=1e-4)
        assert wave.group_velocity == pytest.approx(phase * (2 if mode == "A0" else 1), rel=1e-4)


def test_the_shortest_waves_are_rayleighs():
    solid = TransverseIsotropy.from_speeds(
        pressure_speed=3000 * math.sqrt(3), shear_speed=3000.0, density=2500.0
    )
    wave, rayleigh = lamb_wave(solid, 1e-3, 40e6), 3000 * math.sqrt(2 - 2 / math.sqrt(3))
    assert (wave.phase_velocity, wave.group_velocity) == pytest.approx((rayleigh, rayleigh))


def test_a_mode_below_its_cut_off_says_so():
    with pytest.warns(ValidityWarning, match=r"below about 1\.55e\+06 Hz"):
        wave = lamb_wave(ALLOY, 1e-3, [[1.54e6, 1.56e6]], mode="A1")
    assert np.isnan(wave.group_velocity).tolist() == [[True, False]]
    assert "1,560" in repr(wave)


def test_a_study_sweeps_the_frequency():
    plate = plate_of(ALLOY, thickness=1e-3)
    table = study.sweep(plate, topic="lamb-waves", frequency=[1e4, 1e6], progress=False)
    assert table["lamb_wave.wavenumber"][1] == pytest.approx(root_near(2720, 1e6, "A0"))
    assert ["too short" in message for message in table["message"]] == [False, True]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lamb_wave(ALLOY, 1e-3, 1.0), "frequency must be from"),
        (lambda: lamb_wave(ALLOY, 1.0, 1e6), "frequency must be from"),
        (lambda: lamb_wave(ALLOY, 1e-3, []), "number of frequencies"),
        (lambda: lamb_wave(ALLOY, 0, 1e6), "thickness"),
        (lambda: lamb_wave(ALLOY, 1e-3, 1e6, mode="SH0"), "mode must be"),
        (lambda: thin_plate_wave(ALLOY, 1e-3, 1e6, mode="A1"), "mode must be"),
        (
            lambda: TransverseIsotropy.from_speeds(
                pressure_speed=3e3, shear_speed=6e3, density=2e3
            ),
            "pressure_speed",
        ),
    ],
)
def test_bad_calls(call, message):
    with pytest.raises(ValueError, match=message):
        call()
