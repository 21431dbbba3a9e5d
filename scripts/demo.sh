#!/usr/bin/env bash
# Shows a message on each of the named modules over each of its links, and on a backpack, through
# the driver, the RTL and the golden model. Leaves a picture and the full report of each run in
# $BUILD/demo.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly build=${BUILD:-build}
readonly out=$build/demo
runs=0
failures=0

# show PANEL LINK TEXT
show() {
  local stem=$out/$1-$2
  runs=$((runs + 1))
  rm -f "$stem.png"
  if "$build/bin/lcdbus" sim --panel "$1" --link "$2" --text "$3" --png "$stem.png" \
    >"$stem.txt" 2>&1; then
    # The report's first paragraph is the verdict and the screen.
    sed '/^$/q' "$stem.txt"
  else
    failures=$((failures + 1))
    echo "FAILED: $1 on $2"
    cat "$stem.txt"
    echo
  fi
}

mkdir -p "$out"
for link in parallel8 parallel4; do
  show nhd-0216bz "$link" "Hello, world!\nover $link"
  show nhd-0108cz "$link" "Hi ${link#parallel}-bit"
  show nhd-c0216az "$link" "Hello, world!\nover $link"
done
show nhd-c0216cz spi 'Hello, world!\nover SPI'
for link in uart spi i2c; do
  show nhd-0216s3z "$link" "Hello, world!\nover ${link^^}"
done
show hd44780-16x2 backpack 'Hello, world!\nover a PCF8574'
show nhd-c0216ciz i2c 'Hello, world!\nan ST7032i'
show aqm0802 i2c 'Hello,\nworld!'
show aqm1602 i2c 'Hello, world!\nan ST7032i'

echo "$((runs - failures)) of $runs runs passed. Pictures and full reports are in $out/."
((failures == 0))
