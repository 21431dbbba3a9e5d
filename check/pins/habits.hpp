// How likely a host is to send each byte, given what came before.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "check/pins/sense.hpp"

namespace lcdbus::check {

enum class Context : std::uint8_t {
  // An instruction.
  StartUp,
  Command,
  // Data.
  GlyphRow,
  AfterSpace,
  AfterCapital,
  AfterLetter,
  AfterDigit,
  AfterOther,
};

constexpr std::size_t kContexts = static_cast<std::size_t>(Context::AfterOther) + 1;

/// The probability of each byte.
[[nodiscard]] std::array<double, 256> habits(Context context, Dialect dialect);

/// The context of the character that follows this one.
[[nodiscard]] Context after(std::uint8_t code);

}  // namespace lcdbus::check
