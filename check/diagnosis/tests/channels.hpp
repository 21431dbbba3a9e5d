// A healthy host, and ways to dress up its channels.
#pragma once

#include "check/diagnosis/tests/host.hpp"

namespace lcdbus::check::test {

inline Host greeting(int lines = 4) {
  return Host(lines).begin().print("Good day").set_cursor(0, 1).print("to you");
}
inline const std::string kGreeting = "Good day|to you";

inline std::vector<Channel> operator+(std::vector<Channel> some, const std::vector<Channel>& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

inline std::vector<Channel> unnamed(std::vector<Channel> channels) {
  for (std::size_t at = 0; at < channels.size(); ++at) {
    channels[at].name = "Channel " + std::to_string(at * 7 % 13);
  }
  return channels;
}

/// The host's E, RS and data lines as `e`, `rs`, and `bus` with the numbers from `lowest` up.
inline std::vector<Channel> renamed(const Host& host, const std::string& e, const std::string& rs,
                                    const std::string& bus, int lowest) {
  std::vector<Channel> channels{{"tb." + e, host.pins.at("e")}, {"tb." + rs, host.pins.at("rs")}};
  for (int bit = 0; bit < 4; ++bit) {
    channels.push_back(
        {"tb." + bus + std::to_string(lowest + bit), host.pins.at("d" + std::to_string(4 + bit))});
  }
  return channels;
}

inline std::string refusal(const std::vector<Channel>& channels,
                           const Examination& asked = asking()) {
  try {
    const Report report = check(channels, asked);
    return shown(report).empty() ? terminal_report(report) : shown(report);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

}  // namespace lcdbus::check::test
