#include "tb/regress/instruction_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace lcdbus::tb {
namespace {

using model::Chip;
using Names = std::vector<std::string>;

// The sheets' tables of commands.
const Names kCommon = {"clear",         "home",          "entry mode",   "display control",
                       "cursor shift",  "display shift", "function set", "CGRAM address",
                       "DDRAM address", "write"};
const Names kReads = {"read status", "read"};
const Names kTableOne = {"oscillator", "icon address", "power", "follower", "contrast"};
constexpr std::uint8_t kBridgeCommands[] = {0x41, 0x42, 0x45, 0x46, 0x47, 0x48, 0x49, 0x4A,
                                            0x4B, 0x4C, 0x4E, 0x51, 0x52, 0x53, 0x54, 0x55,
                                            0x56, 0x61, 0x62, 0x70, 0x71, 0x72};

std::string bridge_name(std::uint8_t code) { return fmt::format("FE {:02X}", code); }

Names instructions_of(Pair pair) {
  const Chip chip = pair.panel->chip;
  if (chip == Chip::PicBridge) {
    Names names = {"write"};
    for (const std::uint8_t code : kBridgeCommands) {
      names.push_back(bridge_name(code));
    }
    return names;
  }
  Names names = kCommon;
  const Names& more = chip == Chip::St7032 ? kTableOne : kReads;
  if (pair.link != model::Link::Backpack) {  // the peripheral only writes to I2C
    names.insert(names.end(), more.begin(), more.end());
  }
  return names;
}

/// Names each transaction, following the state on which that depends. A byte inside a command has
/// no name.
struct Namer {
  Chip chip;
  bool table_one = false;
  bool after_prefix = false;
  unsigned parameters = 0;

  std::string bridge(std::uint8_t byte) {
    if (std::exchange(after_prefix, false)) {
      const bool one = byte == 0x45 || byte == 0x52 || byte == 0x53 || byte == 0x61 || byte == 0x62;
      parameters = byte == 0x54 ? 9 : one ? 1 : 0;
      return bridge_name(byte);
    }
    if (parameters != 0) {
      --parameters;
      return "";
    }
    after_prefix = byte == 0xFE;
    return after_prefix ? "" : "write";
  }

  std::string instruction(unsigned byte) {
    const unsigned high = byte >> 4U;
    if (table_one && (high == 1 || (high >= 4 && high < 8))) {
      return kTableOne[high == 1 ? 0 : high - 3];
    }
    table_one = high == 2 || high == 3 ? chip == Chip::St7032 && (byte & 1U) != 0 : table_one;
    std::size_t index = 0;
    for (const unsigned first : {0x02U, 0x04U, 0x08U, 0x10U, 0x18U, 0x20U, 0x40U, 0x80U}) {
      index += byte >= first ? 1 : 0;
    }
    return kCommon[index];
  }

  std::string operator()(const model::Transaction& t) {
    using Kind = model::Transaction::Kind;
    if (t.kind == Kind::Data) {
      return chip == Chip::PicBridge ? bridge(t.byte) : "write";
    }
    return t.kind == Kind::Command ? instruction(t.byte) : kReads[t.kind == Kind::ReadData ? 1 : 0];
  }
};

}  // namespace

std::function<void(const model::Transaction&)> InstructionTable::listener(Pair pair) {
  return [&counts = counts_[{pair.panel, pair.link}], namer = Namer{pair.panel->chip}](
             const model::Transaction& transaction) mutable { ++counts[namer(transaction)]; };
}

std::uint64_t InstructionTable::at(Pair pair, const std::string& instruction) const {
  const auto column = counts_.find({pair.panel, pair.link});
  return column == counts_.end() || column->second.count(instruction) == 0
             ? 0
             : column->second.at(instruction);
}

std::string InstructionTable::text(const std::vector<Pair>& pairs) const {
  std::string text;
  Names heading;
  for (const Pair pair : pairs) {
    const Names names = instructions_of(pair);
    if (std::exchange(heading, names) != names) {
      text += fmt::format("\n{:<23}{}\n", "", fmt::join(names, " | "));
    }
    text += fmt::format("{:<13}{:<10}", pair.panel->name, name(pair.link));
    for (const std::string& instruction : names) {
      text += fmt::format("{:>{}}{}", at(pair, instruction), instruction.size(),
                          &instruction == &names.back() ? "\n" : " | ");
    }
  }
  return text;
}

std::size_t InstructionTable::empty_cells(const std::vector<Pair>& pairs) const {
  std::size_t empty = 0;
  for (const Pair pair : pairs) {
    for (const std::string& instruction : instructions_of(pair)) {
      empty += at(pair, instruction) == 0 ? 1 : 0;
    }
  }
  return empty;
}

}  // namespace lcdbus::tb
