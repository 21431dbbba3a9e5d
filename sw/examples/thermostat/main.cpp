// Runs the thermostat in a simulated room. The keys are m, + and -.
#include "soc.h"
#include "thermostat.hpp"

int firmware_main() {
  constexpr uint32_t kWarmingTime = 500;  // ms for a tenth of a degree
  constexpr int kOutside = 100;
  Thermostat thermostat;
  int temperature = 190;
  for (uint32_t warmed_at = 0;; soc_sleep(20)) {
    const uint32_t now = soc_milliseconds();
    if (now - warmed_at >= kWarmingTime) {
      warmed_at = now;
      temperature += thermostat.heater_on() ? 1 : temperature > kOutside ? -1 : 0;
    }
    thermostat.step(now, temperature, soc_key());
    SOC_PORT = thermostat.heater_on() ? 1 : 0;
  }
}
