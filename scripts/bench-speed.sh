#!/usr/bin/env bash
# Compares the speeds of simulations by the instructions that they execute, which Valgrind counts
# the same on every run. Fails if a ratio misses its target.
#
# Usage: [BUILD=DIR] scripts/bench-speed.sh
set -euo pipefail
cd "$(dirname "$0")/.."

readonly lcdbus=${BUILD:-build}/bin/lcdbus bench=${BUILD:-build}/tb/bench/lcdbus_bench
for tool in "$lcdbus" "$bench" valgrind /usr/bin/time; do
  if ! command -v "$tool" >/dev/null; then
    echo "bench-speed: $tool is missing; run 'make bench'" >&2
    exit 2
  fi
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
status=0

# instructions COMMAND...: its output goes to $work/output.
instructions() {
  valgrind --quiet --tool=cachegrind --cache-sim=no --cachegrind-out-file="$work/counts" "$@" \
    >"$work/output" 2>"$work/errors" || {
    cat "$work/output" "$work/errors" >&2
    return 1
  }
  awk '$1 == "summary:" { print $2 }' "$work/counts"
}

# ratio LABEL A B [at least|at most TARGET]
ratio() {
  awk -v label="$1" -v a="$2" -v b="$3" -v sense="${4:-}" -v target="${5:-}" 'BEGIN {
    missed = sense == "at least" ? a / b < target : sense == "at most" && a / b > target
    printf "%-62s %8.2f  %s %s%s\n", label, a / b, sense, target, missed ? "  MISSED" : ""
    exit missed }' || status=1
}

# for_each_clock bare|model: the instructions of one clock, in thousandths, without the start-up's.
for_each_clock() {
  local idle idle_clocks busy
  idle=$(instructions "$bench" "$1" 0)
  idle_clocks=$(<"$work/output")
  busy=$(instructions "$bench" "$1" 10)
  echo $((1000 * (busy - idle) / ($(<"$work/output") - idle_clocks)))
}

peak_memory() { { /usr/bin/time -f %M "$@" >/dev/null; } 2>&1; }

# fast_over_rtl LABEL SIM-OPTIONS [at least TARGET]
fast_over_rtl() {
  local options rtl fast
  read -ra options <<<"$2"
  rtl=$(instructions "$lcdbus" sim --script "$work/busy.lcd" --core wb --json "${options[@]}")
  mv "$work/output" "$work/rtl.json"
  fast=$(instructions "$lcdbus" sim --script "$work/busy.lcd" --core fast --json "${options[@]}")
  if ! cmp --silent "$work/output" "$work/rtl.json"; then
    echo "bench-speed: with $2, the two cores report different things" >&2
    status=1
  fi
  ratio "The fast core's speed over the RTL's: $1" "$rtl" "$fast" "${@:3}"
}

bare=$(for_each_clock bare)
attached=$(for_each_clock model)
ratio "The RTL's speed with the model, over its speed bare" "$bare" "$attached" "at least" 0.8
ratio "Peak memory of a run ten times as long" "$(peak_memory "$bench" model 200)" \
  "$(peak_memory "$bench" model 20)" "at most" 1.1

printf 'print "a"\nwait %s\nprint "b"\n' 1ms >"$work/short.lcd"
printf 'print "a"\nwait %s\nprint "b"\n' 60s >"$work/long.lcd"
short=$(instructions "$lcdbus" sim --panel 16x2 --pacing typical --script "$work/short.lcd")
long=$(instructions "$lcdbus" sim --panel 16x2 --pacing typical --script "$work/long.lcd")
ratio "The RTL's work with a wait of 60 s, over that with 1 ms" "$long" "$short" "at most" 1.01

for screen in {1..60}; do
  printf 'set_cursor 0 0\nprint "%016d%016x"\n' $((screen * 7919)) $((screen * 104729))
done >"$work/busy.lcd"
fast_over_rtl "8 bits, safe pacing" "--panel 16x2" "at least" 200
fast_over_rtl "4 bits, typical pacing" "--panel 16x2 --link parallel4 --pacing typical" "at least" 200
fast_over_rtl "ST7032 on SPI" "--panel nhd-c0216cz" "at least" 200
fast_over_rtl "8 bits, busy-flag pacing" "--panel 16x2 --pacing busy-flag"
exit $status
