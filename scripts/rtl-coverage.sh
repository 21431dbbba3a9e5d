#!/usr/bin/env bash
# Runs the tests on RTL that counts its lines and branches, and fails if one was never reached.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(realpath -m "${BUILD:-build}/coverage")

cmake -S . -B "$work" -G Ninja --log-level=WARNING -DLCDBUS_BUILD_TESTS=ON -DLCDBUS_SANITIZE=OFF \
  -DLCDBUS_RTL_COVERAGE=ON
cmake --build "$work" --target lcdbus_system_tests
rm -rf "$work/counts"
mkdir "$work/counts"
cd "$work/counts"
# The tests at fast clocks reach no other line.
../tb/tests/lcdbus_system_tests --gtest_brief=1 \
  --gtest_filter='Registers.*:Fixed*:*Engine*:I2c*:Faults*:*EveryCore*:*Bus*:Text*'

# A point is a file, a line and a column. It counts as reached if any build of the RTL reached it.
find . -name '*.dat' -exec cat {} + | awk '/^C / {
    count = $NF
    split($0, fields, /[\001\002]/)
    point = fields[3] ":" fields[5] ":" fields[7]
    hits[point] += count
  }
  END {
    for (point in hits) { total++; if (hits[point] == 0) { missed++; print "never reached: " point } }
    printf "RTL coverage: %d of %d blocks and branches\n", total - missed, total
    exit missed > 0 || total == 0
  }'
