"""A page of feedback for each student, and one of all the discussions for the lecturer.

Every piece of text passes through `_tag`, which escapes it, and the pages may load nothing.
"""

import html
from collections.abc import Iterable, Mapping, Sequence

from shellnb._coursework.marking.collecting import Result
from shellnb._coursework.marking.scoring import REASONABLE, Scored, Verdict
from shellnb._coursework.modern import Modern
from shellnb._coursework.plain_text import plain
from shellnb._coursework.task import Task
from shellnb._markdown import figures

_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #222; max-width: 62rem; margin: 2rem auto;
  padding: 0 1rem; overflow-wrap: break-word; }
table { border-collapse: collapse; margin: 0.5rem 0; }
th, td { border-bottom: 1px solid #ccc; padding: 0.25rem 0.9rem 0.25rem 0; text-align: left;
  vertical-align: top; }
th, td:last-child { white-space: nowrap; }
code { display: inline-block; max-width: 16rem; }
section { border-top: 2px solid #888; margin-top: 1.5rem; }
blockquote { white-space: pre-wrap; background: #f3f3f3; margin: 0.5rem 0; padding: 0.5rem 1rem; }
.beside { display: flex; flex-wrap: wrap; gap: 0 2rem; }
.beside > :first-child { flex: 2 1 22rem; min-width: 0; }
.beside > :last-child { flex: 1 1 19rem; font-size: 0.9rem; }
.good { color: #14632c; } .bad { color: #a11818; } .small { color: #555; font-size: 0.9rem; }
"""


class _Html(str):
    """Text that is already safe."""


def _tag(name: str, *content: str, style: str = "") -> _Html:
    inner = "".join(part if isinstance(part, _Html) else html.escape(part) for part in content)
    opening = f'{name} class="{style}"' if style else name
    return _Html(f"<{opening}>{inner}</{name}>" + ("" if name in ("td", "th", "span") else "\n"))


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> _Html:
    lines = (_tag("tr", *(_tag("td", cell) for cell in row)) for row in rows)
    return _tag("table", _tag("tr", *(_tag("th", text) for text in headings)), *lines)


def _page(title: str, *content: str) -> bytes:
    return (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        '<meta http-equiv="Content-Security-Policy" '
        "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        f"{_tag('title', title)}<style>{_STYLE}</style>\n</head>\n"
        f"{_tag('body', _tag('h1', title), *content)}</html>\n"
    ).encode(errors="replace")


def feedback(task: Task, result: Result, total: tuple[str, str]) -> bytes:
    """`total` is the marks file's, which the lecturer may have edited."""
    computed = (str(result.marks), str(sum(step.marks for step in task.steps)))
    summary = f"Your results earn {computed[0]} of {computed[1]} marks."
    if total != computed and all(total):
        summary += f" Your lecturer has set your mark at {total[0]} of {total[1]}."
    rows = (_feedback_row(number, scored) for number, scored in enumerate(result.steps, 1))
    return _page(
        task.title,
        _tag("p", f"For {result.entry.student}."),
        _tag("p", _tag("strong", summary)),
        _table(["Step", "You typed", "The key has", "Verdict", "Marks"], rows),
        _tag(
            "p",
            "A slip costs one step. Later steps are also right if they follow from your own "
            f"earlier values, unless one of those is out by more than a factor of {REASONABLE}. "
            "A program marked these results; your lecturer reads the working and the discussion.",
            style="small",
        ),
        _tag("h2", "The steps"),
        _tag("ol", *(_tag("li", plain(step.text)) for step in task.steps)),
    )


def _feedback_row(number: int, scored: Scored) -> list[str]:
    step, verdict = scored.step, scored.verdict.value
    if scored.verdict is Verdict.UNREAD:
        verdict += f": {scored.answer.problem}"
    elif scored.verdict is not Verdict.RIGHT and scored.carried is not None:
        link = ", which give" if scored.verdict is Verdict.CARRIED else "; your earlier values give"
        verdict += f"{link} {_quantity(scored.carried, step.unit)}"
    margin = f" ±{100 * step.tolerance:g}%" if step.tolerance >= 1e-4 else ""
    is_good = scored.verdict in (Verdict.RIGHT, Verdict.CARRIED)
    return [
        f"{number}.\N{NO-BREAK SPACE}{step.key}",
        _tag("code", scored.answer.typed),
        _quantity(scored.key, step.unit) + margin,
        _tag("span", verdict, style="good" if is_good else "bad"),
        f"{scored.marks} of {step.marks}" if step.marks else "no mark",
    ]


def discussions(task: Task, results: Sequence[Result], modern: Modern) -> bytes:
    written = [
        r for r in results if r.script and (r.script.work.discussion or r.script.work.working)
    ]
    silent = [str(r.entry.student) for r in results if r.script and not r.script.work.discussion]
    return _page(
        f"{task.title}: the discussions",
        _tag("h2", "The question"),
        _tag("p", plain(task.question)),
        _tag("h2", "A model answer"),
        _tag("p", task.model_answer),
        _tag("p", f"No discussion from: {'; '.join(silent)}." if silent else "", style="small"),
        *(_discussion(result, modern) for result in written),
    )


def _discussion(result: Result, modern: Modern) -> _Html:
    assert result.script
    work, files = result.script.work, [result.script.path, *result.other_files]
    words = [
        _tag("blockquote", work.discussion) if work.discussion else _tag("p", "No discussion.")
    ]
    if work.working:
        words.append(_tag("details", _tag("summary", "Working"), _tag("blockquote", work.working)))
    words.append(_tag("p", f"From {', '.join(files)}", style="small"))
    by_hand = (
        [s.step.key, _quantity(s.key, s.step.unit), _tag("code", s.answer.typed)]
        for s in result.steps
        if s.step.is_answer
    )
    numbers = [_table(["By hand", "Key", "Typed"], by_hand)]
    numbers.append(_modern(modern.get(result.script.variant.notebook)))
    return _tag(
        "section",
        _tag("h2", str(result.entry.student)),
        _tag("div", _tag("div", *words), _tag("div", *numbers), style="beside"),
    )


def _modern(values: Mapping[str, float] | None) -> _Html:
    if not values:
        return _tag("p", "For the modern values, mark again with --modern all.", style="small")
    return _table(["Modern solution", "Value"], ([name, figures(v)] for name, v in values.items()))


def _quantity(value: float, unit: str) -> str:
    return f"{figures(value).replace(',', '')} {unit}".strip()
