PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed
TEST_TOOLS := .venv/.installed-for-tests

# The matrices are small, and the tests already use every core.
export OPENBLAS_NUM_THREADS := 1

.PHONY: book pdf lab test lint test-site test-pdf test-wheel bench survey clean

book: $(READY)
	$(BIN)/jupyter-book build . -W -n --keep-going

# Needs the TeX packages in .ci/tex-packages.txt.
pdf: $(READY)
	@command -v latexmk >/dev/null || { echo "make pdf needs TeX; see .ci/tex-packages.txt"; exit 1; }
	$(BIN)/jupyter-book build . -W -n --keep-going --builder latex
	cd _build/latex && latexmk -xelatex -silent -halt-on-error shellnb.tex >/dev/null \
	    || { grep -A8 '^!' shellnb.log; exit 1; }
	@echo "The book is _build/latex/shellnb.pdf"

# With .venv first on the PATH, the notebooks' "python3" kernel is the one that has shellnb.
lab: $(READY)
	PATH="$(CURDIR)/$(BIN):$$PATH" jupyter lab book $(ARGS)

test: lint
	npm test --silent
	$(BIN)/pytest -n 2 --dist loadscope -m "not (site or pdf or wheel)" shellnb tests book

# Needs Node.js 18 or later, for the book's scripts.
lint: $(TEST_TOOLS) node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npm run --silent lint

# Needs Chromium on the PATH, and npm for axe-core.
test-site: $(TEST_TOOLS) node_modules/.package-lock.json book
	$(BIN)/pytest -n 2 -m site tests/book tests/study

# It compares the numbers in print with those of the site.
test-pdf: $(TEST_TOOLS) book pdf
	$(BIN)/pytest -m pdf tests/book

# Needs git, and a package index.
test-wheel: $(TEST_TOOLS)
	$(BIN)/pytest -m wheel tests/test_installed.py

# Needs CalculiX (ccx), OpenSeesPy and the git history. ARGS may name some of the benchmarks.
bench: $(TEST_TOOLS)
	$(BIN)/python -m tests.benchmarks $(ARGS)

# Measures the hand methods' errors again; ARGS may name parts or topics.
survey: $(TEST_TOOLS)
	$(BIN)/python -m tests.surveys $(ARGS)

clean:
	rm -rf _build

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shellnb needs Python 3.11 or later; try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt -e .
	touch $@

$(TEST_TOOLS): tests/requirements.txt $(READY)
	$(BIN)/python -m pip install --quiet -r tests/requirements.txt
	touch $@

node_modules/.package-lock.json: package-lock.json
	@command -v npm >/dev/null || { echo "the checks of the JavaScript need Node.js and npm"; exit 1; }
	npm ci --silent
