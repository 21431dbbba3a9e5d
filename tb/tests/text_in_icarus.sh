#!/usr/bin/env bash
# lcdbus_text in a four-state simulator, judged by `lcdbus check`: each generic panel with an
# initial text, and the iCEBreaker's counter.
# Usage: text_in_icarus.sh LCDBUS
set -euo pipefail
lcdbus=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
root=$here/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# shows CELLS PANEL LINK TOP SOURCE...
shows() {
  local cells=$1 panel=$2 link=$3 top=$4 report
  shift 4
  iverilog -g2005 -s "$top" -o bench "$@" "$root"/rtl/*/*.v
  vvp bench >/dev/null
  report=$("$lcdbus" check pins.vcd --panel "$panel" --link "$link" --corner slow --power-on 0ns) || true
  if [[ $(sed -n 's/^│\(.*\)│$/\1/p' <<<"$report" | tr -d '\n') != "$cells" || $report != *"No findings"* ]]; then
    echo "$report"
    return 1
  fi
}

letters=$(printf '%s' {a..z} {A..Z} {0..9} {a..r})
for choice in 8x2:4 16x1:4 16x2:8 16x4:8 20x2:4 20x4:8 40x2:8; do
  size=${choice%:*} link=parallel${choice#*:}
  columns=${size%x*} rows=${size#*x}
  # Every cell, wrapped; or on four wires a full row, a newline and a short row.
  text=${letters:0:columns*rows}
  cells=$text
  if [[ $link == parallel4 && $rows != 1 ]]; then
    text="${letters:0:columns}\\n!"
    cells=$(printf '%-*s' $((columns * rows)) "${letters:0:columns}!")
  fi
  printf 'module top; text_geometries_bench #("%s", "%s", "%s") bench (); endmodule\n' \
    "hd44780-$size" "$link" "$text" >top.v
  shows "$cells" "hd44780-$size" "$link" top "$here/text_geometries_bench.v" top.v
done

shows "No CPU here     Count 0x0001    " nhd-0216bz parallel4 counter_bench "$here/counter_bench.v" \
  "$root/constraints/icebreaker_counter/lcdbus_icebreaker_counter.v"
