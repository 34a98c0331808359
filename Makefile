PYTHON ?= python3
CONTROLLER ?= ped-mp
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile -c constraints.txt

.PHONY: sioux-falls install test lint benchmark

sioux-falls: install
	$(BIN)/mpcontrol compare sioux-falls --controllers fixed-time,$(CONTROLLER) --seeds 3 $(ARGS)

install: .venv/installed

test: .venv/installed-dev
	$(BIN)/pytest -q -n 2 $(ARGS)

benchmark: install
	$(BIN)/python benchmarks/speed.py $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

.venv/installed: pyproject.toml constraints.txt
	@echo "Installing SUMO, OR-Tools and mpcontrol into .venv ..."
	@test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@$(PIP) -e .
	@$(BIN)/mpcontrol doctor
	@touch $@

.venv/installed-dev: .venv/installed
	@echo "Installing the test tools ..."
	@$(PIP) -e ".[dev]"
	@touch $@
