// A simulator dump or a logic-analyser capture, read as a stream whatever its format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lcdbus/model/time.hpp"

namespace lcdbus::check {

struct Signal {
  std::string scope;    ///< "top.dut"; empty if there is none
  std::string name;     ///< without its range
  std::size_t net = 0;  ///< counts from 0; signals that are one wire under several names share it
  int width = 1;
  bool has_range = false;   ///< "[7:4]" or "[3]" was declared; if not, it is width - 1 to 0
  int left = 0;             ///< the index of the most significant bit of a value
  int right = 0;            ///< the index of bit 0 of a value
  bool is_channel = false;  ///< the file has only a few single lines, as an analyser's does
};

/// The lowest 64 bits of a signal. A bit is in at most one of the three.
struct Value {
  std::uint64_t ones = 0;
  std::uint64_t floating = 0;  ///< z
  std::uint64_t unknown = 0;   ///< x
};

/// What to read, and where it goes.
struct Listener {
  std::vector<std::size_t> nets;
  /// Times never go back, and may be negative. A value may repeat the one before it.
  std::function<void(model::Time, std::size_t net, const Value&)> change;
  /// Called now and then with the share of the file that has been read, 0 to 1. May be empty.
  std::function<void(double)> progress;
};

/// Every function throws std::runtime_error, with the file, the place and the cause, if the file
/// is unreadable, broken or past a limit.
class Waveform {
 public:
  Waveform() = default;
  Waveform(const Waveform&) = delete;
  Waveform& operator=(const Waveform&) = delete;
  virtual ~Waveform() = default;

  /// The digital signals, in the file's order.
  [[nodiscard]] const std::vector<Signal>& signals() const { return signals_; }
  /// The sample period of a capture; zero for a simulator's dump.
  [[nodiscard]] model::Time resolution() const { return resolution_; }
  /// What the user should know, such as that the file is cut off. Complete after `read`.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
  /// The file's end is certainly lost. Known after `read`.
  [[nodiscard]] bool is_cut_off() const { return cut_off_; }
  /// The file claims to hold times, but they look like the numbers of samples. Known after `read`.
  [[nodiscard]] virtual bool seems_to_count_samples() const { return false; }

  /// Reads the body, once, and gives the last time in the file.
  virtual model::Time read(const Listener& listener) = 0;

  /// Sets `is_channel`. open_waveform() does it, once the header is read.
  void mark_channels();

 protected:
  std::vector<Signal> signals_;
  model::Time resolution_{0};
  std::vector<std::string> warnings_;
  bool cut_off_ = false;
};

/// Where the writer of an FST keeps its names until it closes the dump. It may be read too.
[[nodiscard]] std::filesystem::path names_file(const std::filesystem::path& dump);

/// Recognises the format by the content, and reads the header. `sample_rate`, in hertz, is for a
/// file that counts samples.
[[nodiscard]] std::unique_ptr<Waveform> open_waveform(
    const std::filesystem::path& path, std::optional<std::int64_t> sample_rate = std::nullopt);

}  // namespace lcdbus::check
