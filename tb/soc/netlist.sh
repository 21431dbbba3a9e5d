#!/usr/bin/env bash
# Synthesizes lcdbus_wb for the iCE40, and Verilates the netlist with Yosys's models of the cells.
# Leaves Vnetlist.h, and all of its sources in netlist.cpp.
#
# Usage: tb/soc/netlist.sh FOLDER RTL_FILE...
set -euo pipefail

here=$(realpath "$(dirname "$0")")
mkdir -p "$1"
cd "$1"
shift
rm -f Vnetlist*
# Single wires, or Verilator takes a vector that feeds itself for a loop.
yosys -q -p 'synth_ice40 -top lcdbus_wb; splitnets; opt_clean -purge' \
  -p 'write_verilog -noattr netlist.v; write_file cells.v +/ice40/cells_sim.v' "$@"
verilator --cc --Mdir . --prefix Vnetlist --top-module lcdbus_wb -O3 --inline-mult 0 \
  --x-initial unique --x-assign fast --timescale 1ps/1ps --no-timing --trace-fst \
  -Wno-fatal -Wno-lint -Wno-style -Wno-UNOPTFLAT -DNO_ICE40_DEFAULT_ASSIGNMENTS \
  "$here/untraced.vlt" cells.v netlist.v
printf '#include "%s"\n' Vnetlist*.cpp >netlist.cpp
