// Reads the glyph sheets. A sheet is a series of blocks with blank lines between them. A block is
// a line of labels over rows of dots, '#' for on and '.' for off. The glyphs are this project's
// own: they show the same characters as the ROMs, but not always with the same dots.
#include "font.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "glyphs/accented.hpp"
#include "glyphs/ascii.hpp"
#include "glyphs/european.hpp"
#include "glyphs/katakana.hpp"
#include "glyphs/symbols.hpp"

namespace lcdbus::model {
namespace {

using GlyphsByLabel = std::map<std::string, Glyph, std::less<>>;

std::uint8_t read_dot_row(const std::string& dots) {
  if (dots.size() != 5 || dots.find_first_not_of("#.") != std::string::npos) {
    throw std::logic_error("a glyph sheet has the bad row '" + dots + "'");
  }
  unsigned bits = 0;
  for (const char dot : dots) {
    bits = bits << 1U | (dot == '#' ? 1U : 0U);
  }
  return static_cast<std::uint8_t>(bits);
}

void read_block(const std::string& labels, std::istream& sheet, GlyphsByLabel& glyphs) {
  std::vector<Glyph*> block;
  std::istringstream words(labels);
  for (std::string label; words >> label;) {
    const auto [entry, is_new] = glyphs.try_emplace(label);
    if (!is_new) {
      throw std::logic_error("the glyph '" + label + "' is drawn twice");
    }
    block.push_back(&entry->second);
  }
  std::string line;
  for (std::size_t row = 0; std::getline(sheet, line) && !line.empty(); ++row) {
    std::istringstream columns(line);
    for (Glyph* glyph : block) {
      std::string dots;
      columns >> dots;
      glyph->at(row) = read_dot_row(dots);
    }
  }
}

GlyphsByLabel read_sheets() {
  GlyphsByLabel glyphs;
  for (const char* text :
       {kAsciiSheet, kAccentedSheet, kEuropeanSheet, kKatakanaSheet, kSymbolSheet}) {
    std::istringstream sheet(text);
    for (std::string line; std::getline(sheet, line);) {
      if (!line.empty()) {
        read_block(line, sheet, glyphs);
      }
    }
  }
  return glyphs;
}

}  // namespace

const Glyph& find_glyph(std::string_view label) {
  static const GlyphsByLabel glyphs = read_sheets();
  const auto found = glyphs.find(label);
  if (found == glyphs.end()) {
    throw std::logic_error("no glyph is drawn for '" + std::string(label) + "'");
  }
  return found->second;
}

}  // namespace lcdbus::model
