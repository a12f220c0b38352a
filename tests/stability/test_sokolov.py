import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import eigh

from shellnb import ValidityWarning
from shellnb.stability import (
    Ring,
    critical_inertia,
    required_inertia,
    sanders_pressure,
    sokolov_pressure,
    von_mises_pressure,
)
from shellnb.stability._cylinder.ring_equation import (
    Constants,
    Groups,
    _shear_flexibility,
    reach_for,
)
from tests.stability.hulls import DTMB, SOKOLOV, hulls

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
models = st.sampled_from(["preloaded", "unloaded", "sliding"])


def direct(hull, rings, n, harmonics):
    """The least eigenvalue of the energies (27) and (29), with every ring summed where it stands.

    It knows nothing of groups, sums or poles. Returns the pressure and the amplitudes of w.
    """
    sigma, r, t, ring = hull.poisson, hull.radius, hull.thickness, hull.ring
    orders = np.arange(1, harmonics + 1)
    beta = np.pi * r / hull.length * orders
    on_rings = np.sin(np.pi * np.outer(np.arange(1, hull.bays), orders) / hull.bays)
    per_ring = 2 * (1 - sigma**2) / (hull.length * t) * on_rings.T @ on_rings
    stretch = ring.area * per_ring * (rings != "sliding")
    shear = (1 - sigma) / 2
    aa, ab, ac = beta**2 + shear * n**2, (sigma + shear) * n * beta, sigma * beta
    bb = np.diag(n**2 + shear * beta**2 - ab**2 / aa) + n**2 * stretch
    bc = np.diag(n - ab * ac / aa) + n * stretch
    cc = np.diag(1 + (t / r) ** 2 / 12 * (n**2 + beta**2) ** 2 - ac**2 / aa)
    cc += stretch + ring.inertia * n**4 / r**2 * per_ring
    shrinkage = (2 - sigma) / (2 - 2 * sigma**2) * (rings == "preloaded")
    load = np.diag(n**2 + beta**2 / 2) + shrinkage * n**2 * stretch
    values, vectors = eigh(
        load, cc - bc @ np.linalg.solve(bb, bc), subset_by_index=[harmonics - 1] * 2
    )
    return hull.youngs_modulus * t / (r * (1 - sigma**2)) / values[0], vectors[:, 0]


@settings(max_examples=60)
@given(hulls(), models)
def test_the_search_finds_the_least_eigenvalue_of_the_direct_problem(hull, rings):
    found = sokolov_pressure(hull, rings)
    coarse = [direct(hull, rings, n, 10 * hull.bays)[0] for n in range(2, 90)]
    # A truncated series can only be too stiff, so any missed mode would show here.
    assert found.pressure <= min(coarse) * (1 + 1e-4)
    half, full = (direct(hull, rings, found.waves, size * hull.bays)[0] for size in (50, 100))
    assert found.pressure == pytest.approx(2 * full - half, rel=1e-3)


@given(hulls(most_bays=40), models, st.floats(0.3, 1))
def test_the_required_inertia_just_reaches_its_pressure(hull, rings, share):
    target = share * von_mises_pressure(hull).pressure
    need = required_inertia(hull, target, rings)

    def reached(factor):
        return sokolov_pressure(
            replace(hull, ring=replace(hull.ring, inertia=factor * need.inertia)), rings
        )

    assert reached(1.001).pressure >= target * (1 - 1e-9)
    if need.inertia:
        weak = reached(0.999)
        assert weak.pressure < target
        assert need.by_mode[weak.half_waves, weak.waves] > 0.998 * need.inertia


@given(hulls(most_bays=60))
def test_the_models_are_ordered_between_no_rings_and_rigid_ones(hull):
    plain = sokolov_pressure(replace(hull, ring=None)).pressure
    sliding, unloaded, preloaded = (
        sokolov_pressure(hull, r).pressure for r in ("sliding", "unloaded", "preloaded")
    )
    chain = [plain, sliding, unloaded, von_mises_pressure(hull).pressure]
    assert np.all(np.diff(chain) > -1e-9 * plain)
    assert preloaded <= unloaded * (1 + 1e-9)


@given(hulls(), models, st.floats(0.01, 100))
def test_the_pressure_does_not_depend_on_size(hull, rings, size):
    ring = Ring(area=hull.ring.area * size**2, inertia=hull.ring.inertia * size**4)
    model = replace(
        hull, radius=size, thickness=hull.thickness * size, pitch=hull.pitch * size, ring=ring
    )
    assert sokolov_pressure(model, rings).pressure == pytest.approx(
        sokolov_pressure(hull, rings).pressure
    )


def test_a_root_on_a_pole_is_found():
    """Rings of nothing put the root exactly where Δ vanishes."""
    empty = replace(SOKOLOV, ring=Ring(area=0.0, inertia=0.0))
    plain = von_mises_pressure(replace(SOKOLOV, ring=None))
    assert sokolov_pressure(empty).pressure == pytest.approx(plain.pressure, rel=1e-8)
    assert required_inertia(empty, plain.pressure).inertia == pytest.approx(0, abs=1e-15)


@given(hulls(), models)
def test_the_requirement_is_continuous_across_a_pole(hull, rings):
    constants = Constants.of(hull, rings)
    groups = Groups.build(constants, np.array([1]), np.array([8]), reach_for(constants, 0.0, 8))
    pole = groups.plain.min()
    below, on, above = (groups.needed_inertia(pole * (1 + step))[0] for step in (-1e-7, 0, 1e-7))
    assert below <= above
    assert on == pytest.approx(above, abs=1e-4 * (abs(above) + pole))


@given(hulls(), st.integers(2, 200))
def test_the_closed_sum_equals_its_series(hull, n):
    constants, sigma = Constants.of(hull, "unloaded"), hull.poisson
    beta = constants.first + constants.period * np.arange(-200_000, 200_001)
    series = np.sum(
        n**2 * (2 * beta**2 + (1 - sigma) * n**2) / (2 * (1 - sigma) * (n**2 + beta**2) ** 2)
    )
    assert _shear_flexibility(constants, np.array([1]), np.array([n]))[0] == pytest.approx(
        series, rel=1e-3
    )


def test_one_mode_can_be_asked_for():
    each = [sokolov_pressure(SOKOLOV, waves=12, half_waves=m).pressure for m in range(1, 11)]
    assert min(each) == pytest.approx(direct(SOKOLOV, "unloaded", 12, 600)[0], rel=1e-3)
    assert sokolov_pressure(SOKOLOV, waves=12).pressure == pytest.approx(min(each))
    assert sokolov_pressure(SOKOLOV, half_waves=1).pressure == pytest.approx(
        sokolov_pressure(SOKOLOV).pressure
    )
    assert sokolov_pressure(SOKOLOV, half_waves=10).pressure == von_mises_pressure(SOKOLOV).pressure


def test_the_mode_shape_is_the_direct_eigenvector():
    found, x = sokolov_pressure(SOKOLOV), np.linspace(0, 3, 61)
    amplitudes = direct(SOKOLOV, "unloaded", found.waves, 400)[1]
    expected = np.sin(np.pi / 3 * np.outer(x, np.arange(1, 401))) @ amplitudes / amplitudes[0]
    assert found.shape(x) == pytest.approx(expected, abs=1e-3)
    assert found.shape(x, np.pi / found.waves) == pytest.approx(-expected, abs=1e-3)


def test_the_critical_inertia_changes_the_mode():
    critical = critical_inertia(SOKOLOV).inertia
    weak, strong = (
        sokolov_pressure(replace(SOKOLOV, ring=Ring(area=20e-4, inertia=f * critical)))
        for f in (0.99, 1.01)
    )
    assert (weak.between_rings, strong.between_rings) == (False, True)
    assert critical_inertia(replace(SOKOLOV, bays=1)).inertia == 0


@pytest.mark.parametrize(
    ("hull", "reason"),
    [
        (replace(SOKOLOV, yield_stress=355e6), "yield comes first.*355 MPa"),
        (replace(SOKOLOV, bays=40), "only 3 waves"),
        (replace(DTMB, bays=5), "eccentricity"),
        (replace(SOKOLOV, thickness=0.12, pitch=0.7, bays=2), "too thick"),
    ],
)
def test_it_warns_and_says_why(hull, reason):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        sokolov_pressure(SOKOLOV)
        sanders_pressure(SOKOLOV)
    assert not caught
    with pytest.warns(ValidityWarning, match=reason):
        sokolov_pressure(hull)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: replace(SOKOLOV, thickness=-0.01),
            "thickness must be greater than 0 m, got -0.01",
        ),
        (lambda: replace(SOKOLOV, thickness=10.0), "thickness must be from 0.0002 to 0.4 m"),
        (lambda: replace(SOKOLOV, pitch=float("nan")), "pitch must be a finite number"),
        (lambda: replace(SOKOLOV, bays=10**9), "bays must be a whole number from 1 to 5000"),
        (lambda: replace(SOKOLOV, bays=2.5), "bays must be a whole number"),
        (lambda: Ring(area=1e-3, inertia=-1.0), "inertia must be 0 m⁴ or more"),
        (lambda: sokolov_pressure(SOKOLOV, "welded"), "rings must be one of 'preloaded'"),
        (lambda: sokolov_pressure(SOKOLOV, waves=1), "waves must be a whole number from 2"),
        (lambda: required_inertia(SOKOLOV, 4e6), "pressure must be at most 298"),
        (lambda: required_inertia(SOKOLOV, -1.0), "pressure must be greater than 0"),
        (lambda: critical_inertia(replace(SOKOLOV, ring=None)), "must be a Ring"),
        (
            lambda: critical_inertia(
                replace(SOKOLOV, bays=5000, ring=Ring(area=20.0, inertia=1.0)), "preloaded"
            ),
            "limit",
        ),
    ],
)
def test_impossible_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_very_short_bays_warn_of_axisymmetric_folds():
    """Light rings, however stiff in bending, leave the classical axial buckling stress."""
    hull = replace(SOKOLOV, pitch=0.1, ring=Ring(area=1e-6, inertia=1.0))
    classical = hull.youngs_modulus * hull.thickness / hull.radius / np.sqrt(3 * 0.91)
    for method in (sokolov_pressure, sanders_pressure):
        with pytest.warns(ValidityWarning, match="axisymmetric"):
            assert method(hull).hoop_stress / 2 > classical
    with pytest.warns(ValidityWarning, match="axisymmetric"):
        critical_inertia(hull)


def test_very_long_bays_give_the_shape_of_the_plain_tube():
    hull = replace(SOKOLOV, pitch=100.0, bays=3, ring=Ring(area=0.0, inertia=0.0))
    x = np.linspace(0, hull.length, 7)
    assert sokolov_pressure(hull).shape(x) == pytest.approx(
        np.sin(np.pi * x / hull.length), abs=1e-6
    )
