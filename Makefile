PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

# The matrices are small, and the tests already use every core.
export OPENBLAS_NUM_THREADS := 1

.PHONY: book test lint site-test bench clean

book: $(READY)
	$(BIN)/jupyter-book build . -W -n --keep-going

test: lint
	$(BIN)/pytest -n 2 --dist loadscope -m "not site" shellnb tests book

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Needs Chromium on the PATH.
site-test: book
	$(BIN)/pytest -m site tests

# Needs CalculiX (ccx) on the PATH.
bench: $(READY)
	$(BIN)/python -m tests.benchmarks

clean:
	rm -rf _build

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shellnb needs Python 3.11 or later; try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt -e .
	touch $@
