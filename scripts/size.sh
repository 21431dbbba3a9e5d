#!/usr/bin/env bash
# The driver's size on rv32i at -Os: code and constants, with the calling program's own.
# Fails if a size is over its limit. A baseline is a limit that only stops a size from growing
# unnoticed: it is within 1 % of the size, and moves with any change that has a reason.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
status=0

# bytes SOURCE FLAGS...
bytes() {
  riscv64-unknown-elf-g++ -std=c++17 -march=rv32i -mabi=ilp32 -Os -ffreestanding -fno-exceptions \
    -fno-rtti -nostdlib -ffunction-sections -fdata-sections -Wall -Wextra -Werror -Isw/include \
    -Wl,--no-warn-rwx-segments "$@" -lgcc -o "$work/program"
  riscv64-unknown-elf-size "$work/program" | awk 'NR == 2 { print $1 + $2 }'
}

# row LABEL limit|baseline BYTES SIZE
row() {
  local verdict=""
  [[ -n $4 ]] || exit 1
  if (($4 > $3)); then
    verdict="  OVER"
  elif [[ $2 == baseline ]] && ((100 * $4 < 99 * $3)); then
    verdict="  UNDER: lower the baseline"
  fi
  [[ -z $verdict ]] || status=1
  printf '%-48s %6s  %-8s %6s%s\n' "$1" "$4" "$2" "$3" "$verdict"
}

# program NAME FLAGS...
program() { bytes "sw/size/$1.cpp" sw/examples/memory.cpp -Wl,--gc-sections,-e,program "${@:2}"; }

while read -r panel link pacing baseline; do
  choice=(-DPANEL="$panel" -DLINK="$link" -DPACING="$pacing")
  row "begin and print, $panel, $link" limit 2048 "$(program least "${choice[@]}")"
  row "everything, $panel, $link" baseline "$baseline" "$(program everything "${choice[@]}")"
done <<END
kNhd0216bz   Parallel4 BusyFlag 18632
kNhdC0216cz  Spi       Safe     18908
kNhd0216s3z  Uart      Safe     18424
kGeneric16x2 Backpack  Safe     17900
kAqm1602     I2c       Safe     18876
END

least=$(program least)
latin1=$(program unicode)
row "print_utf8 adds, with Latin-1" baseline 4664 $((latin1 - least))
while read -r alphabet baseline; do
  row "$alphabet adds" baseline "$baseline" $(($(program unicode -DALPHABET="&lcdbus::$alphabet") - latin1))
done <<END
kLatinExtended 1704
kGreek         1080
kCyrillic      1384
END

sw/examples/build.sh sw/examples/hello.c "$work/hello"
row "hello.c, with its start-up code" limit 4096 \
  "$(riscv64-unknown-elf-size "$work/hello.elf" | awk 'NR == 2 { print $1 + $2 }')"
exit $status
