// The bench has no panel, or a stub, so what the host reads is not what a panel would drive.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class UnansweredRead final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    const model::Drive drive =
        before.pins.rw && before.pins.e && !after.pins.e ? scene_.display.drive() : model::Drive{};
    if (drive.db_mask == 0) {
      return;
    }
    const unsigned seen = before.pins.db & drive.db_mask;
    const bool open = ((before.floating | before.unknown) & scene_.data()) == scene_.data();
    const bool wrong = open || seen != drive.db;
    open_ += open ? 1 : 0;
    varies_ = varies_ || seen != first_seen_.value_or(seen);
    first_seen_ = first_seen_.value_or(seen);
    if (((seen | drive.db) & kBusyFlag) == 0) {
      ++ready_;
      // The counter steps a little after the flag clears, so it may be one off.
      const unsigned step = drive.db_mask == 0xFF ? 1 : 0x10;
      ready_and_wrong_ += (seen - drive.db + step) % kBusyFlag > 2 * step ? 1 : 0;
    }
    if (wrong && wrong_++ == 0) {
      first_wrong_ = time;
      example_ = open ? "nothing drove DB" : fmt::format("the file has {:#04x}", seen);
      example_ += fmt::format(", where the panel would have driven {:#04x}", drive.db);
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    // A real panel is quicker or slower than the model, so its busy flag may differ. Its answers
    // vary, though, and its address counter agrees.
    const bool wrong_addresses = ready_ >= 4 && 2 * ready_and_wrong_ > ready_ &&
                                 scene_.has_start_up() && !diagnosis.is_garbled();
    if (diagnosis.is_explained() || wrong_ == 0 || is_the_hosts_output() ||
        scene_.has_findings(model::Rule::EPulse, model::Severity::Error) ||
        !(open_ != 0 || !varies_ || wrong_addresses)) {
      return;
    }
    const bool excused = excuse_haste(diagnosis.report());
    diagnosis.add(
        {model::Rule::UnansweredRead, first_wrong_, "no panel answered the reads",
         "in a read, " + example_,
         "the host acts on what it reads, so it cannot be judged by this file; put the live panel, "
         "lcdbus_panel, in the bench (docs/simulators.md). On a board, check the wire to R/W",
         false, wrong_},
        excused ? std::vector{model::Rule::Busy} : std::vector<model::Rule>{});
  }

 private:
  static constexpr unsigned kBusyFlag = 0x80;

  /// A port such as `lcd_db_o` never has the panel's answer.
  [[nodiscard]] bool is_the_hosts_output() const {
    const Signal* signal = scene_.wiring.line("db7")->signal;
    return signal != nullptr && is_named_as_output(*signal);
  }

  /// A host that was told "ready" is not to blame for going on.
  [[nodiscard]] bool excuse_haste(Report& report) const {
    const auto is_haste = [](const auto& each) {
      return each.rule == model::Rule::Busy && each.severity == model::Severity::Error;
    };
    const auto first = std::find_if(report.findings.begin(), report.findings.end(), is_haste);
    if (first == report.findings.end() || first->time < first_wrong_ ||
        (*first_seen_ & kBusyFlag) != 0) {
      return false;
    }
    const auto excuse = [&](auto& each) {
      each.severity = is_haste(each) ? model::Severity::Uncertain : each.severity;
    };
    std::for_each(report.findings.begin(), report.findings.end(), excuse);
    std::for_each(report.tallies.begin(), report.tallies.end(), excuse);
    return true;
  }

  std::uint64_t open_ = 0;
  std::uint64_t wrong_ = 0;
  std::uint64_t ready_ = 0;  ///< by the file and by the model
  std::uint64_t ready_and_wrong_ = 0;
  std::optional<unsigned> first_seen_;
  bool varies_ = false;
  model::Time first_wrong_{};
  std::string example_;
};

}  // namespace

std::unique_ptr<Detective> unanswered_read(const Scene& scene) {
  return std::make_unique<UnansweredRead>(scene);
}

}  // namespace lcdbus::check
