#!/usr/bin/env bash
# Times `lcdbus check` against GTKWave's vcd2fst on one generated dump, and again at ten times its
# size. Fails if check takes over half the time, needs 64 MB, or shows the wrong screen, or if the page
# of --html is over 5 MB.
#
# Usage: [BUILD=DIR] scripts/bench-check.sh [MEGABYTES]
# MEGABYTES is the size of the larger dump, 1000 by default. It is written under TMPDIR.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly megabytes=${1:-1000}
readonly lcdbus=${BUILD:-build}/bin/lcdbus
if [[ ! $megabytes =~ ^[1-9][0-9]+$ ]]; then
  echo "usage: scripts/bench-check.sh [MEGABYTES, 10 or more]" >&2
  exit 2
fi
for tool in "$lcdbus" vcd2fst /usr/bin/time; do
  if ! command -v "$tool" >/dev/null; then
    echo "bench-check: $tool is missing; run 'scripts/setup.sh bench' and 'make build'" >&2
    exit 2
  fi
done
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# measure COMMAND...: prints its processor seconds and peak kibibytes.
measure() {
  if ! /usr/bin/time -f '%U %S %M' -o "$folder/time" "$@" >"$folder/output" 2>&1; then
    cat "$folder/output" >&2
    return 1
  fi
  awk '{ print $1 + $2, $3 }' "$folder/time"
}

for size in $((megabytes / 10)) "$megabytes"; do
  awk -v bytes="${size}000000" -f check/waveform/bench/dump.awk >"$folder/dump.vcd"
  ours=$(measure "$lcdbus" check "$folder/dump.vcd" --panel hd44780-16x2)
  if ! grep -q AAAA "$folder/output"; then
    echo "bench-check: the screen does not show the dump's text" >&2
    exit 1
  fi
  theirs=$(measure vcd2fst "$folder/dump.vcd" "$folder/dump.fst")
  "$lcdbus" check "$folder/dump.vcd" --html "$folder/page.html" >/dev/null
  echo "$size $ours $theirs $(stat --format %s "$folder/page.html")"
done | awk '
  { printf "%5d MB  check %6.2f s %5.1f MB   vcd2fst %6.2f s %6.1f MB   check/vcd2fst %.2f   page %.1f MB\n",
           $1, $2, $3 * 0.001024, $4, $5 * 0.001024, $2 / $4, $6 / 1e6
    if (2 * $2 > $4 || $3 * 0.001024 >= 64 || $6 > 5e6) { missed = 1 }
    seconds[NR] = $2 }
  END { if (NR == 2 && seconds[1] > 0) {
          printf "ten times the size takes %.1f times as long\n", seconds[2] / seconds[1] }
        exit missed }'
