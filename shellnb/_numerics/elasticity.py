"""Textbook elasticity that several of the modern solvers need."""

import math

import numpy as np

from shellnb._numerics.arrays import Array


def plane_stress(poisson: float) -> Array:
    """Stresses over Young's modulus, from the two stretches and the engineering shear strain."""
    law = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]])
    return np.asarray(law / (1 - poisson**2))


def torsion_constant(width: float, depth: float) -> float:
    """Saint-Venant's series for a rectangle, m⁴."""
    short, long = sorted((width, depth))
    ends = sum(math.tanh(n * math.pi * long / (2 * short)) / n**5 for n in range(1, 40, 2))
    return long * short**3 / 3 * (1 - 192 / math.pi**5 * short / long * ends)
