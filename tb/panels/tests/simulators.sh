#!/usr/bin/env bash
# Runs benches with the command that docs/simulators.md gives for a simulator.
#
# Usage: simulators.sh Icarus|Ghdl|Verilator
set -euo pipefail
here=$(realpath "$(dirname "$0")")
# shellcheck source=/dev/null
source "$here/../../../packaging/tests/common.sh"
install_lcdbus
export PREFIX=$PWD/prefix
readonly simulator=$1

# The first shell block under the simulator's heading, without the lines that name its files.
command=$(awk -v heading="## ${simulator,,}" '
  index(tolower($0), heading) == 1 { found = 1 }
  found && /^```/ { if (inside) exit; inside = 1; next }
  inside && !/^(FILES|TOP)=/' "$here/../../../docs/simulators.md")
[[ -n $command ]] || fail "the manual has no command for $simulator"

# run BENCH [SED-SCRIPT]: its output goes to `log`. The script edits a copy of the bench.
run() {
  local suffix=sv core=polling_core.v
  [[ $simulator != Ghdl ]] || suffix=vhd core=polling_core.vhd
  sed "${2:-}" "$here/$1.$suffix" >"bench.$suffix"
  [[ $1 == polling_bench ]] && cp "$here/$core" . || core=
  TOP=$1 FILES="bench.$suffix $core" bash -ec "$command" >log 2>&1
}

# prints PATTERN...
prints() {
  local pattern
  for pattern in "$@"; do
    grep -qE -- "$pattern" log || fail "$(cat log)"$'\n'"$simulator did not print: $pattern"
  done
}

# catches FAULT RULE: on eight wires and on four, as it happens and again in the report.
catches() {
  run polling_bench "s/\(FAULT[ :a-z]*= \)0/\1$1/" || fail "$(cat log)"
  prints {wide,narrow}"\.[a-z]+: [0-9.]+ ms  error  $2  " "^  [0-9.]+ ms  error  $2  " \
    'verdict: .* errors [1-9][0-9]* [1-9]'
  [[ $(grep -m1 -E "error  $2|verdict" log) != *verdict* ]] || fail "$2 was not told as it happened"
}

# refuses SED-SCRIPT MESSAGE
refuses() {
  ! run polling_bench "$1" || fail "$(cat log)"$'\n'"$simulator did not fail after $1"
  prints "$2"
}

run polling_bench || fail "$(cat log)"
prints 'verdict: done 11, \|Polled {10}\| \|Polled {14}\|, visible 11, errors 0 0$' \
  'wide\.[a-z]+: nhd-0216bz on parallel8$' '^  \|Polled {10}\|$' '^  0 errors\.$'

run serial_bench || fail "$(cat log)"
prints 'verdict: \|ﾐ +\| \|S +\| \|I +\| \|B +\|, 14 acknowledged, errors 0 0 1 0$' \
  'error  i2c-address  address 0x28 was not acknowledged'

catches 1 e-pulse

# Each of Verilator's runs is a compilation, and it has no x.
[[ $simulator != Verilator ]] || exit 0

catches 2 busy
catches 3 contention
catches 4 unknown-level
refuses 's/"slow"/"sluggish"/' 'wide.*CORNER cannot be "sluggish"; choose from fast typical slow'
refuses 's/row(0/row(2/' 'has no row 2'

if [[ $simulator == Ghdl ]]; then
  refuses 's/0, "wide"/0, "nowhere"/' 'name one panel by its label or more of its path, not "nowhere"; the bench has .*wide'
  run polling_bench 's/rw(0), db8);/rw(0), open);/'
  prints 'wide\.[a-z]+: .*error  floating-pin  DB0, .*DB7 were floating'
  command=${command/ -c / -c --std=08 }
  run polling_bench
  prints 'verdict: done 11, .* errors 0 0$'
else
  run polling_bench 's/"nhd-0216bz"/{64'"'"'b0, &}/; s/while (done.*/#1000;/'
  prints 'nhd-0216bz on parallel8$' '^  No byte reached the panel in 1 us'
  refuses '/timescale/d' 'polling_bench counts time in seconds'
  run polling_bench 's/db_io(db8));/db_io());/'
  prints 'wide\.[a-z]+: .*error  floating-pin  DB0, .*DB7 were floating'
  TOP=hello_bench FILES=$(echo prefix/share/lcdbus/{examples/hello/*.v,rtl/{core,engines,text}/*.v}) \
    bash -ec "$command" >log 2>&1 || fail "$(cat log)"
  prints '^  \|Hello, FPGA!    \|$' '^  \|Up for    0\.1 s \|$' '^  0 errors\.$'
fi
