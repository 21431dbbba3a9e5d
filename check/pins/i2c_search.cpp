#include "check/pins/i2c_search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "check/pins/port_traffic.hpp"
#include "check/pins/sort_stably.hpp"

namespace lcdbus::check {
namespace {

// In bits.
constexpr double kCallsTheDisplay = 16;  // a whole transfer to its address is no accident of noise
constexpr double kOwnAddress = 3;        // as evidence against the other modules on I2C
constexpr double kOtherAddress = 10;
constexpr double kWrongOrder = 10;

constexpr std::size_t kMostAddresses = 6;
constexpr std::array kUsualAddresses{0x27U, 0x3FU};

/// Those that are written to, the most first; but an expander's before others, and then a usual
/// one.
std::vector<std::uint8_t> addresses_to_try(const std::vector<Transfer>& transfers) {
  std::map<std::uint8_t, std::size_t> bytes;
  for (const Transfer& transfer : transfers) {
    bytes[transfer.address] += transfer.read ? 0 : 1 + transfer.bytes.size();
  }
  std::vector<std::uint8_t> addresses;
  for (const auto& [address, count] : bytes) {
    addresses.insert(addresses.end(), count != 0 ? 1 : 0, address);
  }
  const auto rank = [&bytes](std::uint8_t address) {
    return std::tuple(model::is_expander_address(address), bytes[address],
                      std::count(kUsualAddresses.begin(), kUsualAddresses.end(), address));
  };
  sort_stably(addresses, [&rank](std::uint8_t a, std::uint8_t b) { return rank(a) > rank(b); });
  addresses.resize(std::min(addresses.size(), kMostAddresses));
  return addresses;
}

Sense sense_in_order(const PortTraffic& traffic, const model::PortOrder& order) {
  std::vector<Strobe> strobes = port_strobes(traffic, order);
  strobes.resize(std::min(strobes.size(), Sampler::kWritesToSearchBy));
  const Sense whole = read_traffic(strobes, 4).sense;
  const Sense opening = sense_of_opening(traffic, order);
  return !whole.is_sensible() && opening.starts && opening.is_sensible() ? opening : whole;
}

Proposal assess_address(const std::vector<Transfer>& transfers, Wiring wiring, std::uint8_t address,
                        const BackpackChoice& chosen) {
  const PortTraffic traffic = pcf8574_traffic(transfers, address);
  model::PortOrder found = likeliest_order(traffic);
  const bool is_for_an_mcp23008 = mcp23008_traffic(transfers, address).has_value();
  if (is_for_an_mcp23008 || !sense_in_order(traffic, found).is_sensible()) {
    found = {};
  }
  wiring.backpack = {address, chosen.order.value_or(found)};
  Proposal proposal;
  proposal.wiring = wiring;
  proposal.sense = sense_in_order(traffic, wiring.backpack.order);
  const Sense as_found = sense_in_order(traffic, found);
  if (as_found.is_sensible() && as_found.score > proposal.sense.score + kWrongOrder) {
    proposal.swap_margin = as_found.score - proposal.sense.score - kWrongOrder;
    proposal.sense = as_found;
    proposal.meant = wiring;
    proposal.meant->backpack.order = found;
  }
  const auto is_answered = [address](const Transfer& transfer) {
    return transfer.address == address && transfer.acknowledged;
  };
  const bool in_range = model::is_expander_address(address);
  // Sensors and OLED panels share that range.
  const bool usual = std::count(kUsualAddresses.begin(), kUsualAddresses.end(), address) != 0;
  const bool is_a_fault_of_its_own =
      is_for_an_mcp23008 ||
      (traffic.empty() && std::none_of(transfers.begin(), transfers.end(), is_answered));
  if (in_range && !proposal.sense.is_sensible() && is_a_fault_of_its_own) {
    proposal.sense = {kCallsTheDisplay};
  } else if (proposal.sense.is_sensible()) {
    proposal.sense.score += in_range ? kCallsTheDisplay : chosen.address ? 0 : -kOtherAddress;
  }
  proposal.carries_bytes = proposal.sense.is_sensible() || usual;
  return proposal;
}

}  // namespace

Proposal assess_backpack(const Recording& recording, const Wiring& wiring,
                         const BackpackChoice& chosen) {
  const std::vector<Transfer> transfers = read_transfers(recording, wiring);
  Proposal best;
  best.wiring = wiring;
  best.wiring.backpack = {chosen.address.value_or(model::Backpack{}.address),
                          chosen.order.value_or(model::PortOrder{})};
  const auto rank = [](const Proposal& each) {
    return std::pair(each.carries_bytes, each.sense.score);
  };
  std::vector<std::uint8_t> started;
  for (const std::uint8_t address :
       chosen.address ? std::vector{*chosen.address} : addresses_to_try(transfers)) {
    const Proposal proposal = assess_address(transfers, wiring, address, chosen);
    best = proposal.carries_bytes && rank(proposal) > rank(best) ? proposal : best;
    if (proposal.sense.starts && proposal.sense.is_sensible()) {
      started.push_back(address);
    }
  }
  for (const std::uint8_t address : started) {
    if (address != best.wiring.backpack.address) {
      best.wiring.notes.push_back(
          fmt::format("Another display is at 0x{0:02X}; --address 0x{0:02X} shows it.", address));
    }
  }
  if (!chosen.order && !(best.wiring.backpack.order == model::PortOrder{})) {
    best.wiring.notes.emplace_back(
        "The pin order is the host's, and most boards have another; --backpack common shows what "
        "such a board would display.");
  }
  for (const unsigned usual : kUsualAddresses) {
    const auto is_a_slip = [usual](const Transfer& transfer) {
      return !transfer.acknowledged && is_shifted(transfer, usual);
    };
    if (!best.carries_bytes && std::any_of(transfers.begin(), transfers.end(), is_a_slip)) {
      best.wiring.backpack.address = chosen.address.value_or(static_cast<std::uint8_t>(usual));
      best.sense = {kCallsTheDisplay};
      best.carries_bytes = true;
    }
  }
  best.evidence = evidence_of_names(wiring) + (best.carries_bytes ? kOwnAddress : 0);
  return best;
}

Proposal assess_st7032i(const Recording& recording, const Wiring& wiring,
                        const model::Options& options) {
  const std::vector<Transfer> transfers = read_transfers(recording, wiring);
  const auto is_for_it = [](const Transfer& transfer) {
    return transfer.address == model::kSt7032Address ||
           (!transfer.acknowledged && is_shifted(transfer, model::kSt7032Address));
  };
  const auto calls = std::count_if(transfers.begin(), transfers.end(), is_for_it);
  Proposal proposal;
  proposal.wiring = wiring;
  if (calls != 0) {
    proposal = assess_serial(recording, wiring, options);
    // A search of the bus calls every address once. A backpack can have this one too, but seldom
    // has.
    const bool searched = calls <= 3 && transfers.size() > 4 * static_cast<std::size_t>(calls);
    proposal.sense.score += searched && proposal.sense.weight == 0 ? 0 : kCallsTheDisplay + 1;
    proposal.carries_bytes = !searched || proposal.sense.weight != 0;
  }
  proposal.evidence = evidence_of_names(wiring) + (proposal.carries_bytes ? kOwnAddress : 0);
  return proposal;
}

}  // namespace lcdbus::check
