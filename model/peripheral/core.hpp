// The fast model's registers, queue and interrupt.
#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <utility>

#include "pacer.hpp"

namespace lcdbus::model::peripheral {

class Core {
 public:
  Core(const Parameters& parameters, Board& board)
      : built_(validated(parameters)),
        wires_(Clock(built_.running_hz()), board),
        settings_(built_),
        pacer_(built_) {}

  std::function<void(Edge)> on_irq_change;

  /// The state is that after this edge.
  [[nodiscard]] Edge now() const { return now_; }
  /// Nothing changes before this edge, unless a register is written.
  [[nodiscard]] Edge due() const { return due_; }
  [[nodiscard]] bool irq() const { return irq_; }
  [[nodiscard]] bool may_interrupt() const { return irq_enable_ != 0 || irq_; }
  [[nodiscard]] Wires& wires() { return wires_; }

  /// Someone else is about to touch the panel or its wires.
  void disturb() { pacer_.busy_times.interrupt(); }

  void run_until(Edge edge) {
    while (due_ <= edge) {
      clock(due_, std::nullopt);
    }
    now_ = std::max(now_, edge);
  }

  /// Runs until STATUS changes, but not past `limit`.
  void run_until_news(Edge limit) {
    for (const std::uint32_t before = status(); due_ <= limit;) {
      clock(due_, std::nullopt);
      if (status() != before) {
        return;
      }
    }
    now_ = limit;
  }

  [[nodiscard]] std::uint32_t read(std::uint32_t offset) const {
    switch (offset) {
      case LCDBUS__ID_offset:
        return LCDBUS__ID__MAGIC_reset;
      case LCDBUS__VERSION_offset:
        return LCDBUS__VERSION__MAJOR_reset << LCDBUS__VERSION__MAJOR_bp |
               LCDBUS__VERSION__MINOR_reset;
      case LCDBUS__CAPS_offset:
        return built_.fifo_depth << LCDBUS__CAPS__DEPTH_bp |
               bit(built_.enable_parallel, LCDBUS__CAPS__PARALLEL_bm) |
               bit(built_.enable_spi, LCDBUS__CAPS__SPI_bm) |
               bit(built_.enable_uart, LCDBUS__CAPS__UART_bm) |
               bit(built_.enable_i2c, LCDBUS__CAPS__I2C_bm) |
               bit(built_.fixed_timing, LCDBUS__CAPS__FIXED_TIMING_bm);
      case LCDBUS__READ_offset:
        return pacer_.read_data();
      case LCDBUS__STATUS_offset:
        return status();
      case LCDBUS__IRQ_ENABLE_offset:
        return irq_enable_;
      default:
        return settings_.read(offset);
    }
  }

  /// A write that the next edge samples. With a queue, it takes effect at the edge after that.
  void write(std::uint32_t offset, std::uint32_t value, bool all_lanes) {
    const Write access{offset, value, all_lanes && takes(offset, value)};
    run_until(now_ + (has_queue() ? 1 : 0));
    clock(now_ + 1, access);
  }

  /// Reset at the next edge. It lowers E at once, and the lines that E latches a hold time later.
  void reset() {
    ++now_;
    HostPins& out = wires_.out;
    out.e = out.scl_oe = out.sda_oe = out.backlight = 0;
    out.spi_cs_n = out.spi_sck = out.rst_n = out.uart_tx = 1;
    wires_.drive(now_);
    park_if_due();
    const Edge held = now_ + (built_.clk_hz - 1) / kOneHoldTimeHertz;
    park_due_ = std::min(park_due_, held + 1);
    settings_ = Settings(built_);
    pacer_ = Pacer(built_, held);
    queue_.clear();
    flags_ = irq_enable_ = 0;
    clearing_ = false;
    idle_ = true;
    set_irq(false);
    due_ = park_due_;
  }

 private:
  struct Write {
    std::uint32_t offset;
    std::uint32_t value;
    bool taken;
  };

  static constexpr std::uint32_t kLinkErrors =
      LCDBUS__STATUS__TIMEOUT_bm | LCDBUS__STATUS__NACK_bm | LCDBUS__STATUS__STUCK_bm;
  static constexpr std::uint32_t kErrors =
      kLinkErrors | LCDBUS__STATUS__OVERFLOW_bm | LCDBUS__STATUS__REFUSED_bm;
  static constexpr std::uint32_t kCauses =
      LCDBUS__IRQ_ENABLE__LOW_bm | LCDBUS__IRQ_ENABLE__IDLE_bm | LCDBUS__IRQ_ENABLE__READ_READY_bm |
      LCDBUS__IRQ_ENABLE__ERROR_bm;

  static constexpr std::uint32_t kOneHoldTimeHertz = 50'000'000;  // 20 ns

  static constexpr std::uint32_t bit(bool set, std::uint32_t mask) { return set ? mask : 0; }

  [[nodiscard]] bool has_queue() const { return built_.fifo_depth > 1; }
  [[nodiscard]] bool at_rest() const {
    return queue_.empty() && !pacer_.active() && pacer_.link_idle();
  }
  [[nodiscard]] bool idle() const { return has_queue() || built_.enable_i2c ? idle_ : at_rest(); }
  [[nodiscard]] bool interrupts() const {
    return irq_enable_ != 0 && (status() & irq_enable_) != 0;
  }

  [[nodiscard]] std::uint32_t free_places() const {
    return has_queue() ? built_.fifo_depth - static_cast<std::uint32_t>(queue_.size())
                       : bit(!pacer_.active(), 1);
  }

  [[nodiscard]] std::uint32_t status() const {
    const std::uint32_t places = free_places();
    return places << LCDBUS__STATUS__FREE_bp | flags_ | bit(idle(), LCDBUS__STATUS__IDLE_bm) |
           bit(2 * places >= built_.fifo_depth, LCDBUS__STATUS__LOW_bm) |
           bit((flags_ & kErrors) != 0, LCDBUS__STATUS__ERROR_bm);
  }

  [[nodiscard]] bool takes(std::uint32_t offset, std::uint32_t value) const {
    switch (offset) {
      case LCDBUS__QUEUE_offset:
        return Entry{value}.fits(settings_);
      case LCDBUS__STATUS_offset:
      case LCDBUS__IRQ_ENABLE_offset:
      case LCDBUS__CONTROL_offset:
        return true;
      default:
        return idle() && settings_.takes(offset, value);
    }
  }

  void park_if_due() {
    if (now_ == park_due_) {
      park_due_ = kNever;
      HostPins& out = wires_.out;
      out.rs = out.rw = out.db_oe = out.db = out.spi_sdo = out.spi_rs = 0;
      wires_.drive(now_);
    }
  }

  void set_irq(bool level) {
    if (std::exchange(irq_, level) != level && on_irq_change) {
      on_irq_change(now_);
    }
  }

  // One edge. As in flip-flops, every decision rests on the state before it.
  void clock(Edge edge, const std::optional<Write>& write) {
    const bool pushes = write && write->taken && write->offset == LCDBUS__QUEUE_offset;
    const bool full = pushes && (free_places() == 0 || edge < full_until_);
    const bool pacer_free = !pacer_.active();
    now_ = edge;
    park_if_due();
    set_irq(interrupts());
    idle_ = at_rest() && !pushes;

    std::uint32_t raised = pacer_.clock(edge, settings_, wires_);
    raised |= bit(full || (raised & flags_ & LCDBUS__STATUS__READ_READY_bm) != 0,
                  LCDBUS__STATUS__OVERFLOW_bm);
    if (clearing_) {
      queue_.clear();
    } else {
      pop(pacer_free);
      if (pushes && !full) {
        push({write->value});
      }
    }
    const bool flushes = write && apply(*write);
    flags_ |= raised;
    clearing_ = flushes || (flags_ & kLinkErrors) != 0;
    pacer_.serve_i2c(edge, queue_.empty(), settings_);

    const bool unsettled = flushes || (!queue_.empty() && (clearing_ || !pacer_.active())) ||
                           idle_ != at_rest() || irq_ != interrupts();
    due_ = unsettled ? edge + 1 : std::min(pacer_.due(), park_due_);
  }

  void push(Entry entry) {
    if (!has_queue()) {
      pacer_.take(now_, entry, settings_);
      return;
    }
    if (queue_.empty()) {
      head_from_ = now_ + 2;
    }
    queue_.push_back(entry);
  }

  void pop(bool pacer_free) {
    if (pacer_free && !queue_.empty() && now_ >= head_from_) {
      full_until_ = free_places() == 0 ? now_ + 2 : 0;
      pacer_.take(now_, queue_.front(), settings_);
      queue_.pop_front();
    }
  }

  /// Every write but a push. True for a flush.
  bool apply(const Write& write) {
    if (!write.taken) {
      flags_ |= LCDBUS__STATUS__REFUSED_bm;
    } else if (write.offset == LCDBUS__STATUS_offset) {
      flags_ &= ~write.value;
    } else if (write.offset == LCDBUS__IRQ_ENABLE_offset) {
      irq_enable_ = write.value & kCauses;
    } else if (write.offset == LCDBUS__CONTROL_offset) {
      return has_queue() && (write.value & LCDBUS__CONTROL__FLUSH_bm) != 0;
    } else if (write.offset != LCDBUS__QUEUE_offset) {
      settings_.write(write.offset, write.value);
      pacer_.busy_times = {};
    }
    return false;
  }

  Parameters built_;
  Wires wires_;
  Settings settings_;
  Pacer pacer_;
  std::deque<Entry> queue_;
  Edge now_ = 0;
  Edge due_ = kNever;
  Edge park_due_ = kNever;
  Edge head_from_ = 0;       // the RAM takes two clocks to show a new head
  Edge full_until_ = 0;      // a full queue takes entries again a clock after the pop
  std::uint32_t flags_ = 0;  // the sticky bits of STATUS
  std::uint32_t irq_enable_ = 0;
  bool clearing_ = false;  // a flush, or a link error that stands
  bool idle_ = true;
  bool irq_ = false;
};

}  // namespace lcdbus::model::peripheral
