// What a driver call returns.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace lcdbus {

enum class [[nodiscard]] Status : uint8_t{
    Ok,
    // The call was refused, and changed nothing.
    Unsupported,  // the panel, link, pacing or peripheral lacks this function
    OutOfRange,
    NoSlot,      // every glyph slot is in use
    NotStarted,  // begin() has not succeeded
                 // Part of the call may be done.
    WouldBlock,  // not blocking, and the queue has no room
    Clipped,     // the text runs past the last row
    // From configure() and begin().
    BadLink,       // the panel has no such link, or the peripheral was built without it
    BadClock,      // outside 1 to 200 MHz, or faster than a FIXED_TIMING peripheral was built for
    BadRate,       // not one of the bridge's rates, over 2 % off at this clock, or a bad I2C rate
    NoPeripheral,  // no lcdbus at this address, or it has stopped
    // Faults. Every call returns them until recover() or begin().
    Overflow,  // other code overfilled the queue
    Refused,   // other code made a write that the peripheral refused
    Timeout,   // the busy flag did not clear, or SCL was held low
    Nack,      // no I2C acknowledge
    Stuck,     // SDA is held low
};

/// The outcome of a non-blocking write: `count` bytes were taken, whatever the status.
struct [[nodiscard]] Written {
  Status status;
  size_t count;
};

constexpr const char* describe(Status status) {
  switch (status) {
    case Status::Ok:
      return "done";
    case Status::Unsupported:
      return "not available on this panel, link or pacing";
    case Status::OutOfRange:
      return "a value is out of range";
    case Status::NoSlot:
      return "every glyph slot is in use";
    case Status::NotStarted:
      return "begin() has not succeeded";
    case Status::WouldBlock:
      return "the queue has no room";
    case Status::Clipped:
      return "the text runs past the last row";
    case Status::BadLink:
      return "the panel or the peripheral lacks this link";
    case Status::BadClock:
      return "the clock is out of range";
    case Status::BadRate:
      return "this rate is not the panel's, or cannot be made within 2 %";
    case Status::NoPeripheral:
      return "the peripheral does not answer";
    case Status::Overflow:
      return "the queue overflowed";
    case Status::Refused:
      return "the peripheral refused a write";
    case Status::Timeout:
      return "the display stayed busy, or held SCL low";
    case Status::Nack:
      return "no I2C acknowledge";
    case Status::Stuck:
      return "SDA is held low";
  }
  return "unknown status";
}

namespace detail {

/// After borrow_char(): either there is a glyph, or a plain substitute will have to do.
constexpr bool can_go_on(Status status) {
  return status == Status::Ok || status == Status::NoSlot || status == Status::Unsupported;
}

}  // namespace detail
}  // namespace lcdbus
