from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from shellnb import ValidityWarning, study
from shellnb.stability import (
    Ring,
    bryant_pressure,
    critical_inertia,
    sanders_pressure,
    sokolov_pressure,
    von_mises_pressure,
    windenburg_trilling_pressure,
)
from shellnb.units import PSI
from tests.stability.hulls import BAR, DTMB, SOKOLOV, hulls
from tests.stability.solid import solid_pressure

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
CLAMPED = replace(SOKOLOV, ends="clamped")
# Table 2 of DTMB Report 1324 (Reynolds and Blumenberg), in psi by the number of bays. They are
# Southwell estimates, read second-hand in validation/ring_shell_investigation.md of
# https://github.com/ccluett/pv-calc.
MEASURED = {
    17: 473,
    21: 422,
    23: 412,
    25: 401,
    26: 398,
    27: 394,
    28: 391,
    29: 383,
    31: 329,
    33: 281,
}


def test_the_measured_pressures_are_bracketed_but_for_five_just_above():
    above = {}
    for bays, psi in MEASURED.items():
        hinged, clamped = (
            sanders_pressure(replace(DTMB, bays=bays, ends=ends)).pressure / PSI
            for ends in ("hinged", "clamped")
        )
        assert hinged < psi
        if psi > clamped:
            above[bays] = psi / clamped - 1
    # This is a finding, which the chapter reports, and not a tolerance.
    assert list(above) == [25, 26, 27, 28, 29]
    assert max(above.values()) < 0.04


def test_clamped_rings_agree_with_a_solid_model():
    hull = replace(DTMB, bays=28, ends="clamped")
    solid = solid_pressure(hull, 3, *BAR)
    assert solid / PSI == pytest.approx(385.45, abs=0.01)  # as the chapter quotes it
    assert sanders_pressure(hull).pressure == pytest.approx(solid, rel=0.025)


@pytest.mark.parametrize("pitch", [0.3, 4.0])
def test_a_clamped_tube_agrees_with_a_solid_model(pitch):
    tube = replace(CLAMPED, bays=1, pitch=pitch)
    found = sanders_pressure(tube)
    assert found.pressure == pytest.approx(solid_pressure(tube, found.waves, 0.02, 0.1), rel=0.015)


@pytest.mark.parametrize(
    ("bays", "ring"),
    [(40, Ring(area=2e-3, inertia=1e-5)), (500, Ring(area=2e-3, inertia=2e-7, eccentricity=-0.03))],
)
def test_a_long_hull_forgets_its_ends(bays, ring):
    hinged = sanders_pressure(
        replace(SOKOLOV, bays=bays, ring=ring), half_waves=1 if bays == 500 else bays
    )
    clamped = sanders_pressure(replace(CLAMPED, bays=bays, ring=ring), waves=hinged.waves)
    assert clamped.pressure == pytest.approx(hinged.pressure, rel=5e-3)
    assert (clamped.half_waves, clamped.between_rings) == (hinged.half_waves, hinged.between_rings)


@settings(max_examples=10)
@given(hulls(most_bays=4))
def test_clamping_never_lowers_the_pressure_and_the_search_finds_the_least(hull):
    clamped = replace(hull, ends="clamped")
    found = sanders_pressure(clamped)
    assert found.pressure > sanders_pressure(hull).pressure
    for waves in {2, max(found.waves - 1, 2), found.waves + 1, 2 * found.waves}:
        assert sanders_pressure(clamped, waves=waves).pressure >= found.pressure * (1 - 1e-7)


def test_the_shape_is_level_at_both_ends_and_symmetric():
    found = sanders_pressure(replace(CLAMPED, ring=Ring(area=2e-3, inertia=3e-7)))
    x = np.linspace(0, 3, 61)
    assert found.shape([0, 1e-5, 3 - 1e-5, 3]) == pytest.approx(0, abs=1e-7)
    assert found.shape(x) == pytest.approx(found.shape(3 - x), abs=1e-4)
    assert found.shape(x).max() == pytest.approx(1, abs=0.01)
    assert (found.half_waves, found.between_rings) == (1, False)


def test_very_short_clamped_bays_warn_of_folds():
    with pytest.warns(ValidityWarning, match="axisymmetric folds"):
        sanders_pressure(replace(CLAMPED, pitch=0.08, ring=Ring(area=1e-5, inertia=1e-3)))


@pytest.mark.parametrize(
    "method",
    [
        sokolov_pressure,
        critical_inertia,
        von_mises_pressure,
        windenburg_trilling_pressure,
        bryant_pressure,
    ],
)
def test_the_hand_methods_refuse_clamped_ends_by_name(method):
    with pytest.raises(ValueError, match="ends='hinged', got ends='clamped'"):
        method(CLAMPED)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(SOKOLOV, ends="fixed"), "ends must be one of 'hinged', 'clamped'"),
        (lambda: sanders_pressure(CLAMPED, half_waves=1), "half_waves=1"),
        (lambda: sanders_pressure(CLAMPED, terms=30), "terms=30"),
        (lambda: sanders_pressure(replace(CLAMPED, bays=501)), "at most 500"),
    ],
)
def test_impossible_requests_are_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_study_takes_clamped_ends():
    table = study.sweep(DTMB, ends=["hinged", "clamped"], methods=["bryant_pressure"])
    assert table["sanders_pressure.pressure"].is_monotonic_increasing
    assert "ends='clamped'" in table["message"][1]
    assert len(study.plot(replace(DTMB, ends="clamped")).axes) == 2
