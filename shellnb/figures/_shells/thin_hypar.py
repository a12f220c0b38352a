"""A hypar on its straight edges, and the force along its generators."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np

from shellnb._cautions import listening
from shellnb._numerics.arrays import Array
from shellnb.figures._shells.saddle import coloured, generators, ground
from shellnb.figures._space import canvas, caption, curve, frame, pointer, space, surface
from shellnb.figures._style import COLOURS, FORCE, LOAD, REFERENCE, legend_below
from shellnb.shells import GeneratorForces, ThinHypar


def hypar_generator_sketch(shell: ThinHypar) -> None:
    """Draw the shell to scale, with its generators, the layer at x = L, the tie and the strut."""
    axes = space(canvas(4.4), view=(42, -20))
    slope, t = shell.edge_slope, np.linspace(-1, 1, 33)
    x, y = np.meshgrid(t, t)
    mesh = x, y, slope * x * y
    ground(axes, mesh)
    surface(axes, *mesh)
    strip = np.linspace(0.75, 1, 3)
    surface(axes, strip, t[:, None], slope * strip * t[:, None], "#f6c9a3")
    curve(axes, [-1, 1], [1, -1], -slope, COLOURS[2], 1.4, "--")
    generators(axes, mesh, 2.5)
    curve(axes, [-1, 1], [-1, 1], slope, COLOURS[3], 1.4, "--")
    for direction, name in zip(np.diag([0.45, 0.35, 0.28]), "xyz", strict=True):
        pointer(axes, (0, 0, 0), direction)
        caption(axes, direction * 1.2, f"${name}$")
    for start, end in ((0.75, 0.53), (0.25, 0.47), (-0.47, -0.25), (-0.53, -0.75)):
        tail, head = [(0.87, along, 0.87 * slope * along) for along in (start, end)]
        pointer(axes, tail, head, FORCE)
    caption(axes, (0.6, 0.55, 0.33 * slope), "$T^{yy}$", FORCE)
    caption(axes, (1.25, 0.4, 0.2 * slope), "layer along $x = L$", LOAD)
    caption(axes, (-0.65, -0.45, slope + 0.1), "fictitious strut", COLOURS[3])
    caption(axes, (0.3, -0.45, -slope), "tie", COLOURS[2])
    caption(axes, (1.12, 0, -slope), "$2L$")
    frame(axes, *mesh, zoom=1.35)
    plt.show()


def hypar_generator_fields(solutions: Mapping[str, GeneratorForces]) -> None:
    """Colour one shell by the force along its y generators over pL, a titled panel a solution."""
    x, y = np.meshgrid(np.sin(np.linspace(-1, 1, 91) * np.pi / 2), np.linspace(-1, 1, 33))
    values = {title: _relative(forces, x, y) for title, forces in solutions.items()}
    slope = next(iter(solutions.values())).shell.edge_slope
    coloured((x, y, slope * x * y), values, "$T^{yy}/pL$", (55, -20), 1.08)
    plt.show()


def hypar_layer_profiles(solutions: Mapping[str, GeneratorForces], reference: str) -> None:
    """Plot the force along the generators across the layer, on the line y = L/2."""
    figure, axes = plt.subplots()
    shell = solutions[reference].shell
    distance = np.linspace(0, min(1, 8 / (shell.decay_rate * shell.half_side)), 200)
    for name, forces in solutions.items():
        look = REFERENCE if name == reference else {}
        axes.plot(distance, _relative(forces, 1 - distance, np.array(0.5)), label=name, **look)
    axes.set(xlabel="distance from the edge, $(L - x)/L$", ylabel="$T^{yy}/pL$ on $y = L/2$")
    legend_below(figure)
    plt.show()


def _relative(forces: GeneratorForces, x: Array, y: Array) -> Array:
    half = forces.shell.half_side
    with listening(silent=True):  # of the singular corners, which the colour scale leaves out
        force: Array = np.asarray(forces.generator_force(half * x, half * y))
    return force / (half * (forces.shell.weight or 1.0))
