#!/usr/bin/env bash
# Installs what is missing for a make target. The package managers write to build/setup.log,
# which is shown only if one fails.
#
# Usage: scripts/setup.sh run|test|soc|lint|bitstream|bench|fuzz|systems|web|browser
# With AUTO_INSTALL=0 it only lists what is missing. So it does where it cannot install, and it
# still succeeds, because the tools may have come from somewhere else; CMake has the last word.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly venv=build/venv
readonly log=build/setup.log
readonly auto_install=${AUTO_INSTALL:-1}

say() { echo "setup: $*" >&2; }

logged() {
  mkdir -p "$(dirname "$log")"
  "$@" >>"$log" 2>&1
}

give_up() {
  tail -n 20 "$log" >&2
  say "$1 failed; all of its output is in $log"
  exit 1
}

is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) =~ ^installed ]]
}

install_packages() {
  local wanted missing=() package as_root=()
  mapfile -t wanted < <(grep -hEv '^(#|$)' "$@")
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    say "this is not Debian or Ubuntu; install your system's equivalents of: ${wanted[*]}"
    return
  fi
  for package in "${wanted[@]}"; do
    is_installed "$package" || missing+=("$package")
  done
  if ((${#missing[@]} == 0)); then
    return
  fi
  if [[ $auto_install == 0 ]]; then
    say "AUTO_INSTALL=0, so these packages stay missing: ${missing[*]}"
    return
  fi
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "there is no sudo; as root, run: apt-get install ${missing[*]}"
      return
    fi
    as_root=(sudo)
  fi
  say "installing with ${as_root[*]:+sudo }apt-get (AUTO_INSTALL=0 turns this off): ${missing[*]}"
  logged "${as_root[@]}" apt-get update -qq ||
    say "apt-get update failed; trying the package lists that are already here"
  logged "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --quiet --yes --no-install-recommends "${missing[@]}" </dev/null ||
    give_up apt-get
  say "installed ${#missing[@]} packages in $SECONDS s"
}

# install_python_tools LIST: the copy of the list inside the environment marks a finished installation.
install_python_tools() {
  if cmp --silent "scripts/$1" "$venv/$1"; then
    return
  fi
  if [[ $auto_install == 0 ]]; then
    say "AUTO_INSTALL=0, so $venv is not brought up to date with scripts/$1"
    return
  fi
  say "installing scripts/$1 into $venv (AUTO_INSTALL=0 turns this off)"
  [[ -x $venv/bin/pip ]] || logged python3 -m venv "$venv" || give_up "python3 -m venv"
  logged "$venv/bin/python" -m pip install --disable-pip-version-check --requirement "scripts/$1" ||
    give_up pip
  cp "scripts/$1" "$venv/$1"
}

if [[ $auto_install != [01] ]]; then
  say "AUTO_INSTALL must be 0 or 1"
  exit 2
fi

case "$*" in
  run)
    install_packages scripts/packages-run.txt
    ;;
  test)
    install_packages scripts/packages-run.txt scripts/packages-test.txt
    install_python_tools requirements.txt
    ;;
  soc)
    install_packages scripts/packages-{run,test,soc}.txt
    install_python_tools requirements.txt
    ;;
  lint)
    install_packages scripts/packages-{run,test,soc,lint}.txt
    install_python_tools requirements.txt
    install_python_tools requirements-lint.txt
    install_python_tools requirements-browser.txt
    ;;
  bitstream)
    install_packages scripts/packages-bitstream.txt
    install_python_tools requirements.txt
    install_python_tools requirements-bitstream.txt
    ;;
  browser)
    install_packages scripts/packages-{run,test,web,browser}.txt
    install_python_tools requirements.txt
    install_python_tools requirements-browser.txt
    ;;
  bench | fuzz | systems | web)
    install_packages scripts/packages-run.txt "scripts/packages-$1.txt"
    ;;
  *)
    echo "usage: scripts/setup.sh run|test|soc|lint|bitstream|bench|fuzz|systems|web|browser" >&2
    exit 2
    ;;
esac
