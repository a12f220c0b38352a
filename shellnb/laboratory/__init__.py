"""Hydraulic load cells, and the strength of mortars.

Describe a cell with :class:`LoadCell`, then pass it to :func:`crest_rule` or
:func:`elastic_folds`. Each returns the :class:`Piston` that the cell behaves as.

Describe strength tests with :class:`MortarSeries`, then pass them to :func:`abrams_law` or
:func:`bolomey_law`. Each returns a fitted :class:`StrengthLaw`, which
:func:`measured_strengths` judges.
"""

from shellnb.laboratory._load_cell.compliance import fluid_compliance, retained_force
from shellnb.laboratory._load_cell.folds import elastic_folds
from shellnb.laboratory._load_cell.problem import (
    Fold,
    ForceScale,
    Gauge,
    LoadCell,
    Piston,
    crest_rule,
)
from shellnb.laboratory._mortar.curves import MeasuredStrengths, measured_strengths
from shellnb.laboratory._mortar.problem import MortarSeries
from shellnb.laboratory._mortar.strength_laws import StrengthLaw, abrams_law, bolomey_law

__all__ = [
    "Fold",
    "ForceScale",
    "Gauge",
    "LoadCell",
    "MeasuredStrengths",
    "MortarSeries",
    "Piston",
    "StrengthLaw",
    "abrams_law",
    "bolomey_law",
    "crest_rule",
    "elastic_folds",
    "fluid_compliance",
    "measured_strengths",
    "retained_force",
]
