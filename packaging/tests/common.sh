# shellcheck shell=bash
# Sourced by the package tests: sets root, and enters a temporary folder.
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

cmake() { command "${CMAKE_COMMAND:-cmake}" "$@"; }

fail() {
  echo "$*" >&2
  exit 1
}

# Installs the build under test as ./prefix. It is moved there, so no path may have been baked in.
install_lcdbus() {
  cmake --install "${LCDBUS_BUILD:-$root/build}" --prefix "$work/first" >/dev/null
  mv first prefix
}
