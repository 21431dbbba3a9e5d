#!/usr/bin/env bash
# Fuzzes the VCD, FST, CSV and sigrok readers with libFuzzer, under ASan and UBSan.
#
# Usage: [BUILD=DIR] scripts/fuzz.sh [SECONDS]
# The corpus grows in DIR/fuzz/corpus from run to run, and an input that fails is left in DIR/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly seconds=${1:-60}
readonly folder=${BUILD:-build}/fuzz
mkdir -p "$folder/corpus"

for source in check/waveform/{.,fst,fuzz}/*.cpp model/src/time.cpp; do
  [[ $source == */vcd_writer.cpp ]] || echo "#include \"$source\""
done >"$folder/unit.cpp"

clang++ -std=c++17 -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS \
  -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
  -I. -Imodel/include "$folder/unit.cpp" -lzip -llz4 -lz -o "$folder/fuzz_readers"

"$folder/fuzz_readers" -max_total_time="$seconds" -max_len=4096 -timeout=10 -verbosity=0 \
  -print_final_stats=1 -artifact_prefix="$folder/" "$folder/corpus" check/waveform/fuzz/seeds
