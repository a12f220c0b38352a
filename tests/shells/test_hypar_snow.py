"""Snow on part of a square hypar."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.polynomial.legendre import leggauss
from numpy.testing import assert_allclose
from scipy.integrate import dblquad

from shellnb import ValidityWarning, study
from shellnb.shells import (
    HyparSnow,
    hypar_arch_tie,
    hypar_cantilever_moment,
    laul_leibur_hypar,
    membrane_hypar,
    shallow_hypar,
)
from tests.calculix import needs_calculix
from tests.shells.hypar_decks import roof_on_corners
from tests.shells.test_square_hypar import HALF, ROOF, STRENGTHS, across

BARE = replace(ROOF, surface_load=0.0, edge_load=0.0)


def snowy(start=0.0, end=1.0, one_sided=False, roof=BARE):
    return replace(roof, snow=HyparSnow(load=1500.0, start=start, end=end, one_sided=one_sided))


def state(roof, supports=4, side=1):
    result = shallow_hypar(roof, supports=supports, degree=6)
    corner, y = "B" if side > 0 else "D", 3.0 * side
    return np.array(
        [
            result.tie_force, result.low_reaction, result.high_reactions[side < 0],
            1e6 * result.deflection(1.0, y), *result.membrane_forces(1.0, y)[:2],
            *result.slab_moments(1.0, y)[:2], result.beam_force(4.0, corner),
            result.beam_moment(4.0, corner),
        ]
    )  # fmt: skip


def test_snow_on_the_whole_roof_is_a_surface_load():
    uniform = replace(BARE, surface_load=1500.0)
    assert_allclose(state(snowy()), state(uniform), rtol=1e-7)
    one, other = (laul_leibur_hypar(roof, **STRENGTHS) for roof in (snowy(), uniform))
    assert one.headlines() == pytest.approx(other.headlines())
    assert one.cantilever_moment == pytest.approx(other.cantilever_moment)


@pytest.mark.parametrize(("boundary", "supports"), [(0.0, 2), (0.37, 2), (0.62, 4), (1.0, 4)])
def test_the_ridge_and_the_corners_add_up_to_the_whole(boundary, supports):
    parts = state(snowy(end=boundary), supports) + state(snowy(boundary, roof=ROOF), supports)
    assert_allclose(parts, state(snowy(roof=ROOF), supports), rtol=1e-6)


def test_one_side_and_its_mirror_image_add_up_to_both():
    one = snowy(0.2, 0.7, one_sided=True)
    assert_allclose(state(one) + state(one, side=-1), state(snowy(0.2, 0.7)), rtol=1e-7)


def over_band(integrand, start, end):
    """Over the quarter of the plan where x and y are positive."""
    return 1500 * dblquad(integrand, start * HALF, end * HALF, 0, lambda y: HALF - y)[0]


@pytest.mark.parametrize(("start", "end"), [(0.0, 0.4), (0.3, 0.8), (0.6, 1.0)])
def test_the_statics_against_quadrature(start, end):
    roof = snowy(start, end)
    assert roof.total_load == pytest.approx(4 * over_band(lambda x, y: 1, start, end))
    lever = laul_leibur_hypar(ROOF, **STRENGTHS).arch_lever
    at_crown = 2 * over_band(lambda x, y: HALF - x, start, end)
    assert hypar_arch_tie(roof) == pytest.approx(at_crown / lever)
    for cut in (0.0, 0.35, 0.9):
        beyond = max(start, cut), max(end, cut)
        hogging = 2 * over_band(lambda x, y, cut=cut: y - cut * HALF, *beyond)
        assert hypar_cantilever_moment(roof, (1 - cut) * HALF) == pytest.approx(-hogging)


def test_the_props_balance_one_sided_snow():
    roof = snowy(0.3, 0.8, one_sided=True)
    result = shallow_hypar(roof, degree=6)
    at_b, at_d = result.high_reactions
    assert at_b + at_d + 2 * result.low_reaction == pytest.approx(roof.total_load)
    assert (at_b - at_d) * HALF == pytest.approx(2 * over_band(lambda x, y: y, 0.3, 0.8))


def test_two_bands_obey_bettis_theorem():
    def work(loaded, start, end):
        points, weights = leggauss(12)
        y = HALF * (start + (end - start) * (points[:, None] + 1) / 2)
        sinking = shallow_hypar(snowy(*loaded, True), degree=8).deflection((HALF - y) * points, y)
        return (end - start) * weights @ ((HALF - y) * sinking) @ weights

    assert work((0.0, 0.3), 0.5, 0.9) == pytest.approx(work((0.5, 0.9), 0.0, 0.3))


@pytest.mark.parametrize(("side", "corner"), [(1, "B"), (-1, "D")])
def test_each_wing_balances_its_own_load(side, corner):
    # The slender beams have no shear or torque worth counting.
    roof = snowy(0.2, 0.8, True, replace(BARE, beam_width=0.01, beam_depth=0.3))
    result, distance = shallow_hypar(roof, degree=28), 5.0
    (x, weights), y, on_beam = across(distance), side * (HALF - distance), math.sqrt(2) * distance
    tension = weights * result.membrane_forces(x, y)[1]
    beams = math.sqrt(2) * result.beam_force(on_beam, corner)
    assert tension.sum() + beams == pytest.approx(0, abs=0.01 * np.abs(tension).sum())
    lever = roof.height(x, y) - roof.height(distance, y) + roof.beam_depth / 2
    bending = weights @ result.slab_moments(x, y)[1]
    bending += math.sqrt(2) * result.beam_moment(on_beam, corner)
    reaction = result.high_reactions[side < 0]
    expected = hypar_cantilever_moment(roof if side > 0 else BARE, distance, high_reaction=reaction)
    assert bending - tension @ lever == pytest.approx(expected, rel=0.01)


@needs_calculix
@pytest.mark.parametrize(("roof", "supports"), [(snowy(0.5), 2), (snowy(0.1, 0.6, True), 4)])
def test_snow_against_calculix(roof, supports, tmp_path):
    tie, deflections = roof_on_corners(roof, supports, tmp_path)
    result = shallow_hypar(roof, supports=supports)
    assert result.tie_force == pytest.approx(tie, rel=0.01)
    found = result.deflection([0, HALF / 2, 0, -HALF / 2], [0, HALF / 2, HALF, -HALF / 2])
    assert_allclose(found, deflections, atol=0.04 * np.abs(deflections).max())


def test_snow_at_the_corners_loads_the_cantilever_and_snow_at_the_ridge_hardly_does():
    """The authors' account of their Figure 8, for equal weights of snow."""
    boundary = 1 - math.sqrt(0.5)
    ridge, corners = snowy(end=boundary), snowy(boundary)
    assert ridge.total_load == pytest.approx(corners.total_load)
    by_hand = [laul_leibur_hypar(roof, **STRENGTHS) for roof in (ridge, corners)]
    assert by_hand[0].cantilever_tension < 0.3 * by_hand[1].cantilever_tension
    assert by_hand[1].failed == ("cantilever",)
    elastic = [shallow_hypar(roof, supports=2, degree=16) for roof in (ridge, corners)]
    assert elastic[0].ridge_tension(0.0) < 0.3 * elastic[1].ridge_tension(0.0)
    # The arch's errors, as its docstring states them.
    ties = [hand.tie_force / true.tie_force for hand, true in zip(by_hand, elastic, strict=True)]
    assert_allclose(ties, [0.85, 1.15], atol=0.025)


def test_a_scaled_model_keeps_its_snow():
    assert snowy(0.5).scaled(0.1).total_load == pytest.approx(snowy(0.5).total_load / 100)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: membrane_hypar(snowy(0.5)), "cannot take snow"),
        (lambda: hypar_arch_tie(snowy(one_sided=True)), "one_sided"),
        (lambda: laul_leibur_hypar(snowy(one_sided=True), **STRENGTHS), "one_sided"),
        (lambda: shallow_hypar(snowy(one_sided=True), supports=2), "overturn"),
        (lambda: shallow_hypar(snowy(), degree=4).beam_force(1.0, "A"), "corner must"),
        (lambda: snowy(0.6, 0.4), "end must"),
        (lambda: snowy(50), "start must"),
        (lambda: snowy(one_sided="B"), "one_sided must"),
        (lambda: HyparSnow(load=-1.0), "load must"),
        (lambda: replace(ROOF, snow=1500.0), "snow must be HyparSnow"),
    ],
)
def test_what_cannot_be_taken_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_snow_in_kilopascals_is_noticed():
    with pytest.warns(ValidityWarning, match="snow.load .* kPa, pass 1500"):
        replace(ROOF, snow=HyparSnow(load=1.5))


def test_a_study_props_a_roof_under_one_sided_snow():
    table = study.compare(snowy(one_sided=True, roof=ROOF), degree=8)
    assert set(table.attrs["not_applicable"]) == {"membrane_hypar", "laul_leibur_hypar"}
    assert table.loc["high_reaction", "shallow_hypar"] > 0
