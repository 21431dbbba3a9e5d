#include "tb/bench/simulation_speed.hpp"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <ctime>
#include <stdexcept>

#include "Vwb.h"
#include "tb/rig/cores.hpp"
#include "tb/rig/wishbone.hpp"

namespace lcdbus::tb {
namespace {

/// The same top and bus master, with nothing on the pins.
class BareRtl {
 public:
  BareRtl() {
    Wishbone<false>::rest(top_);
    top_.wb_rst_i = 1;
    tick();
    top_.wb_rst_i = 0;
  }

  Vwb& top() { return top_; }
  static unsigned pause() { return 0; }
  static void run_clocks(unsigned /*none*/) {}
  [[nodiscard]] std::uint64_t clocks() const { return clocks_; }

  void tick() {
    top_.wb_clk_i = 0;
    top_.eval();
    top_.wb_clk_i = 1;
    top_.eval();
    ++clocks_;
  }

 private:
  VerilatedContext context_;
  Vwb top_{&context_};
  std::uint64_t clocks_ = 0;
};

struct BareBus {
  BareRtl* rtl;

  [[nodiscard]] std::uint32_t read(std::uint32_t offset) const {
    return Wishbone<false>::read(*rtl, offset);
  }
  void write(std::uint32_t offset, std::uint32_t value) const {
    Wishbone<false>::write(*rtl, offset, value, kLaneMask);
  }
};

constexpr Settings kSettings = configure(kNhd0216bz, 50_MHz, Link::Parallel4, Pacing::Typical);

/// Clocks in a second of processor time, and those seconds, while `screens` are printed.
template <class Bus, class Clocked>
std::pair<double, double> print_screens(Bus bus, const Clocked& clocked, int screens) {
  Lcd<Bus, kSettings> lcd(bus);
  bool fine = lcd.begin() == Status::Ok && lcd.wait_idle() == Status::Ok;
  const std::uint64_t first = clocked.clocks();
  const std::clock_t start = std::clock();
  for (; fine && screens != 0; --screens) {
    fine = lcd.set_cursor(0, 0) == Status::Ok &&
           lcd.print("0123456789ABCDEFGHIJKLMNOPQRSTUV") == Status::Ok;
  }
  if (!fine || lcd.wait_idle() != Status::Ok) {
    throw std::runtime_error("the driver failed in the benchmark");
  }
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  return {static_cast<double>(clocked.clocks() - first) / seconds, seconds};
}

std::pair<double, double> with_model(int screens) {
  RigOptions options;
  options.panel = model::find_panel("nhd-0216bz");
  options.link = model::Link::Parallel4;
  const std::unique_ptr<Rig> rig = core_named("wb").make(options);
  return print_screens(RigBus{rig.get()}, *rig, screens);
}

double peak_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss);
}

}  // namespace

bool measure_simulation_speed() {
  constexpr int kScreens = 20;
  constexpr double kTarget = 0.8;
  double bare = 0;
  double attached = 0;
  double usual = 1e9;
  for (int round = 0; round < 5; ++round) {
    BareRtl rtl;
    bare = std::max(bare, print_screens(BareBus{&rtl}, rtl, kScreens).first);
    const auto [rate, seconds] = with_model(kScreens);
    attached = std::max(attached, rate);
    usual = std::min(usual, seconds);
  }
  const double memory = peak_memory();
  const double longer = with_model(10 * kScreens).second;
  fmt::print("Clocks a second with the model, over the bare RTL: {:.2f} (target: {} at least)\n",
             attached / bare, kTarget);
  fmt::print("Ten times the run: {:.1f} times the time, {:.2f} times the peak memory\n",
             longer / usual, peak_memory() / memory);
  return attached / bare >= kTarget;
}

}  // namespace lcdbus::tb
