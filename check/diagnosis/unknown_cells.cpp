#include "check/diagnosis/unknown_cells.hpp"

namespace lcdbus::check {

void UnknownCells::see_levels(const Levels& before, const Levels& after) {
  if ((before.unknown & scene_.data() & scene_.latched(before, after)) != 0) {
    tainted_byte_ = scene_.display.byte_count().written + 1;
  }
}

void UnknownCells::see_change(const model::Change& change) {
  if (change.kind == model::Change::Kind::Clear) {
    addresses_.reset();
  } else if (change.kind == model::Change::Kind::Text) {
    addresses_.set(change.address, tainted_byte_ == scene_.display.byte_count().written);
  }
}

View UnknownCells::view() const {
  View view{scene_.display.screen()};
  model::Screen& screen = view.screen;
  for (std::size_t row = 0; row < screen.codes.size() && addresses_.any(); ++row) {
    for (std::size_t column = 0; column < screen.codes[row].size(); ++column) {
      if (screen.driven[row][column] && addresses_.test(screen.addresses[row][column])) {
        screen.codes[row][column] = '?';
        view.unknown.push_back({static_cast<int>(row), static_cast<int>(column)});
      }
    }
  }
  return view;
}

}  // namespace lcdbus::check
