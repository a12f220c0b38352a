"""A thick plate under a pulse of pressure, and the wave field that its methods return.

The solvers work with lengths over the thickness h, times over the transit time, and displacements
over ph/A₃₃.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn
from shellnb._numerics.arrays import Array
from shellnb._results import Quantity, Result
from shellnb.members._pulsed_plate.material import TransverseIsotropy, wave_front

MAX_CELLS = 400
ASPECTS = 0.1, 10.0  # of a cell: its radial step over its normal one
MAX_TIMES = 10_000
MAX_SAMPLES = 20_000_000
SMALL_STRAIN = 0.02
LOADED_FACE = Quantity("deflection", "greatest deflection of the loaded face", "µm", "low")
FAR_FACE = Quantity("far_deflection", "greatest deflection of the far face", "µm", "low")
RADIAL = Quantity("radial_displacement", "greatest radial displacement", "µm", "low")


@dataclass(frozen=True, kw_only=True)
class PressurePulse:
    """One smooth pulse on a circle: sin²(πt/T) in time, with a uniform core and a cos² taper.

    Attributes:
        pressure: The peak p, Pa.
        duration: T, s.
        core_radius: Of the uniform part, m.
        outer_radius: Where the taper reaches zero, m; greater than `core_radius`.
    """

    pressure: float
    duration: float
    core_radius: float
    outer_radius: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.finite("pressure", self.pressure, "Pa")
        check.positive("duration", self.duration, "s")
        core = check.non_negative("core_radius", self.core_radius, "m")
        if check.finite("outer_radius", self.outer_radius, "m") <= core:
            raise ValueError(
                f"outer_radius must be greater than core_radius, {core:g} m, got "
                f"{self.outer_radius!r}"
            )


@dataclass(frozen=True, kw_only=True)
class PulsedPlate:
    """An unbounded plate, at rest until a pulse presses on its upper face.

    Attributes:
        thickness: h, m.
        material: Isotropic in the plane of the plate.
        pulse: The load.
    """

    thickness: float
    material: TransverseIsotropy
    pulse: PressurePulse

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("thickness", self.thickness, "m")
        check.instance("material", self.material, TransverseIsotropy)
        check.instance("pulse", self.pulse, PressurePulse)
        for slip in self._own_slips():  # the material has told of its own
            warn(slip)

    def _slips(self) -> Iterator[str]:
        yield from self.material._slips()
        yield from self._own_slips()

    def _own_slips(self) -> Iterator[str]:
        if self.material.normal_modulus == 1:  # a dimensionless plate
            return
        pulse, h = self.pulse, self.thickness
        yield from unit_slip("thickness", h, "m", (0, 5), "cm", "mm")
        yield from unit_slip("pulse.outer_radius", pulse.outer_radius, "m", (0, 200 * h), "mm")
        usual = 0, 5000 * self.transit_time
        yield from unit_slip("pulse.duration", pulse.duration, "s", usual, "ms", "µs")
        if pulse.pressure != 1:
            yield from unit_slip("pulse.pressure", pulse.pressure, "Pa", (1e3, 1e10), "MPa")

    @property
    def transit_time(self) -> float:
        """How long a pressure wave takes to cross the plate, s."""
        return self.thickness / self.material.normal_speed


@dataclass(frozen=True, eq=False, repr=False)
class PlateWaves(Result):
    """The motion of a plate. Both displacements are indexed by time, radius and depth.

    The peaks that it prints are the greatest at the times asked for.

    Attributes:
        plate: The problem.
        times: As asked for, s.
        radii: From the axis to beyond the last front, m.
        depths: From the loaded face to the other, m.
        radial_displacement: u, outward, m.
        deflection: w, in the direction of the pressure, m.
    """

    plate: PulsedPlate
    times: Array = field(repr=False)
    radii: Array = field(repr=False)
    depths: Array = field(repr=False)
    radial_displacement: Array = field(repr=False)
    deflection: Array = field(repr=False)

    def _headlines(self) -> Mapping[Quantity, float]:
        return {
            LOADED_FACE: _peak(self.deflection[..., 0]),
            FAR_FACE: _peak(self.deflection[..., -1]),
            RADIAL: _peak(self.radial_displacement),
        }


def _peak(values: Array) -> float:
    return float(max(values.max(), -values.min())) + 0.0


@dataclass(frozen=True)
class Sampling:
    """The scaled times and the grid on which a field is wanted."""

    plate: PulsedPlate
    times: Array
    radii: Array
    depths: Array
    aspect: float

    @cached_property
    def duration(self) -> float:
        return self.plate.pulse.duration / self.plate.transit_time

    @property
    def taper(self) -> float:
        pulse = self.plate.pulse
        return (pulse.outer_radius - pulse.core_radius) / self.plate.thickness

    def footprint(self, radii: Array) -> Array:
        """The pressure over its value on the axis."""
        beyond = (radii - self.plate.pulse.core_radius / self.plate.thickness) / self.taper
        return np.asarray((1 + np.cos(np.pi * np.clip(beyond, 0, 1))) / 2)

    def waves(self, fields: Array) -> PlateWaves:
        """The result in SI units, from the scaled u and w, which are overwritten."""
        plate, h = self.plate, self.plate.thickness
        fields *= plate.pulse.pressure * h / plate.material.stiffness[2, 2]
        block = math.ceil(30_000 / fields[0, 0].size)  # times; more would only take memory
        gradient = max(
            _peak(np.diff(part[first : first + block], axis=axis)) / (h * step)
            for part in fields
            for first in range(0, len(part), block)
            for axis, step in enumerate((self.radii[1], self.depths[1]), 1)
        )
        if gradient > SMALL_STRAIN and plate.material.normal_modulus != 1:
            warn(
                f"a strain or a rotation reaches {gradient:.2g}, and linear elasticity holds only "
                f"to about {SMALL_STRAIN:g}"
            )
        times = self.times * plate.transit_time
        return PlateWaves(plate, times, self.radii * h, self.depths * h, fields[0], fields[1])


def sampling(plate: PulsedPlate, times: ArrayLike, cells: int, aspect: float = 1.0) -> Sampling:
    check.instance("plate", plate, PulsedPlate)
    cells = check.count("cells", cells, 4, MAX_CELLS)
    aspect = check.between("aspect", aspect, *ASPECTS)
    listed = np.atleast_1d(np.asarray(times, dtype=object))
    check.count("the number of times", len(listed), 1, MAX_TIMES)
    seconds = np.array([check.non_negative("each of times", time, "s") for time in listed])
    fastest = wave_front(plate.material, np.linspace(0, math.pi / 2, 46))[0].max()
    # The margin holds the faint precursor that a grid sends ahead of the true front.
    reach = (plate.pulse.outer_radius + 1.05 * fastest * seconds.max()) / plate.thickness
    columns = reach * cells / aspect + 12
    if not (samples := seconds.size * columns * (cells + 1)) <= MAX_SAMPLES:
        raise ValueError(
            f"the field would hold {samples:.2g} values, and the limit is {MAX_SAMPLES:,}; ask for "
            f"fewer times or cells, or stop sooner (the last time, {seconds.max():g} s, is "
            f"{seconds.max() / plate.transit_time:.3g} transit times)"
        )
    radii, depths = np.arange(math.ceil(columns)) * aspect / cells, np.linspace(0, 1, cells + 1)
    return Sampling(plate, seconds / plate.transit_time, radii, depths, aspect)
