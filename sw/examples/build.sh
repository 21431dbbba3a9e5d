#!/usr/bin/env bash
# Builds firmware for the example SoC: OUTPUT.elf, OUTPUT.bin and, for $readmemh, OUTPUT.hex.
#
# Usage: [RAM_BYTES=8192] sw/examples/build.sh SOURCE OUTPUT [COMPILER FLAG...]
set -euo pipefail

if (($# < 2)); then
  echo "usage: [RAM_BYTES=8192] $0 SOURCE OUTPUT [COMPILER FLAG...]" >&2
  exit 2
fi
here=$(dirname "$0")
program=$1 output=$2
shift 2

readonly tools=riscv64-unknown-elf ram_bytes=${RAM_BYTES:-8192}
flags=(-march=rv32i -mabi=ilp32 -Os -ffreestanding -ffunction-sections -fdata-sections
  -Wall -Wextra -Werror -I"$here" -I"$here/../include" "$@")
inputs=("$here/start.S" "$here/memory.cpp")

mkdir -p "$(dirname "$output")"
if [[ $program == *.c ]]; then
  $tools-gcc "${flags[@]}" -std=c99 -pedantic -c "$program" -o "$output.o"
  inputs+=("$output.o" "$here/../src/lcdbus.cpp")
else
  inputs+=("$program")
fi
$tools-g++ "${flags[@]}" -std=c++17 -fno-exceptions -fno-rtti -nostdlib "${inputs[@]}" -lgcc \
  -Wl,--gc-sections,--no-warn-rwx-segments,--defsym=ram_bytes="$ram_bytes" -T "$here/soc.ld" \
  -o "$output.elf"
$tools-objcopy -O binary --pad-to "$ram_bytes" "$output.elf" "$output.bin"
od -An -v -tx4 -w4 --endian=little "$output.bin" | tr -d ' ' >"$output.hex"
