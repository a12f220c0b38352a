"""A hall, and a stand for a choir."""

from shellnb._coursework.drawings.sheet import Panel
from shellnb._coursework.task import Values


def hall(v: Values, text: Values) -> list[Panel]:
    plan, section = Panel("Plan"), Panel("Section along the hall")
    plan.box((0, 0), (v.l, v.b), "thick", "#f3f3f3")
    section.box((0, 0), (v.l, v.H), "thick", "#f3f3f3")
    for view, source, seat in ((plan, 0.45 * v.b, 0.45 * v.b), (section, 1.5, 1.5)):
        view.dot((3, source), "#c0392b")
        view.dot((3 + v.r, seat), "#fff")
    plan.dimension((3, 0.45 * v.b), (3 + v.r, 0.45 * v.b), text.r, 14)
    plan.note((3, 0.45 * v.b), "source", 0, -8, load=True)
    plan.note((3 + v.r, 0.45 * v.b), "seat", 0, -8)
    plan.dimension((0, 0), (v.l, 0), text.l, -18)
    plan.dimension((0, 0), (0, v.b), text.b)
    section.dimension((0, 0), (0, v.H), text.H)
    section.note((v.l / 2, v.H), text.alpha, 0, 6)
    return [plan, section]


def full_hall(v: Values, text: Values) -> list[Panel]:
    plan, section = hall(v, text)
    section.line([(0, 0), (v.l, 0)], "hot")
    section.note((v.l / 2, 0), "the audience absorbs everything", 0, -6, load=True)
    return [plan, section]


def stand_and_field(v: Values, text: Values) -> list[Panel]:
    section, plan = Panel("Section along the axis"), _plan(v, text, v.x_0)
    section.line([(-v.D, 0), (v.x_2, 0)], "dashed")
    section.line([(0, 0), (-v.D, v.H)], "thick")
    section.note((-v.D, v.H), text.H, 0, 6)
    section.dot((v.x_0, 0), "#c0392b")
    section.dot((v.x_1, 0), "#fff")
    section.dot((v.x_2, v.z_2), "#fff")
    section.note((v.x_2, v.z_2), text.z_2, 0, 8)
    for row, key in enumerate(("x_0", "x_1", "x_2")):
        section.dimension((0, 0), (getattr(v, key), 0), getattr(text, key), -14 - 26 * row)
    return [section, plan]


def flat_stand(v: Values, text: Values) -> list[Panel]:
    plan = _plan(v, text, v.x_0)
    for row in (1, 3, 5):
        for side in (-1, 1):
            plan.dot((-row * v.D / 6, side * v.B / 4), radius=2)
    return [plan]


def _plan(v: Values, text: Values, listener: float) -> Panel:
    plan = Panel("Plan")
    plan.box((-v.D, -v.B / 2), (0, v.B / 2))
    plan.dimension((-v.D, -v.B / 2), (-v.D, v.B / 2), text.B)
    plan.dimension((-v.D, -v.B / 2), (0, -v.B / 2), text.D, -16)
    plan.line([(0, 0), (listener, 0)], "dashed")
    plan.dot((listener, 0), "#c0392b")
    plan.note((listener, 0), text.x_0, 8, 0)
    return plan
