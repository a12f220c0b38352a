import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.laboratory import (
    Fold,
    Gauge,
    LoadCell,
    Piston,
    crest_rule,
    elastic_folds,
    fluid_compliance,
    retained_force,
)
from shellnb.units import AT, KGF, TF

FOLD = Fold(gap=0.01, radius=0.005, thickness=0.0005)
CELL = LoadCell(diameter=0.1596, fold=FOLD)
PISTON = Piston(area=0.02, stiffness=1e7)


def test_the_first_row_of_table_1():
    scale = crest_rule(CELL).scale(Gauge(limit=250 * AT, accuracy_class=0.35))
    found = scale.limit / TF, scale.division / KGF, scale.error / KGF
    assert [round(value) for value in found] == [50, 167, 175]


def test_an_annular_cell_loses_the_area_of_its_hole():
    assert crest_rule(LoadCell(diameter=0.1, inner_diameter=0.06)).area == pytest.approx(
        np.pi * 0.04**2
    )


def test_the_folds_add_to_the_force_as_the_plate_sinks():
    assert PISTON.force([0, 1e6], closure=1e-4) == pytest.approx([1000, 21_000])


@given(bolt=st.floats(1e-10, 1e-6), cell=st.floats(0, 1e-6))
def test_bolt_and_cell_share_the_imposed_movement(bolt, cell):
    force = retained_force(bolt_compliance=bolt, cell_compliance=cell) * 0.001 / bolt
    assert force * bolt + force * cell == pytest.approx(0.001)


def test_a_column_of_fluid_is_a_bar_with_the_bulk_modulus():
    compliance = fluid_compliance(PISTON, volume=0.02 * 0.007, bulk_modulus=2e9)
    assert compliance * 2e9 * 0.02 == pytest.approx(0.007)


def test_numpy_scalars_act_as_pythons_own():
    assert crest_rule(LoadCell(diameter=np.float32(0.125))) == crest_rule(LoadCell(diameter=0.125))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: LoadCell(diameter=159.6), "diameter must be from 0.001 to 5 m"),
        (lambda: LoadCell(diameter=np.nan), "diameter must be a finite"),
        (lambda: replace(CELL, inner_diameter=0.2), "inner_diameter must be under"),
        (lambda: replace(CELL, inner_diameter=0.15), "fold does not fit"),
        (lambda: replace(CELL, inner_diameter=0.005), "fold does not fit"),
        (lambda: replace(CELL, diameter=0.01), "fold does not fit"),
        (lambda: replace(FOLD, radius=0.004), "radius must be from 0.005"),
        (lambda: replace(FOLD, thickness=0.5), "thickness must be from"),
        (lambda: replace(FOLD, youngs_modulus=210), "youngs_modulus must be from"),
        (lambda: replace(FOLD, poisson=0.5), "poisson must be from"),
        (lambda: FOLD.crest_stress(-1), "pressure must be from"),
        (lambda: Gauge(limit=250, accuracy_class=0.2), "limit must be from"),
        (lambda: Gauge(limit=25e6, accuracy_class=0.002), "per cent"),
        (lambda: crest_rule(FOLD), "cell must be LoadCell"),
        (lambda: elastic_folds(LoadCell(diameter=0.1)), "cell.fold must be a Fold"),
        (lambda: elastic_folds(CELL, 10**6), "elements must be a whole number"),
        (lambda: PISTON.force([1e6, np.nan]), "pressure must be a finite"),
        (lambda: PISTON.force(1e6, closure=0.2), "closure must be from"),
        (lambda: PISTON.scale(25e6), "gauge must be Gauge"),
        (lambda: fluid_compliance(PISTON, volume=140, bulk_modulus=2e9), "volume must be from"),
        (lambda: fluid_compliance(PISTON, volume=1e-4, bulk_modulus=2), "bulk_modulus must be"),
        (lambda: retained_force(bolt_compliance=0, cell_compliance=0), "bolt_compliance must"),
        (lambda: retained_force(bolt_compliance=1e-8, cell_compliance=-1e-9), "cell_compliance"),
        (lambda: retained_force(bolt_compliance=0.15, cell_compliance=0.03), "m/N"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(FOLD, youngs_modulus=210_000), r"youngs_modulus .* MPa, pass 2.1e\+11"),
        (lambda: Piston(area=200), "area .* cm², pass 0.02"),
        (lambda: LoadCell(diameter=4), "diameter .* cm, pass 0.04"),
        (lambda: Gauge(limit=25_000, accuracy_class=0.2), "limit .* kPa"),
        (lambda: PISTON.force([0, 25]), "pressure .* MPa"),
        (lambda: FOLD.crest_stress(25), "pressure .* MPa"),
    ],
)
def test_a_slip_of_units_warns(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()


@pytest.mark.filterwarnings("error")
def test_a_closure_beyond_the_sheets_thickness_warns_even_after_pickling():
    piston = pickle.loads(pickle.dumps(elastic_folds(CELL, 12)))
    assert isinstance(piston.force(1e6, closure=2e-4), float)
    with pytest.warns(ValidityWarning, match="exceeds the sheet's thickness"):
        piston.force(1e6, closure=1e-3)


def test_a_piston_prints_its_size():
    assert crest_rule(CELL).headlines() == pytest.approx(
        {"area": 0.02, "diameter": 0.1596}, rel=1e-3
    )
    assert "10.00  kN/mm" in repr(PISTON)


def test_shapes_that_do_not_fit_are_named():
    with pytest.raises(ValueError, match=r"pressure \(2,\) and closure \(3,\)"):
        PISTON.force([1e6, 2e6], [0, 0, 0])
    with pytest.raises(ValueError, match=r"bolt_compliance \(2,\) and cell_compliance \(3,\)"):
        retained_force(bolt_compliance=[1e-8] * 2, cell_compliance=[1e-9] * 3)
