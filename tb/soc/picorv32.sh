#!/usr/bin/env bash
# Prints the path of picorv32.v, in its Python package.
#
# Usage: tb/soc/picorv32.sh [VIRTUAL_ENVIRONMENT]
set -euo pipefail

venv=${1:-$(dirname "$0")/../../build/venv}
if ! folder=$("$venv/bin/python" -c \
  'import pythondata_cpu_picorv32 as package; print(package.data_location)' 2>/dev/null); then
  echo "$venv lacks pythondata-cpu-picorv32; run scripts/setup.sh test" >&2
  exit 1
fi
realpath "$folder/picorv32.v"
