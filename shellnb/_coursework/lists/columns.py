"""Find a list's header, and choose the columns that say who a student is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from shellnb._coursework.lists.grids import Grid, cell
from shellnb._coursework.lists.headings import NAMES, any_of, roles, squeezed
from shellnb._coursework.student import Student, bare_id, name_words

_SEARCHED_ROWS = 60
# Moodle numbers the participants afresh for each assignment, so this is no ID.
_PARTICIPANT = any_of(
    r"""(participante?|partecipante|teilnehmer(in)?|osaleja|osallistuja|участник|учасник|deelnemer
    |delta[gk][ae]re?|uczestnik|účastník|résztvevő|dalībnieks|dalyvis)\d+""".replace("\n    ", "")
)
_NOBODY = any_of(
    """anonym(ous|e|ni|us)? anoniem anonim(o|owe)? anonyymi anonüümne анонимн.*
    na nan none null div0 ref value"""
)


@dataclass(frozen=True)
class Named:
    """The columns that the lecturer chose, each by its heading or its letter."""

    names: Sequence[str] = ()
    id: str | None = None
    email: str | None = None
    group: str | None = None


@dataclass(frozen=True)
class Header:
    row: int
    """Counted from 1; it is 0 if the list has none."""
    headings: list[str]
    strength: tuple[int, bool]

    def describe(self, column: int) -> str:
        heading = cell(self.headings, column)
        return f"{heading!r} ({letter(column)})" if heading else f"column {letter(column)}"


@dataclass
class Columns:
    names: list[int] = field(default_factory=list)
    ids: list[int] = field(default_factory=list)
    """The first that a row has filled gives its ID."""
    other_ids: list[int] = field(default_factory=list)
    nickname: int | None = None
    email: int | None = None
    group: int | None = None
    is_log: bool = False
    """Whether a row is an event, such as a form sent, so that a student may have several."""
    always_has_ids: bool = False
    remarks: list[str] = field(default_factory=list)

    def student(self, row: list[str]) -> Student:
        def filled(columns: Sequence[int | None]) -> list[str]:
            texts = (bare_id(cell(row, at)) for at in columns)
            return [t for t in texts if squeezed(t) and not _NOBODY.fullmatch(squeezed(t))]

        name = " ".join(filter(None, (cell(row, at) for at in self.names)))
        return Student(
            name if re.search(r"[^\W_]|[?\ufffd]", name) else "",  # not a rule or a dash
            next(iter(filled(self.ids)), ""),
            cell(row, self.group),
            email="".join(filled([self.email])),
            other_ids=tuple(filled([*self.ids, *self.other_ids])),
            other_names=tuple(filter(None, [cell(row, self.nickname)])),
        )

    def describe(self, header: Header) -> str:
        parts = {
            "name": " and ".join(map(header.describe, self.names)),
            "ID": ", or else ".join(map(header.describe, self.ids)) or "no column",
            "email": "" if self.email is None else header.describe(self.email),
            "group": "" if self.group is None else header.describe(self.group),
        }
        return "; ".join(f"{role} from {place}" for role, place in parts.items() if place)


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def is_participant(text: str) -> bool:
    return bool(_PARTICIPANT.fullmatch(squeezed(text)))


def looks_like_id(text: str) -> bool:
    return bool(re.fullmatch(r"\S*[\d@]\S*", text))


def find_header(grid: Grid, named: Named) -> Header | None:
    wanted = {squeezed(text) or text for text in (*named.names, named.id) if text}
    headers = []
    for number, row in [pair for pair in enumerate(grid, 1) if any(pair[1])][:_SEARCHED_ROWS]:
        found, hits = roles(row), len(wanted & {squeezed(text) or text for text in row})
        if found.keys() & NAMES or found.keys() >= {"roster", "github"} or (named.names and hits):
            # A lone word such as "Students" is more likely a title than "Name" is.
            headers.append(Header(number, row, (len(found) + 10 * hits, "person" not in found)))
    best = max(headers, key=lambda header: header.strength, default=None)
    if not best and named.names and all(re.fullmatch("[A-Z]", name) for name in named.names):
        widths = sorted(len(row) for row in grid if any(row))
        return Header(0, [""] * widths[len(widths) // 2], (0, False)) if widths else None
    return best


def locate(wanted: str, header: Header) -> int:
    def among(texts: Sequence[str], text: str) -> list[int]:
        return [at for at, other in enumerate(texts) if text and other == text]

    found = (
        among(header.headings, wanted.strip())
        or among([squeezed(text) for text in header.headings], squeezed(wanted))
        or among([letter(at) for at in range(len(header.headings))], wanted)
    )
    if len(found) != 1:
        choices = found or [at for at, text in enumerate(header.headings) if text or not header.row]
        raise ValueError(
            f"it has {len(found) or 'no'} columns called {wanted!r}; give the heading or the "
            f"letter of one of {', '.join(map(header.describe, choices))}"
        )
    return found[0]


def blocks(header: Header, named: Named) -> list[range]:
    """The columns of each list, where several stand side by side."""
    found, width = roles(header.headings), len(header.headings)
    first = min((columns[0] for role, columns in found.items() if role in NAMES), default=None)
    starts = [at for at, text in enumerate(header.headings) if text == cell(header.headings, first)]
    if named.names or len(starts) < 2:
        return [range(width)]
    left = min(columns[0] for columns in found.values())
    edges = [start - starts[0] + left for start in starts]
    spans = [range(a, b) for a, b in zip(edges, [*edges[1:], width], strict=True)]
    shapes = [roles(header.headings[span.start : span.stop]) for span in spans]
    if any(shape != shapes[0] for shape in shapes) or len(spans[0]) == 1:
        raise ValueError(
            f"the names could be in {' or '.join(map(header.describe, starts))}; choose with "
            "--name-column LETTER"
        )
    return spans


def choose(header: Header, body: Grid, span: range, named: Named) -> Columns:
    """By the headings, and by what stands under them."""
    values = {at: [text for row in body if (text := cell(row, at))] for at in span}
    every = {r: [at for at in ats if at in span] for r, ats in roles(header.headings).items()}
    found = {role: used for role, ats in every.items() if (used := [a for a in ats if values[a]])}
    found = _without_placeholders(found, values)

    columns = Columns(is_log=bool(every.get("time")))
    if "roster" in found and every.get("github"):
        # GitHub Classroom's "name" is whatever the student put in their profile.
        columns.names, columns.nickname = found["roster"][:1], _first(found, "name")
        if all(map(looks_like_id, values[columns.names[0]])):
            found["id"] = columns.names
    else:
        columns.names = _names(found, body) or _names(every, body)
    _choose_ids(columns, found, values, header)
    columns.email, columns.group = _first(found, "email"), _first(found, "group")

    if named.names:
        columns.names = [locate(name, header) for name in named.names]
    if named.email:
        columns.email = locate(named.email, header)
        columns.ids = columns.ids or [columns.email]
    if named.id is not None:
        columns.other_ids += columns.ids
        columns.always_has_ids = False
        columns.ids, columns.remarks = [locate(named.id, header)] if named.id else [], []
    if named.group:
        columns.group = locate(named.group, header)
    return columns


def _first(found: dict[str, list[int]], *wanted: str) -> int | None:
    return next((found[role][0] for role in wanted if found.get(role)), None)


def _without_placeholders(
    found: dict[str, list[int]], values: dict[int, list[str]]
) -> dict[str, list[int]]:
    def is_real(text: str) -> bool:
        return not (is_participant(text) or _NOBODY.fullmatch(squeezed(text)))

    return {role: [a for a in ats if any(map(is_real, values[a]))] for role, ats in found.items()}


def _names(found: dict[str, list[int]], body: Grid) -> list[int]:
    given, surname = _first(found, "given"), _first(found, "surname")
    # Of a form's own "Name" and a question that asks for it, one may have gaps.
    whole = max(
        found.get("name") or found.get("person") or [],
        key=lambda at: sum(bool(cell(row, at)) for row in body),
        default=None,
    )
    part = surname if given is None else given
    if whole is not None and (given is None or surname is None):
        pairs = [(cell(row, part), cell(row, whole)) for row in body if cell(row, part)]
        inside = sum(set(name_words(a)) < set(name_words(b)) for a, b in pairs)
        if 2 * inside >= len(pairs) or not found.get("name"):
            return [whole]
        # Beside one half of the name, a column called "Name" holds the other half.
        given, surname = (whole, surname) if given is None else (given, whole)
    pieces = (given, _first(found, "middle"), surname, _first(found, "second surname"))
    return [at for at in pieces if at is not None]


def _choose_ids(
    columns: Columns, found: dict[str, list[int]], values: dict[int, list[str]], header: Header
) -> None:
    ids, addresses = found.get("id", []), sorted(found.get("email", []) + found.get("login", []))
    for at in list(ids):
        is_bare = squeezed(header.headings[at]) == "id"
        numbers = [int(text) for text in values[at] if text.isdecimal() and len(text) < 5]
        counts = len(numbers) == len(values[at]) and numbers == list(range(1, len(numbers) + 1))
        # Microsoft Forms begins with the response's number and two times, in any language.
        dated = [re.search(r"\d:\d\d", "".join(values.get(at + n, [])[:1])) for n in (1, 2)]
        form = at == 0 and len(numbers) == len(values[at]) and (columns.is_log or all(dated))
        if is_bare and (form or (counts and len(ids) + len(addresses) > 1)):
            ids = [other for other in ids if other != at]
            columns.is_log |= form
            columns.remarks.append(f"{header.describe(at)} only counts the rows, so it is no ID")
    # Canvas gives everyone its own ID, so a row without one is a caption in some language.
    headings = [squeezed(text) for text in header.headings]
    if "id" in headings and {"sisuserid", "sisloginid"} & set(headings):
        ids, columns.always_has_ids = sorted(ids, key=lambda at: headings[at] != "id"), True
    columns.ids, columns.other_ids = ids[:1] + addresses[:1], ids[1:] + addresses[1:]
