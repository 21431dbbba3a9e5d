// The one sentence that leads a report, and tells the harmless from the harmful.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "check/joined.hpp"
#include "check/report/report.hpp"

namespace lcdbus::check {
namespace {

using model::Rule;
using model::Severity;

/// Rules that are counted together, and what their errors amount to.
struct Harm {
  std::vector<Rule> rules;
  const char* one;
  const char* many;
};

const std::vector<Harm>& harms() {
  // clang-format off
  static const std::vector<Harm> kHarms{
      {{Rule::NibblePhase}, "the nibbles fall out of step", "the nibbles fall out of step"},
      {{Rule::Framing}, "1 byte is badly framed", "{} bytes are badly framed"},
      {{Rule::SpiMode}, "the SPI mode is wrong", "the SPI mode is wrong"},
      {{Rule::I2cAddress}, "1 transfer has the wrong address", "{} transfers have the wrong address"},
      {{Rule::Contention}, "host and panel drive DB at once", "host and panel drive DB at once"},
      {{Rule::Baud}, "the rate of 1 byte is out of specification", "the rate of {} bytes is out of specification"},
      {{Rule::EPulse, Rule::ECycle}, "1 pulse of E is out of specification", "{} pulses of E are out of specification"},
      {{Rule::ClockPeriod, Rule::ClockHigh, Rule::ClockLow}, "1 clock pulse is out of specification", "{} clock pulses are out of specification"},
      {{Rule::DataSetup, Rule::AddressSetup, Rule::SelectSetup}, "1 set-up time is out of specification", "{} set-up times are out of specification"},
      {{Rule::DataHold, Rule::AddressHold, Rule::SelectHold}, "1 hold time is out of specification", "{} hold times are out of specification"},
      {{Rule::StartStop}, "1 START or STOP is out of specification", "{} STARTs or STOPs are out of specification"},
      {{Rule::ResetPulse}, "the reset is out of specification", "the reset is out of specification"},
  };
  // clang-format on
  return kHarms;
}

/// Whether a cause in the sentence already speaks for this rule.
bool is_told(const Report& report, Rule rule) {
  const auto is_it = [rule](const Cause& cause) { return cause.rule == rule; };
  return cause_of(report, rule) != nullptr ||
         std::any_of(report.causes.begin(), report.causes.end(), is_it);
}

/// One pulse may break several rules of a kind, so this is the largest of their counts.
std::uint64_t count_harm(const Report& report, const Harm& harm) {
  std::uint64_t most = 0;
  for (const model::Tally& tally : report.tallies) {
    if (tally.severity == Severity::Error && !is_told(report, tally.rule) &&
        std::count(harm.rules.begin(), harm.rules.end(), tally.rule) != 0) {
      most = std::max(most, tally.count);
    }
  }
  return most;
}

std::string fate_of_bytes(const model::ByteCount& bytes) {
  if (bytes.written == 0) {
    return "no byte reached the panel";
  }
  if (bytes.lost == 0) {
    return "every byte was taken";
  }
  return fmt::format("{} of {} byte{} {} lost", bytes.lost, bytes.written,
                     bytes.written == 1 ? "" : "s", bytes.lost == 1 ? "was" : "were");
}

void add_causes(const Report& report, bool garbling, std::vector<std::string>& parts) {
  for (const Cause& cause : report.causes) {
    if (cause.garbles == garbling) {
      parts.push_back(cause.summary);
    }
  }
}

std::string why_blank(const Report& report) {
  const std::string when =
      report.screen_time ? " at " + model::format_time(*report.screen_time) : "";
  return fmt::format("the glass is blank{}, as {}", when, report.screen.why_invisible);
}

/// The findings of one severity that no other part of the sentence covers.
void add_the_rest(const Report& report, Severity severity, const char* one, const char* many,
                  std::vector<std::string>& parts) {
  std::uint64_t count = 0;
  for (const model::Tally& tally : report.tallies) {
    if (tally.severity == severity && !is_told(report, tally.rule)) {
      count += tally.count;
    }
  }
  if (count != 0) {
    parts.push_back(fmt::format("{} {}", count, count == 1 ? one : many));
  }
}

}  // namespace

std::string verdict(const Report& report) {
  std::vector<std::string> parts;
  add_causes(report, /*garbling=*/true, parts);
  // That garbage was taken is no comfort.
  const bool garbled =
      !parts.empty() || count_harm(report, {{Rule::NibblePhase, Rule::Framing}, "", ""}) != 0;
  if (!garbled || report.bytes.lost != 0 || report.bytes.written == 0) {
    parts.push_back(fate_of_bytes(report.bytes));
  }
  if (report.causes.empty() && report.bytes.lost != 0) {
    for (const Harm& haste : {Harm{{Rule::PowerOn}, "the host starts too soon", ""},
                              Harm{{Rule::Busy}, "the host does not wait long enough", ""}}) {
      parts.insert(parts.end(), count_harm(report, haste) != 0 ? 1 : 0, haste.one);
    }
  }
  add_causes(report, /*garbling=*/false, parts);
  for (const Harm& harm : harms()) {
    if (const std::uint64_t count = count_harm(report, harm); count != 0) {
      parts.push_back(fmt::format(fmt::runtime(count == 1 ? harm.one : harm.many), count));
    }
  }
  add_the_rest(report, Severity::Warning, "warning needs a look", "warnings need a look", parts);
  add_the_rest(report, Severity::Uncertain, "measurement is too close to call",
               "measurements are too close to call", parts);
  if (!report.screen.visible && report.bytes.written != 0) {
    parts.push_back(why_blank(report));
  }
  if (report.waveform && report.waveform->cut_off) {
    parts.emplace_back("the file is cut off");
  }
  if (!report.unchecked.empty()) {
    parts.push_back(fmt::format("{} {} not checked", joined(report.unchecked, " and "),
                                report.unchecked.size() == 1 ? "was" : "were"));
  }
  std::string sentence = joined(parts, "; ") + ".";
  sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
  return sentence;
}

}  // namespace lcdbus::check
