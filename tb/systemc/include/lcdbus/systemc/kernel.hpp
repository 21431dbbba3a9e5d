// Where the golden model meets the SystemC kernel: time, names and reports.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <systemc>

#include "lcdbus/model/display.hpp"

namespace lcdbus::systemc {

/// The module of that name. Throws std::invalid_argument, naming the choices, if there is none.
inline const model::Panel& panel_named(std::string_view name) {
  if (const model::Panel* panel = model::find_panel(name)) {
    return *panel;
  }
  std::string message = "no panel is named '" + std::string(name) + "'; choose from";
  for (const model::Panel& panel : model::panels()) {
    message += " " + std::string(panel.name);
  }
  throw std::invalid_argument(message);
}

namespace detail {

/// Converts at the kernel's resolution, which is fixed once one of these exists.
class TimeBase {
 public:
  TimeBase() {
    const Value in_nanosecond = sc_core::sc_time(1, sc_core::SC_NS).value();
    if (in_nanosecond == 0) {
      throw std::invalid_argument("lcdbus needs a time resolution of 1 ns or finer");
    }
    coarser_ = in_nanosecond < 1000 ? 1000 / in_nanosecond : 1;
    finer_ = in_nanosecond > 1000 ? in_nanosecond / 1000 : 1;
  }

  [[nodiscard]] model::Time to_model(const sc_core::sc_time& time) const {
    return model::Time{finer_ == 1 ? time.value() * coarser_ : time.value() / finer_};
  }
  [[nodiscard]] model::Time now() const { return to_model(sc_core::sc_time_stamp()); }

  /// Rounded up.
  [[nodiscard]] sc_core::sc_time to_kernel(model::Time time) const {
    const auto count = static_cast<Value>(time.count());
    return sc_core::sc_time::from_value(coarser_ == 1 ? count * finer_
                                                      : (count + coarser_ - 1) / coarser_);
  }

 private:
  using Value = sc_core::sc_time::value_type;
  Value coarser_;  // than a picosecond, by this factor
  Value finer_;
};

/// Reports each finding once, as a SystemC warning of the type "lcdbus/RULE". An SC_ERROR would
/// end the run at the first.
class Reporter {
 public:
  void report(const char* module, const model::Display& display) {
    while (reported_ < display.findings().size()) {
      const model::Finding& finding = display.findings()[reported_++];
      const std::string type = "lcdbus/" + std::string(name(finding.rule));
      const std::string text = std::string(module) + ": " + model::format_time(finding.time) +
                               "  " + std::string(name(finding.severity)) + "  " + finding.message;
      SC_REPORT_WARNING(type.c_str(), text.c_str());
    }
  }

 private:
  std::size_t reported_ = 0;
};

}  // namespace detail
}  // namespace lcdbus::systemc
