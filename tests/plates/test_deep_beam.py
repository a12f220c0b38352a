from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.plates import (
    DeepBeam,
    PlaneStresses,
    WallRibs,
    WallStringer,
    allikas_ritz,
    wall_elements,
    wall_from_airy,
)

BARE = DeepBeam(span=2.0, height=2.0, thickness=0.05, prestress=0.05)  # a nominal stress of 1 Pa
RIBS, STRINGER = WallRibs(area=0.01, inertia=1e-4 / 12), WallStringer(area=0.025)
RUN = np.linspace(-1, 1, 21)
every_stiffener = pytest.mark.parametrize(
    "stiffener", [None, RIBS, STRINGER], ids=["bare", "ribs", "stringer"]
)


def complete(wall, terms=None):
    return allikas_ritz(wall, terms, basis="complete")


def components(found, x, y):
    return np.array([found.stress_x(x, y), found.stress_y(x, y), found.shear_stress(x, y)])


@every_stiffener
@pytest.mark.parametrize("span", [0.5, 2.0, 6.0, 20.0])
def test_least_energy_and_the_elements_agree_away_from_the_anchors(stiffener, span):
    wall = replace(BARE, span=span, stiffener=stiffener)
    x = np.array([[0], [-0.15], [0.25]]) * span
    ritz, elements = complete(wall), wall_elements(wall)
    expected = components(elements, x, RUN)
    assert components(ritz, x, RUN) == pytest.approx(expected, abs=0.004 * abs(expected).max())
    assert ritz.stringer_force(x) == pytest.approx(
        elements.stringer_force(x), abs=0.002 * wall.prestress
    )


@every_stiffener
def test_the_elements_converge_at_second_order_or_better(stiffener):
    wall = replace(BARE, stiffener=stiffener)
    exact = complete(wall, 22).stress_x(0, RUN)
    coarse, fine = (abs(wall_elements(wall, n).stress_x(0, RUN) - exact).max() for n in (8, 16))
    assert np.log2(coarse / fine) > 2


@pytest.mark.parametrize("method", [complete, wall_elements])
def test_a_long_wall_with_a_stringer_is_a_composite_beam(method):
    area = 0.1 + STRINGER.area
    centroid = -STRINGER.area / area
    inertia = 0.1 / 3 + STRINGER.area - area * centroid**2
    expected = -BARE.prestress * (1 / area - (1 + centroid) * (RUN - centroid) / inertia)
    found = method(replace(BARE, span=12.0, stiffener=STRINGER, poisson=0.3))
    assert found.stress_x(0, RUN) == pytest.approx(expected, abs=0.002)
    assert found.stringer_force(0) == pytest.approx(expected[0] * STRINGER.area, rel=0.002)


def test_the_elements_find_the_stress_of_a_wedge_beside_a_bare_anchor():
    # A force along one face of a right-angled wedge puts 4π/(π² − 4) N/hr on that face.
    found = wall_elements(BARE, 48)
    assert found.stress_x(0.95, -1) * 0.05 == pytest.approx(-4 * np.pi / (np.pi**2 - 4), rel=0.01)


@pytest.mark.parametrize("stiffener", [None, RIBS], ids=["bare", "ribs"])
@pytest.mark.parametrize("height", [1e-7, 0.3, 1.0, 1.7])
def test_both_methods_agree_for_a_raised_tendon(stiffener, height):
    wall = replace(BARE, stiffener=stiffener, tendon_height=height)
    x = np.array([[0], [0.4]])
    expected = components(wall_elements(wall), x, RUN)
    found = components(complete(wall), x, RUN)
    assert found == pytest.approx(expected, abs=0.004 * abs(expected).max())


@pytest.mark.parametrize("method", [complete, wall_elements])
def test_a_long_wall_with_a_raised_tendon_is_an_eccentric_strut(method):
    wall = replace(BARE, span=12.0, tendon_height=0.6)
    assert method(wall).stress_x(0, RUN) == pytest.approx(-(1 - 1.2 * RUN) / 2, abs=0.002)


@pytest.mark.parametrize("method", [allikas_ritz, complete, wall_elements])
@pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
def test_a_tendon_on_the_top_edge_mirrors_one_on_the_lower(method):
    low = replace(BARE, stiffener=RIBS)
    high = replace(low, tendon_height=2.0)
    assert method(high).stress_x(0.5, RUN) == pytest.approx(
        method(low).stress_x(0.5, -RUN), abs=1e-6
    )


def test_the_singular_point_rises_with_the_tendon():
    found = wall_elements(replace(BARE, tendon_height=0.5))
    assert found.stress_x(1.0, -1.0) == pytest.approx(0, abs=0.05)  # a free corner
    with pytest.warns(ValidityWarning, match="singular"):
        found.stress_x(1.0, -0.5)


def test_the_papers_functions_warn_of_a_raised_tendon():
    with pytest.warns(ValidityWarning, match="tendon on the lower edge"):
        allikas_ritz(replace(BARE, stiffener=RIBS, tendon_height=0.5))


def test_a_stringer_keeps_the_tendon_on_the_lower_edge():
    with pytest.raises(ValueError, match="tendon_height must be 0 with a stringer"):
        replace(BARE, stiffener=STRINGER, tendon_height=0.2)


def test_poissons_ratio_does_not_matter_to_a_bare_wall():
    with_ratio = wall_elements(replace(BARE, poisson=0.4), 32).stress_x(0, RUN)
    assert with_ratio == pytest.approx(wall_elements(BARE, 32).stress_x(0, RUN), abs=0.001)


@pytest.mark.parametrize("method", [allikas_ritz, complete, wall_elements])
def test_the_stiffest_ribs_give_beam_theory(method):
    found = method(replace(BARE, stiffener=WallRibs(area=1.0, inertia=0.4)))
    assert found.stress_x(0, RUN) == pytest.approx((3 * RUN - 1) / 2, abs=0.01)


@settings(max_examples=15)
@given(st.floats(1.4, 2.9), st.floats(0.01, 100), st.floats(0.1, 10), st.booleans())
def test_the_papers_functions_keep_equilibrium_contact_and_scale(span, size, share, ribs):
    area = 0.04 * share

    def wall(scale):
        section = {"area": area * scale**2}
        stiffener = (
            WallRibs(inertia=1e-4 * scale**4, **section) if ribs else WallStringer(**section)
        )
        return DeepBeam(
            span=span * scale,
            height=2 * scale,
            thickness=0.05 * scale,
            prestress=scale**2,
            stiffener=stiffener,
        )

    found, x = allikas_ritz(wall(1)), 0.25 * span
    y, weights = np.polynomial.legendre.leggauss(12)
    flow = 0.05 * weights * found.stress_x(x, y)
    assert [flow.sum() + found.stringer_force(x), flow @ (y + 1)] == pytest.approx(
        [-1, 0], abs=1e-9
    )
    if ribs:
        in_rib = -0.05 * weights / 2 @ found.shear_stress(span / 2, (y + 1) / 2)
        assert in_rib / area == pytest.approx(found.stress_y(span / 2, 0))
    else:
        assert found.stringer_force(x) / area == pytest.approx(found.stress_x(x, -1))
    assert allikas_ritz(wall(size)).stress_x(x * size, y * size) == pytest.approx(
        found.stress_x(x, y), abs=1e-7
    )


def test_a_very_light_stringer_warns_and_the_elements_treat_the_wall_as_bare():
    light = replace(BARE, stiffener=WallStringer(area=2e-5))
    with pytest.warns(ValidityWarning, match="too quickly"):
        complete(light, 4)
    expected = complete(BARE).stress_x(0, RUN)
    assert wall_elements(light).stress_x(0, RUN) == pytest.approx(expected, abs=0.01)


def test_a_given_stress_function_is_differentiated_in_real_lengths():
    wall = replace(BARE, span=4.0)
    found = wall_from_airy(wall, [[0, 0, 0], [0, 0, 0], [0, 0, 4]])  # φ = x²y²
    assert components(found, 1.5, 0.5) == pytest.approx([4.5, 0.5, -3.0])


@pytest.mark.parametrize(
    ("wall", "reason"), [(BARE, "arbitrary"), (replace(BARE, span=5.0, stiffener=RIBS), "square")]
)
def test_the_papers_functions_warn_where_they_fail(wall, reason):
    with pytest.warns(ValidityWarning, match=reason):
        allikas_ritz(wall)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("span", np.nan),
        ("span", -2.0),
        ("span", 1e300),
        ("height", 100.0),
        ("thickness", 50),
        ("thickness", 0),
        ("prestress", -1.0),
        ("prestress", "1"),
        ("poisson", 0.7),
        ("tendon_height", -0.1),
        ("tendon_height", 2.1),
        ("stiffener", 0.01),
        ("stiffener", WallStringer(area=250.0)),
        ("stiffener", WallRibs(area=0.01, inertia=833.0)),
    ],
)
def test_an_impossible_wall_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=name):
        replace(BARE, **{name: value})


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: WallRibs(area=0.01, inertia=0), "inertia"),
        (lambda: WallStringer(area=np.inf), "area"),
        (lambda: allikas_ritz(BARE, 8), "from 1 to 7"),
        (lambda: complete(BARE, 10**9), "terms"),
        (lambda: allikas_ritz(BARE, basis="sines"), "basis"),
        (lambda: allikas_ritz(RIBS), "wall"),
        (lambda: wall_elements(BARE, 10**6), "elements"),
        (lambda: wall_from_airy(BARE, [1, 2]), "powers"),
        (lambda: wall_from_airy(BARE, [[np.nan]]), "powers"),
        (lambda: complete(BARE, 2).stress_x(0, 2.0), "y must be from -1 to 1"),
        (lambda: complete(BARE, 2).stress_x([0, 1], [0, 0, 0]), "broadcast"),
        (lambda: PlaneStresses.from_function((1.0,), np.add), "half_sides"),
        (lambda: PlaneStresses.from_function((1.0, 1.0), 3), "stresses"),
    ],
)
def test_a_bad_argument_is_refused(call, word):
    with pytest.raises(ValueError, match=word):
        call()
