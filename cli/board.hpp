// The options that say more of a module than its name and link, for `sim` and `check` alike.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "lcdbus/model/display.hpp"

namespace lcdbus::cli {

/// As the user typed them.
struct BoardArguments {
  std::optional<std::string> rom;
  std::optional<std::string> address;
  std::optional<std::string> backpack;
  std::optional<std::string> supply;
};

struct Board {
  std::optional<model::Rom> rom;
  std::optional<std::uint8_t> address;
  std::optional<model::PortOrder> order;
  std::optional<double> supply_volts;

  /// Sets what was given, and leaves the rest.
  void apply_to(model::Options& options) const;
  /// Throws std::invalid_argument if something was given that this module would ignore.
  void require_used_by(const model::Panel& panel, model::Link link) const;
};

/// Throws std::invalid_argument for a bad word.
[[nodiscard]] Board choose_board(const BoardArguments& arguments);

}  // namespace lcdbus::cli
