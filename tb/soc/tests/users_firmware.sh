#!/usr/bin/env bash
# `make soc FIRMWARE=` runs good firmware, and says what is wrong with bad.
#
# Usage: users_firmware.sh LCDBUS_SOC runs|refuses|library
# shellcheck source=/dev/null
source "$(dirname "$0")/common.sh"
: "${root:?}"
export CLOCK=2MHz

# firmware FILE DEFINITIONS BODY: it follows PANEL and LINK, and has begun when BODY runs.
firmware() {
  cat >"$1" <<END
#include "lcdbus/lcd.hpp"
#include "soc.h"
using namespace lcdbus;
constexpr auto kSettings = configure(LCDBUS_PANEL, Hertz{SOC_CLOCK_HZ}, Link::LCDBUS_LINK);
Lcd<Mmio<SOC_LCD_BASE>, kSettings> lcd;
$2
int main() { (void)lcd.begin(); $3; }
END
}

case $2 in
  runs)
    CLOCK=4MHz TIME=600ms KEYS=m+ PANEL=LCD1602-I2C run 0 "$root"/sw/examples/thermostat/*pp
    says 'RAM of 32768' '│Room      19.0ﾟC│' '│Target ' '│>  21.5ﾟC ' 'on backpack' 'still running' 'No findings.'
    [[ -s out/screen.png && -s out/pins.vcd && -s out/firmware.hex ]]

    # At this size the top of the RAM is within reach of gp, but not once the linker has shrunk the code.
    echo 'const char kPad[5400] = {1}; int firmware_main(void) { return *(const volatile char*)kPad; }' >pad.c
    "$root/sw/examples/build.sh" pad.c pad
    [[ $(riscv64-unknown-elf-objdump -d pad.elf) != *'sp,gp'* ]]

    # It returns with its text still in the queue, and needs a constructor and a large stack.
    firmware late.cpp 'int twice(int n) { return 2 * n; } volatile int half = 21; int answer = twice(half);' \
      'volatile char big[40000]; big[0] = big[39999] = 1; return (int)lcd.print(answer * big[0])'
    PANEL=aqm0802 run 0 late.cpp
    says 'RAM of 65536' '│42      │' 'returned 0' 'No findings.'
    ;;
  refuses)
    firmware fails.cpp '' 'return (int)lcd.set_cursor(99, 0)'
    run 1 fails.cpp
    says 'returned 2' 'a value is out of range'
    firmware crashes.cpp '' '__builtin_trap()'
    run 1 crashes.cpp
    says 'the firmware crashed' 'The CPU stopped'
    firmware null.cpp 'void (*volatile handler)();' '(void)lcd.wait_idle(); handler(); return 0'
    run 1 null.cpp
    says 'the firmware crashed'
    firmware negative.cpp '' 'return -128'
    run 1 negative.cpp
    says 'a value outside 0 to 126'
    firmware wide.cpp '' 'return (int)lcd.print("Hello, world")'
    FLAGS='-ULCDBUS_LINK -DLCDBUS_LINK=Parallel8' LINK=parallel4 run 1 wide.cpp
    says 'bus-width'
    sed 's/LCDBUS_PANEL/kNhdC0216cz/; s/LCDBUS_LINK/Spi/' fails.cpp >other.cpp
    run 1 other.cpp
    says 'PANEL= and LINK= must be those'
    firmware hasty.cpp '' 'return (int)lcd.print("too fast")'
    FLAGS='-USOC_CLOCK_HZ -DSOC_CLOCK_HZ=1000000' CLOCK=20MHz run 1 hasty.cpp
    says 'faster than real time' 'power-on'
    RAM_BYTES=2048 run 2 hasty.cpp
    says 'RAM_BYTES=2048 is too small'
    PANEL=oled run 1 hasty.cpp
    says "unknown panel 'oled'"
    TIME=soon run 1 hasty.cpp
    says "'soon'"
    run 2 absent.c
    says 'absent.c is not a file'
    echo 'int helper;' >helper.c
    run 2 helper.c
    says 'defines none of main()'
    ;;
  library)
    need_picolibc
    firmware library.cpp $'#include <errno.h>\n#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>' \
      'char* text = (char*)malloc(9000); strtol("99999999999", nullptr, 10); volatile double two = 2;
       snprintf(text, 17, "%.3f %d", sqrt(two), errno == ERANGE); (void)lcd.print(text); exit(0)'
    run 0 library.cpp
    says '│1.414 1 ' 'returned 0'
    firmware asserts.cpp $'#include <assert.h>\nstruct Page { virtual ~Page() {} int n = 1; };' \
      'Page* volatile page = new Page; assert(page->n == 2); delete page; return 0'
    run 1 asserts.cpp
    says 'a failed assert()'
    printf '#include <stdio.h>\nint main(void) { return printf("%%d", 1); }' >mute.c
    run 2 mute.c
    says 'printf needs a stdout'
    ;;
  *) exit 2 ;;
esac
