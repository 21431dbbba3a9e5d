// What the readers share: their limits, their way to fail, and their entry points.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "check/waveform/timebase.hpp"
#include "check/waveform/waveform.hpp"

namespace lcdbus::check::waveform {

constexpr std::size_t kMiB = std::size_t{1} << 20U;
constexpr std::size_t kMaxLine = 2 * kMiB;
constexpr std::size_t kMaxSignals = 250'000;
constexpr std::size_t kMaxNameBytes = 16 * kMiB;
constexpr std::size_t kMaxChannels = 512;
constexpr std::uint64_t kMaxUnpacked = std::uint64_t{8} << 30U;
constexpr const char* kPastUnpacked = "it unpacks to more than the limit of 8 GiB";
constexpr const char* kNeedsRate =
    "the file counts samples and states no rate; pass the analyser's clock, as in --sample-rate "
    "50MHz";
constexpr const char* kDecodedTable =
    "this is a protocol decoder's table, which has lost the edges; export the raw digital channels";
constexpr const char* kFstLacksNames =
    "the FST is cut off or was never closed, and the signals' names and widths, which come last, "
    "are lost. Let the simulation close its dump, or dump a VCD, which can be read up to any cut";

/// Throws "FILE: PLACE: CAUSE".
[[noreturn]] void fail(const std::filesystem::path& path, const std::string& place,
                       const std::string& cause);

/// A piece of the file for a message: in quotes, and shortened if it is long.
[[nodiscard]] std::string excerpt(std::string_view text);

[[nodiscard]] std::unique_ptr<Waveform> open_vcd(const std::filesystem::path& path,
                                                 std::optional<SampleClock> clock);
[[nodiscard]] std::unique_ptr<Waveform> open_fst(const std::filesystem::path& path);
[[nodiscard]] std::unique_ptr<Waveform> open_sigrok(const std::filesystem::path& path);
[[nodiscard]] std::unique_ptr<Waveform> open_csv(const std::filesystem::path& path,
                                                 std::optional<SampleClock> clock);

}  // namespace lcdbus::check::waveform
