"""A whole conoid roof in thin-shell theory: shell, arches, edge beams and ties together."""

from collections.abc import Callable
from functools import lru_cache, partial
from itertools import combinations_with_replacement

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values
from shellnb._numerics.elasticity import plane_stress, torsion_constant
from shellnb._numerics.legendre_tables import derivative_series, gauss, legendre_values
from shellnb._results import Quantity, Result, method
from shellnb.shells._common import plain_at_points, warn_of_movement
from shellnb.shells._conoid.problem import (
    ENDS,
    SINGULAR_CORNER,
    Conoid,
    ConoidBeam,
    DiaphragmForces,
    End,
    on_curves,
)
from shellnb.shells._conoid.strains import UP, SurfacePoints, UnitDerivatives, trial_factors
from shellnb.shells._product_energy import Displacement, coupling

_LENGTHWISE, _CROSSWISE = np.eye(3)[:2]
_DEFLECTION = Quantity("deflection", "greatest deflection", "mm", "low")


class ConoidForces(Result):
    """The state of a whole conoid roof, from :func:`conoid_shell`.

    `x` is the distance from the low arch and `y` that from the crown line, both in plan and in
    metres. Arrays broadcast against each other, and numbers in give a number out. Without edge
    beams the stresses at the corners are singular, and asking for one gives a warning.
    """

    def __init__(self, roof: Conoid, terms: int, coefficients: Array) -> None:
        self.roof = roof
        self._terms, self._coefficients = terms, coefficients

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Downward displacement, m."""
        return plain_at_points(
            lambda *at: self._points(*at).component(-UP)[:, 0], *self._plan(x, y)
        )

    def hoop_force(self, x: ArrayLike, y: ArrayLike) -> Values:
        """The membrane force along the parabolas, N/m."""
        return self._stress(lambda forces: forces[1], x, y)

    def principal_stress(self, x: ArrayLike, y: ArrayLike) -> Values:
        """The greater principal stress in the shell's middle surface, Pa; tension is positive."""

        def greater(forces: Array) -> Array:
            along, across, shear = forces / self.roof.thickness
            return np.asarray((along + across) / 2 + np.hypot((along - across) / 2, shear))

        return self._stress(greater, x, y)

    def diaphragm(self, end: End) -> DiaphragmForces:
        """The forces in the "low" or "high" arch. The shell bears on it by more than shear."""
        roof, half = self.roof, self.roof.span / 2
        x, towards_arch = (0.0, 1) if end == "low" else (roof.length, -1)
        y, _, strains = _arch(roof, self._terms, end, self._coefficients)
        axial, _, moment, _ = _rigidities(roof, roof.arch)[:, None] * strains[..., 0]
        shear = self._forces(np.full_like(y, x), y)[2]
        values = {"S": towards_arch * shear, "M": moment, "N": axial}
        to_series = _interpolation(len(y))[0]
        curves = {
            name: legendre.Legendre(to_series @ samples, domain=[0, half])
            for name, samples in values.items()
        }
        spread = _corners(roof, self._terms).component(_CROSSWISE) @ self._coefficients
        tie = roof.tie_stiffness / half * spread[0 if end == "low" else 1]
        fields = partial(on_curves, curves)
        return DiaphragmForces(roof, end, tie, fields, _singular=roof.edge_beam is None)

    def strain_energies(self) -> dict[str, float]:
        """What the "shell", the "arches", the "edge beams" and the "ties" store, J.

        Each is that part's term of the energy in :func:`conoid_shell`, over the whole roof. By
        Clapeyron's theorem they add up to half the work of the loads.

        Examples:
            >>> roof = Conoid(length=12.0, span=18.0, low_rise=3.0, high_rise=3.0, thickness=0.06,
            ...               youngs_modulus=26e9, arch=ConoidBeam(width=0.25, depth=0.5),
            ...               tie_stiffness=4e8, surface_load=4e3)
            >>> conoid_shell(roof, terms=10).strain_energies()["edge beams"]  # it has none
            0.0
        """
        roof, terms, solved = self.roof, self._terms, self._coefficients

        def in_beam(beam: ConoidBeam, lengths: Array, strains: Array) -> float:
            return float(_rigidities(roof, beam) @ (strains @ solved) ** 2 @ lengths)

        # The model is half of the roof, which cancels the half in each energy.
        edge, spread = roof.edge_beam, _corners(roof, terms).component(_CROSSWISE) @ solved
        return {
            "shell": float(solved @ _shell(roof, terms)[0] @ solved),
            "arches": sum(in_beam(roof.arch, *_arch(roof, terms, end)[1:]) for end in ENDS),
            "edge beams": in_beam(edge, *_straight_edge(roof, terms)[:2]) if edge else 0.0,
            "ties": float(roof.tie_stiffness / (roof.span / 2) * spread @ spread),
        }

    def _headlines(self) -> dict[Quantity, float]:
        low, high = (self.diaphragm(end)._headlines() for end in ENDS)
        return low | high | {_DEFLECTION: self._largest_deflection()}

    def _largest_deflection(self) -> float:
        shares, roof = np.linspace(0, 1, 21), self.roof
        deflections = self.deflection(roof.length * shares[:, None], roof.span / 2 * shares)
        return float(np.abs(deflections).max())

    def _plan(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        half = self.roof.span / 2
        along = check.coordinates("x", x, 0.0, self.roof.length, "m")
        across = np.abs(check.coordinates("y", y, -half, half, "m"))
        check.broadcastable(x=along, y=across)
        return along, across

    def _points(self, x: Array, y: Array) -> SurfacePoints:
        return SurfacePoints(self.roof, self._terms, x, y, self._coefficients)

    def _forces(self, x: Array, y: Array) -> Array:
        """The membrane forces along, across and in shear."""
        strains = self._points(x, y).membrane_strains()[..., 0]
        return np.asarray(self.roof.thickness * _elasticity(self.roof) @ strains)

    def _stress(self, pick: Callable[[Array], Array], x: ArrayLike, y: ArrayLike) -> Values:
        roof, (along, across) = self.roof, self._plan(x, y)
        if roof.edge_beam is None:
            at_arch = np.isclose(np.abs(along - roof.length / 2), roof.length / 2)
            if (at_arch & np.isclose(across, roof.span / 2)).any():
                warn(SINGULAR_CORNER)
        return plain_at_points(lambda *at: pick(self._forces(*at)), along, across)


@method
def conoid_shell(roof: Conoid, terms: int = 20) -> ConoidForces:
    r"""Solve a whole conoid roof by the Ritz method, in linear non-shallow thin-shell theory.

    Each Cartesian displacement is a double series of Legendre polynomials. They minimise

    .. math:: \Pi = \frac12\int\left(\delta\,\varepsilon^TC\varepsilon
        + \frac{\delta^3}{12}\,\kappa^TC\kappa\right)dA + U_\text{beams} + U_\text{ties} - W,

    where :math:`\varepsilon` and :math:`\kappa` are the changes of the surface's two fundamental
    forms, and :math:`C` is the plane-stress law. Arches and edge beams stretch, twist and bend
    both ways. They are lines, joined at the corners through the shell alone, so stresses within a
    beam's depth of a corner are not those of the real joint. The results are in SI.

    Args:
        roof: Any conoid; cracking and buckling are not considered.
        terms: Polynomials in each direction of half the roof, from 6 to 32. Repeat with more to
            check a result, above all a local stress in a very thin shell.

    Warns:
        ValidityWarning: If the last two terms do more than 0.5% of the load's work, or the roof
            deflects by more than a tenth of its low rise.

    Examples:
        >>> roof = Conoid(length=12.0, span=18.0, low_rise=3.0, high_rise=3.0, thickness=0.06,
        ...               youngs_modulus=26e9, arch=ConoidBeam(width=0.25, depth=0.5),
        ...               tie_stiffness=4e8, surface_load=4e3)
        >>> barrel = conoid_shell(roof, terms=10)
        >>> round(barrel.diaphragm("low").tie_force / barrel.diaphragm("high").tie_force, 6)
        1.0
    """
    check.instance("roof", roof, Conoid)
    terms = check.count("terms", terms, 6, 32)
    stiffness, load = _shell(roof, terms)
    weights, strains, edge = _straight_edge(roof, terms)
    load += roof.edge_load * weights @ edge.component(-UP)
    beams = [(roof.arch, *_arch(roof, terms, end)[1:]) for end in ("low", "high")]
    if roof.edge_beam:
        beams.append((roof.edge_beam, weights, strains))
    rows = [
        np.sqrt(np.outer(_rigidities(roof, beam), lengths))[..., None] * strains
        for beam, lengths, strains in beams
    ]
    corners = _corners(roof, terms)
    rows.append(np.sqrt(roof.tie_stiffness / (roof.span / 2)) * corners.component(_CROSSWISE))

    # The supports are statically determinate. Springs in their place therefore change no force,
    # and with the known reactions applied they do not even move.
    held = np.vstack([corners.component(UP), corners.component(_LENGTHWISE)[:1]])
    rows.append(np.sqrt(roof.youngs_modulus * roof.thickness) * held)
    members = np.vstack([block.reshape(-1, load.size) for block in rows])
    stiffness += members.T @ members
    load += roof.corner_reaction * held[:2].sum(axis=0)
    result = ConoidForces(roof, terms, _solve(stiffness, load, terms))
    largest = result._largest_deflection()
    warn_of_movement("the roof deflects", largest, roof.low_rise / 10, "a tenth of its low rise")
    return result


def _solve(stiffness: Array, load: Array, terms: int) -> Array:
    """The coefficients, with a warning if the two highest degrees do much of the work."""
    from scipy.linalg import cholesky, solve_triangular

    # In order of degree, the leading part of the factor solves the problem with fewer terms.
    degree = np.tile(np.maximum.outer(np.arange(terms), np.arange(terms)).ravel(), 3)
    order = np.argsort(degree, kind="stable")
    factor = cholesky(stiffness[order].take(order, axis=1).T, lower=True, overwrite_a=True)
    halfway = solve_triangular(factor, load[order], lower=True)
    work, last = np.sum(halfway**2), np.sum(halfway[degree[order] >= terms - 2] ** 2)
    if last > 0.005 * work:
        message = (
            f"the series has not converged: the last two of its {terms} terms do "
            f"{last / work:.1%} of the load's work; use more terms"
        )
        warn(message)
    return np.asarray(solve_triangular(factor.T, halfway)[np.argsort(order)])


def _elasticity(roof: Conoid) -> Array:
    return roof.youngs_modulus * plane_stress(roof.poisson)


def _rigidities(roof: Conoid, beam: ConoidBeam) -> Array:
    """In the order of a beam's strains."""
    sideways = beam.depth * beam.width**3 / 12
    modulus = roof.youngs_modulus
    return np.array(
        [
            modulus * beam.area,
            roof.shear_modulus * torsion_constant(beam.width, beam.depth),
            modulus * beam.inertia,
            modulus * sideways,
        ]
    )


def _shell(roof: Conoid, terms: int) -> tuple[Array, Array]:
    """The stiffness and the load of half the shell."""
    x, by_x, _ = _line_rule(terms + 4, roof.length)
    # The integrands are even in y, so half of a rule for the whole span is enough.
    y, by_y = (roof.span / 2 * half[terms + 6 :] for half in gauss(2 * terms + 12))
    points = UnitDerivatives(roof, np.repeat(x, len(y)), np.tile(y, len(x)))
    root = np.linalg.cholesky(roof.thickness * _elasticity(roof)).T
    strains = points.membrane_strains(), roof.thickness / 12**0.5 * points.curvatures()
    scale = np.sqrt(np.outer(by_x, by_y).ravel() * points.stretch)
    rows = scale * np.concatenate([np.tensordot(root, each.mT, 1) for each in strains])
    rows = rows.reshape(-1, 3, 3, 3, len(x), len(y))
    in_x, in_y = trial_factors(roof, terms, x, y)
    parts = [Displacement(rows[:, part], (in_x, in_y[:, :, part])) for part in range(3)]
    stiffness, load = np.empty((3, terms, terms) * 2), np.zeros((3, terms, terms))
    for one, other in combinations_with_replacement(range(3), 2):
        block = stiffness[one, :, :, other] = coupling(parts[one], parts[other])
        stiffness[other, :, :, one] = block.transpose(2, 3, 0, 1)
    load[2] = -roof.surface_load * np.outer(by_x @ in_x[0], by_y @ in_y[0, :, 2])
    return stiffness.reshape(load.size, -1), load.ravel()


def _line_rule(size: int, length: float) -> tuple[Array, Array, Array]:
    """Gauss points on a line, their weights, and the matrix that differentiates values there."""
    points, weights = gauss(size)
    return length * (points + 1) / 2, length * weights / 2, 2 / length * _interpolation(size)[1]


@lru_cache(maxsize=32)
def _interpolation(size: int) -> tuple[Array, Array]:
    """From values at the Gauss points on [−1, 1] to their series, and to their slopes."""
    values = legendre_values(gauss(size)[0], size)
    to_series = np.linalg.inv(values)
    return to_series, values @ derivative_series(size, 1) @ to_series


def _arch(
    roof: Conoid, terms: int, end: End, solved: Array | None = None
) -> tuple[Array, Array, Array]:
    """Points y along half an arch, the length that each stands for, and the strains there."""
    check.one_of("end", end, ("low", "high"))
    y, weights, derivative = _line_rule(2 * terms + 24, roof.span / 2)
    points = SurfacePoints(
        roof, terms, np.full_like(y, 0.0 if end == "low" else roof.length), y, solved
    )
    cos = points.across[:, 1]
    strains = points.beam_strains(points.across, _LENGTHWISE, cos[:, None] * derivative)
    return y, weights / cos, strains


def _straight_edge(roof: Conoid, terms: int) -> tuple[Array, Array, SurfacePoints]:
    """The length that each point of an edge beam stands for, its strains, and the points."""
    x, weights, derivative = _line_rule(terms + 24, roof.length)
    points = SurfacePoints(roof, terms, x, np.full_like(x, roof.span / 2))
    return weights, points.beam_strains(points.along, _CROSSWISE, derivative), points


def _corners(roof: Conoid, terms: int) -> SurfacePoints:
    return SurfacePoints(roof, terms, np.array([0.0, roof.length]), np.full(2, roof.span / 2))
