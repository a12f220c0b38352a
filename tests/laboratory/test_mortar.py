from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import curve_fit

from shellnb import ValidityWarning
from shellnb.laboratory import MortarSeries, abrams_law, bolomey_law, measured_strengths

RATIOS = np.array([0.55, 0.35, 0.62, 0.45])
SERIES = MortarSeries(
    water_ratios=RATIOS, strengths=[31e6, 58e6, 27e6, 40e6], flows=[0.18, 0.11, 0.22, 0.14]
)
both_laws = pytest.mark.parametrize("fit", [abrams_law, bolomey_law])


@given(factor=st.floats(2e7, 2e8), base=st.floats(2, 50), shift=st.floats(-0.5, 1))
def test_exact_data_give_back_their_constants(factor, base, shift):
    abrams = abrams_law(replace(SERIES, strengths=factor / base**RATIOS))
    bolomey = bolomey_law(replace(SERIES, strengths=factor * (1 / RATIOS - shift)))
    assert (abrams.factor, abrams.constant) == pytest.approx((factor, base))
    assert (bolomey.factor, bolomey.constant) == pytest.approx((factor, shift), abs=1e-9, rel=1e-9)


@pytest.mark.parametrize(
    ("fit", "law", "measure"),
    [
        (abrams_law, lambda x, a, b: a / b**x, np.log),
        (bolomey_law, lambda x, a, b: a * (1 / x - b), np.asarray),
    ],
)
def test_scattered_data_against_a_general_optimiser(fit, law, measure):
    megapascals = np.array(SERIES.strengths) / 1e6
    best, _ = curve_fit(lambda *args: measure(law(*args)), RATIOS, measure(megapascals), (100, 10))
    found = fit(SERIES)
    assert (found.factor / 1e6, found.constant) == pytest.approx(best, rel=1e-5)
    assert found.residuals == pytest.approx(law(RATIOS, *best) / megapascals - 1, abs=1e-5)


@both_laws
@pytest.mark.filterwarnings("error")
@given(ratio=st.floats(0.35, 0.62))
def test_a_law_inverts_without_warning_inside_the_tests(fit, ratio):
    law = fit(SERIES)
    assert law.water_ratio_for_strength(law.strength(ratio)) == pytest.approx(ratio)


@pytest.mark.filterwarnings("error")
def test_flows_are_interpolated_whatever_their_order():
    assert SERIES.water_ratio_for_flow(SERIES.flows) == pytest.approx(RATIOS)
    assert SERIES.water_ratio_for_flow(0.16) == pytest.approx(0.5)


def test_a_series_keeps_its_own_copy():
    strengths = list(SERIES.strengths)
    series = replace(SERIES, strengths=strengths)
    strengths[0] = 0
    assert series == SERIES


@both_laws
def test_extrapolation_warns(fit):
    with pytest.warns(ValidityWarning, match=r"water_ratio is 0.7, .* 0.35 to 0.62"):
        fit(SERIES).strength([0.5, 0.7])
    with pytest.warns(ValidityWarning, match="the water ratio for this strength"):
        fit(SERIES).water_ratio_for_strength(70e6)
    with pytest.warns(ValidityWarning, match="flow is 0.26 m"):
        assert SERIES.water_ratio_for_flow(0.26) == pytest.approx(0.69)


@both_laws
@pytest.mark.parametrize("strengths", [[30e6] * 4, 50e6 * RATIOS])
def test_strengths_that_do_not_fall_are_refused(fit, strengths):
    with pytest.raises(ValueError, match="strengths must fall"):
        fit(replace(SERIES, strengths=strengths))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(SERIES, water_ratios=100 * RATIOS), "water_ratios must be from"),
        (lambda: replace(SERIES, water_ratios=[0.4, 0.4, 0.5, 0.5]), "three different"),
        (lambda: replace(SERIES, water_ratios=0.4), "three different"),
        (lambda: replace(SERIES, strengths=[31, 58, 27, 40]), "strengths must be from .* Pa"),
        (lambda: replace(SERIES, strengths=[3e7, np.nan, 3e7, 3e7]), "strengths must be a finite"),
        (lambda: replace(SERIES, strengths=[3e7]), "strengths must list 4 values"),
        (lambda: replace(SERIES, flows="stiff"), "flows must be a number"),
        (lambda: SERIES.water_ratio_for_flow(140), "flow must be from 0.05 to 1 m"),
        (lambda: replace(SERIES, flows=None).water_ratio_for_flow(0.15), "flows must be given"),
        (lambda: replace(SERIES, flows=[0.15] * 4).water_ratio_for_flow(0.15), "flows must rise"),
        (lambda: abrams_law(RATIOS), "series must be MortarSeries"),
        (lambda: abrams_law(SERIES).strength(-0.4), "water_ratio must be from"),
        (lambda: abrams_law(SERIES).water_ratio_for_strength(45), "strength must be from"),
        (lambda: abrams_law(SERIES).water_ratio_for_strength(5e8), "ratio for this strength"),
        (
            lambda: bolomey_law(replace(SERIES, strengths=2e7 * (1 / RATIOS - 1))).strength(1.5),
            "the law's strength",
        ),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@both_laws
def test_a_poor_fit_warns_and_prints_no_private_name(fit):
    wild = MortarSeries(
        water_ratios=[0.4, 0.45, 0.5, 0.55, 0.6], strengths=[48e6, 20e6, 45e6, 15e6, 30e6]
    )
    with pytest.warns(ValidityWarning, match=r"misses the test at w/c = 0.55 by \d\d%"):
        law = fit(wild)
    assert repr(law).startswith(f"StrengthLaw from {fit.__name__}")
    assert fit(SERIES).cautions == ()


@pytest.mark.parametrize(
    ("curve", "foretold"),
    [(abrams_law, 30), (bolomey_law, 15 + 45 / 4), (measured_strengths, 37.5)],
)
@pytest.mark.filterwarnings("ignore:the law misses")
def test_a_mortar_left_out_is_foretold_from_its_neighbours(curve, foretold):
    series = MortarSeries(water_ratios=[0.5, 0.25, 0.5, 0.75], strengths=[31e6, 60e6, 33e6, 15e6])
    assert curve(series).left_out_error == pytest.approx(abs(foretold / 32 - 1))


def test_the_tests_are_joined_through_the_means_of_repeats():
    series = MortarSeries(water_ratios=[0.6, 0.4, 0.5, 0.5], strengths=[20e6, 50e6, 30e6, 34e6])
    tests = measured_strengths(series)
    assert tests.strength([0.4, 0.55]) == pytest.approx([50e6, 26e6])
    assert [tests.headlines()[key] for key in ("driest", "middle", "wettest")] == [50e6, 32e6, 20e6]
    with pytest.raises(ValueError, match=r"water_ratio must be from 0.4 to 0.6"):
        tests.strength(0.7)


def test_strengths_in_kilopascals_warn():
    with pytest.warns(ValidityWarning, match="if that is in kPa"):
        replace(SERIES, strengths=[31e3, 58e3, 27e3, 40e3])
