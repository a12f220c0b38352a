"""Models of the two hypars for CalculiX, the outside referee. Axes run along the edges."""

import math
from itertools import product

import numpy as np

from tests import calculix
from tests.calculix import CORNERS, SIDES


def _entries(values):
    """A line may hold at most 16 entries."""
    return ",\n".join(",".join(map(str, values[i : i + 16])) for i in range(0, len(values), 16))


def _nodes(elements, position):
    number = {node: index for index, node in enumerate(sorted(set().union(*elements)), 1)}
    lines = [
        f"{index}," + ",".join(f"{c:.10f}" for c in position(*n)) for n, index in number.items()
    ]
    return number, ["*NODE", *lines]


def _elements(kind, name, elements, number, first=1):
    rows = [[index, *map(number.get, nodes)] for index, nodes in enumerate(elements, first)]
    return [f"*ELEMENT, TYPE={kind}, ELSET={name}", *map(_entries, rows)]


def _material(name, problem, density):
    elastic = f"{problem.youngs_modulus:.8e},{problem.poisson:.8f}"
    return [f"*MATERIAL, NAME={name}", "*ELASTIC", elastic, "*DENSITY", f"{density:.8e}"]


def _numbers(text, columns):
    rows = [line.split() for line in text.splitlines()]
    return np.array([row for row in rows if len(row) == columns and row[0].isdigit()], dtype=float)


def roof_on_corners(roof, supports, folder, cells=12):
    """S8R shells, with the beams as upright strips and the tie as a spring.

    Returns the tie force and the deflections of the centre, a mid-edge towards B, the corner B and
    a mid-edge towards D.
    """
    last = 2 * cells
    quad = CORNERS + SIDES
    starts = range(0, last, 2)
    sheet = [[(i + a, j + b, 0) for a, b in quad] for i, j in product(starts, starts)]
    strips = [
        [(*(i + a, edge)[::turn], k + b) for a, b in quad]
        for i, edge, turn, k in product(starts, (0, last), (1, -1), (0, 2))
    ]

    def position(i, j, k):
        x, y = i / last - 0.5, j / last - 0.5
        return roof.side * x, roof.side * y, 2 * roof.rise * x * y - roof.beam_depth * k / 4

    number, lines = _nodes(sheet + strips, position)
    lines += _elements("S8R", "SHEET", sheet, number)
    lines += _elements("S8R", "STRIPS", strips, number, len(sheet) + 1)
    low, high = [(0, last, 2), (last, 0, 2)], [(0, 0, 2), (last, last, 2)]
    lines += _elements("SPRINGA", "TIE", [low], number, len(sheet + strips) + 1)
    stiffness = roof.steel_modulus * roof.tie_area / roof.diagonal
    lines += ["*SPRING, ELSET=TIE", "", f"{stiffness:.8e}"]
    # The weight acts on the curved surface, whose mean area per unit of plan is this.
    area = 1 + (roof.rise / roof.side) ** 2 / 3
    for name, thickness, density in (
        ("SHEET", roof.thickness, roof.surface_load / roof.thickness / area),
        ("STRIPS", roof.beam_width, roof.edge_load / roof.beam_area),
    ):
        lines += _material(name, roof, density)
        lines += [f"*SHELL SECTION, ELSET={name}, MATERIAL={name}", str(thickness)]
    lines += ["*BOUNDARY", *(f"{number[node]},3,3" for node in (low + high)[:supports])]
    lines += [f"{number[cells, cells, 0]},1,2"]
    # These two stop the roof from spinning and from tipping, and carry no force.
    level = [(high[0], 3, 1), (high[1], 3, -1)] * (supports == 2)
    for terms in filter(None, ([(high[0], 1, 1), (high[0], 2, -1)], level)):
        lines += ["*EQUATION", "2", ",".join(f"{number[n]},{d},{c}." for n, d, c in terms)]
    probes = [low[1], (cells, cells, 0), (cells, last, 2), high[1], (cells, 0, 2)]
    lines += ["*NSET, NSET=PROBES", _entries([number[node] for node in probes])]
    lines += ["*STEP", "*STATIC", "*DLOAD", "SHEET,GRAV,1.,0.,0.,-1.", "STRIPS,GRAV,1.,0.,0.,-1."]
    if roof.snow:
        forces = _snow_forces(roof, sheet, last)
        lines += ["*CLOAD", *(f"{number[node]},3,{-force:.8e}" for node, force in forces.items())]
    lines += ["*NODE PRINT, NSET=PROBES", "U", "*END STEP", ""]
    moved = {int(row[0]): row[1:] for row in _numbers(calculix.solve("\n".join(lines), folder), 4)}
    (u, v, _), *others = (moved[number[node]] for node in probes)
    return stiffness * math.sqrt(2) * (u - v), np.array([-w for *_, w in others])


def _snow_forces(roof, sheet, last, parts=40):
    """Consistent forces at the nodes, from the snow on each of many small squares."""
    a, b = np.meshgrid(*[(np.arange(parts) + 0.5) * 2 / parts] * 2)

    def monomials(a, b):
        return np.array([a**i * b**j for i, j in product(range(3), repeat=2) if i + j < 4])

    at_nodes = monomials(*np.array(CORNERS + SIDES, dtype=float).T)
    shapes = np.linalg.solve(at_nodes, monomials(a.ravel(), b.ravel()))
    snow, forces = roof.snow, {}
    for nodes in sheet:
        towards_b = (nodes[0][0] + nodes[0][1] + a + b).ravel() / last - 1
        place = np.round(towards_b if snow.one_sided else np.abs(towards_b), 9)
        cover = (np.sign(place - snow.start) + np.sign(snow.end - place)) / 2
        loads = shapes @ cover * snow.load * (2 * roof.side / last / parts) ** 2
        for node, load in zip(nodes, loads, strict=True):
            forces[node] = forces.get(node, 0.0) + load
    return forces


def shell_on_edges(shell, tie_force, folder, cells=18):
    """One layer of C3D20R bricks, whose edges are held or slide under a given tie force.

    Returns the centre's deflection, and x, y and the generator force at the Gauss points.
    """
    last, twist = 2 * cells, shell.twist
    ends = shell.half_side * np.sin(np.linspace(-1, 1, cells + 1) * 1.3) / math.sin(1.3)
    stations = np.interp(np.arange(last + 1) / 2, np.arange(cells + 1), ends)
    layout = [(*at, level) for group in (CORNERS, SIDES) for level in (0, 2) for at in group]
    layout += [(*at, 1) for at in CORNERS]
    origins = list(product(range(0, last, 2), repeat=2))
    bricks = [[(i + a, j + b, c) for a, b, c in layout] for i, j in origins]

    def axes(x, y):
        normal = np.array([-twist * y, -twist * x, 1])
        return np.array([[1, 0, twist * y], [0, 1, twist * x], normal / np.linalg.norm(normal)])

    def position(i, j, k):
        x, y = stations[i], stations[j]
        return (x, y, twist * x * y) + (k - 1) * shell.thickness / 2 * axes(x, y)[2]

    number, lines = _nodes(bricks, position)
    slider = len(number) + 1  # its first displacement is the sliding of every edge
    lines += [f"{slider},0.,0.,0.", *_elements("C3D20R", "SHELL", bricks, number)]
    lines += _material("SHELL", shell, shell.weight / shell.thickness)
    lines += ["*SOLID SECTION, ELSET=SHELL, MATERIAL=SHELL", "*EQUATION"]
    for i, j in product(range(last + 1), repeat=2):
        held = [axis for axis, index in enumerate((j, i)) if index in (0, last)]
        if held:
            rows = axes(stations[i], stations[j])[[*held, 2]]
            slides = [*np.sign([stations[j], stations[i]])[held], 0]
            lines += _mean_constraints(
                rows, slides, [*held, 2], number[i, j, 2], number[i, j, 0], slider
            )
    lines += ["*BOUNDARY", f"{slider},{1 if tie_force is None else 2},3"]
    lines += ["*NSET, NSET=CENTRE", str(number[cells, cells, 1]), "*STEP", "*STATIC"]
    lines += ["*DLOAD", "SHELL,GRAV,1.,0.,0.,-1."]
    if tie_force is not None:
        lines += ["*CLOAD", f"{slider},1,{4 * math.sqrt(2) * tie_force:.10e}"]
    lines += ["*NODE PRINT, NSET=CENTRE", "U", "*EL PRINT, ELSET=SHELL", "S", "*END STEP", ""]
    text = calculix.solve("\n".join(lines), folder)

    stresses = _numbers(text, 8)[:, 2:].reshape(-1, 2, 4, 6).mean(axis=1)
    found = []
    for (i, j), element in zip(origins, stresses, strict=True):
        for (b, a), stress in zip(product((-1, 1), repeat=2), element, strict=True):
            x, y = np.interp([i + 1 + a / 3**0.5, j + 1 + b / 3**0.5], range(last + 1), stations)
            dual = np.linalg.inv(axes(x, y))[:, 1]
            tensor = stress[[[0, 3, 4], [3, 1, 5], [4, 5, 2]],]
            found.append((x, y, shell.thickness * dual @ tensor @ dual))
    return -_numbers(text, 4)[0, 3], *np.transpose(found)


def _mean_constraints(rows, slides, dependent, top, bottom, slider):
    """Equations for rows · (mean displacement of two nodes) = slides × the slider's."""
    solved = np.linalg.solve(rows[:, dependent], np.column_stack([rows, slides]))
    lines = []
    for axis, row in zip(dependent, solved, strict=True):
        axes = [axis, *(k for k in range(3) if k not in dependent)]
        terms = [(node, k + 1, row[k] / 2) for k in axes for node in (top, bottom)]
        terms = [term for term in [*terms, (slider, 1, -row[3])] if abs(term[2]) > 1e-14]
        lines += [str(len(terms)), *(f"{node},{k},{factor:.12e}" for node, k, factor in terms)]
    return lines
