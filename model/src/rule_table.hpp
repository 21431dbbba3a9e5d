// Each rule's name, and how grave it is to break it.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "lcdbus/model/finding.hpp"

namespace lcdbus::model {

inline constexpr std::size_t kSeverityCount = 3;

struct RuleRow {
  Rule rule;
  std::string_view name;
  Severity severity;
};

/// In the order of the enumeration, which indexes it.
inline constexpr std::array kRules{
    RuleRow{Rule::PowerOn, "power-on", Severity::Error},
    RuleRow{Rule::Busy, "busy", Severity::Error},
    RuleRow{Rule::DataSetup, "data-setup", Severity::Error},
    RuleRow{Rule::DataHold, "data-hold", Severity::Error},
    RuleRow{Rule::AddressSetup, "address-setup", Severity::Error},
    RuleRow{Rule::AddressHold, "address-hold", Severity::Error},
    RuleRow{Rule::InvalidAddress, "invalid-address", Severity::Warning},
    RuleRow{Rule::Reserved, "reserved", Severity::Warning},
    RuleRow{Rule::EPulse, "e-pulse", Severity::Error},
    RuleRow{Rule::ECycle, "e-cycle", Severity::Error},
    RuleRow{Rule::Contention, "contention", Severity::Error},
    RuleRow{Rule::NibblePhase, "nibble-phase", Severity::Error},
    RuleRow{Rule::WakeUp, "wake-up", Severity::Warning},
    RuleRow{Rule::EarlyPoll, "early-poll", Severity::Warning},
    RuleRow{Rule::StaleRead, "stale-read", Severity::Warning},
    RuleRow{Rule::ClockPeriod, "clock-period", Severity::Error},
    RuleRow{Rule::ClockHigh, "clock-high", Severity::Error},
    RuleRow{Rule::ClockLow, "clock-low", Severity::Error},
    RuleRow{Rule::SelectSetup, "select-setup", Severity::Error},
    RuleRow{Rule::SelectHold, "select-hold", Severity::Error},
    RuleRow{Rule::Framing, "framing", Severity::Error},
    RuleRow{Rule::SpiMode, "spi-mode", Severity::Error},
    RuleRow{Rule::ResetPulse, "reset-pulse", Severity::Error},
    RuleRow{Rule::Baud, "baud", Severity::Error},
    RuleRow{Rule::I2cAddress, "i2c-address", Severity::Error},
    RuleRow{Rule::StartStop, "start-stop", Severity::Error},
    RuleRow{Rule::PowerSettle, "power-settle", Severity::Warning},
    RuleRow{Rule::UnknownCommand, "unknown-command", Severity::Warning},
    RuleRow{Rule::BadParameter, "bad-parameter", Severity::Warning},
    RuleRow{Rule::UnknownLevel, "unknown-level", Severity::Error},
    RuleRow{Rule::FloatingPin, "floating-pin", Severity::Warning},
    RuleRow{Rule::StuckPin, "stuck-pin", Severity::Warning},
    RuleRow{Rule::SwappedPins, "swapped-pins", Severity::Warning},
    RuleRow{Rule::BusWidth, "bus-width", Severity::Warning},
    RuleRow{Rule::UnansweredRead, "unanswered-read", Severity::Warning},
    RuleRow{Rule::LineMode, "line-mode", Severity::Warning},
    RuleRow{Rule::LateFunctionSet, "late-function-set", Severity::Warning},
    RuleRow{Rule::OffGlass, "off-glass", Severity::Warning},
    RuleRow{Rule::UndefinedGlyph, "undefined-glyph", Severity::Warning},
    RuleRow{Rule::TextEncoding, "text-encoding", Severity::Warning},
    RuleRow{Rule::Glitch, "glitch", Severity::Warning},
    RuleRow{Rule::WrongExpander, "wrong-expander", Severity::Warning},
    RuleRow{Rule::BacklightOff, "backlight-off", Severity::Warning},
};

}  // namespace lcdbus::model
