"""Models of a vault for CalculiX, the outside referee.

Axes: x along the span from a diaphragm, y across from the ridge, z up from the cylinder's axis.
"""

import math
from itertools import product

from tests import calculix
from tests.calculix import CORNERS, SIDES


def brick_deck(vault, cells=4):
    """One layer of C3D20R bricks for a vault with bare edges."""
    last = 2 * cells
    layout = [(*at, level) for group in (CORNERS, SIDES) for level in (0, 2) for at in group]
    layout += [(*at, 1) for at in CORNERS]
    bricks = [
        [(2 * i + a, 2 * j + b, c) for a, b, c in layout]
        for i, j in product(range(cells), repeat=2)
    ]

    def position(i, j, k):
        radius, angle = vault.radius + (k - 1) * vault.thickness / 2, vault.edge_angle * j / last
        return vault.span / 2 * i / last, radius * math.sin(angle), radius * math.cos(angle)

    def held(i, j, _):
        return {*[2, 3] * (i == 0), *[1] * (i == last), *[2] * (j == 0)}

    density = vault.surface_load / vault.thickness
    group = ("ARC", bricks, density, "*SOLID SECTION, ELSET=ARC, MATERIAL=ARC")
    return _deck(vault, "C3D20R", [group], position, held, (last, last, 1))


def shell_deck(vault, along=16, across=10, down=3, probe=1):
    """S8R shells for a vault with edge beams. The edge load acts as the beam's weight.

    A load on plan acts as the weight of each row of elements. `probe` is 1 or -1 for an edge.

    The whole roof is meshed: CalculiX expands shells into bricks, and rotations held on planes of
    symmetry make the expanded model far too stiff.
    """
    beam, edge = vault.edge, 2 * across

    def quads(rows):
        cells = product(range(along), rows)
        return [[(2 * i + a, 2 * j + b) for a, b in CORNERS + SIDES] for i, j in cells]

    def position(i, j):
        angle = vault.edge_angle * max(min(j / edge, 1), -1)
        drop = beam.depth * max(abs(j) - edge, 0) / (2 * down)
        x = vault.span * i / (2 * along)
        return x, vault.radius * math.sin(angle), vault.radius * math.cos(angle) - drop

    def held(i, j):
        return {*[2, 3] * (i in (0, 2 * along)), *[1] * ((i, j) == (along, 0))}

    beams = [*range(-across - down, -across), *range(across, across + down)]

    def arc_density(row):
        low, high = (vault.edge_angle * j / across for j in (row, row + 1))
        plan = (math.sin(high) - math.sin(low)) / (high - low)
        on_plan = vault.plan_load + vault.one_sided_load * (row >= 0)
        return (vault.surface_load + on_plan * plan) / vault.thickness

    groups = [
        (name, quads(rows), density, f"*SHELL SECTION, ELSET={name}, MATERIAL={name}\n{thickness}")
        for name, rows, density, thickness in (
            *(
                (f"ARC{row + across}", [row], arc_density(row), vault.thickness)
                for row in range(-across, across)
            ),
            ("BEAM", beams, vault.edge_load / beam.area, beam.width),
        )
    ]
    return _deck(vault, "S8R", groups, position, held, (along, probe * edge))


def edge_deflection(deck, folder):
    return -float(calculix.solve(deck, folder).split()[-1])


def _deck(vault, element_type, groups, position, held, probe):
    used = sorted({node for _, elements, *_ in groups for element in elements for node in element})
    number = {node: index for index, node in enumerate(used, 1)}
    lines = ["*NODE"]
    lines += [f"{number[n]}," + ",".join(f"{c:.10f}" for c in position(*n)) for n in used]
    count = 0
    for name, elements, density, section in groups:
        lines.append(f"*ELEMENT, TYPE={element_type}, ELSET={name}")
        for element in elements:
            count += 1
            entries = [str(count), *(str(number[node]) for node in element)]
            # A line may hold at most 16 entries.
            lines.append(
                ",\n".join(",".join(entries[i : i + 16]) for i in range(0, len(entries), 16))
            )
        lines += [
            f"*MATERIAL, NAME={name}",
            "*ELASTIC",
            f"{vault.youngs_modulus:.8e},{vault.poisson}",
        ]
        lines += ["*DENSITY", f"{density:.8e}", section]
    lines += ["*NSET, NSET=PROBE", str(number[probe]), "*BOUNDARY"]
    lines += [f"{number[n]},{d},{d}" for n in used for d in sorted(held(*n))]
    lines += ["*STEP", "*STATIC", "*DLOAD", *(f"{name},GRAV,1.,0.,0.,-1." for name, *_ in groups)]
    return "\n".join([*lines, "*NODE PRINT, NSET=PROBE", "U", "*END STEP", ""])
