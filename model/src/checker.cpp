#include "checker.hpp"

#include <utility>

namespace lcdbus::model {

Checker::Checker(Chip chip, const Options& options)
    : chip_(chip),
      resolution_(options.resolution),
      ignore_timing_(options.ignore_timing),
      findings_per_rule_(options.findings_per_rule) {
  for (const RuleRow& row : kRules) {
    entry_for(records_, row.rule).severity = row.severity;
  }
  for (const Rule rule : options.waived) {
    entry_for(records_, rule).waived = true;
  }
}

std::string Checker::the_chip() const {
  return chip_ == Chip::Any ? "the slowest of the family" : std::string("the ").append(name(chip_));
}

std::string Checker::needs(const Figure& figure) const {
  std::string text = "; " + (figure.owner.empty() ? the_chip() : std::string(figure.owner)) +
                     " needs " + format_time(figure.time);
  if (!figure.symbol.empty()) {
    text.append(" (").append(figure.symbol).append(")");
  }
  return text;
}

std::vector<Tally> Checker::tallies() const {
  std::vector<Tally> tallies;
  for (const Rule rule : rules()) {
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Uncertain}) {
      if (const std::uint64_t n = entry_for(entry_for(records_, rule).counts, severity); n != 0) {
        tallies.push_back({rule, severity, n});
      }
    }
  }
  return tallies;
}

std::vector<Margin> Checker::margins() const {
  std::vector<Margin> margins;
  for (const Record& record : records_) {
    if (record.margin.checks != 0) {
      margins.push_back(record.margin);
    }
  }
  return margins;
}

bool Checker::count(Rule rule, Severity severity) {
  Record& record = entry_for(records_, rule);
  if (record.waived) {
    return false;
  }
  has_errors_ = has_errors_ || severity == Severity::Error;
  return ++entry_for(record.counts, severity) <= findings_per_rule_;
}

void Checker::keep(Rule rule, Severity severity, Time at, Words words) {
  if (severity == Severity::Uncertain) {
    words.message += ", but the capture resolves only " + format_time(resolution_);
    words.hint = "capture at a higher rate to tell";
  }
  findings_.push_back({rule, severity, at, std::nullopt, std::nullopt, std::move(words.message),
                       std::move(words.hint)});
}

void Checker::keep(const Measurement& measurement, Severity severity, Words words) {
  keep(measurement.rule, severity, measurement.at, std::move(words));
  findings_.back().measured = measurement.measured;
  findings_.back().limit = measurement.limit;
}

Words Checker::words(const Check& check, const Figure& figure, Time measured) const {
  std::string message(check.before);
  message.append(format_time(measured)).append(check.after).append(needs(figure));
  return {std::move(message), std::string(check.hint)};
}

}  // namespace lcdbus::model
