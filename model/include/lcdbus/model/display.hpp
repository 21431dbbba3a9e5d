// The golden model of one module: pins and time go in; the screen and findings come out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/backpack.hpp"
#include "lcdbus/model/finding.hpp"
#include "lcdbus/model/panel.hpp"
#include "lcdbus/model/pins.hpp"
#include "lcdbus/model/screen.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// What the PIC bridge keeps through a power cycle. The defaults are the factory's.
struct BridgeSettings {
  int baud = 9600;
  std::uint8_t i2c_address = 0x28;  ///< the 7-bit form
};

/// An ST7032 answers at this I2C address and no other.
constexpr std::uint8_t kSt7032Address = 0x3E;

/// The rates that the PIC bridge can store, the slowest first.
[[nodiscard]] std::vector<int> bridge_baud_rates();

/// The positions of the PIC bridge's two jumpers.
enum class Jumpers { Uart, Spi, I2c, SelfTest };

struct Options {
  Corner corner = Corner::Typical;
  /// When the supply came up. With none, it was long ago and no power-on rule applies.
  std::optional<Time> power_on = Time{0};
  /// The sample period of a capture. A time closer than this to its limit is `Uncertain`.
  Time resolution{0};
  /// Checks no time and drops no byte for being early: shows what the host meant to send.
  bool ignore_timing = false;
  /// Rules that are not reported. The panel behaves as it would without the waiver.
  std::vector<Rule> waived;
  /// How many findings are kept for each rule and severity. The tallies count the rest.
  std::size_t findings_per_rule = 16;
  /// False if the waveform lacks `db_oe`: the host is taken to drive DB while R/W is low.
  bool has_db_oe = true;
  /// The waveform starts after the host's initialisation: the display is on, in the link's bus
  /// width and the glass's line mode.
  bool initialised = false;
  /// What the PIC bridge has stored at the start.
  BridgeSettings bridge;
  /// On a parallel panel, one of `parallel_chips()` in place of the controller on its sheet.
  std::optional<Chip> chip{};
  /// The board on the link `Backpack`.
  Backpack backpack{};
  /// An ST7032's VDD, from which it makes the voltage for the glass.
  double supply_volts = 3.3;
};

/// One byte that crossed the link.
struct Transaction {
  enum class Kind { Command, Data, ReadStatus, ReadData };

  Time time{};               ///< when the byte was complete
  Kind kind = Kind::Data;    ///< every byte that the PIC bridge receives is `Data`
  std::uint8_t byte = 0;     ///< a lone nibble is in the high half, and the low half is zero
  bool dropped = false;      ///< the controller was not ready, and ignored it
  std::string meaning;       ///< "set DDRAM address 0x40"
  std::uint8_t decoded = 0;  ///< `byte` as the controller takes it: open lines read high
};

/// What the controller is about to do. `Display::screen()` still gives the glass before it.
struct Change {
  enum class Kind {
    Text,   ///< `byte` goes to `address` in DDRAM
    Glyph,  ///< the same in CGRAM
    Clear,  ///< the instruction, a reset or a power cycle
    Shift,  ///< the window moves
    Other,
  };

  Time time{};
  Kind kind = Kind::Other;
  bool alters = false;  ///< more than the cursor may look different afterwards
  std::uint8_t address = 0;
  std::uint8_t byte = 0;
  bool two_lines = false;  ///< with `font`, what function set had chosen for a `Text`
  Screen::Font font = Screen::Font::Dots5x8;
};

/// A time in which the controller takes no byte.
struct BusyPeriod {
  Time time{};
  Time until{};
  std::string_view what;  ///< a literal: "clear display", "power-on"
};

/// The bytes that the host has written, and how many of them the controller ignored.
struct ByteCount {
  std::uint64_t written = 0;
  std::uint64_t lost = 0;
};

/// One module on one link. It has no clock: call it when a pin changes, in order of time.
/// A call whose time is before that of the last one throws std::invalid_argument.
class Display {
 public:
  /// Keeps a reference to `panel`. Throws std::invalid_argument for a link that the panel lacks,
  /// a geometry that its controller cannot drive, or an option out of range.
  Display(const Panel& panel, Link link, const Options& options = {});
  Display(const Panel&& panel, Link link, const Options& options = {}) = delete;
  Display(Display&& other) noexcept;
  Display& operator=(Display&& other) noexcept;
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  ~Display();

  /// Gives all the changes of one instant. The first call gives the initial levels, with no edges.
  void set_pins(Time time, const Pins& pins);

  /// Lets time pass with no edge: for read data, UART sampling, blinking and the end of a run.
  void advance(Time time);

  /// What the panel drives at the time last given. It may change in any `set_pins` or `advance`.
  [[nodiscard]] Drive drive() const;

  /// When `drive()` next changes with no further edge, or Time::max(). A bench calls `advance`
  /// then, and so need not call the model on every clock.
  [[nodiscard]] Time next_drive_change() const;

  /// A brown-out: the panel restarts at this time, and the power-on rules apply from it.
  void power_cycle(Time time);

  /// A power cycle during which the PIC bridge's jumpers are moved; `link()` follows them.
  /// Throws std::invalid_argument on any other panel.
  void power_cycle(Time time, Jumpers jumpers);

  /// Sets the one listener. Meanings are put into words only while there is one.
  void on_transaction(std::function<void(const Transaction&)> listener);
  /// Sets the one listener for changes. It may call the const functions.
  void on_change(std::function<void(const Change&)> listener);
  /// Sets the one listener for busy periods. It is told at once of the wait after the first
  /// power-on.
  void on_busy(std::function<void(const BusyPeriod&)> listener);

  [[nodiscard]] const Panel& panel() const;
  [[nodiscard]] Link link() const;
  /// The panel's controller, or the one that the options put in its place.
  [[nodiscard]] Chip chip() const;

  /// The glass at the time last given.
  [[nodiscard]] Screen screen() const;

  /// What the PIC bridge has stored; nothing on any other panel.
  [[nodiscard]] std::optional<BridgeSettings> bridge_settings() const;

  /// The first few findings of each rule and severity, in the order in which they came to light.
  [[nodiscard]] const std::vector<Finding>& findings() const;
  /// One entry for each rule and severity that has a finding, in the order of the rules.
  [[nodiscard]] std::vector<Tally> tallies() const;
  /// One entry for each timing rule that was checked, in the order of the rules.
  [[nodiscard]] std::vector<Margin> margins() const;
  [[nodiscard]] bool has_errors() const;
  [[nodiscard]] ByteCount byte_count() const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lcdbus::model
