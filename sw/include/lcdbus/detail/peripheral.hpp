// The peripheral, set up for one panel: its link, its timing registers, and the ticks of each wait.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/queue.hpp"
#include "lcdbus/settings.hpp"

namespace lcdbus::detail {

#ifdef LCDBUS_HOST
/// Tells lcdbus::host which module the firmware expects.
void announce(const Settings& settings);
#else
inline void announce(const Settings& /*settings*/) {}
#endif

/// Constant settings take no memory, and let the compiler drop the code of other families.
template <const Settings& kSettings, bool kConstant = known_of(kSettings) == Known::Everything>
struct SettingsStore {
  static_assert(kSettings.status != Status::BadLink, "this panel has no such link");
  static_assert(kSettings.status != Status::BadClock, "the clock must be 1 to 200 MHz");
  static_assert(kSettings.status != Status::BadRate,
                "the baud rate is not one of the bridge's or is over 2 % off at this clock, or the "
                "I2C rate is out of range");
  static_assert(kSettings.status != Status::Unsupported, "busy-flag pacing needs a parallel link");
  static_assert(
      kSettings.status != Status::OutOfRange,
      "the panel's size, one of its times, the I2C address or a backpack's pin is out of range");

  // A copy, so that a table look-up links these few words and not all the settings.
  static constexpr Timing kTiming = kSettings.timing;

  constexpr explicit SettingsStore(const Settings& /*the_same*/) {}

  static constexpr const Settings& get() { return kSettings; }
  static constexpr const Timing& timing() { return kTiming; }
};

template <const Settings& kSettings>
struct SettingsStore<kSettings, false> {
  Settings settings;

  constexpr explicit SettingsStore(const Settings& given) : settings(given) {}

  constexpr const Settings& get() const { return settings; }
  constexpr const Timing& timing() const { return settings.timing; }
};

template <class Bus, const Settings& kSettings>
class Peripheral : public Queue<Bus>, private SettingsStore<kSettings> {
 public:
  using Store = SettingsStore<kSettings>;

  constexpr Peripheral(const Bus& bus, const Settings& settings)
      : Queue<Bus>(bus), Store(settings) {}

  Peripheral(const Peripheral&) = delete;
  Peripheral& operator=(const Peripheral&) = delete;

  constexpr const Settings& settings() const { return Store::get(); }
  /// For the C API, which works the settings out where they stay.
  Settings& blank_settings() { return Store::settings; }
  constexpr Family family() const {
    return kKnown == Known::Nothing ? settings().panel.chip.family : kSettings.panel.chip.family;
  }
  /// False when compiled, if the template argument rules the link out.
  constexpr bool link_is(Link link) const {
    if (kSettings.link != Link::Default) {
      return link == kSettings.link;
    }
    return (kKnown == Known::Nothing || family() != Family::Hd44780 || link == Link::Parallel8 ||
            link == Link::Parallel4) &&
           settings().link == link;
  }

  uint8_t address() const { return settings().address ^ address_change_; }
  /// From the next connect() on.
  void set_address(uint8_t address) { address_change_ = address ^ settings().address; }

  /// Stops the peripheral and programs it for this panel. If that fails, calls stay refused.
  void connect() {
    announce(settings());
    if (link_is(Link::Uart) && uart_rate_.byte_ticks == 0) {
      uart_rate_ = {settings().rate.step, settings().rate.byte_ticks};
    }
    // A status read takes at least two clocks, so this is a second: longer than any one entry.
    this->restart(count(settings().clock) / 2, settings().status);
    if (this->ok()) {
      this->fail(program());
    }
    if (!this->ok()) {
      this->shut();
    }
  }

  /// An entry of this kind, with its data still to be added.
  uint32_t paced(uint32_t kind, Timing::Wait wait = Timing::Ordinary) const {
    const bool polls = parallel() && settings().pacing == Pacing::BusyFlag;
    return entry(kind, polls ? LCDBUS__QUEUE__POLL_bm : 0, ticks(wait));
  }

  const Rate& rate() const { return link_is(Link::Uart) ? uart_rate_ : settings().rate; }

  uint32_t whole_ticks(Timing::Wait wait) const { return Store::timing().ticks[wait]; }

  /// The UART's rate can change, so its overlap comes off here and not in the settings.
  uint32_t ticks(Timing::Wait wait) const {
    const uint32_t whole = whole_ticks(wait);
    if (!link_is(Link::Uart) || !Timing::overlaps(wait)) {
      return whole;
    }
    return whole > uart_rate_.byte_ticks ? whole - uart_rate_.byte_ticks : 1;
  }

  /// The wait between the bytes of one command.
  [[gnu::always_inline]] uint32_t inner_ticks() const {
    return link_is(Link::Spi) && spaces_bytes(settings()) ? ticks(Timing::Ordinary) : 1;
  }

  void pause(uint32_t ticks) {
    do {
      const uint32_t part = smaller(ticks, kLongestWait);
      ticks -= part;
      this->push(entry(LCDBUS__QUEUE__KIND__WAIT, 0, part));
    } while (ticks != 0);
  }

  /// The rate that follow_rate() needs. Fails if the link is the UART and cannot have it.
  Rate rate_for(Baud baud) {
    if (!link_is(Link::Uart) || !this->ok()) {
      return {};
    }
    const Rate next = uart_rate(settings().clock, settings().tick, baud);
    if (next.byte_ticks == 0) {
      this->fail(Status::BadRate);
    } else if ((this->read(LCDBUS__CAPS_offset) & LCDBUS__CAPS__FIXED_TIMING_bm) != 0) {
      this->fail(Status::Unsupported);
    }
    return next;
  }

  // These two wait until the bridge has had its command.

  void follow_rate(Rate next) {
    this->wait_idle();
    if (this->ok() && link_is(Link::Uart)) {
      uart_rate_ = next;
      this->write(LCDBUS__SERIAL_offset, next.step);
    }
  }

  void follow_address(uint8_t address) {
    this->wait_idle();
    if (this->ok() && link_is(Link::I2c)) {
      set_address(address);
      write_config();
    }
  }

 private:
  static constexpr Known kKnown = known_of(kSettings);

  constexpr uint32_t link_code() const { return config() & LCDBUS__CONFIG__LINK_bm; }
  constexpr uint32_t config() const {
    if constexpr (kKnown == Known::Family && kSettings.link != Link::Default) {
      constexpr uint32_t kConfig = find_route(kSettings.panel.chip.family, kSettings.link)->config;
      return kConfig;
    }
    return settings().config;
  }
  constexpr bool parallel() const {
    return kKnown == Known::Nothing ? link_code() <= LCDBUS__CONFIG__LINK__PARALLEL4
                                    : family() == Family::Hd44780 && !link_is(Link::Backpack);
  }

  Status program() {
    const uint32_t caps = this->read(LCDBUS__CAPS_offset);
    if ((caps & 1U << excess(link_code(), 1)) == 0) {
      return Status::BadLink;
    }
    write_config();
    // A peripheral from before CONTROL_BYTES reads that bit as 0.
    const uint32_t control_bytes = config() & LCDBUS__CONFIG__CONTROL_BYTES_bm;
    if (control_bytes != 0 && (this->read(LCDBUS__CONFIG_offset) & control_bytes) == 0) {
      return Status::BadLink;
    }
    if ((caps & LCDBUS__CAPS__FIXED_TIMING_bm) != 0) {
      return fixed_timing_serves() ? Status::Ok : Status::BadClock;
    }
    this->write(LCDBUS__TICK_offset, settings().tick);
    this->write(parallel() ? LCDBUS__PARALLEL_offset : LCDBUS__SERIAL_offset,
                parallel() ? settings().parallel : rate().step);
    return Status::Ok;
  }

  void write_config() {
    const uint32_t target =
        !parallel() && link_code() == LCDBUS__CONFIG__LINK__I2C ? address() : 0U;
    this->write(LCDBUS__CONFIG_offset, config() | target << LCDBUS__CONFIG__I2C_ADDRESS_bp);
  }

  /// Whether constant timing registers are slow enough, and on the UART exact.
  bool fixed_timing_serves() {
    const bool ticks_serve = this->read(LCDBUS__TICK_offset) >= settings().tick;
    if (!parallel()) {
      const uint32_t step = this->read(LCDBUS__SERIAL_offset);
      return ticks_serve && (link_is(Link::Uart) ? step == rate().step : step >= rate().step);
    }
    const uint32_t built = this->read(LCDBUS__PARALLEL_offset);
    const uint32_t setup = built & kLongestField;
    const uint32_t pulse = built >> LCDBUS__PARALLEL__PULSE_bp & kLongestField;
    const uint32_t recover = built >> LCDBUS__PARALLEL__RECOVER_bp;
    const EdgeFields& least = settings().least;
    return ticks_serve && setup >= least.setup && pulse >= least.pulse &&
           setup + pulse + recover + 2 * kLeastClocks >= least.cycle;
  }

  Rate uart_rate_{};
  uint8_t address_change_ = 0;  // against the settings' address, so that all state starts as zero
};

}  // namespace lcdbus::detail
