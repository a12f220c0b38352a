"""For a student with a handout from `shellnb assign`."""

from shellnb._coursework.answers import read_answers
from shellnb._coursework.tasks import TASKS
from shellnb.units import size_of

__all__ = ["check_answers"]


def check_answers(task: str, answers: str) -> None:
    """Print how `shellnb mark` will read each result. It does not say whether any is right.

    Args:
        task: The task's name, as in the handout.
        answers: Lines of the form ``name = value``. A value may have a decimal comma and a unit,
            and may be simple arithmetic on numbers and on the names of earlier lines.

    Examples:
        >>> check_answers("soonurm-1970-uneven-settlement", '''
        ... stiffness = 0,85
        ... y_3 = 0.42 cm
        ... y_1 = 25 kN
        ... ''')
        1. stiffness is read as 0.85
        2. y_3 is read as 4.2 mm
        3. y_1 NEEDS ATTENTION: kN cannot be converted to mm
        4. M NEEDS ATTENTION: left blank
        2 of 4 results can be read. This checks their form, not their values.
    """
    if not isinstance(task, str) or task not in TASKS:
        raise ValueError(f"task must be one of {', '.join(TASKS)}, got {task!r}")
    if not isinstance(answers, str):
        raise ValueError(f"answers must be text between triple quotes, got {answers!r}")
    steps, found = TASKS[task].steps, read_answers(TASKS[task], answers)
    for number, step in enumerate(steps, 1):
        answer = found[step.key]
        if answer.problem:
            print(f"{number}. {step.key} NEEDS ATTENTION: {answer.problem}")
        else:
            value = answer.readings[0] / size_of(step.unit)
            print(f"{number}. {step.key} is read as {value:.6g} {step.unit}".rstrip())
    clear = sum(not answer.problem for answer in found.values())
    print(f"{clear} of {len(steps)} results can be read. This checks their form, not their values.")
