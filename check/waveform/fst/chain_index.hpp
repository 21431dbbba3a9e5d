// The table in a block of value changes that says where each signal's chain is.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "check/waveform/fst/source.hpp"

namespace lcdbus::check::waveform::fst {

/// A span within `chains` for each of the first `handles` signals; an empty one if the signal does
/// not move in this block. Throws Fault.
[[nodiscard]] std::vector<Span> read_chain_index(std::string_view index, bool signed_form,
                                                 Span chains, std::size_t handles);

}  // namespace lcdbus::check::waveform::fst
