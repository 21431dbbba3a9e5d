#!/usr/bin/env bash
# As root: installs a bare Debian in WORK/root, with nothing added but make, moves the checkout
# WORK/lcdbus into it, and there runs `make run`, `make test` from clean, and `make test-tools`.
#
# Usage: [MIRROR=URL] debian.sh SUITE WORK
set -euo pipefail
readonly suite=$1 root=$2/root

debootstrap --variant=minbase --include=make "$suite" "$root" ${MIRROR:+"$MIRROR"}
cp -a "$2/lcdbus" "$root/lcdbus"
chown -R root: "$root/lcdbus"

# The root inherits only how this machine reaches its package servers.
environment=(HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin)
for name in {http,https,no}_proxy PIP_INDEX_URL JOBS; do
  [[ -z ${!name:-} ]] || environment+=("$name=${!name}")
done
if [[ -f ${PIP_CERT:-} ]]; then
  cp "$PIP_CERT" "$root/etc/pip.crt"
  environment+=(PIP_CERT=/etc/pip.crt)
fi

# The sanitizers read /proc. It is mounted in a namespace that ends with the command.
inside() {
  unshare --mount --mount-proc="$root/proc" chroot "$root" env -i -C /lcdbus "${environment[@]}" "$@"
}

# timed TARGET
timed() {
  local start=$SECONDS
  inside make "$1"
  echo "trial: make $1 took $((SECONDS - start)) s"
}

timed run
rm -rf "$root/lcdbus/build"
timed test
timed test-tools
echo "trial: Debian $(inside cat /etc/debian_version), $(inside verilator --version | cut -d ' ' -f 1,2)," \
  "GCC $(inside g++ -dumpfullversion)"
