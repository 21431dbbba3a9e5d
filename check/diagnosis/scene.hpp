// What every detective may look at.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "check/pins/i2c_traffic.hpp"
#include "check/pins/replay.hpp"
#include "check/pins/search.hpp"

namespace lcdbus::check {

struct Scene {
  Scene(const FoundPins& found, const model::Display& panel, const model::Options& chosen,
        bool panel_was_given);

  const Proposal& pins;
  const Wiring& wiring;
  const Recording& recording;
  const std::vector<Signal>& signals;
  const model::Display& display;
  const model::Options& options;
  bool panel_given;
  const Opening& opening;
  /// On a parallel link or a backpack, the first writes, and what the host meant by them.
  std::vector<Strobe> strobes;
  Reading reading;

  [[nodiscard]] bool is_parallel() const { return parallel_; }
  [[nodiscard]] bool has_backpack() const { return wiring.link == model::Link::Backpack; }
  [[nodiscard]] bool is_hd44780() const { return parallel_ || has_backpack(); }
  /// The pin's bit in the masks of `Levels`; 0 if it has no wire.
  [[nodiscard]] std::uint16_t mask(std::string_view pin) const;
  /// The wire that has this one bit.
  [[nodiscard]] const Wire& wire(std::uint16_t bit) const;
  /// The data lines that the host uses, on a parallel or an SPI link.
  [[nodiscard]] std::uint16_t data() const { return data_; }
  /// The wires whose levels the panel takes at this instant: those in `before`.
  [[nodiscard]] std::uint16_t latched(const Levels& before, const Levels& after) const;

  /// "DB4 and DB7".
  [[nodiscard]] std::string labels(std::uint16_t wires) const;
  /// "DB7 (tb.lcd_d7)", or where no name says which pin it is, "ch3 (probably DB7)".
  [[nodiscard]] std::string labels_with_signals(std::uint16_t wires) const;

  /// Whether the I2C traffic that the search has read is all for others, and the file goes on.
  [[nodiscard]] bool is_beyond_the_search() const;
  [[nodiscard]] unsigned i2c_address() const;
  /// Whether the file begins before the host's initialisation.
  [[nodiscard]] bool has_start_up() const;
  [[nodiscard]] bool has_findings(model::Rule rule, model::Severity severity) const;
  [[nodiscard]] model::Time first_write() const;

  /// What the words would leave on a panel that gets them all.
  [[nodiscard]] model::Screen screen_of(const std::vector<Word>& words) const;

 private:
  std::uint16_t strobe_ = 0;  ///< E, or the clock of SPI
  std::uint16_t rw_ = 0;
  std::uint16_t select_ = 0;
  std::uint16_t address_ = 0;  ///< RS and R/W
  std::uint16_t data_ = 0;
  bool parallel_ = false;
};

}  // namespace lcdbus::check
