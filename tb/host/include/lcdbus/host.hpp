// Firmware on the host: its registers are those of the fast model, with a panel on its pins. Link
// lcdbus::host in place of lcdbus::driver. docs/host.md is the guide.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/peripheral.hpp"

namespace lcdbus::host {

/// The model counts picoseconds in 64 bits.
inline constexpr std::chrono::hours kLongestRun{100 * 24};

struct Setup {
  /// Both as `lcdbus sim` takes them. An empty link is the panel's default.
  std::string panel = "hd44780-16x2";
  std::string link{};
  std::uint32_t clock_hz = 50'000'000;
  /// Without one, the bench answers at every address that no other bench has.
  std::optional<std::uintptr_t> base{};
  std::optional<model::Rom> rom{};
  model::Options options{};  ///< the corner, a backpack's address and pin order, and so on
  std::uint32_t fifo_depth = 64;
};

/// While it lives, the firmware's register accesses go to it. Time passes in those, as on a bus,
/// and in the calls below; so a run is the same every time.
class Bench {
 public:
  /// Throws std::invalid_argument for a name or a value that is not known.
  explicit Bench(const Setup& setup = {});
  explicit Bench(std::string_view panel, std::string_view link = {},
                 std::uint32_t clock_hz = Setup{}.clock_hz);
  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;
  ~Bench();

  /// Lets the queue run out, and gives what the eye sees, in UTF-8: blanks if the display is off. A
  /// custom glyph is the number of its slot as a subscript.
  [[nodiscard]] std::vector<std::string> rows();
  /// The same with its dots, its cursor and its modes.
  [[nodiscard]] model::Screen screen();
  /// The same wait, and then a line for each kind of breach of the datasheet. It should be empty.
  [[nodiscard]] std::vector<std::string> findings();

  /// Throws std::invalid_argument for a time that is negative, or ends after kLongestRun.
  void advance(model::Time time);
  [[nodiscard]] model::Time now() const;

  /// While the interrupt is high, the handler is called after each register access and as time
  /// passes, but never from within itself. An empty one masks the interrupt.
  void on_interrupt(std::function<void()> handler);
  [[nodiscard]] bool irq() const;

  /// Faults of the wiring, which hold from now until they are set back.
  [[nodiscard]] model::Faults& faults();
  /// The panel loses its supply for an instant.
  void brown_out();
  /// Noise on E: one pulse of a microsecond.
  void stray_pulse();

  /// The panel as it is at this instant.
  [[nodiscard]] model::Display& display();

  /// Keys for soc_key(), which gives them one by one.
  void type(std::string_view keys);

  struct State;
  [[nodiscard]] State& state() { return *state_; }

 private:
  std::unique_ptr<State> state_;
};

}  // namespace lcdbus::host
