PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-browser lint portability env needs-demo needs-test

demo: needs-demo env
	mkdir -p out
	$(BIN)/keelmark check fixtures/coaster/ship.yaml
	$(BIN)/keelmark dossier fixtures/coaster/ship.yaml -o out/coaster.pdf
	$(BIN)/keelmark verify out/coaster.pdf

test: needs-test env
	$(BIN)/pytest -q -n auto --dist loadgroup -m "not browser"

test-browser: needs-test env
	$(BIN)/pytest -q -m browser tests/workbench

lint: env
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

portability: env
	$(BIN)/python .ci/portability.py

needs-demo needs-test: needs-%:
	@PYTHON=$(PYTHON) sh scripts/needs.sh $*

env: .venv/made

.venv/made: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --editable '.[dev]'
	$(BIN)/python -m compileall -q checker
	touch $@
