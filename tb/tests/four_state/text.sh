#!/usr/bin/env bash
# lcdbus_text in a four-state simulator, judged by `lcdbus check`.
#
# Usage: text.sh links|geometries LCDBUS
#   links       every link starts with reset tied low, after one clock of it, and on blank block RAM
#   geometries  each generic panel shows its initial text, and the iCEBreaker's counter counts
set -euo pipefail
lcdbus=$(realpath "$2")
here=$(realpath "$(dirname "$0")")
root=$here/../../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# shows CELLS PANEL LINK CHECK-OPTIONS IVERILOG-ARGUMENT...
shows() {
  local cells=$1 panel=$2 link=$3 options complaints report
  read -ra options <<<"$4"
  shift 4
  iverilog -g2005 -o bench "$@" "$root"/rtl/*/*.v
  complaints=$(vvp -n bench | grep -v '^VCD info\|finish called' || true)
  report=$("$lcdbus" check pins.vcd --panel "$panel" --link "$link" --corner slow --power-on 0ns \
    "${options[@]}") || true
  if [[ -n $complaints || $report != *"No findings"* ||
    $(sed -n 's/^│\(.*\)│$/\1/p' <<<"$report" | tr -d '\n') != "$cells" ]]; then
    printf '%s\n' "$*" "$complaints" "$report"
    return 1
  fi
}

# [board=CHECK-OPTIONS] text_shows CELLS TEXT PANEL LINK PARAMETER=VALUE...
text_shows() {
  local cells=$1 text=$2 panel=$3 link=$4 options
  shift 4
  case $panel:$link in
    # The bench has no panel: it answers every poll with "ready".
    *:parallel*) options='--chip any --waive unanswered-read --map e=e,rs=rs,rw=rw,db=db' ;;
    nhd-c0216cz:spi) options='--map csb=cs_n,scl=sck,si=sdo,rs=spi_rs,rst_n=rst_n' ;;
    *:spi) options='--map ss_n=cs_n,sck=sck,sdi=sdo' ;;
    *:uart) options='--map rx=tx' ;;
    *:i2c | *:backpack) options='--map scl=scl,sda=sda' ;;
  esac
  {
    printf 'module top; text_bench #(.PANEL("%s"), .LINK("%s"), .TEXT("%s")' "$panel" "$link" "$text"
    for setting in "$@"; do printf ', .%s(%s)' "${setting%=*}" "${setting#*=}"; done
    echo ') bench (); endmodule'
  } >top.v
  shows "$cells" "$panel" "$link" "$options ${board:-}" -s top "$here/text_bench.v" top.v || {
    cat top.v
    return 1
  }
}

links() {
  local hello choice start
  hello=$(printf '%-32s' Hello)
  for choice in 'nhd-0216bz parallel8' 'nhd-0216bz parallel4 USE_BUSY_FLAG=1' 'nhd-c0216cz spi' \
    'nhd-0216s3z uart' 'nhd-0216s3z spi' 'nhd-0216s3z i2c' 'hd44780-16x2 backpack' 'aqm1602 i2c'; do
    for start in RESET_CLOCKS=1 'RESET_CLOCKS=0 BLANK_NS=500000'; do
      # shellcheck disable=SC2086 # several words each
      text_shows "$hello" Hello $choice $start
    done
  done
  text_shows "$hello" Hello nhd-0216bz parallel4 RESET_CLOCKS=0
  text_shows "$hello" Hello nhd-0216bz parallel8 USE_BUSY_FLAG=1 BLANK_NS=3000
  text_shows "$hello" Hello aqm1602 i2c SUPPLY_5V=1
  text_shows "${hello:0:16}" Hello aqm0802 i2c
  for choice in lcm1602 mjkdz lcdxio; do
    board="--address 0x3f --backpack $choice" \
      text_shows "$hello" Hello nhd-c0216az backpack I2C_ADDRESS=63 "BACKPACK=\"$choice\""
  done
}

geometries() {
  local letters choice size link columns rows text cells
  letters=$(printf '%s' {a..z} {A..Z} {0..9} {a..r})
  for choice in 8x2:4 16x1:4 16x2:8 16x4:8 20x2:4 20x4:8 40x2:8; do
    size=${choice%:*} link=parallel${choice#*:}
    columns=${size%x*} rows=${size#*x}
    # Every cell, wrapped; or on four wires a full row, a newline and a short row.
    text=${letters:0:columns*rows}
    cells=$text
    if [[ $link == parallel4 && $rows != 1 ]]; then
      text="${letters:0:columns}\\n!"
      cells=$(printf '%-*s' $((columns * rows)) "${letters:0:columns}!")
    fi
    text_shows "$cells" "$text" "hd44780-$size" "$link"
  done
  shows "No CPU here     Count 0x0001    " nhd-0216bz parallel4 '--chip any' -s counter_bench \
    "$here/counter_bench.v" "$root/constraints/icebreaker_counter/lcdbus_icebreaker_counter.v"
}

case $1 in
  links | geometries) "$1" ;;
  *)
    echo "usage: text.sh links|geometries LCDBUS" >&2
    exit 2
    ;;
esac
