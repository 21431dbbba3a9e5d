// The panel's pins, and the names that people give them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "check/waveform/waveform.hpp"
#include "lcdbus/model/panel.hpp"
#include "lcdbus/model/pins.hpp"

namespace lcdbus::check {

struct PinRole {
  std::string_view name;     ///< as `--map` takes it
  bool model::Pins::*level;  ///< null for a data line
  int db_bit;
  bool optional;
  std::vector<std::string_view> aliases;  ///< in lower case, with no punctuation
};

/// The pins of a link. Both parallel links have the same ones; DB3 to DB0 are optional.
[[nodiscard]] const std::vector<PinRole>& pin_roles(const model::Panel& panel, model::Link link);

struct NameMatch {
  int rank;                  ///< higher for a name that says more surely "the display's pin"
  std::optional<int> index;  ///< the digit that ends a name such as "D4"
};

/// Whether the signal's name, less its usual prefixes and suffixes, is one of the role's.
[[nodiscard]] std::optional<NameMatch> match_name(const Signal& signal, const PinRole& role,
                                                  model::Link link);

/// A quick test: if not, neither of the functions beside it finds anything in the name.
[[nodiscard]] bool mentions_a_pin(const Signal& signal);

/// The evidence of a name that says whose pin it is, such as `lcd_e`.
constexpr double kPlainName = 6;

/// How much the name speaks for the role, in bits: 0 for not at all, 2 or 3 for a name such as
/// `SF_D` that only contains one of the role's, 4 for `D`, 6 for `lcd_d`, and more in our own
/// dumps.
[[nodiscard]] double name_evidence(const Signal& signal, const PinRole& role, model::Link link);

/// Whether the name says that the host only drives the signal: "lcd_db_o", "dataout".
[[nodiscard]] bool is_named_as_output(const Signal& signal);

/// The same for one that it only reads: "db_i", "datain".
[[nodiscard]] bool is_named_as_input(const Signal& signal);

/// How many scopes lie above the signal's own: 0 at the top of a design.
[[nodiscard]] std::size_t depth_of(const Signal& signal);

/// The signal's scope, with the path that some tools put into its name: "u_lcd/e", "top|e".
/// A channel whose name tells no pin, such as "org/wht", has no path.
[[nodiscard]] std::string scope_of(const Signal& signal);

[[nodiscard]] std::string lower_case(std::string_view text);

}  // namespace lcdbus::check
