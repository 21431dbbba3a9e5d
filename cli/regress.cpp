#include "cli/regress.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <stdexcept>

#include "check/files/output_file.hpp"
#include "cli/choices.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "tb/regress/junit.hpp"
#include "tb/regress/scenario.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

std::uint32_t choose_number(const char* option, const std::string& word, std::uint64_t least,
                            std::uint64_t most) {
  const std::optional<std::uint64_t> value = tb::read_whole_number(word);
  if (!value || *value < least || *value > most) {
    throw std::invalid_argument(
        fmt::format("bad {} '{}'; choose {} to {}", option, word, least, most));
  }
  return static_cast<std::uint32_t>(*value);
}

tb::Choices choose_all(const RegressArguments& arguments) {
  tb::Choices choices;
  choices.chip = choose_chip(arguments.chip);
  for (const tb::Core& core : tb::cores()) {
    // Left to the seed, the choice is among the builds of the RTL.
    if (arguments.core.empty() ? core.kind != tb::Core::Kind::Fast
                               : &core == &choose_core(arguments.core)) {
      choices.cores.push_back(&core);
    }
  }
  const model::Panel* panel = arguments.panel.empty() ? nullptr : &choose_panel(arguments.panel);
  std::optional<model::Link> link;
  if (!arguments.link.empty()) {
    link = panel != nullptr ? choose_link(*panel, arguments.link) : choose_link(arguments.link);
  }
  for (const tb::Pair pair : tb::all_pairs()) {
    const auto suits = [pair](const tb::Core* core) { return core->suits(pair); };
    if ((panel == nullptr || pair.panel == panel) &&
        (!choices.chip || has_link(*pair.panel, model::Link::Parallel8)) &&
        (!link || pair.link == link) &&
        std::any_of(choices.cores.begin(), choices.cores.end(), suits)) {
      choices.pairs.push_back(pair);
    }
  }
  if (choices.pairs.empty() && choices.chip) {
    throw std::invalid_argument(
        "--chip needs a parallel panel and link, and a core that is built for them");
  }
  if (choices.pairs.empty()) {
    throw std::invalid_argument(
        fmt::format("core {} is not built for that panel and link", arguments.core));
  }
  return choices;
}

/// The named modules get twice the share of the generic panels.
tb::Choices weighted(tb::Choices choices) {
  for (const tb::Pair pair : std::vector(choices.pairs)) {
    if (pair.panel->chip != model::Chip::Hd44780u) {
      choices.pairs.push_back(pair);
    }
  }
  return choices;
}

std::string replay_command(const RegressArguments& arguments, std::uint32_t seed) {
  std::string command = fmt::format("lcdbus regress --seed {} --count 1", seed);
  for (const auto& [option, word] : {std::pair{"panel", arguments.panel},
                                     {"link", arguments.link},
                                     {"core", arguments.core},
                                     {"chip", arguments.chip}}) {
    command += word.empty() ? "" : fmt::format(" --{} {}", option, word);
  }
  command += fmt::format(" --vcd seed{}.vcd", seed);
  return arguments.core == "fast" ? command : command + fmt::format(" --trace seed{}.fst", seed);
}

}  // namespace

int run_regress(const RegressArguments& arguments) {
  guard_files(
      {}, {{"--junit", arguments.junit}, {"--vcd", arguments.vcd}, {"--trace", arguments.trace}});
  const std::uint32_t first = choose_number("--seed", arguments.seed, 0, UINT32_MAX);
  const std::uint32_t runs = choose_number("--count", arguments.count, 1,
                                           std::min(UINT32_MAX - first + 1ULL, 1ULL * UINT32_MAX));
  if ((arguments.vcd || arguments.trace) && runs != 1) {
    throw std::invalid_argument("a waveform holds one run; pass --count 1");
  }
  const tb::Choices choices = choose_all(arguments);
  const tb::Choices pool = weighted(choices);
  std::optional<check::OutputFile> junit;
  if (arguments.junit) {
    junit.emplace(*arguments.junit);
  }

  tb::InstructionTable table;
  std::vector<tb::CaseResult> results;
  tb::Verdict total;
  std::uint32_t failures = 0;
  Progress progress;
  for (std::uint32_t run = 0; run < runs; ++run) {
    progress.show(fmt::format("run {} of {}, {} failed", run + 1, runs, failures));
    const std::uint32_t seed = first + run;
    tb::Scenario scenario = tb::make_scenario(seed, pool);
    scenario.options.vcd = arguments.vcd;
    scenario.options.trace = arguments.trace;
    const auto start = std::chrono::steady_clock::now();
    const tb::Verdict verdict = tb::run_scenario(scenario, table);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    total.bytes += verdict.bytes;
    total.clocks += verdict.clocks;
    const tb::CaseResult result{std::string(scenario.options.panel->name),
                                fmt::format("seed {}: {}", seed, scenario.describe()),
                                taken.count(), verdict.failure, replay_command(arguments, seed)};
    if (!verdict.failure.empty()) {
      ++failures;
      progress.erase();
      std::cout << "FAILED " << result.name << "\n  " << result.failure << "\n  " << result.replay
                << std::endl;
    } else if (runs == 1) {
      std::cout << result.name << '\n';
    }
    if (junit) {
      results.push_back(result);
    }
  }

  progress.erase();
  if (junit) {
    junit->write(tb::junit_report(results));
    junit->close();
  }
  const std::size_t empty = arguments.coverage ? table.empty_cells(choices.pairs) : 0;
  if (arguments.coverage) {
    std::cout << table.text(choices.pairs) << "\nEmpty cells: " << empty << '\n';
  }
  std::cout << fmt::format("Seeds {} to {}: {} bytes in {} clocks\n{} passed, {} failed\n", first,
                           first + runs - 1, total.bytes, total.clocks, runs - failures, failures);
  return failures == 0 && empty == 0 ? kExitClean : kExitFindings;
}

}  // namespace lcdbus::cli
