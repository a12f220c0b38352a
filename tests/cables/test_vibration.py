from dataclasses import replace

import numpy as np
import pytest

from shellnb import ValidityWarning
from shellnb.cables import EllipticalRing, cable_net, engelbrecht_mode, net_modes, shallow_modes
from tests.cables.roofs import OBLONG, ROUND

FLAT = replace(
    OBLONG,
    carrying=replace(OBLONG.carrying, sag=0.05),
    stabilising=replace(OBLONG.stabilising, sag=0.05),
    prestress=100.0,
)


def frequencies(modes):
    return np.array([mode.frequency for mode in modes])


def membrane(roof, n, m):
    first, second = (c.thrust(roof.prestress) for c in (roof.carrying, roof.stabilising))
    return np.sqrt((first * (n / 40) ** 2 + second * (m / 50) ** 2) / roof.surface_mass) / 2


def test_a_nearly_flat_net_is_a_membrane():
    assert shallow_modes(FLAT)[0].frequency == pytest.approx(membrane(FLAT, 1, 1), rel=1e-3)


def test_the_net_converges_to_the_membrane_at_second_order():
    exact = membrane(FLAT, 2, 2)
    found = [net_modes(FLAT, count=4, cells=cells)[3] for cells in (8, 16)]
    assert [mode.symmetry for mode in found] == ["AA", "AA"]
    errors = frequencies(found) / exact - 1
    assert np.log2(errors[0] / errors[1]) == pytest.approx(2, abs=0.05)


def test_inextensible_cables_have_the_first_root_of_tan_x_equal_to_x():
    stiff = replace(OBLONG, prestress=1e-3)
    mode = next(mode for mode in shallow_modes(stiff) if mode.symmetry == "SS")
    waves = 2 * 4.493409458 / np.pi
    assert mode.frequency == pytest.approx(membrane(stiff, waves, waves), rel=1e-6)


def test_the_net_and_the_exact_solution_have_the_same_modes():
    x, y = np.meshgrid(np.linspace(-20, 20, 13), np.linspace(-25, 25, 13))
    for exact, mode in zip(shallow_modes(OBLONG, count=5), net_modes(OBLONG, count=5), strict=True):
        assert mode.symmetry == exact.symmetry
        assert mode.frequency == pytest.approx(exact.frequency, rel=0.015)
        ours, theirs = mode.shape(x, y).ravel(), exact.shape(x, y).ravel()
        assert abs(np.corrcoef(ours, theirs)[0, 1]) > 0.99
        assert np.abs(theirs).max() == pytest.approx(1, abs=0.05)


def test_modes_of_equal_frequency_keep_their_own_symmetry():
    square = replace(OBLONG, stabilising=OBLONG.carrying)
    modes = net_modes(square, count=4, cells=12)
    assert {mode.symmetry for mode in modes} == {"SS", "AS", "SA", "AA"}
    for mode in modes:
        sign = 1 if mode.symmetry[0] == "S" else -1
        assert mode.shape(10, 10) == pytest.approx(sign * mode.shape(-10, 10), abs=1e-4)


def test_the_mass_scales_every_frequency_and_a_flexible_ring_lowers_them():
    flexible = replace(ROUND, surface_load=0.0, surface_mass=50.0)
    found = frequencies(net_modes(flexible, count=4, cells=12))
    heavy = frequencies(net_modes(replace(flexible, surface_mass=200.0), count=4, cells=12))
    rigid = frequencies(net_modes(replace(flexible, contour=EllipticalRing()), count=4, cells=12))
    assert heavy == pytest.approx(found / 2)
    assert np.all(found < rigid)


def test_the_formula_warns_where_it_is_far_off():
    with pytest.warns(ValidityWarning, match=r"gives 1\.26 times"):
        engelbrecht_mode(replace(OBLONG, prestress=500.0))


def test_the_exact_solution_says_that_it_ignores_the_load():
    with pytest.warns(ValidityWarning, match="unloaded net"):
        shallow_modes(replace(OBLONG, surface_load=600.0))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: net_modes(ROUND), "surface_mass must be given"),
        (lambda: net_modes(OBLONG, count=0), "count must be"),
        (lambda: net_modes(OBLONG, count=50, cells=8), "with 49 crossings"),
        (lambda: shallow_modes(OBLONG, count=10**6), "count must be"),
        (lambda: shallow_modes(replace(ROUND, surface_mass=1.0)), "must be RectangularFrame"),
        (lambda: engelbrecht_mode(OBLONG, amplitude=5.0), "amplitude must be from -1 to 1 m"),
    ],
)
def test_bad_calls(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.filterwarnings("ignore:the formula's mode")
def test_the_amplitude_enters_as_in_engelbrechts_formula():
    first, second = np.pi**4 / 2 * np.array([60e6 * 2**2 / 40**4, 40e6 * 2.4**2 / 50**4])
    stiffness = first + second + 4 * 0.6 / (3 * np.pi) * (first / 2 - second / 2.4)
    omega = 2 * np.pi * engelbrecht_mode(OBLONG, amplitude=0.6).frequency
    assert 60 * omega**2 == pytest.approx(stiffness)


def test_a_load_tunes_the_antisymmetric_mode_as_it_changes_the_thrusts():
    """That mode stretches no cable, so it is a membrane's, with the thrusts at its crests."""
    roof = replace(OBLONG, stabilising=replace(OBLONG.stabilising, stiffness=10e6))
    squares, expected = [], []
    for case in (roof, replace(roof, surface_load=400.0)):
        net, modes = cable_net(case, cells=16), net_modes(case, cells=16)
        squares.append(next(mode.frequency for mode in modes if mode.symmetry == "AA") ** 2)
        expected.append(net.carrying_thrust(12.5) / 40**2 + net.stabilising_thrust(10) / 50**2)
    assert squares[1] / squares[0] - 1 == pytest.approx(expected[1] / expected[0] - 1, rel=0.1)
