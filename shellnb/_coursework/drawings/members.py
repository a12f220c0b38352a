"""A box girder, a settling wall and a struck plate."""

from math import pi, sin

from shellnb._coursework.drawings.sheet import Panel, spaced
from shellnb._coursework.task import Values


def box_girder(v: Values, text: Values) -> list[Panel]:
    section, side = Panel("Cross-section"), Panel("Side view")
    section.box((0, 0), (v.B, v.H), "thick", "none")
    section.arrows([(v.B, v.H)], 0, 32)
    section.arrows([(0, 0)], 0, -32)
    section.note((v.B, v.H), text.p, 4, 22, load=True)
    section.note((0, 0), "p", -4, -22, load=True)
    section.dimension((0, v.H), (v.B, v.H), text.B, 14)
    section.dimension((0, 0), (0, v.H), text.H)
    section.note((v.B, v.H / 3), text.delta, -22, 0)
    side.box((0, 0), (v.L, v.H), fill="#f3f3f3")
    side.arrows((x, v.H) for x in spaced(0, v.L, 11))
    for x in (0, v.L):
        side.line([(x, 0), (x, v.H)], "thick")
        side.support((x, 0))
    side.note((v.L, v.H / 2), "diaphragm", 0, 40)
    side.dimension((0, 0), (v.L, 0), text.L, -30)
    return [section, side]


def settling_wall(v: Values, text: Values) -> list[Panel]:
    view, top = Panel("The wall, and the stiffness of its bed"), v.L / 6
    bed = [(x, -top * (1 - (1 - v.alpha) * sin(pi * x / v.L))) for x in spaced(0, v.L)]
    view.line([(0, 0), *bed, (v.L, 0)], "faint", "#eadfc8")
    view.box((0, 0), (v.L, top))
    view.note((v.L / 2, top / 2), text.EJ)
    view.arrows((x, top) for x in spaced(0, v.L, 11))
    view.note((v.L / 2, top), text.p, 0, 24, load=True)
    view.note(bed[0], text.c, 4, -12)
    view.note(bed[12], f"{v.alpha:g} c", 0, -4)
    view.dimension((0, -top), (v.L, -top), text.L, -34)
    return [view]


def pulsed_plate(v: Values, text: Values) -> list[Panel]:
    view, pulse = Panel("Section, with the nodes on the axis"), Panel("The pressure in time")
    view.box((-1.5 * v.h, 0), (1.5 * v.h, -v.h), "faint", "#f3f3f3")
    for node in range(6):
        view.dot((0, -node * v.h / 5), radius=3)
        view.note((0, -node * v.h / 5), str(node), 6, -4)
    view.arrows((x, 0) for x in spaced(-v.h / 2, v.h / 2, 5))
    view.arrows([(-0.75 * v.h, 0), (0.75 * v.h, 0)], 0, 10)
    view.note((0, 0), text.p, 0, 24, load=True)
    view.dimension((-1.5 * v.h, -v.h), (-1.5 * v.h, 0), text.h)
    view.dimension((0, -v.h), (v.h, -v.h), "the load ends at r = h", -22)
    pulse.line(((t, 0.5 * sin(pi * t) ** 2) for t in spaced(0, 1)), "load")
    pulse.line([(-0.1, 0), (1.1, 0)])
    pulse.note((0.5, 0.5), text.p, 0, 4, load=True)
    pulse.dimension((0, 0), (1, 0), f"T = {v.steps:g} Δt", -18)
    return [view, pulse]
