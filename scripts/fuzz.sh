#!/usr/bin/env bash
# Fuzzes the file readers, and then the search for the pins and the diagnosis, with libFuzzer under
# ASan and UBSan, each for SECONDS.
#
# Usage: [BUILD=DIR] scripts/fuzz.sh [SECONDS]
# The corpus grows in DIR/fuzz/corpus from run to run, and an input that fails is left in DIR/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly seconds=${1:-60}
readonly folder=${BUILD:-build}/fuzz
readonly flags=(-std=c++17 -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -I. -Imodel/include -Imodel/src
  -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
mkdir -p "$folder"

# unit NAME SOURCE...: compiles them as one file.
unit() {
  local name=$1
  shift
  printf '#include "%s"\n' "$@" >"$folder/$name.cpp"
  clang++ "${flags[@]}" -fsanitize=fuzzer-no-link -c "$folder/$name.cpp" -o "$folder/$name.o"
}

# fuzz SOURCE [SEEDS]
fuzz() {
  local name
  name=$(basename "$1" .cpp)
  mkdir -p "$folder/corpus/$name"
  clang++ "${flags[@]}" -fsanitize=fuzzer "$1" "$folder"/{model,pins,report,diagnosis,waveform}.o \
    -lzip -llz4 -lz -lfmt -o "$folder/$name"
  "$folder/$name" -max_total_time="$seconds" -max_len=4096 -timeout=20 -verbosity=0 \
    -print_final_stats=1 -artifact_prefix="$folder/" "$folder/corpus/$name" "${@:2}"
}

unit pins check/pins/*.cpp &
unit diagnosis check/diagnosis/*.cpp
unit report check/report/{frames,json,layout,printable,report,terminal,verdict}.cpp
wait $!
unit waveform check/{waveform,waveform/fst,files}/*.cpp &
clang++ "${flags[@]}" -fno-sanitize=all -O0 -nostdlib -r model/{src,src/*,render}/*.cpp -o "$folder/model.o"
wait $!

fuzz check/waveform/fuzz/fuzz_readers.cpp check/waveform/fuzz/seeds &
fuzz check/diagnosis/fuzz/fuzz_examine.cpp
wait $!
