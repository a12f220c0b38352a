import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.stability import (
    PlateGirder,
    web_buckling,
    web_limit_stress,
    web_postbuckling,
    web_shear_strength,
)
from tests import calculix

GIRDER = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075, panel_length=1.5)


def shell_model(stress, edges, folder, along=8, up=16):
    """One of the two half-waves, slightly bowed, with springs for flanges and plane ends."""
    length, depth, thickness = 0.75, GIRDER.depth, GIRDER.web_thickness
    last, top = 2 * along, 2 * up
    places = [(i, j) for i in range(last + 1) for j in range(top + 1) if not (i % 2 and j % 2)]
    node = {place: number for number, place in enumerate(places, 1)}
    deck = ["*NODE,NSET=ALL"]
    for (i, j), number in node.items():
        bow = 0.005 * thickness * np.sin(np.pi * i / last) * np.sin(np.pi * j / top)
        deck.append(f"{number},{length * i / last:.9f},{depth * j / top:.9f},{bow:.12f}")
    deck.append("*ELEMENT,TYPE=S8R,ELSET=WEB")
    for number, (i, j) in enumerate(np.ndindex(along, up), 1):
        nodes = [node[2 * i + p, 2 * j + q] for p, q in calculix.CORNERS + calculix.SIDES]
        deck.append(",".join(map(str, [number, *nodes])))
    deck.append("*ELEMENT,TYPE=SPRINGA,ELSET=FLANGES")
    for number, (i, side) in enumerate(np.ndindex(last, 2), 10_000):
        deck.append(f"{number},{node[i, side * top]},{node[i + 1, side * top]}")
    deck += ["*SPRING,ELSET=FLANGES", "", f"{210e9 * GIRDER.flange_area * last / length:.6e}"]
    deck += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210e9,0.3"]
    deck += ["*SHELL SECTION,ELSET=WEB,MATERIAL=STEEL", str(thickness), "*EQUATION"]
    lower, upper = node[last, 0], node[last, top]
    for j in range(1, top):
        deck += ["3", f"{node[last, j]},1,1,{lower},1,{j / top - 1},{upper},1,{-j / top}"]
    if edges != "free":
        for i, j in np.ndindex(last + 1, 2):
            datum = node[0, j * top if edges == "straight" else 0]
            rise = length * (i / last) ** 2 / (2 * depth)  # of the girder's own curve
            if node[i, j * top] != datum:
                curve = f",{lower},1,{-rise:.9f},{upper},1,{rise:.9f}" if i else ""
                deck += ["4" if i else "2", f"{node[i, j * top]},2,1,{datum},2,-1{curve}"]
    deck += ["*BOUNDARY", f"{node[0, 0]},2", *(f"{node[0, j]},1" for j in range(top + 1))]
    deck += [f"{n},3" for (i, j), n in node.items() if i in (0, last) or j in (0, top)]
    force = stress * GIRDER.section_modulus / depth
    deck += ["*STEP,NLGEOM,INC=200", "*STATIC", "0.03,1,1e-5,0.04", "*CLOAD"]
    deck += [f"{lower},1,{force:.6e}", f"{upper},1,{-force:.6e}"]
    deck += ["*NODE PRINT,NSET=ALL,FREQUENCY=999", "U", "*EL PRINT,ELSET=WEB,FREQUENCY=999", "S"]
    text = calculix.solve("\n".join([*deck, "*END STEP", ""]), folder)
    rows = [line.split() for line in text.splitlines() if line.strip()[:1].isdigit()]
    moved = np.array([row[1:] for row in rows if len(row) == 4][-len(node) :], dtype=float)
    gauss = [row[2:6] for row in rows if len(row) >= 8][-8 * along * up :]
    below, above = np.array(gauss, dtype=float).reshape(-1, 2, 4, 4).swapaxes(0, 1)
    # Carry the stresses out from the Gauss points to the elements' corners. With free edges the
    # peak is beside a point force, where that would add several per cent, so they stay as read.
    if edges != "free":
        outward = (1 + np.sqrt(3) * np.array([[1, -1], [-1, 1]])) / 2
        below, above = (np.kron(outward, outward) @ layer for layer in (below, above))
    middle, bending = (above + below) / 2, np.sqrt(3) * (above - below) / 2
    x, y, _, shear = np.vstack([middle + bending, middle - bending]).T
    face = np.sqrt(x**2 - x * y + y**2 + 3 * shear**2).max()
    shortening = -np.diff([moved[node[i, top] - 1, 0] for i in range(0, last + 1, 2)])
    return abs(moved[:, 2]).max(), 210e9 * shortening.max() * along / length, face


@calculix.needs_calculix
@pytest.mark.parametrize("edges", ["free", "straight", "held"])
def test_a_buckled_web_agrees_with_calculix(edges, tmp_path):
    state = web_postbuckling(GIRDER, 180e6, edges=edges)
    deflection, flange, face = shell_model(180e6, edges, tmp_path)
    assert state.peak_deflection == pytest.approx(deflection, rel=0.02)
    assert state.flange_stress - 180e6 == pytest.approx(flange - 180e6, rel=0.05)
    assert state.face_stress == pytest.approx(face, rel=0.03)


@pytest.mark.parametrize(("edges", "share"), [("free", 0.408), ("straight", 0.5)])
def test_a_compressed_plate_keeps_the_classical_share_of_its_stiffness(edges, share):
    bare = replace(GIRDER, flange_area=0.0)
    critical = web_buckling(bare, "compression").stress
    state = web_postbuckling(bare, 1.001 * critical, load="compression", edges=edges)
    edge = state.membrane_stress((np.arange(16) + 0.5) / 16 * 1.5, 0.0).mean()
    assert 0.001 * critical / (edge - critical) == pytest.approx(share, abs=0.001)


@pytest.mark.parametrize("aspect", [0.4, 1.0, 1.7])
@pytest.mark.parametrize("load", ["bending", "compression"])
@pytest.mark.parametrize("flanges", ["hinged", "clamped"])
def test_the_path_starts_at_the_eigenvalue_and_rises_as_a_square_root(aspect, load, flanges):
    panel = replace(GIRDER, panel_length=1.5 * aspect)
    critical = web_buckling(panel, load, flanges=flanges).stress
    flat, first, second = (
        web_postbuckling(panel, factor * critical, load=load, flanges=flanges)
        for factor in (0.99, 1.01, 1.04)
    )
    assert flat.critical_stress == pytest.approx(critical, rel=5e-4)
    assert (flat.peak_deflection, flat.flange_stress) == pytest.approx((0, 0.99 * critical))
    assert second.peak_deflection / first.peak_deflection == pytest.approx(2, rel=0.03)


@given(st.floats(60e6, 250e6), st.floats(0, 1.5))
def test_every_section_carries_the_moment_and_no_force(stress, x):
    state = web_postbuckling(GIRDER, stress)
    points, weights = np.polynomial.legendre.leggauss(30)
    arms = 0.75 * np.append(points, [-1, 1])
    areas = np.append(weights * GIRDER.web_area / 2, [GIRDER.flange_area] * 2)
    forces = areas * state.membrane_stress(x, 0.75 + arms)
    assert abs(forces.sum()) < 0.005 * stress * GIRDER.flange_area
    assert forces @ arms == pytest.approx(stress * GIRDER.section_modulus, rel=0.005)


@pytest.mark.parametrize(("flanges", "within"), [("hinged", 0.01), ("clamped", 0.06)])
def test_the_default_series_is_as_good_as_it_claims(flanges, within):
    stress = 4 * web_buckling(GIRDER, flanges=flanges).stress
    coarse, fine = (web_postbuckling(GIRDER, stress, flanges=flanges, terms=n) for n in (8, 16))
    assert coarse.headlines() == pytest.approx(fine.headlines(), rel=within)


@pytest.mark.parametrize("yielding", ["face", "flange"])
def test_the_limit_stress_just_brings_yield(yielding):
    state = web_postbuckling(GIRDER, web_limit_stress(GIRDER, 235e6, yielding=yielding))
    assert state.headlines()[f"{yielding}_stress"] == pytest.approx(235e6, rel=1e-4)


def test_the_deflection_broadcasts_and_pickles():
    state = pickle.loads(pickle.dumps(web_postbuckling(GIRDER, 150e6)))
    shape = state.deflection(np.linspace(0, 1.5, 81)[:, None], np.linspace(0, 1.5, 81))
    assert shape.max() == pytest.approx(state.peak_deflection, rel=2e-3)
    assert shape == pytest.approx(-shape[::-1], abs=1e-12)
    assert isinstance(state.deflection(0.3, 1.0), float)


@given(st.floats(20, 500), st.sampled_from([235, 355]), st.booleans())
def test_the_shear_strength_follows_the_standards_own_form(slenderness, grade, anchored):
    relative = slenderness / (37.4 * np.sqrt(235 / grade) * np.sqrt(9.34))
    kept = 1.37 / (0.7 + relative) if anchored and relative > 1.08 else min(1, 0.83 / relative)
    girder = replace(GIRDER, web_thickness=1.5 / slenderness)
    found = web_shear_strength(girder, grade * 1e6, anchored=anchored)
    assert found == pytest.approx(kept * grade * 1e6 / np.sqrt(3), rel=0.003)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: web_postbuckling(GIRDER, -1), "stress must be greater than 0"),
        (lambda: web_postbuckling(GIRDER, 1e8, load="shear"), "load must be one of"),
        (lambda: web_postbuckling(GIRDER, 1e8, flanges="clamped", half_waves=1), "half_waves"),
        (lambda: web_limit_stress(GIRDER, 235e6, edges="fixed"), "edges must be one of"),
        (lambda: web_postbuckling(GIRDER, 1e8).deflection(2, 1), "x must be from 0 to 1.5 m"),
        (lambda: web_limit_stress(GIRDER, 235e6, yielding="web"), "yielding must be one of"),
        (lambda: web_shear_strength(GIRDER, 0), "yield_stress must be greater than 0"),
    ],
)
def test_impossible_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: web_postbuckling(GIRDER, 500e6), "times the critical one"),
        (lambda: web_postbuckling(replace(GIRDER, yield_stress=235e6), 200e6), "has yielded"),
        (lambda: web_postbuckling(GIRDER, 200), "stress .* MPa"),
        (lambda: web_limit_stress(GIRDER, 235), "yield_stress .* MPa"),
        (lambda: web_shear_strength(GIRDER, 235), "yield_stress .* MPa"),
    ],
)
def test_slips_and_overload_draw_a_warning(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()
