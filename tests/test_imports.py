"""What the package imports, and when."""

import ast
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest

import shellnb
from shellnb._chapters.contents import ROOT, chapters

NEWLY_LOADED = """
import sys
before = set(sys.modules)
from shellnb._cli import main
try:
    status = main(sys.argv[1:])
except SystemExit as end:
    status = end.code
print(*set(sys.modules) - before, file=sys.stderr)
sys.exit(status)
"""


def outsiders(modules):
    return {name.partition(".")[0] for name in modules} - {"shellnb", *sys.stdlib_module_names}


def imported_by(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module


def test_every_library_that_the_package_or_a_chapter_imports_is_declared():
    def plain(name):
        return re.match(r"[\w-]+", name)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared, providers = set(map(plain, project["dependencies"])), packages_distributions()
    sources = [path.read_bytes() for path in (ROOT / "shellnb").rglob("*.py")]
    for chapter in chapters():
        sources += [cell.source for cell in chapter.read().cells if cell.cell_type == "code"]
    used = outsiders(name for source in sources for name in imported_by(source))
    assert "numpy" in used
    assert [name for name in used if not declared & set(map(plain, providers.get(name, [])))] == []


@pytest.mark.parametrize("line", ["--help", "list", "copy mine", "copy mine --student"])
def test_a_quick_command_loads_only_the_standard_library(tmp_path, line):
    arguments = [tmp_path if word == "mine" else word for word in line.split()]
    command = [sys.executable, "-c", NEWLY_LOADED, *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert "shellnb._cli" in done.stderr.split()
    assert outsiders(done.stderr.split()) == set()


def test_the_top_level_names_load_on_demand():
    from shellnb import Result, ValidityWarning, _checks, _results

    assert (Result, ValidityWarning) == (_results.Result, _checks.ValidityWarning)
    assert set(shellnb.__all__) <= set(dir(shellnb))
    with pytest.raises(AttributeError, match="no attribute 'Vault'"):
        _ = shellnb.Vault
