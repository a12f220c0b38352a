import math

import numpy as np
import pytest
from pyroomacoustics.experimental import measure_rt60

from shellnb import ValidityWarning
from shellnb.acoustics import Arrivals


def test_an_exponential_decay_has_its_closed_forms():
    times, rate = np.arange(0, 6, 1e-4), 6 * math.log(10) / 1.5
    heard = Arrivals(times=times + 0.03, energies=np.exp(-rate * times))
    assert heard.definition() == pytest.approx(1 - math.exp(-0.05 * rate), rel=2e-3)
    assert heard.clarity() == pytest.approx(10 * math.log10(math.expm1(0.08 * rate)), abs=0.01)
    assert heard.centre_time() == pytest.approx(1 / rate, rel=1e-3)
    assert heard.time_to(60) == pytest.approx(1.5, abs=2e-4)
    assert heard.level([0, 0.5]) == pytest.approx([0, -20], abs=0.01)


def test_the_echo_criterion_of_one_echo_and_of_a_close_pair():
    assert Arrivals(times=[0, 0.07], energies=[1, 0.25]).echo_criterion() == pytest.approx(5 / 3)
    pair = Arrivals(times=[0.11, 0, 0.1], energies=[1, 1, 1])
    assert pair.echo_criterion() == pytest.approx(70 / 14)


def test_a_pulse_on_the_limit_is_early():
    heard = Arrivals(times=[0.35, 0.4], energies=[1, 3])
    assert (heard.definition(), heard.clarity()) == (1, math.inf)


def test_a_lone_pulse():
    heard = Arrivals(times=[0.2], energies=[2])
    assert (heard.centre_time(), heard.echo_criterion(), heard.time_to()) == (0, 0, 0)
    assert heard.level([0, 0.1]).tolist() == [0, -math.inf]


def test_the_callers_arrays_stay_as_they_were():
    times = np.array([0.1, 0.0])
    Arrivals(times=times, energies=[1, 2])
    assert times.tolist() == [0.1, 0] and times.flags.writeable


@pytest.mark.parametrize(
    ("times", "energies", "message"),
    [
        ([0, 120], [1, 1], "times must be from 0 to 100 s"),
        ([0, 0.1], [0, -3], "energies must be from 0"),
        ([0, 0.1], [0, 3], "greater than 0 for the first arrival"),
        ([0, 0.1], [1], "two lists of one length"),
        ([], [], "two lists of one length"),
    ],
)
def test_impossible_lists(times, energies, message):
    with pytest.raises(ValueError, match=message):
        Arrivals(times=times, energies=energies)


def test_a_limit_in_milliseconds_is_refused():
    with pytest.raises(ValueError, match="limit must be from 0 to 1 s"):
        Arrivals(times=[0], energies=[1]).clarity(80)


@pytest.mark.parametrize(("name", "drop"), [("t20", 20), ("t30", 30)])
def test_the_times_of_a_bent_decay_against_pyroomacoustics(name, drop):
    times = np.arange(40_000) / 8000
    energies = np.exp(-20 * times) + 0.01 * np.exp(-5 * times)
    theirs = measure_rt60(np.sqrt(energies), fs=8000, decay_db=drop)
    assert getattr(Arrivals(times=times, energies=energies), name)() == pytest.approx(
        theirs, rel=2e-3
    )


def test_the_early_decay_time_reads_the_first_10_db_and_no_more():
    times = np.arange(30_000) / 10_000
    left = 10 ** (-np.interp(times, [0, 0.1, 0.2, 3], [0, 7, 10, 150]) / 10)
    heard = Arrivals(times=times[:-1], energies=-np.diff(left))
    assert heard.edt() == pytest.approx(60 / 50, rel=2e-3)  # the mean of 70 and 30 dB/s


def test_two_pulses_have_no_reverberation_time_but_print():
    heard = Arrivals(times=[0, 0.06], energies=[1, 1])
    with pytest.raises(ValueError, match="T30 needs a gradual decay"):
        heard.t30()
    assert heard.headlines() == {
        "d50": 0.5,
        "c80": math.inf,
        "centre_time": 0.03,
        "last_delay": 0.06,
    }
    assert "unbounded" in repr(heard)


def test_times_in_milliseconds_warn():
    with pytest.warns(ValidityWarning, match="if that is in ms"):
        Arrivals(times=[0, 20, 60, 95], energies=[1, 0.5, 0.3, 0.2])
