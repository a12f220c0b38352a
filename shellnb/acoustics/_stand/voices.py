"""Adding up the voices of a choir one by one."""

import functools
import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import method
from shellnb.acoustics._arrivals import Arrivals
from shellnb.acoustics._inputs import point, points
from shellnb.acoustics._stand.problem import (
    Screen,
    Stand,
    check_seat,
    height_above,
    mirrored,
    screen_corners,
)

MAX_DIVISIONS = 1000
MAX_PHASES = 500_000_000


@method
def choir_arrivals(
    stand: Stand, listener: ArrayLike, *, air_loss: ArrayLike = 0.0, divisions: int = 200
) -> Arrivals:
    r"""What a listener receives when the whole choir sings one short note at the same instant.

    Each patch of the stand, and each image of one that can be seen in the screen, sends its share
    of one watt divided by :math:`4\pi R^2`. This is equation (2) of Oruvee (1963), acoustic
    screens. It leaves out the ground, the singers' directivity and their shading of one another,
    diffraction at the screen's edges, and any second reflection. So a listener below the stage
    hears every singer, as if its edge hid none.

    Args:
        stand: The choir.
        listener: (x, y, z), m.
        air_loss: From 0 to 1 dB/m, as :func:`air_absorption` gives it.
        divisions: Of each side of the stand, for the trapezoidal rule; from 2 to 1000.

    Warns:
        ValidityWarning: If the listener is nearer to the stand than the length of one division.

    Examples:
        The last row of a stand 34.3 m deep is at least 0.1 s late.

        >>> heard = choir_arrivals(Stand(width=1, depth=34.3), (50, 0, 0))
        >>> round(float(heard.delays[-1]), 3)
        0.1
    """
    check.instance("stand", stand, Stand)
    distances, energies = _paths(
        stand, "listener", point("listener", listener), air_loss, divisions
    )
    return Arrivals(times=distances / stand.speed_of_sound, energies=energies)


def summed_levels(
    stand: Stand,
    listeners: ArrayLike,
    *,
    reference: ArrayLike,
    air_loss: ArrayLike = 0.0,
    divisions: int = 200,
) -> Values:
    """Levels relative to a reference point, dB, from the whole energy of :func:`choir_arrivals`.

    `listeners` and `reference` are points (x, y, z) in m. The other arguments, and the range of
    validity, are those of :func:`choir_arrivals`.

    Examples:
        Near a wide choir the level falls by only 3 dB when the distance doubles.

        >>> row = Stand(width=400, depth=0.1)
        >>> round(summed_levels(row, (20, 0, 0), reference=(10, 0, 0)))
        -3
    """
    check.instance("stand", stand, Stand)
    seats = points("listeners", listeners)
    base = _paths(stand, "reference", point("reference", reference), air_loss, divisions)[1].sum()
    sums = np.empty(seats.shape[:-1])
    for index in np.ndindex(sums.shape):
        sums[index] = _paths(stand, "listeners", seats[index], air_loss, divisions)[1].sum()
    return unwrapped(10 * np.log10(sums / base))


def random_phase_intensity(voices: int, *, samples: int, seed: int = 0) -> Array:
    r"""Draw the intensity of equal pure tones with independent, uniformly random phases.

    Each sample is :math:`|\sum_k e^{i\varphi_k}|^2`, in units of the intensity of one voice. The
    same `seed` gives the same samples. There may be up to a million voices or ten million
    samples, and 500 million phases in all.

    Examples:
        On average the intensities add, and not the pressures.

        >>> round(float(random_phase_intensity(10, samples=20_000).mean()))
        10
    """
    voices = check.count("voices", voices, 1, 1_000_000)
    samples = check.count("samples", samples, 1, min(10_000_000, MAX_PHASES // voices))
    generator = np.random.default_rng(check.count("seed", seed, 0, 2**63))
    batch, intensities = max(1, 100_000 // voices), np.empty(samples)
    for first in range(0, samples, batch):
        # Single precision is ample for a phase, and its sines are several times faster.
        phases = generator.random((min(batch, samples - first), voices), dtype=np.float32)
        phases *= 2 * math.pi
        real, imaginary = np.cos(phases).sum(axis=1), np.sin(phases).sum(axis=1)
        intensities[first : first + batch] = real**2 + imaginary**2
    return intensities


def _paths(
    stand: Stand, name: str, seat: Array, air_loss: ArrayLike, divisions: int
) -> tuple[Array, Array]:
    """The length and energy of every path from the stand to a seat."""
    check_seat(stand, name, seat)
    loss = check.numbers("air_loss", air_loss, 0, 1, "dB/m")
    if loss.ndim:
        raise ValueError(f"air_loss must be one number, for one frequency, got {air_loss!r}")
    count = check.count("divisions", divisions, 2, MAX_DIVISIONS)
    singers, shares = _singers(stand, count)
    squares = ((singers - seat[:, None]) ** 2).sum(axis=0)
    if stand.screen:
        offsets, seen = _in_screen(stand, stand.screen, count, seat)
        squares = np.concatenate([squares, (offsets**2).sum(axis=0)[seen]])
        shares = np.concatenate([shares, (1 - stand.screen.absorption) * shares[seen]])
    distances = np.sqrt(squares)
    if distances.min() < (cell := max(stand.width, math.hypot(stand.depth, stand.rise)) / count):
        message = f"{name} is within one division ({cell:.3g} m) of the stand; use more divisions"
        warn(message)
    if loss * distances.min() > 300:
        raise ValueError(f"air_loss of {loss:g} dB/m leaves no sound at {name}; is it in dB/km?")
    if loss:
        shares = shares * 10 ** (-loss * distances / 10)
    return distances, shares / (4 * math.pi * distances**2)


@functools.lru_cache(maxsize=1)  # they serve every seat
def _singers(stand: Stand, divisions: int) -> tuple[Array, Array]:
    """Columns on a grid that includes the edges, and so the earliest and latest voices."""
    steps = np.linspace(0, 1, divisions + 1)
    weights = np.r_[0.5, np.ones(divisions - 1), 0.5] / divisions
    back, across = (grid.ravel() for grid in np.meshgrid(steps, steps - 0.5))
    places = np.array([-stand.depth * back, stand.width * across, stand.rise * back])
    return places, np.outer(weights, weights).ravel()


@functools.lru_cache(maxsize=1)
def _images(stand: Stand, screen: Screen, divisions: int) -> tuple[Array, Array]:
    """The singers' images, as columns, and their heights above the screen."""
    corners = screen_corners(stand, screen)
    images = mirrored(corners, _singers(stand, divisions)[0].T.copy())
    return images.T.copy(), height_above(corners, images)


def _in_screen(
    stand: Stand, screen: Screen, divisions: int, seat: Array
) -> tuple[Array, NDArray[np.bool_]]:
    """The lines from the seat to the images, and whether each passes through the screen."""
    images, heights = _images(stand, screen, divisions)
    offsets, below = images - seat[:, None], height_above(screen_corners(stand, screen), seat)
    x, y = seat[:2, None] + below / (below - heights) * offsets[:2]
    return offsets, (-stand.depth <= x) & (x <= screen.overhang) & (abs(y) <= stand.width / 2)
