// How the controllers differ in what they can do, and in what it costs. All zero is an HD44780.
#pragma once

#include <stdint.h>

namespace lcdbus::detail {

struct Traits {
  uint8_t prefix;           // the byte that opens a command, which is then no character; or 0
  uint8_t most_parameters;  // of one command
  uint8_t longest_gap;      // of cells, that is quicker to write through than to jump
  uint8_t least_contrast;
  uint8_t most_contrast;   // 0 if it cannot be set
  uint8_t contrast_bytes;  // that it takes to set
  bool one_entry_mode;     // left to right, with no shift
  bool dimmable;
  bool extended;  // double height and icons
};

}  // namespace lcdbus::detail
