#!/usr/bin/env bash
# Firmware that makes no bench runs in real time, on the panel that it is set up for.
#
# Usage: live.sh THERMOSTAT INTERRUPT_EXAMPLE
set -euo pipefail

# expect STATUS TEXT COMMAND...
expect() {
  local wanted=$1 text=$2 output status=0
  shift 2
  output=$("$@" 2>&1) || status=$?
  if ((status != wanted)) || [[ $output != *"$text"* ]]; then
    printf '%s\n' "$output" "$* should end with $wanted and say: $text"
    return 1
  fi
}

# Its main loop touches no register, so only real time can bring the interrupts.
expect 0 $'│1 2 3 4 5 6 7 8 │\n└────────────────┘\nNo findings.' "$2"
expect 1 'set up for nhd-0216s3z on i2c, but the bench has hd44780-20x4 on backpack' \
  env LCDBUS_PANEL=2004 LCDBUS_LINK=backpack "$2"
expect 2 'LCDBUS_SECONDS must be' env LCDBUS_SECONDS=soon "$1"
expect 2 "unknown panel 'x'" env LCDBUS_PANEL=x "$1"

# The keys come from the input, and the program is stopped once it has answered them.
coproc thermostat { LCDBUS_SECONDS=60 exec "$1"; }
echo 'm+' >&"${thermostat[1]}"
grep -q -F '│>  21.5ﾟC' <&"${thermostat[0]}"
kill $!
expect 0 'No findings.' env LCDBUS_SECONDS=0.2 "$1"
