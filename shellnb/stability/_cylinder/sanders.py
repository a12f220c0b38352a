"""Buckling of a ring-stiffened cylinder in Sanders' theory, by a direct eigenproblem.

With hinged ends the displacements are U cos αx cos nθ (axial), V sin αx sin nθ and
W sin αx cos nθ (outward).
"""

import math

import numpy as np
from scipy.linalg import eigh, lapack

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.stability._cylinder.buckling import Buckling
from shellnb.stability._cylinder.clamped import ClampedShell
from shellnb.stability._cylinder.problem import (
    FOLDS_FIRST,
    RingCylinder,
    requested_mode,
    warn_about,
)
from shellnb.stability._cylinder.sanders_energy import most_waves, ring_stiffness, wall_energy

_MOST_TERMS = 400
_MOST_MODES = 200_000


def _by_power() -> Array:
    """Turns a form of `wall_energy` into the factors of 1, α, … α⁴ in that of U, V and W."""
    # u, u′, v, v′, w, w′ and w″ are U, −αU, V, αV, W, αW and −α²W.
    shapes = np.eye(3)[[0, 0, 1, 1, 2, 2, 2]] * np.array([1, -1, 1, 1, 1, 1, -1])[:, None]
    power = np.array([0, 1, 0, 1, 0, 1, 2])
    of_pair = np.eye(5)[power[:, None] + power]
    return np.asarray(np.einsum("abp,ai,bj->abpij", of_pair, shapes, shapes).reshape(49, -1))


_BY_POWER = _by_power()


@method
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

    Hinged ends are solved by sines along the axis. Clamped ends, which neither rotate nor warp,
    are solved by polynomial elements, for up to 500 bays; they take no `terms` or `half_waves`.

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
        ...                     youngs_modulus=12e9, poisson=0.0)  # D = 1 kN·m
        >>> round(sanders_pressure(tube).pressure / 1e3, 2)
        3.0

        Clamped ends add 40 to 50% to a tube of moderate length, mostly by stopping its warping.

        >>> from dataclasses import replace
        >>> hinged = replace(tube, pitch=2.0)
        >>> clamped = replace(hinged, ends="clamped")
        >>> 1.4 < sanders_pressure(clamped).pressure / sanders_pressure(hinged).pressure < 1.5
        True
    """
    waves, half_waves = requested_mode(cylinder, waves, half_waves)
    bays = cylinder.bays if cylinder.ring else 1
    if cylinder.ends == "clamped":
        if (terms, half_waves) != (None, None):
            raise ValueError(
                "terms and half_waves count sines, so with ends='clamped' they must be None, got "
                f"terms={terms!r}, half_waves={half_waves!r}"
            )
        return _clamped(cylinder, bays, waves)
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
        around = np.array([waves]) if waves else np.arange(2, most_waves(cylinder, best.pressure))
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
            if (m, n) != (best.half_waves, best.waves):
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


def _clamped(cylinder: RingCylinder, bays: int, waves: int | None) -> Buckling:
    shell, one_bay = ClampedShell(cylinder), _between_rings(cylinder, bays, waves, None)
    assert one_bay is not None
    found = shell.buckling(one_bay.pressure, waves)
    folds = waves is None and not shell.is_stable(0.99 * found.pressure, 0)
    warn_about(cylinder, found.pressure, [FOLDS_FIRST] * folds)
    return found


def _folds_first(cylinder: RingCylinder, bays: int, terms: int, pressure: float) -> bool:
    """Whether an axisymmetric mode buckles at least 1% below the pressure."""
    ceiling, orders = 0.99 * pressure, np.arange(1, bays + 1)
    weak = orders[_floors(cylinder, orders, 0, ceiling) < ceiling]
    return any(m == bays or _with_rings(cylinder, int(m), 0, terms, ceiling) for m in weak)


def _wall(cylinder: RingCylinder, orders: Array, waves: Array | int) -> tuple[Array, Array]:
    """K and G of the wall per unit area: a 3 × 3 block for each of the `waves` and `orders`."""
    forms = wall_energy(cylinder, waves)
    by_power = (forms.reshape(-1, 49) @ _BY_POWER).reshape(*forms.shape[:-2], 5, 9)
    powers = np.vander(orders.ravel() * math.pi / cylinder.length, 5, increasing=True)
    # A matrix product gives every order at once, and repeats for each of several `waves`.
    blocks = np.moveaxis(powers @ by_power, -3, 0).reshape(2, *np.shape(waves), *orders.shape, 3, 3)
    return blocks[0], blocks[1]


def _plain_pressures(cylinder: RingCylinder, orders: Array, waves: Array | int) -> Array:
    stiffness, load = _wall(cylinder, orders, waves)
    whitening = np.linalg.inv(np.linalg.cholesky(stiffness))
    return np.asarray(1 / np.linalg.eigvalsh(whitening @ load @ whitening.mT)[..., -1])


def _between_rings(
    cylinder: RingCylinder, bays: int, waves: int | None, half_waves: int | None
) -> Buckling | None:
    if half_waves is not None and half_waves % bays:
        return None
    first = np.array(float(half_waves or bays))
    ceiling = _plain_pressures(
        cylinder, first, np.array([waves]) if waves else 2.0 ** np.arange(1, 12)
    ).min()
    most = most_waves(cylinder, ceiling)
    around = np.array([waves]) if waves else np.arange(2, most)
    # Each further half-wave in a bay raises the pressure; a few are kept because n is whole.
    orders = first * np.arange(1, 2 if half_waves else 5)
    pressures = _plain_pressures(cylinder, orders, around.astype(float)).T
    row, column = np.unravel_index(pressures.argmin(), pressures.shape)
    return Buckling(cylinder, float(pressures[row, column]), int(around[column]), int(orders[row]))


def _floors(cylinder: RingCylinder, orders: np.ndarray, waves: int, ceiling: float) -> Array:
    reach = math.ceil(
        most_waves(cylinder, ceiling) * cylinder.pitch / (2 * math.pi * cylinder.radius)
    )
    coupled = orders[:, None] + 2.0 * cylinder.bays * np.arange(-reach, reach + 1)
    return np.asarray(_plain_pressures(cylinder, coupled, waves).min(axis=1))


def _with_rings(
    cylinder: RingCylinder, m: int, n: int, terms: int, ceiling: float
) -> Buckling | None:
    """The mode (m, n), if it buckles below `ceiling`."""
    # Signed orders m + 2kj all take the same value on every ring.
    orders = m + 2.0 * cylinder.bays * (np.arange(terms) - terms // 2)
    walls, loads = _wall(cylinder, orders, n)
    ring = ring_stiffness(cylinder, n) / cylinder.pitch
    if ceiling < math.inf:  # a Cholesky factor is a quick proof that the mode is still stable
        tangent = _joined(walls - ceiling * loads, ring)
        if lapack.dpotrf(tangent.T, lower=1, clean=0, overwrite_a=1)[1] == 0:
            return None
    stiffness, load = _joined(walls, ring), _joined(loads, 0 * ring)
    values, vectors = eigh(load, stiffness, subset_by_index=(3 * terms - 1, 3 * terms - 1))
    return Buckling(cylinder, float(1 / values[0]), n, m, (orders, vectors[2::3, 0]))


def _joined(own: Array, shared: Array) -> Array:
    """The matrix of all harmonics, which each have their `own` block, and all share another."""
    terms, each = len(own), np.arange(len(own))
    matrix = shared[:, None].repeat(terms, axis=1)[None].repeat(terms, axis=0)
    matrix[each, :, each] += own
    return matrix.reshape(3 * terms, -1)
