#!/usr/bin/env bash
# Synthesizes lcdbus_wb for the iCE40. Leaves netlist.v, and Yosys's models of its cells in cells.v.
#
# Usage: tb/soc/netlist.sh FOLDER RTL_FILE...
set -euo pipefail

mkdir -p "$1"
cd "$1"
shift
# Single wires, or Verilator takes a vector that feeds itself for a loop.
yosys -q -p 'synth_ice40 -top lcdbus_wb; splitnets; opt_clean -purge' \
  -p 'write_verilog -noattr netlist.v; write_file cells.v +/ice40/cells_sim.v' "$@"
