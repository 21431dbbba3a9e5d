#include "lcdbus/model/finding.hpp"

#include <array>

#include "names.hpp"
#include "rule_table.hpp"

namespace lcdbus::model {

const std::vector<Rule>& rules() {
  static const std::vector<Rule> kAll = [] {
    std::vector<Rule> all;
    all.reserve(kRules.size());
    for (const RuleRow& row : kRules) {
      all.push_back(row.rule);
    }
    return all;
  }();
  return kAll;
}

std::string_view name(Rule rule) { return entry_for(kRules, rule).name; }

std::string_view name(Severity severity) {
  constexpr std::array<std::string_view, kSeverityCount> kNames{"error", "warning", "uncertain"};
  return entry_for(kNames, severity);
}

std::optional<Rule> parse_rule(std::string_view text) {
  for (const RuleRow& row : kRules) {
    if (row.name == text) {
      return row.rule;
    }
  }
  return std::nullopt;
}

}  // namespace lcdbus::model
