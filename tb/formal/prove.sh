#!/usr/bin/env bash
# Runs the proofs named, or else all in proofs.txt, one solver at a time.
#
# Usage: [RTL=DIR] [WORK=DIR] [LIMIT=SECONDS] tb/formal/prove.sh [PROOF...]
# A proof passes if every assertion holds for all time and every cover is reached. Logs, and the
# waveform of a counterexample, go to WORK/PROOF. LIMIT applies to each run of a tool.
set -euo pipefail

here=$(realpath "$(dirname "$0")")
rtl=$(realpath "${RTL:-$here/../../rtl}")
work=$(realpath -m "${WORK:-$here/../../build/formal}")
limit=${LIMIT:-300}
first_try=10
cover_depth=100

# run LOG TOOL ARGUMENT...
run() {
  local log=$1 status=0
  shift
  timeout "$limit" "$@" >"$log" 2>&1 </dev/null || status=$?
  if ((status == 124)); then
    echo "$name: FAILED: $1 took more than $limit s; see $PWD/$log"
  elif ((status != 0)); then
    echo "$name: FAILED: $1 ended with status $status; see $PWD/$log"
    tail -n 3 "$log"
  fi
  return $status
}

# Prints the Yosys script that writes reached.aig, whose outputs are the covers, and broken.aig,
# whose outputs are the assertions. An assumption labelled covers_only_* is left out of the second.
yosys_script() {
  local parameter own='' tap='' zero='' defines=''
  printf 'read_verilog "%s"\n' "$rtl"/*/*.v
  for parameter in $parameters; do
    if [[ $parameter == zeroed ]]; then
      zero='setundef -zero -init'
    elif [[ $parameter == tap:* ]]; then
      tap=${parameter#tap:} defines=-DTAP
    elif [[ $parameter =~ ^(.*)\.(.*)=(.*)$ ]]; then
      echo "chparam -set ${BASH_REMATCH[2]} ${BASH_REMATCH[3]} ${BASH_REMATCH[1]}"
    else
      own+=" -chparam ${parameter/=/ }"
    fi
  done
  echo "hierarchy -check -top $module; proc"
  if [[ $cut != - ]]; then
    # Only the instances on the way to the cut are flattened before it is made.
    echo "setattr -set keep_hierarchy 1 c:${cut##*.}; flatten"
    echo "cd $module; rename $cut cut; expose -evert -sep _ c:cut; cd"
    echo "setattr -unset keep_hierarchy c:*"
  fi
  if [[ -n $tap ]]; then
    echo "cd $module; rename $tap tap; expose -cut -sep _ w:tap; cd"
  fi
  printf 'read_verilog -formal -sv -defer %s' "$defines"
  printf ' "%s"' "$here"/*/*.sv
  cat <<EOF

hierarchy -check -top $top $own
proc; flatten; hierarchy -top $top
$lower
techmap -map "$here/parts/outputs.techmap"
memory -nordff; opt_expr -keepdc; wreduce -keepdc; opt_clean
techmap; setundef -undriven -anyseq; opt_expr -keepdc; dffunmap; aigmap; opt_clean
$zero
design -save both
expose w:*.reached
write_aiger -zinit -no-startoffset -map reached.map reached.aig
design -load both
delete c:*covers_only_*
expose w:*.broken
write_aiger -zinit -no-startoffset -map broken.map broken.aig
write_rtlil broken.il
EOF
}

# solve GOAL ABC-COMMANDS
solve() {
  run "$1.log" yosys-abc -c "read_aiger $1.aig; fold; strash; $2"
}

# labels GOAL: the number and the label of each output.
labels() {
  sed -nE "s/^output ([0-9]+) 0 (.*\.)?([^.]+)\.$1\$/\1 \3/p" "$1.map"
}

prove() {
  local number label clock missed=()

  yosys_script >model.ys
  run model.log yosys -s model.ys || return 1

  # A change of the netlist's order can send one search astray, so a second, which abstracts, follows.
  solve broken "scorr; dc2; pdr -T $first_try; write_cex -a broken.aiw" || return 1
  if grep -q '^Property UNDECIDED' broken.log; then
    solve broken "scorr; dc2; pdr -t; write_cex -a broken.aiw" || return 1
  fi
  # Newer ABCs' pdr calls it undecided if scorr has left it nothing to prove.
  if grep -q '^Property UNDECIDED' broken.log; then
    solve broken dprove || return 1
  fi
  if ! grep -qE '^(Property proved|Networks are equivalent|UNSATISFIABLE)' broken.log; then
    read -r number clock < <(sed -nE 's/^Output +([0-9]+) .*frame +([0-9]+).*/\1 \2/p' broken.log)
    if [[ -z $number ]]; then
      echo "$name: FAILED: the solver gave no verdict; see $PWD/broken.log"
      return 1
    fi
    label=$(labels broken | sed -n "s/^$number //p")
    echo "$name: FAILED: $label is broken in clock $clock; see $PWD/broken.vcd"
    # The solver has merged registers, so the trace is replayed from its inputs alone.
    grep -E '^(input|init) ' broken.map >broken.inputs
    run trace.log yosys -p \
      "read_rtlil broken.il; sim -clock clk_i -r broken.aiw -map broken.inputs -vcd broken.vcd"
    return 1
  fi

  solve reached "dc2; bmc3 -a -x -F $cover_depth" || return 1
  while read -r number label; do
    grep -qE "^Output +$number was asserted" reached.log || missed+=("$label")
  done < <(labels reached)
  # A cover that Yosys reduces to a constant loses its label, but not its output.
  if ! grep -qE '^All [0-9]+ outputs are found to be SAT' reached.log; then
    echo "$name: FAILED: not reached in $cover_depth clocks: ${missed[*]:-a constant cover}"
    return 1
  fi

  local assertions covers
  assertions=$(labels broken | wc -l)
  covers=$(labels reached | wc -l)
  if ((assertions == 0 || covers == 0)); then
    echo "$name: FAILED: a proof needs assertions and covers, and has $assertions and $covers"
    return 1
  fi
  echo "$name: $assertions assertions proved, $covers covers reached"
}

for tool in yosys yosys-abc; do
  if ! command -v $tool >/dev/null; then
    echo "prove: $tool is not installed; scripts/setup.sh test installs it" >&2
    exit 2
  fi
done

# Newer Yosyses keep every property in one kind of cell, until told to use the older kinds.
lower=''
[[ $(yosys -p 'help chformal') != *-lower* ]] || lower='chformal -lower'

mapfile -t known < <(awk '/^[a-z]/ { print $1 }' "$here/proofs.txt")
(($#)) || set -- "${known[@]}"

status=0
for name in "$@"; do
  if ! read -r _ top module cut parameters < <(
    awk -v name="$name" '/^[a-z]/ && $1 == name' "$here/proofs.txt"
  ); then
    echo "prove: there is no proof '$name'; choose from: ${known[*]}" >&2
    exit 2
  fi
  mkdir -p "$work/$name"
  cd "$work/$name"
  rm -f broken.* reached.* model.* trace.log
  prove || status=1
done
exit $status
