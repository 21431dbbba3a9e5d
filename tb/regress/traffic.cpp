#include "tb/regress/traffic.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "lcdbus/utf8.hpp"

namespace lcdbus::tb {

using model::Chip;

Traffic::Traffic(Driver& lcd, Rig& rig, Dice& dice)
    : lcd_(lcd), rig_(rig), dice_(dice), panel_(rig.display().panel()), grid_(panel_) {}

void Traffic::step() {
  static constexpr void (Traffic::*kCalls[])() = {
      &Traffic::text,  &Traffic::text,     &Traffic::text,   &Traffic::text_without_waiting,
      &Traffic::move,  &Traffic::move,     &Traffic::move,   &Traffic::unicode,
      &Traffic::modes, &Traffic::switches, &Traffic::glyph,  &Traffic::frame,
      &Traffic::modes, &Traffic::levels,   &Traffic::bridge, &Traffic::st7032,
      &Traffic::reads, &Traffic::raw};
  (this->*dice_.pick(kCalls))();
}

void Traffic::compare() {
  const char* call = last_call_;
  expect("wait_idle", lcd_.wait_idle());
  if (const std::string wrong = grid_.difference(rig_.display().screen()); !wrong.empty()) {
    throw std::logic_error(fmt::format("after {}, {}", call, wrong));
  }
}

void Traffic::expect(const char* call, Status got, Status wanted) {
  last_call_ = call;
  if (got != wanted) {
    throw std::logic_error(
        fmt::format("{} gave '{}', not '{}'", call, describe(got), describe(wanted)));
  }
}

bool Traffic::expect_if(const char* call, Status got, bool works, Status refusal) {
  expect(call, got, works ? Status::Ok : refusal);
  return works;
}

std::uint8_t Traffic::as_shown(std::uint8_t code) const {
  return is(Chip::PicBridge) && code == 0xFE ? ' ' : code;
}

void Traffic::text() {
  const bool lines = dice_.one_in(2);
  std::string text(dice_.below(dice_.one_in(4) ? 45 : 8), ' ');
  bool fits = true;
  for (char& letter : text) {
    const std::uint8_t code =
        dice_.one_in(8) ? dice_.pick(std::array<std::uint8_t, 3>{'\n', 0xFE, 0}) : dice_.byte();
    letter = static_cast<char>(code == '\r' ? '\n' : code);
    if (fits && lines && letter == '\n') {
      grid_.new_line();
    } else {
      fits = fits && grid_.put(as_shown(static_cast<std::uint8_t>(letter)));
    }
  }
  const Status status =
      lines ? lcd_.print(text.data(), text.size())
            : lcd_.write(reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
  expect_if(lines ? "print" : "write", status, fits, Status::Clipped);
}

void Traffic::text_without_waiting() {
  std::vector<std::uint8_t> codes(dice_.below(20));
  std::generate(codes.begin(), codes.end(), [this] { return dice_.byte(); });
  const Written written = lcd_.try_write(codes.data(), codes.size());
  for (std::size_t at = 0; at < written.count; ++at) {
    expect("try_write", grid_.put(as_shown(codes.at(at))) ? Status::Ok : Status::Clipped);
  }
  const bool excused = written.status == Status::WouldBlock || written.status == Status::Clipped ||
                       (written.status == Status::Unsupported &&
                        (is(Chip::PicBridge) || lcd_.settings().link == Link::Backpack));
  if (written.count == codes.size() || !excused) {
    expect("try_write", written.status);
  }
  expect("write", lcd_.write(nullptr, 0));  // a visible cursor may still have to move
}

// The euro sign is in no ROM. It takes the highest slot that is neither defined nor in use.
void Traffic::unicode() {
  if (lcd_.position().row >= lcd_.rows()) {
    return;
  }
  constexpr Grid::Dots kEuro = {0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00};
  std::uint8_t code = 'E';
  for (std::uint8_t slot = 0; slot < 8; ++slot) {
    if (grid_.glyphs[slot] == kEuro) {
      code = slot;
      break;
    }
    const bool in_use = grid_.holds(slot) || grid_.holds(static_cast<std::uint8_t>(slot + 8));
    code = grid_.glyphs[slot] || in_use ? code : slot;
  }
  if (code != 'E') {
    grid_.glyphs[code] = kEuro;
  }
  grid_.put(code);
  expect("print_utf8", print_utf8(lcd_, "€").status);
}

void Traffic::move() {
  const unsigned column = dice_.below(lcd_.columns());
  const unsigned row = dice_.below(lcd_.rows() + 1);
  switch (dice_.below(8)) {
    case 0:
      grid_.clear();
      return expect("clear", lcd_.clear());
    case 1:
      grid_.home();
      return expect("home", lcd_.home());
    case 2:
      expect_if("cursor_left", lcd_.cursor_left(), grid_.step(-1), Status::OutOfRange);
      return;
    case 3:
      expect_if("cursor_right", lcd_.cursor_right(), grid_.step(1), Status::OutOfRange);
      return;
    case 4:
      expect_if("backspace", lcd_.backspace(), grid_.plain() && grid_.erase(),
                grid_.plain() ? Status::OutOfRange : Status::Unsupported);
      return;
    default:
      if (expect_if("set_cursor", lcd_.set_cursor(column, row), row < lcd_.rows(),
                    Status::OutOfRange)) {
        grid_.move_to(static_cast<int>(column), static_cast<int>(row));
      }
  }
}

void Traffic::switches() {
  const bool on = dice_.one_in(2);
  switch (dice_.below(3)) {
    case 0:
      grid_.on = on;
      return expect("display", on ? lcd_.display() : lcd_.no_display());
    case 1:
      grid_.underline = on;
      return expect("cursor", on ? lcd_.cursor() : lcd_.no_cursor());
    default:
      grid_.blink = on;
      return expect("blink", on ? lcd_.blink() : lcd_.no_blink());
  }
}

void Traffic::modes() {
  const bool usual = !dice_.one_in(3);
  const bool works = usual || !is(Chip::PicBridge);
  switch (dice_.below(5)) {
    case 0:
      if (expect_if("direction", usual ? lcd_.left_to_right() : lcd_.right_to_left(), works,
                    Status::Unsupported)) {
        grid_.set_direction(usual ? 1 : -1);
      }
      return;
    case 1:
      if (expect_if("autoscroll", usual ? lcd_.no_autoscroll() : lcd_.autoscroll(), works,
                    Status::Unsupported)) {
        grid_.set_autoscroll(!usual);
      }
      return;
    case 2:
      grid_.set_wrap(usual);
      return expect("set_wrap", lcd_.set_wrap(usual));
    case 3:
      grid_.scroll(1);
      return expect("scroll_display_left", lcd_.scroll_display_left());
    default:
      grid_.scroll(-1);
      return expect("scroll_display_right", lcd_.scroll_display_right());
  }
}

void Traffic::glyph() { load_glyph(dice_.below(9)); }

void Traffic::load_missing_glyphs(std::bitset<8> used) {
  for (unsigned slot = 0; slot < used.size(); ++slot) {
    if (used.test(slot) && !grid_.glyphs[slot]) {
      load_glyph(slot);
    }
  }
}

void Traffic::load_glyph(unsigned slot) {
  Grid::Dots rows{};
  std::generate(rows.begin(), rows.end(), [this] { return dice_.byte(); });
  if (expect_if("create_char", lcd_.create_char(slot, rows.data()), slot < 8, Status::OutOfRange)) {
    std::transform(rows.begin(), rows.end(), rows.begin(),
                   [](std::uint8_t row) { return row & 0x1FU; });
    grid_.glyphs[slot] = rows;
  }
}

void Traffic::frame() {
  const bool sparse = dice_.one_in(3);
  Buffer buffer(lcd_);
  Grid drawn = grid_;
  for (int row = 0; row < panel_.rows; ++row) {
    for (int column = 0; column < panel_.columns; ++column) {
      const std::uint8_t kept = sparse ? ' ' : grid_.at(column, row);
      const std::uint8_t code = dice_.one_in(6) ? dice_.byte() : kept;
      expect("buffer write", buffer.write(code));
      drawn.set(column, row, as_shown(code));
    }
  }
  if (expect_if("flush", buffer.flush(), grid_.plain(), Status::Unsupported)) {
    grid_ = drawn;
  }
}

void Traffic::levels() {
  const unsigned level = 20 + dice_.below(31);
  const bool serial = is(Chip::St7032) || is(Chip::PicBridge);
  expect_if("set_contrast", lcd_.set_contrast(level), serial, Status::Unsupported);
  expect_if("set_brightness", lcd_.set_brightness(level % 8 + 1), is(Chip::PicBridge),
            Status::Unsupported);
  const bool lit = dice_.one_in(2);
  if (expect_if("backlight", lcd_.backlight(lit), panel_.glass != model::Glass::GreyUnlit,
                Status::Unsupported) &&
      lcd_.settings().link == Link::Backpack) {
    compare();
    if (rig_.display().screen().backlight != (lit ? 1 : 0)) {
      throw std::logic_error("the backlight is wrong");
    }
  }
}

void Traffic::bridge() {
  if (dice_.one_in(2)) {
    expect_if("set_i2c_address", lcd_.set_i2c_address(dice_.below(0x80)), is(Chip::PicBridge),
              Status::Unsupported);
  } else if (dice_.one_in(2)) {
    // It is refused where the clock cannot make it, or the timing is fixed.
    const Status status =
        lcd_.set_baud(dice_.pick(std::array{19200_baud, 57600_baud, 115200_baud}));
    if (lcd_.settings().link != Link::Uart ||
        (status != Status::BadRate && status != Status::Unsupported)) {
      expect_if("set_baud", status, is(Chip::PicBridge), Status::Unsupported);
    }
  } else if (expect_if("show", lcd_.show(Information::Version), is(Chip::PicBridge),
                       Status::Unsupported)) {
    expect("show", lcd_.show(Information::Baud));
    expect("show", lcd_.show(Information::Address));
    grid_.clear();
    expect("clear", lcd_.clear());
  }
}

void Traffic::st7032() {
  const unsigned address = dice_.below(16);
  const unsigned segments = dice_.below(32);
  const bool shown = dice_.one_in(2);
  expect_if("show_icons", lcd_.show_icons(shown), is(Chip::St7032), Status::Unsupported);
  if (expect_if("set_icon", lcd_.set_icon(address, segments), is(Chip::St7032),
                Status::Unsupported)) {
    compare();
    const model::Screen screen = rig_.display().screen();
    if (screen.icons.at(address) != segments || screen.icons_on != shown) {
      throw std::logic_error("the icons are wrong");
    }
  }
}

void Traffic::read_a_cell() {
  const unsigned column = dice_.below(lcd_.columns());
  const unsigned row = dice_.below(lcd_.rows());
  std::uint8_t code = 0;
  const bool works = lcd_.settings().pacing == Pacing::BusyFlag;
  if (expect_if("read", lcd_.read(column, row, code), works, Status::Unsupported) &&
      code != grid_.at(static_cast<int>(column), static_cast<int>(row))) {
    throw std::logic_error(
        fmt::format("read gave {:#04x} for column {} of row {}", code, column, row));
  }
}

void Traffic::reads() {
  read_a_cell();
  // The ST7032's recovery takes 240 ms, too long to simulate often.
  if (dice_.one_in(is(Chip::St7032) ? 40 : 6)) {
    expect("wait_idle", lcd_.wait_idle());  // or its flush would drop what is queued
    expect("recover", lcd_.recover());
  }
}

// The instructions that no driver call sends, each followed by its undoing.
void Traffic::raw() {
  expect("clear", lcd_.clear());
  const bool bridged = is(Chip::PicBridge);
  expect("command", lcd_.command(bridged ? 0x4A : 0x14));
  expect("command", lcd_.command(bridged ? 0x49 : 0x10));
  expect("data", lcd_.data('x'));
  if (bridged) {
    expect("command", lcd_.command(0x4E));
  }
  expect("clear", lcd_.clear());
  grid_.clear();
}

}  // namespace lcdbus::tb
