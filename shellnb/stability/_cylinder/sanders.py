"""Buckling of a ring-stiffened cylinder in Sanders' theory, by a direct eigenproblem.

The displacements are U cos αx cos nθ (axial), V sin αx sin nθ and W sin αx cos nθ (outward).
"""

import math

import numpy as np
from scipy.linalg import eigh, lapack

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb.stability._cylinder.problem import (
    FOLDS_FIRST,
    Buckling,
    RingCylinder,
    requested_mode,
    warn_about,
)

_MOST_TERMS = 400
_MOST_MODES = 200_000


def sanders_pressure(
    cylinder: RingCylinder,
    *,
    terms: int | None = None,
    waves: int | None = None,
    half_waves: int | None = None,
) -> Buckling:
    r"""The elastic buckling pressure in Sanders' shell theory, with eccentric rings, Pa.

    For each mode it solves :math:`(K - q\,G)\,d = 0`. :math:`K` holds the wall's six strains and
    the stretching and bending of discrete rings about their own centroids. :math:`G` holds the
    work of the membrane forces :math:`qr/2` and :math:`qr` on all three rotations, and that of a
    pressure which stays normal to the wall. Nothing is shared with Sokolov's equation, and two
    waves are as accurate as twenty. The strains are those of Sanders (1963), cited second-hand.

    The wall must be thin. Before buckling it carries the whole pressure as a membrane, and the
    rings have no stiffness in torsion or out of their plane. Tripping of a ring is not checked.
    **This is the load of a perfect elastic shell, not a design value.**

    Args:
        cylinder: The problem, in SI units.
        terms: Axial harmonics in each mode, from 3 to 400. None chooses enough for 0.5%.
        waves: Consider only this n.
        half_waves: Consider only this m, from 1 to the number of bays.

    Warns:
        ValidityWarning: If the wall yields first or is thick, if the bays are too long for the
            series to follow the wall near the rings, or so short that it folds axisymmetrically
            first. The search itself starts at n = 2.

    Examples:
        A long plain tube buckles at :math:`3D/r^3`.

        >>> tube = RingCylinder(radius=1.0, thickness=0.01, pitch=500.0, bays=1,
        ...                     youngs_modulus=12e6, poisson=0.0)  # D = 1
        >>> round(sanders_pressure(tube).pressure, 2)
        3.0
    """
    waves, half_waves = requested_mode(cylinder, waves, half_waves)
    bays = cylinder.bays if cylinder.ring else 1
    # The wall bends sharply within about √(rt) of a ring, and the series must follow that.
    wanted = max(21, round(4 * cylinder.pitch / math.sqrt(cylinder.radius * cylinder.thickness)))
    terms = (
        min(wanted, _MOST_TERMS) if terms is None else check.count("terms", terms, 3, _MOST_TERMS)
    )

    best = _between_rings(cylinder, bays, waves, half_waves)
    orders = (
        np.arange(1, bays)
        if half_waves is None
        else np.array([half_waves] * (half_waves % bays > 0))
    )
    if orders.size:
        if best is None:
            best = _with_rings(cylinder, int(orders[0]), waves or 2, terms, math.inf)
        assert best is not None
        around = np.array([waves]) if waves else np.arange(2, _most_waves(cylinder, best.pressure))
        if orders.size * around.size > _MOST_MODES:
            raise ValueError(
                f"{bays} bays with up to {around[-1]} waves make more than the limit of "
                f"{_MOST_MODES} modes; pass waves or half_waves, or use fewer bays"
            )
        # Rings only add stiffness, so no mode is weaker than the weakest of its plain harmonics.
        floors = np.array([_floors(cylinder, orders, int(n), best.pressure) for n in around])
        for index in np.argsort(floors, axis=None):
            row, column = np.unravel_index(index, floors.shape)
            if floors[row, column] >= best.pressure:
                break
            m, n = int(orders[column]), int(around[row])
            best = _with_rings(cylinder, m, n, terms, best.pressure) or best
    assert best is not None
    short = [
        f"the bays are so long that {wanted} terms are needed, against a limit of {_MOST_TERMS}"
    ]
    reasons = short if wanted > _MOST_TERMS and bays > 1 else []
    if waves is None and half_waves is None and _folds_first(cylinder, bays, terms, best.pressure):
        reasons.append(FOLDS_FIRST)
    warn_about(cylinder, best.pressure, reasons)
    return best


def _folds_first(cylinder: RingCylinder, bays: int, terms: int, pressure: float) -> bool:
    """Whether an axisymmetric mode buckles at least 1% below the pressure."""
    ceiling, orders = 0.99 * pressure, np.arange(1, bays + 1)
    weak = orders[_floors(cylinder, orders, 0, ceiling) < ceiling]
    return any(m == bays or _with_rings(cylinder, int(m), 0, terms, ceiling) for m in weak)


def _wall(cylinder: RingCylinder, orders: Array, waves: Array | int) -> tuple[Array, Array]:
    """K and G of the wall per unit area: a 3 × 3 block for each harmonic."""
    r, t, poisson = cylinder.radius, cylinder.thickness, cylinder.poisson
    a, k = (
        array[..., None]
        for array in np.broadcast_arrays(orders * math.pi / cylinder.length, waves / r)
    )
    u, v, w = np.eye(3)
    tilt, roll, spin = -a * w, v / r + k * w, (a * v + k * u) / 2
    membrane = np.stack([-a * u, k * v + w / r, a * v - k * u], axis=-2)
    bending = np.stack([-a * tilt, k * roll, a * roll - k * tilt + spin / r], axis=-2)
    plane = cylinder.youngs_modulus * t * plane_stress(poisson)
    stiffness = membrane.mT @ plane @ membrane + t**2 / 12 * bending.mT @ plane @ bending

    def product(one: Array, two: Array) -> Array:
        outer = one[..., :, None] * two[..., None, :]
        return (outer + outer.mT) / 2

    rotations = product(tilt, tilt) / 2 + product(roll, roll) + 1.5 * product(spin, spin)
    # Twice the second-order gain of volume, against which the pressure works.
    volume = (product(w, w) + product(v, v)) / r + 2 * product(k * v - a * u, w)
    return stiffness, r * rotations - volume


def _plain_pressures(cylinder: RingCylinder, orders: Array, waves: Array | int) -> Array:
    stiffness, load = _wall(cylinder, orders, waves)
    whitening = np.linalg.inv(np.linalg.cholesky(stiffness))
    return np.asarray(1 / np.linalg.eigvalsh(whitening @ load @ whitening.mT)[..., -1])


def _most_waves(cylinder: RingCylinder, pressure: float) -> int:
    """A bound on n, and on αr: beyond it bending alone resists more than this pressure."""
    rigidity = cylinder.youngs_modulus * cylinder.thickness**3 / (12 * (1 - cylinder.poisson**2))
    return math.ceil(1.1 * math.sqrt(pressure * cylinder.radius**3 / rigidity)) + 3


def _between_rings(
    cylinder: RingCylinder, bays: int, waves: int | None, half_waves: int | None
) -> Buckling | None:
    if half_waves is not None and half_waves % bays:
        return None
    first = np.array(float(half_waves or bays))
    ceiling = _plain_pressures(
        cylinder, first, np.array([waves]) if waves else 2.0 ** np.arange(1, 12)
    ).min()
    most = _most_waves(cylinder, ceiling)
    around = np.array([waves]) if waves else np.arange(2, most)
    # Each further half-wave in a bay raises the pressure; a few are kept because n is whole.
    orders = first * np.arange(1, 2 if half_waves else 5)
    pressures = _plain_pressures(cylinder, orders[:, None], around.astype(float))
    row, column = np.unravel_index(pressures.argmin(), pressures.shape)
    return Buckling(cylinder, float(pressures[row, column]), int(around[column]), int(orders[row]))


def _floors(cylinder: RingCylinder, orders: np.ndarray, waves: int, ceiling: float) -> Array:
    reach = math.ceil(
        _most_waves(cylinder, ceiling) * cylinder.pitch / (2 * math.pi * cylinder.radius)
    )
    coupled = orders[:, None] + 2.0 * cylinder.bays * np.arange(-reach, reach + 1)
    return np.asarray(_plain_pressures(cylinder, coupled, waves).min(axis=1))


def _with_rings(
    cylinder: RingCylinder, m: int, n: int, terms: int, ceiling: float
) -> Buckling | None:
    """The mode (m, n), if it buckles below `ceiling`."""
    ring, r = cylinder.ring, cylinder.radius
    assert ring is not None
    # Signed orders m + 2kj all take the same value on every ring.
    orders = m + 2.0 * cylinder.bays * (np.arange(terms) - terms // 2)
    walls, loads = _wall(cylinder, orders, n)
    centroid, roll = r + ring.eccentricity, np.array([0, 1, n]) / r
    stretch = np.array([0, n, 1]) + n * ring.eccentricity * roll
    section = ring.area * np.outer(stretch, stretch) + ring.inertia * n**2 * np.outer(roll, roll)
    stiffness = np.tile(
        cylinder.youngs_modulus * section / (centroid * r * cylinder.pitch), (terms, terms)
    )
    load, each = np.zeros_like(stiffness), np.arange(terms)
    stiffness.reshape(terms, 3, terms, 3)[each, :, each] += walls
    load.reshape(terms, 3, terms, 3)[each, :, each] = loads
    # A Cholesky factor is a quick proof that the mode is still stable.
    if ceiling < math.inf and lapack.dpotrf(stiffness - ceiling * load)[1] == 0:
        return None
    values, vectors = eigh(load, stiffness, subset_by_index=(3 * terms - 1, 3 * terms - 1))
    return Buckling(cylinder, float(1 / values[0]), n, m, (orders, vectors[2::3, 0]))
