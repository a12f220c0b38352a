"""Geometrically exact elements: cable segments in space, and beams in a plane.

An array of the elements' vectors has a row for each component, and a column for each element.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array

# A slack segment keeps this share of its stiffness in the tangent, but none in its force.
SLACK_TRACE = 1e-10


@dataclass(frozen=True, eq=False)
class Elements:
    """Straight members of one kind.

    Attributes:
        gather: From the unknowns to the elements' own displacements, a component at a time.
        chords: End to end in the initial state.
    """

    gather: sparse.csr_array
    chords: Array

    @cached_property
    def lengths(self) -> Array:
        return np.sqrt(dot(self.chords, self.chords))

    @cached_property
    def _scatter(self) -> sparse.csc_array:
        return self.gather.T

    def own(self, unknowns: Array) -> Array:
        return np.asarray(self.gather @ unknowns).reshape(-1, len(self.lengths))

    def summed(self, forces: Array) -> Array:
        """The elements' own `forces` as forces on the unknowns."""
        return np.asarray(self._scatter @ forces.ravel())

    def stretch(self, moved: Array) -> tuple[Array, Array, Array]:
        """Direction, length and elongation; the last without subtracting nearly equal lengths."""
        chords = self.chords + moved
        length = np.sqrt(dot(chords, chords))
        return chords / length, length, dot(self.chords + chords, moved) / (self.lengths + length)


@dataclass(frozen=True, eq=False)
class Segments(Elements):
    """Elastic pieces of cable that carry no compression. Each moves by its end-to-end vector.

    Attributes:
        rigidity: EA, N.
        pretension: In the initial state, N.
    """

    rigidity: Array
    pretension: Array

    def displaced(self, unknowns: Array) -> "SegmentsState":
        return SegmentsState(self, unknowns)


class SegmentsState:
    """Displaced segments: their energy, and its first two derivatives in their own displacements.

    Attributes:
        resultants: The tensions.
        signed: The same, but negative where a segment is slack, as if it could push.
        forces: What holds each segment's far end in place.
        stiffening: The tensions that stiffen the segments against turning. They are the true ones
            unless the solver puts its forecast in their place.
    """

    def __init__(self, part: Segments, unknowns: Array) -> None:
        self.part = part
        self.unit, self.length, elongation = part.stretch(part.own(unknowns))
        self.rate = (part.rigidity + part.pretension) / part.lengths
        self.signed = part.pretension + self.rate * elongation
        self.resultants = self.stiffening = tension = np.maximum(self.signed, 0)
        self.forces = tension * self.unit

    def energy(self) -> float:
        return float(np.sum((self.resultants**2 - self.part.pretension**2) / self.rate)) / 2

    def forecast(self, step: Array) -> Array:
        """The resultants after a step, to first order."""
        return self.signed + self.rate * dot(self.unit, self.part.own(step))

    def stiffness(self) -> Array:
        taut, trace = self.resultants > 0, SLACK_TRACE * self.rate
        tension = np.where(self.stiffening > 0, self.stiffening, self.resultants)
        across = np.where(taut, tension / self.length, trace)
        blocks = ((np.where(taut, self.rate, trace) - across) * self.unit)[:, None] * self.unit
        blocks[range(3), range(3)] += across
        return np.asarray(blocks)


@dataclass(frozen=True, eq=False)
class Beams(Elements):
    """Corotational plane beams: any rigid turn, with small bending of each.

    Each moves by (u, v, θ) at its start and at its end. Its resultants are its tension and its two
    anticlockwise end moments.

    Attributes:
        bending: EJ, N·m².
        axial: EA, N.
        initial: The resultants in the initial state.
    """

    bending: float
    axial: float
    initial: Array

    @cached_property
    def section(self) -> Array:
        ea, ej = self.axial, self.bending
        return np.array([[ea, 0, 0], [0, 4 * ej, 2 * ej], [0, 2 * ej, 4 * ej]])

    def displaced(self, unknowns: Array) -> "BeamsState":
        return BeamsState(self, unknowns)


class BeamsState:
    """Displaced beams, with the attributes of a :class:`SegmentsState`."""

    def __init__(self, part: Beams, unknowns: Array) -> None:
        self.part, ends = part, part.own(unknowns)
        chords, moved = part.chords, ends[3:5] - ends[:2]
        (c, s), self.length, elongation = part.stretch(moved)
        turn = np.arctan2(chords[0] * moved[1] - chords[1] * moved[0], dot(chords, chords + moved))
        self._strains = strains = np.array([elongation, ends[2] - turn, ends[5] - turn])
        self.resultants = self.stiffening = part.initial + part.section @ strains / part.lengths

        # The gradients of a beam's length, of its turn, and of its three strains.
        zero = np.zeros_like(c)
        self._along = np.array([-c, -s, zero, c, s, zero])
        self._turn = np.array([s, -c, zero, -s, c, zero]) / self.length
        self._slopes = np.array([self._along, -self._turn, -self._turn])
        self._slopes[1, 2] = self._slopes[2, 5] = 1
        self.forces = self.end_forces(self.resultants)

    def end_forces(self, resultants: Array) -> Array:
        return np.asarray(np.einsum("ije,ie->je", self._slopes, resultants))

    def energy(self) -> float:
        return float(np.sum((self.part.initial + self.resultants) * self._strains)) / 2

    def forecast(self, step: Array) -> Array:
        strains = np.einsum("ije,je->ie", self._slopes, self.part.own(step))
        return np.asarray(self.resultants + self.part.section @ strains / self.part.lengths)

    def stiffness(self) -> Array:
        tension, first, second = self.stiffening
        elastic = np.einsum("ik,kje->ije", self.part.section, self._slopes) / self.part.lengths
        mixed = ((first + second) / self.length * self._along)[:, None] * self._turn
        blocks = np.einsum("kie,kje->ije", self._slopes, elastic) + mixed + mixed.swapaxes(0, 1)
        return np.asarray(blocks + (tension * self.length * self._turn)[:, None] * self._turn)


State = SegmentsState | BeamsState


def dot(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("ie,ie->e", first, second))
