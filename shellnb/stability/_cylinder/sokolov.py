"""Sokolov's equation solved for the pressure, and for the ring."""

from dataclasses import dataclass, field, replace

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn
from shellnb._numerics.arrays import Array
from shellnb._results import Quantity, Result, method
from shellnb.stability._cylinder.buckling import HALF_WAVES, PRESSURE, WAVES, Buckling
from shellnb.stability._cylinder.problem import (
    FOLDS_FIRST,
    RingCylinder,
    requested_mode,
    require_hinged_ends,
    ring_of,
    warn_about,
)
from shellnb.stability._cylinder.ring_equation import (
    RING_MODELS,
    Constants,
    Groups,
    batches,
    folds_first,
    load_between_rings,
    reach_for,
)

_INERTIA = Quantity("inertia", "least inertia of a ring", "cm⁴", "low")


@dataclass(frozen=True, repr=False)
class RingRequirement(Result):
    """The least ring that keeps a perfect elastic shell from buckling. **Not a design value.**

    Attributes:
        pressure: The pressure to be reached, Pa.
        inertia: The second moment of area that the most demanding mode needs, m⁴.
        waves: That mode's n, or None if no mode needs any inertia.
        half_waves: That mode's m, or None likewise.
        by_mode: What each mode needs, m⁴, indexed as ``[m, n]``. It is zero for the modes that
            need nothing, and those beyond the array's last column need nothing either.
    """

    pressure: float
    inertia: float
    waves: int | None
    half_waves: int | None
    by_mode: Array = field(repr=False, compare=False)

    def _headlines(self) -> dict[Quantity, float]:
        mode = {WAVES: self.waves, HALF_WAVES: self.half_waves}
        known = {quantity: count for quantity, count in mode.items() if count is not None}
        return {_INERTIA: self.inertia, PRESSURE: self.pressure, **known}


@method
def sokolov_pressure(
    cylinder: RingCylinder,
    rings: str = "unloaded",
    *,
    waves: int | None = None,
    half_waves: int | None = None,
) -> Buckling:
    r"""The elastic buckling pressure of a ring-stiffened cylinder by Sokolov's equation, Pa.

    .. math:: 1 + \varepsilon\Phi + \delta\Psi - 2\delta X
        + \delta(\varepsilon - \delta)(\Phi\Psi - X^2) = 0

    is his equation (45), with the sums of his section 12. The result is the least root over every
    m and every n ≥ 2, or von Mises' pressure between the rings if that is lower. The work grows
    in proportion to the number of bays.

    The theory is Donnell's, for a thin wall and at least four waves, with hinged ends and rings
    centred on the middle surface.
    **This is the load of a perfect elastic shell, not a design value.**

    Args:
        cylinder: The problem, in SI units.
        rings: ``"unloaded"`` rings carry no force before buckling, equation (47); this is the
            model for pressure alone. ``"preloaded"`` rings are squeezed by an *extra* line load
            until they shrink as much as the wall, equation (45). ``"sliding"`` rings bend but do
            not stretch, equation (48).
        waves: Consider only this n.
        half_waves: Consider only this m, from 1 to the number of bays.

    Warns:
        ValidityWarning: If the wall yields first or is thick, if the ring is eccentric, if the
            mode has fewer than four waves, or if very short bays fold axisymmetrically first.

    Examples:
        With stiff rings the wall buckles between them, at von Mises' 30.4 kgf/cm².

        >>> from shellnb.stability import Ring
        >>> from shellnb.units import AT
        >>> hull = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=10,
        ...                     youngs_modulus=2e6 * AT, poisson=0.3,
        ...                     ring=Ring(area=20e-4, inertia=1000e-8))
        >>> result = sokolov_pressure(hull)
        >>> round(result.pressure / AT, 1), result.waves, result.between_rings
        (30.4, 19, True)
    """
    require_hinged_ends(cylinder)
    waves, half_waves = requested_mode(cylinder, waves, half_waves)
    check.one_of("rings", rings, RING_MODELS)
    constants = Constants.of(cylinder, rings)
    if half_waves is None:
        load, m, n = load_between_rings(constants, waves)
        orders = np.arange(1, constants.bays)
    elif half_waves % constants.bays == 0:
        one_wave = replace(constants, bays=half_waves)
        load, m, n = load_between_rings(one_wave, waves, first_only=True)
        orders = np.arange(0)
    else:
        orders, m = np.array([half_waves]), half_waves
        load, n = _unstable_load(constants, half_waves, waves or 2), waves or 2

    governing = None
    around = np.array([waves]) if waves else np.arange(2, constants.most_waves(load) + 1)
    for groups in batches(constants, load, orders, around):
        if not waves and groups.n[0] > constants.most_waves(load):
            break
        if found := _lowest_root(groups, load):
            load, governing = found
    series = None
    if governing:
        m, n, series = int(governing.m[0]), int(governing.n[0]), governing.mode_shape(load)
    result = Buckling(cylinder, load * constants.pressure_unit, n, m, series)
    whole_search = waves is None and half_waves is None
    folds = whole_search and folds_first(constants, load)
    warn_about(cylinder, result.pressure, _objections(cylinder, n, folds))
    return result


@method
def required_inertia(
    cylinder: RingCylinder, pressure: float, rings: str = "unloaded"
) -> RingRequirement:
    r"""The least ring inertia with which the cylinder reaches a pressure, in Pa, unbuckled.

    Sokolov's equation (45) is linear in :math:`\varepsilon`, and so in the inertia :math:`J`:

    .. math:: \varepsilon = -\frac{1 + \delta\Psi - 2\delta X - \delta^2(\Phi\Psi - X^2)}
        {\Phi + \delta(\Phi\Psi - X^2)}.

    The result is the greatest :math:`J` over all modes, as his section 10 prescribes. The ring's
    area is taken from `cylinder`, and its inertia is ignored. `rings`, the range of validity and
    the warnings are those of :func:`sokolov_pressure`.

    Raises:
        ValueError: If the wall buckles between the rings at a lower pressure.

    Examples:
        >>> from shellnb.stability import Ring
        >>> hull = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=10,
        ...                     youngs_modulus=196e9, poisson=0.3,
        ...                     ring=Ring(area=20e-4, inertia=100e-8))
        >>> need = required_inertia(hull, sokolov_pressure(hull).pressure)
        >>> round(need.inertia / hull.ring.inertia, 4)
        1.0
    """
    result, objections = _requirement(cylinder, check.positive("pressure", pressure, "Pa"), rings)
    warn_about(cylinder, result.pressure, objections)
    return result


@method
def critical_inertia(cylinder: RingCylinder, rings: str = "unloaded") -> RingRequirement:
    r"""The least ring inertia that forces the wall to buckle between the rings, m⁴.

    This is :func:`required_inertia` at von Mises' pressure for one bay,
    :math:`q_1 = f_{n_2}(1)`; Sokolov's section 13. A stiffer ring gains nothing in a perfect
    elastic shell. All modes are searched, since his conjecture about the governing one is false.

    Examples:
        >>> from shellnb.stability import Ring
        >>> hull = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=10,
        ...                     youngs_modulus=196e9, poisson=0.3,
        ...                     ring=Ring(area=20e-4, inertia=0.0))
        >>> need = critical_inertia(hull)
        >>> round(need.inertia * 1e8), need.half_waves, need.waves
        (114, 1, 5)
    """
    result, objections = _requirement(cylinder, None, rings)
    warn_about(cylinder, result.pressure, objections)
    return result


def _requirement(
    cylinder: RingCylinder, pressure: float | None, rings: str
) -> tuple[RingRequirement, list[str]]:
    ring = ring_of(cylinder)
    require_hinged_ends(cylinder)
    check.one_of("rings", rings, RING_MODELS)
    constants = Constants.of(cylinder, rings)
    ceiling = load_between_rings(constants)[0] * constants.pressure_unit
    if pressure is None:
        pressure = ceiling
    elif pressure > ceiling * (1 + 1e-9):
        raise ValueError(
            f"pressure must be at most {ceiling:.7g} Pa, at which the wall buckles between the "
            f"rings however stiff they are, got {pressure!r}"
        )
    for slip in unit_slip("pressure", pressure, "Pa", (ceiling / 1e3, 10 * ceiling), "MPa", "kPa"):
        warn(slip)
    load = pressure / constants.pressure_unit
    most = constants.most_waves(load)
    needs = np.zeros((constants.bays, most + 1))
    for groups in batches(constants, load, np.arange(1, constants.bays), np.arange(2, most + 1)):
        needs[groups.m, groups.n] = (
            np.maximum(groups.needed_inertia(load), 0) * constants.inertia_unit
        )
    m, n = map(int, np.unravel_index(needs.argmax(), needs.shape))
    if np.isinf(needs[m, n]):
        raise ValueError(
            f"no ring of area {ring.area:g} m² reaches {pressure:.7g} Pa: the mode m={m}, "
            f"n={n} buckles first even if the rings cannot bend; ask for a lower pressure"
        )
    result = RingRequirement(pressure, float(needs[m, n]), n or None, m or None, needs)
    return result, _objections(cylinder, result.waves, folds_first(constants, load))


def _unstable(groups: Groups, load: float) -> np.ndarray:
    return groups.needed_inertia(load) > groups.constants.inertia


def _lowest_root(groups: Groups, ceiling: float) -> tuple[float, Groups] | None:
    """Bisect below `ceiling`, dropping each mode as soon as another is known to go first."""
    if not (failing := _unstable(groups, ceiling)).any():
        return None
    groups, low, high = groups.only(failing), 0.0, ceiling
    while high - low > 1e-11 * high:
        middle = (low + high) / 2
        if (failing := _unstable(groups, middle)).any():
            groups, high = groups.only(failing), middle
        else:
            low = middle
    return high, groups


def _unstable_load(constants: Constants, m: int, n: int) -> float:
    """A load at which this mode has certainly buckled: two squares cannot cure three negative Δ."""
    groups = Groups.build(constants, np.array([m]), np.array([n]), reach_for(constants, 0.0, n))
    return 1.01 * float(np.sort(groups.plain[0])[2])


def _objections(cylinder: RingCylinder, waves: int | None, folds: bool) -> list[str]:
    reasons = [FOLDS_FIRST] if folds else []
    if waves is not None and waves < 4:
        reasons.append(
            f"the mode has only {waves} waves, for which Sokolov's shallow-shell theory can "
            f"overestimate the pressure by {1 / (waves**2 - 1):.0%} or more; use sanders_pressure"
        )
    if cylinder.ring and cylinder.ring.eccentricity:
        reasons.append(
            "Sokolov's rings are centred on the wall, so the eccentricity of "
            f"{cylinder.ring.eccentricity:g} m is ignored; use sanders_pressure"
        )
    return reasons
