// A host that behaves as Arduino's LiquidCrystal does, and the dump that an analyser makes of it.
#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <fstream>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "check/diagnosis/examine.hpp"
#include "check/files/tests/scratch_file.hpp"

namespace lcdbus::check::test {

using model::Rule;
using testing::HasSubstr;

/// Nanoseconds, and '0', '1', 'x' or 'z' from then on.
using Trace = std::map<std::int64_t, char>;

struct Channel {
  std::string name;  ///< "tb.lcd_e"
  Trace trace;
};

class Host {
 public:
  explicit Host(int lines = 4, bool has_rw = true) : lines_(lines), four_bit_(lines == 4) {
    for (const char* pin : {"e", "rs"}) {
      pins[pin][0] = '0';
    }
    if (has_rw) {
      pins["rw"][0] = '0';
    }
    for (int bit = 8 - lines; bit < 8; ++bit) {
      pins["d" + std::to_string(bit)][0] = '0';
    }
  }

  Host& begin(unsigned format = 0x08) {
    wait(50'000'000);
    const unsigned function_set = (four_bit_ ? 0x20 : 0x30) | format;
    for (const std::int64_t pause : {4'500'000, 4'500'000, 150'000}) {
      strobe(false, four_bit_ ? 0x30 : function_set).wait(pause);
    }
    if (four_bit_) {
      strobe(false, 0x20);
    }
    return command(function_set).command(0x0C).clear().command(0x06);
  }

  Host& command(unsigned byte) { return send(false, byte); }
  Host& clear() { return command(0x01).wait(2'000'000); }
  Host& set_cursor(unsigned column, unsigned row, unsigned columns = 16) {
    return command(0x80 + row % 2 * 0x40 + row / 2 * columns + column);
  }
  Host& print(const std::string& text) {
    for (const char letter : text) {
      send(true, static_cast<unsigned char>(letter));
    }
    return *this;
  }
  Host& create_char(unsigned slot) {
    return command(0x40 + 8 * slot).print({"\0\12\37\37\16\4\0\0", 8});
  }

  Host& send(bool rs, unsigned byte) {
    for (int count = 0; count < polls; ++count) {
      read(count + 1 == polls ? 0x00 : 0x80);
    }
    strobe(rs, byte);
    return four_bit_ ? strobe(rs, byte << 4U) : *this;
  }

  Host& strobe(bool rs, unsigned db) {
    set("rs", rs ? '1' : '0');
    put(db);
    return pulse().wait(pace);
  }

  /// A status read, to which the file holds this answer; none if it is negative.
  Host& read(int answer) {
    set("rs", '0').set("rw", '1');
    for (int half = 0; half < (four_bit_ ? 2 : 1); ++half) {
      put(static_cast<unsigned>(answer) << (4 * half), answer < 0);
      pulse();
    }
    return set("rw", '0');
  }

  Host& pulse(std::int64_t width = 1000) {
    return wait(1000).set("e", '1').wait(width).set("e", '0').wait(1000);
  }
  Host& set(const std::string& pin, char level) {
    pins.at(pin)[now] = level;
    return *this;
  }
  Host& wait(std::int64_t nanoseconds) {
    now += nanoseconds;
    return *this;
  }
  Host& use_four_bits(bool four) {
    four_bit_ = four;
    return *this;
  }

  // Faults of the board.
  Host& hold(const std::string& pin, char level) {
    pins[pin] = {{0, level}};
    return *this;
  }
  Host& cross(const std::string& a, const std::string& b) {
    std::swap(pins.at(a), pins.at(b));
    return *this;
  }

  [[nodiscard]] std::vector<Channel> channels(const std::string& prefix = "tb.lcd_") const {
    std::vector<Channel> all;
    for (const auto& [pin, trace] : pins) {
      all.push_back({prefix + pin, trace});
    }
    return all;
  }

  std::map<std::string, Trace> pins;  ///< "e", "rs", "rw", "d0" to "d7"
  std::int64_t now = 0;
  std::int64_t pace = 100'000;
  int polls = 0;  ///< before each byte

 private:
  void put(unsigned db, bool floating = false) {
    for (int bit = 8 - lines_; bit < 8; ++bit) {
      set("d" + std::to_string(bit), floating ? 'z' : (db >> bit & 1U) != 0 ? '1' : '0');
    }
  }

  int lines_;
  bool four_bit_;
};

/// The last two are for any other signals: their declarations, and their changes at each time.
inline std::string vcd_of(const std::vector<Channel>& channels, const std::string& declared = "",
                          std::map<std::int64_t, std::string> changes = {}) {
  std::string text = "$timescale 1ns $end\n" + declared;
  for (std::size_t at = 0; at < channels.size(); ++at) {
    const std::string code = "c" + std::to_string(at);
    const std::string& name = channels[at].name;
    const std::size_t dot = name.rfind('.');
    text += "$scope module " + (dot == name.npos ? "" : name.substr(0, dot)) +
            " $end $var wire 1 " + code + " " + name.substr(dot + 1) + " $end $upscope $end\n";
    for (const auto& [time, level] : channels[at].trace) {
      changes[time] += level + code + " ";
    }
  }
  text += "$enddefinitions $end\n";
  for (const auto& [time, items] : changes) {
    text += "#" + std::to_string(time) + " " + items + "\n";
  }
  return text + "#" + std::to_string(changes.rbegin()->first + 5'000'000) + "\n";
}

inline Examination asking(const char* panel = "hd44780-16x2", std::vector<std::string> map = {}) {
  Examination asked;
  asked.panel = model::find_panel(panel);
  asked.map = std::move(map);
  asked.options.power_on.reset();
  return asked;
}

inline Report check_text(const std::string& text, Examination asked = asking()) {
  const ScratchFile file("dump.vcd");
  std::ofstream(file.path()) << text;
  asked.file = file.path();
  return examine(asked);
}

inline Report check(const std::vector<Channel>& channels, const Examination& asked = asking()) {
  return check_text(vcd_of(channels), asked);
}

inline Report check(const Host& host, const Examination& asked = asking()) {
  return check(host.channels(), asked);
}

/// The rows with a bar between them, and no spaces at their ends.
inline std::string text_of(const View& view) {
  std::string text;
  for (std::string row : rows_of(view)) {
    text += row.erase(row.find_last_not_of(' ') + 1) + "|";
  }
  return text.erase(text.find_last_not_of('|') + 1);
}

inline std::string shown(const Report& report) { return text_of({report.screen, report.unknown}); }
inline std::string meant(const Report& report) {
  return report.asides.empty() ? "" : text_of(report.asides.back().view);
}

/// "stuck-pin: DB7 is ...", for the first finding.
inline std::string first_finding(const Report& report) {
  return report.findings.empty()
             ? "none"
             : std::string(name(report.findings[0].rule)) + ": " + report.findings[0].message;
}

inline std::string signal_of(const Report& report, const std::string& pin) {
  return std::map(report.pins.begin(), report.pins.end())[pin];
}

}  // namespace lcdbus::check::test
