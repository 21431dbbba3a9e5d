// One lcdbus_panel in a simulator with VPI: it follows the pins, and wakes when its outputs change.
#pragma once

#include <sv_vpi_user.h>

#include <string>

#include "lcdbus/model/live_panel.hpp"

namespace lcdbus::vpi {

/// Says why, and ends the run with a failure.
void give_up(const std::string& where, const std::string& why);

class Instance {
 public:
  /// Throws std::invalid_argument for a bad parameter, or a bench with no time scale.
  Instance(vpiHandle pins, vpiHandle driven, const model::LiveParameters& parameters);

  /// For a bench that asks: with the pins as they are, though their instant is not over.
  [[nodiscard]] model::LivePanel& as_it_is();

 private:
  /// At the simulator's time.
  [[nodiscard]] model::LivePanel& panel();

  template <void (Instance::*kStep)()>
  void call_back(PLI_INT32 reason, std::uint64_t delay = 0, vpiHandle object = nullptr);

  void on_pins();
  void on_settled();
  void on_alarm();
  void on_end();
  void answer();
  void tell_news();

  std::string name_;
  vpiHandle pins_;
  vpiHandle driven_;
  model::LivePanel panel_;
  bool settling_ = false;
  model::Time alarm_ = model::Time::max();
};

/// The full name of the module that has this net.
[[nodiscard]] std::string module_of(vpiHandle net);

}  // namespace lcdbus::vpi
