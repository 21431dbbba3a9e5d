#!/usr/bin/env bash
# Runs every linter, on the files named or else on all tracked and new files.
#
# Usage: [BUILD=DIR] [JOBS=N] scripts/lint.sh [--fix] [FILE...]
# --fix formats the files first. clang-tidy needs a finished build with the tests in DIR.
# Files in a folder named generated/ are left as their generator wrote them.
set -euo pipefail

root=$(realpath "$(dirname "$0")/..")
build=$(realpath -m "${BUILD:-$root/build}")
PATH=$root/build/venv/bin:$PATH

fix=false
if [[ ${1:-} == --fix ]]; then
  fix=true
  shift
fi

files=()
for file in "$@"; do
  if [[ ! -f $file ]]; then
    echo "lint: $file is not a file" >&2
    exit 2
  fi
  files+=("$(realpath --relative-to="$root" "$file")")
done
cd "$root"
if (($# == 0)); then
  listing=$(git -c core.quotePath=false ls-files --cached --others --exclude-standard)
  mapfile -t files <<<"$listing"
fi

cpp=() verilog=() rtl=() shell=() python=() javascript=()
for file in "${files[@]}"; do
  [[ -f $file ]] || continue
  case $file in
    generated/* | */generated/*) ;;
    *.c | *.h | *.cpp | *.hpp) cpp+=("$file") ;;
    rtl/*.v) verilog+=("$file") rtl+=("$file") ;;
    *.v | *.sv) verilog+=("$file") ;;
    *.sh | .ci/run) shell+=("$file") ;;
    *.py) python+=("$file") ;;
    *.js) javascript+=("$file") ;;
  esac
done

failed=()

# check NAME COMMAND...: goes on after a failure, so that one run shows every complaint.
check() {
  local name=$1 start=$SECONDS verdict=ok
  shift
  if ! "$@"; then
    verdict=FAILED
    failed+=("$name")
  fi
  echo "lint: $name $verdict ($((SECONDS - start)) s)"
}

# Each module is a top in turn, so that it is also checked with its own default parameters.
lint_rtl_tops() {
  local sources file status=0
  mapfile -t sources < <(find rtl -name '*.v' | sort)
  for file in "$@"; do
    verilator --lint-only -Wall --default-language 1364-2005 \
      --top-module "$(basename "$file" .v)" "${sources[@]}" || status=1
  done
  return $status
}

# Verible's own --verify passes a file that it cannot parse, so compare its output instead.
check_verilog_format() {
  local file status=0
  for file in "$@"; do
    verible-verilog-format --flagfile=.verible-format "$file" |
      diff --unified --label "$file" --label "$file, formatted" "$file" - || status=1
  done
  return $status
}

if ((${#verilog[@]})); then
  if $fix; then verible-verilog-format --flagfile=.verible-format --inplace "${verilog[@]}"; fi
  check verible-format check_verilog_format "${verilog[@]}"
  check verible-lint verible-verilog-lint --rules_config=.rules.verible_lint "${verilog[@]}"
fi
if ((${#rtl[@]})); then
  check verilator lint_rtl_tops "${rtl[@]}"
  check slang python3 scripts/slang.py
fi
if ((${#shell[@]})); then
  check shellcheck shellcheck "${shell[@]}"
fi
if ((${#python[@]})); then
  if $fix; then ruff format --quiet "${python[@]}"; fi
  check ruff-format ruff format --quiet --diff "${python[@]}"
  check ruff ruff check --quiet "${python[@]}"
  check mypy mypy --no-error-summary "${python[@]}"
fi
if ((${#javascript[@]})); then
  # Debian's ESLint looks for its modules here, which another Node.js does not.
  check eslint env NODE_PATH=/usr/share/nodejs eslint --format unix "${javascript[@]}"
  check tsc-report tsc --project check/report/page
  check tsc-web tsc --project check/web
fi
if ((${#cpp[@]})); then
  if $fix; then clang-format -i "${cpp[@]}"; fi
  check clang-format clang-format --dry-run --Werror "${cpp[@]}"
  check clang-tidy python3 scripts/tidy.py --build "$build" ${JOBS:+--jobs "$JOBS"} "${cpp[@]}"
fi

if ((${#failed[@]})); then
  echo "lint: failed: ${failed[*]} (scripts/lint.sh --fix repairs formatting)" >&2
  exit 1
fi
