// Paints the module: bezel, glass and dots. The module sheets name the colours ("STN grey,
// yellow-green LED") and give no values, so the values here are an impression, not a measurement.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>

#include "cells.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::model {
namespace {

// Sizes in dots. One dot of bare glass separates the cells.
constexpr int kCellWidth = 5;
constexpr int kCellHeight = 8;
constexpr int kBezelWidth = 3;
constexpr int kGlassMargin = 3;

struct Colour {
  double red, green, blue;
};

constexpr Colour kBezelFace{30, 31, 34};
constexpr Colour kBezelEdge{74, 76, 82};
constexpr Colour kShade{0, 0, 0};

struct Palette {
  Colour unlit;  ///< the glass in room light; every module is transflective
  Colour lit;
  Colour ink;
};

Palette palette_of(Glass glass) {
  constexpr Colour kStnGrey{148, 158, 142};
  switch (glass) {
    case Glass::GreyOnYellowGreen:
      return {kStnGrey, {172, 208, 48}, {16, 38, 30}};
    case Glass::GreyOnWhite:
      return {kStnGrey, {200, 220, 226}, {20, 32, 92}};
    case Glass::FstnOnWhite:
      return {{166, 170, 164}, {232, 238, 242}, {14, 14, 20}};
    case Glass::GreyUnlit:
      break;
  }
  return {kStnGrey, kStnGrey, {18, 28, 58}};
}

Colour blend(Colour from, Colour to, double share) {
  return {from.red + (to.red - from.red) * share, from.green + (to.green - from.green) * share,
          from.blue + (to.blue - from.blue) * share};
}

/// The share of ink in a dot that is on, and in one that is off. Too little contrast fades the
/// text; too much darkens the whole matrix.
struct Darkness {
  double on, off;
};

Darkness darkness_at(double contrast) {
  constexpr double kNominal = Screen::kNominalContrast;
  const double rise = std::clamp(contrast / kNominal, 0.0, 1.0);
  const double excess = std::clamp((contrast - kNominal) / (1 - kNominal), 0.0, 1.0);
  return {0.92 * rise * rise + 0.08 * excess, 0.08 * rise * rise + 0.45 * excess * excess};
}

struct Box {
  int left, top, width, height;
};

Box inset(Box box, int by) {
  return {box.left + by, box.top + by, box.width - 2 * by, box.height - 2 * by};
}

Rgb rounded(Colour colour) {
  return {static_cast<std::uint8_t>(std::lround(colour.red)),
          static_cast<std::uint8_t>(std::lround(colour.green)),
          static_cast<std::uint8_t>(std::lround(colour.blue))};
}

void fill_box(Image& image, Box box, Colour colour) {
  const Rgb pixel = rounded(colour);
  for (int y = box.top; y < box.top + box.height; ++y) {
    auto out = image.rgb.begin() + (std::ptrdiff_t{y} * image.width + box.left) * 3;
    for (int x = 0; x < box.width; ++x) {
      out = std::copy(pixel.begin(), pixel.end(), out);
    }
  }
}

/// The module with nothing on its glass.
Image blank_module(const Panel& panel, int pitch, Colour glass) {
  const int border = 2 * (kBezelWidth + kGlassMargin) - 1;
  Image image;
  image.width = (panel.columns * (kCellWidth + 1) + border) * pitch;
  image.height = (panel.rows * (kCellHeight + 1) + border) * pitch;
  image.rgb.resize(static_cast<std::size_t>(image.width) * static_cast<std::size_t>(image.height) *
                   3);

  const Box whole{0, 0, image.width, image.height};
  fill_box(image, whole, kBezelEdge);
  fill_box(image, inset(whole, pitch / 4), kBezelFace);
  // The bezel's shadow fades out over the first dot of glass.
  for (int step = 0; step <= pitch; ++step) {
    const double depth = 1 - static_cast<double>(step) / pitch;
    fill_box(image, inset(whole, kBezelWidth * pitch + step),
             blend(glass, kShade, 0.35 * depth * depth));
  }
  return image;
}

void paint_cell(Image& image, Cell cell, const CellDots& dots, int pitch, Colour on, Colour off) {
  const int size = pitch - std::max(1, pitch / 8);
  const int left = (kBezelWidth + kGlassMargin + cell.column * (kCellWidth + 1)) * pitch;
  int top = (kBezelWidth + kGlassMargin + cell.row * (kCellHeight + 1)) * pitch;
  for (const std::uint8_t row : dots) {
    for (int dot = 0; dot < kCellWidth; ++dot) {
      const bool is_on = (row & (0x10 >> dot)) != 0;
      fill_box(image, {left + dot * pitch, top, size, size}, is_on ? on : off);
    }
    top += pitch;
  }
}

bool is_share(double value) { return value >= 0 && value <= 1; }

}  // namespace

GlassColours colours_of(const Screen& screen, double backlight) {
  const Palette palette = palette_of(screen.panel->glass);
  const Colour glass = blend(palette.unlit, palette.lit, screen.backlight.value_or(backlight));
  const Darkness darkness = darkness_at(screen.contrast);
  return {rounded(glass), rounded(blend(glass, palette.ink, darkness.on)),
          rounded(blend(glass, palette.ink, darkness.off))};
}

Image render(const Screen& screen, const RenderOptions& options) {
  const int pitch = options.dot_pitch;
  const double backlight = screen.backlight.value_or(options.backlight);
  if (pitch < 2 || pitch > 64) {
    throw std::invalid_argument("the dot pitch must be 2 to 64 pixels");
  }
  if (!is_share(backlight) || !is_share(screen.contrast)) {
    throw std::invalid_argument("backlight and contrast must be 0 to 1");
  }
  const std::vector<std::vector<CellDots>> dots = lit_dots(screen);

  const Palette palette = palette_of(screen.panel->glass);
  const Colour glass = blend(palette.unlit, palette.lit, backlight);
  const Darkness darkness = darkness_at(screen.contrast);
  const Colour on = blend(glass, palette.ink, darkness.on);

  Image image = blank_module(*screen.panel, pitch, glass);
  Cell cell;
  for (const std::vector<CellDots>& row : dots) {
    cell.column = 0;
    for (const CellDots& cell_dots : row) {
      // A cell that is not scanned shows only a trace of its electrodes.
      const double off = is_scanned(screen, cell) ? darkness.off : std::min(darkness.off, 0.02);
      paint_cell(image, cell, cell_dots, pitch, on, blend(glass, palette.ink, off));
      ++cell.column;
    }
    ++cell.row;
  }
  return image;
}

}  // namespace lcdbus::model
