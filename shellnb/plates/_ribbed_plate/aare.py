"""Aare's Galerkin solution for the large deflection of a ribbed plate."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._ribbed_plate.aare_membrane import MembraneSeries, cosines, double_series
from shellnb.plates._ribbed_plate.problem import (
    RibbedPlate,
    aspect,
    half_gauss,
    severity,
    symmetric_tables,
)
from shellnb.plates._ribbed_plate.state import RibbedPlateState, warn_outside_theory


@method
def aare_plate(plate: RibbedPlate, terms: int = 1, harmonics: int = 1) -> RibbedPlateState:
    r"""Large deflection of a ribbed plate by the series of Aare's two papers of 1963.

    The deflection is a double sine series, the membrane stresses are matched to the ribs harmonic
    by harmonic, and Galerkin's method balances the load. For a square with one term,

    .. math:: \frac{\pi^6}{48(1-\mu^2)}\frac{w}{t} + A\left(\frac{w}{t}\right)^3
        = \frac{pa^4}{Et^4}.

    Straight edges (infinite `rib_inertia`) give the method of the first paper, whose equation (43)
    this is; without harmonics :math:`A = \pi^6/128 + \pi^6/64(1 - \mu + 1/2\beta)`. Ribs that bend
    give the method of the second. The defaults are the papers' own truncation.

    Both papers write their series for a rectangle, and the second its conditions at the ribs too,
    but they work out only the square. For a rectangle we take the same steps on both pairs of ribs.
    If the ribs bend, those equations can be singular, so *we add* that the end moments of two
    ribs are equal, as symmetry makes them in a square, and solve by least squares.

    One term serves for the deflection, but not for bending. Once the deflection passes the
    thickness it overestimates the stress at the centre badly, and it misses the peaks that grow
    near the corners. The series has no condition at the ribs' ends, so it **ignores**
    ``plate.corners``; for ribs that bend, more terms do not lead to either joint.

    Args:
        plate: The plate, its ribs and its load.
        terms: Odd sines in each direction of the deflection, from 1 to 10.
        harmonics: Even edge harmonics, with as many odd ones if the ribs bend; up to 40. It may
            be 0 only for straight edges.

    Warns:
        ValidityWarning: If the deflection exceeds 1/20 of the span, or pa⁴/Et⁴ exceeds 2000;
            if the terms are too few for the peak of bending, as one is above 200; and if ribs that
            bend have rigid corners. A rectangle is judged by its shorter side.

    Examples:
        >>> plate = RibbedPlate(span=1.0, thickness=0.005, youngs_modulus=200e9,
        ...                     surface_load=12.5e3, rib_area=math.inf)
        >>> round(aare_plate(plate, harmonics=0).stiffening, 2)  # the first paper's (35)
        28.97
    """
    check.instance("plate", plate, RibbedPlate)
    check.count("terms", terms, 1, 10)
    if check.count("harmonics", harmonics, 0, 40) == 0 and math.isfinite(plate.inertia_ratio):
        raise ValueError("harmonics must be from 1 to 40 when rib_inertia is finite, got 0")
    galerkin = _Galerkin(plate, terms, harmonics)
    factors = galerkin.solve(plate.load_parameter)
    state = RibbedPlateState(
        plate,
        galerkin.stiffening if terms == 1 else None,
        partial(double_series, galerkin.waves, factors),
        partial(galerkin.membrane.stresses, galerkin.particular(factors)),
    )
    warn_outside_theory(state)
    _warn_of_series(plate, terms)
    return state


def _warn_of_series(plate: RibbedPlate, terms: int) -> None:
    ribs_bend = math.isfinite(plate.rib_inertia)
    # Found by comparison with von_karman_plate: about where the peak starts to fall 10% short.
    if severity(plate) > 200 * (math.sqrt(terms) if ribs_bend else terms):
        warn(
            "under so great a load the bending stress peaks near the corners, where Aare's series "
            "may give less than half of it; use von_karman_plate"
        )
    if ribs_bend and plate.rib_inertia and plate.corners == "rigid":
        warn("Aare's series ignores corners='rigid'; von_karman_plate takes the joint into account")


class _Galerkin:
    """The cubic equations for the factors of w = Σ w_mn cos(mπx/a) cos(nπy/b), m and n odd."""

    def __init__(self, plate: RibbedPlate, terms: int, harmonics: int) -> None:
        width = aspect(plate)
        self.waves = np.pi * np.arange(1, 2 * terms, 2) / np.array([[1.0], [width]])
        self._tables = symmetric_tables(terms, square=width == 1)
        self.membrane = MembraneSeries(plate, terms, harmonics)
        points, weights = half_gauss(harmonics + 6 * terms + 8)
        self._grid = points[:, None], width * points
        self._onto_odd = 2 * weights * cosines(self.waves[0], points).T
        self._onto_even = 2 * weights * cosines(self.membrane.waves[0], points).T
        self._onto_even[0] /= 2
        self._bending = _biharmonic(self.waves) / (12 * (1 - plate.poisson**2))
        self._uniform = np.outer(*2 * [self._onto_odd.sum(axis=1)])
        self._first = np.zeros((terms, terms))
        self._first[0, 0] = 1
        self.stiffening = float(-self._lift(self._first)[0, 0] / self._uniform[0, 0])

    def particular(self, factors: Array) -> Array:
        """The cosine series of F in the compatibility equation ∇⁴F = w_xy² − w_xx w_yy."""
        xx, yy, xy = self._curvatures(factors)
        source = self._onto_even @ (xy**2 - xx * yy) @ self._onto_even.T
        operator = _biharmonic(self.membrane.waves)
        operator[0, 0] = np.inf  # the source has no mean
        return np.asarray(source / operator)

    def solve(self, load: float) -> Array:
        from scipy.optimize import root

        linear = self._bending[0, 0] / self._uniform[0, 0]
        size = math.sqrt(4 * linear / (3 * self.stiffening))
        amplitude = size * math.sinh(math.asinh(3 * load / (linear * size)) / 3)
        if self._first.size == 1:
            return amplitude * self._first
        independent = self._tables.reshape(self._first.size, -1).argmax(axis=0)

        def residual(unknowns: Array, scale: float) -> Array:
            """For w = scale × shape, under the load at which one term would deflect by `scale`."""
            shape, secant = self._tables @ unknowns, linear + self.stiffening * scale**2
            carried = secant * self._uniform + scale**2 * self._lift(shape)
            return np.asarray((shape - carried / self._bending).flat[independent] / secant)

        unknowns = self._first.ravel()[independent]
        for scale in np.linspace(0, amplitude, 2 + int(abs(amplitude) / 2))[1:]:
            found = root(residual, unknowns, args=(scale,), tol=1e-12)
            if not np.abs(found.fun).max() < 1e-9:
                raise RuntimeError(
                    f"Galerkin's equations did not converge on the way to pa⁴/Et⁴ = {load:.3g}; "
                    "use more harmonics or fewer terms, or von_karman_plate"
                )
            unknowns = found.x
        return np.asarray(amplitude * (self._tables @ unknowns))

    def _lift(self, factors: Array) -> Array:
        """The series of the load that the membrane stresses add, σx w_xx + σy w_yy + 2τ w_xy."""
        along_x, along_y, shear = self.membrane.stresses(self.particular(factors), *self._grid)
        xx, yy, xy = self._curvatures(factors)
        load = along_x * xx + along_y * yy + 2 * shear * xy
        return np.asarray(self._onto_odd @ load @ self._onto_odd.T)

    def _curvatures(self, factors: Array) -> list[Array]:
        orders = (2, 0), (0, 2), (1, 1)
        return [double_series(self.waves, factors, *self._grid, *order) for order in orders]


def _biharmonic(waves: Array) -> Array:
    return np.asarray((waves[0, :, None] ** 2 + waves[1] ** 2) ** 2)
