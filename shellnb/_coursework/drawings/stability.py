"""A bay of a cylinder, and a plate girder."""

from math import cos, pi, sin

from shellnb._coursework.drawings.sheet import Panel, spaced
from shellnb._coursework.task import Values


def cylinder(v: Values, text: Values) -> list[Panel]:
    side, end = Panel("Section along the axis"), Panel("Section between rings")
    side.box((-3 * v.c, -v.r), (3 * v.c, v.r), "faint", "#f3f3f3")
    for sign in (1, -1):
        side.line([(-3 * v.c, sign * v.r), (3 * v.c, sign * v.r)], "thick")
        side.arrows([(x, sign * v.r) for x in spaced(-3 * v.c, 3 * v.c, 7)], 0, sign * 18)
        for ring in spaced(-2.5, 2.5, 6):
            side.line([(ring * v.c, sign * v.r), (ring * v.c, sign * 0.85 * v.r)], "thick")
    side.line([(-3.3 * v.c, 0), (3.3 * v.c, 0)], "dashed")
    side.dimension((-v.c / 2, 0.85 * v.r), (v.c / 2, 0.85 * v.r), text.c, -18)
    side.note((0, v.r), "q, on the closed ends too", 0, 22, load=True)
    end.line(((v.r * cos(a), v.r * sin(a)) for a in spaced(0, 2 * pi, 49)), "thick")
    for a in spaced(0, 2 * pi, 13)[1:]:
        end.arrows([(v.r * cos(a), v.r * sin(a))], 18 * cos(a), 18 * sin(a))
    end.dimension((0, 0), (v.r, 0), text.r, 0)
    end.note((v.r * cos(0.8), v.r * sin(0.8)), text.t, 30, 25)
    return [side, end]


def girder(v: Values, text: Values) -> list[Panel]:
    """In units of the depth, which the student is to find."""
    side, section = Panel("A panel between stiffeners"), Panel("Cross-section, not to scale")
    side.box((-v.alpha, 0), (2 * v.alpha, 1), "faint", "#f3f3f3")
    for level in (0, 1):
        side.line([(-v.alpha, level), (2 * v.alpha, level)], "thick")
        section.box((-0.2, level - 0.02), (0.2, level + 0.02))
    side.box((0, 0), (v.alpha, 1))
    side.dimension((0, 0), (v.alpha, 0), f"a = {v.alpha:g} h", -18)
    side.arrows([(2 * v.alpha, 1)], 30, 0)
    side.arrows([(-v.alpha, 1)], -30, 0)
    side.arrows([(2 * v.alpha + 0.35, 0)], -28, 0)
    side.arrows([(-v.alpha - 0.35, 0)], 28, 0)
    side.note((v.alpha / 2, 1), f"{text.M}, or {text.Q}", 0, 12, load=True)
    section.line([(0, 0), (0, 1)])
    section.dimension((-0.2, 0), (-0.2, 1), "h")
    section.note((0, 0.5), f"t = h/{v.lam:g}", 30, 0)
    section.note((0.2, 1), f"F_f = {v.beta:g} th", 20, 10)
    return [side, section]
