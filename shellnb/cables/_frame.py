"""The net solver's contour: a plane frame of beams that carries the anchors."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array, Indices
from shellnb.cables._assembly import Assembly
from shellnb.cables._elements import Beams
from shellnb.cables._factors import Factors
from shellnb.cables._results import ContourForces
from shellnb.cables._roof import Arches, CableRoof, CurvedContour, outline

BEAMS = 192


@dataclass(frozen=True, eq=False)
class Frame:
    """Its unknowns are the free ones among (u, v, θ) at each joint, in the contour's plane.

    Attributes:
        plan: The joints, with the first repeated at the end.
        beams: Without initial forces.
        free: Which of the joints' movements are unknowns.
        unfolding: From a movement along x in the contour's plane to one in plan.
        factors: Of its stiffness before any load.
    """

    plan: Array
    beams: Beams
    free: Indices
    unfolding: float
    factors: Factors

    def carrying(self, anchors: Array) -> sparse.csr_array:
        """From the unknowns to x, y and z of each anchor, which follows the joints beside it."""

        def bearing(points: Array) -> Array:
            return np.arctan2(points[:, 0], -points[:, 1]) % (2 * np.pi)

        beam = np.searchsorted(bearing(self.plan[1:-1]), bearing(anchors))
        chord = self.plan[beam + 1] - self.plan[beam]
        share = np.sum((anchors - self.plan[beam]) * chord, axis=1) / np.sum(chord**2, axis=1)
        weights = np.outer(np.append(1 - share, share), [self.unfolding, 1]).ravel()
        rows = np.tile(3 * np.arange(len(anchors)), 2)[:, None] + [0, 1]
        columns = 3 * np.append(beam, (beam + 1) % BEAMS)[:, None] + [0, 1]
        places, shape = (rows.ravel(), columns.ravel()), (3 * len(anchors), 3 * BEAMS)
        return sparse.coo_array((weights, places), shape).tocsr()[:, self.free]

    def resultants_under(self, loads: Array) -> Array:
        """The beams' forces that balance loads on the unknowns, on the undeformed frame."""
        state = self.beams.displaced(np.zeros_like(loads))
        first = state.forecast(self.factors.solve(loads))
        # An inextensible frame is ill-conditioned, and one correction restores the lost digits.
        left = loads - self.beams.summed(state.end_forces(first))
        return first + state.forecast(self.factors.solve(left))

    def prestressed(self, loads: Array, unknowns_before: int) -> Beams:
        """The beams in the initial state, as part of a system with other unknowns first."""
        own = self.beams.gather
        shape = own.shape[0], unknowns_before + own.shape[1]
        gather = sparse.csr_array((own.data, own.indices + unknowns_before, own.indptr), shape)
        return replace(self.beams, gather=gather, initial=self.resultants_under(loads))

    def forces(self, resultants: Array, unknowns: Array) -> ContourForces:
        (tension, first, second), joints = resultants, np.zeros(3 * BEAMS)
        joints[self.free] = unknowns
        moves = joints.reshape(-1, 3)[:, :2]
        return ContourForces(
            x=self.plan[:, 0].copy(),
            y=self.plan[:, 1].copy(),
            moment=np.append(first[0], -second),
            axial_force=np.convolve(np.pad(tension, 1, "edge"), [0.5, 0.5], "valid"),
            displacement=np.vstack([moves, moves[0]]),
        )


def build_frame(roof: CableRoof) -> Frame:
    """Inclined arches are folded down into one plane.

    The walls keep each anchor at its height, so a movement u in the arch's plane is u/cos α in
    plan, and a horizontal pull H is H/cos α in the plane.
    """
    plan, unfolding = outline(roof, BEAMS), 1 / float(np.cos(roof.contour_slope))
    return _frame(plan.tobytes(), unfolding, isinstance(roof.contour, Arches), *_section(roof))


@lru_cache(maxsize=16)
def _frame(joints: bytes, unfolding: float, clamped: bool, bending: float, axial: float) -> Frame:
    """A study of loads or of prestress meets the same frame again and again."""
    plan = np.frombuffer(joints).reshape(-1, 2)
    south, east, north = 0, 3 * BEAMS // 4, 3 * BEAMS // 2
    if clamped:
        held = [joint + part for joint in (south, north) for part in range(3)]
    else:
        held = [south, north, east + 1]  # only against rigid motion, so they carry nothing
    free = np.delete(np.arange(3 * BEAMS), held)
    ends = (np.arange(6)[:, None] + 3 * np.arange(BEAMS)).ravel() % (3 * BEAMS)
    gather = sparse.eye_array(3 * BEAMS, format="csr")[ends][:, free]
    chords = np.diff(plan, axis=0) * [unfolding, 1]
    beams = Beams(gather, chords.T.copy(), bending, axial, np.zeros((3, BEAMS)))
    factors = Assembly([beams]).factorise([beams.displaced(np.zeros(len(free)))])
    return Frame(plan, beams, free, unfolding, factors)


def _section(roof: CableRoof) -> tuple[float, float]:
    """EJ and EA. An inextensible frame gets an EA that dwarfs the cables and its own bending."""
    assert isinstance(roof.contour, CurvedContour)
    radius = min(roof.half_spans)
    cables = max(roof.carrying.stiffness, roof.stabilising.stiffness) * radius
    # The forces in a rigid contour are those in an inextensible one of any constant EJ.
    bending = roof.contour.bending_stiffness or cables * radius**2
    return bending, roof.contour.axial_stiffness or max(1e4 * cables, 1e6 * bending / radius**2)
