#include "cli/sim.hpp"

#include <fmt/format.h>

#include <iostream>
#include <stdexcept>

#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cli/script/script.hpp"
#include "tb/rig/cores.hpp"
#include "tb/rig/driver.hpp"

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
    throw std::invalid_argument(fmt::format(
        "core {} has only the {}", core.name,
        core.kind == tb::Core::Kind::Text ? "five Newhaven modules here" : "parallel links"));
  }
  if (core.fixed_clock && options.clock != *core.fixed_clock) {
    throw std::invalid_argument(fmt::format("core {} has fixed timing; pass --clock {}", core.name,
                                            tb::format_clock(*core.fixed_clock)));
  }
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
  guard_files({{"the script", arguments.script}},
              {{"--vcd", arguments.vcd}, {"--trace", arguments.trace}, {"--png", arguments.png}});
  tb::RigOptions options;
  options.panel = &choose_panel(arguments.panel);
  options.link = choose_link(*options.panel, arguments.link);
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
  const Script script = choose_script(arguments);
  const check::FrameRequest wanted = choose_frames(arguments.frames, arguments.at);

  const std::unique_ptr<tb::Rig> rig = core.make(options);
  model::Display& display = rig->display();
  check::FrameLog frames(wanted, [&display] { return check::View{display.screen()}; });
  display.on_change([&frames](const model::Change& change) { frames.see(change); });
  Progress progress(core.kind != tb::Core::Kind::Fast);
  if (progress.is_shown()) {
    follow(rig->board(), std::chrono::milliseconds{1}, progress);
  }
  const ScriptOutcome outcome = text_core ? show_on_text_core(script.front(), *rig, settings)
                                          : run_script(script, *rig, settings);
  rig->finish();
  progress.erase();

  check::Report report = check::make_report(rig->display());
  report.conditions =
      fmt::format("{}, {}, {} corner", tb::format_clock(options.clock),
                  text_core ? "no CPU" : std::string(tb::pacing_names()[count(pacing)]) + " pacing",
                  name(options.model.corner));
  report.conditions += core.kind == tb::Core::Kind::Fast ? ", fast model" : "";
  report.backlight = rig->board().host().backlight;
  report.notes = outcome.notes;
  frames.finish(rig->now(), report);
  const int status = deliver(report, arguments.json, arguments.png, std::cout);
  return outcome.faulted ? kExitFindings : status;
}

}  // namespace lcdbus::cli
