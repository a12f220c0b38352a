"""Turn the bytes of a class list into text.

A file in an old code page does not say which. A list is too short for a general detector alone,
so we first drop the readings that could not be names, and let chardet choose among the rest.
"""

import codecs
import re
import unicodedata

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
_WINDOWS = ("cp1252", "cp1257", "cp1251", "cp1250", "cp1254", "cp1253")
_RARER = (
    "koi8-r", "cp866", "mac-cyrillic", "mac-roman", "cp850", "cp775", "iso8859-15", "iso8859-2",
)  # fmt: skip
CODE_PAGES = (*_WINDOWS, *_RARER)
# The letters that each language adds to the Latin alphabet; one word keeps to one of these.
_LANGUAGES = [
    set(letters)
    for letters in (
        "õäöüšž", "äöüßé", "åäöéü", "æøåéü", "àâçéèêëîïôùûüÿœ", "áéíóúñü", "àçéèíïòóúü",
        "áâãàçéêíóôõú", "àèéìòù", "áðéíóúýþæö", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž",
        "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıöşüâ", "āčēģīķļņšūž", "ąčęėįšųūž",
    )
]  # fmt: skip
# Spellings that arise when one of these code pages is read as another, and hardly otherwise.
_MISSPELT = re.compile(
    "ń[aeiouáéíó]|ăo|^[ąęğðý]|[^aeiouyáéíóúæö]ð$|[^aeiouâıöü]ğ|[aeiou]ý|.þ$|[aeiou]þ[^aeiouáéíóú]"
    "|[^aeiouāēīūlrnsš]ķ[^aeiouāēīū]|[^aeiouyáéíěý]ř[^aeiouyáéíěý]|^[bsm]ř|^[^aeiouy]+ć"
    "|ē[aou]|[įų].|ś[jbsr]|ļ[^aeiouāēīūņķģ]"
)
_CLEAR_LEAD = 1.3  # of chardet's confidence in one reading over the next
_ESTONIAN_OR_RUSSIAN = re.compile(r"[\x00-\x7fõäöüšžа-яё\W]*", re.IGNORECASE)
_PUNCTUATION = "«»„“”‘’–—…№°·§\N{NO-BREAK SPACE}"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_ADVICE = "save it as 'CSV UTF-8' or .xlsx, or name its encoding with --encoding"


def decode(raw: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and the code page if it had to be inferred."""
    declared = next((name for mark, name in _MARKS.items() if raw.startswith(mark)), None)
    if named := declared or encoding or _unmarked_utf16(raw) or _of_a_web_page(raw):
        try:
            return raw.decode(named), None
        except LookupError:
            raise ValueError(f"{named!r} is not an encoding; try cp1257 or cp1251") from None
        except UnicodeError as error:
            raise ValueError(f"it is not valid {named} text ({error})") from None
    try:
        return raw.decode("utf-8"), None
    except UnicodeDecodeError as error:
        _refuse_a_mixture(raw, error.start)
    return _infer(raw)


def _unmarked_utf16(raw: bytes) -> str | None:
    even, odd = raw[::2].count(0), raw[1::2].count(0)
    if abs(even - odd) <= max(1, len(raw) / 100):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _of_a_web_page(raw: bytes) -> str | None:
    stated = re.match(rb"""(?is)\s*<.{,2000}?(?:charset|encoding)=["']?([\w-]+)""", raw)
    if not stated:
        return None
    try:
        raw.decode("utf-8")  # a page saved again keeps its old statement
    except UnicodeDecodeError:
        return None if stated[1].lower() == b"utf-8" else stated[1].decode()
    return None


def _refuse_a_mixture(raw: bytes, first_bad: int) -> None:
    """Lines pasted from two files would read as nonsense in any one encoding."""
    for line in raw.splitlines():
        text = line.decode("utf-8", "replace")
        if not line.isascii() and _ESTONIAN_OR_RUSSIAN.fullmatch(text) and "\ufffd" not in text:
            number = len(raw[: first_bad + 1].splitlines())
            raise ValueError(
                f"line {number} is not UTF-8, but others are; retype it and save again"
            )


def _infer(raw: bytes) -> tuple[str, str]:
    readings: dict[str, str] = {}
    for page in CODE_PAGES:
        try:
            readings.setdefault(raw.decode(page), page)
        except UnicodeDecodeError:
            continue
    faults = {text: sum(map(_is_odd, _foreign_words(text))) for text in readings}
    fewest = min(faults.values())
    best = [text for text in readings if faults[text] == fewest]
    if fewest > len(_foreign_words(best[0])) / 4:
        raise ValueError(f"its encoding is not one that we know; {_ADVICE}")
    best = [text for text in best if readings[text] in _WINDOWS] or best
    best = [text for text in best if _ESTONIAN_OR_RUSSIAN.fullmatch(text)] or best
    if len(best) > 1:
        best = _likeliest(raw, {text: readings[text] for text in best})
    if len(best) > 1:
        lines = zip(best[0].split("\n"), best[1].split("\n"), strict=True)
        one, other = next(pair for pair in lines if pair[0] != pair[1])
        raise ValueError(
            f"its encoding is ambiguous: a line reads {one.strip()[:60]!r} in {readings[best[0]]} "
            f"and {other.strip()[:60]!r} in {readings[best[1]]}; {_ADVICE}"
        )
    return best[0], readings[best[0]]


def _likeliest(raw: bytes, pages: dict[str, str]) -> list[str]:
    """The reading that chardet clearly prefers, or else those that it cannot tell apart."""
    import chardet

    # An older one, such as Colab's, cannot be confined to our candidates, and ranks them otherwise.
    if tuple(map(int, re.findall(r"\d+", chardet.__version__)[:2])) < (7, 7):
        return list(pages)
    names = b" ".join(
        word for word in re.findall(rb"[A-Za-z\x80-\xff]+", raw) if not word.isascii()
    )
    guesses = chardet.detect_all(names, ignore_threshold=True, include_encodings=pages.values())
    scores = {codecs.lookup(g["encoding"]).name: g["confidence"] for g in guesses if g["encoding"]}
    score = {text: scores.get(codecs.lookup(page).name, 0) for text, page in pages.items()}
    return [text for text in pages if score[text] * _CLEAR_LEAD >= max(score.values())]


def _foreign_words(text: str) -> list[str]:
    spaced = text.replace("\N{NO-BREAK SPACE}", " ")
    return [word for word in _WORD.findall(spaced) if not word.isascii()]


def _is_odd(word: str) -> bool:
    """Whether no language would spell a word so: symbols, two alphabets, or stray capitals."""
    pieces = word.strip(_PUNCTUATION).split("’")
    letters = "".join(pieces)
    if not letters:
        return False
    alphabets = {unicodedata.name(letter, "?").split()[0] for letter in letters}
    if not letters.isalpha() or len(alphabets) > 1:
        return True
    if alphabets == {"LATIN"} and len(letters) > 2 and not any(map(str.isascii, letters)):
        return True
    if letters[0] in "ЪЫЬ":
        return True
    lower = letters.replace("İ", "i").lower()
    added = {letter for letter in lower if not letter.isascii()}
    if alphabets == {"LATIN"} and (
        _MISSPELT.search(lower) or not any(added <= language for language in _LANGUAGES)
    ):
        return True
    return not all(piece.isupper() or piece[1:] == piece[1:].lower() for piece in pieces)
