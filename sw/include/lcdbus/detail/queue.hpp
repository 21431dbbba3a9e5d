// The peripheral as the driver uses it: a queue with bounded waiting, and its errors as statuses.
#pragma once

#include <stdint.h>

#include "lcdbus/bus.hpp"
#include "lcdbus/generated/lcdbus_registers.h"
#include "lcdbus/settings.hpp"
#include "lcdbus/status.hpp"

namespace lcdbus {

/// Causes of the interrupt, to be combined with |.
enum Interrupt : uint32_t {
  QueueLow = LCDBUS__IRQ_ENABLE__LOW_bm,
  QueueIdle = LCDBUS__IRQ_ENABLE__IDLE_bm,
  ReadReady = LCDBUS__IRQ_ENABLE__READ_READY_bm,
  AnyError = LCDBUS__IRQ_ENABLE__ERROR_bm,
};

namespace detail {

// In the data of a PINS entry.
inline constexpr uint32_t kBacklightPin = 1;
inline constexpr uint32_t kResetPin = 2;

constexpr uint32_t entry(uint32_t kind, uint32_t data, uint32_t ticks) {
  return ticks << LCDBUS__QUEUE__WAIT_bp | kind << LCDBUS__QUEUE__KIND_bp | data;
}

/// A call opens with open(). After its first failure every step does nothing, so that a sequence
/// of steps needs one check, of status(), at its end.
template <class Bus>
class Queue : private Bus {
 public:
  constexpr explicit Queue(const Bus& bus) : Bus(bus) {}

  using Bus::read;
  using Bus::write;
  Bus& bus() { return *this; }

  Status status() const { return status_; }
  bool ok() const { return status_ == Status::Ok; }
  void fail(Status status) { status_ = ok() ? status : status_; }

  bool set_blocking(bool blocking) {
    const bool before = !non_blocking_;
    non_blocking_ = !blocking;
    return before;
  }

  /// For the rest of this call.
  void allow_waiting() { hurried_ = false; }

  /// Drops whatever is queued and clears the errors. `patience` bounds the status reads of any
  /// wait in which the queue does not move.
  void restart(uint32_t patience, Status status) {
    patience_ = patience;
    status_ = status;
    allow_waiting();
    if (!ok() || read(LCDBUS__ID_offset) != LCDBUS__ID__MAGIC_reset) {
      fail(Status::NoPeripheral);
      return;
    }
    write(LCDBUS__CONTROL_offset, LCDBUS__CONTROL__FLUSH_bm);
    await(LCDBUS__STATUS__IDLE_bm, 0);
    write(LCDBUS__STATUS_offset, kFlags);
  }

  /// Refuses every call from now until restart().
  void shut() { patience_ = 0; }

  void open() {
    status_ = patience_ == 0 ? Status::NotStarted : Status::Ok;
    hurried_ = non_blocking_;
    await(0);
  }

  /// Whether so many entries can be pushed now, or else waited for.
  bool can_take(uint32_t entries) const { return !hurried_ || room_ >= entries; }

  /// Whether the next `entries` may be pushed. When not blocking, that means all of them at once.
  bool reserve(uint32_t entries) {
    if (ok() && !can_take(entries)) {
      const uint32_t depth = read(LCDBUS__CAPS_offset) >> LCDBUS__CAPS__DEPTH_bp;
      status_ = entries > depth ? Status::Unsupported : Status::WouldBlock;
    }
    return ok();
  }

  /// Waits until there is room, or for a failure. The caller may then write so many entries.
  /// At -Os a call of it would cost a tenth of a screen's time, and more code too.
  [[gnu::always_inline]] uint32_t room() {
    if (room_ == 0) {
      await(LCDBUS__STATUS__FREE_bm);
    }
    return room_;
  }

  void use_room(uint32_t entries) { room_ -= entries; }

  void push(uint32_t word) {
    room();
    if (ok()) {
      use_room(1);
      write(LCDBUS__QUEUE_offset, word);
    }
  }

  void wait_idle() { await(LCDBUS__STATUS__IDLE_bm); }

  /// Pushes a read entry and waits for its byte.
  uint8_t fetch(uint32_t word) {
    push(word);
    await(LCDBUS__STATUS__READ_READY_bm);
    const uint32_t byte = read(LCDBUS__READ_offset);
    write(LCDBUS__STATUS_offset, LCDBUS__STATUS__READ_READY_bm);
    return static_cast<uint8_t>(byte);
  }

 private:
  static constexpr uint32_t kFlags = LCDBUS__STATUS__READ_READY_bm | LCDBUS__STATUS__OVERFLOW_bm |
                                     LCDBUS__STATUS__REFUSED_bm | LCDBUS__STATUS__TIMEOUT_bm |
                                     LCDBUS__STATUS__NACK_bm | LCDBUS__STATUS__STUCK_bm;

  /// Statuses are in the order of the error bits. The highest wins, so that a link error is not
  /// hidden by an overflow that follows from it.
  static Status error_of(uint32_t word) {
    static_assert(count(Status::Stuck) - count(Status::Overflow) ==
                  LCDBUS__STATUS__STUCK_bp - LCDBUS__STATUS__OVERFLOW_bp);
    uint32_t status = count(Status::Overflow);
    for (word = (word & kFlags) >> LCDBUS__STATUS__REFUSED_bp; word != 0; word >>= 1U) {
      ++status;
    }
    return static_cast<Status>(status);
  }

  /// Reads STATUS until one of `wanted` is set (once, if that is 0), or one of `errors`.
  void await(uint32_t wanted, uint32_t errors = LCDBUS__STATUS__ERROR_bm) {
    for (uint32_t left = patience_; ok(); --left) {
      const uint32_t word = read(LCDBUS__STATUS_offset);
      const uint32_t room = word >> LCDBUS__STATUS__FREE_bp;
      left = room > room_ ? patience_ : left;
      room_ = room;
      if ((word & errors) != 0) {
        status_ = error_of(word);
        return;
      }
      if (wanted == 0 || (word & wanted) != 0) {
        return;
      }
      if (hurried_ || left == 0) {
        status_ = hurried_ ? Status::WouldBlock : Status::NoPeripheral;
        return;
      }
      yield_on<Bus>(*this, 0);
    }
  }

  uint32_t room_ = 0;
  uint32_t patience_ = 0;
  Status status_ = Status::Ok;
  bool non_blocking_ = false;
  bool hurried_ = false;  // this call must not wait
};

}  // namespace detail
}  // namespace lcdbus
