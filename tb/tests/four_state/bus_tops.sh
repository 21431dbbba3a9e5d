#!/usr/bin/env bash
# Each bus top in a four-state simulator: as written, and as for an ASIC, where nothing has an
# initial value. Yosys strips those, and its output is as pessimistic about X as a netlist.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
sources=("$here"/../../../rtl/*/*.v)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# runs BUS LINKS IVERILOG-ARGUMENT...
runs() {
  local bus=$1 links=$2 outcome
  shift 2
  iverilog -g2005 -s bus_bench -DTOP_"$bus" -o bench "$here/bus_bench.v" "$@"
  outcome=$(timeout 60 vvp -n bench)
  echo "$bus: $outcome"
  [[ $outcome == "no X; $links links; read 00000044"* ]]
}

# runs_stripped BUS LINKS YOSYS-SETTINGS
runs_stripped() {
  yosys -q -p "read_verilog -defer ${sources[*]}; hierarchy -top lcdbus_$1 $3" \
    -p "proc; flatten; opt_clean; memory -nordff -nomap; setattr -unset init; write_verilog asic.v"
  runs "$1" "$2" -Pbus_bench.PIN_CLOCKS=1 asic.v
}

for bus in wb axil apb ahb avalon; do
  runs $bus 5 "${sources[@]}"
  runs_stripped $bus 5 ''
  runs_stripped $bus 2 "$(printf -- '-chparam %s ' 'FIFO_DEPTH 1' 'FIXED_TIMING 1' 'ENABLE_'{SPI,UART,I2C}' 0')"
done
