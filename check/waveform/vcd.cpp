// Value change dumps (IEEE 1364, section 18), as simulators and sigrok write them.
#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "check/waveform/declarations.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/text_file.hpp"
#include "check/waveform/timebase.hpp"
#include "check/waveform/vcd_codes.hpp"

namespace lcdbus::check::waveform {
namespace {

class Vcd final : public Waveform {
 public:
  Vcd(const std::filesystem::path& path, std::optional<SampleClock> counted)
      : file_(path), counted_(counted) {
    read_header();
    if (counted_) {
      resolution_ = counted_->period();
      return;
    }
    if (!has_timescale_) {
      warnings_.emplace_back("the file has no $timescale; its times are taken as nanoseconds");
    }
    if (clock_) {
      resolution_ = std::max(clock_->period(), model::Time(scaled(tick_, 0).value_or(0)));
    }
  }

  model::Time read(const Listener& listener) override {
    listener_ = &listener;
    file_.report_progress(listener.progress);
    wanted_.assign(widths_.size(), 0);
    for (const std::size_t net : listener.nets) {
      wanted_.at(net) = 1;
    }
    if (!first_item_.empty()) {
      read_item(first_item_);
    }
    for (std::string_view word = file_.next_word(); !word.empty(); word = file_.next_word()) {
      read_item(word);
    }
    start(model::Time(0));
    if (cut_off_ || file_.unterminated()) {
      warnings_.push_back("the file seems cut off at " + file_.place() + "; it is read up to " +
                          model::format_time(now_));
    }
    return now_;
  }

  /// Vivado's ILA writes sample numbers under a timescale of 1 ps. So does a Verilator bench that
  /// counts its steps, but that names its writer, and has no rate to ask for.
  [[nodiscard]] bool seems_to_count_samples() const override {
    constexpr model::Time kDeepestIla{131'072};
    const bool marked = std::any_of(signals_.begin(), signals_.end(),
                                    [](const Signal& signal) { return signal.name == "_TRIGGER"; });
    const bool unsigned_or_vivados = version_.empty() || version_.find("Vivado") != version_.npos;
    return !counted_ && has_timescale_ && scaled(tick_, 3) == 1000 && now_ > model::Time(0) &&
           (marked || (unsigned_or_vivados && now_ <= kDeepestIla));
  }

 private:
  void read_header() {
    Declarations declarations(signals_);
    bool begun = false;
    for (;;) {
      const std::string keyword(file_.next_word());
      if (keyword.empty()) {
        file_.fail("the file ends in its header, before $enddefinitions");
      }
      // Migen leaves $enddefinitions out.
      if (!signals_.empty() && (keyword == "$dumpvars" || is_time(keyword))) {
        first_item_ = keyword;
        break;
      }
      if (keyword.front() != '$') {
        if (begun && !is_comment(keyword)) {
          file_.fail(excerpt(keyword) + " stands where a declaration or $enddefinitions belongs");
        }
        file_.skip_line();
        continue;
      }
      begun = true;
      const std::string text = keyword == "$end" ? "" : read_section(keyword == "$var");
      if (keyword == "$enddefinitions") {
        break;
      }
      declare(keyword, text, declarations);
      if (const char* limit = declarations.past_limit()) {
        file_.fail(limit);
      }
    }
    if (signals_.empty()) {
      file_.fail("the header declares no digital signal");
    }
  }

  static bool is_time(std::string_view word) {
    return word.front() == '#' && parse_decimal(word.substr(1));
  }

  static bool is_comment(std::string_view word) {
    return word.front() == ';' || starts_with(word, "//") ||
           (word.front() == '#' && word.find_first_of("0123456789") == word.npos);
  }

  /// The words up to $end, with one space between them.
  std::string read_section(bool variable) {
    std::string text;
    for (int count = 0;; ++count) {
      const std::string_view word = file_.next_word();
      // The third word of a $var is its code, which may be any characters.
      const bool code = variable && count == 2;
      if (word.empty() || (word == "$end" && !code)) {
        cut_off_ = cut_off_ || word.empty();
        return text;
      }
      if (variable && !code && word == "$var") {
        file_.fail("the $var before this one has no $end");
      }
      if (text.size() > kMaxLine) {
        file_.fail("a section has no $end within the limit of 2 MiB");
      }
      text += count == 0 ? "" : " ";
      text += word;
    }
  }

  void declare(const std::string& keyword, std::string_view text, Declarations& declarations) {
    if (cut_off_) {
      file_.fail("the file ends in its header, inside " + excerpt(keyword));
    } else if (keyword == "$var") {
      declare_variable(text, declarations);
    } else if (keyword == "$scope") {
      take_until(text, ' ');
      declarations.enter(text);
    } else if (keyword == "$upscope") {
      declarations.leave();
    } else if (keyword == "$timescale") {
      set_timescale(text);
    } else if (keyword == "$version") {
      version_ = text;
    } else if (keyword == "$timezero") {
      zero_ = text;
    } else if (keyword == "$comment" && !clock_) {
      clock_ = SampleClock::from_comment(text);
    }
  }

  void set_timescale(std::string_view text) {
    const std::size_t split = std::min(text.find_first_not_of("0123456789.,"), text.size());
    const std::optional<Decimal> number = parse_decimal(text.substr(0, split));
    const std::optional<int> unit = unit_exponent(lower(trim(text.substr(split))));
    if (!number || !unit || number->digits == 0) {
      file_.fail(excerpt(text) + " is not a timescale such as '1 ns'");
    }
    tick_ = {number->digits, number->exponent + *unit};
    for (; tick_.digits % 10 == 0; tick_.digits /= 10) {
      ++tick_.exponent;
    }
    has_timescale_ = true;
  }

  void declare_variable(std::string_view text, Declarations& declarations) {
    const std::string_view whole = text;
    const std::string_view type = take_until(text, ' ');
    const int width = parse_int(take_until(text, ' ')).value_or(-1);
    const std::string_view code = take_until(text, ' ');
    if (width < 0 || text.empty()) {
      file_.fail("a $var needs a type, a width, a code and a name, not " + excerpt(whole));
    }
    if (code.size() > VcdCodes::kLongest) {
      file_.fail("the code " + excerpt(code) + " is longer than the limit of 32 characters");
    }
    std::uint32_t net = codes_.find(code);
    if (net == VcdCodes::kUndeclared) {
      net = VcdCodes::kNotDigital;
      if (width > 0 && type.find("real") == type.npos && type != "string" && type != "event") {
        net = static_cast<std::uint32_t>(widths_.size());
        widths_.push_back(width);
      }
      codes_.add(code, net);
    }
    if (net == VcdCodes::kNotDigital || width == 0) {
      declarations.skip();
    } else {
      widths_[net] = std::max(widths_[net], width);
      declarations.add(text, width, net);
    }
  }

  void read_item(std::string_view word) {
    switch (word.front()) {
      case '0':
      case '1':
        return read_change(word.substr(0, 1), word.substr(1));
      case '#':
        return read_time(word);
      case 'b':
      case 'B':
        // The code may be on the next line, and reading that may move the text.
        bits_.assign(word.data() + 1, word.size() - 1);
        return read_change(bits_, file_.next_word());
      case 'r':
      case 'R':
      case 's':
      case 'S':
        return read_change("x", file_.next_word());
      case '$':
        return read_command(word);
      default:
        break;
    }
    if (parse_bits(word.substr(0, 1), 1)) {
      read_change(word.substr(0, 1), word.substr(1));
    } else if (is_comment(word)) {
      file_.skip_line();
    } else {
      reject(excerpt(word) + " is neither a time nor a value change");
    }
  }

  void read_command(std::string_view word) {
    if (word == "$dumpoff" && !paused_) {
      paused_ = true;
      warnings_.push_back("dumping is switched off at " + model::format_time(now_) +
                          "; what happens while it is off is not in the file");
    } else if (word != "$end" && !starts_with(word, "$dump")) {
      read_section(false);
    }
  }

  void read_change(std::string_view bits, std::string_view code) {
    if (code.empty()) {
      // Some writers put a space after a single bit too.
      bits_ = std::string(bits);
      bits = bits_;
      code = file_.next_word();
    }
    if (code.empty() || (file_.ends_abruptly() && codes_.is_prefix(std::string(code)))) {
      cut_off_ = true;
      return;
    }
    const std::uint32_t net = codes_.find(code);
    if (net == VcdCodes::kUndeclared) {
      reject("no $var declares the code " + excerpt(code));
    } else if (net != VcdCodes::kNotDigital && wanted_[net] != 0) {
      deliver(net, bits);
    }
  }

  void deliver(std::size_t net, std::string_view bits) {
    bits.remove_prefix(starts_with(bits, "0b") ? 2 : 0);  // as PyMTL writes
    const std::optional<Value> value = parse_bits(bits, widths_[net]);
    if (!value) {
      file_.fail(excerpt(bits) + " is not a value of 0, 1, x and z");
    }
    if (started_) {
      listener_->change(now_, net, *value);
    } else {
      initial_[net] = *value;
    }
  }

  void read_time(std::string_view word) {
    const std::optional<Decimal> ticks = parse_decimal(word.substr(1));
    if (!ticks) {
      return is_comment(word) ? file_.skip_line() : reject(excerpt(word) + " is not a time");
    }
    model::Time time = to_time(*ticks);
    if (!started_ && !zero_.empty()) {
      const std::optional<Decimal> zero = parse_decimal(zero_);
      if (!zero) {
        file_.fail("the $timezero " + excerpt(zero_) + " is not a number");
      }
      offset_ = to_time(*zero);
    }
    time += offset_;
    if (std::chrono::abs(time).count() > kMaxTime) {
      file_.fail(kPastMaxTime);
    }
    time = clock_ && !counted_ ? clock_->nearest(time) : time;
    start(time);
    if (time < now_) {
      return reject("time goes back, from " + model::format_time(now_) + " to " +
                    model::format_time(time));
    }
    now_ = time;
  }

  [[nodiscard]] model::Time to_time(Decimal ticks) const {
    std::optional<std::int64_t> time;
    if (counted_) {
      const std::optional<std::int64_t> sample = scaled(ticks, 0);
      if (const auto sampled = sample ? counted_->time_of(*sample) : std::nullopt) {
        return *sampled;
      }
    } else if (!__builtin_mul_overflow(ticks.digits, tick_.digits, &ticks.digits) &&
               ticks.digits <= kMaxTime && ticks.digits >= -kMaxTime) {
      time = scaled(ticks, tick_.exponent);
    }
    if (!time) {
      file_.fail(kPastMaxTime);
    }
    return model::Time(*time);
  }

  /// Values before the first timestamp hold from time zero, or from that stamp if it is earlier.
  void start(model::Time first) {
    if (!started_) {
      started_ = true;
      now_ = std::min(first, offset_);
      for (const auto& [net, value] : initial_) {
        listener_->change(now_, net, value);
      }
    }
  }

  /// A fault in the very last word is where the file was cut. Any other is damage.
  void reject(const std::string& cause) {
    if (!file_.ends_abruptly()) {
      file_.fail(cause);
    }
    cut_off_ = true;
  }

  TextFile file_;
  std::optional<SampleClock> counted_;  ///< the user says that the times are its samples
  std::string version_;
  std::string first_item_;  ///< of the body, if that is what ended the header
  VcdCodes codes_;
  std::vector<int> widths_;
  std::vector<unsigned char> wanted_;
  Decimal tick_{1, 3};  ///< in picoseconds
  bool has_timescale_ = false;
  std::string zero_;
  model::Time offset_{0};
  std::optional<SampleClock> clock_;

  const Listener* listener_ = nullptr;
  std::map<std::size_t, Value> initial_;
  std::string bits_;
  model::Time now_{0};
  bool started_ = false;
  bool paused_ = false;
};

}  // namespace

std::unique_ptr<Waveform> open_vcd(const std::filesystem::path& path,
                                   std::optional<SampleClock> clock) {
  return std::make_unique<Vcd>(path, clock);
}

}  // namespace lcdbus::check::waveform
