"""Geometrically exact elements: cable segments in space, and beams in a plane."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array

# A slack segment keeps this share of its stiffness in the tangent, but none in its force.
SLACK_TRACE = 1e-10


class Response(NamedTuple):
    """Stored energy, with its gradient and Hessian in each element's own displacements."""

    energy: float
    forces: Array
    stiffness: Array


@dataclass(frozen=True, eq=False)
class Segments:
    """Straight elastic pieces of cable that carry no compression.

    Attributes:
        gather: From the unknowns to each segment's end-to-end displacement.
        chords: End to end in the initial state, a row each.
        rigidity: EA, N.
        pretension: In the initial state, N.
    """

    gather: sparse.csr_array
    chords: Array
    rigidity: Array
    pretension: Array

    def tensions(self, unknowns: Array) -> Array:
        return self._state(unknowns)[0]

    def respond(self, unknowns: Array) -> Response:
        tension, chords, rate = self._state(unknowns)
        length = np.linalg.norm(chords, axis=1)
        unit = chords / length[:, None]
        along = unit[:, :, None] * unit[:, None, :]
        axial = np.where(tension > 0, rate, SLACK_TRACE * rate)
        across = np.where(tension > 0, tension / length, SLACK_TRACE * rate)
        stiffness = (axial - across)[:, None, None] * along + across[:, None, None] * np.eye(3)
        energy = np.sum((tension**2 - self.pretension**2) / (2 * rate))
        return Response(float(energy), tension[:, None] * unit, stiffness)

    def _state(self, unknowns: Array) -> tuple[Array, Array, Array]:
        """Tension, present chord, and EA over the unstressed length."""
        moved = (self.gather @ unknowns).reshape(-1, 3)
        rate = (self.rigidity + self.pretension) / np.linalg.norm(self.chords, axis=1)
        tension = self.pretension + rate * _elongation(self.chords, moved)
        return np.maximum(tension, 0), self.chords + moved, rate


@dataclass(frozen=True, eq=False)
class Beams:
    """Corotational plane beams: any rigid turn, with small bending of each.

    Attributes:
        gather: From the unknowns to (u, v, θ) at the start and end of each beam.
        chords: End to end in the initial state, a row each.
        bending: EJ, N·m².
        axial: EA, N.
        initial: Tension and the two anticlockwise end moments in the initial state.
    """

    gather: sparse.csr_array
    chords: Array
    bending: float
    axial: float
    initial: Array

    def resultants(self, unknowns: Array) -> Array:
        """Tension and the two anticlockwise end moments."""
        return self.initial + self._elastic(self._strains(unknowns)[0])

    def linear_resultants(self, unknowns: Array) -> Array:
        ends = (self.gather @ unknowns).reshape(-1, 6)
        return self._elastic(np.einsum("eij,ej->ei", _gradients(self.chords)[0], ends))

    def respond(self, unknowns: Array) -> Response:
        strains, chords = self._strains(unknowns)
        resultants = self.initial + self._elastic(strains)
        slopes, along, across = _gradients(chords)
        length = np.linalg.norm(chords, axis=1)[:, None, None]
        tension, first, second = resultants.T[:, :, None, None]
        mixed = along[:, :, None] * across[:, None, :]
        stiffness = slopes.transpose(0, 2, 1) @ self._rigidity() @ slopes
        stiffness += tension / length * across[:, :, None] * across[:, None, :]
        stiffness += (first + second) / length**2 * (mixed + mixed.transpose(0, 2, 1))
        energy = np.sum((self.initial + resultants) * strains) / 2
        return Response(float(energy), np.einsum("eij,ei->ej", slopes, resultants), stiffness)

    def _strains(self, unknowns: Array) -> tuple[Array, Array]:
        """Elongation and the end rotations from the chord; and the present chords."""
        ends = (self.gather @ unknowns).reshape(-1, 6)
        moved = ends[:, 3:5] - ends[:, :2]
        sine = self.chords[:, 0] * moved[:, 1] - self.chords[:, 1] * moved[:, 0]
        turn = np.arctan2(sine, np.sum(self.chords * (self.chords + moved), axis=1))
        strains = [_elongation(self.chords, moved), ends[:, 2] - turn, ends[:, 5] - turn]
        return np.column_stack(strains), self.chords + moved

    def _rigidity(self) -> Array:
        ea, ej = self.axial, self.bending
        section = np.array([[ea, 0, 0], [0, 4 * ej, 2 * ej], [0, 2 * ej, 4 * ej]])
        return np.asarray(section / np.linalg.norm(self.chords, axis=1)[:, None, None])

    def _elastic(self, strains: Array) -> Array:
        return np.asarray(np.einsum("eij,ej->ei", self._rigidity(), strains))


def _elongation(chords: Array, moved: Array) -> Array:
    """The change of length, without subtracting two nearly equal lengths."""
    both = np.linalg.norm(chords, axis=1) + np.linalg.norm(chords + moved, axis=1)
    return np.asarray(np.sum((2 * chords + moved) * moved, axis=1) / both)


def _gradients(chords: Array) -> tuple[Array, Array, Array]:
    """Of a beam's three strains, of its length, and of its turn times its length."""
    length = np.linalg.norm(chords, axis=1)
    (c, s), zero = chords.T / length, np.zeros(len(chords))
    along = np.column_stack([-c, -s, zero, c, s, zero])
    across = np.column_stack([s, -c, zero, -s, c, zero])
    turn = across / length[:, None]
    return np.stack([along, np.eye(6)[2] - turn, np.eye(6)[5] - turn], axis=1), along, across
