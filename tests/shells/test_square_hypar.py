"""The square hypar: its hand methods, and the shallow shell that judges them."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial.legendre import leggauss
from numpy.testing import assert_allclose

from shellnb import ValidityWarning
from shellnb.shells import (
    SquareHypar,
    hypar_arch_tie,
    hypar_cantilever_moment,
    laul_leibur_hypar,
    membrane_hypar,
    shallow_hypar,
)
from shellnb.shells._square_hypar.strains import beam_strains
from shellnb.units import AT, KGF, TF
from tests.calculix import needs_calculix
from tests.shells.hypar_decks import roof_on_corners

ROOF = SquareHypar(
    side=12.0, rise=2.4, thickness=0.06, beam_width=0.2, beam_depth=0.4, tie_area=28.65e-4,
    youngs_modulus=2e5 * AT, poisson=1 / 6, steel_modulus=2.1e6 * AT, surface_load=410 * KGF,
    edge_load=220 * KGF,
)  # fmt: skip
STRENGTHS = {"steel_strength": 2100 * AT, "tie_strength": 3400 * AT, "concrete_strength": 100 * AT}
HALF = ROOF.diagonal / 2

roofs = st.builds(
    replace,
    st.just(ROOF),
    rise=st.floats(1.5, 3.5),
    thickness=st.floats(0.05, 0.12),
    beam_width=st.floats(0.1, 0.4),
    beam_depth=st.floats(0.2, 0.8),
    poisson=st.floats(0, 0.5),
    surface_load=st.floats(100, 500),
    edge_load=st.floats(0, 200),
)


def across(reach):
    points, weights = leggauss(40)
    return reach * points, reach * weights


def test_the_papers_example():
    design = laul_leibur_hypar(ROOF, **STRENGTHS, resultant="printed")
    found = [
        design.tie_force,
        design.beam_compression,
        design.peak_tension,
        design.resisting_moment,
    ]
    assert_allclose(np.divide(found, TF), [99.4, 71.7, 8.987, 123], rtol=0.005)


def test_the_assumed_tension_has_the_stated_resultant():
    design = laul_leibur_hypar(ROOF, **STRENGTHS)
    x, weights = across(design.tension_reach)
    forces = weights * design.ridge_tension(x)
    assert forces.sum() == pytest.approx(design.tie_force)
    assert forces @ (ROOF.height(x, 0) + 0.2) == pytest.approx(design.resisting_moment)
    assert design.ridge_tension(HALF) == 0


def test_the_papers_other_results():
    design = laul_leibur_hypar(ROOF, **STRENGTHS)
    found = [design.slab_moment / KGF, design.steel_area * 1e4, design.cantilever_moment / TF]
    assert_allclose(found, [177, 4.28, 105.9], rtol=0.003)
    assert design.utilisation["tie"] == pytest.approx(99.4 / 97.5, rel=0.003)
    assert design.utilisation["edge beam"] == pytest.approx(71.7 / 80, rel=0.003)


@pytest.mark.parametrize(("spread", "load"), [(False, 410), (True, 410 + 4 * 220 / 12)])
def test_the_membrane_shear_is_the_load_over_twice_the_twist(spread, load):
    membrane, twist = membrane_hypar(ROOF, spread_edge_load=spread), 2 * 2.4 / 12**2
    assert membrane.ridge_tension(1.0) == pytest.approx(load * KGF / (2 * twist))
    along_beam = math.hypot(12, 2.4) * membrane.shear
    assert membrane.headlines()["beam_compression"] == pytest.approx(along_beam)


def test_props_relieve_the_arch_by_their_moment_about_its_crown():
    # Each low corner loses the prop's force, at half a diagonal; the paper's lever is 1.91 m.
    relief = hypar_arch_tie(ROOF) - hypar_arch_tie(ROOF, high_reaction=1e4)
    assert relief == pytest.approx(1e4 * HALF / 1.91, rel=0.003)


def test_the_slab_is_in_equilibrium_in_its_plane_and_across_it():
    result, step = shallow_hypar(ROOF, degree=32), 0.02
    x, y = 1.5 + step * np.arange(-1, 2)[:, None], 2.5 + step * np.arange(-1, 2)

    def rate(values, *axes):
        if len(axes) == 2 and axes[0] == axes[1]:
            return np.diff(values, 2, axes[0]).ravel()[1] / step**2
        for axis in axes:
            values = np.gradient(values, step, axis=axis)
        return values[1, 1]

    (n_x, n_y, n_xy), (m_x, m_y, m_xy) = result.membrane_forces(x, y), result.slab_moments(x, y)
    assert rate(n_x, 0) == pytest.approx(-rate(n_xy, 1), rel=0.02)
    arching = 2 * 2.4 / 12**2 * (n_y - n_x)[1, 1]
    bending = -(rate(m_x, 0, 0) + 2 * rate(m_xy, 0, 1) + rate(m_y, 1, 1))
    assert arching + bending == pytest.approx(ROOF.surface_load, rel=0.005)


def test_a_beam_twisted_about_its_own_axis_does_not_bend():
    # At x = 1 under the rotation x² about the axis, which lies 0.2 m below the shell's edge.
    about_axis = np.cross([2.0, 0, 0], [0, 0, 0.2])  # the second derivative of the edge's motion
    motion = {"v_xx": about_axis[1], "w_xy": 2.0, "w_xxy": 2.0}
    assert_allclose(beam_strains(ROOF, lambda name: motion.get(name, 0.0)), [0, 0, 0, 2])


def test_without_beams_the_arch_is_membrane_theory():
    bare = replace(ROOF, beam_width=1e-9, beam_depth=1e-9, edge_load=0.0)
    assert hypar_arch_tie(bare) == pytest.approx(membrane_hypar(bare).tie_force)


@pytest.mark.parametrize(
    ("change", "failed"),
    [({}, ()), ({"tie_area": 1e-3}, ("tie",)), ({"beam_width": 0.1}, ("edge beam",))],
)
def test_a_failed_check_is_named(change, failed):
    assert (
        laul_leibur_hypar(replace(ROOF, **{"tie_area": 4e-3} | change), **STRENGTHS).failed
        == failed
    )


@given(roofs, st.floats(0.01, 10))
def test_a_scaled_model_has_the_same_stresses(roof, factor):
    large, small = (shallow_hypar(r, degree=6) for r in (roof, roof.scaled(factor)))
    assert small.tie_force == pytest.approx(factor**2 * large.tie_force, rel=1e-7)
    assert hypar_arch_tie(small.roof) == pytest.approx(factor**2 * hypar_arch_tie(roof))
    assert 2 * (large.low_reaction + large.high_reaction) == pytest.approx(roof.total_load)


@pytest.mark.parametrize("supports", [2, 4])
def test_the_shell_and_beams_balance_the_overhang(supports):
    # The slender beams have no shear or torque worth counting, which the result does not report.
    roof = replace(ROOF, beam_width=0.01, beam_depth=0.3, surface_load=100.0, edge_load=50.0)
    result, distance = shallow_hypar(roof, supports=supports, degree=32), 5.0
    (x, weights), y, on_beam = across(distance), HALF - distance, math.sqrt(2) * distance
    tension = weights * result.membrane_forces(x, y)[1]
    beams = math.sqrt(2) * result.beam_force(on_beam)
    assert tension.sum() + beams == pytest.approx(0, abs=0.005 * np.abs(tension).sum())
    lever = roof.height(x, y) - roof.height(distance, y) + roof.beam_depth / 2
    bending = weights @ result.slab_moments(x, y)[1] + math.sqrt(2) * result.beam_moment(on_beam)
    expected = hypar_cantilever_moment(roof, distance, high_reaction=result.high_reaction)
    assert bending - tension @ lever == pytest.approx(expected, rel=0.005)


def test_a_flat_plate_that_loses_two_props_droops_by_pure_twist():
    # Corner forces R twist a plate by w = R a² / (2D(1 − ν)) at one corner, or half that at two.
    plate = replace(ROOF, rise=0.012, thickness=0.6, beam_width=1e-6, beam_depth=1e-6, tie_area=0.0)
    plate = replace(plate, surface_load=100.0, edge_load=0.0)
    rigidity = plate.youngs_modulus * 0.6**3 / (12 * (1 - plate.poisson**2))
    expected = plate.total_load / 4 * 12**2 / (4 * rigidity * (1 - plate.poisson))
    assert shallow_hypar(plate, supports=2).deflection(0, HALF) == pytest.approx(expected, rel=1e-3)


@needs_calculix
@pytest.mark.parametrize("supports", [2, 4])
def test_the_papers_roof_against_calculix(supports, tmp_path):
    tie, deflections = roof_on_corners(ROOF, supports, tmp_path)
    result = shallow_hypar(ROOF, supports=supports)
    assert result.tie_force == pytest.approx(tie, rel=0.01)
    # The edges slope at 0.2, and shallow theory neglects the square of that beside 1.
    found = result.deflection([0, HALF / 2, 0, -HALF / 2], [0, HALF / 2, HALF, -HALF / 2])
    assert_allclose(found, deflections, atol=0.04 * deflections.max())


def test_results_take_arrays_and_numpy_scalars():
    result = shallow_hypar(replace(ROOF, side=np.int64(12)), supports=np.int8(4), degree=8)
    assert result.slab_moments(np.zeros((2, 1)), np.ones(5)).shape == (3, 2, 5)
    assert result.tie_force == shallow_hypar(ROOF, degree=8).tie_force


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: laul_leibur_hypar(replace(ROOF, surface_load=1e3), **STRENGTHS),
            "beyond the half",
        ),
        (lambda: laul_leibur_hypar(replace(ROOF, thickness=0.09), **STRENGTHS), "slab moment"),
        (lambda: shallow_hypar(replace(ROOF, rise=6.0), degree=8), "not shallow"),
        (lambda: shallow_hypar(replace(ROOF, tie_area=0.0), degree=8), "linear theory"),
    ],
)
def test_a_roof_outside_the_methods_range_is_flagged(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()


@pytest.mark.parametrize(
    "change",
    [
        {"side": math.nan}, {"rise": 0.0}, {"thickness": 6.0}, {"beam_depth": 40.0},
        {"beam_width": 0.0}, {"tie_area": 28.65}, {"youngs_modulus": 20.0}, {"poisson": 0.6},
        {"surface_load": -1.0}, {"edge_load": "2"},
    ],
)  # fmt: skip
def test_an_impossible_roof_is_refused(change):
    with pytest.raises(ValueError, match=f"{next(iter(change))} must be"):
        replace(ROOF, **change)


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: shallow_hypar(ROOF, supports=3), "supports"),
        (lambda: shallow_hypar(ROOF, degree=10**6), "degree"),
        (lambda: shallow_hypar(ROOF, degree=4).deflection(6.0, 6.0), r"\|x\| \+ \|y\|"),
        (lambda: shallow_hypar(ROOF, degree=4).beam_force(13.0), "distance"),
        (lambda: laul_leibur_hypar(ROOF, **STRENGTHS | {"steel_strength": 2100}), "steel_strength"),
        (lambda: laul_leibur_hypar(ROOF, **STRENGTHS, resultant="true"), "resultant"),
        (lambda: laul_leibur_hypar(replace(ROOF, tie_area=0), **STRENGTHS), "tie_area"),
        (
            lambda: laul_leibur_hypar(replace(ROOF, surface_load=0, edge_load=0), **STRENGTHS),
            "edge_load",
        ),
        (lambda: hypar_arch_tie(ROOF, high_reaction=1e9), "high_reaction"),
        (lambda: hypar_cantilever_moment(ROOF, -1.0), "distance"),
        (lambda: membrane_hypar(None), "roof"),
    ],
)
def test_a_bad_argument_is_named(call, name):
    with pytest.raises(ValueError, match=f"{name} must be"):
        call()
