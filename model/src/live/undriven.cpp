#include "live/undriven.hpp"

#include <array>
#include <string>

namespace lcdbus::model {
namespace {

constexpr std::uint32_t kLowNibblePins = 0x0F;
constexpr std::uint32_t kHighNibblePins = 0xF0;

bool has_data_wires(Link link) { return link == Link::Parallel8 || link == Link::Parallel4; }

/// "DB7, RS were"
std::string pins_were(std::uint32_t pins) {
  constexpr std::array kNames{"DB0", "DB1", "DB2", "DB3", "DB4", "DB5",        "DB6",
                              "DB7", "E",   "RS",  "R/W", "",    "the select", "SCK",
                              "SDI", "RST", "RX",  "SCL", "SDA"};
  static_assert(kNames.size() == static_cast<unsigned>(LivePin::Count));
  std::string names;
  for (unsigned pin = 0; pin < kNames.size(); ++pin) {
    if ((pins >> pin & 1U) != 0) {
      names += (names.empty() ? "" : ", ") + std::string(kNames.at(pin));
    }
  }
  return names + ((pins & (pins - 1)) == 0 ? " was" : " were");
}

}  // namespace

std::uint32_t UndrivenPins::resolve(const LiveLevels& next) const {
  const std::uint32_t pulled_up = next.floating & ~bit_of(LivePin::E);
  return (next.high & ~next.unknown & ~next.floating) | (resolved_ & next.unknown) | pulled_up;
}

// The pins whose every edge means something.
std::uint32_t UndrivenPins::strobes() const {
  if (has_data_wires(link_)) {
    return bit_of(LivePin::E);
  }
  if (is_i2c(link_)) {
    return bit_of(LivePin::Scl) | bit_of(LivePin::Sda);
  }
  return link_ == Link::Spi ? bit_of(LivePin::CsN) | bit_of(LivePin::Sck) : bit_of(LivePin::Rx);
}

// The pins whose levels the panel takes, in the step to `after`.
std::uint32_t UndrivenPins::latched(std::uint32_t after) const {
  const auto was = [this](LivePin pin) { return (resolved_ & bit_of(pin)) != 0; };
  const auto changes = [&](LivePin pin) { return ((resolved_ ^ after) & bit_of(pin)) != 0; };
  if (has_data_wires(link_) && was(LivePin::E) && changes(LivePin::E)) {
    const std::uint32_t data = kHighNibblePins | (link_ == Link::Parallel8 ? kLowNibblePins : 0);
    return bit_of(LivePin::Rs) | bit_of(LivePin::Rw) | (was(LivePin::Rw) ? 0 : data);
  }
  if (link_ == Link::Spi && !was(LivePin::CsN) && !was(LivePin::Sck) && changes(LivePin::Sck)) {
    return bit_of(LivePin::Sdi) | (chip_ == Chip::St7032 ? bit_of(LivePin::Rs) : 0);
  }
  return 0;
}

// A strobe is unknown until the host's reset, and that is no fault.
std::vector<Finding> UndrivenPins::step(Time time, const LiveLevels& next) {
  const std::uint32_t after = resolve(next);
  const std::uint32_t taken = latched(after);
  const std::uint32_t lapsed = next.unknown & ~levels_.unknown & ever_driven_ & strobes();
  std::vector<Finding> findings;
  if (const std::uint32_t pins = (taken & levels_.unknown) | lapsed; pins != 0) {
    findings.push_back(
        {Rule::UnknownLevel,
         Severity::Error,
         time,
         {},
         {},
         pins_were(pins) + " unknown (x) when the panel needed a level",
         "look for a register with no reset, a memory that was not loaded, or two drivers"});
  }
  if (const std::uint32_t pins = taken & levels_.floating; pins != 0) {
    // A host that sends nibbles leaves DB0 to DB3 open.
    const bool low_nibble = (pins & ~kLowNibblePins) == 0;
    findings.push_back({Rule::FloatingPin,
                        low_nibble ? Severity::Warning : Severity::Error,
                        time,
                        {},
                        {},
                        pins_were(pins) + " floating (z) when the panel needed a level",
                        low_nibble ? "for a host with four data wires, use the link parallel4"
                                   : "look for a port that is not connected, or not enabled"});
  }
  ever_driven_ |= ~next.unknown & ~next.floating;
  levels_ = next;
  resolved_ = after;
  return findings;
}

}  // namespace lcdbus::model
