// One block of an FST's value changes.
//
//   first and last time | every signal's value at the start | a chain of changes for each signal
//   that moves | where each chain is | the block's times, which the chains count off
//
// The last two are found from the block's end. Only the chains that are wanted are unpacked.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "check/waveform/fst/names.hpp"
#include "check/waveform/fst/source.hpp"

namespace lcdbus::check::waveform::fst {

struct ChangeBlock {
  Span span;                  ///< after its type and length
  bool signed_index = false;  ///< the newer of the two forms of the chains' index
  bool first = false;         ///< in the file: later blocks only repeat the values at their start
};

using ChangeListener = std::function<void(std::uint64_t ticks, std::size_t net, const Value&)>;

/// Gives the changes of these nets in order of time. Throws Fault.
void read_changes(Source& source, const ChangeBlock& block, const Names& names,
                  const std::vector<std::size_t>& nets, const ChangeListener& listener);

}  // namespace lcdbus::check::waveform::fst
