#!/usr/bin/env bash
# Runs a command, and shows its output only if it fails.
if ! output=$("$@" 2>&1); then
  echo "$output" >&2
  exit 1
fi
