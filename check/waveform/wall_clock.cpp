#include "check/waveform/wall_clock.hpp"

#include <ctime>
#include <iomanip>
#include <sstream>
#include <string>

#include "check/waveform/text.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr WallTime kWallSecond = kDay / 86'400;

/// The seconds that "+01:00" or "-0530" is ahead of UTC.
std::optional<int> zone_offset(std::string_view zone) {
  if (zone.empty() || zone == "Z") {
    return 0;
  }
  const std::optional<int> hours = parse_int(zone.substr(1, 2));
  const std::optional<int> minutes = zone.size() > 3 ? parse_int(zone.substr(zone.size() - 2)) : 0;
  if ((zone[0] != '+' && zone[0] != '-') || zone.size() > 6 || !hours || !minutes) {
    return std::nullopt;
  }
  return (zone[0] == '-' ? -60 : 60) * (*hours * 60 + *minutes);
}

}  // namespace

std::optional<WallTime> parse_wall_clock(std::string_view text) {
  constexpr std::size_t kDateLength = 10;
  if (text.size() < 7 || !is_digit(text[0]) || text.find(':') == text.rfind(':')) {
    return std::nullopt;
  }
  const bool dated = text.size() > kDateLength && text[4] == '-';
  std::string whole = dated ? std::string(text) : "1970-01-01T" + std::string(text);
  whole[kDateLength] = 'T';
  std::istringstream stream(whole);
  std::tm fields{};
  if (!(stream >> std::get_time(&fields, "%Y-%m-%dT%H:%M:%S"))) {
    return std::nullopt;
  }
  std::string rest;
  std::getline(stream, rest);
  const std::size_t zone_at = std::min(rest.find_first_not_of("0123456789.,"), rest.size());
  const std::optional<WallTime> fraction = parse_epoch("0" + rest.substr(0, zone_at), 12);
  const std::optional<int> zone = zone_offset(trim(std::string_view(rest).substr(zone_at)));
  if (!fraction || *fraction >= kWallSecond || !zone) {
    return std::nullopt;
  }
  return (timegm(&fields) - *zone) * kWallSecond + *fraction;
}

std::optional<WallTime> parse_epoch(std::string_view text, int exponent) {
  constexpr std::size_t kMostDigits = 22;
  const std::string_view whole = text.substr(0, text.find_first_of(".,"));
  const std::optional<Decimal> fraction =
      parse_decimal("0" + std::string(text.substr(whole.size())));
  if (whole.empty() || whole.size() > kMostDigits || !fraction || exponent < 0 ||
      text.find_first_not_of("0123456789.,") != text.npos) {
    return std::nullopt;
  }
  WallTime time = 0;
  for (const char digit : whole) {
    time = time * 10 + (digit - '0');
  }
  for (int power = 0; power < exponent; ++power) {
    time *= 10;
  }
  return time + scaled(*fraction, exponent).value_or(0);
}

}  // namespace lcdbus::check::waveform
