// The C side of lcdbus_panel.sv. It needs lcdbus::model and Verilator's runtime.
#include <svdpi.h>
#include <verilated.h>

#include <cstdint>
#include <list>
#include <mutex>
#include <stdexcept>
#include <string>

#include "lcdbus/model/live_panel.hpp"

namespace lcdbus::dpi {
namespace {

using model::Time;

Time simulation_time() {
  constexpr int kPicosecond = -12;
  const VerilatedContext& context = *Verilated::threadContextp();
  std::uint64_t time = context.time();
  for (int precision = context.timeprecision(); precision > kPicosecond; --precision) {
    time *= 10;
  }
  for (int precision = context.timeprecision(); precision < kPicosecond; ++precision) {
    time /= 10;
  }
  return Time{time};
}

/// One instance of the module.
class Instance {
 public:
  explicit Instance(const model::LiveParameters& parameters) : panel_(parameters) {}

  std::uint32_t exchange(std::uint32_t levels) {
    const Time before = panel_.now();
    calls_in_instant_ = panel().now() == before ? calls_in_instant_ + 1 : 0;
    if (calls_in_instant_ > kMostCallsInInstant) {
      throw std::invalid_argument("simulation time stands still at " + model::format_time(before) +
                                  "; call VerilatedContext::timeInc() between evaluations");
    }
    panel_.see({levels});
    return panel_.outputs() | (panel_.has_news() ? kHasNews : 0U);
  }

  model::LivePanel& panel() {
    panel_.advance(simulation_time());
    return panel_;
  }

 private:
  static constexpr std::uint32_t kHasNews = 0x400;
  static constexpr int kMostCallsInInstant = 10'000;

  model::LivePanel panel_;
  int calls_in_instant_ = 0;
};

Instance& instance(void* handle) { return *static_cast<Instance*>(handle); }

thread_local std::string kept;

/// The simulator copies a string before its next call.
const char* keep(const std::string& text) {
  kept = text;
  return kept.c_str();
}

}  // namespace

// A handle is null after a failure to open. No exception may cross into the simulator.
extern "C" {

const char* lcdbus_panel_open(const char* panel, const char* link, const char* corner,
                              const char* waive, int baud, int i2c_address, const char* chip,
                              const char* backpack, const char* rom, int supply_mv, void** handle) {
  // They last as long as the program, because any `final` block may still ask for a row.
  static std::list<Instance> instances;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  *handle = nullptr;
  try {
    *handle = &instances.emplace_back(model::LiveParameters{
        panel, link, corner, waive, baud, i2c_address, chip, backpack, rom, supply_mv});
    return "";
  } catch (const std::exception& error) {
    return keep(error.what());
  }
}

const char* lcdbus_panel_exchange(void* handle, const svBitVecVal* levels, svBitVecVal* drive) {
  try {
    *drive = instance(handle).exchange(*levels);
    return "";
  } catch (const std::exception& error) {
    return keep(error.what());
  }
}

int lcdbus_panel_rows(void* handle) {
  return handle != nullptr ? instance(handle).panel().display().panel().rows : 0;
}

const char* lcdbus_panel_row(void* handle, int index) {
  return handle != nullptr ? keep(instance(handle).panel().row(index).value_or("")) : "";
}

int lcdbus_panel_visible(void* handle) {
  return handle != nullptr && instance(handle).panel().display().screen().visible ? 1 : 0;
}

int lcdbus_panel_errors(void* handle) {
  return handle != nullptr ? instance(handle).panel().errors() : 1;
}

const char* lcdbus_panel_news(void* handle, const char* name) {
  return keep(instance(handle).panel().news(name));
}

const char* lcdbus_panel_report(void* handle) { return keep(instance(handle).panel().report()); }

}  // extern "C"
}  // namespace lcdbus::dpi
