#include "cli/check.hpp"

#include <fmt/core.h>

#include <iostream>
#include <stdexcept>

#include "check/diagnosis/examine.hpp"
#include "check/report/printable.hpp"
#include "check/waveform/timebase.hpp"
#include "check/waveform/waveform.hpp"
#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cli/spool.hpp"
#include "lcdbus/model/module_names.hpp"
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
  std::vector<std::string> rates;
  for (const int rate : model::bridge_baud_rates()) {
    rates.push_back(std::to_string(rate));
  }
  (void)choose("baud rate", arguments.baud, {rates.begin(), rates.end()});
  options.bridge.baud = std::stoi(arguments.baud);
  return options;
}

void print_transaction(std::ostream& out, const Transaction& t) {
  constexpr const char* kKinds[] = {"command", "data", "status", "read"};
  out << fmt::format("{:>14}  {:<7}  {:02X}  {}{}\n", model::format_time(t.time),
                     kKinds[static_cast<int>(t.kind)], t.decoded, check::printable(t.meaning),
                     t.dropped ? "  (dropped)" : "");
}

std::int64_t parse_sample_rate(const std::string& text) {
  const auto clock = check::waveform::SampleClock::parse(text);
  if (!clock) {
    throw std::invalid_argument(
        fmt::format("bad sample rate '{}'; write it like 50MHz or 1e6", text));
  }
  return clock->hertz();
}

check::Examination examination_of(const CheckArguments& arguments) {
  check::Examination asked;
  asked.panel = arguments.panel.empty() ? nullptr : &choose_panel(arguments.panel);
  if (!arguments.link.empty()) {
    asked.link = asked.panel != nullptr ? choose_link(*asked.panel, arguments.link)
                                        : choose_link(arguments.link);
  }
  asked.map = arguments.map;
  asked.options = model_options(arguments);
  const Board board = choose_board(arguments.board);
  board.apply_to(asked.options);
  asked.backpack = {board.address, board.order};
  asked.rom = board.rom;
  asked.supply_given = board.supply_volts.has_value();
  if (!asked.link && (board.order || model::is_sold_with_a_backpack(arguments.panel))) {
    asked.link =
        asked.panel != nullptr ? choose_link(*asked.panel, "backpack") : model::Link::Backpack;
  }
  asked.frames = choose_frames(arguments.frames, arguments.at);
  if (arguments.sample_rate) {
    asked.sample_rate = parse_sample_rate(*arguments.sample_rate);
  }
  if (arguments.resolution) {
    asked.resolution = tb::parse_time(*arguments.resolution);
  }
  if (arguments.log) {
    std::ostream& out = arguments.json ? std::cerr : std::cout;
    asked.log = [&out](const Transaction& transaction) { print_transaction(out, transaction); };
  }
  return asked;
}

void print_both(const check::Undecided& undecided) {
  std::cerr << "lcdbus: " << undecided.what() << "; choose one:\n";
  for (const check::Aside& reading : undecided.readings) {
    std::cerr << check::printable(reading.caption) << '\n' << check::boxed(reading.view);
  }
}

}  // namespace

int run_check(const CheckArguments& arguments) {
  const std::string input = arguments.file == "-" ? "/dev/stdin" : arguments.file;
  guard_files({{"the input", input}, {"the input's names", check::names_file(input).string()}},
              {{"--png", arguments.png}, {"--html", arguments.html}});
  check::Examination asked = examination_of(arguments);
  const Spool spool(arguments.file);
  asked.file = spool.path();
  check::Report report;
  check::Timeline timeline;
  try {
    Progress progress(!arguments.log);
    asked.progress = [&](double share) {
      progress.show(fmt::format("reading {:.0f}%", share * 100));
    };
    report = check::examine(asked, arguments.html ? &timeline : nullptr);
  } catch (const check::Undecided& undecided) {
    print_both(undecided);
    return kExitTrouble;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(spool.reworded(error.what()));
  }
  choose_board(arguments.board).require_used_by(*report.screen.panel, report.link);
  if (arguments.html) {
    write_page(*arguments.html, report, timeline, std::filesystem::path(input).filename().string());
  }
  return deliver(report, arguments.json, arguments.png, std::cout);
}

}  // namespace lcdbus::cli
