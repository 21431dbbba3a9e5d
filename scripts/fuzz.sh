#!/usr/bin/env bash
# Fuzzes the VCD, CSV and sigrok readers with libFuzzer, under ASan and UBSan.
#
# Usage: [BUILD=DIR] scripts/fuzz.sh [SECONDS]
# The corpus grows in DIR/fuzz/corpus from run to run, and an input that fails is left in DIR/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly seconds=${1:-60}
readonly folder=${BUILD:-build}/fuzz
mkdir -p "$folder/corpus"

for source in check/waveform/*.cpp check/waveform/fuzz/*.cpp model/src/time.cpp; do
  case $source in
    */vcd_writer.cpp | */fst.cpp | */child.cpp) ;;
    *) echo "#include \"$source\"" ;;
  esac
done >"$folder/unit.cpp"

clang++ -std=c++17 -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS \
  -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
  -I. -Imodel/include "$folder/unit.cpp" -lzip -o "$folder/fuzz_readers"

"$folder/fuzz_readers" -max_total_time="$seconds" -max_len=2048 -timeout=10 -verbosity=0 \
  -print_final_stats=1 -artifact_prefix="$folder/" "$folder/corpus" check/waveform/fuzz/seeds
