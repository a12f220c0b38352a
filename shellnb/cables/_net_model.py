"""A meshed roof as elements and loads, solved for its equilibrium."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Indices
from shellnb.cables._elements import Beams, Segments
from shellnb.cables._frame import Frame, build_frame
from shellnb.cables._mesh import Mesh, differences, lay_out, pulls
from shellnb.cables._newton import Parts, equilibrium
from shellnb.cables._results import ContourForces
from shellnb.cables._roof import CableRoof, CurvedContour
from shellnb.cables._sweeps import Sweeps
from shellnb.cables._validity import ELASTIC_STRAIN, overstrained

FEWEST_SOUND_CELLS = 8


@dataclass(frozen=True, eq=False)
class SolvedNet:
    """The unknowns are x, y and z of each crossing, and then those of a flexible frame.

    `forces` are the segments' pulls on their first nodes, with a row for each of x, y and z.
    """

    mesh: Mesh
    cables: Segments
    frame: Frame | None
    beams: Beams | None
    unknowns: Array
    displacements: Array
    tensions: Array
    forces: Array
    iterations: int

    @property
    def parts(self) -> Parts:
        return [self.cables, self.beams] if self.beams else [self.cables]

    def contour(self) -> ContourForces | None:
        if self.frame is None:
            return None
        mesh, frame = self.mesh, self.frame
        if self.beams:
            own = self.unknowns[3 * mesh.crossings :]
            return frame.forces(self.beams.displaced(self.unknowns).resultants, own)
        anchors = frame.carrying(mesh.nodes[mesh.crossings :, :2])
        loads = anchors.T @ nodal_pulls(mesh, self.forces)[mesh.crossings :].ravel()
        return frame.forces(frame.resultants_under(loads), np.zeros_like(loads))


def nodal_pulls(mesh: Mesh, forces: Array) -> Array:
    """The resultant on each node of the segments' `forces`."""
    return np.column_stack([pulls(mesh.segments, component) for component in forces])


def solve_net(roof: CableRoof, cells: int | None) -> SolvedNet:
    check.instance("roof", roof, CableRoof)
    mesh = lay_out(roof, cells)
    inner, chords = 3 * mesh.crossings, differences(mesh.segments, mesh.nodes).T.copy()
    frame = build_frame(roof) if isinstance(roof.contour, CurvedContour) else None

    beams, anchors = None, sparse.csr_array((mesh.nodes.size - inner, 0))
    if frame and isinstance(roof.contour, CurvedContour) and roof.contour.bending_stiffness:
        anchors = frame.carrying(mesh.nodes[mesh.crossings :, :2])
        initial = nodal_pulls(mesh, chords * mesh.membrane.density)[mesh.crossings :]
        beams = frame.prestressed(anchors.T @ initial.ravel(), inner)
    spread = _after_identity(inner, anchors)
    gather = end_to_end(mesh.segments, len(mesh.nodes)) @ spread
    rigidity = mesh.widths * [roof.carrying.stiffness, roof.stabilising.stiffness]
    cables = Segments(gather, chords, rigidity[mesh.direction], mesh.pretension)

    loads, size = np.zeros(spread.shape[1]), min(roof.half_spans)
    loads[2:inner:3] = -roof.surface_load * mesh.area - roof.one_sided_load * mesh.loaded_area
    if beams:
        unknowns, iterations = equilibrium([cables, beams], loads, size)
    else:
        unknowns, iterations = equilibrium([cables], loads, size, Sweeps(mesh))
    state, moves = cables.displaced(unknowns), np.asarray(spread @ unknowns).reshape(-1, 3)
    require_held(mesh, state.resultants)
    return SolvedNet(
        mesh, cables, frame, beams, unknowns, moves, state.resultants, state.forces, iterations
    )


def end_to_end(segments: Indices, nodes: int) -> sparse.csr_array:
    """From x, y and z of each node to the differences along the segments: all x, then y, then z."""
    rows = 3 * len(segments)
    columns = (3 * segments.ravel() + np.arange(3)[:, None]).ravel()
    entries = np.tile([-1.0, 1.0], rows), columns, 2 * np.arange(rows + 1)
    return sparse.csr_array(entries, shape=(rows, 3 * nodes))


def _after_identity(size: int, block: sparse.csr_array) -> sparse.csr_array:
    """A block diagonal matrix. scipy's general routine takes a tenth of a small net's time."""
    own = np.arange(size)
    columns, starts = (np.append(own, size + index) for index in (block.indices, block.indptr))
    shape = size + block.shape[0], size + block.shape[1]
    return sparse.csr_array((np.append(np.ones(size), block.data), columns, starts), shape)


def require_held(mesh: Mesh, tensions: Array) -> None:
    taut = np.bincount(mesh.segments.ravel(), np.repeat(tensions > 0, 2))[: mesh.crossings]
    if loose := np.flatnonzero(taut == 0).tolist():
        x, y, _ = mesh.nodes[loose[0]]
        raise ValueError(
            f"the net has become a mechanism: every cable is slack at {len(loose)} of its "
            f"crossings, such as ({x:.3g}, {y:.3g}) m; raise the prestress or stiffen the contour"
        )


def warn_about(net: SolvedNet, cells: int | None) -> None:
    if cells is not None and cells < FEWEST_SOUND_CELLS:
        warn(
            f"so few cells can be 10% out for a roof of many cables; take {FEWEST_SOUND_CELLS} or "
            "more, or give the cables their real spacing"
        )
    for family, name in enumerate(("carrying", "stabilising")):
        tensions = net.tensions[net.mesh.direction == family]
        if slack := np.count_nonzero(tensions == 0):
            warn(
                f"{slack} of the {len(tensions)} segments of the {name} cables are slack; the "
                "result allows for that, but the roof needs more prestress"
            )
    if (strain := np.max(net.tensions / net.cables.rigidity)) > ELASTIC_STRAIN:
        warn(overstrained(strain))
