#include "lcdbus/model/display.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "context.hpp"
#include "controller/pic_commands.hpp"
#include "glass.hpp"
#include "module.hpp"
#include "text.hpp"

namespace lcdbus::model {
namespace {

void validate_panel(const Panel& panel, Link link) {
  const std::string subject(panel.name);
  if (!has_link(panel, link)) {
    std::string message = subject + " has no " + std::string(name(link)) + " link; it has";
    std::string_view separator = " ";
    for (const Link choice : panel.links) {
      message.append(std::exchange(separator, ", ")).append(name(choice));
    }
    throw std::invalid_argument(message);
  }
  if (!chip_has_link(panel.chip, link)) {
    throw std::invalid_argument(subject + ": the " + std::string(name(panel.chip)) + " has no " +
                                std::string(name(link)) + " link");
  }
  if (!has_drivable_geometry(panel)) {
    throw std::invalid_argument(subject + ": one controller cannot drive a glass of " +
                                std::to_string(panel.columns) + "x" + std::to_string(panel.rows));
  }
}

void validate_chip(const Panel& panel, Chip chip) {
  const auto is_parallel = [](Chip each) { return chip_has_link(each, Link::Parallel8); };
  if (!is_parallel(panel.chip)) {
    throw std::invalid_argument(std::string(panel.name) + " always has the " +
                                std::string(name(panel.chip)) +
                                "; only a parallel panel's chip can be chosen");
  }
  if (!is_parallel(chip)) {
    throw std::invalid_argument("the " + std::string(name(chip)) +
                                " cannot drive a parallel panel");
  }
}

void validate_options(const Options& options) {
  if (options.resolution < Time::zero()) {
    throw std::invalid_argument("the resolution is negative: " + format_time(options.resolution));
  }
  const auto& rates = pic::kBaudRates;
  if (std::find(rates.begin(), rates.end(), options.bridge.baud) == rates.end()) {
    std::string message = std::to_string(options.bridge.baud) + " baud is not one of the module's:";
    for (const int rate : rates) {
      message += " " + std::to_string(rate);
    }
    throw std::invalid_argument(message);
  }
  for (const std::uint8_t address : {options.bridge.i2c_address, options.backpack.address}) {
    if (address > 0x7F) {
      throw std::invalid_argument("I2C address " + hex(address) + " does not fit in 7 bits");
    }
  }
  validate(options.backpack.order);
  if (!(options.supply_volts >= 2.7 && options.supply_volts <= 5.5)) {
    throw std::invalid_argument("the supply must be 2.7 to 5.5 V");
  }
}

Jumpers jumpers_for(Link link) {
  if (link == Link::Spi) {
    return Jumpers::Spi;
  }
  return link == Link::I2c ? Jumpers::I2c : Jumpers::Uart;
}

Link link_for(Jumpers jumpers) {
  if (jumpers == Jumpers::Spi) {
    return Link::Spi;
  }
  return jumpers == Jumpers::I2c ? Link::I2c : Link::Uart;
}

}  // namespace

std::vector<int> bridge_baud_rates() { return {pic::kBaudRates.begin(), pic::kBaudRates.end()}; }

/// Joins the layers, and rebuilds them at each power-on.
class Display::State {
 public:
  State(const Panel& panel, Link link, const Options& options)
      : context_{&panel,
                 options.chip.value_or(panel.chip),
                 options.corner,
                 Checker(options.chip.value_or(panel.chip), options),
                 {},
                 {},
                 {}},
        options_(options),
        link_(link),
        jumpers_(jumpers_for(link)),
        stored_(options.bridge),
        now_(options.power_on.value_or(Time::zero())) {
    start(options.power_on);
    if (options.initialised) {
      module_.controller->assume_initialised(link);
    }
  }

  void set_pins(Time time, const Pins& pins) {
    advance(time);
    if (!has_pins_) {
      has_pins_ = true;
      module_.decoder->begin(time, pins);
    } else if (pins != pins_) {
      module_.decoder->change(time, pins_, pins);
    }
    pins_ = pins;
  }

  void advance(Time time) {
    if (has_time_ && time < now_) {
      throw std::invalid_argument("time went back from " + format_time(now_) + " to " +
                                  format_time(time));
    }
    has_time_ = true;
    now_ = time;
    module_.decoder->advance(time, pins_);
  }

  void power_cycle(Time time, Jumpers jumpers) {
    advance(time);
    context_.announce({time, Change::Kind::Clear, true});
    if (std::exchange(jumpers_, jumpers) != jumpers && jumpers != Jumpers::SelfTest) {
      link_ = link_for(jumpers);
    }
    start(time);
    if (has_pins_) {
      module_.decoder->begin(time, pins_);
    }
  }

  [[nodiscard]] Context& context() { return context_; }
  [[nodiscard]] Link link() const { return link_; }
  [[nodiscard]] std::optional<Time> first_power_on() const { return options_.power_on; }
  [[nodiscard]] Jumpers jumpers() const { return jumpers_; }
  [[nodiscard]] const BridgeSettings& stored() const { return stored_; }
  [[nodiscard]] Drive drive() const { return module_.decoder->drive(now_); }
  [[nodiscard]] Time next_drive_change() const { return module_.decoder->next_drive_change(now_); }

  [[nodiscard]] Screen screen() const {
    Screen screen = module_.controller->screen(now_);
    module_.decoder->add_to(screen);
    return screen;
  }

 private:
  void start(std::optional<Time> time) {
    module_ = power_up({context_, options_, link_, time, jumpers_, stored_});
  }

  Context context_;
  Options options_;
  Link link_;
  Jumpers jumpers_;
  BridgeSettings stored_;
  Module module_;
  Time now_;
  bool has_time_ = false;
  Pins pins_;
  bool has_pins_ = false;
};

Display::Display(const Panel& panel, Link link, const Options& options) {
  validate_panel(panel, link);
  validate_options(options);
  if (options.chip) {
    validate_chip(panel, *options.chip);
  }
  state_ = std::make_unique<State>(panel, link, options);
}

Display::Display(Display&& other) noexcept = default;
Display& Display::operator=(Display&& other) noexcept = default;
Display::~Display() = default;

void Display::set_pins(Time time, const Pins& pins) { state_->set_pins(time, pins); }
void Display::advance(Time time) { state_->advance(time); }
Drive Display::drive() const { return state_->drive(); }
Time Display::next_drive_change() const { return state_->next_drive_change(); }
void Display::power_cycle(Time time) { state_->power_cycle(time, state_->jumpers()); }

void Display::power_cycle(Time time, Jumpers jumpers) {
  if (panel().chip != Chip::PicBridge) {
    throw std::invalid_argument(std::string(panel().name) + " has no jumpers");
  }
  state_->power_cycle(time, jumpers);
}

void Display::on_transaction(std::function<void(const Transaction&)> listener) {
  state_->context().listener = std::move(listener);
}

void Display::on_change(std::function<void(const Change&)> listener) {
  state_->context().change_listener = std::move(listener);
}

void Display::on_busy(std::function<void(const BusyPeriod&)> listener) {
  state_->context().busy_listener = std::move(listener);
  if (const std::optional<Time> time = state_->first_power_on()) {
    state_->context().announce_power_on(*time);
  }
}

const Panel& Display::panel() const { return *state_->context().panel; }
Link Display::link() const { return state_->link(); }
Chip Display::chip() const { return state_->context().chip; }

Screen Display::screen() const {
  Screen screen = state_->screen();
  if (screen.visible && screen.contrast < Screen::kLeastContrast) {
    screen.visible = false;
    screen.why_invisible = "the contrast is too low";
  }
  return screen;
}

std::optional<BridgeSettings> Display::bridge_settings() const {
  if (panel().chip != Chip::PicBridge) {
    return std::nullopt;
  }
  return state_->stored();
}

const std::vector<Finding>& Display::findings() const {
  return state_->context().checker.findings();
}

std::vector<Tally> Display::tallies() const { return state_->context().checker.tallies(); }
std::vector<Margin> Display::margins() const { return state_->context().checker.margins(); }
bool Display::has_errors() const { return state_->context().checker.has_errors(); }
ByteCount Display::byte_count() const { return state_->context().byte_count; }

}  // namespace lcdbus::model
