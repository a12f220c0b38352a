"""What the four shells share: fields at many points, and checks of input and of movement."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn
from shellnb._numerics.arrays import Array, Values, in_blocks, plain, unwrapped

_SMALLEST_BUILDING = 3.0  # m; a laboratory model may well carry a tiny load


def at_points(field: Callable[..., ArrayLike], *coordinates: Array) -> Values:
    """Evaluate a field that wants flat arrays of one length, a block at a time."""
    points = np.broadcast_arrays(*coordinates)
    if not points[0].size:
        return np.empty(points[0].shape)
    values = in_blocks(lambda *part: field(*np.broadcast_arrays(*part)), *map(np.ravel, points))
    return unwrapped(values.reshape(points[0].shape))


def plain_at_points(field: Callable[..., ArrayLike], *coordinates: Array) -> Values:
    return plain(at_points(field, *coordinates))


def in_proportion(
    name: str, value: float, shares: tuple[float, float], size_name: str, size: float
) -> None:
    """Check a length against the structure's size, and name both, since either may be wrong."""
    number, (least, most) = check.finite(name, value, "m"), shares
    try:
        check.between(name, number, size / least, size / most, "m")
    except ValueError as error:
        hint = ""
        if size >= 1000 and size / least <= 1000 * number <= size / most:
            hint = f"; if {size_name} is in mm, pass {size / 1000:g}"
        raise ValueError(
            f"{error}; those limits follow from {size_name} = {size:g} m{hint}"
        ) from None


def load_slip(name: str, value: float, unit: str, size: float) -> Iterator[str]:
    """For a load in Pa or N/m on a structure `size` m across. Exactly 1 is a unit load."""
    if size >= _SMALLEST_BUILDING and abs(value) != 1:
        yield from unit_slip(name, value, unit, (30.0, 1e9), f"k{unit}")


def warn_of_movement(what: str, movement: float, limit: float, limit_name: str) -> None:
    if movement > limit:
        warn(
            f"{what} by {movement:.3g} m, more than {limit_name}, which changes its shape too "
            "much for a linear theory"
        )
