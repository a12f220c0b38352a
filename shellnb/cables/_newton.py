"""Stable equilibrium of cable segments and beams, as the least total potential energy.

A straight step stretches stiff members that ought only to turn. Their false tensions would
stiffen the next tangent and slow Newton's method, so the tangent takes the tensions that the step
forecast instead. The forces out of balance are always the true ones.
"""

from collections.abc import Sequence

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.cables._assembly import Assembly
from shellnb.cables._elements import Beams, Segments, State
from shellnb.cables._sweeps import Sweeps

Parts = Sequence[Segments | Beams]
MAX_ITERATIONS = 200
QUICK_ITERATIONS = 25
PATIENCE = 5
TOLERANCE = 1e-10
SETTLED = 4
"""Segments that are slack after so many steps are likely to stay so."""


def equilibrium(
    parts: Parts, loads: Array, size: float, sweeps: Sweeps | None = None
) -> tuple[Array, int]:
    """The displacements under dead `loads`, and the number of Newton iterations.

    Each way of solving hands over to a slower and surer one. `size` is a typical length, and
    `sweeps` are for cables alone.
    """
    start, spent = np.zeros_like(loads), 0
    if sweeps and isinstance(cables := parts[0], Segments):
        start, spent, done = _by_sweeps(cables, loads, size, sweeps)
        if done:
            return _unless_rounding(start, spent, loads)
    assembly = Assembly(parts)
    unknowns, more, done = _by_forecasts(parts, loads, size, assembly, start)
    spent += more
    if not done:
        unknowns, more = _by_descent(parts, loads, size, assembly)
        spent += more
    return _unless_rounding(unknowns, spent, loads)


def _unless_rounding(unknowns: Array, iterations: int, loads: Array) -> tuple[Array, int]:
    """Without a load, a first step that ends the search is only rounding."""
    return unknowns if iterations > 1 or loads.any() else np.zeros_like(loads), iterations


def _by_sweeps(
    cables: Segments, loads: Array, size: float, sweeps: Sweeps
) -> tuple[Array, int, bool]:
    """Cables alone have a convex energy, so where this stops is a fair start for the next way."""
    unknowns, forecast = np.zeros_like(loads), cables.pretension
    for spent in range(QUICK_ITERATIONS):
        state = cables.displaced(unknowns)
        state.stiffening, taut = forecast, bool(state.resultants.min() > 0)
        if spent >= SETTLED and not taut:
            return unknowns, spent, False
        # Early steps slacken segments that will end taut, so for now they may push.
        residual = loads - cables.summed(state.signed * state.unit)
        step = sweeps.step(state, residual, TOLERANCE * size / 20)
        if step is None:
            return unknowns, spent, False
        if np.abs(step).max() < TOLERANCE * size:
            return unknowns + step, spent + 1, taut
        step = _limited(step, size)
        unknowns, forecast = unknowns + step, state.forecast(step)
    return unknowns, QUICK_ITERATIONS, False


def _by_forecasts(
    parts: Parts, loads: Array, size: float, assembly: Assembly, unknowns: Array
) -> tuple[Array, int, bool]:
    """Full steps, for as long as the tangent is stable."""
    forecasts: list[Array] = []
    for iteration in range(1, QUICK_ITERATIONS + 1):
        states = _displaced(parts, unknowns)
        for state, forecast in zip(states, forecasts, strict=False):
            state.stiffening = forecast
        try:
            factors = assembly.factorise(states)
        except ValueError:
            break
        if not factors.positive:
            break
        step = factors.solve(_residual(states, loads))
        if np.abs(step).max() < TOLERANCE * size:
            return unknowns + step, iteration, True
        step = _limited(step, size)
        unknowns, forecasts = unknowns + step, [state.forecast(step) for state in states]
    return unknowns, iteration, False


def _by_descent(parts: Parts, loads: Array, size: float, assembly: Assembly) -> tuple[Array, int]:
    """From the initial state with the true tangent, watching the energy.

    A full step often raises the energy, and the next steps put that right. So full steps get a few
    chances to beat the best point, and only then do we go back there and take a shortened one.
    """
    unknowns = np.zeros_like(loads)
    best, best_step, least, failures = unknowns, unknowns, np.inf, 0
    for iteration in range(1, MAX_ITERATIONS + 1):
        states = _displaced(parts, unknowns)
        energy, residual = _energy(states, loads, unknowns), _residual(states, loads)
        factors = assembly.factorise(states)
        step = factors.solve(residual)
        reach = np.abs(step).max()
        if reach < TOLERANCE * size:
            if not factors.positive:
                raise ValueError(
                    "the equilibrium is unstable: the contour buckles under the cables' pull; "
                    "raise its bending_stiffness"
                )
            return unknowns + step, iteration
        step = _limited(step, size)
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


def _displaced(parts: Parts, unknowns: Array) -> list[State]:
    return [part.displaced(unknowns) for part in parts]


def _energy(states: Sequence[State], loads: Array, unknowns: Array) -> float:
    return sum(state.energy() for state in states) - float(loads @ unknowns)


def _residual(states: Sequence[State], loads: Array) -> Array:
    return loads - sum(state.part.summed(state.forces) for state in states)


def _limited(step: Array, size: float) -> Array:
    return step * min(1.0, size / (4 * float(np.abs(step).max())))


def _shortened(parts: Parts, loads: Array, start: Array, step: Array, energy: float) -> Array:
    """The lowest point among the step's successive halves."""
    found = start
    for share in 0.5 ** np.arange(40):
        point = start + share * step
        if (trial := _energy(_displaced(parts, point), loads, point)) < energy:
            found, energy = point, trial
        elif found is not start:
            break
    return found
