"""Elastic buckling of one web panel, by the Ritz method with polynomials."""

import math
from functools import lru_cache

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import eigh

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import gauss, legendre_values
from shellnb._results import method
from shellnb.stability._girder.buckling import Loading, WebBuckling, buckled
from shellnb.stability._girder.problem import PlateGirder

_MOST_UNKNOWNS = 2500


@method
def web_buckling(
    girder: PlateGirder,
    load: str = "bending",
    *,
    flanges: str = "hinged",
    terms: int = 10,
    stress_ratio: float | None = None,
    shear_ratio: float = 0.0,
) -> WebBuckling:
    r"""The elastic critical stress of a web panel in bending, compression and shear.

    .. math:: \sigma_\text{cr} = K\,\frac{\pi^2 E}{12(1-\nu^2)\lambda^2},

    where :math:`K` is the least eigenvalue of Bryan's energy criterion: the panel's bending energy
    against the work of the membrane stress. It stands in for the lost charts of Aare (1970). The
    web is thin, flat and elastic, and hinged at the stiffeners. A thin web carries much more than
    this stress before it fails.

    Args:
        girder: The problem, in SI units.
        load: ``"bending"``, ``"compression"`` along the girder, or pure ``"shear"``.
        flanges: ``"hinged"`` or ``"clamped"``; a real flange lies between the two.
        terms: Polynomials across the panel's shorter side, from 2 to 20; the longer side gets
            more. The default is within 0.1%.
        stress_ratio: ψ, the stress at the lower flange over the compression at the upper one, from
            −10 to 1. None means −1 for bending and 1 for compression.
        shear_ratio: A uniform shear stress that grows with the other, over that same compression.

    Warns:
        ValidityWarning: If the web yields first. Without a `yield_stress`, that is taken to happen
            at a strain of 0.5%.

    Examples:
        The classical least coefficient in bending is 23.9, at a/h = 2/3.

        >>> panel = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                     panel_length=1.0)
        >>> round(web_buckling(panel).coefficient, 1)
        23.9

        A panel of whole squares has 4 in compression, and shear lowers that.

        >>> long = PlateGirder(depth=1.0, web_thickness=0.005, flange_area=0.005, panel_length=3.0)
        >>> round(web_buckling(long, "compression").coefficient, 3)
        4.0
        >>> web_buckling(long, "compression", shear_ratio=0.5).coefficient < 4
        True
    """
    check.instance("girder", girder, PlateGirder)
    loading = Loading.of(load, stress_ratio, shear_ratio)
    check.one_of("flanges", flanges, ("hinged", "clamped"))
    terms = check.count("terms", terms, 2, 20)
    aspect = girder.panel_length / girder.depth
    # A long panel has about two buckles a depth, and a polynomial needs two terms for each. They
    # shrink with the compressed zone, once that is less than half of the depth.
    crowding = max((loading.upper - loading.lower) / 2, 1)
    lengthwise = terms + math.ceil(4.5 * max(aspect * crowding - 1, 0))
    upright = terms + math.ceil(2.5 * max(1 / aspect - 1, 0) + 2.5 * (crowding - 1))
    if lengthwise * upright > _MOST_UNKNOWNS:
        raise ValueError(
            f"a stress_ratio of {loading.lower:g} on a panel {aspect:.3g} depths long needs more "
            f"than {_MOST_UNKNOWNS} unknowns; a panel_length of 2 depths gives nearly "
            "the same stress"
        )
    along, x = _side(lengthwise, 1, aspect)
    up, y = _side(upright, 1 + (flanges == "clamped"), 1.0)

    # With no deflection on the boundary, Poisson's ratio drops out of the bending energy.
    stiffness = (
        np.kron(x["22"], y["00"]) + 2 * np.kron(x["11"], y["11"]) + np.kron(x["00"], y["22"])
    )
    upper, lower, shear = loading
    pressed = (upper + lower) / 2 * y["00"] + (upper - lower) / 2 * y["linear"]
    work = np.kron(x["11"], pressed) - 2 * shear * np.kron(x["10"], y["10"].T)
    last = len(work) - 1
    values, vectors = eigh(work, stiffness, subset_by_index=(last, last))
    coefficient = float(1 / (math.pi**2 * values[0]))

    series = along @ vectors.reshape(along.shape[1], -1) @ up.T
    rows, columns = (legendre_values(np.linspace(-1, 1, 8 * size), size) for size in series.shape)
    sample = rows @ series @ columns.T
    peak = sample.flat[abs(sample).argmax()]
    return buckled(girder, coefficient, series / peak, loading, flanges)


def _side(terms: int, restraint: int, length: float) -> tuple[Array, dict[str, Array]]:
    """Legendre series of the trial functions along one side, and the integrals of their products.

    Integrating a Legendre polynomial once makes it vanish at both ends, and twice clamps it. The
    key "ij" is the integral of the i-th derivative of one function times the j-th of another.
    """
    series, at_points = _trial_functions(terms, restraint)
    points, weights = gauss(len(series) + 1)
    weights = weights * length / 2
    f = [values * (2 / length) ** order for order, values in enumerate(at_points)]
    products = {f"{i}{j}": (f[i] * weights) @ f[j].T for i, j in ((0, 0), (1, 0), (1, 1), (2, 2))}
    return series, products | {"linear": (f[0] * weights * points) @ f[0].T}


@lru_cache(maxsize=64)
def _trial_functions(terms: int, restraint: int) -> tuple[Array, list[Array]]:
    """Their series on [−1, 1], and their values and two derivatives at the Gauss points."""
    series = legendre.legint(np.eye(terms + restraint)[:, restraint:], restraint, lbnd=-1)
    points = gauss(len(series) + 1)[0]
    return series, [legendre.legval(points, legendre.legder(series, order)) for order in range(3)]
