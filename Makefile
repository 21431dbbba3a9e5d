# A thin front: CMake builds, and the scripts under scripts/ do the rest.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
AUTO_INSTALL ?= 1
STRICT ?= OFF
export AUTO_INSTALL BUILD JOBS

CONFIGURE = cmake -S . -B "$(BUILD)" -G Ninja --log-level=WARNING
configure_tests = $(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON -DLCDBUS_WERROR=$(1) -DLCDBUS_SANITIZE=$(1)
PLUGIN = $(abspath $(BUILD))/lib/lcdbus/lcdbus.vpi
CTEST = ctest --test-dir "$(BUILD)" --parallel $(JOBS) --output-on-failure --no-tests=error
# patterns LIST...: the lines of those lists in scripts/, as one regular expression.
hash := \#
patterns = $(shell grep -hv '^$(hash)' $(1:%=scripts/tests-%.txt) | paste -sd '|')

.DEFAULT_GOAL := help
.PHONY: run hello test test-tools build lint gates web test-web test-systems registers formal soc thermostat bitstream fuzz size bench synth coverage mutate help
MAKEFLAGS += --no-print-directory

run: ## Install what is missing, build, and show a message on every module and link
	@echo "Step 1 of 3: looking for missing packages"
	@scripts/setup.sh run
	@echo "Step 2 of 3: building the command, which takes a few minutes the first time"
	@$(MAKE) --silent build
	@echo "Step 3 of 3: simulating each module on each of its links"
	@scripts/demo.sh

hello: ## Show examples/hello, a first design with no CPU, under Icarus Verilog
	@scripts/setup.sh run
	@test -e "$(PLUGIN)" || echo "Building the model of the panel, which takes a minute the first time"
	@test -e "$(BUILD)/build.ninja" || scripts/quietly.sh $(CONFIGURE)
	@scripts/quietly.sh cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus_tb_vpi
	iverilog -g2012 -s hello_bench -o "$(BUILD)/hello.vvp" -m "$(PLUGIN)" -y tb/vpi -y tb/panels -Y .sv \
	  examples/hello/*.v rtl/*/*.v
	vvp -n "$(BUILD)/hello.vvp"

test: ## Install what is missing, build everything, and run the tests
	@scripts/setup.sh test
	$(call configure_tests,$(STRICT))
	cmake --build "$(BUILD)" --parallel $(JOBS)
	@find "$(BUILD)" -name '*.gcda' -delete
	$(CTEST) --label-exclude gate $(if $(filter ON,$(STRICT)),,--exclude-regex '$(call patterns,sweeps tools)')

test-tools: ## After make test: the slow tests of your simulators, compilers and CMake, which it leaves out
	$(CTEST) --tests-regex '$(call patterns,tools)'

build: ## Build the command, build/bin/lcdbus, and all else that is installed
	$(CONFIGURE)
	cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus_installed

lint: ## Build everything with warnings as errors, and run the linters
	@scripts/setup.sh lint
	$(call configure_tests,ON)
	cmake --build "$(BUILD)" --parallel $(JOBS)
	scripts/lint.sh

gates: ## After make test STRICT=ON: hold coverage, sizes and CPU load to their limits on Debian 12
	@scripts/setup.sh lint
	$(CTEST) --label-regex gate
	scripts/cpp-coverage.sh

web: ## Build the checker as one page for a browser, build/web/index.html
	@scripts/setup.sh web
	@check/web/build.sh "$(BUILD)/web"

test-web: web build ## Test that page and the report of --html, in headless Chromium
	@scripts/setup.sh browser
	build/venv/bin/python -B -m unittest discover --start-directory check/web/tests --pattern '*_test.py'

test-systems: ## Try bare Debian 12 and 13, the newest Verilator and clang; SYSTEMS= chooses
	@scripts/test-systems.sh $(SYSTEMS)

registers: ## Regenerate the header, manual and packaging files from the register description and the RTL
	@scripts/setup.sh test
	build/venv/bin/python scripts/registers.py
	build/venv/bin/python -B scripts/vendors/generate.py

formal: ## Prove the RTL's properties with Yosys
	@scripts/setup.sh test
	@WORK="$(BUILD)/formal" tb/formal/prove.sh

soc: ## Run the examples on PicoRV32 and show each screen; or your FIRMWARE= on a PANEL= and LINK=
	@scripts/setup.sh $(if $(FIRMWARE),soc,test)
ifeq ($(FIRMWARE),)
	$(if $(PANEL)$(LINK),$(error PANEL and LINK are for your own firmware: give FIRMWARE=FILES too))
	$(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON
	cmake --build "$(BUILD)" --parallel $(JOBS) --target soc
else
	@test -x "$(BUILD)/tb/soc/lcdbus_soc" || echo "Building the simulator, which takes a few minutes"
	@scripts/quietly.sh $(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON
	@scripts/quietly.sh cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus_soc
	@tb/soc/run.sh "$(BUILD)/tb/soc/lcdbus_soc" "$(BUILD)/soc" $(FIRMWARE)
endif

thermostat: ## Run the example application on the host, live in the terminal
	@scripts/setup.sh run
	@echo "Building the thermostat. Its keys are m, + and -; Ctrl-C ends it."
	@scripts/quietly.sh $(CONFIGURE)
	@scripts/quietly.sh cmake --build "$(BUILD)" --parallel $(JOBS) --target thermostat
	@"$(BUILD)/bin/thermostat"

bitstream: ## Build the example SoC for the iCEBreaker and the ULX3S, and examples/hello for the Tang Nano 9K
	@scripts/setup.sh bitstream
	@constraints/bitstream.sh $(BOARD)

fuzz: ## Fuzz the readers and the diagnosis for a minute, under ASan and UBSan
	@scripts/setup.sh fuzz
	scripts/fuzz.sh

size: ## Measure the driver's code for rv32i
	@scripts/setup.sh test
	@scripts/size.sh

bench: ## Measure wire times, CPU load and simulation speed
	@scripts/setup.sh test
	@scripts/setup.sh bench
	$(CONFIGURE) -DLCDBUS_BUILD_TESTS=ON
	cmake --build "$(BUILD)" --parallel $(JOBS) --target lcdbus lcdbus_bench lcdbus_soc lcdbus_tb_firmware lcdbus_tlm_test
	@scripts/bench.sh

synth: ## Measure the RTL's size and speed with Yosys and nextpnr
	@scripts/setup.sh lint
	@tb/bench/synth.py

coverage: ## Count the lines of the RTL that the tests reach
	@scripts/setup.sh test
	scripts/rtl-coverage.sh

mutate: ## See how many RTL mutants the tests catch
	@scripts/setup.sh test
	tb/mutate/mutate.py --work "$(BUILD)/mutate" --jobs $(JOBS)

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "AUTO_INSTALL=0  list what is missing and install nothing"
	@echo "JOBS=N          run N jobs at once (now $(JOBS))"
	@echo "STRICT=ON       make test as CI runs it: warnings as errors, sanitizers, coverage and the long tests"
	@echo "BUILD=DIR       build in DIR (now $(BUILD))"
