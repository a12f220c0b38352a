"""The integral equation of a bar on the edge of a sheet, solved to convergence."""

import math
from functools import partial

import numpy as np
from numpy.polynomial import chebyshev

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._stiffened_sheet.problem import (
    LoadTransfer,
    StiffenedSheet,
    flexibilities,
    warn_of_strain,
)

MAX_TERMS = 2000


@method
def stiffener_series(sheet: StiffenedSheet, terms: int | None = None) -> LoadTransfer:
    r"""Load transfer by Galerkin's method, with the singularities of the ends built in.

    With :math:`x = L(1 - \cos\theta)/2`, the force passed to the sheet up to x is
    :math:`P(\theta/\pi + \sum b_k \sin k\theta)`. The first term solves the rigid bar, and

    .. math:: \int_0^L \frac{q(s)\,ds}{x - s} = \frac{\lambda N(x)}{L}
        \quad\text{becomes}\quad 2\pi P \sum_k k\,b_k \sin k\theta = \lambda N \sin\theta.

    Args:
        sheet: The problem.
        terms: From 1 to 2000. By default there are 400, or more for a very flexible bar. The
            forces converge most slowly just beside an inner load.

    Warns:
        ValidityWarning: If the terms are too few for the length over which the load spreads,
            or if the bar's strain exceeds 2%.

    Examples:
        A rigid bar pulled at its end still carries 2/3 of the load at a quarter of its length.

        >>> sheet = StiffenedSheet(length=1.0, bar_area=1e-2, bar_modulus=1e18, thickness=0.004,
        ...                        youngs_modulus=210e9, force=3000.0)
        >>> round(stiffener_series(sheet).bar_force(0.25))
        2000
    """
    check.instance("sheet", sheet, StiffenedSheet)
    flexibility = max(flexibilities(sheet))
    # Points crowd at the ends, so an end load needs far fewer terms.
    needed = math.ceil(4 * (flexibility if sheet.load_position else math.sqrt(flexibility)))
    if terms is None:
        terms = min(max(400, 2 * needed), MAX_TERMS)
    check.count("terms", terms, 1, MAX_TERMS)
    if terms < needed:
        message = (
            f"a flexibility of {flexibility:.3g} needs about {needed} terms, but there are "
            f"{terms}, so the forces near the load have not converged"
        )
        warn(message)
    order, amplitudes = np.arange(1, terms + 1), _amplitudes(sheet, terms)
    # An inner load puts a logarithm in the shear. Tapering the series stops it from ringing.
    tapered = np.append(1 / np.pi, order * amplitudes * np.exp(-16 * (order / terms) ** 6))
    found = LoadTransfer(
        sheet=sheet, _passed=partial(_passed, amplitudes), _shear=partial(_shear, tapered)
    )
    warn_of_strain(found)
    return found


def _passed(amplitudes: Array, place: Array) -> Array:
    theta, order = np.arccos(1 - 2 * place), np.arange(1, amplitudes.size + 1)
    return np.asarray(theta / np.pi + np.sin(theta[..., None] * order) @ amplitudes)


def _shear(series: Array, place: Array) -> Array:
    root = np.sqrt(place * (1 - place))
    smooth = chebyshev.chebval(1 - 2 * place, series)
    return np.asarray(np.divide(smooth, root, out=np.full(place.shape, np.inf), where=root > 0))


def _amplitudes(sheet: StiffenedSheet, terms: int) -> Array:
    at_load = math.acos(1 - 2 * sheet.load_position / sheet.length)
    left, right = flexibilities(sheet)
    # λ sin θ weighs every integral, and λ and the rigid bar's force both jump at the load.
    waves = np.arange(-1.0, 2 * terms + 2)
    before = _integrals(waves, at_load)
    beyond = _integrals(waves, np.pi) - before
    sines, _, ramps = left * before + right * beyond
    rigid = right * beyond[1] - ramps / np.pi

    # A product of two waves is a difference of two others, so single integrals fill the matrix.
    order = np.arange(1, terms + 1)
    moments, load = (sines[2:] - sines[:-2]) / 2, (rigid[order] - rigid[order + 2]) / 2
    of_bar = (moments[np.abs(order[:, None] - order)] - moments[order[:, None] + order]) / 2
    return np.asarray(np.linalg.solve(np.diag(np.pi**2 * order) + of_bar, load))


def _integrals(waves: Array, end: float) -> Array:
    """Those of sin kθ, cos kθ and θ cos kθ from 0 to `end`, in forms that hold at k = 0 too."""
    cosines = end * np.sinc(waves * end / np.pi)
    halved = (end * np.sinc(waves * end / (2 * np.pi))) ** 2 / 2
    return np.array([waves * halved, cosines, end * cosines - halved])
