#include "check/waveform/waveform.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <system_error>

#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/text_file.hpp"

namespace lcdbus::check {
namespace waveform {

void fail(const std::filesystem::path& path, const std::string& place, const std::string& cause) {
  throw std::runtime_error(path.string() + ": " + (place.empty() ? "" : place + ": ") + cause);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  return "'" + std::string(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

namespace {

using namespace std::string_view_literals;

constexpr std::size_t kFstHeaderBytes = 330;

struct ForeignFormat {
  std::string_view magic;
  const char* advice;
};

constexpr std::array<ForeignFormat, 6> kForeignFormats{{
    {"BZh91AY", "this is a bzip2 file; unpack it first"},
    {"\xFD\x37zXZ", "this is an xz file; unpack it first"},
    {"\x28\xB5\x2F\xFD", "this is a zstd file; unpack it first"},
    {"GHDLwave", "this is a GHW dump; run GHDL with --vcd or --fst"},
    {"<SALEAE>", "this is a Saleae binary export; export the capture as CSV"},
    {"\xD0\xCF\x11\xE0", "this is a spreadsheet; save it as CSV"},
}};

std::string first_bytes(const std::filesystem::path& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) {
    fail(path, "", error ? error.message() : "this is a folder, pipe or device, not a file");
  }
  std::string bytes(kFstHeaderBytes + 1, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), open_file(path).get()));
  return bytes;
}

/// A VCD opens with a keyword, though a tool or a person may have put a few lines before it.
bool is_vcd(const std::filesystem::path& path) {
  TextFile file(path);
  std::string_view line;
  for (int count = 0; count < 100 && file.next_line(line);) {
    line = trim(line);
    for (const char* keyword : {"$date", "$version", "$comment", "$time", "$scope", "$var"}) {
      if (starts_with(line, keyword)) {
        return true;
      }
    }
    count += line.empty() ? 0 : 1;
  }
  return false;
}

std::unique_ptr<Waveform> open_by_content(const std::filesystem::path& path,
                                          std::optional<SampleClock> clock) {
  const std::string start = first_bytes(path);
  if (start.empty()) {
    fail(path, "", "the file is empty");
  }
  const bool session = starts_with(start, "PK\x03\x04");
  // An FST opens with the length of its header block, or with a block that wraps all in gzip.
  if (session || starts_with(start, "\0\0\0\0\0\0\0\x01\x49"sv) ||
      starts_with(start, "\xFE\0\0\0"sv)) {
    if (clock) {
      fail(path, "", "the file has times of its own; --sample-rate is for a VCD or a CSV");
    }
    return session ? open_sigrok(path) : open_fst(path);
  }
  // Newer Verilators leave room for the header, and write it last.
  if (start.find_first_not_of('\0') == kFstHeaderBytes) {
    fail(path, "", kFstLacksNames);
  }
  for (const ForeignFormat& format : kForeignFormats) {
    if (starts_with(start, format.magic)) {
      fail(path, "", format.advice);
    }
  }
  return is_vcd(path) ? open_vcd(path, clock) : open_csv(path, clock);
}

}  // namespace
}  // namespace waveform

void Waveform::mark_channels() {
  constexpr std::size_t kMostChannels = 32;
  const bool channels = signals_.size() <= kMostChannels &&
                        std::all_of(signals_.begin(), signals_.end(), [this](const Signal& each) {
                          return each.width == 1 && each.scope == signals_.front().scope;
                        });
  for (Signal& each : signals_) {
    each.is_channel = channels;
  }
}

std::filesystem::path names_file(const std::filesystem::path& dump) {
  const std::filesystem::path beside = dump.string() + ".hier";
  std::error_code error;
  if (std::filesystem::exists(beside, error) || !std::filesystem::is_symlink(dump, error)) {
    return beside;
  }
  const std::filesystem::path target = std::filesystem::canonical(dump, error);
  return error ? beside : std::filesystem::path(target.string() + ".hier");
}

std::unique_ptr<Waveform> open_waveform(const std::filesystem::path& path,
                                        std::optional<std::int64_t> sample_rate) {
  std::unique_ptr<Waveform> opened = waveform::open_by_content(
      path, sample_rate ? std::optional(waveform::SampleClock(*sample_rate)) : std::nullopt);
  opened->mark_channels();
  return opened;
}

}  // namespace lcdbus::check
