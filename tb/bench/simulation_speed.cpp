#include "tb/bench/simulation_speed.hpp"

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

template <class Bus, class Clocked>
std::uint64_t print_screens_on(Bus bus, const Clocked& clocked, int screens) {
  Lcd<Bus, kSettings> lcd(bus);
  bool fine = lcd.begin() == Status::Ok && lcd.wait_idle() == Status::Ok;
  for (; fine && screens != 0; --screens) {
    fine = lcd.set_cursor(0, 0) == Status::Ok &&
           lcd.print("0123456789ABCDEFGHIJKLMNOPQRSTUV") == Status::Ok;
  }
  if (!fine || lcd.wait_idle() != Status::Ok) {
    throw std::runtime_error("the driver failed in the benchmark");
  }
  return clocked.clocks();
}

}  // namespace

std::uint64_t print_screens(bool with_model, int screens) {
  if (!with_model) {
    BareRtl rtl;
    return print_screens_on(BareBus{&rtl}, rtl, screens);
  }
  RigOptions options;
  options.panel = model::find_panel("nhd-0216bz");
  options.link = model::Link::Parallel4;
  const std::unique_ptr<Rig> rig = core_named("wb").make(options);
  return print_screens_on(RigBus{rig.get()}, *rig, screens);
}

}  // namespace lcdbus::tb
