#!/usr/bin/env bash
# With a bare rv32i compiler: the guide's examples compile, impossible constant settings do not,
# and a program links no feature that it does not use.
set -euo pipefail
cd "$(dirname "$0")/../.."

flags=(-march=rv32i -mabi=ilp32 -Os -ffreestanding -Wall -Wextra -Werror -Isw/include)
cxx=(riscv64-unknown-elf-g++ "${flags[@]}" -std=c++17 -fno-exceptions -fno-rtti)

# examples LANGUAGE PAGE: the page's code blocks, joined
examples() { awk -v fence="\`\`\`$1" '/^```/ { on = $0 == fence; next } on' "$2" | grep .; }

examples cpp docs/driver.md | "${cxx[@]}" -c -x c++ - -o /dev/null
examples cpp README.md | "${cxx[@]}" -c -x c++ - -o /dev/null
examples c docs/driver.md | riscv64-unknown-elf-gcc "${flags[@]}" -std=c99 -pedantic -c -x c - -o /dev/null

# refuses MESSAGE ARGUMENTS
refuses() {
  local output
  if output=$("${cxx[@]}" -fsyntax-only -x c++ - 2>&1 <<<"#include \"lcdbus/lcd.hpp\"
    using namespace lcdbus;
    constexpr auto kSettings = configure($2);
    Lcd<Mmio<0>, kSettings> lcd;") || [[ $output != *"static assertion failed: $1"* ]]; then
    echo "configure($2) should fail to compile with: $1" >&2
    return 1
  fi
}

refuses "this panel has no such link" "kNhd0216bz, 50_MHz, Link::I2c"
refuses "the clock must be" "kNhd0216bz, 500_kHz"
refuses "busy-flag pacing needs" "kNhdC0216cz, 50_MHz, Link::Spi, Pacing::BusyFlag"
refuses "the baud rate" "kNhd0216s3z, 1_MHz, Link::Uart, Pacing::Safe, {115200_baud}"
refuses "the panel's size" "Panel{kHd44780u, 41, 2, Lines::Two, true}, 50_MHz"

# Even with every header included, printing alone needs no table and no library routine.
symbols=$("${cxx[@]}" -include lcdbus/utf8.hpp -include lcdbus/bar_graph.hpp -S sw/size/least.cpp -o -)
if grep -E 'kKana|kA00Runs|recover|call[[:space:]]+(__|mem)' <<<"$symbols"; then
  echo "the least program links more than it uses" >&2
  exit 1
fi

# A C program links the family of its panel, and no other.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"${cxx[@]}" -ffunction-sections -fdata-sections -c sw/src/lcdbus.cpp -o "$work/driver.o"

# links_only PARTS PANEL LINK
links_only() {
  local linked
  riscv64-unknown-elf-gcc "${flags[@]}" -std=c99 -pedantic -c -x c - -o "$work/program.o" <<<"
    #include \"lcdbus/lcdbus.h\"
    static lcdbus_t lcd;
    int program(void) {
      const lcdbus_config_t config = {.panel = &lcdbus_$2, .clock_hz = 50000000, .link = $3};
      return lcdbus_begin(&lcd, &config) || lcdbus_print(&lcd, \"Hi\");
    }"
  "${cxx[@]}" -nostdlib -Wl,--gc-sections,-e,program,--no-warn-rwx-segments "$work"/{program,driver}.o \
    sw/examples/memory.cpp -lgcc -o "$work/program"
  linked=$(riscv64-unknown-elf-nm -C "$work/program" |
    grep -oE 'St7032<|PicBridge<|Expander<|time_(parallel|backpack|st7032i?|bridge)' | LC_ALL=C sort -u | xargs)
  if [[ $linked != "$1" ]]; then
    echo "a C program for $2 links '$linked', not '$1'" >&2
    return 1
  fi
}

links_only 'time_parallel' generic_16x2 0
links_only 'Expander< time_backpack' generic_16x2 LCDBUS_BACKPACK
links_only 'St7032< time_st7032' nhd_c0216cz 0
links_only 'St7032< time_st7032i' aqm1602 0
links_only 'PicBridge< time_bridge' nhd_0216s3z LCDBUS_I2C
