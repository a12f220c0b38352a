"""A small drawing board. Points are in any one unit with y upward, and offsets are in pixels."""

import html
import math
import re
from collections.abc import Callable, Iterable, Sequence

Point = tuple[float, float]

_WIDTH, _HEIGHT, _MARGIN = 420, 300, (78, 68)
_INK, _LOAD, _MEASURE = "#222", "#c0392b", "#1f5f99"
_PENS = {
    "solid": f'stroke="{_INK}" stroke-width="1.4"',
    "thick": f'stroke="{_INK}" stroke-width="3.2"',
    "faint": 'stroke="#999" stroke-width="0.8"',
    "dashed": 'stroke="#666" stroke-width="0.9" stroke-dasharray="5 4"',
    "load": f'stroke="{_LOAD}" stroke-width="1.4"',
    "hot": f'stroke="{_LOAD}" stroke-width="3.2"',
    "measure": f'stroke="{_MEASURE}" stroke-width="0.8"',
}


class Panel:
    """One view, scaled to fill its frame once everything is on it."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._extent: list[Point] = []
        self._marks: list[Callable[[], str]] = []
        self._scale, self._centre = 1.0, (0.0, 0.0)

    def line(self, points: Iterable[Point], pen: str = "solid", fill: str = "none") -> None:
        corners = list(points)
        self._extent += corners
        self._marks.append(lambda: _path(map(self._pixel, corners), pen, fill))

    def box(self, one: Point, other: Point, pen: str = "solid", fill: str = "#ddd") -> None:
        self.line([one, (other[0], one[1]), other, (one[0], other[1]), one], pen, fill)

    def dot(self, at: Point, fill: str = _INK, radius: float = 4) -> None:
        self._extent.append(at)
        circle = f'<circle cx="%.1f" cy="%.1f" r="{radius}" fill="{fill}" stroke="{_INK}"/>'
        self._marks.append(lambda: circle % self._pixel(at))

    def support(self, at: Point) -> None:
        corners = ((0, 0), (-7, -12), (7, -12), (0, 0))
        self._marks.append(lambda: _path((self._pixel(at, *c) for c in corners), "solid", "#fff"))

    def note(
        self, at: Point, text: str, right: float = 0, up: float = 0, load: bool = False
    ) -> None:
        """Text beside a point, with a leader if it stands well away."""

        def mark() -> str:
            x, y = self._pixel(at, right, up)
            far = math.hypot(right, up) > 18 and not load
            leader = _path([self._pixel(at), (x, y)], "measure") if far else ""
            anchor = "start" if right > 0 else "end" if right < 0 else "middle"
            place = x + 3 * _sign(right), y + 4 - (0 if right else 8 * _sign(up))
            return leader + _text(place, text, _LOAD if load else _MEASURE, anchor)

        self._marks.append(mark)

    def arrows(self, tips: Iterable[Point], right: float = 0, up: float = 20) -> None:
        """Loads, each with its tail at the given offset from its tip."""
        places, along = list(tips), complex(right, up) / math.hypot(right, up)
        barbs = [6 * along * complex(1, side) for side in (0.4, -0.4)]
        offsets = [(right, up), (0, 0), *((b.real, b.imag) for b in barbs), (0, 0)]
        self._marks.append(
            lambda: "".join(
                _path((self._pixel(tip, *offset) for offset in offsets), "load", _LOAD)
                for tip in places
            )
        )

    def dimension(self, start: Point, end: Point, text: str, offset: float = 20) -> None:
        """Drawn `offset` to the left of the way from start to end."""
        self._extent += [start, end]
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2

        def beside(at: Point, distance: float) -> Point:
            return self._pixel(at, -distance * math.sin(angle), distance * math.cos(angle))

        def mark() -> str:
            side = _sign(offset) or 1
            lines = [[beside(at, offset) for at in (start, end)]]
            lines += [[beside(at, 4 * side), beside(at, offset + 4 * side)] for at in (start, end)]
            x, y = beside(middle, offset + 10 * side)
            turn = (90 - math.degrees(angle)) % 180 - 90
            return "".join(_path(line, "measure") for line in lines) + (
                f'<g transform="rotate({turn:.0f} {x:.1f} {y:.1f})">'
                f"{_text((x, y + 4), text, _MEASURE)}</g>"
            )

        self._marks.append(mark)

    def svg(self) -> str:
        xs, ys = zip(*self._extent, strict=True)
        self._centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        self._scale = 1 / max(
            (max(xs) - min(xs)) / (_WIDTH - 2 * _MARGIN[0]),
            (max(ys) - min(ys)) / (_HEIGHT - 2 * _MARGIN[1]),
        )
        title = _text((_WIDTH / 2, 16), self._title, _INK)
        return title + "".join(mark() for mark in self._marks)

    def _pixel(self, at: Point, right: float = 0, up: float = 0) -> Point:
        return (
            _WIDTH / 2 + (at[0] - self._centre[0]) * self._scale + right,
            _HEIGHT / 2 + 6 - (at[1] - self._centre[1]) * self._scale - up,
        )


def svg(panels: Sequence[Panel]) -> str:
    """The views side by side, on white so that a dark theme does not hide them."""
    width = _WIDTH * len(panels)
    views = "".join(
        f'<g transform="translate({place * _WIDTH})">{panel.svg()}</g>'
        for place, panel in enumerate(panels)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{_HEIGHT}" '
        f'viewBox="0 0 {width} {_HEIGHT}" font-family="sans-serif" font-size="13" '
        f'stroke-linejoin="round"><rect width="100%" height="100%" fill="#fff"/>{views}</svg>'
    )


def spaced(start: float, end: float, count: int = 25) -> list[float]:
    return [start + (end - start) * place / (count - 1) for place in range(count)]


def oblique(x: float, y: float, z: float) -> Point:
    """A view with x to the right, y going away and z upward."""
    return x + 0.4 * y, z + 0.55 * y


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


def _path(points: Iterable[Point], pen: str, fill: str = "none") -> str:
    corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{corners}" fill="{fill}" {_PENS[pen]}/>'


def _text(at: Point, text: str, colour: str, anchor: str = "middle") -> str:
    lowered = r'<tspan dy="3" font-size="10">\1</tspan><tspan dy="-3">\2</tspan>'
    words = re.sub(r"_(\w+)(.?)", lowered, html.escape(text, quote=False))
    return (
        f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" fill="{colour}" text-anchor="{anchor}" '
        f'stroke="#fff" stroke-width="3" paint-order="stroke">{words}</text>'
    )
