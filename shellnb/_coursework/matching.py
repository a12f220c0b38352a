"""Recognise known students on another list, which may have other columns and other spellings."""

import contextlib
import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace

from shellnb._coursework.lists.decoding import CODE_PAGES
from shellnb._coursework.student import Student, name_words, plain_id, words

_ALIKE = 0.8  # difflib's ratio: about two letters of a short name may differ


class Matching:
    """Pairs each listed student with at most one known student, by the surest evidence first.

    Students are given by their places in the two lists.

    Attributes:
        pairs: The known student for each listed one who was recognised.
        by_name: Those of them whom no ID vouches for.
        doubts: For a listed student who may be new or not, the known students they may be.
    """

    def __init__(
        self,
        listed: Sequence[Student],
        known: Sequence[Student],
        *,
        same: Mapping[int, int] | None = None,
        new: Collection[int] = (),
        guess: bool = True,
        renumbered: bool = False,
    ) -> None:
        """`guess` tries like names too; `renumbered` says that the two lists' IDs may differ."""
        self._listed, self._known = listed, known
        self.pairs: dict[int, int] = dict(same or {})
        self.by_name: set[int] = set()
        self.doubts: dict[int, list[int]] = {}
        self._open = set(range(len(listed))) - self.pairs.keys() - set(new)
        self._free = set(range(len(known))) - set(self.pairs.values())
        self._listed_ids = [self._telling_ids(student) for student in listed]
        self._known_ids = [self._telling_ids(student) for student in known]

        self._by_id(lambda a, b: bool(_words(a) & _words(b)))
        self._by_full_name(renumbered)
        self._by_id(lambda a, b: True)
        if guess:
            self._by_likeness()
        self.doubts = {
            at: rivals
            for at, options in self.doubts.items()
            if at in self._open and (rivals := [other for other in options if other in self._free])
        }

    def _telling_ids(self, student: Student) -> set[str]:
        """A number as small as a row's may be a counter, which the next export deals afresh."""
        rows = len(self._listed) + len(self._known)
        return {i for i in student.ids if not (i.isdecimal() and len(i) < 5 and int(i) <= rows)}

    def _pair(self, at: int, other: int) -> None:
        self.pairs[at] = other
        self._open.discard(at)
        self._free.discard(other)
        if not self._listed[at].ids & self._known[other].ids:
            self.by_name.add(at)

    def _by_id(self, agree: Callable[[Student, Student], bool]) -> None:
        owners = defaultdict(set)
        for other in self._free:
            for text in self._known_ids[other]:
                owners[text].add(other)
        # A student's main ID goes first, since two students may share an address.
        for main_only in (True, False):
            for at in sorted(self._open):
                student = self._listed[at]
                ids = {plain_id(student.id)} if main_only else self._listed_ids[at]
                found = {other for text in ids for other in owners[text]} & self._free
                options = [other for other in sorted(found) if agree(student, self._known[other])]
                if len(options) == 1:
                    self._pair(at, options[0])
                elif options:
                    self.doubts[at] = options

    def _clash(self, at: int, other: int) -> bool:
        """Whether both have IDs of one kind, numbers or addresses, and none in common."""
        ours, theirs = self._listed_ids[at], self._known_ids[other]
        return not ours & theirs and bool({*map(_kind, ours)} & {*map(_kind, theirs)})

    def _by_full_name(self, renumbered: bool) -> None:
        groups: dict[tuple[str, ...], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for at in sorted(self._open):
            groups[name_words(self._listed[at].name)][0].append(at)
        for other in sorted(self._free):
            student = self._known[other]
            for spelling in {name_words(name) for name in (student.name, *student.other_names)}:
                groups[spelling][1].append(other)
        shared = [pair for pair in groups.values() if all(pair)]
        # Where most of the class has changed its number, the export has changed, not the class.
        clashes = sum(self._clash(ours[0], theirs[0]) for ours, theirs in shared)
        renumbered |= clashes > max(1, len(self.pairs))
        for ours, theirs in shared:
            self._among_namesakes(ours, theirs, renumbered)

    def _among_namesakes(self, ours: list[int], theirs: list[int], renumbered: bool) -> None:
        tests: list[Callable[[Student], object]] = [
            lambda s: (frozenset(s.ids), s.group.casefold()),
            lambda s: s.group.casefold(),
            lambda s: None,
        ]
        for test in tests:
            for value in dict.fromkeys(test(self._listed[at]) for at in ours):
                a = [at for at in ours if at in self._open and test(self._listed[at]) == value]
                b = [at for at in theirs if at in self._free and test(self._known[at]) == value]
                unnumbered = not any(self._known[other].ids for other in b)
                # With nothing to tell them apart, namesakes go by the order of the list.
                by_order = unnumbered and (
                    len(a) == len(b) or not any(self._listed[i].ids for i in a)
                )
                if len(a) == len(b) == 1 or (by_order and len(a) >= len(b)):
                    for at, other in zip(a, b, strict=False):
                        if renumbered or not self._clash(at, other):
                            self._pair(at, other)
        self.doubts |= dict.fromkeys(ours, theirs)

    def _by_likeness(self) -> None:
        spellings = {other: _Spelling(self._known[other]) for other in sorted(self._free)}
        alike: dict[int, list[int]] = {}
        related: dict[int, list[int]] = {}
        for at in sorted(self._open - self._in_doubt()):
            mine = _Spelling(self._listed[at])
            options = [other for other in spellings if not self._clash(at, other)]
            related[at] = [other for other in options if mine.words & spellings[other].words]
            if found := [other for other in options if mine.resembles(spellings[other])]:
                alike[at] = found
        # On a list of the whole class, one name gone and a like one come is a correction.
        accounted = len(self.pairs) + len({other for found in alike.values() for other in found})
        whole = len(self._listed) > 1 and 2 * accounted > len(self._known)
        suitors = defaultdict(list)
        for at, found in alike.items():
            suitors[tuple(found)].append(at)
        wanted = [other for rivals in suitors for other in rivals]
        for rivals, ours in suitors.items():
            # Several match only where an earlier reading kept just the surname that they share.
            one_name = len({self._known[other].name for other in rivals}) == 1
            alone = all(wanted.count(other) == 1 for other in rivals)
            counted = all(self._listed[at].ids & self._known[rivals[0]].ids for at in ours)
            if (whole or counted) and alone and one_name and len(ours) == len(rivals):
                for at, other in zip(ours, rivals, strict=True):
                    self._pair(at, other)
        self.doubts |= alike
        if whole:
            self.doubts |= {at: found for at, found in related.items() if at not in alike}

    def _in_doubt(self) -> set[int]:
        return {at for at, options in self.doubts.items() if self._free & set(options)}


class _Spelling:
    def __init__(self, student: Student) -> None:
        self.words = _words(student)
        self._names = [set(name_words(name)) for name in (student.name, *student.other_names)]
        self._texts = (" ".join(name_words(student.name)), student.name.casefold())
        self._matchers = [difflib.SequenceMatcher(b=text) for text in self._texts]
        self._bytes = set()
        for page in CODE_PAGES:
            with contextlib.suppress(UnicodeError):
                self._bytes.add(student.name.encode(page))

    def resembles(self, other: "_Spelling") -> bool:
        """Part of the name, a slip of the pen, or the same bytes read in another code page."""
        if any(a <= b or b <= a for a in self._names for b in other._names):
            return True
        for matcher, text in zip(self._matchers, other._texts, strict=True):
            matcher.set_seq1(text)
            ratios = (matcher.real_quick_ratio, matcher.quick_ratio, matcher.ratio)
            if all(ratio() >= _ALIKE for ratio in ratios):
                return True
        return bool(self._bytes & other._bytes)


def _words(student: Student) -> set[str]:
    return set(name_words(student.name))


def _kind(text: str) -> str:
    return "address" if "@" in text else "number" if re.search(r"\d{3}|^\d", text) else "login"


def updated(known: Student, listed: Student) -> Student:
    """The student as the newer list has them, unless it says less; nothing is forgotten."""
    reordered = sorted(words(listed.name.casefold())) == sorted(words(known.name.casefold()))
    name = known.name if reordered or _words(listed) < _words(known) else listed.name
    old, new = plain_id(known.id), plain_id(listed.id)
    is_makeshift = not old or _kind(old) != "number" or (old.isdecimal() and len(old) < 4)
    improves = new and new != old and is_makeshift and (not old or _kind(new) == "number")
    names = {*known.other_names, *listed.other_names, known.name, listed.name} - {name}
    return replace(
        known,
        name=name,
        id=listed.id if improves else known.id,
        group=listed.group or known.group,
        namesake=known.namesake if name_words(name) == name_words(known.name) else listed.namesake,
        email=listed.email or known.email,
        other_ids=tuple(sorted(known.ids | listed.ids)),
        other_names=tuple(sorted(names)),
    )
