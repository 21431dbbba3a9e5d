#!/usr/bin/env bash
# Builds the command with clang, warnings being errors, and runs the demo and a short regression.
set -euo pipefail
cd "$(dirname "$0")/../.."

CC=clang CXX=clang++ cmake -S . -B build -G Ninja -DLCDBUS_WERROR=ON
make run
build/bin/lcdbus regress --count 100
echo "trial: clang $(clang++ -dumpversion)"
