#include "instance.hpp"

#include <stdexcept>

namespace lcdbus::vpi {
namespace {

using model::Time;

constexpr int kPicosecond = -12;
constexpr unsigned kWordBits = 32;

/// Ten to the power of `exponent`, or 1 if that is negative.
std::uint64_t power_of_ten(int exponent) {
  std::uint64_t power = 1;
  for (; exponent > 0; --exponent) {
    power *= 10;
  }
  return power;
}

// One of these two is 1.
std::uint64_t picoseconds_a_step() {
  return power_of_ten(vpi_get(vpiTimePrecision, nullptr) - kPicosecond);
}
std::uint64_t steps_a_picosecond() {
  return power_of_ten(kPicosecond - vpi_get(vpiTimePrecision, nullptr));
}

Time simulation_time() {
  s_vpi_time time{vpiSimTime, 0, 0, 0};
  vpi_get_time(nullptr, &time);
  const std::uint64_t steps =
      (std::uint64_t{time.high} << kWordBits | time.low) / steps_a_picosecond();
  if (steps > INT64_MAX / 2 / picoseconds_a_step()) {
    throw std::invalid_argument("the simulation has passed 50 days; is the `timescale right?");
  }
  return Time{steps * picoseconds_a_step()};
}

/// Rounded up.
std::uint64_t steps_in(Time time) {
  const std::uint64_t step = picoseconds_a_step();
  return (static_cast<std::uint64_t>(time.count()) + step - 1) / step * steps_a_picosecond();
}

/// With no `timescale, #10 is ten seconds, and any core would pass.
void require_a_time_scale(vpiHandle net) {
  vpiHandle top = vpi_handle(vpiScope, net);
  while (vpiHandle above = vpi_handle(vpiScope, top)) {
    top = above;
  }
  if (vpi_get(vpiTimeUnit, top) >= 0) {
    throw std::invalid_argument(
        std::string("the module ") + vpi_get_str(vpiName, top) +
        " counts time in seconds; begin its file with `timescale 1ns / 1ps");
  }
}

model::LiveLevels levels_of(vpiHandle net) {
  s_vpi_value value{vpiVectorVal, {}};
  vpi_get_value(net, &value);
  const auto a = static_cast<std::uint32_t>(value.value.vector->aval);
  const auto b = static_cast<std::uint32_t>(value.value.vector->bval);
  return {a & ~b, a & b, ~a & b};
}

}  // namespace

void give_up(const std::string& where, const std::string& why) {
  vpi_printf("FATAL: %s: %s\n", where.c_str(), why.c_str());
  vpip_set_return_value(1);
  vpi_control(vpiFinish, 1);
}

std::string module_of(vpiHandle net) { return vpi_get_str(vpiFullName, vpi_handle(vpiScope, net)); }

Instance::Instance(vpiHandle pins, vpiHandle driven, const model::LiveParameters& parameters)
    : name_(module_of(pins)), pins_(pins), driven_(driven), panel_(parameters) {
  require_a_time_scale(pins);
  call_back<&Instance::on_pins>(cbValueChange, 0, pins);
  call_back<&Instance::on_end>(cbEndOfSimulation);
  on_pins();
}

model::LivePanel& Instance::panel() {
  panel_.advance(simulation_time());
  return panel_;
}

model::LivePanel& Instance::as_it_is() {
  panel().see(levels_of(pins_));
  panel_.end_instant();
  tell_news();
  return panel_;
}

// No exception may cross into the simulator.
template <void (Instance::*kStep)()>
void Instance::call_back(PLI_INT32 reason, std::uint64_t delay, vpiHandle object) {
  const auto step = [](p_cb_data call) -> PLI_INT32 {
    Instance& self = *reinterpret_cast<Instance*>(call->user_data);
    try {
      (self.*kStep)();
    } catch (const std::exception& error) {
      give_up(self.name_, error.what());
    }
    return 0;
  };
  s_vpi_time time{object != nullptr ? vpiSuppressTime : vpiSimTime,
                  static_cast<PLI_UINT32>(delay >> kWordBits), static_cast<PLI_UINT32>(delay), 0};
  s_vpi_value value{vpiSuppressVal, {}};
  s_cb_data call{reason, step, object, &time, &value, 0, reinterpret_cast<PLI_BYTE8*>(this)};
  vpi_register_cb(&call);
}

// The pins are read once the instant's assignments have all been made.
void Instance::on_pins() {
  if (!settling_) {
    settling_ = true;
    call_back<&Instance::on_settled>(cbReadWriteSynch);
  }
}

void Instance::on_settled() {
  settling_ = false;
  (void)as_it_is();
  answer();
}

void Instance::on_alarm() {
  if (panel().now() >= alarm_) {
    alarm_ = Time::max();
    answer();
  }
}

void Instance::answer() {
  tell_news();
  s_vpi_value value{vpiIntVal, {}};
  value.value.integer = static_cast<PLI_INT32>(panel_.outputs());
  vpi_put_value(driven_, &value, nullptr, vpiNoDelay);
  if (const Time next = panel_.next_event(); next < alarm_) {
    alarm_ = next;
    call_back<&Instance::on_alarm>(cbAfterDelay, steps_in(next - panel_.now()));
  }
}

void Instance::tell_news() {
  if (panel_.has_news()) {
    vpi_printf("%s", panel_.news(name_).c_str());
    vpi_flush();
  }
}

void Instance::on_end() {
  const std::string report = panel().report();
  vpi_printf("%s: %s", name_.c_str(), report.c_str());
}

}  // namespace lcdbus::vpi
