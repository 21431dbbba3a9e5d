// A bench for tests of what the driver shows.
#pragma once

#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {

/// A bench whose panel has begun.
struct Started : Bench {
  explicit Started(const char* panel, std::optional<model::Link> link = {},
                   Pacing pacing = Pacing::Typical)
      : Bench(warm(rig_options(panel, link.value_or(model::find_panel(panel)->links[0]),
                               1'843'200_Hz)),
              pacing) {
    start();
  }

  /// On the fast core, for a test that sends a great deal.
  explicit Started(const model::Panel& panel) : Bench(with_panel(panel), Pacing::Typical, "fast") {
    start();
  }

  static RigOptions with_panel(const model::Panel& panel) {
    RigOptions options = warm(rig_options(panel.name, panel.links[0]));
    options.panel = &panel;
    return options;
  }

  /// The dots of a text on a cleared screen.
  std::vector<model::CellDots> dots_of(const std::string& text) {
    const std::size_t cells = codes_of(text).size();
    std::vector<model::CellDots> row = model::lit_dots(screen())[0];
    row.resize(cells);
    return row;
  }

  /// The codes that a text leaves on a cleared screen.
  Bytes codes_of(const std::string& text) {
    EXPECT_OK(lcd.clear());
    EXPECT_OK(print_utf8(lcd, text.data(), text.size()).status);
    const Bytes row = screen().codes[0];
    return {row.begin(), row.begin() + lcd.position().column};
  }

  /// What a flush sends to go from one text to another.
  Bytes flush_bytes(const char* before, const char* after) {
    Buffer buffer(lcd);
    for (const char* text : {before, after}) {
      clear_log();
      buffer.clear();
      EXPECT_OK(buffer.print(text));
      EXPECT_OK(buffer.flush());
      EXPECT_OK(lcd.wait_idle());
    }
    return written();
  }
};

}  // namespace lcdbus::tb::test
