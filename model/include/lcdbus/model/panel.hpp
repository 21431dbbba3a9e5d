// The modules that the model knows, and the choices that go with one.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace lcdbus::model {

/// How the host is wired to the module. `Backpack` is I2C to a PCF8574 on the parallel pins.
enum class Link { Parallel8, Parallel4, Spi, Uart, I2c, Backpack };

/// How fast the controller executes: its fastest oscillator, the module sheet, or the worst case.
enum class Corner { Fast, Typical, Slow };

/// The controller that the host talks to. `Any` is the envelope of the parallel ones: each of its
/// figures is the worst that one of them has at either supply voltage.
enum class Chip { Splc780d, St7066u, Nt7605, Hd44780u, St7032, PicBridge, Any };

/// The character generator: Hitachi's A00 (English and Japanese) or A02 (European), or the
/// ST7032-0D.
enum class Rom { A00, St7032, A02 };

/// What the glass and its backlight look like.
enum class Glass { GreyOnYellowGreen, GreyOnWhite, GreyUnlit, FstnOnWhite };

/// How the cells of the glass are wired to the controller's one or two lines.
enum class Layout {
  Lines,  ///< rows alternate between the lines; rows 2 and 3 continue rows 0 and 1
  Split,  ///< one row, whose left half is the first line and right half the second
};

/// One module.
struct Panel {
  std::string_view name;  ///< as given to `--panel`
  Chip chip;
  int columns;
  int rows;
  std::vector<Link> links;  ///< the first is the default
  Rom rom;
  Glass glass;
  Layout layout = Layout::Lines;
  double lcd_volts = 5.5;  ///< on an ST7032, the V0 that gives this glass its nominal contrast
  bool rated_for_5_volts = false;  ///< of an ST7032's module
};

/// Every known module. The entries live as long as the program.
[[nodiscard]] const std::vector<Panel>& panels();

/// The module of that name, or null.
[[nodiscard]] const Panel* find_panel(std::string_view name);

/// A known module with this ROM. Throws std::invalid_argument if it is not made so: only the
/// parallel ones have a choice, of A00 and A02.
[[nodiscard]] const Panel& with_rom(const Panel& panel, Rom rom);

/// Whether the link's pins are `scl` and `sda`.
[[nodiscard]] constexpr bool is_i2c(Link link) {
  return link == Link::I2c || link == Link::Backpack;
}

/// Whether the module can be wired by that link.
[[nodiscard]] bool has_link(const Panel& panel, Link link);

/// The controllers that may be behind a parallel module, whatever its label says, and `Chip::Any`.
[[nodiscard]] const std::vector<Chip>& parallel_chips();

[[nodiscard]] std::string_view name(Link link);      ///< "parallel8"
[[nodiscard]] std::string_view name(Corner corner);  ///< "typical"
[[nodiscard]] std::string_view name(Chip chip);      ///< "SPLC780D"
[[nodiscard]] std::string_view name(Rom rom);        ///< "a00"

[[nodiscard]] std::optional<Link> parse_link(std::string_view text);
[[nodiscard]] std::optional<Corner> parse_corner(std::string_view text);
[[nodiscard]] std::optional<Rom> parse_rom(std::string_view text);
/// One of `parallel_chips()`, in either case; "HD44780" is the HD44780U.
[[nodiscard]] std::optional<Chip> parse_chip(std::string_view text);

}  // namespace lcdbus::model
