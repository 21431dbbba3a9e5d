#!/usr/bin/env bash
# Builds a user's firmware into FOLDER, in a RAM of the size that it needs, and runs it on the SoC.
# docs/soc.md describes the variables.
#
# Usage: [PANEL=] [LINK=] [ADDRESS=] [CLOCK=] [TIME=] [KEYS=] [RAM_BYTES=] [FLAGS=]
#        tb/soc/run.sh LCDBUS_SOC FOLDER SOURCE...
set -euo pipefail

fail() {
  echo "make soc: $*" >&2
  exit 2
}

(($# >= 3)) || fail "usage: $0 LCDBUS_SOC FOLDER SOURCE..."
readonly simulator=$1 folder=$2 tools=riscv64-unknown-elf
shift 2
sw=$(realpath "$(dirname "$0")/../../sw")
readonly sw image=$folder/firmware most_ram=1048576
readonly board=("${PANEL:-hd44780-16x2}" "${LINK:-}" "${ADDRESS:-}" "${CLOCK:-50MHz}" "${TIME:-1s}")

defines=$("$simulator" defines "${board[@]}")
read -ra flags <<<"-march=rv32i -mabi=ilp32 -Os -ffunction-sections -fdata-sections -Wall $defines ${FLAGS:-}"
flags+=(-I"$sw/examples" -I"$sw/include")
if [[ $($tools-gcc -print-file-name=picolibc.specs) == /* ]]; then
  flags+=(--specs=picolibc.specs)
  libraries=(-lm)
else
  flags+=(-ffreestanding)
  libraries=(-nostdlib "$sw/examples/memory.cpp" -lgcc)
fi

mkdir -p "$folder"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
objects=()

# compile SOURCE FLAG...
compile() {
  local source=$1 object=$work/${#objects[@]}.o
  local cxx=(-std=gnu++17 -fno-exceptions -fno-rtti -fno-threadsafe-statics -fno-use-cxa-atexit)
  shift
  case $source in
    *.c | *.S) ;;
    *.cpp | *.cc | *.cxx) set -- "${cxx[@]}" "$@" ;;
    *.ino) set -- "${cxx[@]}" -include Arduino.h "$@" -x c++ ;;
    *) fail "$source is not C, C++, assembly or a sketch: its name must end in .c, .cpp, .cc, .cxx, .S or .ino" ;;
  esac
  $tools-gcc "${flags[@]}" -I"$sw/examples/arduino" -fstack-usage "$@" -c "$source" -o "$object"
  objects+=("$object")
}

sources=()
for file in "$@"; do
  [[ -f $file ]] || fail "$file is not a file; relative paths start at $PWD"
  flags+=(-iquote "$(dirname "$file")")
  [[ $file == *.h || $file == *.hpp ]] || sources+=("$file")
done
((${#sources[@]})) || fail "FIRMWARE names only headers"
for file in "${sources[@]}"; do
  compile "$file"
done
symbols=$($tools-nm "${objects[@]}")
if grep -qE ' T _Z(13firmware_main|16on_lcd_interrupt)v$' <<<"$symbols"; then
  fail 'in C++, firmware_main() and on_lcd_interrupt() need #include "soc.h", or extern "C"'
fi
grep -qE ' [TW] (main|firmware_main|_Z5setupv)$' <<<"$symbols" ||
  fail "the firmware defines none of main(), firmware_main() and a sketch's setup()"
# Every frame of the firmware's own at once, and room for the driver's and the C library's.
stack=$(cat /dev/null "$work"/*.su 2>/dev/null | awk -F '\t' '{ sum += $2 } END { print sum + 2048 }')
if grep -q ' U lcdbus_' <<<"$symbols"; then
  compile "$sw/src/lcdbus.cpp"
fi
compile "$sw/examples/start.S" -DSOC_RUNTIME
compile "$sw/examples/runtime.cpp" -DSOC_KEYS="$(printf %s "${KEYS:-}" | od -An -v -tu1 | xargs printf '%s,' | sed 's/^,//')"

# link RAM_BYTES
link() {
  local log
  if ! log=$($tools-gcc "${flags[@]}" -nostartfiles "${objects[@]}" "${libraries[@]}" -o "$image.elf" \
    -Wl,--gc-sections,--no-warn-rwx-segments,--defsym=ram_bytes="$1",--defsym=stack_bytes="$stack" \
    -T "$sw/examples/soc.ld" 2>&1); then
    echo "$log" >&2
    [[ $log != *"reference to \`stdout'"* ]] || fail "printf needs a stdout; docs/console.md shows the lines that send it to the display"
    fail "the firmware does not link"
  fi
}

link $((16 * most_ram))
symbols=$($tools-nm "$image.elf")
used=$((16#$(awk '$3 == "bss_end" { print $1 }' <<<"$symbols")))
heap=0
! grep -qE ' T (sbrk|__sbrk)$' <<<"$symbols" || heap=16384
ram=${RAM_BYTES:-8192}
if [[ ! $ram =~ ^[1-9][0-9]{0,6}$ ]] || ((ram & (ram - 1))); then
  fail "RAM_BYTES must be a power of two, not '$ram'"
fi
while [[ -z ${RAM_BYTES:-} ]] && ((ram < used + stack + heap)); do
  ram=$((2 * ram))
done
((ram <= most_ram)) || fail "the firmware needs a RAM of $ram bytes, and the simulated SoC has $most_ram"
((ram >= used + stack)) || fail "RAM_BYTES=$ram is too small: the firmware takes $used bytes, and its stack up to $stack"
link "$ram"
$tools-objcopy -O binary --pad-to "$ram" "$image.elf" "$work/image"
od -An -v -tx4 -w4 --endian=little "$work/image" | tr -d ' ' >"$image.hex"
echo "$image.elf takes $used bytes, and runs in a RAM of $ram."

"$simulator" run "${board[@]}" "$folder"
