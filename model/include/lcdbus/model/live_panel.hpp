// The golden model as the module lcdbus_panel of a simulator: its parameters, its pins with their
// four states, and what it prints. The adapters for DPI-C, VPI and VHPIDIRECT add only the
// clockwork.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "lcdbus/model/display.hpp"

namespace lcdbus::model {

/// docs/benches.md describes each.
struct LiveParameters {
  std::string panel;
  std::string link;
  std::string corner;
  std::string waive;
  int baud;
  int i2c_address;
  std::string chip;
  std::string backpack;
  std::string rom;
  int supply_mv;
};

/// The module's inputs, each a bit of a word. DB has bits 0 to 7.
enum class LivePin : unsigned { E = 8, Rs, Rw, DbOe, CsN, Sck, Sdi, RstN, Rx, Scl, Sda, Count };

[[nodiscard]] constexpr std::uint32_t bit_of(LivePin pin) {
  return 1U << static_cast<unsigned>(pin);
}

struct LiveLevels {
  std::uint32_t high = 0;
  std::uint32_t unknown = 0;   ///< x: the panel keeps the level that it had
  std::uint32_t floating = 0;  ///< z: low for E, and high for the rest, as their pull-ups make it
};

class LivePanel {
 public:
  /// Throws std::invalid_argument, which names the parameter and lists its choices.
  explicit LivePanel(const LiveParameters& parameters);
  LivePanel(const LivePanel&) = delete;
  LivePanel& operator=(const LivePanel&) = delete;
  ~LivePanel();

  /// A time that is before the last changes nothing.
  void advance(Time time);
  [[nodiscard]] Time now() const;
  /// The changes of one instant reach the model together, in whatever order they were made: when
  /// time moves on, or with end_instant().
  void see(const LiveLevels& levels);
  void end_instant();

  /// {sda_oe_o, db_oe_o, db_o}, in which bits that the panel does not drive are 1.
  [[nodiscard]] std::uint32_t outputs() const;
  /// When advance() is next due with no change of a pin, or Time::max().
  [[nodiscard]] Time next_event() const;

  [[nodiscard]] const Display& display() const;
  /// The text of a row, or nothing if the panel lacks it.
  [[nodiscard]] std::optional<std::string> row(int index) const;
  [[nodiscard]] int errors() const;
  [[nodiscard]] bool has_news() const;
  /// A line for each finding since the last call, led by the instance's name; of each rule only the
  /// first few.
  [[nodiscard]] std::string news(const std::string& instance);
  /// Ends the instant, and gives the screen and each kind of finding, as lines.
  [[nodiscard]] std::string report();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lcdbus::model
