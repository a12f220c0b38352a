"""Strains and stiffnesses of the shallow shell and its beams, in axes along the edges."""

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import torsion_constant
from shellnb.shells._saddle_basis import Motion
from shellnb.shells._square_hypar.problem import SquareHypar


def sheet_stiffness(roof: SquareHypar) -> float:
    return roof.youngs_modulus * roof.thickness / (1 - roof.poisson**2)


def stretching(roof: SquareHypar, motion: Motion, x: Array, y: Array) -> list[Array]:
    twist = 2 * roof.rise / roof.side**2
    shear = motion("u_y") + motion("v_x") + twist * (y * motion("w_y") + x * motion("w_x"))
    return [
        motion("u_x") + twist * y * motion("w_x"),
        motion("v_y") + twist * x * motion("w_y"),
        shear / 2,
    ]


def bending(motion: Motion) -> list[Array]:
    return [motion("w_xx"), motion("w_yy"), motion("w_xy")]


def beam_strains(roof: SquareHypar, motion: Motion) -> list[Array]:
    """Stretch, vertical and sideways curvature, and twist of the beam under the edge y = a/2."""
    slope, drop = roof.rise / roof.side, roof.beam_depth / 2
    return [
        motion("u_x") + slope * motion("w_x") + drop * motion("w_xx"),
        motion("w_xx"),
        motion("v_xx") + drop * motion("w_xxy"),
        motion("w_xy"),
    ]


def beam_stiffnesses(roof: SquareHypar) -> list[float]:
    torsion = torsion_constant(roof.beam_width, roof.beam_depth)
    axial = roof.youngs_modulus * roof.beam_area
    return [
        axial,
        axial * roof.beam_depth**2 / 12,
        axial * roof.beam_width**2 / 12,
        roof.youngs_modulus / (2 + 2 * roof.poisson) * torsion,
    ]
