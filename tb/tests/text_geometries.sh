#!/usr/bin/env bash
# lcdbus_text on each generic panel and link, in a four-state simulator, judged by `lcdbus check`.
# Usage: text_geometries.sh LCDBUS
set -euo pipefail
lcdbus=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT

letters=$(printf '%s' {a..z} {A..Z} {0..9} {a..r})
for size in 8x2 16x1 16x2 16x4 20x2 20x4 40x2; do
  columns=${size%x*} rows=${size#*x}
  for link in parallel8 parallel4; do
    # One link gets every cell, wrapped; the other a full row, a newline and a short row.
    text=${letters:0:columns*rows}
    shown=$text
    if [[ $link == parallel4 && $rows != 1 ]]; then
      text="${letters:0:columns}\\n!"
      shown=$(printf '%-*s' $((columns * rows)) "${letters:0:columns}!")
    fi
    printf 'module top; text_geometries_bench #("%s", "%s", "%s") bench (); endmodule\n' \
      "hd44780-$size" "$link" "$text" >top.v
    iverilog -g2005 -s top -o bench "$here/text_geometries_bench.v" top.v "$here"/../../rtl/*/*.v
    vvp bench >/dev/null
    report=$("$lcdbus" check pins.vcd --panel "hd44780-$size" --link $link --corner slow --power-on 0ns) || true
    if [[ $(sed -n 's/^│\(.*\)│$/\1/p' <<<"$report" | tr -d '\n') != "$shown" || $report != *"No findings"* ]]; then
      echo "$report"
      exit 1
    fi
  done
done
