"""A bar bonded to the edge of a large sheet, and the way its load passes into the sheet."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.plates._peaks import peak

BAR_STRESS = Quantity("bar_stress", "greatest stress in the bar", "MPa", "low")
MIDDLE_FORCE = Quantity("middle_force", "bar force halfway from load to far end", "kN", "low")
SHEAR = Quantity("contact_shear", "shear a third of the way from load to far end", "kN/m", "low")
TRANSFER = Quantity("transfer_length", "length in which the bar force halves", "mm", "high")


@dataclass(frozen=True, kw_only=True)
class StiffenedSheet:
    """A half-plane in plane stress, with a bar on its edge from x = 0 to x = L.

    The bar resists no bending, and its axis lies on the edge. One force pulls it along −x.
    The sheet's Poisson's ratio has no effect. Each part of the bar must have a
    :attr:`flexibility` of at most 10⁶.

    Attributes:
        length: Of the bar, L, m.
        bar_area: F, m².
        bar_modulus: E₂, Pa.
        thickness: Of the sheet, t, m; at most the bar's length.
        youngs_modulus: Of the sheet, E₁, Pa.
        force: P, N; a negative force acts along +x.
        load_position: x₀, m; 0 for the left end, or from 0.01 L to 0.99 L.
        left_area: The bar's area to the left of the load, m², if it differs from `bar_area`.

    Warns:
        ValidityWarning: If a value looks as if it were not in SI.

    Examples:
        >>> sheet = StiffenedSheet(length=1.0, bar_area=4e-4, bar_modulus=210e9, thickness=0.004,
        ...                        youngs_modulus=210e9, force=50e3)
        >>> round(sheet.flexibility, 2)
        15.71
    """

    length: float
    bar_area: float
    bar_modulus: float
    thickness: float
    youngs_modulus: float
    force: float
    load_position: float = 0.0
    left_area: float | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        length = check.between("length", self.length, 1e-9, 1e6, "m")
        check.positive("bar_area", self.bar_area, "m²")
        check.positive("bar_modulus", self.bar_modulus, "Pa")
        check.positive("thickness", self.thickness, "m")
        check.between("thickness", self.thickness, 0, length, "m")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.finite("force", self.force, "N")
        if check.finite("load_position", self.load_position, "m"):
            name = "load_position, unless it is 0,"
            check.between(name, self.load_position, 0.01 * length, 0.99 * length, "m")
        if self.left_area is not None:
            check.positive("left_area", self.left_area, "m²")
            if not self.load_position:
                raise ValueError("left_area needs a load_position greater than 0, got 0")
        for flexibility in flexibilities(self):
            check.between("the flexibility πE₁tL/(2E₂F)", flexibility, 0, 1e6)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from unit_slip("length", self.length, "m", (0, 200), "mm")
        yield from unit_slip("thickness", self.thickness, "m", (0, self.length / 2), "mm")
        for name in ("bar_modulus", "youngs_modulus"):
            yield from modulus_slip(name, getattr(self, name))
        # No bar is as stout as a square a third of its length wide.
        usual = 0, self.length**2 / 9
        for name in ("bar_area", "left_area"):
            yield from unit_slip(name, getattr(self, name), "m²", usual, "cm²", "mm²")

    @property
    def flexibility(self) -> float:
        """λ = πE₁tL/(2E₂F), with F = `bar_area`; zero for a rigid bar."""
        moduli = self.youngs_modulus / self.bar_modulus
        return math.pi / 2 * moduli * self.thickness * self.length / self.bar_area


def flexibilities(sheet: StiffenedSheet) -> tuple[float, float]:
    """λ to the left and to the right of the load."""
    left_area = sheet.left_area or sheet.bar_area
    return sheet.flexibility * sheet.bar_area / left_area, sheet.flexibility


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LoadTransfer(Result):
    """The forces in a :class:`StiffenedSheet`, at distances x in m from the bar's left end.

    At the load itself, and at a step of the shear, a value is the one just to the right.

    Attributes:
        sheet: The problem.
        direct_force: Q, the part of the load that the stepped method hands straight to the
            sheet, N. It is zero in the converged solution.
        nodes: The ends of the stepped method's elements, m. The converged solution has none.
    """

    sheet: StiffenedSheet
    direct_force: float = 0.0
    nodes: tuple[float, ...] = ()
    _passed: Callable[[Array], Array]
    """The integral of the shear from the left end, over P, at x/L."""
    _shear: Callable[[Array], Array]
    """qL/P at x/L."""

    def bar_force(self, x: ArrayLike) -> Values:
        """N, in newtons, positive in tension."""
        sheet, place = self.sheet, self._scaled(x)
        applied = (sheet.force - self.direct_force) * (place >= sheet.load_position / sheet.length)
        return unwrapped(applied - sheet.force * in_blocks(self._passed, place, block=512))

    def contact_shear(self, x: ArrayLike) -> Values:
        """The shear flow q on the sheet, N/m, positive along −x.

        Warns:
            ValidityWarning: At the load and at both ends of the bar, where the true shear is
                unbounded. At the ends the converged solution returns infinity.
        """
        sheet, place = self.sheet, self._scaled(x)
        if not sheet.force:
            return unwrapped(0 * place)
        singular = 0, sheet.load_position / sheet.length, 1
        if any((np.abs(place - point) < 1e-12).any() for point in singular):
            warn(
                "the contact shear is singular at the load and at the ends of the bar, so a finite "
                "value there only reflects the mesh or the number of terms"
            )
        return unwrapped(sheet.force / sheet.length * in_blocks(self._shear, place))

    def _headlines(self) -> dict[Quantity, float]:
        sheet, start = self.sheet, self.sheet.load_position
        reach = -start if start > sheet.length / 2 else sheet.length - start
        x = np.append(self.nodes, [start, max(start - 1e-9 * sheet.length, 0)])
        areas = np.where(x < start, sheet.left_area or sheet.bar_area, sheet.bar_area)
        found = {
            BAR_STRESS: abs(peak(self.bar_force(x) / areas)),
            MIDDLE_FORCE: abs(float(self.bar_force(start + reach / 2))),
            SHEAR: float(self.contact_shear(start + reach / 3)),
        }
        if sheet.force:
            shares = np.geomspace(1e-9, 1, 400)
            forces = np.asarray(self.bar_force(start + reach * shares))
            left = np.minimum.accumulate(forces / (forces[0] or 1))
            found[TRANSFER] = abs(reach) * float(np.interp(-0.5, -left, shares))
        return found

    def _scaled(self, x: ArrayLike) -> Array:
        return np.asarray(check.coordinates("x", x, 0, self.sheet.length, "m") / self.sheet.length)


def warn_of_strain(found: LoadTransfer) -> None:
    sheet, start = found.sheet, found.sheet.load_position
    right = float(found.bar_force(start))
    left = (right - sheet.force + found.direct_force) / (sheet.left_area or sheet.bar_area)
    if (strain := max(abs(right / sheet.bar_area), abs(left)) / sheet.bar_modulus) > 0.02:
        warn(
            f"the bar's strain at the load is {strain:.1%}, but the theory is for small strains, "
            "which we take to end at 2%"
        )
