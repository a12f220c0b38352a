"""A transversely isotropic solid, and the fronts of its waves."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array


@dataclass(frozen=True, kw_only=True)
class TransverseIsotropy:
    """An elastic solid that is isotropic in the plane of a plate and different across it.

    The constants must give every strain a positive energy: 1 − ν′ − 2ν²E′/E > 0.

    Attributes:
        plane_modulus: E′, Young's modulus in the plane, Pa; from 0.001 to 1000 times E.
        normal_modulus: E, Young's modulus across it, Pa.
        plane_poisson: ν′, contraction in the plane under tension in the plane; from 0 to 1.
        normal_poisson: ν, contraction in the plane under tension across it; 0 or more.
        shear_modulus: G, for planes that contain the normal, Pa; from 0.001 to 1000 times E.
        density: kg/m³.

    Examples:
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> round(steel.normal_speed), round(steel.radial_speed), round(steel.shear_speed)
        (5972, 5972, 3192)
    """

    plane_modulus: float
    normal_modulus: float
    plane_poisson: float
    normal_poisson: float
    shear_modulus: float
    density: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        modulus = check.positive("normal_modulus", self.normal_modulus, "Pa")
        check.between("plane_modulus", self.plane_modulus, modulus / 1000, 1000 * modulus, "Pa")
        check.between("shear_modulus", self.shear_modulus, modulus / 1000, 1000 * modulus, "Pa")
        check.between("plane_poisson", self.plane_poisson, 0, 1)
        check.non_negative("normal_poisson", self.normal_poisson)
        check.positive("density", self.density, "kg/m³")
        limit = math.sqrt((1 - self.plane_poisson) * modulus / (2 * self.plane_modulus))
        if self.normal_poisson >= limit * (1 - 1e-9):
            raise ValueError(
                f"normal_poisson must be below {limit:.4g} with these moduli and this "
                f"plane_poisson, or some strain would store no energy; got {self.normal_poisson!r}"
            )
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("normal_modulus", self.normal_modulus)
        if self.normal_modulus != 1:  # a dimensionless solid
            yield from unit_slip("density", self.density, "kg/m³", (25, 25_000), "g/cm³")

    @classmethod
    def from_speeds(cls, *, pressure_speed: float, shear_speed: float, density: float) -> Self:
        """The isotropic solid with these speeds of bulk waves, in m/s, and this density, in kg/m³.

        Examples:
            >>> solid = TransverseIsotropy.from_speeds(
            ...     pressure_speed=6000.0, shear_speed=3100.0, density=2700.0)
            >>> round(solid.plane_poisson, 3)
            0.318
        """
        shear = check.positive("shear_speed", shear_speed, "m/s")
        fast = check.between("pressure_speed", pressure_speed, 2**0.5 * shear, 100 * shear, "m/s")
        poisson = max(0.0, 1 - fast**2 / (2 * (fast**2 - shear**2)))
        rigidity = check.positive("density", density, "kg/m³") * shear**2
        modulus = 2 * (1 + poisson) * rigidity
        return cls(
            plane_modulus=modulus, normal_modulus=modulus, plane_poisson=poisson,
            normal_poisson=poisson, shear_modulus=rigidity, density=density,
        )  # fmt: skip

    @property
    def stiffness(self) -> Array:
        """The matrix A that turns the strains (ε_r, ε_θ, ε_z, γ_rz) into stresses, Pa."""
        compliance = np.diag(
            1 / np.array([*[self.plane_modulus] * 2, self.normal_modulus, self.shear_modulus])
        )
        compliance[0, 1] = compliance[1, 0] = -self.plane_poisson / self.plane_modulus
        compliance[:2, 2] = compliance[2, :2] = -self.normal_poisson / self.normal_modulus
        return np.linalg.inv(compliance)

    @property
    def radial_speed(self) -> float:
        """Of a pressure wave along the plane, m/s."""
        return math.sqrt(self.stiffness[0, 0] / self.density)

    @property
    def normal_speed(self) -> float:
        """Of a pressure wave across the plane, m/s."""
        return math.sqrt(self.stiffness[2, 2] / self.density)

    @property
    def shear_speed(self) -> float:
        """Of a shear wave in either of these directions, m/s."""
        return math.sqrt(self.shear_modulus / self.density)


class Ratios(NamedTuple):
    """A₁₁, A₁₃ and A₄₄ over A₃₃, which are all that the scaled equations contain."""

    radial: float
    coupling: float
    shear: float


def stiffness_ratios(material: TransverseIsotropy) -> Ratios:
    scaled = material.stiffness / material.stiffness[2, 2]
    return Ratios(scaled[0, 0], scaled[0, 2], scaled[3, 3])


def wave_front(material: TransverseIsotropy, angle: ArrayLike, *, wave: str = "fast") -> Array:
    r"""Where a wave from a point has arrived after one second: its radius and depth, in m.

    A plane wave whose normal makes `angle` with the plate's normal has a speed v for which
    :math:`\rho v^2` is an eigenvalue of Christoffel's matrix. The front is the envelope of these
    planes, and the point returned is the group velocity

    .. math:: \mathbf{g} = v\,\mathbf{n} + \frac{dv}{d\theta}\,\frac{d\mathbf{n}}{d\theta}.

    It is exact for an unbounded solid.

    Args:
        material: The solid.
        angle: θ, from −π to π rad.
        wave: ``"fast"``, usually a pressure wave, or ``"slow"``, usually a shear wave.

    Examples:
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> round(math.hypot(*wave_front(steel, 0.7)))
        5972
    """
    check.instance("material", material, TransverseIsotropy)
    check.one_of("wave", wave, ("fast", "slow"))
    theta = check.coordinates("angle", angle, -math.pi, math.pi, "rad")
    radial, coupling, shear = stiffness_ratios(material)
    r, z, cross = np.sin(theta), np.cos(theta), coupling + shear
    christoffel = [
        [radial * r**2 + shear * z**2, cross * r * z],
        [cross * r * z, shear * r**2 + z**2],
    ]
    squares, motions = np.linalg.eigh(np.moveaxis(np.array(christoffel), (0, 1), (-2, -1)))
    which = int(wave == "fast")
    u, w = motions[..., 0, which], motions[..., 1, which]
    flux = [
        (radial * u**2 + shear * w**2) * r + cross * u * w * z,
        (shear * u**2 + w**2) * z + cross * u * w * r,
    ]
    return np.asarray(material.normal_speed * np.array(flux) / np.sqrt(squares[..., which]))
