/* More text than the queue holds. Each pass over the row leaves one digit, so a lost byte shows. */
#pragma once

#define COUNTDOWN     \
  "..............8\r" \
  "............7 \r"  \
  "..........6 \r"    \
  "........5 \r"      \
  "......4 \r"        \
  "....3 \r"          \
  "..2 \r"            \
  "1 "
