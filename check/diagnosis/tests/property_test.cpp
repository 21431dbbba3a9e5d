// Healthy traffic, damaged by one random fault, under shuffled and renamed channels.
#include <cstdlib>
#include <iostream>
#include <random>

#include "check/diagnosis/tests/host.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check::test {
namespace {

class Trial {
 public:
  explicit Trial(unsigned seed) : random_(seed), lines_(below(2) == 0 ? 4 : 8), host_(lines_) {
    host_.pace = 60'000 + 1000 * below(200);
  }

  /// Sends the usual start-up and two rows, and changes nothing.
  void healthy() { print_rows(host_.begin()); }

  void stuck() {
    healthy();
    const std::string pin = any_pin();
    damage(pin, below(2) == 0 ? '0' : '1', Rule::StuckPin);
  }

  void floating() {
    healthy();
    damage(any_pin(), 'z', Rule::FloatingPin);
  }

  void unknown() {
    healthy();
    damage(any_pin(), 'x', Rule::UnknownLevel);
  }

  void swapped() {
    healthy();
    const std::string a = any_pin();
    std::string b = a;
    while (b == a) {
      b = below(8) == 0 ? "e" : any_pin();
    }
    host_.cross(a, b);
    expect(Rule::SwappedPins, {label(a), label(b)});
    needs_names_ = true;  // channels with no names have no wrong order
  }

  void wrong_width() {
    if (below(3) == 0) {
      host_ = Host(4);
      host_.use_four_bits(false).begin();
    } else {
      host_.begin().command(lines_ == 4 ? 0x38 : 0x28);
    }
    print_rows(host_);
    expect(Rule::BusWidth);
  }

  void unanswered() {
    host_.begin().read(-1);
    print_rows(host_).read(-1);
    expect(Rule::UnansweredRead);
    needs_names_ = true;  // nothing else tells R/W from two pulses
  }

  void dark_row() {
    print_rows(host_.begin(0));
    expect(Rule::LineMode);
  }

  void off_glass() {
    print_rows(host_.begin()).print(" and a good deal more");
    expect(Rule::OffGlass);
  }

  void line_end() {
    host_.begin().print(phrase()).set_cursor(0, 1).print(phrase().substr(0, 12) + "\r\n");
    expect(Rule::UndefinedGlyph, {"CR", "LF"});
  }

  void utf8() {
    const std::string word = pick({"Grüße", "café", "21°C", "5 µs", "año"});
    host_.begin().print(phrase()).set_cursor(0, 1).print(word);
    expect(Rule::TextEncoding);
  }

  void glitch() {
    host_.begin()
        .print(phrase())
        .pulse(5 + below(40))
        .wait(100'000)
        .set_cursor(0, 1)
        .print(phrase());
    expect(Rule::Glitch, {"E"});
  }

  enum class Result { Right, Missed, WrongAndCertain };

  Result run(std::string& account) {
    try {
      const Report report = check(disguised());
      account = terminal_report(report);
      // That a channel is x is certain; which pin it is, the report may say that it only supposes.
      const auto is_wrong_cause = [&](const model::Finding& finding) {
        return finding.rule >= Rule::UnknownLevel && finding.severity == model::Severity::Error &&
               !is_right(finding) &&
               !(finding.rule == rule_ && finding.message.find("(probably ") != std::string::npos);
      };
      if (std::any_of(report.findings.begin(), report.findings.end(), is_wrong_cause)) {
        return Result::WrongAndCertain;
      }
      const bool right = rule_ ? !report.findings.empty() && is_right(report.findings[0])
                               : report.findings.empty() && shown(report) == text_;
      return right ? Result::Right : Result::Missed;
    } catch (const Undecided& undecided) {
      for (const Aside& reading : undecided.readings) {
        account += "\n" + reading.caption + " " + text_of(reading.view);
      }
      return Result::Missed;
    } catch (const std::exception& error) {
      account = error.what();
      return Result::Missed;
    }
  }

  [[nodiscard]] std::string fault() const {
    return testing::PrintToString(words_) + " on " + std::to_string(lines_);
  }

 private:
  int below(int limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }
  std::string pick(const std::vector<std::string>& choices) {
    return choices.at(static_cast<std::size_t>(below(static_cast<int>(choices.size()))));
  }

  std::string phrase() {
    return pick({"Hello, world!", "Temp: 21.5 C", "FPGA ready", "Count 0x1F3A", "SELECT A MODE",
                 "12:34:56 Monday", "Press any key", "Volume 75%", "Guten Morgen", "Battery low",
                 "X=120 Y=-45", "lcd test 1"});
  }

  Host& print_rows(Host& host) {
    const std::string top = phrase();
    const std::string bottom = phrase();
    text_ = top + "|" + bottom;
    return host.print(top).set_cursor(0, 1).print(bottom);
  }

  std::string any_pin() {
    const int choice = below(lines_ + 1);
    return choice == lines_ ? "rs" : "d" + std::to_string(7 - choice);
  }

  static std::string label(const std::string& pin) {
    return pin_label(pin[0] == 'd' ? "db" + pin.substr(1) : pin);
  }

  void damage(const std::string& pin, char level, Rule rule) {
    host_.hold(pin, level);
    expect(rule, {label(pin)});
  }

  void expect(Rule rule, std::vector<std::string> words = {}) {
    rule_ = rule;
    words_ = std::move(words);
  }

  [[nodiscard]] bool is_right(const model::Finding& finding) const {
    return finding.rule == rule_ &&
           std::all_of(words_.begin(), words_.end(), [&](const std::string& word) {
             return finding.message.find(word) != std::string::npos;
           });
  }

  std::vector<Channel> disguised() {
    const bool named = needs_names_ || below(3) == 0;
    std::vector<Channel> channels = host_.channels(pick({"top.LCD_", "tb.dut.", "", "disp_"}));
    for (int spare = below(3); spare > 0; --spare) {
      Trace noise{{0, '0'}};
      for (int edge = 0; spare == 2 && edge < 30; ++edge) {
        noise[static_cast<std::int64_t>(random_()) % host_.now] = edge % 2 == 0 ? '1' : '0';
      }
      channels.push_back({"led" + std::to_string(spare), noise});
    }
    std::shuffle(channels.begin(), channels.end(), random_);
    const std::string stem = pick({"D", "Channel ", "la.ch", "gpio"});
    for (std::size_t at = 0; at < channels.size() && !named; ++at) {
      channels[at].name = stem + std::to_string(at);
    }
    return channels;
  }

  std::mt19937 random_;
  int lines_;
  Host host_;
  std::string text_;
  std::optional<Rule> rule_;
  std::vector<std::string> words_;
  bool needs_names_ = false;
};

unsigned from_environment(const char* name, unsigned otherwise) {
  const char* text = std::getenv(name);
  return text != nullptr ? static_cast<unsigned>(std::stoul(text)) : otherwise;
}

TEST(Property, NineteenFaultsInTwentyAreNamedAndNoneWronglyWithCertainty) {
  const unsigned seed = from_environment("LCDBUS_SEED", 1);
  const unsigned trials = from_environment("LCDBUS_TRIALS", 12);
  std::cout << "LCDBUS_SEED=" << seed << '\n';
  const std::vector<std::pair<const char*, void (Trial::*)()>> kinds{
      {"healthy", &Trial::healthy},
      {"stuck", &Trial::stuck},
      {"floating", &Trial::floating},
      {"unknown", &Trial::unknown},
      {"swapped", &Trial::swapped},
      {"width", &Trial::wrong_width},
      {"unanswered", &Trial::unanswered},
      {"dark row", &Trial::dark_row},
      {"off glass", &Trial::off_glass},
      {"line end", &Trial::line_end},
      {"UTF-8", &Trial::utf8},
      {"glitch", &Trial::glitch}};
  unsigned right = 0;
  unsigned total = 0;
  for (const auto& [kind, make] : kinds) {
    const unsigned before = right;
    for (unsigned count = 0; count < trials; ++count) {
      Trial trial(seed * 100'000 + total++);
      (trial.*make)();
      std::string account;
      const Trial::Result result = trial.run(account);
      EXPECT_NE(result, Trial::Result::WrongAndCertain) << kind << trial.fault() << account;
      right += result == Trial::Result::Right ? 1 : 0;
      if (result == Trial::Result::Missed) {
        std::cout << "missed " << kind << ' ' << trial.fault() << ": "
                  << account.substr(0, account.find("\n\nRule")) << '\n';
      }
    }
    std::cout << kind << ": " << right - before << " of " << trials << '\n';
    EXPECT_GE(4 * (right - before), (make == &Trial::healthy ? 4 : 3) * trials) << kind;
  }
  EXPECT_GE(100 * right, 95 * total);
}

}  // namespace
}  // namespace lcdbus::check::test
