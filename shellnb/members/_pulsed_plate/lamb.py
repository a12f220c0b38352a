"""The modes of a free plate, by Legendre polynomials through its thickness."""

import math

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike, NDArray

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.members._pulsed_plate.material import Ratios, TransverseIsotropy, stiffness_ratios


def polynomials(depths: Array, size: int) -> Array:
    """The first `size` polynomials that are orthonormal from 0 to 1, by depth and degree."""
    return np.asarray(
        legendre.legvander(2 * depths - 1, size - 1) * np.sqrt(2 * np.arange(size) + 1)
    )


def thickness_stiffness(ratios: Ratios, size: int) -> Array:
    """Matrices that multiply 1, ξ and ξ² for u = U(ζ)J₁(ξρ), w = W(ζ)J₀(ξρ). The mass is unity."""
    degree = np.arange(size)
    gap, norm = degree - degree[:, None], np.sqrt(2 * degree + 1)
    slope = 2 * np.outer(norm, norm) * ((gap > 0) & (gap % 2 == 1))
    mixed = ratios.coupling * slope - ratios.shear * slope.T
    return np.array([
        np.kron(np.diag([ratios.shear, 1]), slope.T @ slope),
        np.block([[0 * mixed, mixed], [mixed.T, 0 * mixed]]),
        np.kron(np.diag([ratios.radial, ratios.shear]), np.eye(size)),
    ])  # fmt: skip


def family_stiffness(ratios: Ratios, size: int, family: str) -> Array:
    """The part of :func:`thickness_stiffness` for the symmetric or the antisymmetric modes."""
    kept = _antisymmetric(size) == (family == "antisymmetric")
    return np.asarray(thickness_stiffness(ratios, size)[:, kept][..., kept])


def plate_modes(stiffness: Array, wavenumbers: Array) -> tuple[Array, Array]:
    """All the frequencies and modes of a :func:`thickness_stiffness`, one family after the other.

    The frequencies are by wavenumber and mode; the modes by (U, W), wavenumber, mode and degree.
    """
    size, xi = stiffness.shape[1] // 2, wavenumbers[:, None, None]
    squares, modes = np.empty((xi.size, 2, size)), np.zeros((xi.size, 2, size, 2 * size))
    for family, kept in enumerate([_antisymmetric(size), ~_antisymmetric(size)]):
        plain, linear, square = stiffness[:, kept][..., kept]
        squares[:, family], vectors = np.linalg.eigh(plain + xi * linear + xi**2 * square)
        modes[:, family][..., kept] = vectors.swapaxes(1, 2)
    frequencies = np.sqrt(np.maximum(squares, 0)).reshape(xi.size, -1)
    return frequencies, np.moveaxis(modes.reshape(xi.size, -1, 2, size), 2, 0)


def _antisymmetric(size: int) -> NDArray[np.bool_]:
    """Which of the coefficients of U and then W belong to that family."""
    odd = np.arange(size) % 2 == 1
    return np.concatenate([odd, ~odd])


def polynomials_needed(modes: int, xi: float) -> int:
    return 16 + 4 * modes + math.ceil(xi)


def lamb_frequencies(
    material: TransverseIsotropy,
    thickness: float,
    wavenumber: ArrayLike,
    *,
    family: str,
    modes: int = 3,
) -> Array:
    r"""The lowest circular frequencies of Lamb waves in a free plate, rad/s, along a last axis.

    They are the stationary values of Rayleigh's quotient for the motion

    .. math:: u = U(z)\,J_1(\xi r)\,e^{i\omega t}, \qquad w = W(z)\,J_0(\xi r)\,e^{i\omega t},

    in the full theory of elasticity, and so the roots of the Rayleigh-Lamb equation. Straight
    crests have the same frequencies. :func:`lamb_wave` answers the opposite question.

    Args:
        material: The solid.
        thickness: h, m.
        wavenumber: ξ, in rad/m; ξh may be from 0.01 to 100.
        family: ``"antisymmetric"`` about the middle plane, like bending, or ``"symmetric"``.
        modes: How many, from 1 to 20.

    Examples:
        A long symmetric wave travels at the plate speed, the root of E/ρ(1 − ν²).

        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> round(float(lamb_frequencies(steel, 0.01, 1.0, family="symmetric")[0]))
        5396
    """
    check.instance("material", material, TransverseIsotropy)
    h = check.positive("thickness", thickness, "m")
    xi = h * check.numbers("wavenumber", wavenumber, 0, 100 / h, "rad/m")
    # Rounding swamps the frequency of a longer bending wave.
    if (least := xi.min(initial=1)) < 0.01 * (1 - 1e-9):
        raise ValueError(f"wavenumber must be at least {0.01 / h:g} rad/m, got {least / h:g}")
    check.one_of("family", family, ("antisymmetric", "symmetric"))
    modes = check.count("modes", modes, 1, 20)
    size = polynomials_needed(modes, xi.max(initial=0))
    plain, linear, square = family_stiffness(stiffness_ratios(material), size, family)
    squares = [np.linalg.eigvalsh(plain + x * linear + x**2 * square)[:modes] for x in xi.flat]
    return np.asarray(np.sqrt(squares).reshape(*xi.shape, modes) * material.normal_speed / h)
