"""Each hand calculation against the package, which reaches its results by other routes."""

import json
from dataclasses import replace
from pathlib import Path

import nbformat
import pytest

from shellnb import cables, members, plates, shells, stability, vaults
from shellnb._chapters.contents import select
from shellnb._coursework.handout import notebook_text
from shellnb._coursework.student import Student, file_name
from shellnb._coursework.tasks import TASKS

pytestmark = pytest.mark.filterwarnings("error")  # a variant must be inside the method's range
every_task = pytest.mark.parametrize("task", TASKS.values(), ids=list(TASKS))


def vault(roof):
    beam, section = vaults.beam_theory(roof), vaults.cross_section(roof)
    vaults.castigliano_ritz(roof, terms=3)  # for its warnings
    assert 0.7 < beam.edge_force() / vaults.finite_strips(roof).edge_force() < 1
    return {
        "A": section.area, "y_0": section.centroid, "I": section.inertia,
        "M": beam.resultants().moment, "N": beam.edge_force(), "T": beam.longitudinal_force(0.0),
    }  # fmt: skip


def cylinder(bay):
    mode = stability.von_mises_pressure(replace(bay, yield_stress=355e6))
    return {"n": mode.waves, "q": mode.pressure, "sigma": abs(mode.hoop_stress)}


def panel(plate):
    state = plates.aare_plate(plate, harmonics=0)
    return {
        "beta": plate.area_ratio, "p_star": plate.load_parameter, "A": state.stiffening,
        "w": state.deflection(), "membrane": state.membrane_stress(),
        "bending": state.bending_stress(),
    }  # fmt: skip


def hypar(roof):
    strengths = {"steel_strength": 210e6, "tie_strength": 340e6, "concrete_strength": 15e6}
    design = shells.laul_leibur_hypar(roof, **strengths)
    assert not design.failed
    return {
        "z": design.arch_lever, "H": design.tie_force, "N": design.beam_compression,
        "zeta": design.neutral_depth, "x_0": design.tension_reach, "steel": design.steel_area,
    }  # fmt: skip


def dome(shell):
    membrane, edge = shells.membrane_dome(shell), shell.edge_angle
    shells.sumbak_dome(shell)  # for its warnings
    return {
        "R_i": shell.edge_radius, "T_1": membrane.meridional_force(edge),
        "T_2": membrane.hoop_force(edge), "Delta": membrane.horizontal_displacement(edge),
        "f": shells.sumbak_equations(shell).ring[0, 0], "N": shells.optimum_tendon_force(shell),
    }  # fmt: skip


def net(roof):
    state = cables.kulbach_central_cables(roof, simplified=True)
    return {
        "H_0": roof.carrying.thrust(roof.prestress),
        "loss": roof.prestress - state.contact_pressure,
        "H_1": state.carrying_thrust(), "H_2": state.stabilising_thrust(), "w": state.deflection(),
    }  # fmt: skip


def box(girder):
    found, middle = members.soonurm_torsion(girder), girder.span / 2
    return {
        "k": members.distortion_decay(girder), "sigma": found.corner_stress(middle),
        "M": found.corner_moment(middle), "gamma": found.distortion(middle),
    }  # fmt: skip


def house(wall):
    found, middle = members.soonurm_settlement(wall), wall.length / 2
    return {
        "stiffness": wall.relative_stiffness, "y_1": found.settlement(0),
        "y_3": found.settlement(middle) - found.settlement(0), "M": found.moment(middle),
    }  # fmt: skip


BY_PACKAGE = dict(zip(TASKS, (vault, cylinder, panel, hypar, dome, net, box, house), strict=True))


def structure(task, values):
    return eval(task.problem(values))


def variants(task, count):
    return [task.draw(f"student {number}") for number in range(count)]


def test_every_structural_part_has_a_task():
    parts = {chapter.part for chapter in select(list(TASKS))}
    assert parts == {"vaults", "stability", "plates", "shells", "cables", "members"}


@every_task
def test_the_key_agrees_with_the_package(task):
    for inputs in variants(task, 60):
        values = task.solve(inputs)
        expected = BY_PACKAGE[task.chapter](structure(task, values))
        assert expected.keys() >= {step.key for step in task.steps if step.is_answer}
        assert {key: getattr(values, key) for key in expected} == pytest.approx(
            expected, rel=1e-6, abs=0
        )


@every_task
def test_a_large_class_gets_different_variants_and_four_figures_suffice(task):
    def rounding(step):
        return replace(step, formula=lambda values: float(f"{step.formula(values):.4g}"))

    by_hand = replace(task, steps=[rounding(step) for step in task.steps])
    drawn = variants(task, 200)
    assert len({tuple(inputs.values()) for inputs in drawn}) == len(drawn)
    for inputs in drawn:
        exact, rounded = vars(task.solve(inputs)), vars(by_hand.solve(inputs))
        for step in task.steps:
            assert rounded[step.key] == pytest.approx(
                exact[step.key], rel=step.tolerance / 2, abs=0
            )


@every_task
def test_the_notebook_builds_the_students_structure_and_runs(task, capsys):
    for inputs in variants(task, 3):
        names = {}
        for cell in nbformat.reads(notebook_text(task, Student("Mari"), inputs), 4).cells:
            if cell.cell_type == "code":
                exec(cell.source, names)
        by_package = BY_PACKAGE[task.chapter]
        assert by_package(names["structure"]) == pytest.approx(
            by_package(structure(task, task.solve(inputs)))
        )
        assert capsys.readouterr().out


@every_task
def test_variants_already_set_never_change(task):
    """The file records what was handed out. It checks no mechanics, and is never rewritten."""
    issued = json.loads(Path(__file__).with_name("issued.json").read_text(encoding="utf-8"))
    for entry in issued[task.chapter]:
        student = Student(**entry["student"])
        assert file_name(student) == entry["file"]
        assert task.draw(student.identity, entry["seed"]) == entry["inputs"]
