#include <array>
#include <memory>
#include <stdexcept>

#include "lcdbus/host.h"
#include "state.hpp"

namespace lcdbus::host {
namespace {

std::unique_ptr<Bench> bench_of_c;

Bench& started() {
  if (benches().empty()) {
    give_up("there is no panel; call lcdbus_host_start() first");
  }
  return *benches().back();
}

}  // namespace

extern "C" {

const char* lcdbus_host_start(const char* panel, const char* link, std::uint32_t clock_hz) {
  static std::string complaint;
  bench_of_c.reset();
  try {
    bench_of_c = std::make_unique<Bench>(panel != nullptr ? panel : "", link != nullptr ? link : "",
                                         clock_hz != 0 ? clock_hz : Setup{}.clock_hz);
    return nullptr;
  } catch (const std::invalid_argument& error) {
    return (complaint = error.what()).c_str();
  }
}

void lcdbus_host_stop() { bench_of_c.reset(); }

const char* lcdbus_host_row(unsigned row) {
  static std::array<std::string, 4> given;
  const std::vector<std::string> rows = started().rows();
  return row < rows.size() ? (given.at(row) = rows[row]).c_str() : nullptr;
}

const char* lcdbus_host_findings() {
  static std::string text;
  text.clear();
  for (const std::string& line : started().findings()) {
    text += line + '\n';
  }
  return text.c_str();
}

void lcdbus_host_advance_us(std::uint64_t microseconds) {
  const std::chrono::duration<double, std::micro> left = kLongestRun - started().now();
  if (static_cast<double>(microseconds) >= left.count()) {
    give_up("a bench runs for at most 100 days");
  }
  started().advance(std::chrono::microseconds{microseconds});
}

std::uint64_t lcdbus_host_now_us() {
  return static_cast<std::uint64_t>(started().now() / std::chrono::microseconds{1});
}

void lcdbus_host_on_interrupt(void (*handler)()) { started().on_interrupt(handler); }
bool lcdbus_host_irq() { return started().irq(); }

void lcdbus_host_set_fault(lcdbus_host_fault_t fault, bool present) {
  using model::Faults;
  constexpr std::array kFaults{&Faults::unplugged, &Faults::rw_grounded, &Faults::db7_high,
                               &Faults::scl_low,   &Faults::sda_low,     &Faults::ack_lost};
  if (static_cast<std::size_t>(fault) >= kFaults.size()) {
    give_up("there is no fault number " + std::to_string(fault));
  }
  started().faults().*kFaults.at(fault) = present;
}

void lcdbus_host_brown_out() { started().brown_out(); }
void lcdbus_host_stray_pulse() { started().stray_pulse(); }
void lcdbus_host_type(const char* keys) { started().type(keys); }

}  // extern "C"
}  // namespace lcdbus::host
