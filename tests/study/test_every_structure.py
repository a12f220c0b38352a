"""What holds for every kind of structure that `shellnb.study` knows."""

import functools
import math
import pickle
import warnings
from importlib import import_module

import numpy as np
import pytest

from shellnb import ValidityWarning, _error_ranges, study
from shellnb.study._description import PARTS, structures
from shellnb.study._guide import guide
from shellnb.study._plot import traces
from shellnb.study._solving import field_value
from shellnb.study._survey import can_judge, sample, solve_sample
from shellnb.units import size_of

STRUCTURES = {structure.topic: structure for part in PARTS for structure in structures(part)}
every_structure = pytest.mark.parametrize("structure", STRUCTURES.values(), ids=STRUCTURES)
ROUNDING = 2e-4  # the stored ends have four decimals


@functools.cache
def solved_sample(topic, index):
    return solve_sample(STRUCTURES[topic], index)


def record(structure, method):
    return _error_ranges.stored(structure.part)[method.name]


def extremes(group):
    return {int(index) for entry in group["errors"].values() for index in entry["samples"].split()}


def an_example(structure, method):
    """A sample that the method can solve, and that other tests solve anyway."""
    return solved_sample(structure.topic, min(extremes(record(structure, method)["all"])))


def test_topics_and_hand_methods_have_names_of_their_own():
    described = [structure for part in PARTS for structure in structures(part)]
    names = [method.name for structure in described for method in structure.hand_methods]
    assert len(described) == len(STRUCTURES)
    assert len(names) == len(set(names))


@every_structure
def test_the_stored_ranges_of_error_are_still_true(structure):
    """The samples that gave the ends still give them, and none of those tried lies beyond."""
    for method in structure.hand_methods:
        stored = record(structure, method)
        assert (stored["drawn"], stored["settings"]) == (structure.survey.count, method.settings)
        assert stored["all"]["count"] >= 10
        indices = extremes(stored["quiet"]) | extremes(stored["all"]) | {0, 1}
        solved = [solved_sample(structure.topic, index) for index in indices]
        judged = [case for case in solved if can_judge(case, method)]
        quiet = [case for case in judged if not case.cautions[method.name]]
        for group, cases in (("all", judged), ("quiet", quiet)):
            errors = {}
            for case in cases:
                for quantity in case.values[method.name]:
                    if math.isfinite(error := case.error(method.name, quantity)):
                        errors.setdefault(quantity.key, []).append(error)
            ends = {key: [e["low"], e["high"]] for key, e in stored[group]["errors"].items()}
            assert ends == {
                key: pytest.approx([min(found), max(found)], abs=ROUNDING, rel=ROUNDING)
                for key, found in errors.items()
            }, f"{method.name} has changed; run make survey ARGS={structure.topic}"


@every_structure
def test_results_print_their_numbers_and_survive_pickling(structure):
    for method in structure.hand_methods:
        solved = an_example(structure, method)
        for name in (method.name, structure.reference.name):
            result = solved.results[name]
            assert callable(getattr(import_module(f"shellnb.{structure.part}"), name))
            for text in (repr(result), result._repr_html_()):
                assert name in text
                assert ("measured error" in text) == (name == method.name)
                for quantity, value in solved.values[name].items():
                    assert quantity.value_text(value) in text
                    assert quantity.unit in text
            with warnings.catch_warnings(action="ignore", category=ValidityWarning):
                assert repr(pickle.loads(pickle.dumps(result))) == repr(result)


@every_structure
def test_curves_and_surfaces_can_be_drawn(structure):
    for method in structure.hand_methods:
        solved = an_example(structure, method)
        panels = [traces(solved, curve) for curve in structure.curves]
        assert any({method.name, structure.reference.name} <= panel.keys() for panel in panels)
        for x, y in (points for panel in panels for points in panel.values()):
            assert x.shape == y.shape == (x.size,)
            assert np.isfinite(y).any()
    if structure.surface:
        modern = solved.results[structure.reference.name]
        grids = [np.broadcast_arrays(*p) for p in structure.surface.patches(solved.problem, modern)]
        assert all(np.isfinite(grid).all() and grid[0].ndim == 2 for grid in grids)
        assert sum(grid[0].size for grid in grids) <= 900


@every_structure
def test_compare_and_plot_need_only_the_problem(structure):
    problem, _ = sample(structure, 0)
    with warnings.catch_warnings(action="ignore", category=ValidityWarning):
        table = study.compare(problem, topic=structure.topic)
        figure = study.plot(problem, topic=structure.topic)
    assert np.isfinite(table[structure.reference.name]).any()
    assert all(size_of(unit) == 1 for unit in table["unit"])
    assert all(axes.lines and axes.get_xlabel() and axes.get_ylabel() for axes in figure.axes)


@every_structure
def test_every_method_has_advice_and_every_slider_a_field(structure):
    assert all(method.advice for method in structure.methods)
    problems = [sample(structure, index)[0] for index in range(structure.survey.count)]

    def has(problem, name):
        try:
            field_value(problem, name)
        except ValueError:
            return False
        return True

    for name, axis in structure.inputs.items():
        assert size_of(axis.unit) > 0
        assert name in structure.options or any(has(problem, name) for problem in problems), name


def test_the_guide_gives_every_stored_range():
    sections = dict(section.split("\n", 1) for section in guide().split("## ")[1:])
    for structure in STRUCTURES.values():
        tables = sections[structure.title].split("**Errors of ")[1:]
        for method, table in zip(structure.hand_methods, tables, strict=True):
            assert table.count("\n| ") == 2 + len(record(structure, method)["all"]["errors"])
