#!/usr/bin/env bash
# Runs the tests on RTL that counts its lines and branches, and fails if one was never reached.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$(pwd -P)
work=$(realpath -m "${BUILD:-build}/coverage")

cmake -S "$root" -B "$work" -G Ninja --log-level=WARNING -DLCDBUS_BUILD_TESTS=ON -DLCDBUS_SANITIZE=OFF \
  -DLCDBUS_RTL_COVERAGE=ON
cmake --build "$work" --target lcdbus_tb_system_tests
rm -rf "$work/counts"
mkdir "$work/counts"
cd "$work/counts"
# The tests at fast clocks reach no other line.
../tb/tests/lcdbus_tb_system_tests --gtest_brief=1 \
  --gtest_filter='Registers.*:Fixed*:*Engine*:I2c*:Faults*:*EveryCore*:*Bus*:Text*:*SendsOnlyWhatChanged*'

# A point is a file, a line and a column. It counts as reached if any build of the RTL reached it.
# Functions are excluded: all of them compute constants at elaboration, where nothing is counted.
find . -name '*.dat' -exec cat {} + | awk '
  FILENAME != "-" {
    if ($1 == "function") { inside = 1 }
    if (inside) { excluded[FILENAME ":" FNR] = 1 }
    if ($1 == "endfunction") { inside = 0 }
    next
  }
  /^C / {
    split($0, fields, /[\001\002]/)
    line = fields[3] ":" fields[5]
    if (!(line in excluded)) { hits[line ":" fields[7]] += $NF }
  }
  END {
    for (point in hits) { total++; if (hits[point] == 0) { missed++; print "never reached: " point } }
    printf "RTL coverage: %d of %d blocks and branches\n", total - missed, total
    exit missed > 0 || total == 0
  }' "$root"/rtl/*/*.v -
