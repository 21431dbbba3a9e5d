// lcdbus_text on a rig: writes its RAM, and keeps a copy to hold the glass to.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "lcdbus/detail/frame.hpp"
#include "lcdbus/settings.hpp"
#include "tb/rig/rig.hpp"

namespace lcdbus::tb {

class TextCore {
 public:
  static constexpr unsigned kGlyphs = 128;  ///< the address of the first glyph row
  static constexpr std::uint32_t kSynced = 1;
  static constexpr std::uint32_t kError = 2;

  /// `settings` serves only to name the panel.
  TextCore(Rig& rig, const Settings& settings);

  void write(unsigned address, std::uint8_t byte);
  [[nodiscard]] bool synced() { return (rig_.read(0) & kSynced) != 0; }
  [[nodiscard]] bool error() { return (rig_.read(0) & kError) != 0; }
  /// False if that takes two seconds.
  [[nodiscard]] bool wait_synced();
  /// How the glass differs from the RAM; empty if it does not.
  [[nodiscard]] std::string difference();

  // What a ScreenBuffer needs of its display.

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] unsigned columns() const { return settings_.panel.columns; }
  [[nodiscard]] unsigned rows() const { return settings_.panel.rows; }
  [[nodiscard]] unsigned lendable_slots() const { return slots_.lendable(); }
  Status update(const detail::Frame& frame);

 private:
  Rig& rig_;
  Settings settings_;
  std::array<std::uint8_t, 256> ram_{};
  detail::GlyphSlots slots_{};
};

}  // namespace lcdbus::tb
