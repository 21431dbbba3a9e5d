// What the model reports. docs/rules.md gives each rule's figures and source.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

enum class Rule {
  // Any link.
  PowerOn,
  Busy,
  DataSetup,
  DataHold,
  AddressSetup,
  AddressHold,
  InvalidAddress,
  Reserved,
  // Parallel.
  EPulse,
  ECycle,
  Contention,
  NibblePhase,
  WakeUp,
  EarlyPoll,
  StaleRead,
  // Serial.
  ClockPeriod,
  ClockHigh,
  ClockLow,
  SelectSetup,
  SelectHold,
  Framing,
  SpiMode,
  ResetPulse,
  Baud,
  I2cAddress,
  StartStop,
  PowerSettle,
  UnknownCommand,
  BadParameter,
  // Likely causes. `lcdbus check` works them out from a whole waveform; of these, the model
  // itself reports only a glitch on the UART.
  UnknownLevel,
  FloatingPin,
  StuckPin,
  SwappedPins,
  BusWidth,
  UnansweredRead,
  LineMode,
  LateFunctionSet,
  OffGlass,
  UndefinedGlyph,
  TextEncoding,
  Glitch,
  WrongExpander,
  BacklightOff,
};

enum class Severity {
  Error,      ///< a datasheet rule is broken
  Warning,    ///< the result is undefined, or depends on the part
  Uncertain,  ///< the capture is too coarse to tell
};

/// Every rule, in the order of the enumeration.
[[nodiscard]] const std::vector<Rule>& rules();

[[nodiscard]] std::string_view name(Rule rule);          ///< "e-pulse"
[[nodiscard]] std::string_view name(Severity severity);  ///< "error"
[[nodiscard]] std::optional<Rule> parse_rule(std::string_view text);

/// One breach of a rule.
struct Finding {
  Rule rule{};
  Severity severity{};
  Time time{};
  std::optional<Time> measured;  ///< given, with `limit`, where a time was measured
  std::optional<Time> limit;
  std::string message;  ///< "E was high for 200 ns; the SPLC780D needs 230 ns (tPW)"
  std::string hint;     ///< the likely cause or the cure; may be empty
};

/// The check of one timing rule that had the least slack.
struct Margin {
  Rule rule{};
  Time time{};
  Time measured{};
  Time limit{};
  Time slack{};              ///< negative: the rule was broken
  std::uint64_t checks = 0;  ///< how often the rule was checked
};

/// How often a rule was broken. It is exact, though the list of findings is bounded.
struct Tally {
  Rule rule{};
  Severity severity{};
  std::uint64_t count = 0;
};

}  // namespace lcdbus::model
