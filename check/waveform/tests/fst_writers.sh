#!/usr/bin/env bash
# Has one program write FST files in each way that it can, and holds our reading of them to that of
# GTKWave's fst2vcd.
#
# Usage: fst_writers.sh Vcd2fst|Icarus|Ghdl|Verilator|StoredVerilators COMPARE LCDBUS
set -euo pipefail
here=$(realpath "$(dirname "$0")")
compare=$(realpath "$2") lcdbus=$(realpath "$3")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

agrees() {
  fst2vcd "$1" >theirs.vcd
  echo -n "$1: "
  "$compare" "$1" theirs.vcd
}

# Stops the simulator as a crash would, once it has written a few blocks and says so.
kill_when_ready() {
  local line simulator
  exec 3< <(exec "$@")
  simulator=$!
  while read -r line <&3 && [[ $line != ready ]]; do :; done
  kill -KILL $simulator
  wait $simulator 2>/dev/null || true
}

case $1 in
  Vcd2fst)
    iverilog -g2005 -o bench "$here/fst_bench.v"
    vvp bench +file=source.vcd +flush_every=100000 >/dev/null
    for packing in --fourpack --fastpack --zlibpack; do
      for wrapping in '' --compress; do
        vcd2fst $packing $wrapping source.vcd "dump$packing$wrapping.fst"
        agrees "dump$packing$wrapping.fst"
      done
    done
    "$compare" dump--fastpack.fst source.vcd
    ;;
  Icarus)
    iverilog -g2005 -o bench "$here/fst_bench.v"
    for mode in -fst -fst-speed -fst-space; do
      vvp bench $mode +file="dump$mode.fst" +flush_every=1000 >/dev/null
      agrees "dump$mode.fst"
    done
    kill_when_ready vvp bench -fst +file=killed.fst +flush_every=1000 +hang
    "$lcdbus" check killed.fst --panel hd44780-16x2 >report || true
    grep -q 'never closed; it is read up to' report
    agrees killed.fst
    ;;
  Ghdl)
    ghdl -a --std=08 "$here/fst_bench.vhd"
    ghdl --elab-run --std=08 fst_bench --fst=dump.fst
    agrees dump.fst
    ;;
  Verilator)
    "$lcdbus" sim --clock 1MHz --panel nhd-0216bz --pacing typical --text Hi --trace dump.fst >/dev/null
    agrees dump.fst
    "$lcdbus" check dump.fst --panel nhd-0216bz | grep '│Hi  *│'
    ;;
  StoredVerilators)
    for file in "$here"/../fuzz/seeds/verilator-*.fst; do
      agrees "$file"
    done
    ;;
  *)
    echo "fst_writers.sh knows no writer '$1'" >&2
    exit 2
    ;;
esac
