#include "check/pins/opening.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "check/pins/port_traffic.hpp"

namespace lcdbus::check {
namespace {

/// A spike on E latches once more what is on the bus anyway, and on four wires it puts the nibbles
/// out of step. A strobe that is merely too short does neither.
bool are_all_meant(const std::vector<Strobe>& all, const std::vector<Strobe>& ordinary, int lines) {
  const Reading with = read_traffic(all, lines);
  const Reading without = read_traffic(ordinary, lines);
  if (with.framing == Framing::Pairs || without.framing == Framing::Pairs) {
    return with.sense.score > without.sense.score;
  }
  auto next = ordinary.begin();
  for (const Strobe& strobe : all) {
    const auto is_like = [&](auto other) {
      return other->db == strobe.db && other->rs == strobe.rs;
    };
    if (next != ordinary.end() && next->time == strobe.time) {
      ++next;
    } else if (next == ordinary.begin() || is_like(next - 1) ||
               (next != ordinary.end() && is_like(next))) {
      return false;
    }
  }
  return true;
}

void read_parallel(const Recording& recording, const Wiring& wiring, Opening& opening) {
  Sampler sampler(recording, *wiring.line("e"));
  opening.strobes = sampler.strobes(wiring, Sampler::kMostPulses);
  opening.until = std::min(opening.until, sampler.until());
  Sampler with_spikes(recording, *wiring.line("e"), Sampler::Spikes::Keep);
  if (with_spikes.pulses() == sampler.pulses()) {
    return;
  }
  const std::vector<Strobe> all = with_spikes.strobes(wiring, Sampler::kMostPulses);
  if (all.size() > opening.strobes.size() &&
      are_all_meant(all, opening.strobes, data_lines(wiring))) {
    opening.strobes = all;
    opening.has_short_strobes = true;
  }
}

}  // namespace

Opening read_opening(const Recording& recording, const Wiring& wiring) {
  Opening opening;
  for (const Wire& wire : wiring.wires) {
    opening.until = std::min(opening.until, recording.horizon(wire.line));
  }
  if (is_i2c(wiring.link)) {
    opening.transfers = read_transfers(recording, wiring);
  }
  if (wiring.link == model::Link::Backpack) {
    opening.strobes = port_strobes(pcf8574_traffic(opening.transfers, wiring.backpack.address),
                                   wiring.backpack.order);
  } else if (wiring.has("e")) {
    read_parallel(recording, wiring, opening);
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
