"""A load cell, and a series of mortars."""

from math import asin, cos, sin

from shellnb._coursework.drawings.sheet import Panel, spaced
from shellnb._coursework.task import Values


def load_cell(v: Values, text: Values) -> list[Panel]:
    view, fold = Panel("Section through the cell"), Panel("A fold")
    edge = asin(v.g / (2 * v.r))
    arc = [(v.r * sin(a), v.r * (cos(a) - cos(edge))) for a in spaced(-edge, edge, 13)]
    for sign in (1, -1):
        inner, outer = sign * (v.d - v.g) / 2, sign * (v.D + v.g) / 2
        view.box((inner - sign * v.g, 0), (outer + sign * v.g, -v.s - v.g))
        view.box((inner, 0), (outer, -v.s), fill="#f5e3a1")
        view.box((inner + sign * v.g, 0), (outer - sign * v.g, 1.2 * v.g))
        view.arrows([((inner + outer) / 2, 1.2 * v.g)])
        for crest in (v.d, v.D):
            view.line((sign * crest / 2 + x, z) for x, z in arc)
    view.dimension((-v.D / 2, 0), (v.D / 2, 0), text.D, 58)
    view.dimension((-v.d / 2, 0), (v.d / 2, 0), text.d, -42)
    view.note((v.D / 2, -v.s / 2), f"grease, {text.s}", 1, -62)
    fold.line(arc, "thick")
    fold.dimension(arc[0], arc[-1], text.g, -18)
    fold.note(arc[6], f"crest: {text.r}, {text.t}", 0, 8)
    return [view, fold]


def mortars(v: Values, text: Values) -> list[Panel]:
    ratios = (0.35, 0.40, 0.45, 0.50)
    strengths = [value / 1e6 for value in (v.R_1, v.R_2, v.R_3, v.R_4)]
    flows = [value * 1e3 for value in (v.d_1, v.d_2, v.d_3, v.d_4)]
    views = []
    for title, values in (("Strength, MPa", strengths), ("Flow, mm", flows)):
        view = Panel(f"{title}, against w/c")
        points = [(6 * (x - 0.3), y / max(values)) for x, y in zip(ratios, values, strict=True)]
        view.line([(0, 1.05), (0, 0), (1.4, 0)])
        view.note((0, 0), "0", -4, 0)
        view.line(points, "dashed")
        for point, ratio, value in zip(points, ratios, values, strict=True):
            view.dot(point)
            view.note(point, f"{value:g}", 0, 8)
            view.note((point[0], 0), f"{ratio:.2f}", 0, -4)
        views.append(view)
    return views
