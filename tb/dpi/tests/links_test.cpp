// The DPI module on every link, with reads and acknowledges, and its refusals.
// With --frozen, time stands still, which must end the run.
#include <cstdio>
#include <string>

#include "Vlinks_bench.h"
#include "Vlinks_bench__Dpi.h"
#include "lcdbus/lcd.hpp"

namespace {

constexpr lcdbus::Hertz kClock{1'000'000};
int failures = 0;

void check(bool holds, const std::string& name) {
  if (!holds) {
    ++failures;
    std::printf("FAILED  %s\n", name.c_str());
  }
}

struct Bus {
  Vlinks_bench* bench;
  std::uint64_t half_period_ps;

  void tick() const {
    for (const bool level : {false, true}) {
      bench->clk = level;
      bench->eval();
      bench->contextp()->timeInc(half_period_ps);
    }
  }
  std::uint32_t access(bool write, std::uint32_t offset, std::uint32_t value) const {
    bench->strobe = 1;
    bench->write = write;
    bench->address = static_cast<std::uint8_t>(offset);
    bench->write_data = value;
    tick();
    bench->strobe = 0;
    const std::uint32_t data = bench->read_data;
    tick();
    return data;
  }
  std::uint32_t read(std::uint32_t offset) const { return access(false, offset, 0); }
  void write(std::uint32_t offset, std::uint32_t value) const { access(true, offset, value); }
};

void check_links(const Bus& bus) {
  using lcdbus::Link;
  const auto bridge = [](Link link) {
    lcdbus::Panel warm = lcdbus::kNhd0216s3z;
    warm.chip.power_on = {};  // the ST7032 before it takes longer to start
    return configure(warm, kClock, link, lcdbus::Pacing::Safe, {lcdbus::Baud{19200}, 0x31});
  };
  bus.bench->rst = 1;
  bus.tick();
  bus.bench->rst = 0;
  for (const lcdbus::Settings& settings :
       {configure(lcdbus::kNhd0216bz, kClock, Link::Parallel4, lcdbus::Pacing::BusyFlag),
        configure(lcdbus::kNhdC0216cz, kClock), bridge(Link::Spi), bridge(Link::Uart),
        bridge(Link::I2c), configure(lcdbus::kNhd0216bz, kClock, {0x3F, lcdbus::kMjkdzOrder}),
        configure(lcdbus::kAqm1602, kClock)}) {
    constexpr auto kOk = lcdbus::Status::Ok;
    const std::string text = "panel " + std::to_string(bus.bench->chosen);
    lcdbus::Lcd<Bus> lcd(bus, settings);
    check(lcd.begin() == kOk && lcd.print(("\n" + text).c_str()) == kOk && lcd.wait_idle() == kOk,
          text + ": the driver succeeds");
    std::uint8_t code = 0;
    if (settings.pacing == lcdbus::Pacing::BusyFlag) {
      check(lcd.read(2, 1, code) == kOk && code == 'n', text + ": reads back");
    }
    ++bus.bench->chosen;
  }
  bus.bench->check = 1;
  bus.tick();
  check(bus.bench->passed == 0x7F, "each panel shows its own text, with no error");
  bus.bench->final();
}

void check_refusal(const char* panel, const char* link, const char* corner, const char* waive,
                   int baud, int address, const std::string& words, const char* chip = "",
                   const char* rom = "") {
  void* handle = nullptr;
  const std::string cause = lcdbus_panel_open(panel, link, corner, waive, baud, address, chip,
                                              "common", rom, 3300, &handle);
  check(handle == nullptr && cause.find(words) != std::string::npos, words + ", not: " + cause);
}

}  // namespace

int main(int argc, char* argv[]) {
  const bool frozen = argc > 1 && std::string(argv[1]) == "--frozen";
  VerilatedContext context;
  Vlinks_bench bench{&context};
  check_links({&bench, frozen ? 0U : 500'000U});
  const char* panel = "nhd-0216s3z";
  check_refusal("1603", "", "slow", "", 9600, 0, "PANEL cannot be \"1603\"; choose from nhd-");
  check_refusal(panel, "parallel4", "slow", "", 9600, 0, "choose from uart spi i2c");
  check_refusal("nhd-0216bz", "", "slow", "", 9600, 0, "CHIP cannot be \"KS0066\"", "KS0066");
  check_refusal(panel, "", "slow", "", 9600, 0, "only a parallel panel", "any");
  check_refusal(panel, "", "slow", "", 9600, 0, "not made with the ROM a02", "", "a02");
  check_refusal(panel, "", "hot", "", 9600, 0, "CORNER cannot be \"hot\"");
  check_refusal(panel, "", "slow", "busy, late", 9600, 0, "WAIVE cannot be \"late\"");
  check_refusal(panel, "", "slow", "", 9601, 0, "9601 baud");
  check_refusal(panel, "", "slow", "", 9600, 256, "I2C_ADDRESS cannot be \"256\"");
  return failures == 0 ? 0 : 1;
}
