"""Evenly spaced trajectories of the principal stresses in a wall."""

import math
from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np

from shellnb._cautions import listening
from shellnb._numerics.arrays import Array
from shellnb.figures._style import COLOURS, INK, legend_below, set_title
from shellnb.plates import PlaneStresses

Point = tuple[float, float]
_SAMPLES = 81  # along each side of the half wall


def stress_trajectories(solutions: Mapping[str, PlaneStresses]) -> None:
    """Draw both families of principal directions, one panel a solution.

    The stresses must be symmetric about x = 0, as those of a deep beam are.
    """
    figure, panels = plt.subplots(1, len(solutions), figsize=(7.6, 3.1), squeeze=False)
    for axes, (title, found) in zip(panels.flat, solutions.items(), strict=True):
        a, b = found.half_sides
        x, y = np.linspace(0, a, _SAMPLES)[:, None], np.linspace(-b, b, _SAMPLES)
        # Twice the angle of the greater principal stress, which has no ambiguity of sign.
        with listening(silent=True):  # only directions are drawn, so a singular corner is harmless
            difference = np.subtract(found.stress_x(x, y), found.stress_y(x, y))
            doubled = np.asarray(difference + 2j * found.shear_stress(x, y))
        for sign, name, colour, dash in (
            (-1, "along the lesser principal stress", COLOURS[0], "-"),
            (1, "along the greater", COLOURS[1], "--"),
        ):
            for path in _family(sign * doubled, a, b):
                for mirror in (-1, 1):
                    axes.plot(
                        mirror * path[:, 0] / a, path[:, 1] / b,
                        color=colour, linestyle=dash, linewidth=0.9, label=name,
                    )  # fmt: skip
        set_title(axes, title)
        axes.set(xlabel="$x/a$", xlim=(-1, 1), ylim=(-1, 1), aspect=b / a)
        axes.set(xticks=[-1, 0, 1], yticks=[-1, 0, 1])
        axes.grid(visible=False)
        axes.spines[:].set(visible=True, color=INK)
    panels[0, 0].set_ylabel("$y/b$")
    legend_below(figure)
    plt.show()


def _family(doubled: Array, a: float, b: float) -> list[Array]:
    """Trace from a grid of seeds, passing over those that lie near a line already drawn."""
    gap, paths, drawn = math.sqrt(a * b) / 6, [], np.full((1, 2), np.inf)
    for x in np.linspace(0.07, 0.95, 12) * a:
        for y in np.linspace(-0.93, 0.93, 24) * b:
            if np.hypot(*(drawn - (x, y)).T).min() > gap:
                back, forth = (_trace(doubled, a, b, (x, y), way, gap / 12) for way in (-1, 1))
                paths.append(np.array(back[::-1] + forth[1:]))
                drawn = np.vstack([drawn, paths[-1]])
    return paths


def _trace(doubled: Array, a: float, b: float, seed: Point, way: int, step: float) -> list[Point]:
    def direction(x: float, y: float) -> complex:
        i, j = x / a * (_SAMPLES - 1), (y + b) / (2 * b) * (_SAMPLES - 1)
        row, column = min(int(i), _SAMPLES - 2), min(int(j), _SAMPLES - 2)
        cell = doubled[row : row + 2, column : column + 2]
        value = np.array([row + 1 - i, i - row]) @ cell @ np.array([column + 1 - j, j - column])
        return complex(np.exp(0.5j * np.angle(value)))

    path, heading = [seed], way * direction(*seed)
    for _ in range(int(4 * (a + b) / step)):
        x, y = path[-1][0] + step * heading.real, path[-1][1] + step * heading.imag
        if not (0 <= x <= a and -b <= y <= b):
            return [*path, (max(x, 0), y)]
        path.append((x, y))
        ahead = direction(x, y)
        alignment = (ahead * heading.conjugate()).real
        if abs(alignment) < 0.9:
            break  # a point of equal principal stresses, where there is no direction
        heading = math.copysign(1, alignment) * ahead
    return path
