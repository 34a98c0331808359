PYTHON ?= python3
USUAL = ped-mp,lookahead-mp
TRANSIT = --controllers fixed-time,$(or $(CONTROLLER),mp-tsp) --seeds 1
DOCKER ?= docker
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: sioux-falls austin austin-calibrated grid13 grid7 install test test-long tutorials docs lint regression docker-regression benchmark field-benchmark

sioux-falls: install
	$(BIN)/mpcontrol compare sioux-falls --controllers fixed-time,$(or $(CONTROLLER),$(USUAL)) --seeds 3 \
		--same-clearances $(ARGS)

austin: install
	$(BIN)/mpcontrol compare austin $(TRANSIT) $(ARGS)

austin-calibrated: install
	$(BIN)/mpcontrol import avdta $(if $(DATA),"$(DATA)",--download)
	$(BIN)/mpcontrol compare austin-calibrated $(TRANSIT) $(ARGS)

grid13: install
	$(BIN)/mpcontrol compare $(if $(FULL),grid13,grid13-short) --seeds 1 \
		--controllers delay-mp,$(or $(CONTROLLER),n-mp) $(ARGS)

grid7: install
	$(BIN)/mpcontrol compare grid7 --seeds 1 --controllers ped-mp,$(or $(CONTROLLER),aim-ped) $(ARGS)

install: .venv/installed

test: .venv/installed-dev
	$(BIN)/pytest -q -n 2 --dist worksteal $(ARGS)

test-long: .venv/installed-dev
	$(BIN)/pytest -q -n 2 --dist worksteal -m long $(ARGS)

tutorials: .venv/installed-dev
	$(BIN)/pytest -q -m tutorial tests/test_tutorials.py $(ARGS)

docs: .venv/installed-dev
	$(BIN)/mkdocs build --strict

regression: install
	$(BIN)/mpcontrol regression $(ARGS)

docker-regression:
	$(DOCKER) build -f docker/Dockerfile $(if $(BASE),--build-arg BASE=$(BASE)) -t mpcontrol .
	mkdir -p runs/docker
	$(DOCKER) run --rm --network none --user "$$(id -u):$$(id -g)" -v "$(CURDIR)/runs/docker:/out" \
		mpcontrol regression --out /tmp/regression --junit /out/junit.xml

benchmark: install
	$(BIN)/python benchmarks/speed.py $(ARGS)

field-benchmark: install
	$(BIN)/python benchmarks/field.py $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

.venv/installed: pyproject.toml constraints.txt
	@echo "Installing SUMO, OR-Tools and mpcontrol into .venv ..."
	@test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@$(PIP) -e .
	@$(BIN)/python -m compileall -q mpcontrol sumo_scenarios
	@echo "Checking the installation, and compiling the look-ahead (under a minute) ..."
	@$(BIN)/mpcontrol doctor
	@touch $@

.venv/installed-dev: .venv/installed
	@echo "Installing the test tools ..."
	@$(PIP) -e ".[dev]"
	@touch $@
