// Says whether two waveform files, of any formats, give every signal the same value at every time.
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

#include "check/waveform/waveform.hpp"

namespace lcdbus::check::test {
namespace {

using Bits = std::tuple<std::uint64_t, std::uint64_t, std::uint64_t>;
using History = std::vector<std::pair<model::Time, Bits>>;

struct Recording {
  std::map<std::string, History> histories;  ///< by full name and width
  model::Time end{};
};

/// Only what an instant leaves counts, and a signal is unknown until its first value.
void record(History& history, model::Time time, const Value& value, int width) {
  const Bits bits{value.ones, value.floating, value.unknown};
  const Bits unknown{0, 0, width >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << width) - 1};
  if (!history.empty() && history.back().first == time) {
    history.pop_back();
  }
  if (bits != (history.empty() ? unknown : history.back().second)) {
    history.emplace_back(time, bits);
  }
}

Recording read(const char* path) {
  const auto file = open_waveform(path);
  std::map<std::size_t, int> widths;
  for (const Signal& signal : file->signals()) {
    widths.emplace(signal.net, signal.width);
  }
  std::vector<History> by_net(widths.size());
  Listener listener;
  for (const auto& [net, width] : widths) {
    listener.nets.push_back(net);
  }
  listener.change = [&](model::Time time, std::size_t net, const Value& value) {
    record(by_net[net], time, value, widths[net]);
  };
  Recording recording{{}, file->read(listener)};
  for (const Signal& signal : file->signals()) {
    const std::string range = std::to_string(signal.left) + ":" + std::to_string(signal.right);
    recording.histories[signal.scope + "." + signal.name + "[" + range + "]"] = by_net[signal.net];
  }
  for (const std::string& warning : file->warnings()) {
    std::cout << path << ": " << warning << '\n';
  }
  return recording;
}

bool same(const Recording& ours, const Recording& theirs) {
  std::size_t changes = 0;
  for (const auto& [name, history] : theirs.histories) {
    const auto found = ours.histories.find(name);
    if (found == ours.histories.end() || found->second != history) {
      std::cout << name << (found == ours.histories.end() ? " is missing\n" : " differs\n");
      return false;
    }
    changes += history.size();
  }
  std::cout << ours.histories.size() << " and " << theirs.histories.size() << " signals, "
            << changes << " changes, ending at " << model::format_time(ours.end) << " and "
            << model::format_time(theirs.end) << '\n';
  return changes != 0 && ours.histories.size() == theirs.histories.size() && ours.end == theirs.end;
}

}  // namespace
}  // namespace lcdbus::check::test

int main(int argc, char** argv) {
  namespace test = lcdbus::check::test;
  if (argc != 3) {
    std::cerr << "usage: lcdbus_check_compare FILE FILE\n";
    return 2;
  }
  try {
    return test::same(test::read(argv[1]), test::read(argv[2])) ? 0 : 1;
  } catch (const std::runtime_error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
