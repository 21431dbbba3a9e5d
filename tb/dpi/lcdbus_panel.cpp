// The C side of lcdbus_panel.sv. It needs lcdbus::model and Verilator's runtime.
#include <svdpi.h>
#include <verilated.h>

#include <algorithm>
#include <climits>
#include <cstdint>
#include <list>
#include <mutex>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>

#include "lcdbus/model/display.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::dpi {
namespace {

using model::Time;

[[noreturn]] void refuse(const std::string& parameter, const std::string& value,
                         const std::string& choices) {
  throw std::invalid_argument(parameter + " cannot be \"" + value + "\"; choose from" + choices);
}

template <class Values>
std::string names(const Values& values) {
  std::string text;
  for (const auto value : values) {
    text += " " + std::string(name(value));
  }
  return text;
}

const model::Panel& panel_named(const char* name) {
  if (const model::Panel* panel = model::find_panel(name)) {
    return *panel;
  }
  std::string choices;
  for (const model::Panel& panel : model::panels()) {
    choices += " " + std::string(panel.name);
  }
  refuse("PANEL", name, choices);
}

const model::Panel& with_rom_named(const model::Panel& panel, const std::string& name) {
  const std::optional<model::Rom> rom = model::parse_rom(name);
  if (!rom && !name.empty()) {
    refuse("ROM", name, " a00 a02");
  }
  return rom ? with_rom(panel, *rom) : panel;
}

model::Link link_named(const model::Panel& panel, const std::string& name) {
  const auto link = name.empty() ? panel.links.front() : model::parse_link(name);
  if (!link || !has_link(panel, *link)) {
    refuse("LINK", name, names(panel.links));
  }
  return *link;
}

model::Options options_for(const std::string& corner, const std::string& waive, int baud,
                           int i2c_address, const std::string& chip) {
  model::Options options;
  if (!model::parse_corner(corner)) {
    refuse("CORNER", corner, " fast typical slow");
  }
  options.corner = *model::parse_corner(corner);
  std::istringstream list(waive);
  for (std::string rule; std::getline(list >> std::ws, rule, ',');) {
    if (!model::parse_rule(rule)) {
      refuse("A rule in WAIVE", rule, names(model::rules()));
    }
    options.waived.push_back(*model::parse_rule(rule));
  }
  if (i2c_address < 0 || i2c_address > 0x7F) {
    refuse("I2C_ADDRESS", std::to_string(i2c_address), " 0 to 127");
  }
  options.chip = model::parse_chip(chip);
  if (!options.chip && !chip.empty()) {
    refuse("CHIP", chip, names(model::parallel_chips()));
  }
  options.bridge = {baud, static_cast<std::uint8_t>(i2c_address)};
  if (i2c_address != model::BridgeSettings{}.i2c_address) {
    options.backpack.address = options.bridge.i2c_address;
  }
  return options;
}

Time simulation_time() {
  constexpr int kPicosecond = -12;
  const VerilatedContext& context = *Verilated::threadContextp();
  std::uint64_t time = context.time();
  for (int precision = context.timeprecision(); precision > kPicosecond; --precision) {
    time *= 10;
  }
  for (int precision = context.timeprecision(); precision < kPicosecond; ++precision) {
    time /= 10;
  }
  return Time{time};
}

std::uint8_t read_data(const model::Drive& drive) {
  return static_cast<std::uint8_t>(drive.db | ~drive.db_mask);
}

/// One instance of the module. The changes of one instant reach the model together, in whatever
/// order the simulator made them.
class Instance {
 public:
  Instance(const model::Panel& panel, model::Link link, const model::Options& options)
      : display_(panel, link, options) {}

  std::uint32_t exchange(std::uint32_t levels) {
    const Time before = now_;
    catch_up();
    calls_in_instant_ = now_ == before ? calls_in_instant_ + 1 : 0;
    if (calls_in_instant_ > kMostCallsInInstant) {
      throw std::invalid_argument("simulation time stands still at " + model::format_time(now_) +
                                  "; call VerilatedContext::timeInc() between evaluations");
    }
    const model::Drive drive = display_.drive();
    const model::Pins pins = unpack(levels, drive);
    if (pins != pins_) {
      pins_ = pins;
      changed_ = true;
    }
    return read_data(drive) | (drive.db_mask != 0 ? 0x100U : 0U) | (drive.sda_low ? 0x200U : 0U);
  }

  const model::Display& display() {
    catch_up();
    return display_;
  }

  int errors() {
    std::uint64_t count = 0;
    for (const model::Tally& tally : display().tallies()) {
      count += tally.severity == model::Severity::Error ? tally.count : 0;
    }
    return static_cast<int>(std::min<std::uint64_t>(count, INT_MAX));
  }

  std::string report() {
    commit();  // the run is over, and so is its last instant
    const model::Screen screen = display().screen();
    std::ostringstream text;
    text << screen.panel->name << " on " << name(display_.link()) << '\n';
    for (const std::string& row : model::text_rows(screen)) {
      text << "  |" << row << "|\n";
    }
    if (!screen.visible) {
      text << "  The glass is blank: " << screen.why_invisible << ".\n";
    }
    for (const model::Tally& tally : display_.tallies()) {
      describe(tally, text);
    }
    text << "  " << errors() << (errors() == 1 ? " error.\n" : " errors.\n");
    return text.str();
  }

 private:
  static constexpr int kMostCallsInInstant = 10'000;

  void commit() {
    if (changed_) {
      changed_ = false;
      display_.set_pins(now_, *pins_);
    }
  }

  // A bench that winds time back finds the model where it was.
  void catch_up() {
    const Time time = simulation_time();
    if (time > now_) {
      commit();
      now_ = time;
      display_.advance(time);
    }
  }

  [[nodiscard]] model::Pins unpack(std::uint32_t levels, const model::Drive& drive) const {
    unsigned position = 8;
    const auto next = [&] { return (levels >> position++ & 1U) != 0; };
    model::Pins pins;
    pins.e = next();
    pins.rs = next();
    pins.rw = next();
    pins.db_oe = next();
    pins.db = pins.db_oe ? static_cast<std::uint8_t>(levels) : read_data(drive);
    pins.csb = pins.ss_n = next();
    pins.sck = next();
    pins.si = pins.sdi = next();
    pins.rst_n = next();
    pins.rx = next();
    const bool scl = next();
    pins.scl = is_i2c(display_.link()) ? scl : pins.sck;
    pins.sda = next() && !drive.sda_low;
    return pins;
  }

  void describe(const model::Tally& tally, std::ostream& text) const {
    for (const model::Finding& finding : display_.findings()) {
      if (finding.rule == tally.rule && finding.severity == tally.severity) {
        text << "  " << model::format_time(finding.time) << "  " << name(finding.severity) << "  "
             << name(finding.rule) << "  " << finding.message << '.';
        if (tally.count > 1) {
          text << ' ' << tally.count - 1 << " more like it.";
        }
        text << (finding.hint.empty() ? "" : "\n    Hint: " + finding.hint + ".") << '\n';
        return;
      }
    }
  }

  model::Display display_;
  Time now_{0};
  std::optional<model::Pins> pins_;
  bool changed_ = false;  // the model has yet to see the levels of this instant
  int calls_in_instant_ = 0;
};

Instance& instance(void* handle) { return *static_cast<Instance*>(handle); }

thread_local std::string kept;

/// The simulator copies a string before its next call.
const char* keep(const std::string& text) {
  kept = text;
  return kept.c_str();
}

}  // namespace

// A handle is null after a failure to open. No exception may cross into the simulator.
extern "C" {

const char* lcdbus_panel_open(const char* panel, const char* link, const char* corner,
                              const char* waive, int baud, int i2c_address, const char* chip,
                              const char* backpack, const char* rom, int supply_mv, void** handle) {
  // They last as long as the program, because any `final` block may still ask for a row.
  static std::list<Instance> instances;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  *handle = nullptr;
  try {
    const model::Panel& chosen = with_rom_named(panel_named(panel), rom);
    model::Options options = options_for(corner, waive, baud, i2c_address, chip);
    options.backpack.order = model::parse_port_order(backpack);
    options.supply_volts = supply_mv / 1000.0;
    *handle = &instances.emplace_back(chosen, link_named(chosen, link), options);
    return "";
  } catch (const std::exception& error) {
    return keep(error.what());
  }
}

const char* lcdbus_panel_exchange(void* handle, const svBitVecVal* levels, svBitVecVal* drive) {
  try {
    *drive = instance(handle).exchange(*levels);
    return "";
  } catch (const std::exception& error) {
    return keep(error.what());
  }
}

int lcdbus_panel_rows(void* handle) {
  return handle != nullptr ? instance(handle).display().panel().rows : 0;
}

const char* lcdbus_panel_row(void* handle, int index) {
  if (index < 0 || index >= lcdbus_panel_rows(handle)) {
    return "";
  }
  return keep(text_rows(instance(handle).display().screen())[static_cast<std::size_t>(index)]);
}

int lcdbus_panel_visible(void* handle) {
  return handle != nullptr && instance(handle).display().screen().visible ? 1 : 0;
}

int lcdbus_panel_errors(void* handle) { return handle != nullptr ? instance(handle).errors() : 1; }

const char* lcdbus_panel_report(void* handle) { return keep(instance(handle).report()); }

}  // extern "C"
}  // namespace lcdbus::dpi
