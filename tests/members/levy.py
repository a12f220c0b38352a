"""A box between diaphragms by a sine series, with each wall solved exactly across its width.

It shares nothing with `folded_plate`. A quarter of the section is enough: half of the top flange
and half of the right web, which meet at the corner.
"""

import numpy as np


def _membrane(k, half, nu):
    """At the edge of a wall with u = U(s) cos kx odd and v = V(s) sin kx even, for two solutions:
    (U, V), and the tractions that go with them over Et/(1 − ν²)."""
    a, t, c = k * half, np.tanh(k * half), (3 - nu) / (1 + nu)
    u, du = np.array([t, a]), k * np.array([1, 1 + a * t])
    v, dv = np.array([1, a * t - c]), k * np.array([t, t + a - c * t])
    tractions = np.array([(1 - nu) / 2 * (du + k * v), dv - nu * k * u])
    return np.array([u, v]), tractions


def _bending(k, half, nu):
    """For an odd W(s): (W, W′) at the edge, and the shear and moment there over D."""
    a, t = k * half, np.tanh(k * half)
    w = [k**n * np.array([(t, 1)[n % 2], n * (t, 1)[n % 2] + a * (1, t)[n % 2]]) for n in range(4)]
    return np.array(w[:2]), np.array([(2 - nu) * k**2 * w[1] - w[3], w[2] - nu * k**2 * w[0]])


def corner(girder, x, terms):
    """The corner's stress and moment at x, under one uniform patch."""
    (load,), nu, stress, moment = girder.loads, girder.poisson, 0.0, 0.0
    plane = girder.youngs_modulus / (1 - nu**2)
    for k in np.arange(1, terms + 1) * np.pi / girder.span:
        stiffness, walls = np.zeros((4, 4)), []
        # The corner's freedoms: along, sideways, up, and the flange's slope.
        for half, thickness, tangent, normal, turn in (
            (girder.width / 2, girder.flange_thickness, 1, 2, 1),
            (girder.height / 2, girder.web_thickness, 2, 1, -1),
        ):
            moves, tractions = _membrane(k, half, nu)
            sheet = plane * thickness * tractions @ np.linalg.inv(moves)
            moves, forces = _bending(k, half, nu)
            slab = plane * thickness**3 / 12 * forces @ np.linalg.inv(moves)
            stiffness[np.ix_([0, tangent], [0, tangent])] += sheet
            stiffness[np.ix_([normal, 3], [normal, 3])] += slab * np.outer([1, turn], [1, turn])
            walls.append((sheet, slab))
        p = 2 * load.intensity * (np.cos(k * load.start) - np.cos(k * load.end)) / (k * girder.span)
        # Spread over the web, the load alone would shear it uniformly; the edge undoes that.
        sag = -p / (girder.height * plane * girder.web_thickness * (1 - nu) / 2 * k**2)
        held = walls[1][0] @ [0, sag] + [p / (girder.height * k), 0]
        solved = np.linalg.solve(stiffness, [held[0], 0, held[1], 0])
        stress -= girder.youngs_modulus * k * solved[0] * np.sin(k * x)
        moment += walls[0][1][1] @ solved[2:] * np.sin(k * x)
    return stress, moment
