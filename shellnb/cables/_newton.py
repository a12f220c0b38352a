"""Stable equilibrium of cable segments and beams, as the least total potential energy."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from shellnb._numerics.arrays import Array
from shellnb.cables._elements import Beams, Segments

if TYPE_CHECKING:
    from scipy.sparse.linalg import SuperLU

Parts = Sequence[Segments | Beams]
MAX_ITERATIONS = 200
PATIENCE = 5
TOLERANCE = 1e-10


def equilibrium(parts: Parts, loads: Array, size: float) -> tuple[Array, int]:
    """The displacements under dead `loads`, and the number of Newton iterations.

    A full step often raises the energy, because it stretches stiff members that ought only to
    turn, and the next steps put that right. So full steps get a few chances to beat the best
    point, and only then do we go back there and take a shortened one. `size` is a typical length.
    """
    unknowns = np.zeros_like(loads)
    best, best_step, least, failures = unknowns, unknowns, np.inf, 0
    for iteration in range(1, MAX_ITERATIONS + 1):
        energy, residual = _potential(parts, loads, unknowns)
        factors = factorise(tangent(parts, unknowns))
        step = factors.solve(residual)
        reach = np.abs(step).max()
        if reach < TOLERANCE * size:
            _require_stable(factors)
            # Without a load, a first step this small is only rounding.
            return unknowns + step * (iteration > 1 or loads.any()), iteration
        step *= min(1.0, size / (4 * reach))
        if energy < least:
            best, best_step, least, failures = unknowns, step * np.sign(step @ residual), energy, 0
        else:
            failures += 1
        if failures < PATIENCE:
            unknowns = unknowns + step
        else:
            unknowns, least = _shortened(parts, loads, best, best_step, least), np.inf
    raise RuntimeError(
        f"Newton's method found no equilibrium in {MAX_ITERATIONS} iterations, and its last step "
        f"was {reach:.2g} m; the net is nearly a mechanism, with too little prestress for its "
        "load or too flexible a contour"
    )


def tangent(parts: Parts, unknowns: Array) -> sparse.csc_array:
    total = sparse.csc_array((len(unknowns), len(unknowns)))
    for part in parts:
        blocks = part.respond(unknowns).stiffness
        index = np.arange(len(blocks) + 1)
        diagonal = sparse.bsr_array((blocks, index[:-1], index)).tocsr()
        total = total + (part.gather.T @ (diagonal @ part.gather)).tocsc()
    return total


def factorise(stiffness: sparse.csc_array) -> "SuperLU":
    """Factors without row exchanges, so that the pivots have the eigenvalues' signs."""
    from scipy.sparse.linalg import splu

    try:
        return splu(stiffness, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
    except RuntimeError:
        raise ValueError("the net is a mechanism: some part can move without any force") from None


def _potential(parts: Parts, loads: Array, unknowns: Array) -> tuple[float, Array]:
    """The total potential energy, and the forces out of balance."""
    energy, residual = -float(loads @ unknowns), loads.copy()
    for part in parts:
        response = part.respond(unknowns)
        energy += response.energy
        residual -= part.gather.T @ response.forces.ravel()
    return energy, residual


def _shortened(parts: Parts, loads: Array, start: Array, step: Array, energy: float) -> Array:
    """The lowest point among the step's successive halves."""
    found = start
    for share in 0.5 ** np.arange(40):
        trial = _potential(parts, loads, start + share * step)[0]
        if trial < energy:
            found, energy = start + share * step, trial
        elif found is not start:
            break
    return found


def _require_stable(factors: "SuperLU") -> None:
    if factors.U.diagonal().min() <= 0:
        raise ValueError(
            "the equilibrium is unstable: the contour buckles under the cables' pull; raise its "
            "bending_stiffness"
        )
