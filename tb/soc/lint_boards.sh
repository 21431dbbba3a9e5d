#!/usr/bin/env bash
# Every board's top passes verilator -Wall, and its pin file names exactly its ports.
#
# Usage: tb/soc/lint_boards.sh PICORV32_V
set -euo pipefail
cd "$(dirname "$0")/../.."

# ports TOP: a line for each bit
ports() {
  awk '$1 ~ /^(input|output|inout)$/ {
    sub(/ *\/\/.*/, ""); sub(/,$/, "")
    if (!match($0, /\[ *[0-9]+:/)) { print $NF; next }
    lowest = substr($0, RSTART + RLENGTH) + 0
    for (bit = substr($0, RSTART + 1, RLENGTH - 2) + 0; bit >= lowest; --bit) print $NF "[" bit "]"
  }' "$1"
}

for pins in constraints/*/*.{pcf,lpf,xdc,qsf} examples/*/*.cst; do
  board=$(basename "$(dirname "$pins")")
  top=constraints/$board/lcdbus_$board.v
  [[ $pins != examples/* ]] || top=examples/$board/$board.v
  verilator --lint-only -Wall --default-language 1364-2005 --timescale 1ns/1ps \
    --top-module "$(basename "$top" .v)" tb/soc/soc.vlt "$top" constraints/*.v tb/soc/rtl/*.v \
    rtl/*/*.v "$1"
  diff --unified --label "$top" --label "$pins" <(ports "$top" | sort) \
    <(grep -E '^(set_io|LOCATE|set_location|IO_LOC)|PACKAGE_PIN' "$pins" |
      grep -oE '\b(clk|button|led|lcd)\w*_(i|o|io)\b(\[[0-9]+\])?' | sort)
done
