#include "check/pins/opening.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "check/pins/port_traffic.hpp"

namespace lcdbus::check {

Opening read_opening(const Recording& recording, const Wiring& wiring) {
  Opening opening;
  if (is_i2c(wiring.link)) {
    opening.transfers = read_transfers(recording, wiring);
  }
  if (wiring.link == model::Link::Backpack) {
    opening.strobes = port_strobes(pcf8574_traffic(opening.transfers, wiring.backpack.address),
                                   wiring.backpack.order);
  } else if (wiring.has("e")) {
    opening.strobes = Sampler(recording, *wiring.line("e")).strobes(wiring, Sampler::kMostPulses);
  }
  return opening;
}

void require_a_bridge_on_the_bus(const Opening& opening, unsigned address, bool is_whole) {
  const std::vector<Transfer>& transfers = opening.transfers;
  const auto is_answered = [](const Transfer& each) { return each.acknowledged; };
  if (std::any_of(transfers.begin(), transfers.end(), is_answered) && !calls(transfers, address)) {
    throw std::invalid_argument(fmt::format(
        "no display was found on the I2C bus{}: the host calls {}; if you know where the display "
        "is, pass --panel and --address",
        is_whole ? "" : " in the part that the search reads", addresses_called(transfers)));
  }
}

void skip_half_a_byte(const Opening& opening, Wiring& wiring) {
  const Reading reading = read_traffic(opening.strobes, data_lines(wiring));
  if (!reading.words.empty() && reading.words.front().lone && reading.sense.has_few_oddities()) {
    wiring.starts_at = opening.strobes.front().time;
    wiring.notes.emplace_back("The file opens with the second half of a byte, which is left out.");
  }
}

}  // namespace lcdbus::check
