// The simulator's half of `make soc FIRMWARE=`; run.sh is the other.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "tb/rig/rig.hpp"

namespace lcdbus::tb {

struct UsersBoard {
  RigOptions options;
  model::Time limit;
  std::optional<std::uint8_t> address;  ///< if the user gave one
};

/// From the words PANEL, LINK, ADDRESS, CLOCK and TIME. Throws std::invalid_argument for a bad one.
[[nodiscard]] UsersBoard read_users_board(const char* const* words);

/// The compiler's flags that tell firmware of this board.
[[nodiscard]] std::string defines_for(const UsersBoard& board);

/// Runs firmware.hex in `folder`, prints each screen and then the report, and leaves pins.vcd and
/// screen.png there. False if the firmware crashed, failed, showed nothing or broke a rule.
[[nodiscard]] bool run_users_firmware(const UsersBoard& board, const std::string& folder);

}  // namespace lcdbus::tb
