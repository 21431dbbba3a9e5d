#!/usr/bin/env bash
# After the tests have run: fails unless they reached 95 % of the lines of the model, and of the driver.
set -euo pipefail
cd "$(dirname "$0")/.."
build=${BUILD:-build}

if grep -q '^LCDBUS_SANITIZE:BOOL=OFF' "$build/CMakeCache.txt"; then
  echo "coverage: not counted, since $build has LCDBUS_SANITIZE=OFF; run make test STRICT=ON" >&2
  exit 1
fi

# Only these targets hold code of the model or the driver; reading the others would take long.
folders=()
for target in model model_peripheral driver tb_rig tb_regress cli; do
  folder=$(find "$build" -type d -name "lcdbus_${target}_twin.dir" -print -quit)
  folders+=("${folder:?lcdbus_$target has no instrumented twin in $build}")
done
gcovr=(build/venv/bin/gcovr --root . --merge-lines --merge-mode-functions merge-use-line-min)
"${gcovr[@]}" -j "${JOBS:-2}" --filter model/ --filter sw/ --exclude '.*/tests/' \
  --gcov-ignore-parse-errors suspicious_hits.warn --json "$build/coverage.json" "${folders[@]}"
for part in model sw; do
  echo -n "coverage of $part/, "
  "${gcovr[@]}" --add-tracefile "$build/coverage.json" --filter "$part/" --fail-under-line 95 \
    --txt "$build/coverage-$part.txt" --print-summary | grep '^lines'
done
