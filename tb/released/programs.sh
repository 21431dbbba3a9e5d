#!/usr/bin/env bash
# Builds a release's programs as its manual said to, from the checkout's include folders and the one
# library, and runs them.
#
# Usage: programs.sh platform|dpi RELEASE CHECKOUT BUILD
set -euo pipefail
release=$(realpath "$2") root=$(realpath "$3")
model=$(realpath "$4/model/liblcdbus_model.a")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

case $1 in
  platform)
    read -ra systemc < <(pkg-config --cflags --libs systemc)
    "${CC:-cc}" -std=c99 -I"$root/sw/include" -c "$release"/*.c
    "${CXX:-c++}" -std=c++17 -I"$root"/{sw,model,tb/systemc}/include "$release"/{firmware,platform}.cpp \
      "$root/sw/src/lcdbus.cpp" ./*.o "$model" "${systemc[@]}" -o platform
    ./platform
    ;;
  dpi)
    verilator --cc --exe --build --top-module tiny_bench -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' \
      -CFLAGS "-std=c++17 -I$root/model/include" "$model" "$root"/tb/dpi/lcdbus_panel.{sv,cpp} \
      "$release"/{tiny_lcd.sv,tiny_bench.sv,tiny_bench.cpp} >/dev/null
    obj_dir/Vtiny_bench
    ;;
  *)
    echo "programs.sh has no program '$1'" >&2
    exit 2
    ;;
esac
