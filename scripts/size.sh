#!/usr/bin/env bash
# The driver's size on rv32i at -Os: code and constants, with the calling program's own.
# Fails if a size is over its limit both with and without -msave-restore, which shares the
# functions' register saving: that costs a small program about 150 bytes, and saves a large one more.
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

# row LABEL LIMIT SOURCE FLAGS...
row() {
  local label=$1 limit=$2 plain shared verdict=""
  shift 2
  plain=$(bytes "$@")
  shared=$(bytes "$@" -msave-restore)
  if [[ $limit != none ]] && ((plain > limit && shared > limit)); then
    verdict="  OVER"
    status=1
  fi
  printf '%-44s %6s %15s %6s%s\n' "$label" "$plain" "$shared" "$limit" "$verdict"
}

printf '%-44s %6s %15s %6s\n' Bytes -Os -msave-restore Limit
for program in least:2048 everything:10240; do
  for choice in "kNhd0216bz Parallel4 BusyFlag" "kNhdC0216cz Spi Safe" "kNhd0216s3z Uart Safe" \
    "kGeneric16x2 Backpack Safe" "kAqm1602 I2c Safe"; do
    read -r panel link pacing <<<"$choice"
    row "${program%:*}, $panel, $link" "${program#*:}" "sw/size/${program%:*}.cpp" \
      -Wl,--gc-sections,-e,program -DPANEL="$panel" -DLINK="$link" -DPACING="$pacing"
  done
done
row "the whole C API, every panel at run time" none sw/src/lcdbus.cpp sw/examples/memory.cpp \
  -Wl,-e,lcdbus_begin
exit $status
