#include "check/diagnosis/detective.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdbus::check {

using model::Rule;

void Diagnosis::add(const Suspicion& suspicion, const std::vector<Rule>& consequences) {
  insert(suspicion, {suspicion.rule, suspicion.summary, false, consequences});
}

void Diagnosis::add_unheard(const Suspicion& suspicion) {
  insert(suspicion, {suspicion.rule, suspicion.summary, true});
}

void Diagnosis::add_garbling(const Suspicion& suspicion, std::vector<Rule> more_consequences) {
  explained_ = true;
  more_consequences.insert(more_consequences.end(),
                           {Rule::Busy, Rule::InvalidAddress, Rule::Reserved, Rule::NibblePhase,
                            Rule::WakeUp, Rule::EarlyPoll, Rule::StaleRead, Rule::Framing,
                            Rule::UnknownCommand, Rule::BadParameter, Rule::PowerSettle});
  insert(suspicion, {suspicion.rule, suspicion.summary, true, more_consequences});
}

void Diagnosis::insert(const Suspicion& suspicion, Cause cause) {
  if (std::count(options_.waived.begin(), options_.waived.end(), suspicion.rule) != 0) {
    return;
  }
  std::vector<Rule>& follow = cause.consequences;
  for (const model::Finding& finding : report_.findings) {
    if (finding.time < suspicion.since) {
      follow.erase(std::remove(follow.begin(), follow.end(), finding.rule), follow.end());
    }
  }
  const auto severity = suspicion.certain ? model::Severity::Error : model::Severity::Warning;
  report_.findings.insert(report_.findings.begin() + added_++,
                          {suspicion.rule, severity, suspicion.time, suspicion.measured,
                           std::nullopt, suspicion.message, suspicion.hint});
  const auto tally =
      std::find_if(report_.tallies.begin(), report_.tallies.end(), [&](const auto& each) {
        return std::pair(each.rule, each.severity) >= std::pair(suspicion.rule, severity);
      });
  if (tally != report_.tallies.end() && tally->rule == suspicion.rule &&
      tally->severity == severity) {
    tally->count += suspicion.count;
  } else {
    report_.tallies.insert(tally, {suspicion.rule, severity, suspicion.count});
  }
  report_.causes.push_back(std::move(cause));
}

void Diagnosis::withdraw(Rule rule) {
  const auto is_it = [rule](const auto& each) { return each.rule == rule; };
  std::vector<model::Finding>& findings = report_.findings;
  std::vector<model::Tally>& tallies = report_.tallies;
  findings.erase(std::remove_if(findings.begin() + added_, findings.end(), is_it), findings.end());
  tallies.erase(std::remove_if(tallies.begin(), tallies.end(), is_it), tallies.end());
}

void Diagnosis::show_meant(const model::Screen& screen) { meant_ = meant_.value_or(screen); }

bool Diagnosis::is_garbled() const {
  const auto garbles = [](const model::Tally& tally) {
    return tally.rule == Rule::NibblePhase || tally.rule == Rule::Framing ||
           tally.rule == Rule::SpiMode;
  };
  return explained_ || report_.bytes.lost != 0 ||
         std::any_of(report_.tallies.begin(), report_.tallies.end(), garbles);
}

std::vector<std::unique_ptr<Detective>> all_detectives(const Scene& scene) {
  std::vector<std::unique_ptr<Detective>> all;
  for (MakeDetective* make :
       {undriven_pin,     swapped_pins,    unanswered_address, wrong_expander,
        stuck_pin,        inverted_e,      wrong_baud,         bit_order,
        wake_ups_as_data, glitch,          nibble_order,       bus_width,
        lost_step,        unanswered_read, ignored_busy_flag,  early_address_read,
        fast_bench,       line_mode,       late_function_set,  off_glass,
        text_in_cgram,    undefined_glyph, text_encoding,      dark_backlight}) {
    all.push_back(make(scene));
  }
  return all;
}

std::string counted(std::uint64_t count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace lcdbus::check
