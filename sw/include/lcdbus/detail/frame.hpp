// A screen that is still to be shown. Its drawn glyphs get their slots only when it is, so that it
// can have those of the screen that it replaces.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/status.hpp"

namespace lcdbus::detail {

struct Cell {
  uint8_t code;     // with a drawing, what stands in for it if it gets no slot
  uint8_t drawing;  // its number in the frame, from 1; or 0
};

struct Frame {
  /// Twice the slots, so that new text finds room while the text that it overwrites is still there.
  static constexpr unsigned kMostDrawings = 2 * kGlyphSlots;

  // Row by row.
  uint8_t codes[kMostCells];
  uint8_t drawings[kMostCells];
  Glyph dots[kMostDrawings];

  Cell get(unsigned cell) const { return {codes[cell], drawings[cell]}; }
  constexpr void set(unsigned cell, Cell content) {
    codes[cell] = content.code;
    drawings[cell] = content.drawing;
  }
  const uint8_t* dots_of(unsigned drawing) const { return dots[drawing - 1]; }

  /// Gives `cell` a drawing with these dots; `kept` is another that is not yet in the frame. False
  /// if, as the frame is now, the `lendable` slots will not reach to it.
  bool add_drawing(const uint8_t* rows, Cell& cell, Cell kept, unsigned lendable) {
    unsigned earlier = 0;  // the drawings in use that come before this one in reading order
    for (const uint8_t drawing : drawings) {
      if (drawing != 0 && same_dots(dots_of(drawing), rows)) {
        cell.drawing = drawing;
        break;
      }
      earlier |= 1U << drawing;
    }
    earlier |= 1U << kept.drawing;
    for (uint8_t drawing = 1; cell.drawing == 0 && drawing <= kMostDrawings; ++drawing) {
      if (!has_bit(earlier, drawing)) {
        copy_dots(dots[drawing - 1], rows);
        cell.drawing = drawing;
      }
    }
    return cell.drawing != 0 &&
           count_bits(earlier >> 1U) < count_bits(lendable & ~slots_in(codes, kMostCells));
  }

  /// Gives slots to the drawings in reading order while they last, and the frame's codes in
  /// `shown`. `load(slot, rows)` defines a glyph and stores it in `slots`. The call can be repeated
  /// after a failure.
  template <class Load>
  Status give_slots(const GlyphSlots& slots, unsigned taken, uint8_t* shown,
                    const Load& load) const {
    const unsigned winners = keep_slots(slots, taken);
    for (unsigned cell = 0; cell < kMostCells; ++cell) {
      shown[cell] = codes[cell];
      if (!has_bit(winners, drawings[cell])) {
        continue;
      }
      const uint8_t* const rows = dots_of(drawings[cell]);
      unsigned slot = slots.find(rows);
      if (slot == kNoSlot) {
        slot = slots.choose(taken);
        taken |= 1U << slot;
        if (const Status status = load(slot, rows); status != Status::Ok) {
          return status;
        }
      }
      shown[cell] = static_cast<uint8_t>(slot);
    }
    return Status::Ok;
  }

 private:
  /// The drawings that get a slot. Those that are loaded already keep theirs, which joins `taken`.
  unsigned keep_slots(const GlyphSlots& slots, unsigned& taken) const {
    unsigned left = count_bits(slots.lendable() & ~taken);
    unsigned winners = 0;
    for (const uint8_t drawing : drawings) {
      if (drawing == 0 || has_bit(winners, drawing)) {
        continue;
      }
      const unsigned slot = 1U << slots.find(dots_of(drawing)) & kAllSlots;
      const bool costs_none = (taken & slot) != 0;
      if (costs_none || left != 0) {
        left -= costs_none ? 0 : 1;
        winners |= 1U << drawing;
        taken |= slot;
      }
    }
    return winners;
  }
};

}  // namespace lcdbus::detail
