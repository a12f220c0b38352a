"""Newton's steps for a taut net in a rigid contour, without factorising its stiffness.

A cable is hundreds of times stiffer along its length than across it. So the crossings' movements
in plan follow from their rise nearly cable by cable, each a tridiagonal problem, and what then
resists the rise is nearly the tension alone: a membrane with one unknown at each crossing. One
sweep through these problems is so near the inverse of the stiffness that conjugate gradients gain
two digits in about five sweeps, however fine the net.
"""

from collections.abc import Callable

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.cables._elements import SegmentsState, dot
from shellnb.cables._mesh import Membrane, Mesh

Operator = Callable[[Array], Array]
MAX_SWEEPS = 40
STEP_ERROR = 0.005
"""Of a step, in the norm of energy. Newton's next step removes it."""
STALE = 1.6
"""The membrane is factorised again when some tensions have grown this much more than others."""
SLACK_SHARE = 0.05
"""A segment that an early step has slackened is taken as taut, at this share of its pretension."""


class Sweeps:
    def __init__(self, mesh: Mesh) -> None:
        self._mesh, self._membrane = mesh, mesh.membrane
        # Each crossing comes twice: in order along its carrying cable, and along its other one.
        self._arriving = np.flatnonzero(mesh.segments[:, 1] < mesh.crossings)
        self._nodes = mesh.segments[self._arriving, 1]
        self._in_plan = 3 * self._nodes + mesh.direction[self._arriving]
        self._linked = np.diff(self._arriving) == 1

    def step(self, state: SegmentsState, residual: Array, negligible: float) -> Array | None:
        """None if the sweeps do not converge. They stop at a `negligible` displacement."""
        cables, unit = state.part, state.unit
        tension = np.where(state.stiffening > 0, state.stiffening, SLACK_SHARE * cables.pretension)
        across = tension / state.length
        along = state.rate - across
        if along.min() <= 0:
            return None
        axial = along * unit

        def stiffness(step: Array) -> Array:
            moved = cables.own(step)
            return cables.summed(across * moved + dot(unit, moved) * axial)

        sweep = self._sweep(unit, across, along)
        return _conjugate_gradients(stiffness, sweep, residual, negligible)

    def _sweep(self, unit: Array, across: Array, along: Array) -> Operator:
        from scipy.linalg.lapack import dpttrf, dpttrs

        growth = across / self._membrane.density
        if growth.max() > STALE * growth.min():
            self._membrane = Membrane(self._mesh.segments, across, self._mesh.crossings)
        lift, scale = self._membrane.solve, np.mean(across / self._membrane.density)
        run = np.where(self._mesh.direction, unit[1], unit[0])
        pivots, multipliers, _ = dpttrf(*self._chains(along * run**2))
        middle, beside = self._chains(along * run * unit[2])

        def slide(pulls: Array) -> Array:
            return np.asarray(dpttrs(pivots, multipliers, pulls)[0])

        def coupled(moves: Array) -> Array:
            """Vertical forces from movements in plan, and the other way round."""
            forces = middle * moves
            forces[:-1] += beside * moves[1:]
            forces[1:] += beside * moves[:-1]
            return forces

        def sweep(forces: Array) -> Array:
            pulls, moves = forces[self._in_plan], np.empty_like(forces)
            upward = forces[2::3] - np.bincount(self._nodes, coupled(slide(pulls)))
            moves[2::3] = rise = lift(upward) / scale
            moves[self._in_plan] = slide(pulls - coupled(rise[self._nodes]))
            return moves

        return sweep

    def _chains(self, springs: Array) -> tuple[Array, Array]:
        """The two diagonals of the stiffness of every cable as a chain of springs."""
        before, after = springs[self._arriving], springs[self._arriving + 1]
        return before + after, -after[:-1] * self._linked


def _conjugate_gradients(
    stiffness: Operator, sweep: Operator, loads: Array, negligible: float
) -> Array | None:
    """scipy's would stop on the size of the forces, which says little about soft movements."""
    found, residual = np.zeros_like(loads), loads.copy()
    way = guess = sweep(residual)
    first = work = _work(residual, guess)
    for _ in range(MAX_SWEEPS):
        if work <= STEP_ERROR**2 * first or np.abs(guess).max() < negligible:
            return found
        forces = stiffness(way)
        length = work / _work(forces, way)
        found += length * way
        residual -= length * forces
        guess, last = sweep(residual), work
        work = _work(residual, guess)
        way = guess + work / last * way
    return None


def _work(forces: Array, moves: Array) -> float:
    """BLAS would wake its threads for this, at far more cost than the sum."""
    return float(np.einsum("i,i", forces, moves))
