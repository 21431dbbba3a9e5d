// Judges times against limits, and keeps the findings, tallies and margins in bounded memory.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "datasheet.hpp"
#include "lcdbus/model/display.hpp"
#include "names.hpp"
#include "rule_table.hpp"

namespace lcdbus::model {

/// A finding in words.
struct Words {
  std::string message;
  std::string hint;
};

/// A timing check whose message is `before`, the time measured, `after`, and what the chip needs.
struct Check {
  Rule rule;
  std::string_view before;
  std::string_view after;
  std::string_view hint;
};

struct Measurement {
  Rule rule;
  Time at;
  Time measured;
  Time limit;
  Time slack;
};

/// A `describe` argument returns Words. It is called only for a finding that is kept, so a rule
/// that is met, or broken for the millionth time, builds no string.
class Checker {
 public:
  Checker(Chip chip, const Options& options);

  /// Returns false only if the limit is surely broken, whether or not the rule is waived.
  template <typename Describe>
  bool judge(const Measurement& measurement, const Describe& describe) {
    return judge(measurement, Time::zero(), [&](bool /*saved*/) { return describe(); });
  }

  /// The same where the controller acts `grace` later than the rule measures. A breach that this
  /// makes up for is only a warning, and `describe` is told so.
  template <typename Describe>
  bool judge(const Measurement& measurement, Time grace, const Describe& describe) {
    if (ignore_timing_) {
      return true;
    }
    note_margin(measurement);
    const Time resolution = entry_for(records_, measurement.rule).exact ? Time{} : resolution_;
    if (measurement.slack >= resolution) {
      return true;
    }
    // Each end of the interval lies within one sample period, so its length is off by less than
    // one.
    const bool saved = measurement.slack + grace >= resolution;
    const bool broken = !saved && measurement.slack + grace <= -resolution;
    const Severity severity = broken ? usual_severity(measurement.rule)
                              : saved && measurement.slack <= -resolution ? Severity::Warning
                                                                          : Severity::Uncertain;
    if (count(measurement.rule, severity)) {
      keep(measurement, severity, describe(saved));
    }
    return !broken;
  }

  /// Checks the time from `since` to `now`. An edge that was never seen breaks no rule.
  bool at_least(const Check& check, const Figure& figure, std::optional<Time> since, Time now) {
    if (!since) {
      return true;
    }
    const Time measured = now - *since;
    return judge({check.rule, now, measured, figure.time, measured - figure.time},
                 [&] { return words(check, figure, measured); });
  }

  /// Reports a fault that has no time to measure.
  template <typename Describe>
  void report(Rule rule, Severity severity, Time at, const Describe& describe) {
    if (count(rule, severity)) {
      keep(rule, severity, at, describe());
    }
  }

  template <typename Describe>
  void report(Rule rule, Time at, const Describe& describe) {
    report(rule, usual_severity(rule), at, describe);
  }

  /// Reports two edges in one instant whose order matters, where no figure says by how much.
  template <typename Describe>
  void report_race(Rule rule, Time at, const Describe& describe) {
    if (!ignore_timing_) {
      report(rule, resolution_ > Time::zero() ? Severity::Uncertain : usual_severity(rule), at,
             describe);
    }
  }

  /// From now on, a breach of this rule is only a warning.
  void tolerate(Rule rule) { entry_for(records_, rule).severity = Severity::Warning; }
  /// From now on, this rule's times are taken as exact, however coarse the capture.
  void trust(Rule rule) { entry_for(records_, rule).exact = true; }

  /// "the SPLC780D".
  [[nodiscard]] std::string the_chip() const;
  /// "; the SPLC780D needs 230 ns (tPW)".
  [[nodiscard]] std::string needs(const Figure& figure) const;

  [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
  [[nodiscard]] std::vector<Tally> tallies() const;
  [[nodiscard]] std::vector<Margin> margins() const;
  [[nodiscard]] bool has_errors() const { return has_errors_; }

 private:
  struct Record {
    Severity severity{};
    bool waived = false;
    bool exact = false;
    std::array<std::uint64_t, kSeverityCount> counts{};
    Margin margin;
  };

  [[nodiscard]] Severity usual_severity(Rule rule) const {
    return entry_for(records_, rule).severity;
  }

  void note_margin(const Measurement& m) {
    Margin& margin = entry_for(records_, m.rule).margin;
    if (margin.checks == 0 || m.slack < margin.slack) {
      margin = {m.rule, m.at, m.measured, m.limit, m.slack, margin.checks};
    }
    ++margin.checks;
  }

  /// Tallies a breach, and says whether its finding is to be kept.
  bool count(Rule rule, Severity severity);
  void keep(Rule rule, Severity severity, Time at, Words words);
  void keep(const Measurement& measurement, Severity severity, Words words);
  [[nodiscard]] Words words(const Check& check, const Figure& figure, Time measured) const;

  Chip chip_;
  Time resolution_;
  bool ignore_timing_;
  std::size_t findings_per_rule_;
  bool has_errors_ = false;
  std::array<Record, kRules.size()> records_{};
  std::vector<Finding> findings_;
};

}  // namespace lcdbus::model
