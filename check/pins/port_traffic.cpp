#include "check/pins/port_traffic.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include "check/pins/sampler.hpp"

namespace lcdbus::check {
namespace {

using model::PortOrder;

constexpr double kUnsoldOrder = 12;  // bits: there are some 2^12 orders to choose from
constexpr double kWorseStartUp = 3;
constexpr std::size_t kStatesToSearchBy = 400;

bool has_bit(unsigned levels, int bit) { return (levels >> bit & 1U) != 0; }

double score_of(const PortTraffic& traffic, const PortOrder& order) {
  const std::vector<Strobe> strobes = port_strobes(traffic, order);
  double best = std::numeric_limits<double>::lowest();
  for (const bool lone_first : pairings(strobes, Framing::Pairs)) {
    const std::vector<Word> words = words_of(strobes, Framing::Pairs, lone_first);
    best = std::max(best, sense_of(words, Dialect::FourBit).score);
  }
  return best;
}

/// Of the port's bits, the one that falls most often comes first, and the rest are in order. No
/// other falls once for each nibble.
std::array<int, 8> likeliest_e_first(const PortTraffic& traffic) {
  std::array<int, 8> falls{};
  std::array<int, 8> bits{};
  std::iota(bits.begin(), bits.end(), 0);
  for (std::size_t at = 1; at < traffic.size(); ++at) {
    for (const int bit : bits) {
      falls.at(static_cast<std::size_t>(bit)) +=
          has_bit(traffic[at - 1].levels & ~unsigned{traffic[at].levels}, bit) ? 1 : 0;
    }
  }
  const auto e = std::max_element(falls.begin(), falls.end()) - falls.begin();
  std::rotate(bits.begin(), bits.begin() + e, bits.begin() + e + 1);
  return bits;
}

/// R/W is low in every write, so of the two spare bits it is the one that is less often high.
void add_spare_bits(PortOrder& order, int first, int second, const PortTraffic& traffic) {
  const auto highs_in_writes = [&](int bit) {
    return std::count_if(traffic.begin(), traffic.end(), [&](const PortState& state) {
      return has_bit(state.levels, order.e) && !state.was_read && has_bit(state.levels, bit);
    });
  };
  // A host that lowers E alone in its first write leaves R/W high there.
  const auto rank = [&](int bit) {
    return std::pair(highs_in_writes(bit), !has_bit(traffic[0].levels, bit));
  };
  if (rank(second) < rank(first)) {
    std::swap(first, second);
  }
  order.rw = first;
  order.backlight = second;
  order.backlight_active_low = 2 * highs_in_writes(second) < highs_in_writes(order.e);
}

}  // namespace

PortTraffic pcf8574_traffic(const std::vector<Transfer>& transfers, unsigned address) {
  PortTraffic traffic;
  for (const Transfer& transfer : transfers) {
    if (transfer.address == address && transfer.read && !traffic.empty()) {
      traffic.back().was_read = true;
    } else if (transfer.address == address && !transfer.read) {
      for (const std::uint8_t byte : transfer.bytes) {
        traffic.push_back({transfer.time, byte});
      }
    }
  }
  return traffic;
}

std::optional<PortTraffic> mcp23008_traffic(const std::vector<Transfer>& transfers,
                                            unsigned address) {
  constexpr unsigned kLastSetting = 0x06;  // GPPU
  constexpr unsigned kGpio = 0x09;
  constexpr unsigned kLatch = 0x0A;
  constexpr std::size_t kFewestStates = 3;
  PortTraffic traffic;
  for (const Transfer& transfer : transfers) {
    if (transfer.address != address || transfer.read || transfer.bytes.empty()) {
      continue;
    }
    const unsigned target = transfer.bytes[0];
    if (target == kGpio || target == kLatch) {
      std::for_each(transfer.bytes.begin() + 1, transfer.bytes.end(), [&](std::uint8_t byte) {
        traffic.push_back({transfer.time, byte});
      });
    } else if (target > kLastSetting) {
      return std::nullopt;
    }
  }
  return traffic.size() >= kFewestStates ? std::optional(traffic) : std::nullopt;
}

std::vector<Strobe> port_strobes(const PortTraffic& traffic, const PortOrder& order) {
  std::vector<Strobe> strobes;
  for (std::size_t at = 1; at < traffic.size() && strobes.size() < Sampler::kMostPulses; ++at) {
    const PortState& before = traffic[at - 1];
    const bool read =
        before.was_read || before.levels == 0xFF || (order.rw && has_bit(before.levels, *order.rw));
    if (has_bit(before.levels, order.e) && !has_bit(traffic[at].levels, order.e) && !read) {
      Strobe& strobe =
          strobes.emplace_back(Strobe{traffic[at].time, 0x0F, has_bit(before.levels, order.rs)});
      for (unsigned line = 0; line < 4; ++line) {
        strobe.db |= static_cast<std::uint8_t>(
            has_bit(before.levels, order.db.at(line)) ? 0x10U << line : 0);
      }
    }
  }
  return strobes;
}

Sense sense_of_opening(const PortTraffic& traffic, const PortOrder& order) {
  std::vector<Strobe> strobes = port_strobes(traffic, order);
  strobes.erase(
      std::find_if(strobes.begin(), strobes.end(), [](const Strobe& each) { return each.rs; }),
      strobes.end());
  return sense_of(words_of(strobes, Framing::Pairs, false), Dialect::FourBit);
}

PortOrder likeliest_order(const PortTraffic& traffic) {
  const PortTraffic start(
      traffic.begin(),
      traffic.begin() + static_cast<std::ptrdiff_t>(std::min(traffic.size(), kStatesToSearchBy)));
  PortOrder best;
  double best_score = score_of(start, best);
  // Text in another alphabet can look more like English in a wrong order. A start-up cannot.
  const auto keeps_the_start_up = [&](const PortOrder& order) {
    const Sense opening = sense_of_opening(start, best);
    return !opening.starts || !opening.is_sensible() ||
           sense_of_opening(start, order).score > opening.score - kWorseStartUp;
  };
  const auto consider = [&](const PortOrder& order, double cost) {
    const double score = score_of(start, order) - cost;
    const bool is_better = score > best_score && keeps_the_start_up(order);
    if (is_better) {
      best = order;
      best_score = score;
    }
    return is_better;
  };
  for (const model::NamedOrder& sold : model::port_orders()) {
    consider(sold.order, 0);
  }
  std::array<int, 8> bits = likeliest_e_first(start);
  std::optional<std::pair<int, int>> spare;
  do {
    // The last two are not judged, so one of their two orders is enough.
    if (bits[6] < bits[7] &&
        consider({bits[1], {}, bits[0], {bits[2], bits[3], bits[4], bits[5]}, {}}, kUnsoldOrder)) {
      spare = {bits[6], bits[7]};
    }
  } while (std::next_permutation(bits.begin() + 1, bits.end()));
  if (spare) {
    add_spare_bits(best, spare->first, spare->second, traffic);
  }
  return best;
}

}  // namespace lcdbus::check
