"""The ``shellnb`` command."""

import argparse
import json
import sys
from collections.abc import Sequence

from shellnb import __version__, ledger


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="shellnb", description="Tools of the shellnb book.")
    parser.add_argument("--version", action="version", version=f"shellnb {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    about = "count each paper's printed numbers by status"
    scoreboard = commands.add_parser("scoreboard", help=about, description=about)
    scoreboard.add_argument("--json", action="store_true", help="print {SLUG: {STATUS: count}}")
    options = parser.parse_args(arguments)
    try:
        board = ledger.scoreboard()
    except ValueError as error:
        print(f"shellnb: {error}", file=sys.stderr)
        return 1
    print(json.dumps(board, indent=2) if options.json else _as_text(board))
    return 0


def _as_text(board: dict[str, dict[str, int]]) -> str:
    totals = {status: sum(row[status] for row in board.values()) for status in ledger.STATUSES}
    lines: list[list[object]] = [["paper", *ledger.STATUSES, "total"]]
    for name, row in (*board.items(), ("all papers", totals)):
        lines.append([name, *row.values(), sum(row.values())])
    first, *widths = (max(len(str(cell)) for cell in column) for column in zip(*lines, strict=True))
    return "\n".join(
        f"{name!s:<{first}}" + "".join(f"  {n!s:>{w}}" for n, w in zip(rest, widths, strict=True))
        for name, *rest in lines
    )
