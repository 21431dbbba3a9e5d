// Clocks a Verilated top and keeps its LCD pins in step with the board.
#pragma once

#include <verilated.h>
#include <verilated_cov.h>
#include <verilated_fst_c.h>

#include <algorithm>
#include <cstring>
#include <iostream>
#include <memory>
#include <utility>
#include <vector>

#include "check/report/printable.hpp"
#include "tb/rig/master.hpp"
#include "tb/rig/rig.hpp"
#include "tb/rig/trace_file.hpp"

namespace lcdbus::tb {

/// `Master` drives the top's bus; see master.hpp for what it must provide.
template <class Top, class Master>
class VerilatedRig final : public Rig {
 public:
  explicit VerilatedRig(const RigOptions& options)
      : Rig(options),
        context_(make_context(options)),
        top_(context_.get(), ""),
        skips_idle_time_(options.skips_idle_time) {
    if (options.trace) {
      trace_file_ = std::make_unique<TraceFile>(*options.trace);
      trace_ = std::make_unique<VerilatedFstC>();
      top_.trace(trace_.get(), kTraceLevels);
      trace_->open(trace_file_->draft().c_str());
    }
    Master::clock(top_) = 0;
    Master::rest(top_);
    follow_board();
    reset();
  }

  ~VerilatedRig() override {
    top_.final();
    // A run that ends in an exception is the one whose trace is wanted most.
    try {
      end_trace();
    } catch (const std::runtime_error& error) {
      std::cerr << "lcdbus: " << check::printable(error.what()) << '\n';
    }
#ifdef LCDBUS_RTL_COVERAGE
    // A file for each rig, in the working folder.
    const auto stamp = std::chrono::steady_clock::now().time_since_epoch().count();
    context_->coveragep()->write(("coverage" + std::to_string(stamp) + ".dat").c_str());
#endif
  }

  std::uint32_t read(std::uint32_t offset) override {
    const std::uint32_t word = Master::read(*this, offset);
    if (kHasRegisters<Master> && (offset & kAddressMask) == LCDBUS__STATUS_offset) {
      idle_ = skips_idle_time_ && (word & LCDBUS__STATUS__IDLE_bm) != 0;
    }
    still_from_ = edges_ + kSettlingClocks;
    return word;
  }

  void write(std::uint32_t offset, std::uint32_t value, unsigned lanes) override {
    idle_ = false;
    Master::write(*this, offset, value, lanes);
  }

  /// No register changes in a peripheral that is idle and has settled, so those clocks are only
  /// counted, up to the board's next event.
  void run_clocks(std::uint64_t clocks) override {
    for (const std::uint64_t end = edges_ + clocks; edges_ != end; tick()) {
      if (idle_ && edges_ >= still_from_ && next_event_edge_ > edges_) {
        edges_ = std::min(end, next_event_edge_) - 1;
      }
    }
  }

  void reset() override {
    idle_ = false;
    Master::set_reset(top_, true);
    tick();
    Master::set_reset(top_, false);
  }

  bool irq() const override {
    if constexpr (kHasRegisters<Master>) {
      return top_.irq_o != 0;
    }
    return false;
  }

  std::uint64_t clocks() const override { return edges_; }

  void finish() override {
    Rig::finish();
    end_trace();
  }

  // For the master.

  Top& top() { return top_; }

  /// Lowers the clock, so that the outputs show what the next rising edge will see.
  void settle() {
    Master::clock(top_) = 0;
    top_.eval();
    if (trace_) {
      dump((edge_time(clock_, edges_) + edge_time(clock_, edges_ + 1)) / 2);
    }
  }

  /// The rising edge. The board is consulted only when a pin changes or it has an event due.
  void rise() {
    if (++edges_ >= next_event_edge_) {
      board_.advance(now());
      follow_board();
    }
    Master::clock(top_) = 1;
    top_.eval();
    const HostPins pins{top_.lcd_e_o,       top_.lcd_rs_o,      top_.lcd_rw_o,
                        top_.lcd_db_o,      top_.lcd_db_oe_o,   top_.lcd_spi_cs_n_o,
                        top_.lcd_spi_sck_o, top_.lcd_spi_sdo_o, top_.lcd_spi_rs_o,
                        top_.lcd_rst_n_o,   top_.lcd_uart_tx_o, top_.lcd_scl_oe_o,
                        top_.lcd_sda_oe_o,  backlight()};
    if (std::memcmp(&pins, &board_.host(), sizeof pins) != 0) {
      board_.drive(now(), pins);
      follow_board();
    }
    if (trace_) {
      dump(now());
    }
  }

  void tick() {
    settle();
    rise();
  }

 private:
  static constexpr int kTraceLevels = 99;
  /// Twice the longest that anything runs on after IDLE is set: the parallel engine's recovery.
  static constexpr std::uint64_t kSettlingClocks = 512;

  static std::unique_ptr<VerilatedContext> make_context(const RigOptions& options) {
    constexpr int kRandomInitialValues = 2;
    auto context = std::make_unique<VerilatedContext>();
    std::vector<const char*> plusargs;
    for (const std::string& plusarg : options.plusargs) {
      plusargs.push_back(plusarg.c_str());
    }
    context->commandArgs(static_cast<int>(plusargs.size()), plusargs.data());
    context->threads(1);
    context->randReset(kRandomInitialValues);
    context->randSeed(static_cast<int>(options.seed % INT32_MAX + 1));
    context->traceEverOn(options.trace.has_value());
    return context;
  }

  std::uint8_t backlight() const {
    if constexpr (kHasRegisters<Master>) {
      return top_.lcd_backlight_o;
    }
    return 1;
  }

  void end_trace() {
    if (trace_) {
      std::exchange(trace_, nullptr)->close();
      std::exchange(trace_file_, nullptr)->deliver();
    }
  }

  void dump(model::Time time) { trace_->dump(static_cast<std::uint64_t>(time.count())); }

  void follow_board() {
    const model::HostInputs& inputs = board_.inputs();
    if (idle_ && (top_.lcd_db_i != inputs.db || top_.lcd_scl_i != inputs.scl ||
                  top_.lcd_sda_i != inputs.sda)) {
      still_from_ = edges_ + kSettlingClocks;
    }
    top_.lcd_db_i = inputs.db;
    top_.lcd_scl_i = inputs.scl;
    top_.lcd_sda_i = inputs.sda;
    const model::Time event = board_.next_event();
    next_event_edge_ = event == model::Time::max() ? UINT64_MAX : first_edge(clock_, event);
  }

  std::unique_ptr<VerilatedContext> context_;
  Top top_;
  std::unique_ptr<TraceFile> trace_file_;
  std::unique_ptr<VerilatedFstC> trace_;
  std::uint64_t edges_ = 0;
  bool skips_idle_time_;
  bool idle_ = false;  // the last STATUS said so, and nothing has been written since
  std::uint64_t still_from_ = 0;
};

}  // namespace lcdbus::tb
