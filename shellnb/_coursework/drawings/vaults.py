"""Barrel vaults."""

from math import cos, sin, sqrt

from shellnb._coursework.drawings.sheet import Panel, Point, spaced
from shellnb._coursework.task import Values


def vault(v: Values, text: Values) -> list[Panel]:
    return [_section(v, text), _side(v, text)]


def on_walls(v: Values, text: Values) -> list[Panel]:
    section, side = vault(v, text)
    for x in (-v.R * sin(v.phi), v.R * sin(v.phi)):
        section.box((x - 0.6 * v.delta_0, -v.b_0), (x + 0.6 * v.delta_0, -v.b_0 - v.R / 5), "faint")
    side.box((0, -v.b_0), (v.L, -v.b_0 - v.R / 5), "faint", "#eee")
    side.note((v.L / 2, -v.b_0 - v.R / 10), "wall")
    return [section, side]


def hinged(v: Values, text: Values) -> list[Panel]:
    section, side = vault(v, text)
    section.dot(_arc(v, 0), "#fff")
    side.line([(0, _arc(v, 0)[1]), (v.L, _arc(v, 0)[1])], "hot")
    side.note((0.4 * v.L, _arc(v, 0)[1]), "crack", 15, 35)
    return [section, side]


def prestressed(v: Values, text: Values) -> list[Panel]:
    section, side = vault(v, text)
    side.line([(0, -v.e), (v.L, -v.e)], "load")
    side.arrows([(0, -v.e)], -30, 0)
    side.arrows([(v.L, -v.e)], 30, 0)
    side.note((v.L / 2, -v.e), f"tendon: {text.N}, {text.e}", 0, -8, load=True)
    return [section, side]


def cracked(v: Values, text: Values) -> list[Panel]:
    section, side = vault(v, text)
    top = 0.8 * _arc(v, 0)[1]
    side.line([(v.a / 5, -v.b_0), (v.a / 2, 0), (v.a, top)], "hot")
    side.note((v.a, top), f"tip at {text.a}", 20, 55)
    return [section, side]


def _arc(v: Values, angle: float) -> Point:
    return v.R * sin(angle), v.R * (cos(angle) - cos(v.phi))


def _section(v: Values, text: Values) -> Panel:
    view, (half, _), centre = Panel("Cross-section"), _arc(v, v.phi), (0, -v.R * cos(v.phi))
    view.line([_arc(v, 0), centre, (half, 0)], "dashed")
    view.line((_arc(v, angle) for angle in spaced(-v.phi, v.phi)), "thick")
    turn = [(v.R / 4 * sin(a), centre[1] + v.R / 4 * cos(a)) for a in spaced(0, v.phi, 9)]
    view.line(turn, "measure")
    view.note(turn[0], text.phi, -3, 0)
    view.note((half / 2, centre[1] / 2), text.R, 5, -8)
    view.note(_arc(v, -v.phi / 2), text.delta, 14, -22)
    view.arrows(_arc(v, angle) for angle in spaced(-0.8 * v.phi, 0.8 * v.phi, 9))
    view.note(_arc(v, 0), text.p, 0, 24, load=True)
    has_beam = hasattr(v, "b_0")
    for x in (-half, half):
        if has_beam:
            view.box((x - v.delta_0 / 2, 0), (x + v.delta_0 / 2, -v.b_0))
        else:
            view.box((x - sqrt(v.F) / 2, -sqrt(v.F) / 2), (x + sqrt(v.F) / 2, sqrt(v.F) / 2))
    if has_beam:
        view.note((-half, -v.b_0), text.b_0, -1, -42)
        view.note((-half, -v.b_0), text.delta_0, -1, -60)
    else:
        view.note((-half, 0), text.F, 1, -28)
    if hasattr(v, "P"):
        view.arrows([(-half, 0), (half, 0)], 0, 36)
        view.note((half, 0), text.P, 0.01, 46, load=True)
    return view


def _side(v: Values, text: Values) -> Panel:
    view, rise, depth = Panel("Side view"), _arc(v, 0)[1], getattr(v, "b_0", 0)
    view.box((0, 0), (v.L, rise), fill="#f3f3f3")
    view.box((0, 0), (v.L, -depth), "solid" if depth else "thick")
    for x in (0, v.L):
        view.line([(x, rise), (x, -depth)], "thick")
        view.support((x, -depth))
    view.note((v.L, rise), "diaphragm", 0, 20)
    view.dimension((0, -depth), (v.L, -depth), text.L, -45)
    return view
