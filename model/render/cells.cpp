// From character codes to text and to dots.
#include "cells.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include "lcdbus/model/render.hpp"
#include "rom.hpp"

namespace lcdbus::model {
namespace {

constexpr std::uint8_t kAllDots = 0x1F;

/// The dots of one character, on the controller's 16 common lines.
using CommonRows = std::array<std::uint8_t, 16>;

template <typename Grid>
decltype(auto) at_cell(Grid& grid, Cell cell) {
  return grid[static_cast<std::size_t>(cell.row)][static_cast<std::size_t>(cell.column)];
}

template <typename Grid>
bool fits_panel(const Grid& grid, const Panel& panel) {
  return grid.size() == static_cast<std::size_t>(panel.rows) &&
         std::all_of(grid.begin(), grid.end(), [&](const auto& row) {
           return row.size() == static_cast<std::size_t>(panel.columns);
         });
}

void require_whole(const Screen& screen) {
  if (screen.panel == nullptr || !fits_panel(screen.codes, *screen.panel) ||
      !fits_panel(screen.driven, *screen.panel)) {
    throw std::invalid_argument("the screen has no panel, or not its panel's rows and columns");
  }
}

/// For a cell on commons 9 to 16, the cell that has the same segments on commons 1 to 8.
std::optional<Cell> upper_cell(const Panel& panel, Cell cell) {
  if (panel.layout == Layout::Split) {
    const int half = panel.columns / 2;
    return cell.column >= half ? std::optional(Cell{cell.row, cell.column - half}) : std::nullopt;
  }
  return cell.row % 2 == 1 ? std::optional(Cell{cell.row - 1, cell.column}) : std::nullopt;
}

CommonRows character_dots(const Screen& screen, Cell cell) {
  const bool is_5x10 = screen.font == Screen::Font::Dots5x10;
  const std::size_t height = is_5x10 ? 11 : 8;  // the last row is the cursor's
  const std::uint8_t code = at_cell(screen.codes, cell);

  CommonRows rows{};
  if (const std::optional<int> slot = custom_slot(code, screen.font)) {
    const std::size_t start = static_cast<std::size_t>(*slot) * (is_5x10 ? 16 : 8);
    for (std::size_t row = 0; row < height; ++row) {
      rows[row] = screen.cgram[start + row] & kAllDots;
    }
  } else {
    const Glyph& glyph = rom_character(screen.panel->rom, code).glyph;
    std::copy_n(glyph.begin(), std::min(height, glyph.size()), rows.begin());
  }

  if (screen.cursor == cell) {
    if (screen.underline) {
      rows[height - 1] = kAllDots;
    }
    if (screen.blink && screen.blink_dark) {
      std::fill_n(rows.begin(), height, kAllDots);
    }
  }

  if (screen.font == Screen::Font::DoubleHeight) {
    // The ST7032 datasheet gives no dots for this font. Each row, the cursor's too, is doubled.
    for (std::size_t row = rows.size() - 1; row > 0; --row) {
      rows[row] = rows[row / 2];
    }
  }
  return rows;
}

CellDots cell_dots(const Screen& screen, Cell cell) {
  CellDots dots{};
  if (at_cell(screen.driven, cell)) {
    std::copy_n(character_dots(screen, cell).begin(), dots.size(), dots.begin());
  } else if (const std::optional<Cell> upper = upper_cell(*screen.panel, cell);
             upper && at_cell(screen.driven, *upper)) {
    std::copy_n(character_dots(screen, *upper).begin() + dots.size(), dots.size(), dots.begin());
  }
  return dots;
}

}  // namespace

bool is_scanned(const Screen& screen, Cell cell) {
  return at_cell(screen.driven, cell) || screen.font == Screen::Font::DoubleHeight;
}

std::optional<int> custom_slot(std::uint8_t code, Screen::Font font) {
  if (code >= kFirstRomCode) {
    return std::nullopt;
  }
  // HD44780U datasheet, pages 19 and 20: bit 3 is ignored, and with the 5x10 font bit 0 too.
  return font == Screen::Font::Dots5x10 ? (code >> 1) & 3 : code & 7;
}

std::string_view code_text(std::uint8_t code, Rom rom, Screen::Font font) {
  static constexpr std::array<std::string_view, 8> kSlots = {"₀", "₁", "₂", "₃",
                                                             "₄", "₅", "₆", "₇"};
  if (const std::optional<int> slot = custom_slot(code, font)) {
    return kSlots[static_cast<std::size_t>(*slot)];
  }
  return rom_character(rom, code).text;
}

std::vector<std::string> text_rows(const Screen& screen) {
  require_whole(screen);
  std::vector<std::string> rows;
  for (const std::vector<std::uint8_t>& codes : screen.codes) {
    std::string& text = rows.emplace_back();
    for (const std::uint8_t code : codes) {
      text += code_text(code, screen.panel->rom, screen.font);
    }
  }
  return rows;
}

std::vector<std::string> visible_rows(const Screen& screen) {
  std::vector<std::string> rows = text_rows(screen);
  if (!screen.visible) {
    std::fill(rows.begin(), rows.end(), std::string(screen.codes.front().size(), ' '));
  }
  return rows;
}

std::string in_a_box(const std::vector<std::string>& rows, int columns) {
  std::string edge;
  for (int column = 0; column < columns; ++column) {
    edge += "─";
  }
  std::string text = "┌" + edge + "┐\n";
  for (std::string row : rows) {
    // One character of the A00 ROM reads as two columns, which would push the frame out.
    constexpr std::string_view kInverse = "⁻¹";
    for (std::size_t at = 0; (at = row.find(kInverse, at)) != row.npos; ++at) {
      row.replace(at, kInverse.size(), "⁻");
    }
    text += "│" + row + "│\n";
  }
  return text + "└" + edge + "┘\n";
}

bool has_text(const Screen& screen) {
  return std::any_of(screen.codes.begin(), screen.codes.end(), [](const auto& row) {
    return std::any_of(row.begin(), row.end(), [](std::uint8_t code) { return code != ' '; });
  });
}

std::vector<std::vector<CellDots>> lit_dots(const Screen& screen) {
  require_whole(screen);
  std::vector<std::vector<CellDots>> dots;
  for (int row = 0; row < screen.panel->rows; ++row) {
    std::vector<CellDots>& cells = dots.emplace_back();
    for (int column = 0; column < screen.panel->columns; ++column) {
      cells.push_back(screen.visible ? cell_dots(screen, {row, column}) : CellDots{});
    }
  }
  return dots;
}

}  // namespace lcdbus::model
