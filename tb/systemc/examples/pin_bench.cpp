// The unchanged driver on Verilator's SystemC output of lcdbus_wb, with a pin-level panel on each
// link. It prints each screen, and fails on a wrong one or an unexpected finding.
#include <iostream>
#include <list>
#include <memory>
#include <string>
#include <systemc>

#include "Vlcdbus_sc.h"
#include "lcdbus/lcd.hpp"
#include "lcdbus/model/render.hpp"
#include "lcdbus/systemc/panels.hpp"

namespace {

namespace model = lcdbus::model;
namespace systemc = lcdbus::systemc;
using Bit = sc_core::sc_signal<bool>;
using Word = sc_core::sc_signal<std::uint32_t>;

constexpr lcdbus::Hertz kClock{1'000'000};  // slow, because start-up takes up to 250 ms

struct Case {
  const char* name;
  const char* panel;
  model::Link link;
  lcdbus::Settings settings;
  const char* rule = nullptr;  // that this case breaks on purpose
};

class Bench : public sc_core::sc_module {
 public:
  bool finished = false;
  bool passed = false;

  Bench(const sc_core::sc_module_name& module_name, sc_core::sc_clock& clock, const Case& chosen)
      : sc_module(module_name), case_(chosen) {
    rtl_.wb_clk_i(clock);
    bind_rtl();
    attach(systemc::panel_named(chosen.panel));
    SC_THREAD(firmware);
    sensitive << clock.posedge_event();
  }

 private:
  SC_HAS_PROCESS(Bench);

  struct Bus {
    Bench* bench;
    std::uint32_t read(std::uint32_t offset) const { return bench->access(false, offset, 0); }
    void write(std::uint32_t offset, std::uint32_t value) const {
      bench->access(true, offset, value);
    }
  };

  void bind_rtl() {
    rtl_.wb_rst_i(reset_);
    rtl_.wb_cyc_i(strobe_);
    rtl_.wb_stb_i(strobe_);
    rtl_.wb_we_i(write_);
    rtl_.wb_adr_i(address_);
    rtl_.wb_sel_i(lanes_);
    rtl_.wb_dat_i(write_data_);
    rtl_.wb_dat_o(read_data_);
    rtl_.wb_ack_o(ack_);
    rtl_.wb_stall_o(stall_);
    rtl_.irq_o(irq_);
    rtl_.lcd_e_o(e_);
    rtl_.lcd_rs_o(rs_);
    rtl_.lcd_rw_o(rw_);
    rtl_.lcd_db_o(db_);
    rtl_.lcd_db_oe_o(db_oe_);
    rtl_.lcd_db_i(db_line_);
    rtl_.lcd_spi_cs_n_o(cs_n_);
    rtl_.lcd_spi_sck_o(sck_);
    rtl_.lcd_spi_sdo_o(sdo_);
    rtl_.lcd_spi_rs_o(spi_rs_);
    rtl_.lcd_rst_n_o(rst_n_);
    rtl_.lcd_uart_tx_o(tx_);
    rtl_.lcd_scl_i(scl_);
    rtl_.lcd_scl_oe_o(scl_oe_);
    rtl_.lcd_sda_i(sda_);
    rtl_.lcd_sda_oe_o(sda_oe_);
    rtl_.lcd_backlight_o(backlight_);
  }

  void attach(const model::Panel& glass) {
    if (case_.link == model::Link::Spi) {
      auto panel = std::make_unique<systemc::SpiPanel>("panel", glass);
      (*panel)(cs_n_, sck_, sdo_, spi_rs_, rst_n_);
      panel_ = std::move(panel);
    } else if (case_.link == model::Link::Uart) {
      auto panel = std::make_unique<systemc::UartPanel>("panel", glass);
      panel->rx(tx_);
      panel_ = std::move(panel);
    } else if (is_i2c(case_.link)) {
      auto panel = std::make_unique<systemc::I2cPanel>("panel", glass);
      (*panel)(scl_oe_, sda_oe_, scl_, sda_);
      panel_ = std::move(panel);
    } else {
      auto panel = std::make_unique<systemc::ParallelPanel>("panel", glass, case_.link);
      (*panel)(e_, rs_, rw_, db_, db_oe_, db_line_);
      panel_ = std::move(panel);
    }
  }

  // One classic Wishbone cycle.
  std::uint32_t access(bool write, std::uint32_t offset, std::uint32_t value) {
    strobe_ = true;
    write_ = write;
    address_ = offset;
    write_data_ = value;
    do {
      wait();
    } while (!ack_);
    strobe_ = false;
    return read_data_;
  }

  void firmware() {
    lanes_ = 0xF;
    reset_ = true;
    wait(2);
    reset_ = false;

    lcdbus::Lcd<Bus> lcd{Bus{this}, case_.settings};
    constexpr auto kOk = lcdbus::Status::Ok;
    passed = lcd.begin() == kOk && lcd.print("Hello\nSystemC") == kOk && lcd.wait_idle() == kOk;
    if (case_.settings.pacing == lcdbus::Pacing::BusyFlag) {
      std::uint8_t code = 0;
      passed = passed && lcd.read(1, 1, code) == kOk && code == 'y';
    }

    const model::Display& display = panel_->display();
    const auto rows = model::text_rows(display.screen());
    if (case_.rule != nullptr) {
      const std::string type = std::string("lcdbus/") + case_.rule;
      passed = display.has_errors() && sc_core::sc_report_handler::get_count(type.c_str()) > 0;
    } else {
      passed = passed && display.findings().empty() && display.screen().visible &&
               rows[0] == "Hello           " && rows[1] == "SystemC         ";
    }
    std::cout << (passed ? "ok      |" : "FAILED  |") << rows[0] << '|' << rows[1] << "|  "
              << name() << '\n';
    finished = true;
  }

  Case case_;
  Vlcdbus_sc rtl_{"rtl"};
  std::unique_ptr<systemc::PinPanel> panel_;
  Bit reset_, strobe_, write_, ack_, stall_, irq_, backlight_;
  Word address_, lanes_, write_data_, read_data_, db_, db_line_;
  Bit e_, rs_, rw_, db_oe_, cs_n_, sck_, sdo_, spi_rs_, rst_n_, tx_, scl_, scl_oe_, sda_, sda_oe_;
};

}  // namespace

int sc_main(int /*argc*/, char* /*argv*/[]) {
  using lcdbus::configure;
  using lcdbus::Link;
  using lcdbus::Pacing;
  lcdbus::Panel hasty = lcdbus::kNhd0216bz;
  hasty.chip.power_on = lcdbus::Nanoseconds{14'000'000};
  const Case cases[] = {
      {"parallel8", "nhd-0216bz", model::Link::Parallel8, configure(lcdbus::kNhd0216bz, kClock)},
      {"parallel4_busy_flag", "nhd-c0216az", model::Link::Parallel4,
       configure(lcdbus::kNhdC0216az, kClock, Link::Parallel4, Pacing::BusyFlag)},
      {"st7032_spi", "nhd-c0216cz", model::Link::Spi, configure(lcdbus::kNhdC0216cz, kClock)},
      {"bridge_uart", "nhd-0216s3z", model::Link::Uart, configure(lcdbus::kNhd0216s3z, kClock)},
      {"bridge_spi", "nhd-0216s3z", model::Link::Spi,
       configure(lcdbus::kNhd0216s3z, kClock, Link::Spi)},
      {"bridge_i2c", "nhd-0216s3z", model::Link::I2c,
       configure(lcdbus::kNhd0216s3z, kClock, Link::I2c)},
      {"backpack", "hd44780-16x2", model::Link::Backpack,
       configure(lcdbus::kGeneric16x2, kClock, Link::Backpack)},
      {"st7032_i2c", "aqm1602", model::Link::I2c, configure(lcdbus::kAqm1602, kClock)},
      {"too_early_on_purpose", "nhd-0216bz", model::Link::Parallel8,
       configure(hasty, kClock, Link::Parallel8, Pacing::Typical), "power-on"},
  };

  sc_core::sc_clock clock("clock", sc_core::sc_time(1.0 / lcdbus::count(kClock), sc_core::SC_SEC));
  std::list<Bench> benches;
  for (const Case& each : cases) {
    benches.emplace_back(each.name, clock, each);
  }
  bool passed = true;
  for (const Bench& bench : benches) {
    while (!bench.finished && sc_core::sc_time_stamp().to_seconds() < 1) {
      sc_core::sc_start(1, sc_core::SC_MS);
    }
    passed = passed && bench.finished && bench.passed;
  }
  return passed ? 0 : 1;
}
