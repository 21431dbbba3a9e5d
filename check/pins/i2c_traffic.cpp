#include "check/pins/i2c_traffic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "check/joined.hpp"
#include "check/pins/sampler.hpp"

namespace lcdbus::check {
namespace {

class BusListener {
 public:
  /// All the changes of one instant.
  void see(model::Time time, bool scl, bool sda) {
    const bool was_scl = std::exchange(scl_, scl);
    const bool was_sda = std::exchange(sda_, sda);
    if (was_scl && scl && was_sda != sda) {
      open_ = !sda;
      addressed_ = false;
      clocks_ = 0;
    } else if (open_ && scl && !was_scl) {
      take_bit(time, sda);
    }
  }

  std::vector<Transfer> transfers;

 private:
  void take_bit(model::Time time, bool bit) {
    if (++clocks_ <= 8) {
      byte_ = static_cast<std::uint8_t>(unsigned{byte_} << 1U | (bit ? 1U : 0U));
      return;
    }
    clocks_ = 0;
    if (std::exchange(addressed_, true)) {
      Transfer& transfer = transfers.back();
      transfer.bytes.push_back(byte_);
      transfer.has_a_refused_byte = transfer.has_a_refused_byte || (bit && !transfer.read);
    } else {
      transfers.push_back({time, static_cast<std::uint8_t>(byte_ / 2U), byte_ % 2U != 0, !bit});
    }
  }

  bool scl_ = false;
  bool sda_ = true;
  bool open_ = false;
  bool addressed_ = false;
  int clocks_ = 0;
  std::uint8_t byte_ = 0;
};

}  // namespace

std::vector<Transfer> read_transfers(const Recording& recording, const Wiring& wiring) {
  const Line& scl = *wiring.line("scl");
  const Line& sda = *wiring.line("sda");
  const std::vector<Edge> clock = recording.edges(scl);
  const std::vector<Edge> data = recording.edges(sda);
  const model::Time horizon = std::min(recording.horizon(scl), recording.horizon(sda));
  auto next_clock = clock.begin();
  auto next_data = data.begin();
  // A line that is unknown keeps its level, and both idle high.
  bool scl_high = true;
  bool sda_high = true;
  BusListener bus;
  for (;;) {
    const model::Time time = std::min(next_clock != clock.end() ? next_clock->time : horizon,
                                      next_data != data.end() ? next_data->time : horizon);
    if (time >= horizon) {
      return std::move(bus.transfers);
    }
    const auto step = [time](auto& next, const std::vector<Edge>& edges, bool& high) {
      if (next != edges.end() && next->time == time) {
        high = next->level == Level::Unknown ? high : reads_high(next->level);
        ++next;
      }
    };
    step(next_clock, clock, scl_high);
    step(next_data, data, sda_high);
    bus.see(time, scl_high, sda_high);
  }
}

bool calls(const std::vector<Transfer>& transfers, unsigned address) {
  return std::any_of(transfers.begin(), transfers.end(),
                     [address](const Transfer& each) { return each.address == address; });
}

std::string addresses_called(const std::vector<Transfer>& transfers) {
  std::set<unsigned> all;
  std::set<unsigned> with_data;
  for (const Transfer& transfer : transfers) {
    (transfer.bytes.empty() ? all : with_data).insert(transfer.address);
  }
  return joined(with_data.empty() ? all : with_data, ", ", "0x{:02X}");
}

bool is_shifted(const Transfer& transfer, unsigned address) {
  return transfer.address == 2 * address ||
         2U * transfer.address + (transfer.read ? 1 : 0) == address;
}

}  // namespace lcdbus::check
