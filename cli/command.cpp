// No other source includes CLI11, which is slow to compile.
#include "cli/command.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <exception>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "check/report/printable.hpp"
#include "cli/check.hpp"
#include "cli/choices.hpp"
#include "cli/nearest_word.hpp"
#include "cli/output.hpp"
#include "cli/panels.hpp"
#include "cli/regress.hpp"
#include "cli/sim.hpp"
#include "cli/watched_stream.hpp"

namespace lcdbus::cli {
namespace {

/// CLI11 reads an empty string into a std::optional as "not given", but `--text ''` is given.
CLI::Option* add_optional(CLI::App& command, const std::string& name,
                          std::optional<std::string>& value, const std::string& help) {
  return command.add_option_function<std::string>(
      name, [&value](const std::string& word) { value = word; }, help);
}

/// An option that may be repeated, with one word or a comma-separated list each time.
CLI::Option* add_list(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                      const std::string& help) {
  return command.add_option(name, values, help)
      ->delimiter(',')
      ->allow_extra_args(false)
      ->default_str("");
}

template <class Arguments>
void add_panel_options(CLI::App& command, Arguments& arguments, const std::string& link_help) {
  command.option_defaults()->always_capture_default();
  command
      .add_option("--panel", arguments.panel,
                  "The module, such as 16x2; `lcdbus panels` lists them")
      ->type_name("PANEL");
  command.add_option("--link", arguments.link, link_help)->type_name("LINK");
  command
      .add_option("--chip", arguments.chip,
                  "A parallel module's controller; `any` is the worst of them all")
      ->type_name("NAME");
  command.add_option("--corner", arguments.corner, "The controller's speed: fast, typical or slow")
      ->type_name("NAME");
  BoardArguments& board = arguments.board;
  add_optional(command, "--rom", board.rom,
               "A parallel module's characters: a00, or the European a02")
      ->type_name("NAME");
  add_optional(command, "--address", board.address,
               "The 7-bit I2C address of a backpack or a bridge")
      ->type_name("NUMBER");
  add_optional(command, "--backpack", board.backpack,
               "Its pin order: common, lcm1602, mjkdz, lcdxio, or rs=0,rw=1,e=2,db4=4,...,bl=3")
      ->type_name("ORDER");
  add_optional(command, "--supply", board.supply, "An ST7032's supply, 3.3V or 5V")
      ->type_name("VOLTS");
}

template <class Arguments>
void add_output_options(CLI::App& command, Arguments& arguments) {
  command.add_flag("--frames", arguments.frames, "List every settled screen");
  add_optional(command, "--at", arguments.at, "Show the screen at this time")->type_name("TIME");
  add_optional(command, "--png", arguments.png, "Write a picture of the module")->type_name("FILE");
  add_optional(command, "--html", arguments.html, "Write a report for the browser")
      ->type_name("FILE");
  command.add_flag("--json", arguments.json, "Print one JSON object in place of the report");
}

template <class Arguments>
void add_waveform_options(CLI::App& command, Arguments& arguments) {
  add_optional(command, "--vcd", arguments.vcd, "Write the panel's pins as VCD")->type_name("FILE");
  add_optional(command, "--trace", arguments.trace, "Write the whole design as FST")
      ->type_name("FILE");
}

CLI::App* add_sim(CLI::App& app, SimArguments& arguments) {
  CLI::App& sim = *app.add_subcommand("sim", "Show text through the driver, the RTL and the model");
  add_panel_options(sim, arguments, "How it is wired; by default the panel's first link");
  sim.get_option("--panel")->required();
  sim.add_option("--clock", arguments.clock, "The peripheral's clock, 1MHz to 200MHz")
      ->type_name("RATE");
  sim.add_option("--pacing", arguments.pacing, "How the driver waits: safe, typical or busy-flag")
      ->type_name("NAME");
  add_optional(sim, "--i2c-rate", arguments.i2c_rate, "To a backpack or an ST7032i, if not 100kHz")
      ->type_name("RATE");
  sim.add_option("--core", arguments.core,
                 tb::kWithVerilator ? "The RTL top, by default wb; or fast, a model of it"
                                    : "Only fast, a model of the RTL, in this build")
      ->type_name("NAME");
  add_optional(sim, "--text", arguments.text, "What to show; a newline or \\n starts the next row");
  add_optional(sim, "--script", arguments.script, "Run a display script")->type_name("FILE");
  add_waveform_options(sim, arguments);
  add_output_options(sim, arguments);
  return &sim;
}

CLI::App* add_check(CLI::App& app, CheckArguments& arguments) {
  CLI::App& check = *app.add_subcommand("check", "Show what a waveform puts on the glass, and why");
  check
      .add_option("file", arguments.file,
                  "A VCD, FST, sigrok .sr or analyser CSV file; - for a pipe")
      ->type_name("FILE")
      ->required();
  add_panel_options(check, arguments, "How it is wired; by default the pins decide");
  add_list(check, "--map", arguments.map, "Name pins: e=NAME,db=BUS[11:8],rw=low,rs=!INVERTED")
      ->delimiter('\0')  // a name may have a comma in it
      ->type_name("PIN=SIGNAL");
  add_optional(check, "--power-on", arguments.power_on,
               "When the supply came up, like 0ns; without it no power-on rule applies")
      ->type_name("TIME");
  add_list(check, "--waive", arguments.waive, "Do not report this rule")->type_name("RULE");
  check.add_flag("--ignore-timing", arguments.ignore_timing, "Show what the host meant to send");
  check.add_flag("--initialised,--initialized", arguments.initialised,
                 "The capture starts after the initialisation");
  add_optional(check, "--resolution", arguments.resolution, "The sample period, if not the file's")
      ->type_name("TIME");
  add_optional(check, "--sample-rate", arguments.sample_rate,
               "The clock of a file that counts samples")
      ->type_name("RATE");
  check.add_option("--baud", arguments.baud, "The rate that the serial module has stored")
      ->type_name("RATE");
  check.add_flag("--log", arguments.log, "List every transaction; with --json, on standard error");
  add_output_options(check, arguments);
  return &check;
}

CLI::App* add_regress(CLI::App& app, RegressArguments& arguments) {
  CLI::App& regress = *app.add_subcommand("regress", "Run random traffic against the golden model");
  regress.option_defaults()->always_capture_default();
  regress.add_option("--seed", arguments.seed, "The first seed")->type_name("N");
  regress.add_option("--count", arguments.count, "How many seeds to run")->type_name("N");
  regress.add_option("--panel", arguments.panel, "Only this module")->type_name("PANEL");
  regress.add_option("--link", arguments.link, "Only this link")->type_name("LINK");
  regress.add_option("--core", arguments.core, "Only this RTL top")->type_name("NAME");
  regress
      .add_option("--chip", arguments.chip,
                  "Only default pacing, on this controller at the slow corner")
      ->type_name("NAME");
  add_optional(regress, "--junit", arguments.junit, "Write the results as JUnit XML")
      ->type_name("FILE");
  add_waveform_options(regress, arguments);
  regress.add_flag("--coverage", arguments.coverage,
                   "Count each instruction by panel and link, and fail on an empty cell");
  return &regress;
}

CLI::App* add_panels(CLI::App& app, PanelsArguments& arguments) {
  CLI::App& panels = *app.add_subcommand("panels", "List the modules and their links");
  panels.add_flag("--json", arguments.json, "Print one JSON object in place of the table");
  return &panels;
}

/// CLI11 would call a mistyped subcommand an unexpected argument, and list no choices.
CLI::App& choose_subcommand(CLI::App& app, std::string_view word) {
  const std::vector<CLI::App*> subcommands = app.get_subcommands(nullptr);
  std::vector<std::string_view> names;
  for (const CLI::App* subcommand : subcommands) {
    names.emplace_back(subcommand->get_name());
  }
  return *subcommands[choose("subcommand", word, names)];
}

/// For a mistyped option, it would complain of the first thing that is then missing.
void require_known_option(CLI::App& subcommand, const std::string& stem) {
  if (stem.rfind("--", 0) != 0 || stem == "--" || subcommand.get_option_no_throw(stem) != nullptr) {
    return;
  }
  std::vector<std::string> names;
  for (const CLI::Option* option : subcommand.get_options()) {
    names.push_back(option->get_name());
  }
  const std::string near = suggestion(stem, {names.begin(), names.end()});
  throw std::invalid_argument("unknown option " + stem + (near.empty() ? "; see" : near + " See") +
                              " `lcdbus " + subcommand.get_name() + " --help`");
}

bool takes_value(CLI::App& subcommand, const std::string& name) {
  const CLI::Option* option = subcommand.get_option_no_throw(name);
  return name.rfind("--", 0) == 0 && option != nullptr && option->get_items_expected_min() > 0;
}

/// The words last first, as CLI11 wants them. `--text=` becomes `--text` and an empty word,
/// because CLI11 would take the next option as its value. A list that the shell has split at the
/// spaces after its commas is joined again.
std::vector<std::string> words_to_parse(CLI::App& app, std::vector<std::string> typed) {
  if (!typed.empty() && typed[0] == "help") {
    typed.erase(typed.begin());
    typed.emplace_back("--help");
  }
  if (typed.empty() || typed[0].rfind('-', 0) == 0) {
    return {typed.rbegin(), typed.rend()};
  }
  CLI::App& subcommand = choose_subcommand(app, typed[0]);
  std::vector<std::string> words{subcommand.get_name()};
  for (auto word = typed.begin() + 1; word != typed.end(); ++word) {
    const std::string stem = word->substr(0, word->find('='));
    if (std::find(typed.begin(), word, "--") == word) {
      require_known_option(subcommand, stem);
    }
    if (takes_value(subcommand, *word) && word + 1 != typed.end()) {
      words.insert(words.end(), {stem, *++word});
    } else if (*word == stem + "=" && takes_value(subcommand, stem)) {
      words.insert(words.end(), {stem, ""});
    } else {
      words.push_back(*word);
    }
    while ((stem == "--map" || stem == "--waive" || stem == "--backpack") && !word->empty() &&
           word->back() == ',' && word + 1 != typed.end()) {
      words.back() += *++word;
    }
  }
  return {words.rbegin(), words.rend()};
}

int run_subcommand(int argc, char** argv) {
  CLI::App app("Simulates character LCDs and checks their datasheets' timing.", "lcdbus");
  app.set_version_flag("--version", "lcdbus " LCDBUS_VERSION);
  app.footer("Exit status: 0 no error finding, 1 error findings, 2 bad usage or a file error.");
  app.require_subcommand(0, 1);
  SimArguments sim_arguments;
  CheckArguments check_arguments;
  RegressArguments regress_arguments;
  PanelsArguments panels_arguments;
  const CLI::App* sim = add_sim(app, sim_arguments);
  const CLI::App* check = add_check(app, check_arguments);
  const CLI::App* regress = add_regress(app, regress_arguments);
  const CLI::App* panels = add_panels(app, panels_arguments);

  try {
    app.parse(words_to_parse(app, {argv + 1, argv + argc}));
  } catch (const CLI::Success& help_or_version) {
    return app.exit(help_or_version);
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    const std::string name = chosen.empty() ? "" : chosen.front()->get_name() + " ";
    throw std::invalid_argument(std::string(error.what()) + "; see `lcdbus " + name + "--help`");
  }

  if (sim->parsed()) {
    return run_sim(sim_arguments);
  }
  if (check->parsed()) {
    return run_check(check_arguments);
  }
  if (regress->parsed()) {
    if constexpr (tb::kWithVerilator) {
      return run_regress(regress_arguments);
    }
    throw std::invalid_argument("regress runs the RTL, and this lcdbus is built without Verilator");
  }
  if (panels->parsed()) {
    return run_panels(panels_arguments);
  }
  std::cerr << app.help();
  return kExitTrouble;
}

}  // namespace

int run_command(int argc, char** argv) {
  // A file that may not grow is then a failed write, which can be reported.
  std::signal(SIGXFSZ, SIG_IGN);
  WatchedStream out(std::cout);
  WatchedStream errors(std::cerr);
  try {
    const int status = run_subcommand(argc, argv);
    out.require_written("standard output");
    errors.require_written("standard error");
    return status;
  } catch (const std::exception& error) {
    std::cerr << "lcdbus: " << check::printable(error.what()) << '\n';
    return kExitTrouble;
  }
}

}  // namespace lcdbus::cli
