#include "check/waveform/declarations.hpp"

#include <cstdint>
#include <cstdlib>
#include <utility>

#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr std::size_t kMaxDepth = 1000;

/// Moves a closing "[7:4]" or "[3]" out of the name, if it fits the width. If it does not, it is
/// the index of an array's element.
void take_range(std::string_view& name, Signal& signal) {
  const std::size_t open = name.rfind('[');
  if (open == name.npos || open == 0 || name.back() != ']') {
    return;
  }
  const std::string_view range = name.substr(open + 1, name.size() - open - 2);
  const std::size_t colon = range.find(':');
  const std::optional<int> left = parse_int(range.substr(0, colon));
  const std::optional<int> right = colon == range.npos ? left : parse_int(range.substr(colon + 1));
  if (left && right && std::abs(std::int64_t{*left} - *right) + 1 == signal.width) {
    signal.has_range = true;
    signal.left = *left;
    signal.right = *right;
    name = trim(name.substr(0, open));
  }
}

std::uint64_t low_bits(std::size_t count) {
  return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

}  // namespace

void Declarations::enter(std::string_view scope) {
  outer_lengths_.push_back(scope_.size());
  scope_ += scope_.empty() || scope.empty() ? "" : ".";
  scope_ += scope;
}

void Declarations::leave() {
  if (!outer_lengths_.empty()) {
    scope_.resize(outer_lengths_.back());
    outer_lengths_.pop_back();
  }
}

void Declarations::leave_all() {
  scope_.clear();
  outer_lengths_.clear();
}

void Declarations::add(std::string_view reference, int width, std::size_t net) {
  Signal signal{scope_, "", net, width, false, width - 1, 0};
  reference = trim(reference);
  take_range(reference, signal);
  // A backslash opens an escaped identifier, and is no part of the name.
  signal.name = reference.substr(starts_with(reference, "\\") ? 1 : 0);
  ++count_;
  name_bytes_ += scope_.size() + reference.size();
  signals_.push_back(std::move(signal));
}

const char* Declarations::past_limit() const {
  if (count_ > kMaxSignals) {
    return "more signals than the limit of 250000; dump only the scope that holds the pins";
  }
  if (name_bytes_ + scope_.size() > kMaxNameBytes) {
    return "the names are longer than the limit of 16 MiB; dump only the scope that holds the pins";
  }
  return outer_lengths_.size() > kMaxDepth ? "scopes nest deeper than the limit of 1000" : nullptr;
}

std::optional<Value> parse_bits(std::string_view bits, int width) {
  if (bits.empty()) {
    return std::nullopt;
  }
  Value value;
  for (const char bit : bits) {
    value = {value.ones << 1U, value.floating << 1U, value.unknown << 1U};
    switch (bit | ' ') {
      case '0':
      case 'l':
        break;
      case '1':
      case 'h':
        value.ones |= 1U;
        break;
      case 'z':
        value.floating |= 1U;
        break;
      case 'x':
      case 'u':
      case 'w':
      case '-':
        value.unknown |= 1U;
        break;
      default:
        return std::nullopt;
    }
  }
  if (bits.size() < 64) {
    const std::uint64_t missing = ~low_bits(bits.size());
    value.floating |= (value.floating >> (bits.size() - 1)) * missing;
    value.unknown |= (value.unknown >> (bits.size() - 1)) * missing;
  }
  const std::uint64_t mask = low_bits(static_cast<std::size_t>(width));
  return Value{value.ones & mask, value.floating & mask, value.unknown & mask};
}

}  // namespace lcdbus::check::waveform
