"""Elastic buckling of one web panel, by the Ritz method with polynomials."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike
from scipy.linalg import eigh

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.stability._girder.problem import PlateGirder, euler_stress


@dataclass(frozen=True)
class WebBuckling:
    """The stress at which a perfectly flat web begins to buckle, with its mode.

    Attributes:
        girder: The problem.
        coefficient: The buckling coefficient K.
        stress: The bending stress at the web's edge, or the uniform shear stress, Pa.
    """

    girder: PlateGirder
    coefficient: float
    stress: float
    _series: Array = field(repr=False, compare=False)

    def shape(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Deflection, scaled to a peak of about 1, at `x` metres from a stiffener and `y` metres
        above the lower flange. Bending compresses the upper flange."""
        length, depth = self.girder.panel_length, self.girder.depth
        along, up = np.broadcast_arrays(
            check.coordinates("x", x, 0.0, length, "m"), check.coordinates("y", y, 0.0, depth, "m")
        )
        return np.asarray(
            legendre.legval2d(2 * along / length - 1, 2 * up / depth - 1, self._series)
        )


def web_buckling(
    girder: PlateGirder, load: str = "bending", *, flanges: str = "hinged", terms: int = 10
) -> WebBuckling:
    r"""The elastic critical stress of a web panel in pure bending or pure shear.

    .. math:: \sigma_\text{cr} = K\,\frac{\pi^2 E}{12(1-\nu^2)\lambda^2},

    where :math:`K` is the least eigenvalue of Bryan's energy criterion: the panel's bending energy
    against the work of the membrane stress. It stands in for the lost charts of Aare (1970). The
    web is thin, flat and elastic, and hinged at the stiffeners. A thin web carries much more than
    this stress before it fails.

    Args:
        girder: The problem, in SI units.
        load: ``"bending"`` or ``"shear"``.
        flanges: ``"hinged"`` or ``"clamped"``; a real flange lies between the two.
        terms: Polynomials across the panel's shorter side, from 2 to 20; the longer side gets
            more. The default is within 0.1%.

    Examples:
        The classical least coefficient in bending is 23.9, at a/h = 2/3.

        >>> panel = PlateGirder(depth=1.5, web_thickness=0.005, flange_area=0.0075,
        ...                     panel_length=1.0)
        >>> round(web_buckling(panel).coefficient, 1)
        23.9
    """
    check.instance("girder", girder, PlateGirder)
    check.one_of("load", load, ("bending", "shear"))
    check.one_of("flanges", flanges, ("hinged", "clamped"))
    terms = check.count("terms", terms, 2, 20)
    aspect = girder.panel_length / girder.depth
    # A long panel has about two buckles a depth, and a polynomial needs two terms for each.
    along, x = _side(terms + math.ceil(4.5 * max(aspect - 1, 0)), 1, aspect)
    up, y = _side(terms + math.ceil(2.5 * max(1 / aspect - 1, 0)), 1 + (flanges == "clamped"), 1.0)

    # With no deflection on the boundary, Poisson's ratio drops out of the bending energy.
    stiffness = (
        np.kron(x["22"], y["00"]) + 2 * np.kron(x["11"], y["11"]) + np.kron(x["00"], y["22"])
    )
    in_bending = load == "bending"
    work = np.kron(x["11"], y["linear"]) if in_bending else -2 * np.kron(x["10"], y["10"].T)
    last = len(work) - 1
    values, vectors = eigh(work, stiffness, subset_by_index=(last, last))
    coefficient = float(1 / (math.pi**2 * values[0]))

    series = along @ vectors.reshape(along.shape[1], -1) @ up.T
    rows, columns = (np.linspace(-1, 1, 8 * size) for size in series.shape)
    sample = legendre.leggrid2d(rows, columns, series)
    peak = sample.flat[abs(sample).argmax()]
    return WebBuckling(girder, coefficient, coefficient * euler_stress(girder), series / peak)


def _side(terms: int, restraint: int, length: float) -> tuple[Array, dict[str, Array]]:
    """Legendre series of the trial functions along one side, and the integrals of their products.

    Integrating a Legendre polynomial once makes it vanish at both ends, and twice clamps it. The
    key "ij" is the integral of the i-th derivative of one function times the j-th of another.
    """
    series = legendre.legint(np.eye(terms + restraint)[:, restraint:], restraint, lbnd=-1)
    points, weights = legendre.leggauss(len(series) + 1)
    weights = weights * length / 2
    f = [legendre.legval(points, legendre.legder(series, order, 2 / length)) for order in range(3)]
    products = {f"{i}{j}": (f[i] * weights) @ f[j].T for i, j in ((0, 0), (1, 0), (1, 1), (2, 2))}
    return series, products | {"linear": (f[0] * weights * points) @ f[0].T}
