#!/usr/bin/env bash
# Usage: expect.sh pass|fail TEXT COMMAND...
# Succeeds if the command ends that way and prints the text.
set -uo pipefail
wanted=$1 text=$2
shift 2
ulimit -c 0 # $fatal aborts
if output=$("$@" 2>&1); then outcome=pass; else outcome=fail; fi
echo "$output"
[[ $outcome == "$wanted" && $output == *"$text"* ]]
