import pytest

from shellnb.units import AT, PSI, size_of, to_si


@pytest.mark.parametrize(
    ("unit", "size"),
    [
        ("", 1), ("%", 0.01), ("1/cm", 100), ("tf/m²", 9806.65), ("kgf/cm²", 98066.5),
        ("10⁶ tf·m", 9.80665e9), ("cm⁴", 1e-8), ("lbf/in²", 6894.757), ("1/10³", 1e-3),
    ],
)  # fmt: skip
def test_units_have_their_defined_sizes(unit, size):
    assert size_of(unit) == pytest.approx(size)


def test_pressure_constants():
    assert pytest.approx((98066.5, 6894.757)) == (AT, PSI)


def test_si_units_are_named():
    assert to_si(2, "10³ kgf·cm/m") == (pytest.approx(196.133), "N·m/m")


@pytest.mark.parametrize("unit", ["t", "m^2", "tf/m/m", "m2"])
def test_unclear_units_are_refused(unit):
    with pytest.raises(ValueError, match="unit"):
        size_of(unit)
