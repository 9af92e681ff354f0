PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
LOWEST := .venv/lowest

.PHONY: demo test test-lowest lint stubs manual constraints

demo: .venv/installed
	$(BIN)/distmort demo --out results

test: .venv/installed-test
	$(BIN)/pytest -n 2 --dist loadfile

# A few tests that between them use every dependency, on the lowest versions that are declared.
test-lowest: .venv/installed
	$(INSTALL) uv
	$(BIN)/uv venv --quiet --clear -p $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet -p $(LOWEST) --resolution lowest-direct -e '.[delta,r,s3]'
	$(BIN)/uv pip freeze --quiet -p $(LOWEST) --exclude-editable > $(LOWEST)/versions.txt
	$(BIN)/uv pip install --quiet -p $(LOWEST) -c $(LOWEST)/versions.txt \
	    flask flask-cors hypothesis 'moto[s3]' odfpy openpyxl pytest xlwt
	$(LOWEST)/bin/pytest tests/report/test_command.py tests/readers/test_files.py \
	    tests/readers/test_formats.py tests/store/test_store.py tests/study/test_formats.py \
	    tests/study/test_run.py::test_a_bucket_is_refreshed_and_restored_as_a_disk_is

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Writes the signatures that editors and type checkers read, from the options models.
stubs: .venv/installed
	$(BIN)/python tools/stubs.py

# Writes the Python page, the output and pictures that the manual shows, and the notebook.
manual: .venv/installed
	$(BIN)/python -m tools.manual

# Pins every package, the extras' too, at its newest version that fits.
constraints: .venv/installed
	$(INSTALL) uv
	$(BIN)/uv pip compile --quiet --upgrade --all-extras --universal --python-version 3.11 \
	    --no-header --no-annotate pyproject.toml -o constraints.txt

.venv/installed: pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(INSTALL) -e .
	$(BIN)/python -m compileall -q distmort
	touch $@

.venv/installed-%: .venv/installed
	$(INSTALL) -e '.[$*]'
	touch $@
