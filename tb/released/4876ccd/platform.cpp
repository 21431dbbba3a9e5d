// A virtual platform that runs the other programs here on the TLM model, and reads the golden model
// through its public headers.
#include <iostream>
#include <list>

#include "lcdbus/model/render.hpp"
#include "lcdbus/systemc/initiator.hpp"
#include "lcdbus/systemc/panels.hpp"
#include "lcdbus/systemc/peripheral.hpp"
#include "programs.h"

namespace {

namespace model = lcdbus::model;
namespace systemc = lcdbus::systemc;

constexpr std::uint32_t kClock = 2'000'000;
systemc::Initiator* running = nullptr;

struct Board {
  Board(const char* panel, model::Link link, int (*run)(), const char* text)
      : device(sc_core::sc_gen_unique_name("lcd"), systemc::panel_named(panel), link,
               systemc::Parameters{kClock, true, true, true, true, 64, false}, model::Options{}),
        program(run),
        first_row(text) {
    cpu.socket.bind(device.socket);
    device.irq(irq);
    device.set_longest_skip(sc_core::sc_time(2, sc_core::SC_MS));
  }

  bool passes() {
    running = &cpu;
    device.reset();
    device.set_faults(systemc::Faults{false, false, false});
    const int faults = program();
    cpu.sync();
    const model::Display& display = device.display();
    const model::Screen screen = display.screen();
    const std::string row = model::text_rows(screen)[0];
    std::cout << screen.panel->name << ": |" << row << "| " << faults << " calls failed\n";
    return faults == 0 && row.rfind(first_row + " ", 0) == 0 && screen.visible &&
           (device.backlight() || screen.backlight) && !display.has_errors() &&
           !display.margins().empty() && !model::render(screen).rgb.empty() &&
           model::lit_dots(screen).size() == 2;
  }

  systemc::Initiator cpu{sc_core::sc_gen_unique_name("cpu")};
  systemc::Peripheral device;
  sc_core::sc_signal<bool> irq;
  int (*program)();
  std::string first_row;
};

/// The golden model alone, on a panel of the user's own, with one pulse that is too short.
bool model_passes() {
  const model::Panel own{"own",
                         model::Chip::Hd44780u,
                         24,
                         2,
                         {model::Link::Parallel8},
                         model::Rom::A00,
                         model::Glass::GreyUnlit,
                         model::Layout::Lines};
  const model::Options options{*model::parse_corner("slow"),
                               std::nullopt,
                               model::Time{0},
                               false,
                               {*model::parse_rule("wake-up")},
                               16,
                               true,
                               true,
                               {9600, 0x28}};
  model::Display display(own, *model::parse_link("parallel8"), options);
  std::string bytes;
  display.on_transaction(
      [&](const model::Transaction& each) { bytes += static_cast<char>(each.byte); });
  for (const int nanoseconds : {0, 100, 200}) {
    display.set_pins(std::chrono::nanoseconds{nanoseconds},
                     {nanoseconds == 100, true, false, true, 'A'});
  }
  display.advance(std::chrono::milliseconds{1});
  const model::Finding& finding = display.findings().at(0);
  return bytes == "A" && finding.rule == model::Rule::EPulse && name(finding.severity) == "error" &&
         model::format_time(*finding.measured) == "100 ns" && display.tallies().at(0).count == 1 &&
         display.drive().db_mask == 0 && display.next_drive_change() == model::Time::max() &&
         model::code_text('A', own.rom) == "A" && model::find_panel("hd44780-40x2") != nullptr;
}

SC_MODULE(Platform) {
  std::list<Board> boards;
  bool passed = false;

  SC_CTOR(Platform) {  // NOLINT(google-explicit-constructor)
    using model::Link;
    boards.emplace_back(
        "nhd-0216bz", Link::Parallel8, [] { return released_registers(kClock); }, "Reset values");
    boards.emplace_back("nhd-0216bz", Link::Parallel4, released_c_parallel, "Parallel");
    boards.emplace_back("nhd-0216bz", Link::Parallel4, released_cpp_parallel, "Parallel");
    boards.emplace_back("nhd-c0216cz", Link::Spi, released_c_st7032, "ST7032");
    boards.emplace_back("nhd-c0216cz", Link::Spi, released_cpp_st7032, "ST7032");
    boards.emplace_back("nhd-0216s3z", Link::Uart, released_c_bridge, "Bridge");
    boards.emplace_back("nhd-0216s3z", Link::Uart, released_cpp_bridge, "Bridge");
    SC_THREAD(run);
  }

  void run() {
    bool all = model_passes();
    for (Board& board : boards) {
      all = board.passes() && all;
    }
    passed = all;
  }
};

}  // namespace

uint32_t released_read(uintptr_t offset) {
  return running->bus().read(static_cast<std::uint32_t>(offset));
}

void released_write(uintptr_t offset, uint32_t value) {
  running->bus().write(static_cast<std::uint32_t>(offset), value);
}

int sc_main(int /*argc*/, char* /*argv*/[]) {
  Platform platform("platform");
  sc_core::sc_start();
  return platform.passed ? 0 : 1;
}
