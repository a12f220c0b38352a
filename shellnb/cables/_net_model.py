"""A meshed roof as elements and loads, solved for its equilibrium."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb.cables._elements import Beams, Segments
from shellnb.cables._frame import Frame, build_frame
from shellnb.cables._mesh import Mesh, incidence, lay_out
from shellnb.cables._newton import Parts, equilibrium
from shellnb.cables._results import ContourForces
from shellnb.cables._roof import CableRoof, CurvedContour
from shellnb.cables._validity import ELASTIC_STRAIN, overstrained

FEWEST_SOUND_CELLS = 8


@dataclass(frozen=True, eq=False)
class SolvedNet:
    """The unknowns are x, y and z of each crossing, and then those of a flexible frame."""

    mesh: Mesh
    cables: Segments
    frame: Frame | None
    beams: Beams | None
    unknowns: Array
    displacements: Array
    tensions: Array
    iterations: int

    @property
    def parts(self) -> Parts:
        return [self.cables, self.beams] if self.beams else [self.cables]

    @property
    def forces(self) -> Array:
        """Each segment's pull on its first node."""
        return self.cables.respond(self.unknowns).forces

    def contour(self) -> ContourForces | None:
        if self.frame is None:
            return None
        if self.beams:
            own = self.unknowns[3 * self.mesh.crossings :]
            return self.frame.forces(self.beams.resultants(self.unknowns), own)
        resultants = self.frame.resultants_under(
            pulls(self.mesh, self.forces)[self.mesh.crossings :]
        )
        return self.frame.forces(resultants, np.zeros(self.frame.joints.shape[1]))


def pulls(mesh: Mesh, forces: Array) -> Array:
    """The resultant on each node of the segments' `forces`."""
    return np.asarray(-(incidence(mesh.segments, len(mesh.nodes)).T @ forces))


def solve_net(roof: CableRoof, cells: int | None) -> SolvedNet:
    check.instance("roof", roof, CableRoof)
    mesh = lay_out(roof, cells)
    inner, anchors = 3 * mesh.crossings, mesh.nodes[mesh.crossings :]
    differences = incidence(mesh.segments, len(mesh.nodes))
    chords = differences @ mesh.nodes

    frame, beams, moving = None, None, sparse.csr_array((anchors.size, 0))
    if isinstance(roof.contour, CurvedContour):
        frame = build_frame(roof, anchors[:, :2])
        if roof.contour.bending_stiffness:
            initial = chords * (mesh.pretension / np.linalg.norm(chords, axis=1))[:, None]
            beams = frame.prestressed(pulls(mesh, initial)[mesh.crossings :], inner)
            moving = frame.anchors
    spread = sparse.block_diag([sparse.eye_array(inner), moving], format="csr")
    gather = sparse.csr_array(sparse.kron(differences, sparse.eye_array(3), format="csr") @ spread)
    rigidity = mesh.widths * [roof.carrying.stiffness, roof.stabilising.stiffness]
    cables = Segments(gather, chords, rigidity[mesh.direction], mesh.pretension)

    loads = np.zeros(spread.shape[1])
    loads[2:inner:3] = -roof.surface_load * mesh.area - roof.one_sided_load * mesh.loaded_area
    parts: Parts = [cables, beams] if beams else [cables]
    unknowns, iterations = equilibrium(parts, loads, min(roof.half_spans))
    displacements, tensions = (
        np.asarray(spread @ unknowns).reshape(-1, 3),
        cables.tensions(unknowns),
    )
    require_held(mesh, tensions)
    return SolvedNet(mesh, cables, frame, beams, unknowns, displacements, tensions, iterations)


def require_held(mesh: Mesh, tensions: Array) -> None:
    if loose := np.setdiff1d(np.arange(mesh.crossings), mesh.segments[tensions > 0]).tolist():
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
