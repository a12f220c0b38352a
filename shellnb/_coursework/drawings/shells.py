"""Hypars, a dome and a conoid."""

from collections.abc import Callable
from math import cos, sin

from shellnb._coursework.drawings.sheet import Panel, Point, oblique, spaced
from shellnb._coursework.task import Values


def square_hypar(v: Values, text: Values) -> list[Panel]:
    def point(s: float, t: float) -> Point:
        across = 0.7 * v.a * (t - s)
        return 0.7 * v.a * (s + t) + 0.15 * across, 0.6 * across + v.f * (s + t - 2 * s * t)

    view, beam = _net("The roof", point), Panel("An edge beam")
    view.line([point(0, 0), point(1, 1)], "load")
    view.note(point(0.6, 0.6), "tie", 0, -16, load=True)
    view.arrows([point(0.6, 0.8)], 0, 50)
    view.note(point(0.6, 0.8), text.q, 3, 45, load=True)
    for corner, name, right in (((0, 0), "A", -6), ((1, 1), "C", 6), ((1, 0), "B", 6)):
        view.note(point(*corner), name, right, -6 if name == "B" else 6)
    view.note(point(0, 1), "D", -6, 6)
    view.support(point(0, 0))
    view.support(point(1, 1))
    foot = point(1, 0)[0], point(1, 0)[1] - v.f
    view.line([point(0, 0), foot, point(1, 1)], "dashed")
    view.line([foot, point(1, 0)], "measure")
    view.dimension(point(0, 0), foot, text.a, -22)
    view.note((foot[0], foot[1] + v.f / 2), text.f, 50, -18)
    beam.box((0, 0), (v.delta_0, -v.b_0))
    beam.box((v.delta_0, v.delta / 2), (v.delta_0 + v.b_0, -v.delta / 2), fill="#f3f3f3")
    beam.dimension((0, -v.b_0), (0, 0), text.b_0)
    beam.dimension((0, -v.b_0), (v.delta_0, -v.b_0), text.delta_0, -18)
    beam.note((v.delta_0 + v.b_0 / 2, -v.delta / 2), text.delta, 10, -30)
    beam.arrows([(v.delta_0 / 2, 0)], 0, 28)
    beam.note((v.delta_0 / 2, 0), text.q_0, 0, 30, load=True)
    return [view, beam]


def thin_hypar(v: Values, text: Values) -> list[Panel]:
    def point(s: float, t: float) -> Point:
        x, y = v.L * (2 * s - 1), v.L * (2 * t - 1)
        return oblique(x, y, v.slope * x * y / v.L)

    view, plan = _net("The shell z = cxy", point), Panel("Plan")
    view.note(point(0.5, 0.5), f"{text.h}, {text.slope}", 0, -100)
    plan.box((-v.L, -v.L), (v.L, v.L), "thick", "#f3f3f3")
    plan.line([(-v.L, v.L / 2), (v.L, v.L / 2)], "load")
    plan.note((v.L, v.L / 2), "y = L/2", 4, 0, load=True)
    plan.line([(0, v.L), (0, 0), (v.L, 0)], "dashed")
    plan.note((v.L, 0), "x", 4, 0)
    plan.note((0, v.L), "y", 0, 4)
    plan.dimension((0, -v.L), (v.L, -v.L), text.L, -18)
    return [view, plan]


def conoid(v: Values, text: Values) -> list[Panel]:
    def point(s: float, t: float) -> Point:
        return oblique(v.l * s, v.L * t, 4 * s * (1 - s) * (v.f + (v.f_h - v.f) * t))

    view, arch = _net("The roof", point), Panel("The low arch")
    view.dimension(point(1, 0), point(1, 1), text.L, -14)
    view.dimension(point(0, 0), point(1, 0), text.l, -18)
    view.note(point(0.5, 1), f"high arch, {text.f_h}", 0, 6)
    arch.line((point(s, 0) for s in spaced(0, 1)), "thick")
    arch.line([(0, 0), (v.l, 0)])
    arch.dimension((v.l / 2, 0), (v.l, 0), "y_0", -24)
    arch.line([(v.l / 2, 0), point(0.5, 0)], "measure")
    arch.note((v.l / 2, v.f / 2), text.f, 4, 0)
    arch.note((v.l / 4, 0), "tie, X", 0, -4)
    for s in (0.05, 0.2, 0.35, 0.65, 0.8, 0.95):
        (x, z), inward = point(s, 0), 22 if s < 0.5 else -22
        arch.arrows([(x, z + v.l / 35)], inward, inward * 4 * v.f / v.l * (1 - 2 * s))
    arch.note(point(0.5, 0), "the shell's shear S", 0, 18, load=True)
    arch.support((0, 0))
    arch.support((v.l, 0))
    return [view, arch]


def dome(v: Values, text: Values) -> list[Panel]:
    def point(angle: float) -> Point:
        return v.R * sin(angle), v.R * (cos(angle) - cos(v.phi))

    view, edge = Panel("Section through the axis"), Panel("The edge")
    centre, inner = (0, -v.R * cos(v.phi)), v.R * sin(v.phi)
    view.line([point(0), centre, point(v.phi)], "dashed")
    view.line(map(point, spaced(-v.phi, v.phi)), "thick")
    view.arrows(map(point, spaced(-0.9 * v.phi, 0.9 * v.phi, 9)))
    view.note(point(0), text.q, 0, 24, load=True)
    turn = [(v.R / 4 * sin(a), centre[1] + v.R / 4 * cos(a)) for a in spaced(0, v.phi, 9)]
    view.line(turn, "measure")
    view.note(turn[0], text.phi, -3, 0)
    view.note((inner / 2, centre[1] / 2), text.R, 5, -8)
    for sign in (1, -1):
        view.box((sign * inner, v.h / 2), (sign * (inner + v.w), -v.h / 2))
    edge.box((inner, v.h / 2), (inner + v.w, -v.h / 2))
    edge.line(map(point, spaced(v.phi - v.w / v.R, v.phi, 5)), "thick")
    edge.note(point(v.phi - 0.7 * v.w / v.R), text.delta, 20, 15)
    edge.dimension((inner, -v.h / 2), (inner + v.w, -v.h / 2), text.w, -18)
    edge.dimension((inner + v.w, -v.h / 2), (inner + v.w, v.h / 2), text.h, -14)
    edge.dot((inner, 0), "#c0392b")
    edge.note((inner, 0), "tendon, at R_i", -10, -12, load=True)
    return [view, edge]


def _net(title: str, point: Callable[[float, float], Point]) -> Panel:
    view = Panel(title)
    for place in spaced(0, 1, 9):
        pen = "thick" if place in (0, 1) else "faint"
        view.line((point(s, place) for s in spaced(0, 1, 17)), pen)
        view.line((point(place, t) for t in (0, 1)), pen)
    return view
