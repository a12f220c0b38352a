import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import simpson

from shellnb import ValidityWarning
from shellnb.shells import Conoid, ConoidBeam, conoid_shell, lavrov_diaphragm, tied_arch_frame
from shellnb.vaults import Vault, finite_strips
from tests.calculix import needs_calculix
from tests.shells.conoid_deck import calculix_conoid

ROOF = Conoid(
    length=12.0, span=18.0, low_rise=2.0, high_rise=5.5, thickness=0.06, youngs_modulus=26e9,
    poisson=1 / 6, arch=ConoidBeam(width=0.25, depth=0.5), tie_stiffness=4e8, surface_load=4e3,
    edge_load=2.5e3, edge_beam=ConoidBeam(width=0.2, depth=0.5),
)  # fmt: skip
Y = np.linspace(0, 9, 721)


@pytest.fixture(scope="module")
def whole():
    return conoid_shell(ROOF)


@pytest.mark.parametrize(
    "solve",
    [
        lambda roof: lavrov_diaphragm(roof, "low", strip_width=1.0, terms=0),
        lambda roof: tied_arch_frame(roof, "low", strip_width=1e4),
    ],
    ids=["series", "frame"],
)
def test_a_shallow_inextensible_arch_under_linear_shear_has_its_closed_form(solve):
    flat = replace(
        ROOF,
        low_rise=0.3,
        thickness=0.01,
        arch=ConoidBeam(width=3.0, depth=0.02),
        tie_stiffness=1e14,
    )
    forces, thrust = solve(flat), ROOF.corner_reaction * 9 / 0.3
    assert forces.tie_force == pytest.approx(17 / 28 * thrust, rel=0.005)
    assert forces.axial_force(0.0) == pytest.approx(thrust / 7, rel=0.01)


def test_the_frame_converges_at_second_order():
    ties = [
        tied_arch_frame(ROOF, "high", strip_width=1.0, elements=count).tie_force
        for count in (30, 60, 120)
    ]
    coarse, fine = np.diff(ties)
    assert math.log2(coarse / fine) == pytest.approx(2, abs=0.05)


@pytest.mark.parametrize("end", ["low", "high"])
@pytest.mark.parametrize(("width", "tie"), [(0.5, 4e8), (4.0, 4e9), (1.0, 0.0)])
def test_the_series_tends_to_the_frame(end, width, tie):
    roof = replace(ROOF, tie_stiffness=tie)
    series = lavrov_diaphragm(roof, end, strip_width=width, terms=60)
    frame = tied_arch_frame(roof, end, strip_width=width)
    assert series.tie_force == pytest.approx(frame.tie_force, rel=5e-4)
    for name in ("shear_force", "moment", "axial_force"):
        expected = getattr(frame, name)(Y)
        assert_allclose(getattr(series, name)(Y), expected, atol=0.005 * np.abs(expected).max())


@given(
    rise=st.floats(0.5, 5.5), width=st.floats(0.05, 20), terms=st.integers(0, 8), tied=st.booleans()
)
def test_half_an_arch_is_in_equilibrium(rise, width, terms, tied):
    roof = replace(ROOF, low_rise=rise, tie_stiffness=4e8 * tied)
    forces = lavrov_diaphragm(roof, "low", strip_width=width, terms=terms)
    shear, tie, reaction = forces.shear_force(Y), forces.tie_force, roof.corner_reaction
    slope, noise = 2 * rise * Y / 81, 1e-6 * 9 * np.abs(shear).max()
    assert simpson(shear * slope, x=Y) == pytest.approx(reaction, abs=noise)
    assert forces.axial_force(0.0) == pytest.approx(simpson(shear, x=Y) - tie, abs=noise)
    crown = 9 * reaction - rise * tie - simpson(shear * slope * Y / 2, x=Y)
    assert forces.moment(0.0) == pytest.approx(crown, abs=9 * noise)
    assert forces.moment(-9.0) == pytest.approx(0, abs=noise)


def test_without_a_strip_the_corner_stress_diverges():
    with pytest.warns(ValidityWarning, match="without limit"):
        stresses = [
            lavrov_diaphragm(ROOF, "low", strip_width=0.0, terms=terms).corner_shear_stress
            for terms in (15, 30, 60)
        ]
    assert np.all(np.diff(np.log2(stresses)) > 0.9)


def test_a_narrow_strip_understates_the_high_tie_and_says_so():
    roof = Conoid(
        length=10.0, span=29.0, low_rise=2.3, high_rise=8.4, thickness=0.079, youngs_modulus=30e9,
        poisson=0.2, arch=ConoidBeam(width=0.44, depth=0.88), tie_stiffness=4.9e8,
        edge_beam=ConoidBeam(width=0.2, depth=0.56), surface_load=2700.0,
    )  # fmt: skip
    true = conoid_shell(roof, 14).diaphragm("high").tie_force
    for solve in (lavrov_diaphragm, tied_arch_frame):
        with pytest.warns(ValidityWarning, match="high arch is probably too low"):
            assert solve(roof, "high", strip_width=1.0).tie_force < 0.7 * true


@pytest.mark.parametrize("end", ["low", "high"])
def test_a_wide_strip_is_quiet_and_safe(whole, end):
    arch = lavrov_diaphragm(ROOF, end, strip_width=50.0)
    assert arch.cautions == ()
    assert arch.tie_force > 0.98 * whole.diaphragm(end).tie_force


def test_a_bare_corner_is_singular_and_says_so(whole):
    bare = Conoid(
        length=11.0, span=15.0, low_rise=1.3, high_rise=3.6, thickness=0.092, youngs_modulus=30e9,
        poisson=0.2, arch=ConoidBeam(width=0.21, depth=0.42), tie_stiffness=4.6e8,
        surface_load=4800.0,
    )  # fmt: skip
    coarse, fine = (conoid_shell(bare, terms) for terms in (12, 16))
    with pytest.warns(ValidityWarning, match="singular"):
        stresses = [forces.diaphragm("low").corner_shear_stress for forces in (coarse, fine)]
    assert stresses[1] > 1.1 * stresses[0]
    for field in (fine.principal_stress, fine.hoop_force):
        with pytest.warns(ValidityWarning, match="singular"):
            field(11.0, [0.0, -7.5])
    assert "low_corner_stress" in whole.headlines().keys() - fine.headlines().keys()


@pytest.mark.parametrize("end", ["low", "high"])
def test_in_a_thin_barrel_the_shear_lifts_most_of_the_load(end):
    # The slab's own transverse shear, which is not reported, carries the rest.
    barrel = replace(ROOF, low_rise=4.0, high_rise=4.0, thickness=0.02)
    shear = conoid_shell(barrel, 14).diaphragm(end).shear_force(Y)
    assert 0.8 < simpson(shear * 8 * Y / 81, x=Y) / barrel.corner_reaction < 1


def test_a_long_roof_is_outside_lavrovs_range():
    with pytest.warns(ValidityWarning, match="shorter than its span"):
        lavrov_diaphragm(replace(ROOF, length=30.0), "low", strip_width=1.0)


def test_the_whole_roof_carries_no_net_force_across_its_crown(whole):
    x, arches = np.linspace(0, 12, 241), [whole.diaphragm(end) for end in ("low", "high")]
    in_shell = simpson(whole.hoop_force(x, 0.0), x=x) * math.hypot(1, 3.5 / 12)
    ties = sum(arch.tie_force for arch in arches)
    in_arches = sum(arch.axial_force(0.0) for arch in arches)
    assert in_shell + in_arches == pytest.approx(-ties, rel=0.005)


def test_the_parts_store_half_the_work_of_the_loads(whole):
    stored, x, y = whole.strain_energies(), np.linspace(0, 12, 61), Y[::12]
    on_plan = simpson(simpson(whole.deflection(x[:, None], y), x=y), x=x)
    on_edge = simpson(whole.deflection(x, 9.0), x=x)
    work = 2 * (ROOF.surface_load * on_plan + ROOF.edge_load * on_edge)
    assert sum(stored.values()) == pytest.approx(work / 2, rel=1e-4)

    arches = [whole.diaphragm(end) for end in ("low", "high")]
    squares = sum(arch.tie_force**2 for arch in arches)
    assert stored["ties"] == pytest.approx(squares * ROOF.span / (2 * ROOF.tie_stiffness))
    in_plane = 0.0
    for arch in arches:
        density = arch.moment(y) ** 2 / ROOF.arch.inertia + arch.axial_force(y) ** 2 / 0.125
        in_plane += simpson(density * np.hypot(1, 2 * ROOF.rise(arch.end) * y / 81), x=y) / 26e9
    # The arches also twist and bend sideways.
    assert in_plane < stored["arches"] < 1.2 * in_plane


def test_the_whole_roof_rests_on_its_corners_and_is_symmetric(whole):
    assert_allclose(whole.deflection([[0.0], [12.0]], [-9.0, 9.0]), 0, atol=1e-9)
    assert whole.principal_stress(3, -4) == whole.principal_stress(3.0, 4.0)
    assert type(whole.hoop_force(1, 1)) is float


def test_a_shallow_barrel_on_stiff_arches_matches_the_finite_strips():
    # Thin, deep arches are rigid in their plane only, and so shallow a parabola is a circle.
    radius, angle = 20.0, 0.1
    span, rise = 2 * radius * math.sin(angle), radius * (1 - math.cos(angle))
    common = {"thickness": 0.01, "youngs_modulus": 30e9, "poisson": 0.2, "surface_load": 1e3}
    roof = Conoid(
        length=5.0, span=span, low_rise=rise, high_rise=rise, tie_stiffness=1e13,
        arch=ConoidBeam(width=0.004, depth=0.79), **common,
    )  # fmt: skip
    strips = finite_strips(Vault(radius=radius, span=5.0, edge_angle=angle, **common))
    barrel = conoid_shell(roof, terms=16)
    assert barrel.deflection(2.5, span / 2) == pytest.approx(strips.deflection(angle), rel=0.02)
    assert barrel.hoop_force(2.5, 0.0) == pytest.approx(strips.hoop_force(0.0), rel=0.02)
    # Near an end the lengthwise force feels the arch's sideways stiffness; the shear hardly does.
    along, hoop, shear = barrel._forces(np.array([1.0]), np.array([0.35 * span])).ravel()
    assert shear == pytest.approx(strips.shear_force(0.7 * angle, 1.0), rel=0.02)
    greater = np.linalg.eigvalsh([[along, shear], [shear, hoop]])[-1] / 0.01
    assert barrel.principal_stress(1.0, 0.35 * span) == pytest.approx(greater)


@needs_calculix
def test_the_tie_forces_match_a_solid_in_calculix(whole, tmp_path):
    ties = [whole.diaphragm(end).tie_force for end in ("low", "high")]
    assert_allclose(ties, calculix_conoid(ROOF, tmp_path)[:2], rtol=0.01)


@needs_calculix
def test_with_narrow_beams_the_deflections_match_too(tmp_path):
    # Our beams are lines. At ROOF's full widths the solid's edge deflects 3.5% less.
    roof = replace(
        ROOF, arch=ConoidBeam(width=0.125, depth=0.5), edge_beam=ConoidBeam(width=0.1, depth=0.5)
    )
    found = conoid_shell(roof, terms=16).deflection(6.0, [0.0, 9.0])
    assert_allclose(found, calculix_conoid(roof, tmp_path)[2:], rtol=0.03)


def test_an_unconverged_series_says_so():
    with pytest.warns(ValidityWarning, match="not converged"):
        conoid_shell(replace(ROOF, length=90.0, thickness=0.009, edge_beam=None))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(ROOF, low_rise=0.0), "low_rise"),
        (lambda: replace(ROOF, high_rise=1.0), "high_rise"),
        (lambda: replace(ROOF, thickness=6.0), "thickness"),
        (lambda: replace(ROOF, length=1e9), "length"),
        (lambda: replace(ROOF, surface_load=math.inf), "surface_load"),
        (lambda: replace(ROOF, tie_stiffness=-1.0), "tie_stiffness"),
        (lambda: replace(ROOF, tie_stiffness=1e30), "tie_stiffness"),
        (lambda: replace(ROOF, arch=None), "arch must be ConoidBeam"),
        (lambda: replace(ROOF, edge_beam=ConoidBeam(width=20, depth=50)), "edge_beam.width"),
        (lambda: lavrov_diaphragm(ROOF, "left", strip_width=1.0), "end"),
        (lambda: lavrov_diaphragm(ROOF, "low", strip_width=-1.0), "strip_width"),
        (lambda: lavrov_diaphragm(ROOF, "low", strip_width=1.0, terms=10**9), "terms"),
        (lambda: lavrov_diaphragm(ROOF, "low", strip_width=1.0).moment(9.5), "y must be"),
        (lambda: tied_arch_frame(ROOF, "low", strip_width=0.0), "strip_width"),
        (lambda: tied_arch_frame(ROOF, "low", strip_width=1e-4), "four elements"),
        (lambda: conoid_shell(ROOF, terms=100), "terms"),
        (lambda: conoid_shell(ROOF, terms=14).diaphragm("left"), "end"),
        (lambda: conoid_shell(ROOF, terms=14).deflection(13.0, 0.0), "x must be"),
    ],
)
def test_bad_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()
