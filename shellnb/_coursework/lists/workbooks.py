"""The visible sheets of .xlsx, .xls and .ods files, and the tables of a web page.

A file is known by its contents, since platforms put any of these behind the ending .xls. Each
library is imported only for its own format.
"""

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator

from shellnb._coursework.lists.grids import MAX_BYTES, MAX_COLUMNS, MAX_ROWS, SAVE_AS, Sheet, tidy

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MAX_CELLS, _MAX_SHEETS = 1_000_000, 100
_Row = tuple[list[str], bool]
"""The cells, and whether the row is hidden."""
_Sheets = Iterator[tuple[str, Iterable[_Row]]]


def is_workbook(raw: bytes) -> bool:
    return raw.startswith((_ZIP, _COMPOUND))


def is_markup(text: str) -> bool:
    start = re.match(r"[\s\ufeff]*<[!?a-z]", text, re.IGNORECASE)
    return bool(start and re.search(r"<(ss:)?table\b", text, re.IGNORECASE))


def sheets(raw: bytes) -> dict[str, Sheet]:
    kind = "old .xls" if raw.startswith(_COMPOUND) else ".xlsx or .ods"
    try:
        # The libraries warn of styles and validation rules, which we do not read.
        with warnings.catch_warnings(action="ignore"):
            return _collect(_xls(raw) if raw.startswith(_COMPOUND) else _zipped(raw))
    except Exception as error:  # damage surfaces as whatever the parser or zlib meets first
        password = ", without a password" if raw.startswith(_COMPOUND) else ""
        raise ValueError(
            f"it is not a readable {kind} workbook ({error}); {SAVE_AS}{password}"
        ) from None


def tables(text: str) -> dict[str, Sheet]:
    with warnings.catch_warnings(action="ignore"):
        return _collect(_markup(text))


def _collect(found: _Sheets) -> dict[str, Sheet]:
    """Count the cells as they come, since a small file can describe millions."""
    book: dict[str, Sheet] = {}
    cells = 0
    for name, rows in found:
        sheet = book[name] = Sheet()
        for number, (row, hidden) in enumerate(itertools.islice(rows, MAX_ROWS), 1):
            cells += len(row)
            if cells > _MAX_CELLS or len(book) > _MAX_SHEETS:
                raise ValueError("too large for a class list")
            if any(row):
                sheet.rows += [*([] for _ in range(number - 1 - len(sheet.rows))), row]
                sheet.hidden |= {number} if hidden else set()
        # A sheet does not store empty cells, but its header is as wide as any row below it.
        width = max(map(len, sheet.rows), default=0)
        sheet.rows = [row and row + [""] * (width - len(row)) for row in sheet.rows]
    return book


def _zipped(raw: bytes) -> _Sheets:
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > 10 * MAX_BYTES:
            raise ValueError("too large for a class list")
        yield from _ods(raw) if "content.xml" in archive.namelist() else _xlsx(raw, archive)


def _shown(value: object, number_format: str | None) -> str:
    """With the leading zeros of a format such as 00000000."""
    text = tidy(value)
    padded = not isinstance(value, str) and text.isdigit() and set(number_format or "") == {"0"}
    return text.zfill(len(number_format or "")) if padded else text


def _xlsx(raw: bytes, archive: zipfile.ZipFile) -> _Sheets:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()
        # Only the streaming reader is safe on any file, and it does not say which rows are hidden.
        tags = re.findall(rb"<(?:\w+:)?row\s[^<>]*>", archive.read(vars(sheet)["_worksheet_path"]))
        marked = b"".join(tag for tag in tags if re.search(rb'\shidden="(1|true)"', tag))
        hidden = set(map(int, re.findall(rb'\sr="(\d+)"', marked)))
        rows = (
            ([_shown(c.value, c.number_format) for c in row[:MAX_COLUMNS]], number in hidden)
            for number, row in enumerate(sheet.iter_rows(), 1)
        )
        yield sheet.title, rows


def _xls(raw: bytes) -> _Sheets:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=raw, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    formats = [getattr(book.format_map.get(xf.format_key), "format_str", "") for xf in book.xf_list]
    for sheet in book.sheets():
        hidden = {index for index, row in sheet.rowinfo_map.items() if row.hidden}
        rows = (
            ([_shown(c.value, formats[c.xf_index]) for c in row[:MAX_COLUMNS]], index in hidden)
            for index, row in enumerate(sheet.get_rows())
        )
        if not sheet.visibility:
            yield sheet.name, rows


def _ods(raw: bytes) -> _Sheets:
    from odfdo import Document, Element

    def count(element: Element, what: str, limit: int) -> int:
        return min(int(element.get_attribute_string(f"table:number-{what}-repeated") or 1), limit)

    def rows(table: Element) -> Iterator[_Row]:
        for row in table.get_elements("descendant::table:table-row"):
            cells: list[str] = []
            for cell in row.children[:MAX_COLUMNS]:
                text = " ".join(line.inner_text for line in cell.get_elements("text:p"))
                # The text is what the sheet shows, which may group or round a number's digits.
                if cell.get_attribute_string("office:value-type") == "float" and not text.isdigit():
                    text = tidy(float(cell.get_attribute_string("office:value") or 0))
                cells += [tidy(text)] * count(cell, "columns", MAX_COLUMNS - len(cells))
            while cells and not cells[-1]:
                cells.pop()
            hidden = row.get_attribute_string("table:visibility") in ("collapse", "filter")
            yield from itertools.repeat((cells, hidden), count(row, "rows", MAX_ROWS))

    document = Document(io.BytesIO(raw))
    unseen = document.content.xpath(
        "//style:style[style:table-properties/@table:display='false']/@style:name"
    )
    for table in document.body.get_elements("table:table"):
        if table.get_attribute_string("table:style-name") not in unseen:
            yield table.get_attribute_string("table:name") or "", rows(table)


def _markup(text: str) -> _Sheets:
    """HTML, or the XML of Excel 2003, whose tables differ only in the names of their tags."""
    from bs4 import BeautifulSoup, Tag

    def cells(row: Tag) -> list[str]:
        found: list[str] = []
        for cell in row.find_all(["td", "th", "cell", "ss:cell"], limit=MAX_COLUMNS):
            place, span = (str(cell.get(name, "")) for name in ("ss:index", "colspan"))
            found += [""] * (
                min(int(place), MAX_COLUMNS) - 1 - len(found) if place.isdecimal() else 0
            )
            found.append(tidy(cell.get_text()))
            found += [""] * (min(int(span), MAX_COLUMNS) - 1 if span.isdecimal() else 0)
        return found[:MAX_COLUMNS]

    page = BeautifulSoup(re.sub(r"(?i)<br\s*/?>|^\s*<\?xml.*?>", " ", text), "lxml")
    innermost = (table for table in page.find_all(["table", "ss:table"]) if not table.table)
    for number, table in enumerate(innermost, 1):
        yield str(number), ((cells(row), False) for row in table.find_all(["tr", "row", "ss:row"]))
