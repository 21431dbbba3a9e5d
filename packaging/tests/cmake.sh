#!/usr/bin/env bash
# The CMake package, from a project outside the checkout.
# Usage: cmake.sh install|find|fetch|cross|without-verilator
set -euo pipefail
# shellcheck source=/dev/null
source "$(dirname "$0")/common.sh"
: "${root:?}" "${work:?}"
cp -r "$root/packaging/tests/consumer" .

# consume FOLDER LANGUAGE OPTION...: builds the consumer, which fails if lcdbus seeks any package.
consume() {
  local folder=$1 language=$2
  shift 2
  cmake -S consumer -B "$folder" --log-level=WARNING -DLANGUAGE="$language" "$@"
  cmake --build "$folder"
}

has_no_model() {
  [[ -z $(find "$1" -name 'liblcdbus_model*') ]] || fail "$1 holds the model, and does not need it"
}

is_rv32i() {
  riscv64-unknown-elf-readelf -A "$1" | grep -E 'arch: "rv32i[0-9p]*"' || fail "$1 is not for rv32i"
}

# The URL of the checkout. A clone of it sees what is committed, and nothing else.
use_git() {
  if [[ ! -e $root/.git ]]; then
    echo "$root is not a git checkout, so there is nothing to fetch"
    exit 77
  fi
  from_git=(-DURL="file://$root" -DTAG="$(git -C "$root" rev-parse HEAD)")
}

# installed FOLDER FILE...: each file of the checkout that exists is the same under FOLDER.
installed() {
  local folder=$1 file
  shift
  for file in "$@"; do
    [[ ! -e $file ]] || diff --recursive --brief "$file" "$work/prefix/$folder/$file"
  done
}

case $1 in
  install)
    install_lcdbus
    prefix/bin/lcdbus sim --panel nhd-0216bz --text Installed --json | grep '"Installed  *"'
    for folder in "$root"/{sw,model,tb/systemc,tb/host}/include; do
      [[ -d $folder ]] || continue
      cd "$folder"
      mapfile -t headers < <(find . -type f)
      installed include "${headers[@]}"
    done
    cd "$root"
    installed share/lcdbus rtl/*/*.v rtl/registers lcdbus.core cmake/rv32i.cmake \
      tb/dpi/lcdbus_panel*.sv tb/dpi/*.cpp
    ;;
  find)
    install_lcdbus
    consume cpp CXX -DCMAKE_PREFIX_PATH="$work/prefix"
    cpp/consumer
    consume c C -DCMAKE_PREFIX_PATH="$work/prefix"
    c/consumer

    # The manual's unit test, with its lines of CMake. Then with the real driver too, which is refused.
    mkdir host
    block() { awk -v fence="\`\`\`$1" '/^```/ { on = $0 == fence; next } on' "$root/docs/host.md"; }
    { echo 'cmake_minimum_required(VERSION 3.21)' && block cmake; } >host/CMakeLists.txt
    block cpp >host/unit_test.cpp
    cmake -S host -B host/build --log-level=WARNING -DCMAKE_PREFIX_PATH="$work/prefix" -DCMAKE_BUILD_TYPE=Release
    cmake --build host/build
    host/build/unit_test
    echo 'target_link_libraries(unit_test PRIVATE lcdbus::driver)' >>host/CMakeLists.txt
    [[ $(cmake host/build 2>&1) == *LCDBUS_DRIVER_OR_HOST* ]] || fail "a program may link both drivers"
    ;;
  fetch)
    use_git
    # A project's own choice of a unity build must not break ours.
    consume cpp CXX "${from_git[@]}" -DCMAKE_UNITY_BUILD=ON
    cpp/consumer
    consume c C "${from_git[@]}"
    c/consumer
    has_no_model c
    cmake --install c --prefix "$work/theirs"
    [[ ! -e theirs ]] || fail "an embedded lcdbus adds itself to the project's installation"
    ;;
  cross)
    unset CC CXX
    cmake -S "$root" -B lcdbus --log-level=WARNING --toolchain "$root/cmake/rv32i.cmake" \
      -DLCDBUS_WERROR=ON -DCMAKE_BUILD_TYPE=MinSizeRel
    cmake --build lcdbus
    LCDBUS_BUILD=lcdbus install_lcdbus
    has_no_model .
    bare=(--toolchain "$work/prefix/share/lcdbus/cmake/rv32i.cmake")
    consume c C "${bare[@]}" -DCMAKE_PREFIX_PATH="$work/prefix"
    is_rv32i c/consumer
    use_git
    consume cpp CXX "${bare[@]}" "${from_git[@]}"
    is_rv32i cpp/consumer
    ;;
  without-verilator)
    cmake -S "$root" -B lcdbus --log-level=WARNING -DLCDBUS_WITH_VERILATOR=OFF -DLCDBUS_WERROR=ON \
      -DCMAKE_DISABLE_FIND_PACKAGE_verilator=ON
    cmake --build lcdbus
    lcdbus/bin/lcdbus sim --panel nhd-0216bz --text 'No RTL' --vcd pins.vcd | grep 'fast model'
    lcdbus/bin/lcdbus check pins.vcd --panel nhd-0216bz | grep 'No RTL'
    for refused in regress 'sim --panel nhd-0216bz --text A --core wb'; do
      # shellcheck disable=SC2086 # several words
      [[ $(lcdbus/bin/lcdbus $refused 2>&1) == *'without Verilator'* ]] ||
        fail "lcdbus $refused does not say what it lacks"
    done
    ;;
  *) fail "usage: cmake.sh install|find|fetch|cross|without-verilator" ;;
esac
