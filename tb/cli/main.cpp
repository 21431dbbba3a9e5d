// The lcdbus command: reads the arguments and calls one subcommand. No other source includes
// CLI11, which is slow to compile.
#include <CLI/CLI.hpp>
#include <exception>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "cli/panels.hpp"
#include "cli/sim.hpp"
#include "report/printable.hpp"

namespace lcdbus::tb {
namespace {

/// CLI11 reads an empty string into a std::optional as "not given", but `--text ''` is given.
CLI::Option* add_optional(CLI::App& command, const std::string& name,
                          std::optional<std::string>& value, const std::string& help) {
  return command.add_option_function<std::string>(
      name, [&value](const std::string& word) { value = word; }, help);
}

CLI::App* add_sim(CLI::App& app, SimArguments& arguments) {
  CLI::App& sim = *app.add_subcommand("sim", "Show text through the driver, the RTL and the model");
  sim.option_defaults()->always_capture_default();
  sim.add_option("--panel", arguments.panel, "The module; `lcdbus panels` lists them")
      ->type_name("PANEL")
      ->required();
  sim.add_option("--link", arguments.link, "How it is wired; by default the panel's first link")
      ->type_name("LINK");
  sim.add_option("--clock", arguments.clock, "The peripheral's clock, 1MHz to 200MHz")
      ->type_name("RATE");
  sim.add_option("--pacing", arguments.pacing, "How the driver waits: safe, typical or busy-flag")
      ->type_name("NAME");
  sim.add_option("--corner", arguments.corner, "The controller's speed: fast, typical or slow")
      ->type_name("NAME");
  sim.add_option("--core", arguments.core, "The RTL top")->type_name("NAME");
  add_optional(sim, "--text", arguments.text, "What to show; a newline or \\n starts the next row");
  add_optional(sim, "--vcd", arguments.vcd, "Write the panel's pins as VCD")->type_name("FILE");
  add_optional(sim, "--trace", arguments.trace, "Write the whole design as FST")->type_name("FILE");
  add_optional(sim, "--png", arguments.png, "Write a picture of the module")->type_name("FILE");
  sim.add_flag("--json", arguments.json, "Print one JSON object in place of the report");
  return &sim;
}

CLI::App* add_panels(CLI::App& app, PanelsArguments& arguments) {
  CLI::App& panels = *app.add_subcommand("panels", "List the modules and their links");
  panels.add_flag("--json", arguments.json, "Print one JSON object in place of the table");
  return &panels;
}

/// CLI11 would call a mistyped subcommand an unexpected argument, and list no choices.
void require_known_subcommand(CLI::App& app, std::string_view word) {
  std::vector<std::string_view> names;
  for (const CLI::App* subcommand : app.get_subcommands(nullptr)) {
    names.emplace_back(subcommand->get_name());
  }
  (void)choose("subcommand", word, names);
}

int run_command(int argc, char** argv) {
  CLI::App app("Simulates character LCDs and checks their datasheets' timing.", "lcdbus");
  app.set_version_flag("--version", "lcdbus " LCDBUS_VERSION);
  app.footer("Exit status: 0 no error finding, 1 error findings, 2 bad usage or a file error.");
  app.require_subcommand(0, 1);
  SimArguments sim_arguments;
  PanelsArguments panels_arguments;
  const CLI::App* sim = add_sim(app, sim_arguments);
  const CLI::App* panels = add_panels(app, panels_arguments);

  if (argc > 1 && argv[1][0] != '-') {
    require_known_subcommand(app, argv[1]);
  }
  try {
    app.parse(argc, argv);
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
  if (panels->parsed()) {
    return run_panels(panels_arguments);
  }
  std::cerr << app.help();
  return kExitTrouble;
}

}  // namespace
}  // namespace lcdbus::tb

int main(int argc, char** argv) {
  try {
    const int status = lcdbus::tb::run_command(argc, argv);
    if (!std::cout.flush()) {
      throw std::runtime_error("cannot write to standard output");
    }
    return status;
  } catch (const std::exception& error) {
    std::cerr << "lcdbus: " << lcdbus::tb::printable(error.what()) << '\n';
    return lcdbus::tb::kExitTrouble;
  }
}
