"""Ribbed plates that are not square."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from numpy.polynomial.legendre import leggauss
from scipy.optimize import brentq

from shellnb import ValidityWarning
from shellnb.plates import RibbedPlate, aare_plate, von_karman_plate
from tests.plates.ribbed_cases import SPAN, at_centre, plate

both_methods = pytest.mark.parametrize(
    "method",
    [partial(aare_plate, terms=2, harmonics=2), partial(von_karman_plate, terms=5)],
    ids=["aare", "ritz"],
)
OBLONG = RibbedPlate(
    span=2.0, width=3.2, thickness=0.01, youngs_modulus=200e9, surface_load=6e3, rib_area=0.01,
    rib_inertia=8e-5,
)  # fmt: skip


@pytest.mark.parametrize("width", [0.5, 3.0])
def test_a_small_load_gives_naviers_series(width):
    m = np.arange(1, 400, 2)[:, None]
    p, q, x, y = m * np.pi, m.T * np.pi / width, 0.3, 0.2 * width
    factors = 12 * 0.91 * 16 / (np.pi**2 * m * m.T * (p**2 + q**2) ** 2)
    sines = factors * np.sin(p * x) * np.sin(q * y)
    twist = factors * p * q * np.cos(p * x) * np.cos(q * y)
    problem, at = plate(load=1e-4, width=width * SPAN), (x * SPAN, y * SPAN)
    state = von_karman_plate(problem, 8)
    assert 1e4 * state.deflection(*at) == pytest.approx(sines.sum(), rel=1e-5)
    assert 1e4 * aare_plate(problem).deflection() == pytest.approx(factors[0, 0])
    series = sines * (p**2 + 0.3 * q**2), sines * (q**2 + 0.3 * p**2), -0.7 * twist
    found = [1e4 * state.bending_stress(*at, name) for name in ("x", "y", "xy")]
    assert found == pytest.approx(np.sum(series, axis=(1, 2)) / 1.82, rel=1e-3)


def test_the_middle_of_a_long_plate_with_held_edges_is_a_stretched_strip():
    """D w'''' − S w'' = p, with u = √(S/D) a/2 and the edges' distance fixed."""
    load, rigidity = 100.0, 1 / (12 * 0.91)
    x, weights = leggauss(40)

    def misfit(u):
        tension = 4 * u**2 * rigidity
        slope = load / (2 * tension) * (np.sinh(u * x) / (u * np.cosh(u)) - x)
        return 0.91 * tension - weights @ slope**2 / 4

    u = brentq(misfit, 0.5, 50)
    tension = 4 * u**2 * rigidity
    sag = load / (8 * tension) * (1 - 2 * (1 - 1 / np.cosh(u)) / u**2)
    bending = 6 * load * (1 - 1 / np.cosh(u)) / (4 * u**2)
    state = von_karman_plate(plate(math.inf, load=load, width=4 * SPAN), 8)
    assert at_centre(state) == pytest.approx([sag, tension, bending], rel=0.01)


@pytest.mark.parametrize("width", [0.6, 2.0])
def test_one_sine_between_straight_ribs_is_the_closed_form(width):
    """Each direction's mean strain and the two ribs' thrust fix the two uniform stresses."""
    area, poisson, k = 0.4, 0.25, np.pi / width
    compliance = [[1 + width / (2 * area), -poisson], [-poisson, 1 + 1 / (2 * area)]]
    along_x, along_y = np.linalg.solve(compliance, [np.pi**2 / 8, k**2 / 8])
    expected = np.pi**2 / 16 * ((np.pi**4 + k**4) / 16 + np.pi**2 * along_x + k**2 * along_y)
    state = aare_plate(plate(area, poisson=poisson, width=width * SPAN), harmonics=0)
    assert state.stiffening == pytest.approx(expected)


@pytest.mark.parametrize("ribs", [(0.3, 0), (0.7, math.inf)], ids=str)
def test_aares_series_reaches_the_energy_solution(ribs):
    problem = plate(*ribs, load=40, width=1.7 * SPAN)
    series, energy = aare_plate(problem, 8, 14), von_karman_plate(problem, 8)
    assert at_centre(series)[:2] == pytest.approx(at_centre(energy)[:2], rel=0.002)
    for component in ("x", "y", "xy"):
        at = 0.15 * SPAN, 0.5 * SPAN, component
        assert series.membrane_stress(*at) == pytest.approx(energy.membrane_stress(*at), abs=0.01)
    for along in "xy":
        assert series.pull_in(along=along) == pytest.approx(energy.pull_in(along=along), rel=0.005)


@pytest.mark.parametrize("inertia", [1e-3, 1e-2])
def test_for_ribs_that_bend_aares_limit_lies_between_the_joints(inertia):
    hinged, rigid = (plate(1, inertia, corners=c, width=1.5 * SPAN) for c in ("hinged", "rigid"))
    low, high = (von_karman_plate(p, 4, single_sine=True).stiffening for p in (hinged, rigid))
    assert low < aare_plate(hinged, harmonics=20).stiffening < high


@pytest.mark.parametrize(
    ("width", "inertia", "harmonics"), [(3, 10, 1), (3, 1, 2), (3, 0.316, 5), (1.5, 0.0316, 14)]
)
def test_aare_stays_near_rigid_joints_where_the_papers_equations_alone_are_singular(
    width, inertia, harmonics
):
    hinged, rigid = (
        plate(2, inertia, 1, width=width * SPAN, corners=c) for c in ("hinged", "rigid")
    )
    found = aare_plate(hinged, 1, harmonics).stiffening
    assert found == pytest.approx(von_karman_plate(rigid, 4, single_sine=True).stiffening, rel=0.1)


@both_methods
@pytest.mark.filterwarnings("ignore:Aare's series ignores")
@pytest.mark.parametrize("corners", ["hinged", "rigid"])
def test_turning_the_plate_turns_its_stresses(method, corners):
    problem = replace(OBLONG, corners=corners)
    state, turned = method(problem), method(replace(problem, span=3.2, width=2.0))
    assert turned.headlines() == pytest.approx(state.headlines(), rel=1e-5)
    for first, second in (("x", "y"), ("xy", "xy")):
        expected = state.membrane_stress(0.3, 1.1, first)
        assert turned.membrane_stress(1.1, 0.3, second) == pytest.approx(expected, rel=1e-5)
    assert turned.rib_stress(2.5, along="x") == pytest.approx(state.rib_stress(2.5), rel=1e-5)
    assert turned.pull_in(2.5, along="x") == pytest.approx(state.pull_in(2.5), rel=1e-5)


@both_methods
@pytest.mark.filterwarnings("ignore:Aare's series ignores")
@pytest.mark.parametrize("corners", ["hinged", "rigid"])
def test_a_plate_that_is_nearly_square_is_the_square(method, corners):
    square, nearly = (replace(OBLONG, width=b, corners=corners) for b in (None, 2 + 1e-7))
    assert method(nearly).headlines() == pytest.approx(method(square).headlines(), rel=1e-5)


def test_the_ribs_balance_the_plate_across_both_centre_lines():
    state, (s, weights) = von_karman_plate(replace(OBLONG, corners="rigid"), 8), leggauss(30)
    along_x = 1.6 * weights @ state.membrane_stress(None, 1.6 * (s + 1))
    along_y = weights @ state.membrane_stress(s + 1, None, "y")
    ribs = [2 * OBLONG.rib_area * state.rib_stress(along=name) for name in "xy"]
    assert ribs == pytest.approx(-OBLONG.thickness * np.array([along_x, along_y]), rel=0.002)


def test_the_load_is_judged_by_the_shorter_side():
    assert aare_plate(replace(OBLONG, span=8.0, width=2.0)).cautions == ()
    with pytest.warns(ValidityWarning) as caught:
        aare_plate(replace(OBLONG, span=8.0, width=2.0, surface_load=3e5))
    assert any("is 2.4e+03" in str(warning.message) for warning in caught)


@pytest.mark.parametrize("width", [0.4, 9.0, math.nan, "3", 0])
def test_an_impossible_width_is_named(width):
    with pytest.raises(ValueError, match="width"):
        replace(OBLONG, width=width)


def test_points_lie_within_their_own_side():
    state = aare_plate(OBLONG)
    assert state.deflection(1.0, 3.2) == pytest.approx(0)
    with pytest.raises(ValueError, match="must be from 0 to 2"):
        state.pull_in(3.0, along="x")
    with pytest.raises(ValueError, match="along"):
        state.rib_stress(along="z")


def test_a_rigid_corner_keeps_its_right_angle():
    state = von_karman_plate(replace(OBLONG, corners="rigid"), 4)
    assert state.membrane_stress(0, 0, "xy") == pytest.approx(0, abs=1e-6 * state.membrane_stress())
