#include "check/waveform/vcd_writer.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace lcdbus::check {
namespace {

/// The identifier code of a signal in the dump.
char code_of(std::size_t index) { return static_cast<char>('A' + index); }

}  // namespace

std::vector<VcdWriter::Signal> VcdWriter::signals_of(const model::Panel& panel, model::Link link) {
  using model::Link;
  using model::Pins;
  if (!model::has_link(panel, link)) {
    throw std::invalid_argument(fmt::format("{} has no {} link", panel.name, name(link)));
  }
  if (link == Link::Uart) {
    return {{"rx", &Pins::rx}};
  }
  if (link == Link::I2c && panel.chip == model::Chip::St7032) {
    return {{"scl", &Pins::scl}, {"sda", &Pins::sda}, {"rst_n", &Pins::rst_n}};
  }
  if (is_i2c(link)) {
    return {{"scl", &Pins::scl}, {"sda", &Pins::sda}};
  }
  if (link == Link::Spi && panel.chip == model::Chip::PicBridge) {
    return {{"ss_n", &Pins::ss_n}, {"sck", &Pins::sck}, {"sdi", &Pins::sdi}};
  }
  if (link == Link::Spi) {
    return {{"rst_n", &Pins::rst_n},
            {"rs", &Pins::rs},
            {"csb", &Pins::csb},
            {"scl", &Pins::scl},
            {"si", &Pins::si}};
  }
  return {{"e", &Pins::e},
          {"rs", &Pins::rs},
          {"rw", &Pins::rw},
          {"db", nullptr},
          {"db_oe", &Pins::db_oe}};
}

VcdWriter::VcdWriter(const std::filesystem::path& path, const model::Panel& panel, model::Link link)
    : signals_(signals_of(panel, link)), file_(path) {
  file_.write(
      fmt::format("$comment lcdbus: {} on {}; time 0 is power-on $end\n", panel.name, name(link)));
  file_.write("$timescale 1 ps $end\n$scope module panel $end\n");
  for (std::size_t i = 0; i < signals_.size(); ++i) {
    const bool is_vector = signals_[i].level == nullptr;
    file_.write(fmt::format("$var wire {} {} {}{} $end\n", is_vector ? 8 : 1, code_of(i),
                            signals_[i].name, is_vector ? " [7:0]" : ""));
  }
  file_.write("$upscope $end\n$enddefinitions $end\n");
}

void VcdWriter::record(model::Time time, const model::Pins& pins) {
  advance(time);
  std::string changes;
  for (std::size_t i = 0; i < signals_.size(); ++i) {
    const auto level = signals_[i].level;
    if (level == nullptr) {
      if (!pins_ || pins_->db != pins.db) {
        changes += fmt::format("b{:08b} {}\n", pins.db, code_of(i));
      }
    } else if (!pins_ || (*pins_).*level != pins.*level) {
      changes += {pins.*level ? '1' : '0', code_of(i), '\n'};
    }
  }
  if (!changes.empty()) {
    write_timestamp();
    file_.write(pins_ ? changes : "$dumpvars\n" + changes + "$end\n");
  }
  pins_ = pins;
}

void VcdWriter::finish(model::Time time) {
  advance(time);
  write_timestamp();
  file_.close();
}

void VcdWriter::advance(model::Time time) {
  if (time < now_) {
    throw std::invalid_argument(fmt::format("a waveform cannot go back from {} to {}",
                                            model::format_time(now_), model::format_time(time)));
  }
  now_ = time;
}

void VcdWriter::write_timestamp() {
  if (stamped_ != now_) {
    file_.write(fmt::format("#{}\n", now_.count()));
    stamped_ = now_;
  }
}

}  // namespace lcdbus::check
