"""Size the PDF's tables, so that a tall one can span pages and still wrap its text.

Sphinx offers either: `tabulary` wraps but never breaks, and `longtable` the reverse.
"""

import math
import re
from dataclasses import dataclass

from docutils import nodes

LINE = 450  # points
PADDING = 8  # points for each column
TALLEST_UNBROKEN = 11  # lines


@dataclass
class Column:
    least: float
    natural: float
    numeric: bool
    width: float = 0


def lay_out(table: nodes.table) -> tuple[str, int]:
    """Its columns in LaTeX, and how many lines of it must stand together."""
    rows = list(table.findall(nodes.row))
    columns = [_column(entries) for entries in zip(*rows, strict=True)]
    _share(columns, LINE - PADDING * len(columns))
    heights = [
        max(
            math.ceil(sum(_pieces(entry)) / max(column.width, 1) - 1e-6) or 1
            for entry, column in zip(row, columns, strict=True)
        )
        for row in rows
    ]
    specification = "".join(map(_specification, columns))
    if sum(heights) > TALLEST_UNBROKEN:
        table["classes"].append("longtable")
        return specification, sum(heights[:3]) + 4
    # Left to wrap by itself, tabulary can squeeze a column below its longest word.
    if max(heights) == 1:
        specification = "".join("LR"[column.numeric] for column in columns)
    return specification, sum(heights) + 2


def _column(entries: tuple[nodes.entry, ...]) -> Column:
    numeric = "text-right" in entries[-1]["classes"]
    pieces = [_pieces(entry) or [0] for entry in entries]
    # A number stays on one line with its unit or its sign.
    whole = [sum(p) for p in pieces[1:] if sum(p) < (90 if numeric else 60)]
    return Column(max([*map(max, pieces), *whole]), max(map(sum, pieces)), numeric)


def _share(columns: list[Column], room: float) -> None:
    """Narrow columns keep their width, and the wide ones share the rest."""
    least = sum(column.least for column in columns)
    wishes = [column.natural - column.least for column in columns]
    weights = [math.sqrt(wish) for wish in wishes]
    spare, remaining = max(room - least, 0), sum(weights)
    for place in sorted(range(len(columns)), key=wishes.__getitem__):
        extra = min(wishes[place], spare * weights[place] / max(remaining, 1e-9))
        columns[place].width = columns[place].least + extra
        spare, remaining = spare - extra, remaining - weights[place]


def _specification(column: Column) -> str:
    if column.width >= column.natural - 1e-6:
        return "lr"[column.numeric]
    side = r"\raggedleft" if column.numeric else r"\raggedright"
    return rf">{{{side}\arraybackslash}}p{{{column.width:.0f}pt}}"


def _pieces(entry: nodes.entry) -> list[float]:
    """Generous widths, in points, of the words between which a line may break."""
    widths = []
    for text in entry.findall(nodes.Text):
        if isinstance(text.parent, nodes.raw):
            continue
        if isinstance(text.parent, nodes.math):
            symbols = re.sub(
                r"\\(left|right|math\w+|text|[dt]?frac|bar|[,;!])", "", text
            )
            symbols = re.sub(r"[{}_^ ]", "", re.sub(r"\\[a-zA-Z]+", "x", symbols))
            widths.append(5.5 * len(symbols) + 6 * len(re.findall("[-+=<>]", symbols)))
            continue
        heavy = isinstance(entry.parent.parent, nodes.thead)
        heavy |= isinstance(text.parent, nodes.strong)
        for word in re.findall(r"[^ \n]+ ?| ", text):
            fixed = isinstance(text.parent, nodes.literal)
            width = 5.5 * len(word) if fixed else sum(map(_letter_width, word))
            widths.append(width * (1.1 if heavy else 1))
    return widths


def _letter_width(letter: str) -> float:
    if letter in " .,:;'’()/·iljtfr-":
        return 2.9
    return 4.6 if re.match("[0-9a-ln-vx-zа-я]", letter) else 7
