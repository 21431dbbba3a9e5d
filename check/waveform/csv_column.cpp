#include "check/waveform/csv_column.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "check/waveform/declarations.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr std::string_view kDigits = "0123456789abcdef";

std::optional<Value> parse_level(std::string_view cell) {
  if (cell.size() == 1) {
    return cell == "-" ? std::nullopt : parse_bits(cell, 1);
  }
  // "1.0" is a level, but "01" is a padded number.
  const bool fraction = cell.find_first_of(".,") != cell.npos;
  const std::optional<Decimal> number = fraction ? parse_decimal(cell) : std::nullopt;
  const std::int64_t millionths = number ? scaled(*number, 6).value_or(-1) : -1;
  if (millionths != 0 && millionths != 1'000'000) {
    return std::nullopt;
  }
  return Value{millionths == 0 ? 0U : 1U};
}

/// 0 for a word that names no radix.
int radix_named(std::string_view word) {
  constexpr std::array<std::pair<std::string_view, int>, 9> kNames{{{"hex", 16},
                                                                    {"hexadecimal", 16},
                                                                    {"bin", 2},
                                                                    {"binary", 2},
                                                                    {"oct", 8},
                                                                    {"octal", 8},
                                                                    {"dec", 10},
                                                                    {"decimal", 10},
                                                                    {"signed", 10}}};
  const std::string name = lower(trim(word));
  for (const auto& [known, radix] : kNames) {
    if (name == known || name == "un" + std::string(known)) {
      return radix;
    }
  }
  return 0;
}

/// Removes "0x", "h", "8'b" or the like, and gives the radix that it stands for, or 0. In a column
/// that may be hexadecimal, "0b" and "b" are digits unless a long binary number follows.
int take_prefix(std::string_view& cell) {
  if (cell.size() > 1 && cell.back() == 'h') {
    cell.remove_suffix(1);  // Quartus puts it last
    return 16;
  }
  const std::size_t quote = cell.find('\'');
  const std::size_t at = quote != cell.npos ? quote + 1 : starts_with(cell, "0") ? 1 : 0;
  const char letter = at + 1 < cell.size() ? cell[at] : '\0';
  const bool bits = cell.size() > at + 4 && cell.find_first_not_of("01xz", at + 1) == cell.npos;
  int radix = 0;
  if (letter == 'h' || (letter == 'x' && at == 1)) {
    radix = 16;
  } else if (letter == 'b' && (quote != cell.npos || bits)) {
    radix = 2;
  } else if (letter == 'o' || (letter == 'd' && quote != cell.npos)) {
    radix = letter == 'o' ? 8 : 10;
  }
  cell.remove_prefix(radix != 0 ? at + 1 : 0);
  return radix;
}

int bits_in_digit(int radix) { return radix == 16 ? 4 : radix == 8 ? 3 : 1; }

/// The number's bits, the most significant first; empty if it is none in this radix.
std::string spell_bits(std::string_view digits, int radix) {
  std::string bits;
  const auto append = [&bits](std::uint64_t value, int count) {
    while (count-- > 0) {
      bits += (value >> count & 1U) != 0 ? '1' : '0';
    }
  };
  if (digits.find_first_not_of("xz") == digits.npos) {
    return std::string(digits.substr(0, 1));
  }
  if (radix == 10) {
    const bool negative = digits.front() == '-';
    std::uint64_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data() + (negative ? 1 : 0), end, value);
    append(negative ? ~value + 1 : value, result.ec == std::errc() && result.ptr == end ? 64 : 0);
    return bits;
  }
  for (const char digit : digits) {
    if (digit == 'x' || digit == 'z') {
      bits.append(static_cast<std::size_t>(bits_in_digit(radix)), digit);
    } else if (kDigits.find(digit) < static_cast<std::size_t>(radix)) {
      append(kDigits.find(digit), bits_in_digit(radix));
    } else {
      return "";
    }
  }
  return bits;
}

/// For numbers with no sign, and either all padded or none.
bool is_less(std::string_view a, std::string_view b) {
  return std::pair(a.size(), a) < std::pair(b.size(), b);
}

}  // namespace

CsvColumn::CsvColumn(std::string label, std::string_view radix)
    : label_(std::move(label)), radix_(radix_named(radix)) {
  const auto bracketed = [this] {
    const std::size_t open = label_.find_last_of("[(");
    const bool closed = open != label_.npos && (label_.back() == ']' || label_.back() == ')');
    return closed ? label_.substr(open + 1, label_.size() - open - 2) : "";
  };
  if (const std::string word = bracketed();
      radix_named(word) != 0 && word.size() + 2 < label_.size()) {
    radix_ = radix_named(word);
    label_ = trim(label_.substr(0, label_.size() - word.size() - 2));
  }
  if (bracketed().find("..") != label_.npos) {
    label_.replace(label_.rfind(".."), 2, ":");
  }
  const std::string range = bracketed();
  std::string_view right = range;
  const std::optional<int> first = parse_int(take_until(right, ':'));
  if (const std::optional<int> last = parse_int(right); first && last) {
    width_ =
        static_cast<int>(std::min<std::int64_t>(std::abs(std::int64_t{*first} - *last), 0xFFFF)) +
        1;
  }
}

void CsvColumn::observe(std::string_view cell) {
  ++cells_;
  const bool level = parse_level(cell).has_value();
  levels_ += level ? 1 : 0;
  if (!level && !cell.empty()) {
    fractions_ = fractions_ || (cell.find_first_of(".,") != cell.npos && parse_decimal(cell));
    varied_ = varied_ || (!first_other_.empty() && cell != first_other_);
    first_other_ = first_other_.empty() ? cell : first_other_;
  }
  observe_number(lower(cell));
}

void CsvColumn::observe_number(std::string_view cell) {
  if (const int radix = take_prefix(cell); radix != 0 && radix_ == 0) {
    radix_ = radix;
  }
  if (starts_with(cell, "-") && cell.size() > 1) {
    cell.remove_prefix(1);
    radix_ = radix_ == 0 ? 10 : radix_;
  }
  if (cell.empty() || cell.find_first_not_of("0123456789abcdefxz") != cell.npos) {
    return;
  }
  ++numbers_;
  if (cell.find_first_of("xz") != cell.npos) {
    return;
  }
  for (const char digit : cell) {
    highest_digit_ = std::max(highest_digit_, static_cast<int>(kDigits.find(digit)));
  }
  padded_ = padded_ || (cell.size() > 1 && cell.front() == '0');
  shortest_ = std::min(shortest_, cell.size());
  longest_ = std::max(longest_, cell.size());
  rising_ = rising_ && is_less(last_, cell);
  last_ = cell;
  greatest_ = is_less(greatest_, cell) ? cell : greatest_;
}

void CsvColumn::decide() {
  constexpr std::size_t kFewestToCount = 4;
  const bool like_a_bus =
      width_ > 1 || varied_ || levels_ == 0 || (radix_ != 0 && !first_other_.empty());
  if (fractions_) {
    kind_ = Kind::Analogue;
  } else if (numbers_ == cells_ && like_a_bus && cells_ != 0) {
    const bool counts = rising_ && width_ == 0 && radix_ == 0 && cells_ >= kFewestToCount;
    kind_ = counts ? Kind::Count : Kind::Bus;
  } else {
    // A stray cell among levels is a fault, to be reported where it stands.
    kind_ = 2 * levels_ >= cells_ && !varied_ ? Kind::Wire : Kind::Text;
  }
  if (kind_ != Kind::Bus) {
    width_ = 1;
    return;
  }
  guessed_ = radix_ == 0;
  radix_ = guessed_ ? likely_radix() : radix_;
  if (width_ == 0) {
    const std::string bits = spell_bits(greatest_, radix_);
    const std::size_t used =
        bits.size() - (radix_ == 10 ? std::min(bits.find('1'), bits.size()) : 0);
    width_ = radix_ == 10 ? 4 : static_cast<int>(std::clamp<std::size_t>(used, 1, 64));
    while (static_cast<std::size_t>(width_) < used && width_ < 64) {
      width_ *= 2;
    }
  }
}

/// Analysers pad binary and hexadecimal to the bus's width, and do not pad decimal.
int CsvColumn::likely_radix() const {
  const auto width = static_cast<std::size_t>(width_);
  const bool even = shortest_ == longest_;
  if (highest_digit_ <= 1 && even && (width == 0 ? longest_ >= 4 : longest_ == width)) {
    return 2;
  }
  if (highest_digit_ > 9 || (even && longest_ == (width + 3) / 4)) {
    return 16;
  }
  if (padded_ && highest_digit_ <= 7 && longest_ == (width + 2) / 3) {
    return 8;
  }
  return padded_ && longest_ != 3 ? 16 : 10;
}

std::string CsvColumn::remark() const {
  const std::string column = "column " + excerpt(label_);
  switch (kind_) {
    case Kind::Analogue:
      return column + " is analogue, and is left out";
    case Kind::Count:
      return column + " only rises, like a time or a count, and is left out";
    case Kind::Text:
      return column + " does not hold logic levels, and is left out";
    default:
      break;
  }
  const char* radix = radix_ == 2    ? "binary"
                      : radix_ == 8  ? "octal"
                      : radix_ == 10 ? "decimal"
                                     : "hexadecimal";
  return !guessed_ ? ""
                   : column + " is taken as a bus in " + radix +
                         "; to choose, end its name with [hex], [dec], [oct] or [bin]";
}

std::optional<Value> CsvColumn::read(std::string_view cell) const {
  if (kind_ == Kind::Wire) {
    return parse_level(cell);
  }
  const std::string text = lower(cell);
  std::string_view digits = text;
  const int stated = take_prefix(digits);
  const std::string bits = digits.empty() ? "" : spell_bits(digits, stated != 0 ? stated : radix_);
  const std::size_t used = bits.size() - std::min(bits.find('1'), bits.size());
  if (used > static_cast<std::size_t>(width_) && width_ < 64 && digits.front() != '-') {
    return std::nullopt;
  }
  return parse_bits(bits, width_);
}

}  // namespace lcdbus::check::waveform
