"""Plates and walls."""

from math import pi, sin

from shellnb._coursework.drawings.sheet import Panel, spaced
from shellnb._coursework.task import Values


def ribbed_panel(v: Values, text: Values) -> list[Panel]:
    plan, section = Panel("Plan"), Panel("Section, with the deflection magnified")
    if not hasattr(v, "I"):
        for place in (0, v.a):
            plan.line([(-v.a / 5, place), (1.2 * v.a, place)])
            plan.line([(place, -v.a / 5), (place, 1.2 * v.a)])
    plan.box((0, 0), (v.a, v.a), "thick", "#f3f3f3")
    plan.dimension((0, 0), (v.a, 0), text.a, -32)
    plan.dimension((0, 0), (0, v.a), text.a, 32)
    plan.note((v.a, 0.6 * v.a), text.F, 22, 0)
    if hasattr(v, "I"):
        plan.note((v.a, 0.4 * v.a), text.I, 22, 0)
    section.line([(0, 0), (v.a, 0)], "thick")
    section.line(((x, -v.a / 12 * sin(pi * x / v.a)) for x in spaced(0, v.a)), "dashed")
    section.arrows((x, 0) for x in spaced(0, v.a, 9))
    section.note((v.a / 2, 0), text.p, 0, 24, load=True)
    section.note((v.a / 6, 0), text.t, -5, -45)
    section.note((v.a / 2, -v.a / 12), "w", 0, -4)
    section.support((0, 0))
    section.support((v.a, 0))
    return [plan, section]


def deep_beam(v: Values, text: Values) -> list[Panel]:
    side, plan = Panel("Elevation"), Panel("Plan")
    side.box((-v.a, -v.b), (v.a, v.b), fill="#f3f3f3")
    plan.box((-v.a, -v.h / 2), (v.a, v.h / 2), fill="#f3f3f3")
    for sign in (1, -1):
        side.box((sign * v.a - v.d / 2, -v.b), (sign * v.a + v.d / 2, v.b))
        plan.box((sign * v.a - v.d / 2, -v.w / 2), (sign * v.a + v.d / 2, v.w / 2))
        side.arrows([(sign * (v.a + v.d / 2), -v.b)], sign * 32, 0)
    side.note((0, -v.b), text.N_0, 0, -6, load=True)
    side.dimension((0, 0), (v.a, 0), text.a, 0)
    side.dimension((0, 0), (0, v.b), text.b, 0)
    plan.note((0, 0), text.h, 0, 30)
    plan.dimension((v.a - v.d / 2, -v.w / 2), (v.a + v.d / 2, -v.w / 2), text.d, -16)
    plan.dimension((-v.a - v.d / 2, -v.w / 2), (-v.a - v.d / 2, v.w / 2), text.w, 16)
    return [side, plan]


def stiffened_sheet(v: Values, text: Values) -> list[Panel]:
    view = Panel("The bar on the edge of the sheet, in three elements")
    view.box((-v.L / 8, 0), (9 * v.L / 8, -v.L / 2), "dashed", "#f3f3f3")
    for number, (start, end) in enumerate(((0, 0.25), (0.25, 0.5), (0.5, 1)), 1):
        view.box((start * v.L, 0), (end * v.L, v.L / 30))
        view.note(((start + end) * v.L / 2, 0), f"X_{number}", 0, -6, load=True)
    view.arrows([(-v.L / 6, v.L / 60)], 34, 0)
    view.note((-v.L / 6, 0), text.P, 0, 12, load=True)
    view.dimension((0, v.L / 30), (v.L, v.L / 30), text.L, 32)
    view.note((v.L, v.L / 60), text.F, 12, 14)
    view.note((v.L / 2, -v.L / 3), f"sheet, {text.t}")
    return [view]


def heated_plate(v: Values, text: Values) -> list[Panel]:
    view = Panel("Plan")
    view.box((-v.a, -v.b), (v.a, v.b), "hot", "#f3f3f3")
    view.dimension((0, 0), (v.a, 0), text.a, 0)
    view.dimension((0, 0), (0, v.b), text.b, 0)
    view.note((0, v.b), f"rim warmed by {text.t_0}", 0, 8, load=True)
    view.note((0, -v.b / 2), text.delta)
    return [view]
