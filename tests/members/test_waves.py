import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from shellnb import ValidityWarning
from shellnb.members import (
    courant_limit,
    lamb_frequencies,
    modal_waves,
    poverus_raamet_waves,
    wave_front,
)
from tests.members.cases import LAYERED, STEEL, plate_of

both_methods = pytest.mark.parametrize("method", [poverus_raamet_waves, modal_waves])


def error(found, exact):
    gaps = [
        found.deflection - exact.deflection,
        found.radial_displacement - exact.radial_displacement,
    ]
    return np.abs(gaps).max() / np.abs(exact.deflection).max()


@pytest.mark.parametrize(("family", "power"), [("symmetric", 1), ("antisymmetric", -1)])
@pytest.mark.parametrize("wavenumber", [5.0, 30.0, 100.0])
def test_lamb_waves_solve_the_isotropic_rayleigh_lamb_equation(family, power, wavenumber):
    def residual(omega):
        p, q = (
            np.emath.sqrt((omega / c) ** 2 - wavenumber**2)
            for c in (STEEL.normal_speed, STEEL.shear_speed)
        )
        ratio = 4 * wavenumber**2 * p * q / (q**2 - wavenumber**2) ** 2
        value = np.tan(q * 0.05) / np.tan(p * 0.05) + ratio**power
        return value.real + value.imag

    for omega in lamb_frequencies(STEEL, 0.1, wavenumber, family=family):
        assert omega == pytest.approx(brentq(residual, omega * 0.9999, omega * 1.0001), rel=1e-8)


def test_long_waves_are_those_of_a_thin_plate_and_short_ones_rayleighs():
    plate_speed = math.sqrt(20e9 / (1800 * (1 - 0.25**2)))
    bending = lamb_frequencies(LAYERED, 1.0, 0.01, family="antisymmetric")[0]
    assert bending == pytest.approx(1e-4 * plate_speed / math.sqrt(12), rel=1e-3)
    poisson_solid = replace(
        STEEL, plane_poisson=0.25, normal_poisson=0.25, shear_modulus=208e9 / 2.5
    )
    speed = lamb_frequencies(poisson_solid, 1.0, 100.0, family="symmetric")[0] / 100
    assert speed / poisson_solid.shear_speed == pytest.approx(math.sqrt(2 - 2 / math.sqrt(3)))


@pytest.mark.parametrize("wave", ["fast", "slow"])
def test_a_front_is_the_envelope_of_plane_waves(wave):
    angles = np.linspace(0.1, 1.4, 2001)
    front = wave_front(LAYERED, angles, wave=wave)
    speed = front[0] * np.sin(angles) + front[1] * np.cos(angles)
    sideways = front[0] * np.cos(angles) - front[1] * np.sin(angles)
    assert sideways == pytest.approx(np.gradient(speed, angles, edge_order=2), abs=0.01)
    axial = (
        [LAYERED.normal_speed, LAYERED.radial_speed]
        if wave == "fast"
        else [LAYERED.shear_speed] * 2
    )
    assert np.hypot(*wave_front(LAYERED, [0, np.pi / 2], wave=wave)) == pytest.approx(axial)


@pytest.mark.parametrize(("method", "within"), [(poverus_raamet_waves, 0.01), (modal_waves, 5e-4)])
def test_a_wide_load_sends_a_plane_wave(method, within):
    plate = plate_of(core=2.0, outer=3.0)
    found = method(plate, 0.913 * plate.transit_time)
    elapsed = np.maximum(0.913 - found.depths / 0.1, 0)
    peak = 1e7 * plate.pulse.duration / (2 * 1800 * LAYERED.normal_speed)
    exact = peak * (elapsed - np.sin(2 * np.pi * elapsed) / (2 * np.pi))
    assert found.deflection[0, 0] == pytest.approx(exact, abs=within * peak)


@both_methods
def test_the_plate_keeps_the_momentum_of_the_pulse(method):
    plate = plate_of()
    found = method(plate, np.array([2.0, 3.0]) * plate.transit_time, cells=40)
    velocity = np.diff(found.deflection, axis=0)[0] / plate.transit_time
    momentum = 1800 * np.trapezoid(
        2 * np.pi * found.radii * np.trapezoid(velocity, found.depths), found.radii
    )
    area = np.pi * (0.05**2 + 0.1**2) / 2 - 2 * 0.05**2 / np.pi
    assert momentum == pytest.approx(1e7 * area * plate.pulse.duration / 2, rel=0.005)


@pytest.mark.parametrize("material", [LAYERED, STEEL], ids=["layered", "steel"])
def test_the_scheme_is_of_second_order(material):
    plate = plate_of(material, transits=2.0)
    times = np.linspace(0, 2.5, 11) * plate.transit_time

    def mean_error(cells):
        found, exact = (f(plate, times, cells=cells) for f in (poverus_raamet_waves, modal_waves))
        squares = np.trapezoid((found.deflection - exact.deflection) ** 2, found.depths)
        return math.sqrt(np.trapezoid(squares * found.radii, found.radii).sum())

    # The order approaches 2 from below, and twenty cells are too few to show it.
    coarse, fine = mean_error(40), mean_error(80)
    assert 1.8 < math.log2(coarse / fine) < 2.2


def test_the_longest_step_is_stable_and_a_longer_one_is_refused():
    plate = plate_of(replace(LAYERED, plane_modulus=100e9, normal_poisson=0.03))
    limit, time = courant_limit(plate.material), 6 * plate.transit_time
    assert error(poverus_raamet_waves(plate, time, courant=limit), modal_waves(plate, time)) < 0.03
    with pytest.raises(ValueError, match=r"courant must be at most 0\.29"):
        poverus_raamet_waves(plate, time)


def test_cells_scaled_by_the_speeds_keep_the_authors_step_stable():
    solid = replace(LAYERED, plane_modulus=100e9, normal_poisson=0.03)
    plate, k = plate_of(solid, transits=3.0, outer=2.5), solid.radial_speed / solid.normal_speed
    chequerboard = 1 / math.hypot(1, solid.shear_speed / solid.normal_speed)
    assert courant_limit(solid) < 0.5
    assert courant_limit(solid, aspect=k) == pytest.approx(0.98 * chequerboard)
    time = 6 * plate.transit_time
    exact = modal_waves(plate, time, aspect=k)
    for courant in (0.5, courant_limit(solid, aspect=k)):
        assert error(poverus_raamet_waves(plate, time, courant=courant, aspect=k), exact) < 0.03


@pytest.mark.parametrize("aspect", [0.8, 1.5])
def test_oblong_cells_converge_to_the_modes(aspect):
    plate = plate_of(transits=2.0, outer=1.5)
    time = 2 * plate.transit_time
    coarse, fine = (
        error(
            *(f(plate, time, cells=n, aspect=aspect) for f in (poverus_raamet_waves, modal_waves))
        )
        for n in (20, 40)
    )
    assert fine < coarse / 3 < 0.01


@pytest.mark.parametrize("aspect", [0, -1.0, math.nan, 11.0])
def test_a_bad_aspect_is_named(aspect):
    with pytest.raises(ValueError, match="aspect"):
        courant_limit(STEEL, aspect=aspect)
    with pytest.raises(ValueError, match="aspect"):
        modal_waves(plate_of(), 1e-5, aspect=aspect)


def test_a_run_that_gains_energy_is_stopped():
    plate = plate_of(replace(LAYERED, plane_modulus=10e9, shear_modulus=300e9))
    with pytest.raises(RuntimeError, match="more energy"):
        poverus_raamet_waves(plate, 8 * plate.transit_time, courant=0.15)


@both_methods
def test_times_may_come_in_any_order_and_sizes_scale(method):
    small, large = plate_of(), plate_of(thickness=3.0)
    times = np.array([1.23, 0.0, 0.4, 1.23])
    found = method(small, times * small.transit_time).deflection
    scaled = method(large, times[::-1] * large.transit_time).deflection[::-1] / 30
    np.testing.assert_allclose(found, scaled, atol=1e-9 * found.max())
    assert not found[1].any()


def test_a_coarse_grid_warns_and_a_blind_one_is_refused():
    with pytest.warns(ValidityWarning, match="shear wave"):
        poverus_raamet_waves(plate_of(transits=0.5), 1e-5)
    with pytest.warns(ValidityWarning, match="taper"):
        poverus_raamet_waves(plate_of(core=0.9), 1e-5)
    with pytest.raises(ValueError, match="would miss it"):
        poverus_raamet_waves(plate_of(core=0.0, outer=0.04), 1e-5)


@both_methods
@pytest.mark.parametrize(
    "times", [math.nan, math.inf, -1e-6, [], [[1e-6]], "1", 100.0, 0.02], ids=str
)
def test_bad_times_are_refused_at_once(method, times):
    with pytest.raises(ValueError, match=r"times|stop sooner"):
        method(plate_of(), times)


@pytest.mark.parametrize("transits", [1e-3, 1e-200])
def test_too_sharp_a_pulse_is_refused_by_the_modes(transits):
    with pytest.raises(ValueError, match="too many"):
        modal_waves(plate_of(transits=transits), 1e-4)


@pytest.mark.parametrize(
    ("problem", "change"),
    [
        (LAYERED, {"normal_poisson": 0.45}), (LAYERED, {"plane_poisson": 1.0}),
        (LAYERED, {"shear_modulus": 4.0}), (LAYERED, {"density": 0}),
        (STEEL, {"plane_poisson": 0.5, "normal_poisson": 0.5}),
        (plate_of().pulse, {"outer_radius": 0.05}), (plate_of().pulse, {"duration": -1}),
        (plate_of(), {"thickness": math.nan}), (plate_of(), {"material": None}),
    ],
)  # fmt: skip
def test_impossible_input_names_its_argument(problem, change):
    with pytest.raises(ValueError, match=next(iter(change))):
        replace(problem, **change)


def test_bad_arguments_of_the_dispersion_calls():
    with pytest.raises(ValueError, match="degrees"):
        wave_front(STEEL, 45.0)
    for wavenumber in (0.0, 1e4, math.nan):
        with pytest.raises(ValueError, match="wavenumber"):
            lamb_frequencies(STEEL, 0.1, wavenumber, family="symmetric")


def test_refining_the_modes_brings_them_nearer_the_plane_wave():
    plate = plate_of(core=1.5, outer=2.5)
    elapsed = np.maximum(0.5 - np.linspace(0, 1, 21), 0)
    peak = 1e7 * plate.pulse.duration / (2 * 1800 * LAYERED.normal_speed)
    exact = peak * (elapsed - np.sin(2 * np.pi * elapsed) / (2 * np.pi))
    coarse, fine = (
        np.abs(
            modal_waves(plate, plate.transit_time / 2, refinement=n).deflection[0, 0] - exact
        ).max()
        for n in (1, 2)
    )
    assert fine < coarse / 2
