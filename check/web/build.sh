#!/usr/bin/env bash
# Builds FOLDER/index.html: the lcdbus command as WebAssembly, inside the page that runs it.
#
# Usage: build.sh FOLDER
set -euo pipefail
here=$(realpath "$(dirname "$0")")
root=$here/../..
folder=$(realpath -m "$1")
# Debian's Emscripten looks for its modules here, which another Node.js does not.
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

if [[ ! $folder/prefix/built -nt $here/libraries.sh ]]; then
  echo "Building the libraries for WebAssembly, which takes a few minutes"
  "$root/scripts/quietly.sh" "$here/libraries.sh" "$folder/prefix"
fi

echo "Building the command for WebAssembly"
linking=(-sMODULARIZE -sEXPORT_NAME=makeCommand -sSINGLE_FILE -sENVIRONMENT=worker -sINVOKE_RUN=0
  -sEXIT_RUNTIME -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -lworkerfs.js
  "-sEXPORTED_RUNTIME_METHODS=callMain,FS")
"$root/scripts/quietly.sh" emcmake cmake -S "$root" -B "$folder/command" -G Ninja \
  -DCMAKE_BUILD_TYPE=MinSizeRel -DLCDBUS_WITH_VERILATOR=OFF -DLCDBUS_INSTALL=OFF \
  -DCMAKE_FIND_ROOT_PATH="$folder/prefix" -DCMAKE_PREFIX_PATH=/ \
  -DCMAKE_CXX_FLAGS=-fwasm-exceptions -DCMAKE_EXE_LINKER_FLAGS="${linking[*]}"
"$root/scripts/quietly.sh" cmake --build "$folder/command" --target lcdbus ${JOBS:+--parallel "$JOBS"}

cmake -DPAGE="$here/index.html" -DBUILT="$folder/command/bin" -DOUTPUT="$folder/index.html" \
  -P "$root/cmake/JoinPage.cmake"
echo "Open $folder/index.html"
