#include "cli/sim.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <iostream>
#include <stdexcept>

#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cli/script/script.hpp"
#include "cli/sim_timeline.hpp"
#include "lcdbus/model/module_names.hpp"
#include "tb/rig/cores.hpp"
#include "tb/rig/driver.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

/// Refuses, before any file is touched, what the driver's begin() would.
void require_possible(const tb::Core& core, const tb::RigOptions& options,
                      const Settings& settings) {
  if (settings.status == Status::Unsupported) {
    throw std::invalid_argument(
        fmt::format("busy-flag pacing needs a parallel link; on {} choose safe or typical",
                    name(options.link)));
  }
  if (settings.status != Status::Ok) {
    throw std::invalid_argument(
        fmt::format("at {}, {}", tb::format_clock(options.clock), describe(settings.status)));
  }
  if (!core.suits({options.panel, options.link})) {
    throw std::invalid_argument(
        fmt::format("core {} {}", core.name,
                    core.kind == tb::Core::Kind::Text
                        ? "is not built here for that panel and link; any 16x2 will do"
                        : "has only the parallel links"));
  }
  if (core.fixed_clock && options.clock != *core.fixed_clock) {
    throw std::invalid_argument(fmt::format("core {} has fixed timing; pass --clock {}", core.name,
                                            tb::format_clock(*core.fixed_clock)));
  }
}

Hertz choose_i2c_rate(const std::string& text, const tb::RigOptions& options) {
  if (!is_i2c(options.link) || options.panel->chip == model::Chip::PicBridge) {
    throw std::invalid_argument("--i2c-rate is for a backpack or an ST7032i");
  }
  const std::int64_t fastest = options.link == model::Link::Backpack ? 100'000 : 400'000;
  const auto hertz = tb::read_quantity(text, {{"", 1}, {"hz", 1}, {"k", 1000}, {"khz", 1000}});
  if (!hertz || *hertz < 10'000 || *hertz > fastest) {
    throw std::invalid_argument(
        fmt::format("bad I2C rate '{}'; this module takes 10kHz to {}kHz", text, fastest / 1000));
  }
  return Hertz{static_cast<std::uint32_t>(*hertz)};
}

Script choose_script(const SimArguments& arguments) {
  if (arguments.text.has_value() == arguments.script.has_value()) {
    throw std::invalid_argument("give either --text or --script");
  }
  return arguments.text ? text_script(*arguments.text) : read_script(*arguments.script);
}

/// Has the board report the simulated time, from `time` on.
void follow(model::Board& board, model::Time time, Progress& progress) {
  board.at(time, [&board, time, &progress] {
    progress.show("simulated " + model::format_time(time));
    follow(board, time + std::chrono::milliseconds{1}, progress);
  });
}

}  // namespace

int run_sim(const SimArguments& arguments) {
  guard_files({{"the script", arguments.script}}, {{"--vcd", arguments.vcd},
                                                   {"--trace", arguments.trace},
                                                   {"--png", arguments.png},
                                                   {"--html", arguments.html}});
  tb::RigOptions options;
  options.panel = &choose_panel(arguments.panel);
  const Board board = choose_board(arguments.board);
  const bool backpack = board.order || model::is_sold_with_a_backpack(arguments.panel);
  options.link =
      choose_link(*options.panel, arguments.link.empty() && backpack ? "backpack" : arguments.link);
  options.panel = board.rom ? &with_rom(*options.panel, *board.rom) : options.panel;
  board.require_used_by(*options.panel, options.link);
  board.apply_to(options.model);
  if (board.address && !is_i2c(options.link)) {
    throw std::invalid_argument(fmt::format("--address is for I2C, not {}", name(options.link)));
  }
  if (arguments.i2c_rate) {
    options.i2c_rate = choose_i2c_rate(*arguments.i2c_rate, options);
  }
  options.clock = tb::parse_clock(arguments.clock);
  options.model.corner = choose_corner(arguments.corner);
  options.model.chip = choose_chip(arguments.chip);
  (void)model::Display(*options.panel, options.link,
                       options.model);  // refuses what it cannot model
  options.vcd = arguments.vcd;
  options.trace = arguments.trace;
  const auto pacing = static_cast<Pacing>(choose("pacing", arguments.pacing, tb::pacing_names()));
  const tb::Core& core = choose_core(arguments.core);
  const Settings settings = tb::driver_settings(options, pacing);
  require_possible(core, options, settings);
  const bool text_core = core.kind == tb::Core::Kind::Text;
  if (text_core && (arguments.script || pacing != Pacing::Safe)) {
    throw std::invalid_argument(fmt::format(
        "core {} has no driver, so it runs no script, and its pacing is always safe", core.name));
  }
  if (text_core && (board.address || board.order || board.supply_volts || options.i2c_rate)) {
    throw std::invalid_argument(fmt::format(
        "core {} is built here for the usual address, pin order, supply and rate", core.name));
  }
  const Script script = choose_script(arguments);
  const check::FrameRequest wanted = choose_frames(arguments.frames, arguments.at);

  std::optional<SimTimeline> timeline;
  if (arguments.html) {
    timeline.emplace(*options.panel, options.link);
    options.on_pins = [&](model::Time time, const model::Pins& pins) { timeline->see(time, pins); };
  }
  const std::unique_ptr<tb::Rig> rig = core.make(options);
  model::Display& display = rig->display();
  check::FrameLog frames(wanted, [&display] { return check::View{display.screen()}; });
  if (timeline) {
    timeline->listen_to(display, wanted.at);
  }
  display.on_change([&](const model::Change& change) {
    frames.see(change);
    if (timeline) {
      timeline->see(change);
    }
  });
  Progress progress(core.kind != tb::Core::Kind::Fast);
  if (progress.is_shown()) {
    follow(rig->board(), std::chrono::milliseconds{1}, progress);
  }
  const ScriptOutcome outcome = text_core ? show_on_text_core(script.front(), *rig, settings)
                                          : run_script(script, *rig, settings);
  rig->finish();
  progress.erase();

  check::Report report = check::make_report(rig->display());
  report.backpack = options.model.backpack;
  report.conditions =
      check::board_conditions(options.link, options.model) +
      fmt::format("{}, {}, {} corner", tb::format_clock(options.clock),
                  text_core ? "no CPU" : std::string(tb::pacing_names()[count(pacing)]) + " pacing",
                  name(options.model.corner));
  report.conditions += core.kind == tb::Core::Kind::Fast ? ", fast model" : "";
  report.backlight = rig->board().host().backlight;
  report.notes = outcome.notes;
  if (options.model.supply_volts > tb::kMostVoltsForTheBooster &&
      !options.panel->rated_for_5_volts) {
    report.notes.push_back(fmt::format("The {} is rated for 3.3 V only.", options.panel->name));
  }
  check::add_frames(report, frames.finish(rig->now()));
  if (timeline) {
    const std::filesystem::path subject = arguments.script.value_or("simulation");
    write_page(*arguments.html, report, timeline->finish(report, rig->now()),
               subject.filename().string());
  }
  const int status = deliver(report, arguments.json, arguments.png, std::cout);
  return outcome.faulted ? kExitFindings : status;
}

}  // namespace lcdbus::cli
