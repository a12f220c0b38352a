"""Natural frequencies of the net, from its tangent stiffness under load."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.cables._assembly import Assembly
from shellnb.cables._interpolation import Plan
from shellnb.cables._mesh import Mesh
from shellnb.cables._net_model import solve_net, warn_about
from shellnb.cables._results import Mode, Modes
from shellnb.cables._roof import CableRoof, mass_of
from shellnb.cables._vibration import MAX_MODES

SPARE_MODES = 3
"""Extra modes, so that the last one asked for is not parted from others of equal frequency."""


@method
def net_modes(roof: CableRoof, *, count: int = 8, cells: int | None = None) -> Modes:
    r"""The lowest modes of small vibration about the state that :func:`cable_net` finds.

    They solve :math:`K_T\,\phi = \omega^2 M\phi`, with the tangent stiffness of the loaded net
    and the mass lumped at its crossings in all three directions. The contour has no mass, slack
    segments stay slack, and the moving air is ignored unless it is included in `surface_mass`.
    Under a one-sided load, a mode's `symmetry` is the one that it is nearest to.

    Args:
        roof: With any contour, and a `surface_mass`.
        count: How many modes, from 1 to 100 and no more than there are crossings.
        cells: As for :func:`cable_net`, whose warnings and errors apply too. With 24 cells the
            eighth frequency is within about 1%, and the fortieth some 2% low.

    Examples:
        >>> from shellnb.cables import Cables, RectangularFrame
        >>> roof = CableRoof(
        ...     carrying=Cables(span=40.0, sag=2.0, stiffness=60e6),
        ...     stabilising=Cables(span=50.0, sag=2.4, stiffness=40e6),
        ...     contour=RectangularFrame(), prestress=1000.0, surface_mass=60.0)
        >>> lowest = net_modes(roof, count=1)[0]
        >>> lowest.symmetry, round(lowest.frequency, 1)
        ('AA', 1.4)
    """
    from scipy.sparse.linalg import LinearOperator, eigsh

    mass, count = mass_of(roof), check.count("count", count, 1, MAX_MODES)
    net = solve_net(roof, cells)
    warn_about(net, cells)
    mesh, plan = net.mesh, Plan(net.mesh)
    check.count(f"with {mesh.crossings} crossings, count", count, 1, mesh.crossings)

    # Flexibility between the masses alone leaves out the frame, which has none.
    roots = np.sqrt(np.repeat(mass * mesh.area, 3))
    factors = Assembly(net.parts).factorise([part.displaced(net.unknowns) for part in net.parts])
    loads = np.zeros_like(net.unknowns)

    def flexible(motion: Array) -> Array:
        loads[: len(roots)] = roots * motion
        return roots * factors.solve(loads)[: len(roots)]

    flexibility = LinearOperator((len(roots), len(roots)), flexible, dtype=float)
    start = np.random.default_rng(0).standard_normal(len(roots))
    inverses, vectors = eigsh(flexibility, count + SPARE_MODES, v0=start)
    squares, vertical = _unmixed(mesh, 1 / inverses, vectors[2::3])

    def mode(square: float, motion: Array) -> Mode:
        shape = np.zeros(len(mesh.nodes))
        shape[: mesh.crossings] = motion / roots[2::3]
        letters = ("S" if motion @ _mirrored(mesh, motion, axis) > 0 else "A" for axis in (0, 1))
        return Mode(
            roof=roof,
            frequency=math.sqrt(square) / (2 * math.pi),
            symmetry="".join(letters),
            _shape=partial(plan.interpolate, shape / shape[np.argmax(np.abs(shape))]),
        )

    return Modes(map(mode, squares[:count], vertical.T))


def _mirrored(mesh: Mesh, values: Array, axis: int) -> Array:
    return values[np.flip(mesh.grid, axis)[mesh.grid >= 0]]


def _unmixed(mesh: Mesh, squares: Array, vertical: Array) -> tuple[Array, Array]:
    """Sort the modes, and turn any of equal frequency into ones of pure symmetry."""
    parity = vertical.T @ (_mirrored(mesh, vertical, 0) + 2 * _mirrored(mesh, vertical, 1))
    turn = np.linalg.eigh(np.diag(squares) + 1e-7 * squares.min() * parity)[1]
    return squares @ turn**2, vertical @ turn
