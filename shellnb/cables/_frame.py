"""The net solver's contour: a plane frame of beams that carries the anchors."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array
from shellnb.cables._elements import Beams
from shellnb.cables._newton import factorise, tangent
from shellnb.cables._results import ContourForces
from shellnb.cables._roof import Arches, CableRoof, CurvedContour, outline

BEAMS = 192


@dataclass(frozen=True, eq=False)
class Frame:
    """Its unknowns are the free ones among (u, v, θ) at each joint, in the contour's plane.

    Attributes:
        plan: The joints, with the first repeated at the end.
        beams: Without initial forces.
        joints: From the unknowns to (u, v, θ) at every joint.
        anchors: From the unknowns to the x, y and z displacements of the anchors.
    """

    plan: Array
    beams: Beams
    joints: sparse.csr_array
    anchors: sparse.csr_array

    def resultants_under(self, pulls: Array) -> Array:
        """The beams' forces that balance pulls on the anchors, on the undeformed frame."""
        loads = self.anchors.T @ pulls.ravel()
        stiffness = tangent([self.beams], np.zeros_like(loads))
        return self.beams.linear_resultants(factorise(stiffness).solve(loads))

    def prestressed(self, pulls: Array, unknowns_before: int) -> Beams:
        """The beams in the initial state, as part of a system with other unknowns first."""
        others = sparse.csr_array((self.beams.gather.shape[0], unknowns_before))
        gather = sparse.hstack([others, self.beams.gather], format="csr")
        return replace(self.beams, gather=gather, initial=self.resultants_under(pulls))

    def forces(self, resultants: Array, unknowns: Array) -> ContourForces:
        tension, first, second = resultants.T
        moves = (self.joints @ unknowns).reshape(-1, 3)[:, :2]
        return ContourForces(
            x=self.plan[:, 0],
            y=self.plan[:, 1],
            moment=np.append(first[0], -second),
            axial_force=np.convolve(np.pad(tension, 1, "edge"), [0.5, 0.5], "valid"),
            displacement=np.vstack([moves, moves[0]]),
        )


def build_frame(roof: CableRoof, anchors: Array) -> Frame:
    """Inclined arches are folded down into one plane.

    The walls keep each anchor at its height, so a movement u in the arch's plane is u/cos α in
    plan, and a horizontal pull H is H/cos α in the plane.
    """
    plan, unfold = outline(roof, BEAMS), 1 / np.cos(roof.contour_slope)
    south, east, north = 0, 3 * BEAMS // 4, 3 * BEAMS // 2
    if isinstance(roof.contour, Arches):
        held = [joint + part for joint in (south, north) for part in range(3)]
    else:
        held = [south, north, east + 1]  # only against rigid motion, so they carry nothing
    joints = sparse.eye_array(3 * BEAMS, format="csr")[:, np.delete(np.arange(3 * BEAMS), held)]
    ends = (3 * np.arange(BEAMS)[:, None] + np.arange(6)).ravel() % (3 * BEAMS)
    chords = np.diff(plan, axis=0) * [unfold, 1]
    beams = Beams(joints[ends], chords, *_section(roof), np.zeros((BEAMS, 3)))
    follow = sparse.kron(_between_joints(plan, anchors), sparse.diags_array([unfold, 1, 0]))
    return Frame(plan, beams, joints, sparse.csr_array(follow @ joints))


def _section(roof: CableRoof) -> tuple[float, float]:
    """EJ and EA. An inextensible frame gets an EA that dwarfs the cables and its own bending."""
    assert isinstance(roof.contour, CurvedContour)
    radius = min(roof.half_spans)
    cables = max(roof.carrying.stiffness, roof.stabilising.stiffness) * radius
    # The forces in a rigid contour are those in an inextensible one of any constant EJ.
    bending = roof.contour.bending_stiffness or cables * radius**2
    return bending, roof.contour.axial_stiffness or max(1e4 * cables, 1e6 * bending / radius**2)


def _between_joints(plan: Array, anchors: Array) -> sparse.csr_array:
    """Weights that interpolate each anchor between the two joints beside it."""

    def bearing(points: Array) -> Array:
        return np.arctan2(points[:, 0], -points[:, 1]) % (2 * np.pi)

    beam = np.searchsorted(bearing(plan[1:-1]), bearing(anchors))
    chord = plan[beam + 1] - plan[beam]
    share = np.sum((anchors - plan[beam]) * chord, axis=1) / np.sum(chord**2, axis=1)
    rows = np.tile(np.arange(len(anchors)), 2)
    entries = np.concatenate([1 - share, share]), (rows, np.concatenate([beam, (beam + 1) % BEAMS]))
    return sparse.csr_array(entries, shape=(len(anchors), BEAMS))
