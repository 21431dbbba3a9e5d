# shellcheck shell=bash
# For the tests of `make soc FIRMWARE=`, whose first argument is the simulator.
set -euo pipefail
simulator=$(realpath "$1")
root=$(realpath "$(dirname "$0")/../../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# run STATUS SOURCE...: leaves the output in `output`.
run() {
  local wanted=$1 status=0
  shift
  output=$("$root/tb/soc/run.sh" "$simulator" out "$@" 2>&1) || status=$?
  if ((status != wanted)); then
    printf '%s\n' "$output" "$* should end with $wanted"
    return 1
  fi
}

# says TEXT...: the output has these, in this order.
says() {
  local text rest=$output
  for text in "$@"; do
    if [[ $rest != *"$text"* ]]; then
      printf '%s\n' "$output" "that should say: $text"
      return 1
    fi
    rest=${rest#*"$text"}
  done
}

# blocks LANGUAGE PAGE...: a block whose first line names a file goes into it, and the rest to the output.
blocks() {
  awk -v fence="\`\`\`$1" '/^```/ { on = $0 == fence; file = ""; first = 1; next }
    on && first && /^\/\/ [a-z_]+\.[a-z]+$/ { file = $2 }
    on { first = 0; if (file) print >file; else print }' "${@:2}"
}

need_picolibc() {
  if [[ $(riscv64-unknown-elf-gcc -print-file-name=picolibc.specs) != /* ]]; then
    echo "picolibc is not installed; scripts/setup.sh soc installs it"
    exit 77
  fi
}
