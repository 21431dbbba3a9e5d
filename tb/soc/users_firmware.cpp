#include "tb/soc/users_firmware.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <optional>
#include <stdexcept>

#include "check/diagnosis/examine.hpp"
#include "check/report/png_writer.hpp"
#include "check/report/printable.hpp"
#include "lcdbus/model/module_names.hpp"
#include "lcdbus/model/render.hpp"
#include "lcdbus/model/screen_watcher.hpp"
#include "lcdbus/status.hpp"
#include "tb/rig/quantity.hpp"
#include "tb/soc/soc.hpp"

namespace lcdbus::tb {
namespace {

/// The driver's name for the panel, as C has it: "generic_16x2".
std::string c_name(const model::Panel& panel) {
  std::string name(panel.name);
  name = panel.chip == model::Chip::Hd44780u ? "generic" + name.substr(name.find('-')) : name;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

/// "Generic16x2" from "generic_16x2"; with `all_capitals`, "GENERIC16X2".
std::string capitalised(std::string_view name, bool all_capitals = false) {
  std::string words;
  bool starts = true;
  for (const char letter : name) {
    if (letter != '_') {
      words += starts || all_capitals ? static_cast<char>(std::toupper(letter)) : letter;
    }
    starts = letter == '_';
  }
  return words;
}

std::string ending(const SocRun& run, model::Time time) {
  const std::string when = model::format_time(time);
  if (run.end == SocRun::End::StillRunning) {
    return fmt::format("The firmware was still running after {}; TIME= sets how long it may.",
                       when);
  }
  if (run.end == SocRun::End::Crashed) {
    return fmt::format(
        "The CPU stopped at {}: on abort() or a failed assert(), a call through a null pointer, an "
        "illegal instruction, a misaligned access, or an interrupt that has no on_lcd_interrupt().",
        when);
  }
  constexpr int kAnyOther = 0x7F;  // as runtime.cpp has it
  const bool may_be_a_status = run.result > 0 && run.result <= static_cast<int>(Status::Stuck);
  return fmt::format(
      "The firmware returned {} at {}{}.",
      run.result == kAnyOther ? "a value outside 0 to 126" : std::to_string(run.result), when,
      may_be_a_status ? fmt::format("; if that is a Status, it means \"{}\"",
                                    describe(static_cast<Status>(run.result)))
                      : "");
}

/// What `lcdbus check` makes of the pins, which names causes that the model alone cannot.
check::Report diagnosis(const RigOptions& options) {
  check::Examination asked;
  asked.file = *options.vcd;
  asked.panel = options.panel;
  asked.link = options.link;
  asked.options = options.model;
  asked.supply_given = true;
  if (options.link == model::Link::Backpack) {
    asked.backpack = {options.model.backpack.address, options.model.backpack.order};
  }
  asked.resolution = model::Time::zero();
  check::Report report = check::examine(asked);
  // Both are about a real board.
  report.pins_in_short.clear();
  report.notes.clear();
  return report;
}

}  // namespace

UsersBoard read_users_board(const char* const* words) {
  const model::Hookup hookup = model::hookup_named(words[0], words[1]);
  UsersBoard board{{}, parse_time(words[4]), {}};
  board.options.panel = hookup.panel;
  board.options.link = hookup.link;
  board.options.clock = parse_clock(words[3]);
  if (board.limit <= model::Time::zero()) {
    throw std::invalid_argument("TIME must be more than zero");
  }
  if (*words[2] != 0) {
    board.address = parse_i2c_address(check::printable(words[2]), "ADDRESS");
    if (!is_i2c(hookup.link) || hookup.panel->chip == model::Chip::St7032) {
      throw std::invalid_argument("ADDRESS is for a backpack, or the NHD-0216S3Z on I2C");
    }
    board.options.model.backpack.address = board.options.model.bridge.i2c_address = *board.address;
  }
  return board;
}

std::string defines_for(const UsersBoard& board) {
  const RigOptions& options = board.options;
  const std::string panel = c_name(*options.panel);
  std::string defines = fmt::format(
      "-DSOC_CLOCK_HZ={0} -DLCDBUS_CLOCK_HZ={0} -DLCDBUS_PANEL=k{1} -DLCDBUS_LINK={2} "
      "-DLCDBUS_C_PANEL=lcdbus_{3} -DLCDBUS_C_LINK=LCDBUS_{4}",
      count(options.clock), capitalised(panel), capitalised(name(options.link)), panel,
      capitalised(name(options.link), true));
  if (board.address) {
    defines += fmt::format(" -DLCDBUS_ADDRESS={}", *board.address);
  }
  return defines;
}

bool run_users_firmware(const UsersBoard& board, const std::string& folder) {
  RigOptions options = board.options;
  options.vcd = folder + "/pins.vcd";
  const auto print = [&options](model::Time time, const std::vector<std::string>& rows) {
    fmt::print("From {}:\n{}", model::format_time(time),
               model::in_a_box(rows, options.panel->columns));
    std::fflush(stdout);
  };
  std::optional<model::ScreenWatcher> watcher;
  SocRun run =
      run_image(folder + "/firmware.hex", CpuBus::Axi, options, board.limit, [&](Rig& rig) {
        model::Display& display = rig.display();
        (watcher ? *watcher : watcher.emplace(display, print)).look(rig.now());
      });

  const bool silent = run.report.bytes.written == 0;
  check::Report report = silent ? run.report : diagnosis(options);
  report.conditions = check::board_conditions(options.link, options.model) +
                      format_clock(options.clock) + ", on PicoRV32";
  report.margins.clear();
  report.notes.push_back(ending(run, edge_time(options.clock, run.clocks)));
  const bool ran_well =
      run.end == SocRun::End::StillRunning || (run.end == SocRun::End::Returned && run.result == 0);
  if (!ran_well) {
    report.causes.insert(report.causes.begin(),
                         {std::nullopt, run.end == SocRun::End::Crashed ? "the firmware crashed"
                                                                        : "the firmware failed"});
  }
  if (silent && run.end != SocRun::End::Crashed) {
    report.notes.emplace_back(
        "If it has called begin(), PANEL= and LINK= must be those that it is set up for, and TIME= "
        "must cover the panel's power-on wait.");
  }
  model::RenderOptions picture;
  picture.backlight = run.report.backlight;
  check::write_png(folder + "/screen.png", model::render(report.screen, picture));
  fmt::print("\n{}The last screen is in {}/screen.png, and the pins in pins.vcd beside it.\n",
             check::terminal_report(report), check::printable(folder));
  const bool garbled = std::any_of(report.causes.begin(), report.causes.end(),
                                   [](const check::Cause& cause) { return cause.garbles; });
  return ran_well && !silent && !garbled &&
         check::count_findings(report, model::Severity::Error) == 0;
}

}  // namespace lcdbus::tb
