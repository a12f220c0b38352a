"""Saddle nets."""

from math import cos, pi, sin, sqrt

from shellnb._coursework.drawings.sheet import Panel, Point, spaced
from shellnb._coursework.task import Values


def between_arches(v: Values, text: Values) -> list[Panel]:
    return _cables((v.l_1, v.l_2), (v.f_1, v.f_2), [text.l_1, text.f_1, text.l_2, text.f_2], text.q)


def in_a_frame(v: Values, text: Values) -> list[Panel]:
    labels = [text.l_1, text.f_1, text.l_2, text.f_2]
    return _cables((v.l_1, v.l_2), (v.f_1, v.f_2), labels, "")


def in_a_ring(v: Values, text: Values) -> list[Panel]:
    plan, section = Panel("Plan"), Panel("The two central cables")
    for place in spaced(-0.8 * v.a, 0.8 * v.a, 9):
        reach = sqrt(v.a**2 - place**2)
        plan.line([(-reach, place), (reach, place)], "faint")
        plan.line([(place, -reach), (place, reach)], "faint")
    plan.line(((v.a * cos(a), v.a * sin(a)) for a in spaced(0, 2 * pi, 49)), "thick")
    plan.dimension((0, 0), (v.a, 0), text.a, 0)
    plan.note((v.a, 0), "x", 6, 0)
    plan.note((0, v.a), "y", 0, 4)
    plan.note((0, -v.a), f"ring, {text.EJ}", 0, -8)
    for height, label, up in ((v.f_x, text.f_x, 14), (-v.f_y, text.f_y, -14)):
        section.line((v.a * s, height * s * s) for s in spaced(-1, 1))
        section.line([(v.a, 0), (v.a, height)], "measure")
        section.note((v.a, height), label, 0, up)
    section.line([(-v.a, 0), (v.a, 0)], "dashed")
    section.note((-v.a, v.f_x), "carrying, along x", 0, 14)
    section.note((-v.a, -v.f_y), "stabilising, along y", 0, -14)
    section.arrows((v.a * s, v.f_x * s * s) for s in spaced(-0.4, 0.4, 5))
    section.note((0, 0), text.q, 0, 26, load=True)
    return [plan, section]


def _cables(spans: Point, sags: Point, labels: list[str], load: str) -> list[Panel]:
    views = [Panel("The central carrying cable"), Panel("The central stabilising cable")]
    for index, (view, sign) in enumerate(zip(views, (-1, 1), strict=True)):
        half, height = spans[index] / 2, sign * sags[index]
        view.line(((half * s, height * (1 - s * s)) for s in spaced(-1, 1)), "thick")
        view.line([(-half, 0), (half, 0)], "dashed")
        view.line([(0, 0), (0, height)], "measure")
        view.note((0, height / 2), labels[2 * index + 1], 20, sign * 26)
        view.dimension((-half, 0), (half, 0), labels[2 * index], -62)
        view.support((-half, 0))
        view.support((half, 0))
    if load:
        views[0].arrows((x, sags[0] / 4) for x in spaced(-spans[0] / 2, spans[0] / 2, 11))
        views[0].note((0, 0), load, 0, 28, load=True)
    return views
