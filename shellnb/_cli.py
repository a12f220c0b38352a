"""The arguments of the ``shellnb`` command, and how it ends."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from shellnb import __version__

_CHAPTERS = "a chapter such as laul-1952-stringers, or a part such as vaults; all if none is named"
_REPEATED: dict[str, Any] = {"action": "append", "default": []}


def main(arguments: Sequence[str] | None = None) -> int:
    """Return 0 for success, 1 for a failure and 2 for input that cannot be used."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # names may not fit a console's code page
    options = vars(_parse(sys.argv[1:] if arguments is None else list(arguments)))
    from shellnb import _commands  # after parsing, so that --help is quick

    try:
        return int(getattr(_commands, f"run_{options.pop('command')}")(**options))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        print("shellnb: interrupted", file=sys.stderr)
        return 130
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"shellnb: {place}{error.strerror or error}", file=sys.stderr)
    except ValueError as error:
        print(f"shellnb: {error}", file=sys.stderr)
    return 2


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="shellnb", description="Tools of the shellnb book.")
    parser.add_argument("--version", action="version", version=f"shellnb {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, about: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        added.set_defaults(command=name)
        return added

    command("list", "list the chapters in reading order")

    scoreboard = command("scoreboard", "count each paper's printed numbers by status")
    scoreboard.add_argument(
        "--json", dest="as_json", action="store_true", help="print {SLUG: {STATUS: count}}"
    )
    scoreboard.add_argument(
        "--coverage",
        action="store_true",
        help="count equations and conclusions too, and set apart the checks that cannot fail",
    )

    reproduce = command("reproduce", "execute chapters, and fail if any of their checks does")
    reproduce.add_argument("names", nargs="*", metavar="CHAPTER", help=_CHAPTERS)
    reproduce.add_argument(
        "-j",
        "--jobs",
        type=int,
        metavar="N",
        help="chapters at a time; by default one for each core, up to 8",
    )

    copy = command("copy", "write the chapters into a folder, for JupyterLab")
    copy.add_argument("folder", type=Path, metavar="DIR")
    copy.add_argument("names", nargs="*", default=[], metavar="CHAPTER", help=_CHAPTERS)
    copy.add_argument("--student", action="store_true", help="put answer cells for the solutions")
    copy.add_argument(
        "--force", action="store_true", help="replace changed files, keeping each as NAME.old-1"
    )

    _assign_arguments(command("assign", "give each student a structure, and write the answer key"))
    _mark_arguments(command("mark", "mark the returned notebooks, without running them"))

    # Only a command's own parser lets an option stand between DIR and the chapters.
    if arguments and arguments[0] in commands.choices:
        return commands.choices[arguments[0]].parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)


def _assign_arguments(assign: argparse.ArgumentParser) -> None:
    assign.add_argument("name", metavar="CHAPTER", help="one that `shellnb list` marks with *")
    assign.add_argument(
        "roster", type=Path, metavar="ROSTER", help="the class list: CSV, xlsx, xls or ods"
    )
    assign.add_argument("folder", type=Path, metavar="DIR")
    assign.add_argument(
        "--seed", metavar="TEXT", help="other text gives other variants; DIR remembers it"
    )
    assign.add_argument(
        "--decimal-comma", action="store_true", help="write the key with ; and decimal commas"
    )
    _modern_argument(assign)

    reading = assign.add_argument_group(
        "reading the list", "A COLUMN is a heading or a capital letter. Rows count from 1."
    )
    reading.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook to read")
    reading.add_argument("--encoding", metavar="NAME", help="of a CSV file, such as cp1257")
    reading.add_argument(
        "--name-column", metavar="COLUMN", help="repeat it for a name in parts", **_REPEATED
    )
    reading.add_argument("--id-column", metavar="COLUMN", help='"" to use no IDs')
    reading.add_argument("--email-column", metavar="COLUMN")
    reading.add_argument("--group-column", metavar="COLUMN")
    reading.add_argument(
        "--keep-row", type=int, metavar="N", help="a student who was left out", **_REPEATED
    )
    reading.add_argument(
        "--skip-row", type=int, metavar="N", help="a row that is no student", **_REPEATED
    )

    again = assign.add_argument_group("in a folder used before", "WHO is an ID or a name.")
    again.add_argument(
        "--same", metavar="WHO=NOTEBOOK", help="this student has that notebook", **_REPEATED
    )
    again.add_argument("--new", metavar="WHO", help="this student has none yet", **_REPEATED)
    again.add_argument("--new-seed", metavar="TEXT", help="for newcomers, if the seed is lost")


def _mark_arguments(mark: argparse.ArgumentParser) -> None:
    mark.add_argument("name", metavar="CHAPTER", help="as given to assign")
    mark.add_argument(
        "returns", type=Path, metavar="RETURNS", help="a folder, or the zip from Moodle or Canvas"
    )
    mark.add_argument("folder", type=Path, metavar="DIR", help="as given to assign")
    mark.add_argument(
        "--grade-sheet",
        type=Path,
        metavar="CSV",
        help="fill in a copy of this download from Moodle or Canvas; no real platform was tried",
    )
    mark.add_argument(
        "--grade-column", metavar="COLUMN", help="the heading or letter of its column for the marks"
    )
    mark.add_argument("--encoding", metavar="NAME", help="of the grade sheet, such as cp1257")
    _modern_argument(mark)


def _modern_argument(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--modern",
        choices=("none", "quick", "all"),
        default="quick",
        help="for how many students to work out the modern solution; the default, quick, does as "
        "many as fit in 5 seconds",
    )
