# A thin front: CMake builds, and the scripts under scripts/ do the rest.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
AUTO_INSTALL ?= 1
export AUTO_INSTALL BUILD JOBS

CONFIGURE = cmake -S . -B "$(BUILD)" -G Ninja --log-level=WARNING

.DEFAULT_GOAL := help
.PHONY: run test build lint formal registers size fuzz help
MAKEFLAGS += --no-print-directory

run: ## Install what is missing, build, and show a message on every module and link
	@scripts/setup.sh run
	@$(MAKE) build
	@scripts/demo.sh

test: ## Install what is missing, build everything, lint, and run the tests
	@scripts/setup.sh test
	@$(MAKE) lint
	ctest --test-dir "$(BUILD)" --parallel $(JOBS) --output-on-failure --no-tests=error

build: ## Build the command, build/bin/lcdbus
	$(CONFIGURE)
	cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus

lint: ## Build everything with warnings as errors, and run the linters
	$(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON -DLCDBUS_WERROR=ON
	cmake --build "$(BUILD)" --parallel $(JOBS)
	scripts/lint.sh

registers: ## Regenerate the header, manual and packaging files from the register description
	@scripts/setup.sh test
	build/venv/bin/python scripts/registers.py

formal: ## Prove the RTL's properties with Yosys
	@scripts/setup.sh test
	@WORK="$(BUILD)/formal" tb/formal/prove.sh

fuzz: ## Fuzz the waveform readers for a minute, under ASan and UBSan
	@scripts/setup.sh fuzz
	scripts/fuzz.sh

size: ## Measure the driver's code for rv32i
	@scripts/setup.sh test
	@scripts/size.sh

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-10s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "AUTO_INSTALL=0  list what is missing and install nothing"
	@echo "JOBS=N          run N jobs at once (now $(JOBS))"
	@echo "BUILD=DIR       build in DIR (now $(BUILD))"
