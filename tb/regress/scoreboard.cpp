#include "tb/regress/scoreboard.hpp"

#include <fmt/format.h>

#include <utility>

#include "lcdbus/generated/lcdbus_registers.h"

namespace lcdbus::tb {

using Kind = model::Transaction::Kind;

void Scoreboard::queued(std::uint32_t entry) {
  const auto byte = static_cast<std::uint8_t>(entry);
  switch ((entry & LCDBUS__QUEUE__KIND_bm) >> LCDBUS__QUEUE__KIND_bp) {
    case LCDBUS__QUEUE__KIND__DATA:
      if (link_ == model::Link::Backpack) {
        return queued_for_the_port(byte);
      }
      return expected_.push_back({Kind::Data, byte, false});
    case LCDBUS__QUEUE__KIND__COMMAND:
      return expected_.push_back(
          {chip_ == model::Chip::PicBridge ? Kind::Data : Kind::Command, byte, false});
    case LCDBUS__QUEUE__KIND__NIBBLE: {
      const bool half = link_ == model::Link::Parallel4;
      return expected_.push_back(
          {Kind::Command, static_cast<std::uint8_t>(half ? byte & 0xF0U : byte), half});
    }
    case LCDBUS__QUEUE__KIND__READ_DATA:
      return expected_.push_back({Kind::ReadData, 0, false});
    default:  // status reads cannot be told from polls
      return;
  }
}

void Scoreboard::queued_for_the_port(std::uint8_t port) {
  const unsigned before = std::exchange(port_, port);
  const auto is_high = [](unsigned levels, int bit) { return (levels >> bit & 1U) != 0; };
  if (is_high(before, order_.e) && !is_high(port, order_.e)) {
    unsigned nibble = 0;
    for (unsigned line = 0; line < 4; ++line) {
      nibble |= is_high(before, order_.db.at(line)) ? 0x10U << line : 0;
    }
    expected_.push_back({is_high(before, order_.rs) ? Kind::Data : Kind::Command,
                         static_cast<std::uint8_t>(nibble), true});
  }
}

void Scoreboard::received(const model::Transaction& transaction) {
  if (transaction.kind == Kind::ReadStatus) {
    return;
  }
  ++bytes_;
  if (!mismatch_.empty()) {
    return;
  }
  const std::string when = model::format_time(transaction.time);
  if (expected_.empty()) {
    mismatch_ =
        fmt::format("at {}, the panel got {:#04x}, which was never queued", when, transaction.byte);
    return;
  }
  Expected next = expected_.front();
  expected_.pop_front();
  // A panel in 4-bit mode takes two lone nibbles for one byte.
  const bool paired = link_ == model::Link::Backpack ? transaction.byte == transaction.decoded
                                                     : (transaction.byte & 0x0FU) != 0;
  if (next.nibble && paired && !expected_.empty() && expected_.front().nibble) {
    next.byte = static_cast<std::uint8_t>(next.byte | expected_.front().byte >> 4U);
    expected_.pop_front();
  }
  if (transaction.dropped || transaction.kind != next.kind ||
      (next.kind != Kind::ReadData && transaction.byte != next.byte)) {
    mismatch_ =
        fmt::format("at {}, {:#04x} was queued, but the panel {} {:#04x} ({})", when, next.byte,
                    transaction.dropped ? "dropped" : "got", transaction.byte, transaction.meaning);
  }
}

std::string Scoreboard::verdict() const {
  return mismatch_.empty() && !expected_.empty()
             ? fmt::format("{} queued bytes never reached the panel", expected_.size())
             : mismatch_;
}

}  // namespace lcdbus::tb
