"""The ribbed plate against geometrically nonlinear shell elements in CalculiX."""

import itertools
import math

import numpy as np
import pytest

from shellnb.plates import von_karman_plate
from tests import calculix
from tests.plates.ribbed_cases import SPAN, plate

CELLS = 10
LAST = 2 * CELLS


class Deck:
    """S8R shells for the plate, and a plane-stress strip for each rib, tied along its axis.

    The strips are a hundred times too stiff in shear and across their width, so that they bend
    as Euler-Bernoulli beams.
    """

    def __init__(self):
        self.numbers, self.elements, self.lines = {}, itertools.count(1), []

    def mesh(self, name, kind, shape, place):
        self.lines.append("*NODE")
        for i, j in np.ndindex(2 * shape[0] + 1, 2 * shape[1] + 1):
            if not (i % 2 and j % 2):
                self.numbers[name, i, j] = number = len(self.numbers) + 1
                self.lines.append("{},{:.9g},{:.9g},0".format(number, *place(i, j)))
        self.lines.append(f"*ELEMENT,TYPE={kind},ELSET={name}")
        around = (0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)
        for i, j in np.ndindex(shape):
            nodes = [self.numbers[name, 2 * i + a, 2 * j + b] for a, b in around]
            self.lines.append(",".join(map(str, [next(self.elements), *nodes])))

    def tie(self, follower, leader, direction):
        first, second = self.numbers[follower], self.numbers[leader]
        self.lines.append(f"*EQUATION\n2\n{first},{direction},1,{second},{direction},-1")

    def rib(self, problem, axis, side):
        name, modulus = f"RIB{axis}{side}", problem.youngs_modulus
        width = math.sqrt(12 * problem.rib_inertia / problem.rib_area)

        def turned(along, across):
            return (along, across) if axis == 0 else (across, along)

        def place(*indices):
            along, across = turned(*indices)
            length, apart = turned(*problem.sides)
            return turned(length * along / LAST, apart * side / LAST + width * (across - 2) / 4)

        self.mesh(name, "CPS8R", turned(CELLS, 2), place)
        (first, second), stiff = turned(modulus, 100 * modulus), 100 * modulus
        self.lines += [
            f"*MATERIAL,NAME={name}\n*ELASTIC,TYPE=ENGINEERING CONSTANTS",
            f"{first},{second},{modulus},0,0,0,{stiff},{modulus}\n{modulus}",
            f"*SOLID SECTION,ELSET={name},MATERIAL={name}\n{problem.rib_area / width:.9g}",
        ]
        for along, direction in itertools.product(range(LAST + 1), (1, 2)):
            self.tie((name, *turned(along, 2)), ("PLATE", *turned(along, side)), direction)
        if problem.corners == "rigid":
            for end, across in itertools.product((0, LAST), (0, 1, 3, 4)):
                self.turn_with_corner((name, *turned(end, across)), turned(end, side), axis, across)

    def turn_with_corner(self, node, corner, axis, across):
        """The end sections of both ribs turn as the outer fibre of the one along x does."""
        outer, centre = (f"RIB0{corner[1]}", corner[0], 4), ("PLATE", *corner)
        if node == outer:
            return
        lever = (across - 2) / 2 * (1 if axis == 0 else -1)
        factors = {(node, axis): 1, (outer, 0): -lever, (centre, 0): lever}
        factors[centre, axis] = factors.get((centre, axis), 0) - 1
        terms = [f"{self.numbers[n]},{d + 1},{factor}" for (n, d), factor in factors.items()]
        self.lines.append(f"*EQUATION\n{len(terms)}\n" + ",".join(terms))


def by_calculix(problem, folder):
    """The deflection of the centre, and the pull-in at the middle of each edge."""
    deck, (a, b) = Deck(), problem.sides
    deck.mesh("PLATE", "S8R", (CELLS, CELLS), lambda i, j: (a * i / LAST, b * j / LAST))
    for axis, side in itertools.product((0, 1), (0, LAST)):
        deck.rib(problem, axis, side)
    nodes = {key[1:]: number for key, number in deck.numbers.items() if key[0] == "PLATE"}
    centre, mid_edge, other_edge = nodes[CELLS, CELLS], nodes[0, CELLS], nodes[CELLS, 0]
    deck.lines += [
        f"*MATERIAL,NAME=SHEET\n*ELASTIC\n{problem.youngs_modulus},{problem.poisson}",
        f"*SHELL SECTION,ELSET=PLATE,MATERIAL=SHEET\n{problem.thickness}",
        f"*NSET,NSET=WATCHED\n{mid_edge},{other_edge},{centre}",
        f"*BOUNDARY\n{centre},1,2\n{nodes[2, CELLS]},2,2",
        *(f"{number},3,3" for place, number in nodes.items() if {0, LAST} & set(place)),
        f"*STEP,NLGEOM\n*STATIC\n0.3,1\n*DLOAD\nPLATE,P,{problem.surface_load:.9g}",
        "*NODE PRINT,NSET=WATCHED\nU\n*END STEP\n",
    ]
    rows = calculix.solve("\n".join(deck.lines), folder).strip().splitlines()[-3:]
    moved = {int(row.split()[0]): [float(word) for word in row.split()[1:]] for row in rows}
    return abs(moved[centre][2]), [moved[mid_edge][0], moved[other_edge][1]]


@calculix.needs_calculix
@pytest.mark.parametrize(("corners", "width"), [("hinged", 1), ("hinged", 0.7), ("rigid", 1.5)])
def test_elastic_ribs_agree_with_shell_elements(corners, width, tmp_path):
    # The two joints differ by 7% in deflection here, and by far more in pull-in.
    problem = plate(area=0.5, inertia=0.003, corners=corners, width=width * SPAN)
    state = von_karman_plate(problem)
    deflection, pull_in = by_calculix(problem, tmp_path)
    assert state.deflection() == pytest.approx(deflection, rel=0.005)
    assert [state.pull_in(), state.pull_in(along="x")] == pytest.approx(pull_in, rel=0.015)
