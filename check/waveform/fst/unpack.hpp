// The three ways in which an FST packs a section.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "check/waveform/fst/source.hpp"

namespace lcdbus::check::waveform::fst {

/// What is held in memory at once: the names, or one block's changes of the signals that are read.
constexpr std::uint64_t kMaxHeld = std::uint64_t{2000} << 20U;

/// Throws Fault for a size past `kMaxHeld`.
void require_holdable(std::uint64_t size);

// Each gives at most `size` bytes, and fewer if the packed ones are cut off. They throw Fault.

[[nodiscard]] std::string unpack_zlib(Source& source, Span span, std::uint64_t size);
[[nodiscard]] std::string unpack_lz4(std::string_view packed, std::uint64_t size);
[[nodiscard]] std::string unpack_fastlz(std::string_view packed, std::uint64_t size);

/// For a section that is stored plain where zlib would not shrink it. Exactly `size` bytes.
[[nodiscard]] std::string unpack_zlib_or_plain(Source& source, Span span, std::uint64_t size);

/// Throws Fault unless a section has unpacked to the size that the file states.
void require_size(const std::string& unpacked, std::uint64_t size);

}  // namespace lcdbus::check::waveform::fst
