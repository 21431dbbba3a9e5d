#include "lcdbus/model/panel.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>
#include <string>

#include "names.hpp"

namespace lcdbus::model {
namespace {

constexpr std::array<std::string_view, 6> kLinkNames{"parallel8", "parallel4", "spi",
                                                     "uart",      "i2c",       "backpack"};
constexpr std::array<std::string_view, 3> kRomNames{"a00", "st7032", "a02"};
constexpr std::array<std::string_view, 3> kCornerNames{"fast", "typical", "slow"};
constexpr std::array<std::string_view, 7> kChipNames{"SPLC780D", "ST7066U",   "NT7605", "HD44780U",
                                                     "ST7032",   "PIC16F690", "any"};

}  // namespace

const std::vector<Panel>& panels() {
  static const std::vector<Link> kParallel{Link::Parallel8, Link::Parallel4, Link::Backpack};
  static const std::vector<Link> kI2c{Link::I2c};
  static const std::vector<Link> kSpi{Link::Spi};
  static const std::vector<Link> kBridge{Link::Uart, Link::Spi, Link::I2c};
  // clang-format off
  static const std::vector<Panel> kPanels{
      {"nhd-0216bz",   Chip::Splc780d,  16, 2, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"nhd-0108cz",   Chip::St7066u,    8, 1, kParallel, Rom::A00,    Glass::GreyOnWhite},
      {"nhd-c0216az",  Chip::Nt7605,    16, 2, kParallel, Rom::A00,    Glass::GreyUnlit},
      {"nhd-c0216cz",  Chip::St7032,    16, 2, kSpi,      Rom::St7032, Glass::FstnOnWhite},
      {"nhd-0216s3z",  Chip::PicBridge, 16, 2, kBridge,   Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-8x2",  Chip::Hd44780u,   8, 2, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-16x1", Chip::Hd44780u,  16, 1, kParallel, Rom::A00,    Glass::GreyOnYellowGreen,
       Layout::Split},
      {"hd44780-16x2", Chip::Hd44780u,  16, 2, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-16x4", Chip::Hd44780u,  16, 4, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-20x2", Chip::Hd44780u,  20, 2, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-20x4", Chip::Hd44780u,  20, 4, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      {"hd44780-40x2", Chip::Hd44780u,  40, 2, kParallel, Rom::A00,    Glass::GreyOnYellowGreen},
      // Each voltage is about what the maker's own start-up gives.
      {"nhd-c0216ciz", Chip::St7032,    16, 2, kI2c,      Rom::St7032, Glass::FstnOnWhite,
       Layout::Lines, 5.0},
      {"aqm0802",      Chip::St7032,     8, 2, kI2c,      Rom::St7032, Glass::GreyUnlit,
       Layout::Lines, 4.5},
      {"aqm1602",      Chip::St7032,    16, 2, kI2c,      Rom::St7032, Glass::GreyUnlit,
       Layout::Lines, 4.7, true},
  };
  // clang-format on
  return kPanels;
}

const Panel* find_panel(std::string_view name) {
  for (const Panel& panel : panels()) {
    if (panel.name == name) {
      return &panel;
    }
  }
  return nullptr;
}

const Panel& with_rom(const Panel& panel, Rom rom) {
  static const std::vector<Panel> kEuropean = [] {
    std::vector<Panel> all = panels();
    for (Panel& each : all) {
      each.rom = has_link(each, Link::Parallel8) ? Rom::A02 : each.rom;
    }
    return all;
  }();
  for (const Panel& each : rom == Rom::A02 ? kEuropean : panels()) {
    if (each.name == panel.name && each.rom == rom) {
      return each;
    }
  }
  throw std::invalid_argument(std::string(panel.name) + " is not made with the ROM " +
                              std::string(name(rom)) + "; only a parallel panel's can be chosen");
}

bool has_link(const Panel& panel, Link link) {
  return std::find(panel.links.begin(), panel.links.end(), link) != panel.links.end();
}

const std::vector<Chip>& parallel_chips() {
  static const std::vector<Chip> kChips{Chip::Splc780d, Chip::St7066u, Chip::Nt7605, Chip::Hd44780u,
                                        Chip::Any};
  return kChips;
}

std::string_view name(Link link) { return entry_for(kLinkNames, link); }
std::string_view name(Corner corner) { return entry_for(kCornerNames, corner); }
std::string_view name(Chip chip) { return entry_for(kChipNames, chip); }

std::string_view name(Rom rom) { return entry_for(kRomNames, rom); }

std::optional<Rom> parse_rom(std::string_view text) { return find_name<Rom>(kRomNames, text); }
std::optional<Link> parse_link(std::string_view text) { return find_name<Link>(kLinkNames, text); }

std::optional<Corner> parse_corner(std::string_view text) {
  return find_name<Corner>(kCornerNames, text);
}

std::optional<Chip> parse_chip(std::string_view text) {
  const auto spells = [text](std::string_view word) {
    return std::equal(
        text.begin(), text.end(), word.begin(), word.end(),
        [](unsigned char a, unsigned char b) { return std::toupper(a) == std::toupper(b); });
  };
  for (const Chip chip : parallel_chips()) {
    if (spells(name(chip)) || (chip == Chip::Hd44780u && spells("HD44780"))) {
      return chip;
    }
  }
  return std::nullopt;
}

}  // namespace lcdbus::model
