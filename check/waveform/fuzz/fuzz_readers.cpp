// The libFuzzer target; scripts/fuzz.sh builds and runs it.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <set>
#include <stdexcept>
#include <string>

#include "check/waveform/tests/session.hpp"
#include "check/waveform/waveform.hpp"

namespace lcdbus::check {
namespace {

void require(bool promise) {
  if (!promise) {
    std::abort();
  }
}

/// No mutation survives a zip's checksum. So an input that opens with "[" stands for a session:
/// its metadata, an empty line, and its samples.
void write_input(const std::string& path, const std::string& input) {
  const std::size_t split = input.find("\n\n");
  if (split != input.npos && input.front() == '[') {
    const std::size_t half = (split + input.size()) / 2;
    test::write_zip(path, {{"metadata", input.substr(0, split)},
                           {"logic-1-1", input.substr(split, half - split)},
                           {"logic-1-2", input.substr(half)}});
  } else {
    std::ofstream(path, std::ios::binary) << input;
  }
}

void read_all(const std::string& path, std::optional<std::int64_t> sample_rate) {
  const auto file = open_waveform(path, sample_rate);
  std::set<std::size_t> nets;
  for (const Signal& signal : file->signals()) {
    require(signal.width > 0 && signal.net < file->signals().size());
    nets.insert(signal.net);
  }
  model::Time now = model::Time::min();
  const auto change = [&](model::Time time, std::size_t net, const Value& value) {
    require(time >= now && nets.count(net) == 1);
    require((value.ones & value.floating) == 0 &&
            ((value.ones | value.floating) & value.unknown) == 0);
    now = time;
  };
  const auto progress = [](double share) { require(share >= 0 && share <= 1); };
  const model::Time end = file->read({{nets.begin(), nets.end()}, change, progress});
  require(end >= now && file->resolution().count() >= 0);
}

}  // namespace
}  // namespace lcdbus::check

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const std::string kPath =
      std::filesystem::temp_directory_path() / ("lcdbus-fuzz-" + std::to_string(getpid()));
  lcdbus::check::write_input(kPath, {data, size});
  try {
    lcdbus::check::read_all(kPath, size % 4 == 3 ? std::optional(1'000'000) : std::nullopt);
  } catch (const std::runtime_error& error) {
    lcdbus::check::require(std::string(error.what()).rfind(kPath, 0) == 0);
  }
  std::filesystem::remove(kPath);
  return 0;
}
