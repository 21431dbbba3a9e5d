// The registers and RAM of an HD44780-family controller, and what each instruction does to them.
// It knows nothing of busy time: a `now` only dates a finding.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "context.hpp"
#include "lcdbus/model/screen.hpp"

namespace lcdbus::model {

class Hd44780 {
 public:
  static constexpr int kDdramSize = 80;
  static constexpr std::uint8_t kSpace = 0x20;
  static constexpr std::uint8_t kSecondLine = 0x40;

  /// What function set chooses.
  struct Format {
    bool four_bit = false;
    bool two_lines = false;
    Screen::Font font = Screen::Font::Dots5x8;
  };

  /// The defaults are the reset state.
  struct Registers {
    Format format;
    bool display_on = false;
    bool underline = false;
    bool blink = false;
    bool increment = true;
    bool shift_on_write = false;
    std::uint8_t address = 0;
    Screen::Memory memory = Screen::Memory::Ddram;
    int shift = 0;  ///< places to the left, 0 to 79
    std::array<std::uint8_t, kDdramSize> ddram{};
    std::array<std::uint8_t, 64> cgram{};
    std::array<std::uint8_t, 16> icons{};
  };

  explicit Hd44780(Context& context);

  /// A copy to try things on, whose changes nobody is told of.
  [[nodiscard]] Hd44780 scratch_copy() const;

  void execute(Time now, std::uint8_t instruction);
  void write(Time now, std::uint8_t byte);

  /// What a data read puts on the bus: the byte that was last fetched.
  [[nodiscard]] std::uint8_t data_register() const { return data_register_; }
  /// Ends a data read: steps the address counter and fetches the next byte.
  void finish_read(Time now);

  void set_format(Format format) { registers_.format = format; }
  /// Points the address counter into one of the memories.
  void set_address(Time now, Screen::Memory memory, unsigned address);

  [[nodiscard]] const Registers& registers() const { return registers_; }
  /// The DDRAM address at a place on a line, after display shift; none if it is not driven.
  [[nodiscard]] std::optional<std::uint8_t> address_shown_at(int line, int position) const;
  [[nodiscard]] std::uint8_t character_at(std::uint8_t address) const;
  /// Where the address counter points: "DDRAM 0x40".
  [[nodiscard]] std::string describe_address() const;

 private:
  [[nodiscard]] int line_length() const;
  [[nodiscard]] std::optional<std::size_t> ddram_index(unsigned address) const;
  [[nodiscard]] std::uint8_t* addressed_byte();
  [[nodiscard]] unsigned skip_gap(unsigned address) const;
  void announce(const Change& change) const;
  [[nodiscard]] Change change_by(Time now, std::uint8_t instruction) const;
  void home();
  void step(bool up);
  void shift_display(bool left);
  void fetch();
  void warn_of_address(Time now, unsigned address);

  Checker* checker_;
  const Context* audience_;  ///< null in a scratch copy
  Registers registers_;
  std::uint8_t data_register_ = 0;
  bool fetched_ = false;  ///< the data register holds the byte at the address counter
};

}  // namespace lcdbus::model
