#!/usr/bin/env bash
# With a bare rv32i compiler: impossible constant settings do not compile, a result that is cast away
# raises no warning, and a program links no feature that it does not use.
set -euo pipefail
cd "$(dirname "$0")/../.."

flags=(-march=rv32i -mabi=ilp32 -Os -ffreestanding -Wall -Wextra -Werror -Isw/include)
cxx=(riscv64-unknown-elf-g++ "${flags[@]}" -std=c++17 -fno-exceptions -fno-rtti)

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
symbols=$("${cxx[@]}" -include lcdbus/console.hpp -include lcdbus/bar_graph.hpp -S sw/size/least.cpp -o -)
if grep -E 'kKana|kA00Runs|Sheet|recover|call[[:space:]]+(__|mem)' <<<"$symbols"; then
  echo "the least program links more than it uses" >&2
  exit 1
fi

# With constant settings, nor does anything else but the console.
for level in -O0 -Os -O2; do
  if "${cxx[@]}" "$level" -DNO_CONSOLE -S sw/size/everything.cpp -o - | grep -E 'call[[:space:]]+mem'; then
    echo "at $level the driver needs a C library" >&2
    exit 1
  fi
done

# A store before enable_interrupts() is for the handler to see, so it is not dead.
stores=$("${cxx[@]}" -Isw/size -S -x c++ - -o - <<<"#include \"lcdbus/lcd.hpp\"
  #include \"panel.hpp\"
  extern lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;
  void program(char* mailbox) { *mailbox = 1; lcd.enable_interrupts(1); *mailbox = 2; }" |
  grep -oE '^[[:space:]]+s[bw]' | xargs)
if [[ $stores != 'sb sw sb' ]]; then
  echo "enable_interrupts() is no compiler barrier: the stores are $stores" >&2
  exit 1
fi

# links_alphabets NAMES CALL
links_alphabets() {
  local linked
  linked=$("${cxx[@]}" -Isw/size -S -x c++ - -o - <<<"#include \"lcdbus/utf8.hpp\"
    #include \"panel.hpp\"
    using namespace lcdbus;
    Lcd<Mmio<0x8000'0000>, kSettings> lcd;
    Printed program([[maybe_unused]] const char* text) { return print_utf8(lcd, $2); }" |
    grep -oE 'k(Western|LatinExtended|Greek|Cyrillic)Sheet' | sort -u | sed 's/^k//; s/Sheet//' | xargs)
  if [[ $linked != "$1" ]]; then
    echo "print_utf8(lcd, $2) links '$linked', not '$1'" >&2
    return 1
  fi
}

links_alphabets 'Western' '"21 °C, 5 €"'
links_alphabets 'Cyrillic Western' '"Привет"'
links_alphabets 'Greek Western' 'text, Alphabets(&kGreek)'
links_alphabets 'Cyrillic Greek LatinExtended Western' 'text'

# compiles_call COMPILER CALL
compiles_call() {
  $1 -Wall -Wextra -Werror -O2 -Isw/include -c -x c - -o /dev/null <<<"#include \"lcdbus/lcdbus.h\"
    void program(lcdbus_t* lcd) { $2; }"
}

for compiler in 'riscv64-unknown-elf-gcc -ffreestanding -std=c99 -pedantic' 'gcc -std=c11 -pedantic' gcc; do
  compiles_call "$compiler" '(void)lcdbus_print(lcd, "a")'
  if compiles_call "$compiler" 'lcdbus_print(lcd, "a")' 2>/dev/null; then
    echo "$compiler lets a result be dropped with no warning" >&2
    exit 1
  fi
done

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
# A family with one route has it inlined.
links_only 'St7032<' nhd_c0216cz 0
links_only 'St7032<' aqm1602 0
links_only 'PicBridge< time_bridge' nhd_0216s3z LCDBUS_I2C
