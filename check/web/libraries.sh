#!/usr/bin/env bash
# Builds the command's libraries for WebAssembly, into PREFIX. No distribution packages them so, and
# Emscripten's own ports are downloads from elsewhere; so they come from the source packages.
#
# Usage: libraries.sh PREFIX
set -euo pipefail
prefix=$(realpath -m "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The system's own servers, with lists of ours: this needs no root, and changes no setting.
mkdir -p lists/partial empty
# shellcheck disable=SC2016 # apt expands these
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' \
  "Codename: $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" | sort -u >sources.list
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/empty"
  -o "Dir::State::Lists=$work/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=)
"${apt[@]}" update
"${apt[@]}" source --download-only --tar-only zlib lz4 libzip libpng1.6 fmtlib

unpack() {
  mkdir "$1"
  tar -xf "$1"_*.orig.tar.*[z2] --strip-components=1 -C "$1"
}

# build PACKAGE FOLDER OPTION...
# CMake runs small programs as it configures, and a newer Node.js than Debian's takes them only as
# single files, and with none of Emscripten's options.
build() {
  unpack "$1"
  emcmake cmake -S "$1/$2" -B "$1.build" -G Ninja -DCMAKE_BUILD_TYPE=MinSizeRel -DBUILD_SHARED_LIBS=OFF \
    -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_PREFIX_PATH=/ \
    -DCMAKE_CXX_FLAGS=-fwasm-exceptions -DCMAKE_C_FLAGS=-sSINGLE_FILE -DCMAKE_CROSSCOMPILING_EMULATOR=node \
    "${@:3}"
  cmake --build "$1.build" --target install
}

# Debian's zlib lacks a file that its CMake project names.
unpack zlib
(cd zlib && CFLAGS=-O2 emconfigure ./configure --static --prefix="$prefix" && emmake make install)
build lz4 build/cmake -DLZ4_BUILD_CLI=OFF -DLZ4_BUILD_LEGACY_LZ4C=OFF
build libzip . -D{ENABLE_{COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,BZIP2,LZMA,ZSTD},BUILD_{TOOLS,REGRESS,EXAMPLES,DOC}}=OFF
build libpng1.6 . -DPNG_{SHARED,TESTS,EXECUTABLES,HARDWARE_OPTIMIZATIONS}=OFF -DM_LIBRARY=
build fmtlib . -DFMT_{TEST,DOC}=OFF

# These two are headers alone.
mkdir -p "$prefix/share/cmake"
cp -r /usr/include/{CLI,nlohmann} "$prefix/include"
cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake"
touch "$prefix/built"
