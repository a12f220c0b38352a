import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.linalg import eigsh
from skfem import Basis, BilinearForm, ElementTriMorley, MeshTri
from skfem.helpers import dd, ddot

from shellnb import ValidityWarning, study
from shellnb.stability import (
    PlateGirder,
    aare_girder,
    effective_modulus,
    handbook_buckling,
    web_buckling,
)

GIRDER = PlateGirder(depth=1.0, web_thickness=1 / 300, flange_area=1 / 300, panel_length=1.0)
DEMAND = {"moment": 2e6, "shear": 3e5, "bending_limit": 200e6, "shear_limit": 90e6}


def morley(aspect, stresses, flanges, cells):
    """The coefficient by non-conforming finite elements, whose error falls as 1/cells²."""
    basis = Basis(
        MeshTri.init_tensor(np.linspace(0, aspect, cells + 1), np.linspace(0, 1, cells + 1)),
        ElementTriMorley(),
    )
    bending = BilinearForm(lambda u, v, _: ddot(dd(u), dd(v))).assemble(basis)
    upper, lower, shear = stresses

    def form(u, v, w):
        pressed = (lower + (upper - lower) * w.x[1]) * u.grad[0] * v.grad[0]
        return pressed - shear * (u.grad[0] * v.grad[1] + u.grad[1] * v.grad[0])

    held = basis.get_dofs().all("u")
    if flanges == "clamped":
        held = np.union1d(held, basis.get_dofs(lambda x: np.isclose(abs(x[1] - 0.5), 0.5)).all())
    free = basis.complement_dofs(held)
    work = BilinearForm(form).assemble(basis)[free][:, free]
    start = np.random.default_rng(0).normal(size=free.size)
    return 1 / (
        np.pi**2 * eigsh(work, 1, bending[free][:, free].tocsc(), which="LA", v0=start)[0][0]
    )


@pytest.mark.parametrize("aspect", [0.8, 1.0, 1.2])
@pytest.mark.parametrize("load", ["bending", "shear"])
@pytest.mark.parametrize("flanges", ["hinged", "clamped"])
def test_coefficients_agree_with_finite_elements(aspect, load, flanges):
    stresses = {"bending": (1, -1, 0), "shear": (0, 0, 1)}[load]
    coarse, fine = (morley(aspect, stresses, flanges, cells) for cells in (24, 48))
    found = web_buckling(replace(GIRDER, panel_length=aspect), load, flanges=flanges)
    assert found.coefficient == pytest.approx((4 * fine - coarse) / 3, rel=0.005)


@pytest.mark.parametrize(
    ("aspect", "load", "flanges", "classical"),
    [
        (2 / 3, "bending", "hinged", 23.9), (0.47, "bending", "clamped", 39.6),
        (1.0, "shear", "hinged", 9.34), (0.66, "compression", "clamped", 6.97),
        (20.0, "shear", "hinged", 5.34), (20.0, "shear", "clamped", 8.98),
    ],
)  # fmt: skip
def test_classical_coefficients(aspect, load, flanges, classical):
    found = web_buckling(replace(GIRDER, panel_length=aspect), load, flanges=flanges)
    assert found.coefficient == pytest.approx(classical, rel=0.005)


@given(st.floats(0.2, 5))
def test_a_hinged_panel_in_shear_can_be_turned_on_its_side(aspect):
    lying = replace(GIRDER, panel_length=aspect)
    standing = replace(GIRDER, depth=aspect, panel_length=1.0)
    assert web_buckling(lying, "shear").stress == pytest.approx(
        web_buckling(standing, "shear").stress, rel=1e-4
    )


def test_more_terms_only_lower_the_coefficient_and_the_buckle_is_in_the_compressed_half():
    found = [web_buckling(GIRDER, terms=terms) for terms in (2, 4, 6, 10)]
    assert np.all(np.diff([each.coefficient for each in found]) < 0)
    y = np.linspace(0, 1, 101)
    profile = abs(found[-1].shape(0.25, y))
    assert 0.6 < y[profile.argmax()] < 0.8
    assert profile[[0, -1]] == pytest.approx(0, abs=1e-12)


@pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
@given(st.floats(1e4, 1e8), st.floats(1e3, 1e7), st.floats(50, 500), st.floats(0, 3))
def test_a_sized_girder_just_meets_the_stricter_limit(moment, shear, slenderness, ratio):
    girder = aare_girder(
        **DEMAND | {"moment": moment, "shear": shear}, slenderness=slenderness, flange_ratio=ratio
    )
    used = moment / girder.section_modulus / 200e6, shear / girder.web_area / 90e6
    assert max(used) == pytest.approx(1)
    assert (girder.slenderness, girder.flange_ratio) == pytest.approx((slenderness, ratio))


@given(st.floats(20, 500), st.floats(0, 2))
def test_the_effective_modulus_equals_a_sum_over_slices(slenderness, ratio):
    girder = replace(GIRDER, web_thickness=1 / slenderness, flange_area=ratio / slenderness)
    relative = slenderness / (28.4 * np.sqrt(23.9))  # the standard's own form, for 235 MPa
    kept = 1.0 if relative < 0.874 else (relative - 0.11) / relative**2
    y = np.append((np.arange(20_000) + 0.5) / 20_000 - 0.5, [-0.5, 0.5])
    area = np.append(np.full(20_000, girder.web_area / 20_000), [girder.flange_area] * 2)
    area[:-2][(y[:-2] > 0.3 * kept) & (y[:-2] < 0.5 - 0.2 * kept)] = 0
    y -= np.average(y, weights=area)
    assert effective_modulus(girder, 235e6) == pytest.approx(area @ y**2 / y[-1], rel=2e-3)


@pytest.mark.parametrize(
    ("choice", "reason"),
    [
        ({"slenderness": 200}, "slenderness is 200, but Aare recommends 250 to 350$"),
        ({"slenderness": 450}, "may buckle into the web"),
        ({"flange_ratio": 1.4}, "0.75 to 1.2 where bending governs"),
        ({"flange_ratio": 0.8, "shear": 3e6}, "1 to 1.5 where shear governs"),
        ({"aspect_ratio": 2}, "aspect_ratio is 2"),
    ],
)
def test_it_warns_outside_aares_ranges(choice, reason):
    with pytest.warns(ValidityWarning, match=reason):
        aare_girder(**DEMAND | choice)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: aare_girder(**DEMAND | {"moment": 0, "shear": 0}), "both 0"),
        (lambda: aare_girder(**DEMAND | {"moment": -1}), "moment must be 0 N·m or more"),
        (lambda: aare_girder(**DEMAND | {"shear_limit": 0}), "shear_limit must be greater than 0"),
        (lambda: replace(GIRDER, web_thickness=5), "web_thickness must be from 0 to 0.1 m"),
        (lambda: replace(GIRDER, panel_length=1500), "panel_length must be from 0.1 to 20 m"),
        (lambda: web_buckling(GIRDER, "torsion"), "load must be one of"),
        (lambda: web_buckling(GIRDER, stress_ratio=2), "stress_ratio must be from -10 to 1"),
        (lambda: web_buckling(GIRDER, shear_ratio="1"), "shear_ratio must be a finite number"),
        (lambda: web_buckling(GIRDER, "shear", stress_ratio=0), "takes no stress_ratio"),
        (lambda: web_buckling(replace(GIRDER, panel_length=20), stress_ratio=-9), "unknowns"),
        (lambda: web_buckling(GIRDER).shape([0, 1], [0, 0.5, 1]), "must broadcast"),
        (lambda: handbook_buckling(GIRDER, flanges="clamped"), "flanges must be one of 'hinged'"),
        (lambda: handbook_buckling(GIRDER, stress_ratio=-4), "stress_ratio must be from -3"),
        (lambda: handbook_buckling(GIRDER).shape(0.5, 0.5), "no shape"),
        (lambda: replace(GIRDER, yield_stress=0), "yield_stress must be greater than 0"),
        (lambda: web_buckling(GIRDER, terms=1000), "terms must be"),
        (lambda: web_buckling(GIRDER).shape(2.0, 0.5), "x must be from 0 to 1 m"),
    ],
)
def test_impossible_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("load", "options", "stresses", "flanges"),
    [
        ("bending", {"shear_ratio": 0.4}, (1, -1, 0.4), "hinged"),
        ("compression", {"shear_ratio": -1.5}, (1, 1, -1.5), "clamped"),
        ("compression", {"stress_ratio": -2.0, "shear_ratio": 0.3}, (1, -2, 0.3), "hinged"),
    ],
)
def test_combined_stresses_agree_with_finite_elements(load, options, stresses, flanges):
    coarse, fine = (morley(1.3, stresses, flanges, cells) for cells in (24, 48))
    found = web_buckling(replace(GIRDER, panel_length=1.3), load, flanges=flanges, **options)
    assert found.coefficient == pytest.approx((4 * fine - coarse) / 3, rel=0.005)
    assert found.shear_stress == pytest.approx(abs(stresses[2]) * found.stress)


@given(st.floats(0.1, 5))
def test_compression_follows_bryans_formula(aspect):
    bryan = min((m / aspect + aspect / m) ** 2 for m in range(1, 8))
    found = web_buckling(replace(GIRDER, panel_length=aspect), "compression")
    assert found.stress == pytest.approx(bryan * np.pi**2 * 210e9 / (10.92 * 300**2), rel=1e-3)


@pytest.mark.parametrize("ratio", [1, 0.5, 0, -0.5, -1, -2, -3])
def test_the_handbooks_table_is_the_least_over_all_lengths(ratio):
    lengths = np.geomspace(0.3, 1.05, 16)
    least = min(
        web_buckling(replace(GIRDER, panel_length=a), stress_ratio=ratio).stress for a in lengths
    )
    assert handbook_buckling(GIRDER, stress_ratio=ratio).stress == pytest.approx(least, rel=0.012)


@pytest.mark.filterwarnings("ignore:yield comes first")
def test_a_narrow_compressed_zone_is_resolved():
    """The buckles then feel only that zone, so the coefficient grows as (1 − ψ)²."""
    assert web_buckling(GIRDER, stress_ratio=-10).coefficient == pytest.approx(5.98 * 121, rel=0.01)


@pytest.mark.parametrize(("aspect", "ratio"), [(0.5, -1), (1, 1), (2, 0)])
def test_the_handbooks_interaction_is_close_to_the_eigenproblem(aspect, ratio):
    panel, stresses = (
        replace(GIRDER, panel_length=aspect),
        {"stress_ratio": ratio, "shear_ratio": 1},
    )
    assert handbook_buckling(panel, **stresses).stress == pytest.approx(
        web_buckling(panel, **stresses).stress, rel=0.06
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: effective_modulus(GIRDER, 355), r"yield_stress .* MPa, pass 3.55e\+08"),
        (lambda: aare_girder(**DEMAND | {"shear": 1, "shear_limit": 90}), "shear_limit .* MPa"),
        (lambda: replace(GIRDER, flange_area=8000), "flange_area .* mm², pass 0.008"),
        (lambda: replace(GIRDER, youngs_modulus=210), "youngs_modulus .* GPa"),
        (lambda: web_buckling(replace(GIRDER, web_thickness=0.02)), "a strain of 0.5%"),
        # 9.33 σₑ is 177 MPa here, which is below yield, but √3 times it is not.
        (
            lambda: web_buckling(replace(GIRDER, web_thickness=0.01, yield_stress=235e6), "shear"),
            "yield stress of 235 MPa",
        ),
    ],
)
def test_slips_and_yield_draw_a_warning(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()


def test_a_study_takes_the_new_stresses():
    table = study.sweep(GIRDER, load="compression", stress_ratio=[1.0, 0.0])
    assert list(table["web_buckling.coefficient"]) == pytest.approx([4, 7.81], rel=1e-3)


def test_the_shape_pickles_and_takes_little_memory():
    found = pickle.loads(pickle.dumps(web_buckling(GIRDER, "compression")))
    x, y = np.random.default_rng(0).random((2, 300, 300))
    tracemalloc.start()
    shape = found.shape(x, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10e6
    assert abs(shape - np.sin(np.pi * x) * np.sin(np.pi * y)).max() < 1e-3
    assert isinstance(found.shape(0.5, 0.5), float)
