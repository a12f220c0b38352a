"""Deep beams under their own weight and a load on top."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.polynomial.legendre import leggauss

from shellnb.plates import (
    DeepBeam,
    WallRibs,
    WallStringer,
    allikas_ritz,
    wall_elements,
    wall_from_airy,
)
from tests import calculix

WALL = DeepBeam(
    span=6.0, height=4.0, thickness=0.25, unit_weight=25e3, top_load=5e4, support_width=0.6,
    poisson=0.2,
)  # fmt: skip
RIBS, STRINGER = WallRibs(area=0.3, inertia=0.009), WallStringer(area=0.2)
POINTS, WEIGHTS = leggauss(60)


def components(found, x, y):
    return np.array([found.stress_x(x, y), found.stress_y(x, y), found.shear_stress(x, y)])


@pytest.mark.parametrize(("weight", "top"), [(25e3, 0.0), (0.0, 5e4)])
def test_far_from_its_ends_a_long_wall_has_the_polynomial_solution(weight, top):
    a, b, h = 10.0, 2.0, WALL.thickness
    wall = replace(WALL, span=2 * a, unit_weight=weight, top_load=top, support_width=0.0)
    x, eta, load = np.array([[0.0], [-2.0]]), np.linspace(-1, 1, 9), top / h + 2 * b * weight
    expected = np.broadcast_arrays(
        -0.75 * load * (a**2 - x**2) * eta / b**2 - load * (eta**3 / 2 - 0.3 * eta),
        -top / h * (2 + 3 * eta - eta**3) / 4 - weight * b * eta * (1 - eta**2) / 2,
        0.75 * load * x / b * (1 - eta**2),
    )
    found = components(wall_elements(wall, 42), x, b * eta)
    assert found == pytest.approx(np.array(expected), abs=0.01 * load)


@pytest.mark.parametrize(
    ("stiffener", "support"),
    [(None, 0.0), (None, 0.004), (None, 3.0), (RIBS, 0.0), (RIBS, 0.6), (STRINGER, 0.37)],
)
def test_each_section_carries_the_forces_of_statics(stiffener, support):
    wall = replace(WALL, stiffener=stiffener, support_width=support, prestress=1e5)
    along = 5e4 + 25e3 * (1.0 + 0.2 * (stiffener is STRINGER))
    rib = 25e3 * 0.3 * 4 * (stiffener is RIBS)
    reaction, found = 3 * along + rib, wall_elements(wall)
    assert wall.reaction == pytest.approx(reaction)

    flow = 0.5 * WEIGHTS * found.stress_x(0.0, 2 * POINTS)
    moment = reaction * (3 - support / 2) - 4.5 * along - 3 * rib
    assert [flow.sum() + found.stringer_force(0.0), -flow @ (2 * POINTS + 2)] == pytest.approx(
        [-1e5, moment], abs=0.003 * reaction
    )
    shear = 0.5 * WEIGHTS @ found.shear_stress(1.5, 2 * POINTS)
    expected = 1.5 * along - reaction * max(1 - 1.5 / support if support else 0, 0)
    assert shear == pytest.approx(expected, abs=0.003 * reaction)

    at_edge = found.stress_y(3.0, 0.0) - 0.2 * found.stress_x(3.0, 0.0)
    upright = 0.375 * WEIGHTS @ found.stress_y(1.5 * (POINTS + 1), 0.0)
    upright += 0.3 * at_edge * (stiffener is RIBS)
    assert upright == pytest.approx(-3 * (5e4 + 12.5e3) - rib / 2, rel=0.003)


@pytest.mark.parametrize("stiffener", [None, RIBS, STRINGER], ids=["bare", "ribs", "stringer"])
def test_the_loads_superpose(stiffener):
    loads = {"prestress": 3e5, "unit_weight": 25e3, "top_load": -5e4}

    def stresses(**acting):
        wall = replace(WALL, stiffener=stiffener, **dict.fromkeys(loads, 0.0) | acting)
        return components(wall_elements(wall, 6), np.array([[0.0], [2.5]]), [-2.0, 0.3])

    apart = sum(stresses(**{name: value}) for name, value in loads.items())
    assert stresses(**loads) == pytest.approx(apart, abs=0.01)


def by_calculix(wall, folder, cells=30):
    """Stresses at the centres of the half wall's elements, which are even in size."""
    a, b, last = wall.span / 2, wall.height / 2, 2 * cells

    def node(i, j):
        return 1 + i * (last + 1) + j

    lines = ["*NODE"]
    for i, j in np.ndindex(last + 1, last + 1):
        lines.append(f"{node(i, j)},{a * i / last:.9g},{b * (2 * j / last - 1):.9g}")
    lines.append("*ELEMENT,TYPE=CPS8R,ELSET=WALL")
    for i, j in np.ndindex(cells, cells):
        nodes = [node(2 * i + p, 2 * j + q) for p, q in calculix.CORNERS + calculix.SIDES]
        lines.append(",".join(map(str, [1 + i * cells + j, *nodes])))
    bearing = wall.unit_weight * 2 * a * b + wall.top_load / wall.thickness * a
    lines += [
        "*MATERIAL,NAME=M\n*ELASTIC\n30e9,0\n*DENSITY\n1",
        f"*SOLID SECTION,ELSET=WALL,MATERIAL=M\n{wall.thickness}\n*BOUNDARY\n1,2,2",
        *(f"{node(0, j)},1,1" for j in range(last + 1)),
        f"*STEP\n*STATIC\n*CLOAD\n{node(last, 0)},1,{-wall.prestress}",
        f"*DLOAD\nWALL,GRAV,{wall.unit_weight},0,-1,0",
        *(f"{(i + 1) * cells},P3,{wall.top_load / wall.thickness}" for i in range(cells)),
        *(
            f"{1 + i * cells},P1,{bearing / wall.support_width:.9g}"
            for i in range(cells - round(cells * wall.support_width / a), cells)
        ),
        "*EL PRINT,ELSET=WALL\nS\n*END STEP\n",
    ]
    rows = calculix.solve("\n".join(lines), folder).strip().splitlines()[-8 * cells**2 :]
    stresses = np.array([[row.split()[k] for k in (2, 3, 5)] for row in rows], dtype=float)
    shares = (np.arange(cells) + 0.5) / cells
    means = stresses.T.reshape(3, cells, cells, 8).mean(axis=-1)
    return a * shares[:, None], b * (2 * shares - 1), means


@calculix.needs_calculix
def test_all_the_loads_together_agree_with_calculix(tmp_path):
    wall = replace(WALL, prestress=5e4)
    x, y, expected = by_calculix(wall, tmp_path)
    found, clear = components(wall_elements(wall), x, y), (x < 1.8) | (y > -1.4)
    assert found[:, clear] == pytest.approx(expected[:, clear], abs=0.005 * expected[0, 0].max())


@pytest.mark.parametrize("name", ["unit_weight", "top_load"])
@pytest.mark.parametrize(
    "method",
    [allikas_ritz, lambda w: allikas_ritz(w, basis="complete"), lambda w: wall_from_airy(w, [[1]])],
)
def test_the_stress_functions_refuse_a_load_by_name(method, name):
    with pytest.raises(ValueError, match=f"not {name};"):
        method(DeepBeam(span=4.0, height=4.0, thickness=0.2, prestress=1e5, **{name: 2e4}))


@pytest.mark.parametrize(
    ("name", "value"),
    [("unit_weight", -1.0), ("top_load", math.nan), ("support_width", 3.1), ("support_width", -1)],
)
def test_an_impossible_load_is_named(name, value):
    with pytest.raises(ValueError, match=name):
        replace(WALL, **{name: value})
