#!/usr/bin/env bash
# Runs every benchmark, and fails if one of them does. `make bench` builds them first.
set -uo pipefail
cd "$(dirname "$0")/.." || exit
build=${BUILD:-build}
status=0

run() {
  "$@" || status=1
  echo
}

run "$build/tb/bench/lcdbus_bench" wire tb/bench/wire_times.txt
run "$build/tb/soc/lcdbus_soc" load "$build/tb/soc/firmware"
run scripts/bench-speed.sh
run "$build/tb/systemc/lcdbus_tlm_test" --benchmark
run scripts/bench-check.sh
exit $status
