"""The explicit difference scheme of Poverus and Räämet.

Fields are indexed by displacement (u, w), column i along the radius, and row j down the plate.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.members._pulsed_plate.courant import courant_limit
from shellnb.members._pulsed_plate.material import Ratios, stiffness_ratios
from shellnb.members._pulsed_plate.problem import PlateWaves, PulsedPlate, Sampling, sampling

MAX_UPDATES = 1e9
MAX_STEPS = 100_000
LEAST_CELLS = 8  # across the shortest feature of the load


@method
def poverus_raamet_waves(
    plate: PulsedPlate,
    times: ArrayLike,
    *,
    cells: int = 20,
    courant: float = 0.5,
    aspect: float = 1.0,
) -> PlateWaves:
    r"""The motion of a pulsed plate by the scheme of Poverus and Räämet (1970), in SI units.

    Central differences advance their equations (6) at the inner points. With lengths over h, time
    over the transit time, and :math:`(k^2, c, g) = (A_{11}, A_{13}, A_{44})/A_{33}`,

    .. math::
        u_{\tau\tau} &= k^2\left(u_{\rho\rho} + u_\rho/\rho - u/\rho^2\right) + g\,u_{\zeta\zeta}
            + (c + g)\,w_{\rho\zeta}, \\
        w_{\tau\tau} &= g\left(w_{\rho\rho} + w_\rho/\rho\right) + w_{\zeta\zeta}
            + (c + g)\left(u_{\rho\zeta} + u_\zeta/\rho\right).

    One-sided differences of three points impose the conditions on the faces and the axis. The
    authors' formulas for points beside the front are lost; here the whole grid starts from rest.
    The default `cells` and `courant` are theirs, but square cells are our choice: their damaged
    equation (16) suggests an `aspect` of k. The error is of second order, and greatest on the axis.

    Args:
        plate: The problem.
        times: When the field is wanted, s. It is interpolated linearly between time layers.
        cells: Through the thickness, from 4 to 400.
        courant: The time step, over the time that a pressure wave needs to cross a cell downward.
        aspect: The radial step over the normal one, from 0.1 to 10. The material's `radial_speed`
            over its `normal_speed` lets a pressure wave cross a cell in the same time either way.

    Raises:
        ValueError: If `courant` exceeds :func:`courant_limit`, or the grid would miss the pulse.
        RuntimeError: If the motion holds far more energy than the load has put in. The scheme does
            not conserve energy, and in some materials a long run slowly gains it at any step.

    Warns:
        ValidityWarning: If the pulse's length as a shear wave, or its taper, spans under 8 cells,
            or a strain or a rotation exceeds 0.02.

    Examples:
        Until waves arrive from the edge of the load, the face moves by the impulse over ρc.

        >>> from shellnb.members import PressurePulse, TransverseIsotropy
        >>> steel = TransverseIsotropy(plane_modulus=208e9, normal_modulus=208e9, plane_poisson=0.3,
        ...                            normal_poisson=0.3, shear_modulus=80e9, density=7850.0)
        >>> pulse = PressurePulse(pressure=1e8, duration=2e-5, core_radius=0.2, outer_radius=0.3)
        >>> plate = PulsedPlate(thickness=0.1, material=steel, pulse=pulse)
        >>> waves = poverus_raamet_waves(plate, 2.5e-5)
        >>> round(float(waves.deflection[0, 0, 0]) * 7850 * steel.normal_speed / (1e8 * 1e-5), 2)
        1.0
    """
    grid = sampling(plate, times, cells, aspect)
    courant = check.between("courant", courant, 1e-3, math.inf)
    if courant > (limit := courant_limit(plate.material, aspect=aspect)):
        raise ValueError(
            f"courant must be at most {math.floor(limit * 1e3) / 1e3:g} for this material and "
            f"aspect, or the scheme is unstable; got {courant!r}"
        )
    layer_of = grid.times * cells / courant
    steps = math.floor(layer_of.max()) + 1
    updates = steps * grid.radii.size * grid.depths.size
    if steps > MAX_STEPS or updates > MAX_UPDATES:
        raise ValueError(
            f"the run needs {steps:,} steps and {updates:.2g} updates of a point, and the limits "
            f"are {MAX_STEPS:,} and {MAX_UPDATES:.0g}; use fewer cells or stop sooner"
        )
    _check_resolution(grid)

    fields = np.zeros((2, grid.times.size, grid.radii.size, grid.depths.size))
    shares: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for sample, place in enumerate(layer_of.tolist()):
        for n in {math.floor(place), math.ceil(place)}:
            shares[n].append((sample, 1 - abs(place - n)))
    for n, layer in enumerate(_layers(grid, courant, steps), 1):
        for sample, share in shares.get(n, ()):
            fields[:, sample] += share * layer
    return grid.waves(fields)


def _layers(grid: Sampling, courant: float, steps: int) -> Iterator[Array]:
    """The field at time layers 1, 2, 3 and so on. Each array is reused two layers later."""
    ratios, cell = stiffness_ratios(grid.plate.material), grid.depths[1]
    old, new = np.zeros((2, 2, grid.radii.size, grid.depths.size))
    advance = _inner_stepper(ratios, new.shape, grid.aspect, courant)
    set_faces = _face_solver(ratios, grid.radii.size, grid.aspect)
    footprint = grid.footprint(grid.radii[1:-1])
    rings = footprint * grid.radii[1:-1]
    work = before = 0.0
    for n in range(1, steps + 1):
        advance(old, new)
        old, new = new, old
        history = math.sin(math.pi * min(n * courant * cell / grid.duration, 1)) ** 2
        set_faces(new, cell * history * footprint)
        new[1, 0] = (4 * new[1, 1] - new[1, 2]) / 3

        work += (before + history) / 2 * float(rings @ (new[1, 1:-1, 0] - old[1, 1:-1, 0]))
        before = history
        if (steps - n) % 50 == 0 and n >= 50:
            _check_energy(grid, (new - old) / (courant * cell), work, n)
        yield new


def _check_energy(grid: Sampling, velocity: Array, work: float, step: int) -> None:
    kinetic = np.trapezoid(velocity**2, grid.depths).sum(axis=0) @ grid.radii / 2
    if not kinetic <= 1.5 * work:
        raise RuntimeError(
            f"the scheme has become unstable by step {step}: the motion holds more energy than the "
            "load has supplied; stop sooner, or use modal_waves"
        )


def _inner_stepper(
    ratios: Ratios, shape: tuple[int, ...], aspect: float, courant: float
) -> Callable[[Array, Array], None]:
    """A function that overwrites the layer before the present one with the next, by (6).

    It takes the columns end to end, since numpy is fastest on unbroken arrays. That leaves
    nonsense on the faces, which are set afterwards.
    """
    _, columns, rows = shape
    over_radius = np.repeat(1 / np.arange(1, columns - 1), rows)
    along = courant**2 / aspect**2 * np.array([[ratios.radial], [ratios.shear]])
    down = courant**2 * np.array([[ratios.shear], [1]])
    mixed = courant**2 * (ratios.coupling + ratios.shear) / (4 * aspect)
    outward, inward = along * (1 + over_radius / 2), along * (1 - over_radius / 2)
    own = 2 * (1 - along - down) - along * [[1], [0]] * over_radius**2
    hoop, slope = 2 * over_radius, np.zeros((2, columns * rows))
    outer, centre, inner = np.s_[:, 2 * rows :], np.s_[:, rows:-rows], np.s_[:, : -2 * rows]

    def advance(before: Array, present: Array) -> None:
        field, following = present.reshape(2, -1), before.reshape(2, -1)[centre]
        np.subtract(own * field[centre], following, out=following)
        following += outward * field[outer]
        following += inward * field[inner]
        following += down * (field[:, rows + 1 : 1 - rows] + field[:, rows - 1 : -1 - rows])
        np.multiply(mixed, field[:, 2:] - field[:, :-2], out=slope[:, 1:-1])
        following += (slope[outer] - slope[inner])[::-1]
        following[1] += hoop * slope[centre][0]

    return advance


def _face_solver(ratios: Ratios, columns: int, aspect: float) -> Callable[[Array, Array], None]:
    """A function that sets each face from the two rows beside it, and the pressure times the cell.

    A derivative along a face ties each point to its neighbours, so the whole face is one sparse
    system, factorised once. The far face is the mirror image of the loaded one.
    """
    from scipy import sparse
    from scipy.sparse.linalg import splu

    size = columns - 2
    central = sparse.eye_array(size, k=1) - sparse.eye_array(size, k=-1)
    on_axis = sparse.coo_array(([4 / 3, -1 / 3], ([0, 0], [0, 1])), shape=(size, size))  # (21)
    slope_of_w = (central - on_axis) / aspect
    spread_of_u = central + sparse.diags_array(2 / np.arange(1, size + 1))
    own = 3 * sparse.eye_array(size)
    coupling = ratios.coupling / aspect
    system = sparse.block_array([[own, -slope_of_w], [-coupling * spread_of_u, own]])
    factors = splu(system.tocsc())

    def set_faces(field: Array, pressure: Array) -> None:
        inner = field[:, 1:-1]
        known = np.array([4 * inner[..., 1] - inner[..., 2], 4 * inner[..., -2] - inner[..., -3]])
        known[0, 1] += 2 * pressure
        known[1, 1] *= -1
        faces = factors.solve(known.reshape(2, -1).T).T.reshape(known.shape)
        faces[1, 1] *= -1
        inner[..., 0], inner[..., -1] = faces

    return set_faces


def _check_resolution(grid: Sampling) -> None:
    material, cells = grid.plate.material, grid.depths.size - 1
    radius = grid.plate.pulse.outer_radius / grid.plate.thickness / grid.aspect
    if min(radius, grid.duration) * cells < 2:
        raise ValueError(
            f"the pulse's outer_radius spans {radius * cells:.2g} cells and its duration "
            f"{grid.duration * cells:.2g}, so the grid would miss it; each needs at least 2"
        )
    slowest = min(1, material.shear_speed / material.normal_speed)
    for name, length in (
        ("length as a shear wave", grid.duration * slowest / max(1, grid.aspect)),
        ("taper", grid.taper / grid.aspect),
    ):
        if length * cells < LEAST_CELLS * (1 - 1e-9):
            message = (
                f"the pulse's {name} spans {length * cells:.2g} cells, and under {LEAST_CELLS} the "
                "grid distorts it; use more cells, or check with modal_waves"
            )
            warn(message)
