// Random driver calls, each with its effect on a plain grid.
#pragma once

#include <bitset>
#include <cstdint>
#include <random>
#include <string>

#include "tb/regress/grid.hpp"
#include "tb/rig/driver.hpp"

namespace lcdbus::tb {

/// The same numbers from a seed with any standard library, which its distributions do not promise.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  unsigned below(std::size_t limit) { return static_cast<unsigned>(engine_() % limit); }
  bool one_in(unsigned chances) { return below(chances) == 0; }
  std::uint8_t byte() { return static_cast<std::uint8_t>(engine_()); }

  template <class List>
  auto pick(const List& list) {
    return list[below(std::size(list))];
  }

 private:
  std::mt19937 engine_;
};

/// A call that returns a status other than the one it should throws std::logic_error.
class Traffic {
 public:
  /// `lcd` has begun.
  Traffic(Driver& lcd, Rig& rig, Dice& dice);

  /// Makes one call.
  void step();
  /// Waits for the queue, and throws std::logic_error if the glass differs from the grid.
  void compare();
  /// Reads one cell back, or sees that refused if the pacing allows no read.
  void read_a_cell();
  /// Loads those of these glyphs that have no dots yet, as a healthy program sooner or later does.
  void load_missing_glyphs(std::bitset<8> used);

 private:
  void text();
  void text_without_waiting();
  void unicode();
  void move();
  void switches();
  void modes();
  void glyph();
  void load_glyph(unsigned slot);
  void frame();
  void levels();
  void bridge();
  void st7032();
  void reads();
  void raw();

  void expect(const char* call, Status got, Status wanted = Status::Ok);
  /// Gives whether the call should have worked.
  bool expect_if(const char* call, Status got, bool works, Status refusal);
  [[nodiscard]] std::uint8_t as_shown(std::uint8_t code) const;
  [[nodiscard]] bool is(model::Chip chip) const { return panel_.chip == chip; }

  Driver& lcd_;
  Rig& rig_;
  Dice& dice_;
  const model::Panel& panel_;
  Grid grid_;
  const char* last_call_ = "begin";
};

}  // namespace lcdbus::tb
