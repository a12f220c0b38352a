"""The pages that sum the chapters up agree with them."""

import re

import generated_text
import pytest

from shellnb import ledger
from shellnb._chapters.contents import ROOT, chapters, select
from shellnb._coursework.tasks import TASKS


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def summary(slug):
    return " ".join(generated_text._finding(*select([slug])))


def test_the_readme_counts_the_conclusions_as_the_front_page_does():
    readme = re.search(r"Of \d+ conclusions[^.]*", page("README.md"))[0]
    front = generated_text.conclusions(None).partition(".")[0]
    assert re.findall(r"\d+", readme) == re.findall(r"\d+", front)


@pytest.mark.parametrize(
    ("slug", "caveat"),
    [
        ("laul-tarno-1970-ridge-hinge", "we fit the geometry to part of it."),
        ("otsmaa-rohtmaa-1970-shell-tests", "may be the scanner's fault"),
        ("sokolov-ring-stiffened-buckling", "not design values"),
        ("engelbrecht-1970-cable-roof-dynamics", "missing or illegible in our copy"),
    ],
)
def test_a_summary_keeps_the_caveats_around_the_finding(slug, caveat):
    assert caveat in summary(slug)
    assert "You will learn" not in summary(slug)


def test_the_errata_say_how_each_faulted_conclusion_was_judged():
    sections = generated_text.errata_by_paper().split("## ")
    faulted = [section for section in sections if "**Conclusion**" in section]
    assert faulted
    for section in faulted:
        assert "in our words" in section.partition("**Conclusion**")[0]


def test_the_glossary_holds_every_status():
    headings = " ".join(re.findall(r"^(.+)\n: ", page("book/reference/glossary.md"), re.M)).lower()
    kinds = ledger.paper("laul-1952-stringers").coverage().values()
    statuses = {*ledger.STATUSES, *(status for counts in kinds for status in counts)}
    assert [status for status in statuses if not re.search(rf"\b{status}\b", headings)] == []


def test_the_course_plan_places_every_chapter_and_names_real_tasks():
    plan = page("book/lecturers.md").partition("## Chapters without")[0]
    unplaced = [c.slug for c in chapters() if c.slug not in plan and f"{c.part}/index" not in plan]
    assert unplaced == []
    *named, _project = re.findall(r"\d \| ([^|]+) \|$", re.sub(r"(?m)^\| \d+", "", plan), re.M)
    assert len(named) == 11
    assert set(named) <= {task.title for task in TASKS.values()}
