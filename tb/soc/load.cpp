#include <fmt/core.h>

#include <stdexcept>

#include "lcdbus/model/render.hpp"
#include "tb/soc/soc.hpp"

namespace lcdbus::tb {
namespace {

constexpr Hertz kClock = 50_MHz;    // as full_screen.cpp is built
constexpr std::size_t kBytes = 33;  // 32 cells and the second row's address
constexpr double kTargetPercent = 5;

/// The screen that the call between two changes of the port sends takes this many clocks.
double wire_clocks(const SocRun& run, std::size_t change) {
  const model::Time start = edge_time(kClock, run.port.at(change).clock);
  std::size_t first = 0;
  while (run.transactions.at(first).time < start) {
    ++first;
  }
  const model::Transaction& last = run.transactions.at(first + kBytes - 1);
  if (run.transactions[first].byte != '0' || last.byte != 'V') {
    throw std::runtime_error("the benchmark's screen did not cross the link as 33 bytes");
  }
  // The last byte takes as long as each before it.
  const model::Time between = last.time - run.transactions[first].time;
  return static_cast<double>(first_edge(kClock, between)) * kBytes / (kBytes - 1);
}

void measure(const std::string& folder, CpuBus bus, const std::string& level) {
  RigOptions options;
  options.panel = model::find_panel("nhd-0216bz");
  options.link = model::Link::Parallel8;
  options.clock = kClock;
  const SocRun run = run_firmware(folder + "/full_screen" + level + ".hex", bus, options);
  const std::vector<std::string> rows = {"0123456789ABCDEF", "GHIJKLMNOPQRSTUV"};
  if (model::text_rows(run.report.screen) != rows || !run.report.findings.empty()) {
    throw std::runtime_error("the benchmark's screen is wrong:\n" +
                             check::terminal_report(run.report));
  }
  std::size_t change = 0;
  for (const char* call : {"print", "write"}) {
    const std::uint64_t cpu = run.port.at(change + 1).clock - run.port.at(change).clock;
    const double wire = wire_clocks(run, change);
    const double percent = 100 * static_cast<double>(cpu) / wire;
    fmt::print("{:<10} {:<5} {:<6} {:>6} {:>7.0f} {:>6.2f} %{}\n", name(bus), level, call, cpu,
               wire, percent, percent > kTargetPercent ? "  OVER" : "");
    change += 2;
  }
}

}  // namespace

void measure_load(const std::string& folder) {
  fmt::print("Clocks to queue a 16x2 screen on PicoRV32: parallel8, typical pacing, {}\n",
             format_clock(kClock));
  fmt::print("Master     Flag  Call      CPU    Wire   Load (target: {} % at most)\n",
             kTargetPercent);
  for (const CpuBus bus : {CpuBus::Axi, CpuBus::Wishbone}) {
    for (const char* level : {"-Os", "-O2"}) {
      measure(folder, bus, level);
    }
  }
}

}  // namespace lcdbus::tb
