"""The energy of a buckled wall and ring in Sanders' theory, for any shape along the axis.

The displacements are u cos nθ (axial), v sin nθ and w cos nθ (outward).
"""

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb.stability._cylinder.problem import RingCylinder, ring_of


def wall_energy(
    cylinder: RingCylinder, waves: Array | int, shapes: list[Array]
) -> tuple[Array, Array]:
    """K and G per unit area. `shapes` are u, u′, v, v′, w, w′ and w″, with the freedoms last."""
    r, t = cylinder.radius, cylinder.thickness
    k, u, du, v, dv, w, dw, ddw = np.broadcast_arrays(waves / r, *shapes)
    tilt, roll, spin = -dw, v / r + k * w, (dv + k * u) / 2
    membrane = np.stack([du, k * v + w / r, dv - k * u], axis=-2)
    bending = np.stack([-ddw, k * roll, dv / r + 2 * k * dw + spin / r], axis=-2)
    plane = cylinder.youngs_modulus * t * plane_stress(cylinder.poisson)
    stiffness = membrane.mT @ plane @ membrane + t**2 / 12 * bending.mT @ plane @ bending

    def product(one: Array, two: Array) -> Array:
        outer = one[..., :, None] * two[..., None, :]
        return (outer + outer.mT) / 2

    rotations = product(tilt, tilt) / 2 + product(roll, roll) + 1.5 * product(spin, spin)
    # Twice the second-order gain of volume, against which the pressure works.
    volume = (product(w, w) + product(v, v)) / r + 2 * product(k * v + du, w)
    return stiffness, r * rotations - volume


def ring_stiffness(cylinder: RingCylinder, waves: int) -> Array:
    """K of one ring for u, v and w, per unit length of the wall's circumference."""
    ring, r = ring_of(cylinder), cylinder.radius
    roll = np.array([0, 1, waves]) / r
    stretch = np.array([0, waves, 1]) + waves * ring.eccentricity * roll
    section = ring.area * np.outer(stretch, stretch) + ring.inertia * waves**2 * np.outer(
        roll, roll
    )
    return np.asarray(cylinder.youngs_modulus * section / ((r + ring.eccentricity) * r))


def most_waves(cylinder: RingCylinder, pressure: float) -> int:
    """A bound on n, and on αr: beyond it bending alone resists more than this pressure."""
    rigidity = cylinder.youngs_modulus * cylinder.thickness**3 / (12 * (1 - cylinder.poisson**2))
    return int(np.ceil(1.1 * np.sqrt(pressure * cylinder.radius**3 / rigidity))) + 3
