#!/usr/bin/env bash
# The FuseSoC core, as installed. Usage: fusesoc.sh files|lint|sim|synth
set -euo pipefail
# shellcheck source=/dev/null
source "$(dirname "$0")/common.sh"
: "${root:?}" "${work:?}"
install_lcdbus

# No library of the user's may stand in for ours.
printf '[main]\ncache_root = %s\n' "$work/cache" >fusesoc.conf
core=::lcdbus:${LCDBUS_VERSION:?}

# run TARGET ARGUMENT...
run() {
  fusesoc --config fusesoc.conf --cores-root prefix/share/lcdbus run --work-root "$1" --target "$@"
}

case $1 in
  files)
    # What a core that depends on ours is given, so a file in the wrong fileset does not count.
    for wanted in ::lcdbus "$core" ::lcdbus:0.1.0; do
      cat >prefix/share/lcdbus/user.core <<EOF
CAPI=2:
name: ::user:0
filesets: {rtl: {depend: ["$wanted"]}}
targets: {default: {filesets: [rtl], toplevel: lcdbus_wb}}
EOF
      rm -rf default
      run default --setup --tool icarus ::user:0
      diff <(cd default/src/lcdbus_* && find . -type f | sort) \
        <(cd "$root" && find ./rtl -name '*.v' | sort) ||
        fail "the fileset rtl of $wanted (<) differs from the .v files under rtl/ (>)"
    done
    ;;
  lint)
    for top in "$root"/rtl/bus/*.v; do
      top=$(basename "$top" .v)
      target=lint_${top#lcdbus_}
      target=${target%_wb}
      run "$target" "$core"
      grep -- "--top-module $top\$" "$target"/*.vc
    done
    ;;
  sim)
    run sim "$core" --CLK_HZ=12000000 | tee log
    grep -q 'PASS: the panel received Hello at 12000000 Hz' log
    ;;
  synth)
    run synth "$core" --ENABLE_SPI=0 --ENABLE_UART=0 --ENABLE_I2C=0 >log
    for cell in SB_LUT4 SB_RAM40_4K; do
      grep -E "^ +$cell +[1-9]" synth/yosys.log || fail "the netlist has no $cell"
    done
    [[ -s synth/lcdbus_$LCDBUS_VERSION.json ]] || fail "there is no netlist"
    ;;
  *) fail "usage: fusesoc.sh files|lint|sim|synth" ;;
esac
