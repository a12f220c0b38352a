"""The large deflection of a ribbed plate by least potential energy, with Legendre polynomials."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._ribbed_plate.framed_sheet import FramedSheet, flat, polynomials, products
from shellnb.plates._ribbed_plate.problem import (
    RibbedPlate,
    aspect,
    half_gauss,
    symmetric_tables,
)
from shellnb.plates._ribbed_plate.state import RibbedPlateState, warn_outside_theory

Shapes = Callable[[Array, int], Array]
"""A derivative of several functions at points from −½ to ½, along a new last axis."""


@method
def von_karman_plate(
    plate: RibbedPlate, terms: int = 12, *, single_sine: bool = False
) -> RibbedPlateState:
    r"""Large deflection of a ribbed plate from von Kármán's theory, solved to convergence.

    All three displacements are polynomials with the symmetry of the plate, and minimise

    .. math:: \int\left(\tfrac{t}{2}\sigma_{ij}\varepsilon_{ij}
        + \tfrac{D}{2}(\nabla^2w)^2 - pw\right)dA
        + \sum_\text{ribs}\int\left(\tfrac{EF}{2}\varepsilon^2 + \tfrac{EI}{2}\kappa^2\right)ds,

    with :math:`\varepsilon_x = u_{,x} + w_{,x}^2/2` and so on. The plate is elastic and starts
    flat, its slopes are small, and the ribs do not buckle. Up to pa⁴/Et⁴ = 2000 the default gives
    the deflection and the stresses at the centre within 0.1%. Stresses at the very corners converge
    more slowly. The tests compare it with Navier's series, with Levy's tables (NACA Report 737,
    1942, cited second-hand), with the long strip and with CalculiX.

    Args:
        plate: The plate, its ribs and its load.
        terms: Polynomials in each direction of the deflection, from 1 to 24. The in-plane
            displacements get four more.
        single_sine: Hold the deflection to the one sine that Aare used, and converge only the
            in-plane problem. The result then has a `stiffening`.

    Warns:
        ValidityWarning: If the deflection exceeds 1/20 of the span, or pa⁴/Et⁴ exceeds 2000;
            in a rectangle both are judged by the shorter side.

    Examples:
        Levy's plate with straight edges that are free to approach, for which he gives 1.870.

        >>> plate = RibbedPlate(span=1.0, thickness=0.01, youngs_modulus=100e9, poisson=0.316,
        ...                     surface_load=99.4e3, rib_area=0.0)
        >>> round(float(von_karman_plate(plate).deflection() / plate.thickness), 2)
        1.87

        Under a light load a plate twice as long deflects by Navier's 0.01013 pa⁴/D.

        >>> oblong = RibbedPlate(span=1.0, width=2.0, thickness=0.01, youngs_modulus=109.2e9,
        ...                      surface_load=100.0, rib_area=0.0)
        >>> round(float(von_karman_plate(oblong).deflection() * 1e4 / 100.0), 5)
        0.01013
    """
    check.instance("plate", plate, RibbedPlate)
    check.count("terms", terms, 1, 24)
    check.flag("single_sine", single_sine)
    energy = _Energy(plate, terms, _sine if single_sine else partial(_bubbles, terms))
    factors = energy.minimise(plate.load_parameter)
    width = aspect(plate)
    deflection = _Series(energy.shapes, energy.shapes, energy.tables @ factors, (1.0, width))
    of_u, of_v = energy.plane.shifts(energy.stretch(factors))
    u = _Series(*energy.plane.shapes, of_u, (1.0, width))
    v = _Series(*energy.plane.shapes[::-1], of_v.T, (1.0, width))
    stresses = partial(_stresses, energy.plane.hooke, u, v, deflection)
    stiffening = energy.stiffening() if single_sine else None
    state = RibbedPlateState(plate, stiffening, deflection, stresses)
    warn_outside_theory(state)
    return state


@dataclass(frozen=True, eq=False)
class _Series:
    """A displacement, which gives any of its derivatives."""

    in_x: Shapes
    in_y: Shapes
    factors: Array
    sides: tuple[float, float]

    def __call__(self, x: Array, y: Array, by_x: int, by_y: int) -> Array:
        a, b = self.sides
        along_x = self.in_x(np.asarray(x / a), by_x) @ self.factors / (a**by_x * b**by_y)
        return np.asarray(np.einsum("...j,...j->...", along_x, self.in_y(np.asarray(y / b), by_y)))


def _stresses(hooke: Array, u: _Series, v: _Series, w: _Series, x: Array, y: Array) -> Array:
    slope_x, slope_y = w(x, y, 1, 0), w(x, y, 0, 1)
    strains = [
        u(x, y, 1, 0) + slope_x**2 / 2,
        v(x, y, 0, 1) + slope_y**2 / 2,
        u(x, y, 0, 1) + v(x, y, 1, 0) + slope_x * slope_y,
    ]
    return np.tensordot(hooke, strains, 1)


class _Energy:
    """The potential energy as a function of the deflection alone."""

    def __init__(self, plate: RibbedPlate, terms: int, shapes: Shapes) -> None:
        points, weights = half_gauss(2 * terms + 6)
        width = aspect(plate)
        self.shapes = shapes
        self.plane = FramedSheet(plate, terms + 4, points, weights)
        values, slopes, curvatures = (shapes(points, order) for order in range(3))
        pairs = symmetric_tables(values.shape[-1], square=width == 1)

        # On a supported polygon the bending energy depends on ∇²w alone. Combining the shapes to
        # make that energy a plain sum of squares keeps the minimisation well scaled.
        laplacian = products(curvatures, values) + products(values, curvatures) / width**2
        rigidity = self.plane.weights[..., None] / (12 * (1 - plate.poisson**2))
        triangle = np.linalg.qr(flat(np.sqrt(rigidity) * laplacian) @ flat(pairs), mode="r")
        self.tables = pairs @ np.linalg.inv(triangle)
        self._slope_x = products(slopes, values) @ flat(self.tables)
        self._slope_y = products(values, slopes) @ flat(self.tables) / width
        self._volumes = width * np.kron(weights @ values, weights @ values) @ flat(self.tables)

    def stretch(self, factors: Array) -> Array:
        """The strains w_x²/2, w_y²/2 and w_x w_y at the quadrature points."""
        slope_x, slope_y = self._slope_x @ factors, self._slope_y @ factors
        return np.array([slope_x**2 / 2, slope_y**2 / 2, slope_x * slope_y])

    def stiffening(self) -> float:
        """A of the cubic, when there is one shape."""
        unit = 1 / self.tables.ravel()
        return float(4 * self._membrane(unit)[0] / (self._volumes @ unit))

    def minimise(self, load: float) -> Array:
        """Search in units of the best multiple of the linear solution, so that all is near 1."""
        from scipy.optimize import minimize

        volume = np.linalg.norm(self._volumes)
        direction = self._volumes / volume
        quartic = 4 * self._membrane(direction)[0]
        size = math.sqrt(4 / (3 * quartic))
        amplitude = size * math.sinh(math.asinh(3 * load * volume / size) / 3)
        secant = 1 + quartic * amplitude**2

        def energy(shape: Array) -> tuple[float, Array]:
            membrane, gradient = self._membrane(shape)
            value = (shape @ shape / 2 + amplitude**2 * membrane) / secant - direction @ shape
            return float(value), (shape + amplitude**2 * gradient) / secant - direction

        def hessian(shape: Array) -> Array:
            return np.asarray((np.eye(shape.size) + amplitude**2 * self._tangent(shape)) / secant)

        found = minimize(energy, direction, jac=True, hess=hessian, method="trust-exact", tol=1e-9)
        shape = found.x
        if not found.success:  # rounding hides the last fall of the energy, but not its gradient
            shape = shape - np.linalg.solve(hessian(shape), found.jac)
        if not np.linalg.norm(energy(shape)[1]) < 1e-6:
            raise RuntimeError(
                f"the energy's minimum was not found at pa⁴/Et⁴ = {load:.3g}: {found.message}"
            )
        return np.asarray(amplitude * shape)

    def _membrane(self, factors: Array) -> tuple[float, Array]:
        """The energy in the middle surface and the ribs, and its gradient."""
        stretch = self.stretch(factors)
        along_x, along_y, shear = forces = self.plane.forces(stretch)
        by_x, by_y = flat(self._slope_x), flat(self._slope_y)
        slope_x, slope_y = self._slope_x @ factors, self._slope_y @ factors
        gradient = (along_x * slope_x + shear * slope_y).ravel() @ by_x
        gradient += (along_y * slope_y + shear * slope_x).ravel() @ by_y
        return float(np.vdot(forces, stretch)) / 2, gradient

    def _tangent(self, factors: Array) -> Array:
        rates, by_x, by_y = self._rates(factors), self._slope_x, self._slope_y
        along_x, along_y, shear = self.plane.forces(self.stretch(factors))[..., None]
        tangent = self.plane.stiffness(rates)
        tangent += flat(by_x).T @ flat(along_x * by_x + shear * by_y)
        return np.asarray(tangent + flat(by_y).T @ flat(along_y * by_y + shear * by_x))

    def _rates(self, factors: Array) -> Array:
        """The derivatives of `stretch` by each factor."""
        by_x, by_y = self._slope_x, self._slope_y
        slope_x, slope_y = (by_x @ factors)[..., None], (by_y @ factors)[..., None]
        return np.array([slope_x * by_x, slope_y * by_y, slope_x * by_y + slope_y * by_x])


def _bubbles(size: int, points: Array, order: int) -> Array:
    return polynomials(0, size + 1, points, order)[..., 1:]


def _sine(points: Array, order: int) -> Array:
    return np.asarray(np.pi**order * np.cos(np.pi * (points[..., None] + order / 2)))
