"""A thick plate under a pulse: its sketch, its wave fields and its histories."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import PowerNorm

from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD, REFERENCE, legend_below, set_title
from shellnb.members import PlateWaves, PulsedPlate, wave_front


def pulsed_plate_sketch() -> None:
    """Draw a section through the axis with the load and the grid, and the pulse in time."""
    _, (axes, history) = plt.subplots(1, 2, figsize=(7.6, 2.7), width_ratios=(3, 1))
    blank(axes)
    polygon(axes, [(-1.3, 0), (2.2, 0), (2.2, -1), (-1.3, -1)], FILL)
    radii = np.linspace(-1, 1, 81)
    height = 0.5 * np.cos(np.pi * np.clip(np.abs(radii) - 0.5, 0, 0.5)) ** 2
    line(axes, np.column_stack([radii, height]), LOAD)
    for r, top in zip(radii[12:-11:8], height[12:-11:8], strict=True):
        arrow(axes, (r, top), (r, 0), LOAD)
    label(axes, (0.8, 0.4), "$p$", (4, 0), LOAD)
    line(axes, [(0, 1.05), (0, -1.2)], GREY, 1, "-.")
    for head, name, offset in (((0.6, 0), "$r, u$", (0, -10)), ((0, -0.6), "$z, w$", (15, 0))):
        arrow(axes, (0, 0), head)
        label(axes, head, name, offset)
    for radius, level, name in ((-0.5, 0.62, "$r_1$"), (-1, 0.92, "$r_0$")):
        line(axes, [(radius, 0.5 if radius > -1 else 0), (radius, level + 0.05)], GREY, 0.6)
        dimension(axes, (radius, level), (0, level), name, (0, 7))
    dimension(axes, (-1.45, 0), (-1.45, -1), "$h$", (-8, 0))
    columns, rows = np.meshgrid(np.linspace(1.2, 2.0, 5), np.linspace(0, -1, 6))
    axes.plot(columns, rows, ".", color=GREY, linestyle="none")
    axes.plot(columns[2:5, 1:4], rows[2:5, 1:4], "o", color=FORCE, linestyle="none", markersize=4)
    axes.plot(columns[3, 2], rows[3, 2], "o", color=INK, fillstyle="none", markersize=9)
    label(axes, (1.6, 0), "grid", (0, 10))
    axes.update_datalim([(-1.7, 0)])
    time = np.linspace(0, 1.4, 71)
    history.plot(time, np.sin(np.pi * np.minimum(time, 1)) ** 2, color=LOAD)
    history.set(xlabel="$t/T$", ylabel="pressure over its peak", box_aspect=1)
    plt.show()


def wave_snapshots(waves: PlateWaves) -> None:
    """Picture the particles' speed between each pair of times, with the exact fronts.

    The fronts are those of an unbounded solid, and the fast front's reflection in the far face.
    The ellipse has the fast front's half-axes.
    """
    plate, h = waves.plate, waves.plate.thickness
    moved = [np.diff(part, axis=0)[::2] for part in (waves.radial_displacement, waves.deflection)]
    impedance = plate.material.density * plate.material.normal_speed
    speeds = np.hypot(*moved) / np.diff(waves.times)[::2, None, None]
    speeds *= impedance / abs(plate.pulse.pressure)
    rows = (len(speeds) + 1) // 2
    figure, panels = plt.subplots(
        rows, 2, figsize=(7.6, 0.9 + 1.6 * rows), sharex=True, sharey=True
    )
    for axes, time, speed in zip(panels.flat, waves.times[1::2], speeds, strict=False):
        image = axes.pcolormesh(
            waves.radii / h, waves.depths / h, speed.T, cmap="YlOrRd", norm=PowerNorm(0.5, 0, 0.2)
        )
        _fronts(axes, plate, time)
        set_title(axes, rf"$\tau$ = {time / plate.transit_time:.2g}")
        axes.set(aspect="equal")
        axes.set(xlim=(0, waves.radii[-1] / h), ylim=(1, 0), xlabel="$r/h$", ylabel="$z/h$")
        axes.grid(False)
        axes.label_outer()
    figure.colorbar(image, ax=panels, label="speed over $p/mc_n$", shrink=0.8, extend="max")
    legend_below(figure)
    plt.show()


def _fronts(axes: Axes, plate: PulsedPlate, time: float) -> None:
    angles = np.linspace(0, np.pi / 2, 200)
    for wave, dash in (("fast", "-"), ("slow", "--")):
        r, z = wave_front(plate.material, angles, wave=wave) * time / plate.thickness
        # The front is flat under the load, and spreads from its rim.
        r, z = np.r_[0, r + plate.pulse.outer_radius / plate.thickness], np.r_[z[0], z]
        axes.plot(r, z, color=INK, linestyle=dash, linewidth=1, label=f"{wave} front")
        if wave == "fast" and z[0] > 1:
            axes.plot(
                r, 2 - z, color=INK, linestyle=":", linewidth=1.2, label="fast front, reflected"
            )
    r = plate.pulse.outer_radius + plate.material.radial_speed * time * np.sin(angles)
    z = plate.material.normal_speed * time * np.cos(angles)
    axes.plot(r / plate.thickness, z / plate.thickness, color=FORCE, linewidth=0.8, label="ellipse")


def wave_histories(results: Mapping[str, PlateWaves], radius: float, reference: str = "") -> None:
    """Plot the deflection of both faces on the axis, and at `radius`, in m."""
    figure, panels = plt.subplots(2, 2, figsize=(7.6, 4.8), sharex=True)
    for name, waves in results.items():
        for row, face, title in zip(panels, (0, -1), ("loaded face", "far face"), strict=True):
            for axes, r in zip(row, (0.0, radius), strict=True):
                history = [np.interp(r, waves.radii, w) for w in waves.deflection[..., face]]
                look = REFERENCE if name == reference else {"linestyle": "--", "zorder": 3}
                axes.plot(waves.times * 1e6, np.multiply(history, 1e6), label=name, **look)
                set_title(axes, f"{title}, $r$ = {r * 1e3:.3g} mm")
                axes.set(ylabel="$W$, μm")
    for axes in panels[1]:
        axes.set_xlabel("time, μs")
    legend_below(figure)
    plt.show()
