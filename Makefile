# A thin front: CMake builds, and the scripts under scripts/ do the rest.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
AUTO_INSTALL ?= 1
export AUTO_INSTALL BUILD JOBS

CONFIGURE = cmake -S . -B "$(BUILD)" -G Ninja --log-level=WARNING

.DEFAULT_GOAL := help
.PHONY: run test build lint registers formal soc bitstream fuzz size bench synth coverage mutate help
MAKEFLAGS += --no-print-directory

run: ## Install what is missing, build, and show a message on every module and link
	@scripts/setup.sh run
	@$(MAKE) build
	@scripts/demo.sh

test: ## Install what is missing, build everything, lint, and run the tests
	@scripts/setup.sh test
	@$(MAKE) lint
	@find "$(BUILD)" -name '*.gcda' -delete
	ctest --test-dir "$(BUILD)" --parallel $(JOBS) --output-on-failure --no-tests=error
	scripts/cpp-coverage.sh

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

soc: ## Run the example firmware on PicoRV32, and show each screen
	@scripts/setup.sh test
	$(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON
	cmake --build "$(BUILD)" --parallel $(JOBS) --target soc

bitstream: ## Build the example SoC for the iCEBreaker and the ULX3S
	@scripts/setup.sh bitstream
	@constraints/bitstream.sh $(BOARD)

fuzz: ## Fuzz the waveform readers for a minute, under ASan and UBSan
	@scripts/setup.sh fuzz
	scripts/fuzz.sh

size: ## Measure the driver's code for rv32i
	@scripts/setup.sh test
	@scripts/size.sh

bench: ## Measure wire times, CPU load and simulation speed
	@scripts/setup.sh test
	@scripts/setup.sh bench
	$(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON
	cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus lcdbus_bench lcdbus_soc lcdbus_tlm_test
	@scripts/bench.sh

synth: ## Measure the RTL's size and speed with Yosys and nextpnr
	@scripts/setup.sh test
	@tb/bench/synth.py

coverage: ## Count the lines of the RTL that the tests reach
	@scripts/setup.sh test
	scripts/rtl-coverage.sh

mutate: ## See how many RTL mutants the tests catch
	@scripts/setup.sh test
	tb/mutate/mutate.py --work "$(BUILD)/mutate" --jobs $(JOBS)

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-10s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "AUTO_INSTALL=0  list what is missing and install nothing"
	@echo "JOBS=N          run N jobs at once (now $(JOBS))"
	@echo "BUILD=DIR       build in DIR (now $(BUILD))"
