// The libFuzzer target for the search and the diagnosis; scripts/fuzz.sh builds and runs it.
// An input is a line of --map, three bytes of choices, and then three bytes for each step of a
// host.
#include <unistd.h>

#include <array>
#include <bitset>
#include <cstdlib>
#include <fstream>
#include <string>

#include "check/diagnosis/examine.hpp"

namespace lcdbus::check {
namespace {

constexpr std::array<std::array<const char*, 4>, 4> kNames{{{"lcd_e", "lcd_rs", "lcd_rw", "lcd_db"},
                                                            {"ch1", "ch2", "ch3", "port"},
                                                            {"scl", "rs", "csb", "si"},
                                                            {"scl", "sda", "tx", "a/b|c"}}};

/// Each step sets the lines, and most then pulse the first.
std::string dump_of(std::string_view steps, const std::array<const char*, 4>& names, int width) {
  std::string text = "$timescale 1ns $end\n";
  for (std::size_t at = 0; at < names.size(); ++at) {
    text += "$var wire " + std::to_string(at == 3 ? width : 1) + " " + std::to_string(at) + " " +
            names.at(at) + " $end\n";
  }
  text += "$enddefinitions $end #0 00\n";
  std::int64_t now = 0;
  for (; steps.size() >= 3; steps.remove_prefix(3)) {
    const auto data = static_cast<unsigned char>(steps[0]);
    const auto control = static_cast<unsigned char>(steps[1]);
    const auto pace = static_cast<unsigned char>(steps[2]);
    std::string bits = std::bitset<8>(data).to_string().substr(0, static_cast<std::size_t>(width));
    if (control >= 0xE0) {
      bits.at(control % bits.size()) = control >= 0xF0 ? 'x' : 'z';
    }
    now += std::int64_t{1} << (pace % 24);
    text += "#" + std::to_string(now) + " b" + bits + " 3 " + "0101010z"[control & 7U] + "1 " +
            "0000001x"[control >> 3U & 7U] + "2\n";
    if (pace < 0xF0) {
      text += "#" + std::to_string(now + 100) + " 10\n";
      now += pace < 0xE0 ? 1000 : 110;
      text += "#" + std::to_string(now) + " 00\n";
    }
  }
  return text;
}

void examine_input(std::string_view input, const std::string& path) {
  Examination asked;
  if (const std::size_t end = input.find('\n'); end < 40) {
    asked.map = {std::string(input.substr(0, end))};
    input.remove_prefix(end + 1);
  }
  if (input.size() < 3) {
    return;
  }
  const auto choice = [&](std::size_t at) { return static_cast<unsigned char>(input[at]); };
  std::ofstream(path) << dump_of(input.substr(3), kNames.at(choice(0) % 4U),
                                 std::array{8, 4, 1, 8}.at(choice(0) / 64U));
  asked.file = path;
  asked.panel = choice(1) < model::panels().size() ? &model::panels()[choice(1)] : nullptr;
  asked.options.power_on.reset();
  asked.options.initialised = (choice(2) & 1U) != 0;
  asked.frames.list = (choice(2) & 2U) != 0;
  const Report report = examine(asked);
  if (terminal_report(report, choice(2) / 2U).find('\x1B') != std::string::npos ||
      json_report(report).empty()) {
    std::abort();
  }
}

}  // namespace
}  // namespace lcdbus::check

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const std::string kPath =
      std::filesystem::temp_directory_path() / ("lcdbus-fuzz-" + std::to_string(getpid()));
  try {
    lcdbus::check::examine_input({data, size}, kPath);
  } catch (const lcdbus::check::Undecided&) {
    // Two wirings fit.
  } catch (const std::invalid_argument&) {
    // None does, or the map is wrong.
  }
  std::filesystem::remove(kPath);
  return 0;
}
