"""The modern solution: a prestressed net of separate cables, with exact geometry."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb._numerics.arrays import Array, Indices
from shellnb._results import method
from shellnb.cables._interpolation import Plan
from shellnb.cables._mesh import pulls
from shellnb.cables._net_model import SolvedNet, nodal_pulls, solve_net, warn_about
from shellnb.cables._results import RoofState
from shellnb.cables._roof import CableRoof


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class NetState(RoofState):
    """A :class:`RoofState` that also holds every node and segment of the net.

    Deflections are interpolated linearly between nodes. A cable's thrust is its mean along the
    span; it is interpolated between cables, and constant beyond the outermost.

    Attributes:
        nodes: x, y and z before loading, m; z is upward.
        displacements: Of the nodes along the same axes, m.
        pulls: The resultant of the cables on each node, N. At a crossing it balances the load.
        anchored: Whether each node is on the contour.
        segments: The two nodes that each segment joins.
        carrying: Whether each segment belongs to a carrying cable.
        tensions: In each segment, N.
        iterations: How many Newton's method took.
    """

    nodes: Array = field(repr=False)
    displacements: Array = field(repr=False)
    pulls: Array = field(repr=False)
    anchored: NDArray[np.bool_] = field(repr=False)
    segments: Indices = field(repr=False)
    carrying: NDArray[np.bool_] = field(repr=False)
    tensions: Array = field(repr=False)
    iterations: int
    _rim_loads: Array | float = field(default=0.0, repr=False)

    @property
    def reactions(self) -> Array:
        """The force of the contour on the roof at each of ``nodes[anchored]``, N.

        They balance the whole load: the cables' pulls, and the load on the half cells beside the
        contour, which no cable carries. The last column is the load on the walls. Their sum is
        exact, and their moment as fine as the mesh.
        """
        return np.outer(self._rim_loads, [0, 0, 1]) - self.pulls[self.anchored]

    @property
    def peak_deflection(self) -> float:
        """The greatest deflection up or down, as a magnitude, m."""
        return float(np.abs(self.displacements[:, 2]).max())


@method
def cable_net(roof: CableRoof, *, cells: int | None = None) -> NetState:
    r"""Solve a roof as a net of straight segments, clamped together where they cross.

    Displacements may be large, and a segment of unstressed length L₀ carries

    .. math:: T = \max\left(0,\ EA\,\frac{L - L_0}{L_0}\right).

    Before loading, each family has the uniform thrust p₀l²/8f, and the crossings lie as near the
    saddle as equilibrium allows. Loads stay vertical and are lumped at the crossings. A flexible
    contour is a plane frame of beams with large rotations, held vertically by its walls. Newton's
    method finds the least potential energy. The cables stay elastic and have no bending stiffness.

    Args:
        roof: With any contour.
        cells: Divide each span into this even number of cells, from 4 to 200. By default the
            cables have their own `spacing`, or 24 cells if they have none. These give deflections
            and thrusts to about 0.5%, and a ring's peak moment to about 5%.

    Warns:
        ValidityWarning: If segments are slack, or strained by more than 2%, or `cells` is under 8.

    Raises:
        ValueError: If the loaded net is a mechanism, or its contour buckles.
        RuntimeError: If Newton's method does not converge.

    Examples:
        >>> from shellnb.cables import Cables, EllipticalRing
        >>> roof = CableRoof(
        ...     carrying=Cables(span=60.0, sag=3.0, stiffness=80e6),
        ...     stabilising=Cables(span=60.0, sag=3.0, stiffness=50e6),
        ...     contour=EllipticalRing(), prestress=1000.0, surface_load=1500.0)
        >>> net = cable_net(roof)
        >>> round(float(net.deflection()), 2)
        0.32
        >>> round(float(net.reactions[:, 2].sum()) / roof.plan_area)
        1500
    """
    net = solve_net(roof, cells)
    warn_about(net, cells)
    mesh, forces, centre = net.mesh, net.forces, net.mesh.centre
    by_stabilising = pulls(mesh.segments, forces[2] * mesh.direction)
    loaded = (1 + np.sign(mesh.nodes[mesh.crossings :, 0])) / 2
    return NetState(
        roof=roof,
        contact_pressure=float(-by_stabilising[centre] / mesh.area[centre]) + 0.0,
        slack=bool(np.any(net.tensions == 0)),
        contour=net.contour(),
        nodes=mesh.nodes,
        displacements=net.displacements,
        pulls=nodal_pulls(mesh, forces),
        anchored=np.arange(len(mesh.nodes)) >= mesh.crossings,
        segments=mesh.segments,
        carrying=mesh.direction == 0,
        tensions=net.tensions,
        iterations=net.iterations,
        _rim_loads=mesh.rim_area * (roof.surface_load + roof.one_sided_load * loaded),
        _deflection=partial(Plan(mesh).interpolate, -net.displacements[:, 2]),
        _carrying=_thrust(net, forces, 0),
        _stabilising=_thrust(net, forces, 1),
    )


def _thrust(net: SolvedNet, forces: Array, family: int) -> Callable[[Array], ArrayLike]:
    mesh, own = net.mesh, net.mesh.direction == family
    runs = net.cables.chords[family, own]
    total = np.bincount(mesh.cable[own], runs * forces[family, own])
    mean = total / np.bincount(mesh.cable[own], runs) / mesh.widths[family]
    return partial(np.interp, xp=mesh.lines[family], fp=mean)
