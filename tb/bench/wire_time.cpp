#include "tb/bench/wire_time.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <stdexcept>

#include "tb/rig/cores.hpp"

namespace lcdbus::tb {
namespace {

using model::Chip;
using model::Time;
using model::Transaction;
using std::chrono::microseconds;
using std::chrono::nanoseconds;

/// What the panel receives while a full screen is printed at 50 MHz, polls included.
std::vector<Transaction> full_screen(Pair pair, Pacing pacing, int baud,
                                     std::optional<Hertz> i2c_rate = {}) {
  RigOptions options;
  options.i2c_rate = i2c_rate;
  options.panel = pair.panel;
  options.link = pair.link;
  options.model.power_on.reset();
  options.model.bridge.baud = baud;
  const std::unique_ptr<Rig> rig = core_named("wb").make(options);
  Driver lcd({rig.get()}, driver_settings(options, pacing));
  std::vector<Transaction> log;
  const std::string text(lcd.columns() * lcd.rows(), 'U');
  const bool begun = lcd.begin() == Status::Ok && lcd.wait_idle() == Status::Ok;
  rig->display().on_transaction([&log](const Transaction& each) { log.push_back(each); });
  if (!begun || lcd.print(text.c_str()) != Status::Ok || lcd.wait_idle() != Status::Ok ||
      !rig->display().findings().empty()) {
    throw std::runtime_error(fmt::format("the run on {} is not clean", pair.panel->name));
  }
  return log;
}

/// From the module sheets.
struct Sheet {
  Time execution;
  Time pulse;
  Time cycle;
};

Sheet sheet_of(Chip chip) {
  static const std::map<Chip, Sheet> kSheets = {
      {Chip::Splc780d, {microseconds{38}, nanoseconds{230}, nanoseconds{500}}},
      {Chip::St7066u, {microseconds{37}, nanoseconds{460}, nanoseconds{1200}}},
      {Chip::Nt7605, {microseconds{40}, nanoseconds{300}, nanoseconds{500}}},
      {Chip::St7032, {nanoseconds{26300}, {}, {}}},
      {Chip::PicBridge, {microseconds{100}, {}, {}}}};
  return kSheets.at(chip);
}

/// The least time from the first cell's arrival to the last's, and the fewest bytes.
std::pair<Time, std::size_t> least(Pair pair, int baud) {
  const Sheet sheet = sheet_of(pair.panel->chip);
  const int cells = pair.panel->columns * pair.panel->rows;
  const int moves = pair.panel->rows - 1;
  if (pair.panel->chip != Chip::PicBridge) {
    const Time each = sheet.execution + sheet.pulse +
                      (pair.link == model::Link::Parallel4 ? sheet.cycle : Time{});
    return {(cells + moves - 1) * each, cells + moves};
  }
  // Eight clocks at 100 kHz, nine at 50 kHz, or ten bits. A move has two bytes more than a cell.
  const Time byte = pair.link == model::Link::Spi   ? microseconds{80}
                    : pair.link == model::Link::I2c ? microseconds{180}
                                                    : Time{std::chrono::seconds{10}} / baud;
  return {(cells + moves - 1) * std::max(byte, sheet.execution) + 2 * moves * byte,
          cells + 3 * moves};
}

double ratio(Time a, Time b) {
  return static_cast<double>(a.count()) / static_cast<double>(b.count());
}

bool report_screen(Pair pair, int baud, std::map<std::string, std::int64_t>& baseline) {
  const std::vector<Transaction> log = full_screen(pair, Pacing::Typical, baud);
  const auto [time, bytes] = least(pair, baud);
  const Time taken = log.back().time - log.front().time;
  const std::int64_t taken_ns = std::chrono::ceil<nanoseconds>(taken).count();
  const double target = is_parallel(pair.link) ? 1.01 : 1.04;
  const std::string label = fmt::format("{}/{}{}", pair.panel->name, name(pair.link),
                                        baud == 9600 ? "" : fmt::format("/{}", baud));
  const char* verdict = ratio(taken, time) > target || log.size() != bytes ? "  OVER TARGET"
                        : taken_ns > baseline[label]                       ? "  REGRESSED"
                                                                           : "";
  fmt::print("{:<26} {:>9} {:>6} {:>7.4f} {:>7}{}\n", label, taken_ns, log.size(),
             ratio(taken, time), target, verdict);
  return *verdict == 0;
}

constexpr microseconds kAfterReady{3};  // left on purpose, for clones

/// From the end of execution and that pause to the next write's first rise of E, in poll cycles, at
/// the worst byte.
bool report_polling(Pair pair) {
  const std::vector<Transaction> log = full_screen(pair, Pacing::BusyFlag, 9600);
  const Sheet sheet = sheet_of(pair.panel->chip);
  const Time may_poll = pair.panel->chip == Chip::St7066u ? microseconds{80} : sheet.execution;
  const Settings settings =
      configure(driver_panel(*pair.panel), 50_MHz, driver_link(pair.link), Pacing::BusyFlag);
  const auto field = [&](unsigned shift) {
    return nanoseconds{20} * ((settings.parallel >> shift & 0xFFU) + 2);
  };
  const Time e_cycle = field(0) + field(8) + field(16);
  const Time access = field(8) + (pair.link == model::Link::Parallel4 ? e_cycle : Time{});
  const Time poll_cycle = access + field(0) + field(16);
  Time worst{};
  std::optional<Time> last_write;
  for (const Transaction& each : log) {
    if (each.kind != Transaction::Kind::ReadStatus) {
      worst = last_write
                  ? std::max(worst, each.time - access - (*last_write + may_poll + kAfterReady))
                  : worst;
      last_write = each.time;
    }
  }
  const bool met = worst <= 2 * poll_cycle;
  fmt::print("{:<26} {:>9} {:>14.2f} {:>7}{}\n",
             fmt::format("{}/{}", pair.panel->name, name(pair.link)),
             std::chrono::ceil<nanoseconds>(poll_cycle).count(), ratio(worst, poll_cycle), 2,
             met ? "" : "  OVER TARGET");
  return met;
}

/// With the default pacing, from one character of a row to the next.
bool report_character(const char* panel, model::Link link, Hertz rate, std::optional<Time> target) {
  const std::vector<Transaction> log =
      full_screen({model::find_panel(panel), link}, Pacing::Safe, 9600, rate);
  const Time each = (log.at(11).time - log.at(1).time) / 10;
  const bool met = each <= target.value_or(each);
  fmt::print("{:<26} {:>9} {:>9}{}\n",
             fmt::format("{}/{}/{}kHz", panel, name(link), count(rate) / 1000),
             model::format_time(each), target ? model::format_time(*target) : "",
             met ? "" : "  OVER TARGET");
  return met;
}

/// The pairs whose sheets give a least time to compare with.
constexpr std::size_t kSheetPairs = 10;

}  // namespace

bool measure_wire_times(const std::string& baseline_path) {
  std::map<std::string, std::int64_t> baseline;
  std::ifstream file(baseline_path);
  if (!file) {
    throw std::runtime_error("cannot read " + baseline_path);
  }
  for (std::string label; file >> label >> baseline[label];) {
  }

  bool met = true;
  const std::vector<Pair> pairs(all_pairs().begin(), all_pairs().begin() + kSheetPairs);
  fmt::print("{:<26} {:>9} {:>6} {:>7} {:>7}\n", "Full screen, typical", "ns", "Bytes", "Ratio",
             "Target");
  for (const Pair pair : pairs) {
    met = report_screen(pair, 9600, baseline) && met;
    met = (pair.link != model::Link::Uart || report_screen(pair, 115200, baseline)) && met;
  }
  fmt::print("\n{:<26} {:>9} {:>14} {:>7}\n", "Busy-flag pacing", "Poll, ns", "Polls to write",
             "Target");
  for (const Pair pair : pairs) {
    met = (!is_parallel(pair.link) || report_polling(pair)) && met;
  }
  fmt::print("\n{:<26} {:>9} {:>9}\n", "One character, safe", "Time", "Target");
  met = report_character("hd44780-16x2", model::Link::Backpack, 100_kHz, microseconds{375}) && met;
  met = report_character("aqm1602", model::Link::I2c, 100_kHz, {}) && met;
  return report_character("aqm1602", model::Link::I2c, 400_kHz, {}) && met;
}

}  // namespace lcdbus::tb
