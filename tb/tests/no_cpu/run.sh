#!/usr/bin/env bash
# Random tests of lcdbus_console and lcdbus_number, under Icarus.
#
# Usage: [SEED=N] run.sh LCDBUS_VPI teletype|number|PANEL:LINK:COLUMNSxROWS|sizes LCDBUS
set -euo pipefail
plugin=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
root=$here/../../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
echo "seed ${SEED:=1}"

# passes BENCH PARAMETER=VALUE...
passes() {
  local bench=$1 output
  shift
  set -- "$@" "SEED=$SEED"
  iverilog -g2012 -s "$bench" -o "$work/bench" -m "$plugin" "${@/#/-P$bench.}" -Y .sv \
    -y "$root/tb/vpi" -y "$here" "$here/$bench.sv" "$root"/rtl/*/*.v
  if ! output=$(vvp -n "$work/bench") || ! grep -qx passed <<<"$output"; then
    printf '%s\n' "$bench $*" "$output"
    return 1
  fi
}

case $2 in
  teletype)
    for size in 8x1 8x2 16x1 16x2 16x4 20x2 20x4 40x2; do
      passes teletype_bench "COLUMNS=${size%x*}" "ROWS=${size#*x}"
    done
    for text in abc 12345678 '12345678\n' 'a\nb\n' 0123456789abcdef; do
      passes teletype_bench COLUMNS=8 "TEXT=\"$text\""
    done
    ;;
  sizes)
    "$3" panels | tr -d , | tail -n +2 >"$work/panels"
    [[ -s $work/panels ]]
    while read -r panel _ _ link _; do
      passes size_bench "PANEL=\"$panel\"" "LINK=\"$link\""
    done <"$work/panels"
    ;;
  number) passes number_bench ;;
  *)
    IFS=: read -r panel link size <<<"$2"
    for console in 1 0; do
      passes links_bench "PANEL=\"$panel\"" "LINK=\"$link\"" "COLUMNS=${size%x*}" "ROWS=${size#*x}" \
        CONSOLE=$console
    done
    ;;
esac
