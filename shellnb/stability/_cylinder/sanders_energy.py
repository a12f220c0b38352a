"""The energy of a buckled wall and ring in Sanders' theory, for any shape along the axis.

The displacements are u cos nθ (axial), v sin nθ and w cos nθ (outward).
"""

from functools import lru_cache

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb.stability._cylinder.problem import RingCylinder, ring_of


def wall_energy(cylinder: RingCylinder, waves: Array | int) -> Array:
    """K and G per unit area, as quadratic forms in u, u′, v, v′, w, w′ and w″.

    The axes are those of `waves`, then one for K and G, then the two of a form.
    """
    wall = cylinder.radius, cylinder.thickness, cylinder.youngs_modulus, cylinder.poisson
    if isinstance(waves, np.ndarray):
        return _forms(*wall, waves)
    return _known_forms(*map(float, wall), waves)


def _forms(r: float, t: float, modulus: float, poisson: float, waves: Array | int) -> Array:
    k, u, du, v, dv, w, dw, ddw = np.broadcast_arrays(np.asarray(waves)[..., None] / r, *np.eye(7))
    tilt, roll, spin = -dw, v / r + k * w, (dv + k * u) / 2
    membrane = np.stack([du, k * v + w / r, dv - k * u], axis=-2)
    bending = np.stack([-ddw, k * roll, dv / r + 2 * k * dw + spin / r], axis=-2)
    plane = modulus * t * plane_stress(poisson)
    stiffness = membrane.mT @ plane @ membrane + t**2 / 12 * bending.mT @ plane @ bending

    def product(one: Array, two: Array) -> Array:
        outer = one[..., :, None] * two[..., None, :]
        return (outer + outer.mT) / 2

    rotations = product(tilt, tilt) / 2 + product(roll, roll) + 1.5 * product(spin, spin)
    # Twice the second-order gain of volume, against which the pressure works.
    volume = (product(w, w) + product(v, v)) / r + 2 * product(k * v + du, w)
    return np.stack([stiffness, r * rotations - volume], axis=-3)


_known_forms = lru_cache(maxsize=1024)(_forms)


def ring_stiffness(cylinder: RingCylinder, waves: int) -> Array:
    """K of one ring for u, v and w, per unit length of the wall's circumference."""
    ring, r = ring_of(cylinder), cylinder.radius
    roll = np.array([0, 1, waves]) / r
    stretch = np.array([0, waves, 1]) + waves * ring.eccentricity * roll
    section = ring.area * stretch[:, None] * stretch
    section += ring.inertia * waves**2 * roll[:, None] * roll
    return np.asarray(cylinder.youngs_modulus * section / ((r + ring.eccentricity) * r))


def most_waves(cylinder: RingCylinder, pressure: float) -> int:
    """A bound on n, and on αr: beyond it bending alone resists more than this pressure."""
    rigidity = cylinder.youngs_modulus * cylinder.thickness**3 / (12 * (1 - cylinder.poisson**2))
    return int(np.ceil(1.1 * np.sqrt(pressure * cylinder.radius**3 / rigidity))) + 3
