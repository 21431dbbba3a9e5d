#include "cli/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <iostream>
#include <stdexcept>

#include "check/pins/replay.hpp"
#include "check/report/printable.hpp"
#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

using model::Transaction;

model::Options model_options(const CheckArguments& arguments) {
  model::Options options;
  options.corner = choose_corner(arguments.corner);
  options.chip = choose_chip(arguments.chip);
  options.power_on =
      arguments.power_on ? std::optional(tb::parse_time(*arguments.power_on)) : std::nullopt;
  options.ignore_timing = arguments.ignore_timing;
  options.initialised = arguments.initialised;
  std::vector<std::string_view> rules;
  for (const model::Rule rule : model::rules()) {
    rules.push_back(name(rule));
  }
  for (const std::string& word : arguments.waive) {
    options.waived.push_back(model::rules()[choose("rule", word, rules)]);
  }
  (void)choose("baud rate", arguments.baud,
               {"300", "1200", "2400", "9600", "14400", "19200", "57600", "115200"});
  options.bridge.baud = std::stoi(arguments.baud);
  const std::optional<std::uint64_t> address = tb::read_whole_number(arguments.address);
  if (!address || *address > 0x7F) {
    throw std::invalid_argument(
        fmt::format("bad I2C address '{}'; give the 7-bit form, 0 to 0x7f", arguments.address));
  }
  options.bridge.i2c_address = static_cast<std::uint8_t>(*address);
  return options;
}

/// A percentage on standard error, if that is a terminal, erased at the end.
class Progress {
 public:
  explicit Progress(bool wanted) : shown_(wanted && isatty(STDERR_FILENO) != 0 ? 0 : kNever) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() {
    if (shown_ != 0 && shown_ != kNever) {
      std::cerr << "\r            \r";
    }
  }

  void show(double share) {
    if (const auto percent = static_cast<int>(share * 100); percent > shown_) {
      shown_ = percent;
      std::cerr << "\rreading " << percent << '%';
    }
  }

 private:
  static constexpr int kNever = 1000;
  int shown_;
};

/// Counts the transactions, and prints them if it has somewhere to.
struct Traffic {
  std::ostream* log = nullptr;
  std::uint64_t bytes = 0;
  std::uint64_t dropped = 0;
  bool function_set = false;

  void add(const Transaction& t) {
    ++bytes;
    dropped += t.dropped ? 1 : 0;
    function_set = function_set || (t.kind == Transaction::Kind::Command && t.byte >> 5U == 1);
    if (log != nullptr) {
      constexpr const char* kKinds[] = {"command", "data", "status", "read"};
      *log << fmt::format("{:>14}  {:<7}  {:02X}  {}{}\n", model::format_time(t.time),
                          kKinds[static_cast<int>(t.kind)], t.byte, check::printable(t.meaning),
                          t.dropped ? "  (dropped)" : "");
    }
  }
};

std::vector<std::string> advice(const Traffic& traffic, const CheckArguments& arguments,
                                bool bridge) {
  if (traffic.bytes == 0) {
    return {
        "No byte reached the panel. Is the capture long enough, are the pins the right ones, and "
        "is none inverted?"};
  }
  std::vector<std::string> notes;
  if (traffic.dropped != 0 && !arguments.ignore_timing) {
    notes.push_back(fmt::format(
        "The panel dropped {} of {} bytes; --ignore-timing shows what the host meant to send.",
        traffic.dropped, traffic.bytes));
  }
  if (!traffic.function_set && !bridge && !arguments.initialised) {
    notes.emplace_back(
        "There is no function set. If the capture starts after the initialisation, pass "
        "--initialised.");
  }
  return notes;
}

/// As `--map` would take them.
std::string describe(const check::Wiring& wiring) {
  std::vector<std::string> items;
  for (const check::Wire& wire : wiring.wires) {
    items.push_back(fmt::format("{}={}", wire.role->name, wire.source));
  }
  return fmt::format("{}", fmt::join(items, ","));
}

}  // namespace

int run_check(const CheckArguments& arguments) {
  guard_files({{"the input", arguments.file},
               {"the input's names", check::names_file(arguments.file).string()}},
              {{"--png", arguments.png}});
  const model::Panel& panel = choose_panel(arguments.panel);
  const auto link =
      arguments.link.empty() ? std::nullopt : std::optional(choose_link(panel, arguments.link));
  model::Options options = model_options(arguments);
  const std::unique_ptr<check::Waveform> waveform = check::open_waveform(arguments.file);
  const check::Wiring wiring = check::find_wiring(waveform->signals(), panel, link, arguments.map);
  options.resolution =
      arguments.resolution ? tb::parse_time(*arguments.resolution) : waveform->resolution();
  options.has_db_oe = wiring.has("db_oe");

  model::Display display(panel, wiring.link, options);
  Traffic traffic{!arguments.log ? nullptr : arguments.json ? &std::cerr : &std::cout};
  display.on_transaction([&traffic](const Transaction& t) { traffic.add(t); });
  const check::Replayed replayed = [&] {
    Progress progress(!arguments.log);
    return check::replay(*waveform, wiring, display,
                         [&progress](double share) { progress.show(share); });
  }();

  check::Report report = check::make_report(display);
  if (!link && wiring.link == model::Link::Parallel8 && traffic.bytes != 0 &&
      !replayed.low_data_used) {
    report.link = model::Link::Parallel4;  // the low lines are in the file, but open
  }
  report.conditions = fmt::format("{} corner", name(options.corner));
  if (options.resolution > model::Time{0}) {
    report.conditions += ", sampled every " + model::format_time(options.resolution);
  }
  report.conditions += arguments.ignore_timing ? ", timing ignored" : "";
  const bool parallel = wiring.has("e");
  report.notes = {"Pins: " + describe(wiring) +
                  (parallel && !wiring.has("rw") ? "; R/W is taken as tied low" : "")};
  for (const auto& more : {wiring.notes, waveform->warnings(), replayed.notes,
                           advice(traffic, arguments, panel.chip == model::Chip::PicBridge)}) {
    report.notes.insert(report.notes.end(), more.begin(), more.end());
  }
  report.extra_keys = {{"bytes", static_cast<std::int64_t>(traffic.bytes)},
                       {"address", std::int64_t{report.screen.address}},
                       {"resolution_ns", static_cast<double>(options.resolution.count()) / 1000}};
  return deliver(report, arguments.json, arguments.png, std::cout);
}

}  // namespace lcdbus::cli
