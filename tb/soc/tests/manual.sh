#!/usr/bin/env bash
# Runs the manual's examples on the SoC, as they are printed, each called from a second file.
#
# Usage: manual.sh LCDBUS_SOC -Os|-O2|others
# shellcheck source=/dev/null
source "$(dirname "$0")/common.sh"
: "${root:?}"

blocks cpp "$root"/docs/{driver,unicode,console}.md >guide.cpp
sed -i '1i #pragma once' display.hpp

if [[ $2 == -O* ]]; then
  export FLAGS="$2 -Wextra -Werror"
  cat >main.cpp <<'END'
#include "display.hpp"
#include "soc.h"

Status hello(), show_reading(int, unsigned), show_level(unsigned), keep_alive(), hello_politely();
Status greet(), log_line(const char*), start_wide();
void send(const char*, size_t);
int yields = 0;
void let_others_run() { ++yields; }

static void check(Status status) {
  if (status != Status::Ok) __builtin_trap();
}

int main() {
#ifdef BACKPACK
  return static_cast<int>(start_wide());
#endif
  check(hello());
  check(lcd.print(" 2"));
  check(lcd.clear());
  check(show_reading(215, 0xC3));
  check(lcd.clear());
  check(greet());
  check(lcd.clear());
  check(show_level(50));
  check(keep_alive());
  check(lcd.clear());
  check(log_line("one\ntwo\nthree"));
  check(lcd.clear());

  static const char kText[] = "an interrupt\rsends more text\rthan the queue \rcan hold at once\nin pieces";
  check(lcd.wait_idle());
  unmask_lcd_interrupt();
  send(kText, sizeof kText - 1);
  for (uint32_t end = soc_milliseconds() + 20; soc_milliseconds() < end;) {
  }
  check(lcd.wait_idle());
  check(hello_politely());
  return yields == 0;
}
END
  PANEL=nhd-0216bz LINK=parallel4 run 0 main.cpp guide.cpp
  says '│Hello, ' '│world! 2 ' '│  21.500C3 ' '│Grüβe, 21ﾟC ' '│5 ₇ ₆₅d₄ ｶﾞｽ ' '│Tank 50% ' '│████████        │' \
    '│two ' '│three ' '│can hold at once│' '│in pieces ' '│After you ' 'No findings.'
  FLAGS+=" -DBACKPACK" PANEL=2004 LINK=backpack ADDRESS=0x3f run 0 main.cpp guide.cpp
  says 'Every byte was taken' 'address 0x3F'
  exit
fi

export FLAGS=-O2
blocks cpp "$root/README.md" >readme.cpp
PANEL=16x2 run 0 readme.cpp
says '│Hello, ' '│world! ' 'No findings.'

blocks c "$root"/docs/{driver,console}.md >guide.c
echo '#include "lcdbus/lcdbus.h"
  lcdbus_status_t hello(void); int main(void) { return hello(); }' >main.c
FLAGS+=" -Wextra -Werror" PANEL=nhd-0216bz run 0 main.c guide.c
says '│Hello, ' '│world! ' 'No findings.'

blocks cpp "$root/docs/arduino.md"
PANEL=1602 TIME=130ms run 0 sketch.ino
says '│hello, world!   │' '│FF 3.142    2   │' 'still running after 130 ms' 'No findings.'

need_picolibc
run 0 log.c
says '│T2  22.' '│T3  23.' 'No findings.'
