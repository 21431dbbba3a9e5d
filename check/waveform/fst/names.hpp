// An FST's hierarchy, which names its signals, and its geometry, which gives their sizes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "check/waveform/timebase.hpp"
#include "check/waveform/waveform.hpp"

namespace lcdbus::check::waveform::fst {

/// One stream of values, which any number of variables may name.
struct Handle {
  std::uint64_t length = 0;  ///< bytes in a block's table of first values; if digital, its bits
  bool digital = false;
};

struct Names {
  std::vector<Signal> signals;
  std::vector<Handle> handles;
  std::vector<std::size_t> handle_of_net;
  std::size_t unnamed = 0;  ///< signals that a cut has left with only their number
  std::optional<SampleClock> clock;
};

/// Either section may be missing or cut off if `whole` is false. Throws Fault.
[[nodiscard]] Names read_names(std::string_view hierarchy, std::string_view geometry, bool whole);

}  // namespace lcdbus::check::waveform::fst
