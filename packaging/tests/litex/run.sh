#!/usr/bin/env bash
# The installed wrapper elaborates in a LiteX SoC. Firmware built from that SoC's headers then runs
# on its Verilog, and bytes come out of the pads of all four links.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
# shellcheck source=/dev/null
source "$here/../common.sh"
install_lcdbus

elaborate() {
  python prefix/share/lcdbus/packaging/litex_example.py . "$@" 2>log || fail "$(cat log)"
}

elaborate
grep 'define LCD_SIZE 0x00000040' generated/mem.h
grep 'define COG_BASE 0x90000000' generated/mem.h
grep 'define LCD_INTERRUPT ' generated/soc.h

riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 -Os -ffreestanding -nostdlib -Wall -Werror \
  -Iprefix/include -include generated/mem.h -include generated/soc.h \
  -Wl,-Ttext=0,--entry=start "$here/firmware.c" -o firmware.elf
riscv64-unknown-elf-objcopy -O binary firmware.elf firmware.bin
elaborate --firmware firmware.bin

iverilog -g2005 -s lcdbus_litex_bench -o soc "$here/lcdbus_litex_bench.v" example.v -c sources.txt
# L is from the ID register, and w is read from the panel and sent back after the interrupt.
diff <(vvp -n soc | grep parallel) - <<<"parallel Lw, SPI S, UART U, I2C address 50"
