#!/usr/bin/env bash
# Every top passes Verilator, Icarus and Yosys given only the .v files, with any set of
# engines; and each bad parameter stops elaboration with its message.
set -euo pipefail
cd "$(dirname "$0")/.."
sources=(*/*.v)

# verilate TOP NAME=VALUE...
verilate() {
  local top=$1
  shift
  verilator --lint-only -Wall --top-module "$top" "${@/#/-G}" "${sources[@]}"
}

# refuses MESSAGE TOP NAME=VALUE...
refuses() {
  local message=$1 output
  shift
  if output=$(verilate "$@" 2>&1) || [[ $output != *"$message"* ]]; then
    echo "$* should fail with $message" >&2
    return 1
  fi
}

for file in bus/*.v text/lcdbus_{text,console,number}.v; do
  top=$(basename "$file" .v)
  verilate "$top"
  iverilog -g2005 -Wall -s "$top" -t null "${sources[@]}"
  yosys -q -e '.*' -p "read_verilog ${sources[*]}; prep -top $top; check -assert"
done

# The manual's examples, as printed. Verilator's default warnings are fatal.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
awk -v work="$work" '/^```/ { file = $0 == "```verilog" ? work "/example" NR ".v" : ""; next }
  file { print >file }' ../README.md ../docs/*.md
for example in "$work"/example*.v; do
  top=$(sed -n 's/^module \(\w*\).*/\1/p' "$example")
  verilator --lint-only --top-module "${top:?an example is no module}" "$example" "${sources[@]}"
  iverilog -g2005 -s "$top" -o "$work/compiled" "$example" "${sources[@]}"
done

for links in {1..15}; do
  verilate lcdbus_wb ENABLE_PARALLEL=$((links & 1)) ENABLE_SPI=$((links >> 1 & 1)) \
    ENABLE_UART=$((links >> 2 & 1)) ENABLE_I2C=$((links >> 3)) \
    FIFO_DEPTH=$((1 << links % 11)) FIXED_TIMING=$((links % 3 == 0))
done

for order in common lcm1602 mjkdz lcdxio; do
  verilate lcdbus_text 'PANEL="hd44780-20x4"' 'LINK="backpack"' "BACKPACK=\"$order\"" I2C_ADDRESS=63
done
verilate lcdbus_text 'PANEL="aqm1602"' 'LINK="i2c"' SUPPLY_5V=1

for size in 8x2 16x1 16x4 20x2 20x4 40x2; do
  verilate lcdbus_console "PANEL=\"hd44780-$size\"" 'TEXT="Hi"'
done
verilate lcdbus_console 'PANEL="nhd-0108cz"'
for width in 1 2 33 130; do
  verilate lcdbus_number WIDTH=$width SIGNED=$((width > 1)) BASE=16 PLACES=$((width % 3)) COLUMNS=40
done

refuses WIDTH_must_be lcdbus_number WIDTH=1025
refuses WIDTH_must_be lcdbus_number WIDTH=-8
refuses PLACES_must_not_be lcdbus_number PLACES=-1
refuses BASE_must_be lcdbus_number BASE=32
refuses BASE_must_be lcdbus_number BASE=1
refuses CELLS_must_hold lcdbus_number CELLS=3 PLACES=2
refuses does_not_fit_its_row lcdbus_number COLUMN=12
refuses no_panel_has_this_ROW lcdbus_number ROW=2 COLUMNS=40
refuses no_such_LINK lcdbus_console 'LINK="uart"'
refuses BACKPACK_must_be lcdbus_text 'LINK="backpack"' 'BACKPACK="other"'
refuses I2C_ADDRESS_must_be lcdbus_text 'LINK="backpack"' I2C_ADDRESS=128
refuses SUPPLY_5V_is_only lcdbus_text SUPPLY_5V=1
refuses no_such_LINK lcdbus_text 'PANEL="aqm0802"' 'LINK="backpack"'
refuses no_such_LINK lcdbus_text 'PANEL="nhd-c0216cz"' 'LINK="i2c"'
refuses CLK_HZ_must_be lcdbus_wb CLK_HZ=999999
refuses CLK_HZ_must_be lcdbus_wb CLK_HZ=200000001
refuses FIFO_DEPTH_must_be lcdbus_wb FIFO_DEPTH=0
refuses FIFO_DEPTH_must_be lcdbus_wb FIFO_DEPTH=48
refuses FIFO_DEPTH_must_be lcdbus_wb FIFO_DEPTH=2048
refuses at_least_one_link lcdbus_wb ENABLE_PARALLEL=0 ENABLE_SPI=0 ENABLE_UART=0 ENABLE_I2C=0
refuses PANEL_is_unknown lcdbus_text 'PANEL="nhd-0216"'
refuses no_such_LINK lcdbus_text 'LINK="spi"'
refuses no_such_LINK lcdbus_text 'PANEL="nhd-c0216cz"'
refuses CLK_HZ_must_be lcdbus_text CLK_HZ=32768
refuses TEXT_does_not_fit lcdbus_text 'PANEL="nhd-0108cz"' 'TEXT="123456789"'
refuses REFRESH_MS_is_too_short lcdbus_text REFRESH_MS=50
refuses REFRESH_MS_must_be lcdbus_text REFRESH_MS=10001
refuses needs_a_parallel_LINK lcdbus_text 'PANEL="nhd-0216s3z"' 'LINK="uart"' USE_BUSY_FLAG=1
