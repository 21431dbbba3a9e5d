// The foreign subprograms of lcdbus_foreign.vhd. GHDL passes an integer by value, and an array of
// fixed size as a pointer to its left element. A text ends at its first zero.
#include <algorithm>
#include <cctype>
#include <cstdint>
#include <cstdio>
#include <deque>
#include <stdexcept>
#include <string>
#include <utility>

#include "lcdbus/model/live_panel.hpp"

namespace lcdbus::vhpi {
namespace {

using model::Time;

constexpr std::size_t kTextSize = 1024;
constexpr int kNone = -1;

void say(const std::string& text) {
  std::fputs(text.c_str(), stdout);
  std::fflush(stdout);
}

struct Instance {
  Instance(std::string its_name, const model::LiveParameters& parameters)
      : name(std::move(its_name)), panel(parameters) {}
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;
  // VHDL has no block that runs at the end, so the report comes as the program exits.
  ~Instance() { say(name + ": " + panel.report()); }

  std::string name;
  model::LivePanel panel;
};

// A thread's objects end before the static ones, which the reports need.
thread_local std::deque<Instance> instances;
std::string failure;

Instance& instance(int handle) { return instances.at(static_cast<std::size_t>(handle)); }

/// For a bench that asks: with the pins as they are, though their instant is not over.
const model::LivePanel& as_it_is(int handle) {
  instance(handle).panel.end_instant();
  return instance(handle).panel;
}

/// ":bench:lcd:panel:" is "bench.lcd.panel".
std::string dotted(std::string path) {
  std::replace(path.begin(), path.end(), ':', '.');
  const std::size_t first = path.find_first_not_of('.');
  return path.substr(first, path.find_last_not_of('.') + 1 - first);
}

void put_text(const std::string& text, char* buffer) {
  buffer[text.copy(buffer, kTextSize - 1)] = 0;
}

model::LiveLevels levels_of(const std::uint8_t* pins) {
  constexpr std::string_view kStdLogic = "UX01ZWLH-";
  model::LiveLevels levels;
  for (unsigned left = static_cast<unsigned>(model::LivePin::Count); left-- != 0; ++pins) {
    const char level = kStdLogic.at(*pins);
    if (level == '1' || level == 'H') {
      levels.high |= 1U << left;
    } else if (level == 'Z') {
      levels.floating |= 1U << left;
    } else if (level != '0' && level != 'L') {
      levels.unknown |= 1U << left;
    }
  }
  return levels;
}

}  // namespace

extern "C" {

/// Gives a handle, or -1. No exception may cross into the simulator.
int lcdbus_vhpi_open(const char* path, const char* panel, const char* link, const char* corner,
                     const char* waive, int baud, int i2c_address, const char* chip,
                     const char* backpack, const char* rom, int supply_mv) {
  try {
    instances.emplace_back(
        dotted(path), model::LiveParameters{panel, link, corner, waive, baud, i2c_address, chip,
                                            backpack, rom, supply_mv});
    return static_cast<int>(instances.size()) - 1;
  } catch (const std::exception& error) {
    failure = dotted(path) + ": " + error.what();
    return kNone;
  }
}

/// The one panel that has this label in its path, or -1. An empty label fits any.
int lcdbus_vhpi_find(const char* label) {
  std::string wanted = label;
  for (char& letter : wanted) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  int found = kNone;
  int count = 0;
  std::string names;
  for (std::size_t at = 0; at < instances.size(); ++at) {
    const std::string& name = instances[at].name;
    names += ' ' + name;
    if (*label == 0 || ('.' + name + '.').find('.' + wanted + '.') != name.npos) {
      found = static_cast<int>(at);
      ++count;
    }
  }
  failure = "name one panel by its label or more of its path, not \"" + std::string(label) +
            "\"; the bench has" + (names.empty() ? " none" : names);
  return count == 1 ? found : kNone;
}

void lcdbus_vhpi_failure(char* text) { put_text(failure, text); }

void lcdbus_vhpi_advance(int handle, int milliseconds, int picoseconds) {
  Instance& self = instance(handle);
  self.panel.advance(std::chrono::milliseconds{milliseconds} + Time{picoseconds});
  if (self.panel.has_news()) {
    say(self.panel.news(self.name));
  }
}

void lcdbus_vhpi_see(int handle, const std::uint8_t* pins) {
  instance(handle).panel.see(levels_of(pins));
}

int lcdbus_vhpi_outputs(int handle) { return static_cast<int>(instance(handle).panel.outputs()); }

/// In picoseconds, or -1.
int lcdbus_vhpi_next_event(int handle) {
  const model::LivePanel& panel = instance(handle).panel;
  const Time next = panel.next_event();
  return next == Time::max()
             ? kNone
             : static_cast<int>(std::min<Time>(next - panel.now(), Time{INT32_MAX}).count());
}

int lcdbus_vhpi_errors(int handle) { return as_it_is(handle).errors(); }

int lcdbus_vhpi_visible(int handle) { return as_it_is(handle).display().screen().visible ? 1 : 0; }

/// Empty for a row that the panel lacks.
void lcdbus_vhpi_row(int handle, int index, char* text) {
  put_text(as_it_is(handle).row(index).value_or(""), text);
}

}  // extern "C"
}  // namespace lcdbus::vhpi
