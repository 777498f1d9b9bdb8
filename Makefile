PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/pip install -q --disable-pip-version-check
INSTALLED := .venv/installed
# Each process starts servers of its own. ARGS="-n 0" runs the tests in one.
PYTEST := $(BIN)/pytest -q -rs -n auto --maxprocesses 4 --dist worksteal

.PHONY: run install quick test bench faults upgrade simulate record lint format pin

run: $(INSTALLED)  ## Start the service with invented claims. Example: make run ARGS="--port 9000"
	@exec $(BIN)/holdback serve --demo $(ARGS)

install: $(INSTALLED)

quick: lint  ## With every test that needs no server.
	$(PYTEST) -m "not server" $(ARGS)

test: $(INSTALLED)
	$(PYTEST) $(ARGS)

bench: $(INSTALLED)  ## All of it, or some parts: make bench ARGS="throughput settle"
	$(BIN)/python -m benchmarks $(ARGS)

faults: $(INSTALLED)  ## The long run of the fault harness. Example: make faults ARGS="--seed 7"
	$(BIN)/python -m tests.faults.harness $(ARGS)

upgrade: $(INSTALLED)  ## The long run of the upgrade from release 1 under load.
	$(BIN)/python -m tests.faults.upgrade

simulate: $(INSTALLED)  ## The long run of the money simulator. Example: make simulate ARGS="--seed 7 --seeds 1 --trace"
	$(BIN)/python -m tests.simulator $(ARGS)

record: $(INSTALLED)  ## Keep what this release stores and serves: make record RELEASE=2
	$(BIN)/python -m tests.upgrades.record $(RELEASE)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: $(INSTALLED)
	$(BIN)/ruff format -q .
	$(BIN)/ruff check -q --fix .

pin:  ## After `make install`. Keeps today's pins where it can; add ARGS=--upgrade to move them.
	$(BIN)/uv pip compile -q pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate -o requirements.txt $(ARGS)

# uv is many times faster than pip, but does not read pip's settings, such as a private index.
$(INSTALLED): pyproject.toml requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Holdback needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(PIP) -c requirements.txt uv
	$(BIN)/uv pip install -q --python $(BIN)/python -r requirements.txt || $(PIP) -r requirements.txt
	$(PIP) --no-deps -e .
	@touch $@
