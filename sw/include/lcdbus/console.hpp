// The display as a terminal: bytes of UTF-8 go in one at a time, and rows wrap and scroll.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/screen_buffer.hpp"
#include "lcdbus/utf8.hpp"

namespace lcdbus {
namespace detail {

/// What a console remembers between bytes. It draws into a ScreenBuffer, where nothing can fail.
class Teletype {
 public:
  template <class Buffer>
  void take(Buffer& buffer, char byte, const Alphabets& alphabets) {
    if (held_ != 0 && (byte & 0xC0) != 0x80) {
      held_ = 0;
      take_character(buffer, kMalformed, alphabets);
    }
    bytes_[held_++] = byte;
    const auto first = static_cast<uint8_t>(bytes_[0]);
    if (held_ == (first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4)) {
      const char* at = bytes_;
      const uint32_t character = decode(at, bytes_ + held_);
      held_ = 0;
      take_character(buffer, character, alphabets);
    }
  }

  /// Sends the buffer, and puts the display's cursor where the next character goes.
  template <class Buffer, class Display>
  static Status show(Buffer& buffer, Display& lcd) {
    const Status status = buffer.flush();
    const Position at = buffer.position();
    return status == Status::Ok && at.row < lcd.rows() ? lcd.set_cursor(at.column, at.row) : status;
  }

 private:
  static constexpr unsigned kTabStop = 4;

  template <class Buffer>
  void take_character(Buffer& buffer, uint32_t character, const Alphabets& alphabets) {
    if (is_combining(character)) {
      if (takes_marks_ && buffer.backspace() == Status::Ok) {
        add_mark(last_, character);
        put(buffer, last_, alphabets);
      }
      return;
    }
    takes_marks_ = false;
    if (obey(buffer, character) || index_of(kInvisible, character) >= 0) {
      return;
    }
    const Spelling spelling = Spelling::of(character, alphabets);
    for (size_t at = 0; at < spelling.size; ++at) {
      last_ = spelling.letters[at];
      put(buffer, last_, alphabets);
    }
    takes_marks_ = true;
  }

  /// False if the character is no control.
  template <class Buffer>
  static bool obey(Buffer& buffer, uint32_t character) {
    switch (character) {
      case '\n':
        // Newline after newline is an empty row, which has to come into view.
        if (!buffer.has_wrapped()) {
          make_room(buffer);
        }
        [[fallthrough]];
      case '\r':
        (void)buffer.print(static_cast<char>(character));
        return true;
      case '\t':
        make_room(buffer);
        while (buffer.write(kBlank) == Status::Ok && buffer.position().column % kTabStop != 0) {
        }
        return true;
      case '\b':
        (void)buffer.backspace();
        return true;
      case '\f':
        buffer.clear();
        return true;
      default:
        return character == '\a';
    }
  }

  /// Rows scroll only once there is something to put below them, so a last newline costs no row.
  template <class Buffer>
  static void make_room(Buffer& buffer) {
    if (buffer.is_full()) {
      buffer.scroll_up();
    }
  }

  template <class Buffer>
  static void put(Buffer& buffer, const Letter& letter, const Alphabets& alphabets) {
    bool exact = true;
    make_room(buffer);
    (void)put_spelling(buffer, {{letter, {}}, 1}, alphabets, exact);
  }

  char bytes_[4]{};
  uint8_t held_ = 0;  // bytes of a character that is not yet whole
  bool takes_marks_ = false;
  Letter last_{};
};

}  // namespace detail

/// It takes over the whole screen. Newline, carriage return, tab, backspace and form feed work, and
/// the rest shows as in print_utf8(). Whatever a call returns, its bytes have been taken: after
/// WouldBlock or a recovery, flush() sends the rest.
template <class Display>
class Console {
 public:
  constexpr explicit Console(Display& display, const Alphabets& alphabets = kAllAlphabets)
      : lcd_(display), buffer_(display, {}), alphabets_(alphabets) {}

  Status put(char byte) { return write(&byte, 1); }
  Status write(const char* text) { return write(text, detail::length(text)); }

  /// Sends only the screen that the whole text leaves.
  Status write(const char* text, size_t size) {
    for (; size != 0; --size) {
      teletype_.take(buffer_, *text++, alphabets_);
    }
    return flush();
  }

  Status flush() { return detail::Teletype::show(buffer_, lcd_); }

 private:
  Display& lcd_;
  ScreenBuffer<Display> buffer_;
  Alphabets alphabets_;
  detail::Teletype teletype_;
};

}  // namespace lcdbus
