// Reads a whole waveform into text that a test can compare.
#pragma once

#include <gmock/gmock.h>

#include <fstream>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "check/files/tests/scratch_file.hpp"
#include "check/waveform/waveform.hpp"

namespace lcdbus::check::test {

using testing::HasSubstr;

struct Reading {
  std::string signals;  ///< "top.e top.db[7:4] "
  std::string changes;  ///< "0:e=1 5000:db=10xz ", in picoseconds, without repeats
  std::string warnings;
  std::int64_t resolution = 0;
  std::int64_t end = 0;
  bool counts_samples = false;
  bool cut_off = false;
};

inline std::string bits_of(const Value& value, int width) {
  std::string bits;
  for (int bit = std::min(width, 64) - 1; bit >= 0; --bit) {
    bits += "01z?x???"[(value.ones >> bit & 1) + (value.floating >> bit & 1) * 2 +
                       (value.unknown >> bit & 1) * 4];
  }
  return bits;
}

inline Reading read_file(const std::string& path, std::optional<std::int64_t> rate = {}) {
  const auto file = open_waveform(path, rate);
  Reading reading;
  Listener listener;
  std::vector<Signal> nets;
  for (const Signal& signal : file->signals()) {
    reading.signals += (signal.scope.empty() ? "" : signal.scope + ".") + signal.name;
    const std::string range = std::to_string(signal.left) + ":" + std::to_string(signal.right);
    reading.signals += signal.has_range ? "[" + range + "] " : " ";
    if (signal.net == nets.size()) {
      listener.nets.push_back(signal.net);
      nets.push_back(signal);
    }
  }
  std::vector<std::string> levels(nets.size());
  model::Time now = model::Time::min();
  listener.change = [&](model::Time time, std::size_t net, const Value& value) {
    EXPECT_GE(time.count(), now.count());
    now = time;
    const std::string bits = bits_of(value, nets.at(net).width);
    if (bits != levels[net]) {
      levels[net] = bits;
      reading.changes += std::to_string(time.count()) + ":" + nets[net].name + "=" + bits + " ";
    }
  };
  reading.end = file->read(listener).count();
  EXPECT_GE(reading.end, now.count());
  reading.counts_samples = file->seems_to_count_samples();
  reading.cut_off = file->is_cut_off();
  reading.resolution = file->resolution().count();
  for (const std::string& warning : file->warnings()) {
    reading.warnings += warning + "\n";
  }
  return reading;
}

inline Reading read_bytes(const std::string& bytes, std::optional<std::int64_t> rate = {}) {
  const ScratchFile file("waveform");
  std::ofstream(file.path(), std::ios::binary) << bytes;
  return read_file(file.path(), rate);
}

inline std::string error_of(const std::string& bytes) {
  try {
    read_bytes(bytes);
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "no error";
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != text.npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

/// A file of fuzz/seeds.
inline std::string seed(const std::string& name) {
  std::ifstream stream(LCDBUS_SOURCE_DIR "/check/waveform/fuzz/seeds/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(stream), {}};
}

}  // namespace lcdbus::check::test
