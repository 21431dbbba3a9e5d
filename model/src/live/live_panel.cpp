#include "lcdbus/model/live_panel.hpp"

#include <algorithm>
#include <climits>
#include <optional>
#include <vector>

#include "lcdbus/model/render.hpp"
#include "live/choices.hpp"
#include "live/undriven.hpp"

namespace lcdbus::model {
namespace {

std::uint8_t read_data(const Drive& drive) {
  return static_cast<std::uint8_t>(drive.db | ~drive.db_mask);
}

Pins unpack(std::uint32_t levels, Link link, const Drive& drive) {
  const auto high = [levels](LivePin pin) { return (levels & bit_of(pin)) != 0; };
  Pins pins;
  pins.e = high(LivePin::E);
  pins.rs = high(LivePin::Rs);
  pins.rw = high(LivePin::Rw);
  pins.db_oe = high(LivePin::DbOe);
  pins.db = pins.db_oe ? static_cast<std::uint8_t>(levels) : read_data(drive);
  pins.csb = pins.ss_n = high(LivePin::CsN);
  pins.sck = high(LivePin::Sck);
  pins.si = pins.sdi = high(LivePin::Sdi);
  pins.rst_n = high(LivePin::RstN);
  pins.rx = high(LivePin::Rx);
  pins.scl = is_i2c(link) ? high(LivePin::Scl) : pins.sck;
  pins.sda = high(LivePin::Sda) && !drive.sda_low;
  return pins;
}

std::string one_line(const Finding& finding) {
  return format_time(finding.time) + "  " + std::string(name(finding.severity)) + "  " +
         std::string(name(finding.rule)) + "  " + finding.message + ".";
}

template <class Each>
auto of_kind(const std::vector<Each>& all, Rule rule, Severity severity) {
  return std::find_if(all.begin(), all.end(), [=](const Each& each) {
    return each.rule == rule && each.severity == severity;
  });
}

}  // namespace

class LivePanel::State {
 public:
  explicit State(const LiveChoices& choices)
      : options(choices.options),
        display(*choices.panel, choices.link, options),
        undriven(choices.link, display.chip()) {}

  void end_instant() {
    if (!seen) {
      return;
    }
    const Pins next = unpack(undriven.resolve(*seen), display.link(), display.drive());
    for (const Finding& finding : undriven.step(now, *seen)) {
      add(finding);
    }
    seen.reset();
    if (next != pins) {
      pins = next;
      last_edge = now;
      display.set_pins(now, next);
    }
    collect();
  }

  /// Takes over the model's new findings.
  void collect() {
    for (const std::vector<Finding>& all = display.findings(); collected_ < all.size();
         ++collected_) {
      findings.push_back(all[collected_]);
    }
  }

  [[nodiscard]] std::vector<Tally> tallies() const {
    std::vector<Tally> all = undriven_tallies_;
    for (const Tally& tally : display.tallies()) {
      all.push_back(tally);
    }
    return all;
  }

  Options options;
  Display display;
  UndrivenPins undriven;
  Time now{0};
  Time last_edge{0};
  std::optional<LiveLevels> seen;  // what the model has yet to be given
  std::optional<Pins> pins;
  std::vector<Finding> findings;
  std::size_t told = 0;

 private:
  void add(const Finding& finding) {
    if (std::count(options.waived.begin(), options.waived.end(), finding.rule) != 0) {
      return;
    }
    const auto at = static_cast<std::size_t>(
        of_kind(undriven_tallies_, finding.rule, finding.severity) - undriven_tallies_.cbegin());
    if (at == undriven_tallies_.size()) {
      undriven_tallies_.push_back({finding.rule, finding.severity, 0});
    }
    if (++undriven_tallies_[at].count <= options.findings_per_rule) {
      findings.push_back(finding);
    }
  }

  std::vector<Tally> undriven_tallies_;
  std::size_t collected_ = 0;
};

LivePanel::LivePanel(const LiveParameters& parameters)
    : state_(std::make_unique<State>(choices_of(parameters))) {}

LivePanel::~LivePanel() = default;

void LivePanel::advance(Time time) {
  if (time > state_->now) {
    state_->end_instant();
    state_->now = time;
    state_->display.advance(time);
    state_->collect();
  }
}

Time LivePanel::now() const { return state_->now; }
void LivePanel::see(const LiveLevels& levels) { state_->seen = levels; }
void LivePanel::end_instant() { state_->end_instant(); }
const Display& LivePanel::display() const { return state_->display; }

std::uint32_t LivePanel::outputs() const {
  constexpr std::uint32_t kDbOe = 0x100;
  constexpr std::uint32_t kSdaOe = 0x200;
  const Drive drive = display().drive();
  return read_data(drive) | (drive.db_mask != 0 ? kDbOe : 0U) | (drive.sda_low ? kSdaOe : 0U);
}

// A byte on the UART may end with no edge, so it is followed in quarters of a bit.
Time LivePanel::next_event() const {
  if (display().link() != Link::Uart) {
    return display().next_drive_change();
  }
  constexpr int kLongestByte = 11;
  const Time bit = Time{std::chrono::seconds{1}} / display().bridge_settings()->baud;
  return now() < state_->last_edge + kLongestByte * bit ? now() + bit / 4 : Time::max();
}

std::optional<std::string> LivePanel::row(int index) const {
  if (index < 0 || index >= display().panel().rows) {
    return std::nullopt;
  }
  return text_rows(display().screen())[static_cast<std::size_t>(index)];
}

int LivePanel::errors() const {
  std::uint64_t count = 0;
  for (const Tally& tally : state_->tallies()) {
    count += tally.severity == Severity::Error ? tally.count : 0;
  }
  return static_cast<int>(std::min<std::uint64_t>(count, INT_MAX));
}

bool LivePanel::has_news() const { return state_->told < state_->findings.size(); }

std::string LivePanel::news(const std::string& instance) {
  std::string lines;
  for (; has_news(); ++state_->told) {
    lines += instance + ": " + one_line(state_->findings[state_->told]) + '\n';
  }
  return lines;
}

std::string LivePanel::report() {
  end_instant();
  const Screen screen = display().screen();
  std::string text =
      std::string(screen.panel->name) + " on " + std::string(name(display().link())) + '\n';
  for (const std::string& row : text_rows(screen)) {
    text += "  |" + row + "|\n";
  }
  if (!screen.visible) {
    text += "  The glass is blank: " + screen.why_invisible + ".\n";
  }
  if (display().byte_count().written == 0) {
    text += "  No byte reached the panel in " + format_time(now()) + ".\n";
  }
  for (const Tally& tally : state_->tallies()) {
    const Finding& first = *of_kind(state_->findings, tally.rule, tally.severity);
    text += "  " + one_line(first);
    if (tally.count > 1) {
      text += ' ' + std::to_string(tally.count - 1) + " more like it.";
    }
    text += (first.hint.empty() ? "" : "\n    Hint: " + first.hint + ".") + '\n';
  }
  return text + "  " + std::to_string(errors()) + (errors() == 1 ? " error.\n" : " errors.\n");
}

}  // namespace lcdbus::model
