// The system task and functions behind lcdbus_panel.sv. The first argument of each is the net
// `pins`, which tells one instance from another.
#include <bitset>
#include <map>
#include <optional>
#include <stdexcept>
#include <vector>

#include "instance.hpp"

namespace lcdbus::vpi {
namespace {

using Arguments = std::vector<vpiHandle>;

// Never destroyed, since the simulator's callbacks point into it.
std::map<std::string, Instance>& instances() {
  static auto* const kAll = new std::map<std::string, Instance>;
  return *kAll;
}

int number_in(vpiHandle argument) {
  s_vpi_value value{vpiIntVal, {}};
  vpi_get_value(argument, &value);
  return value.value.integer;
}

/// Read by its bits, because a string that is padded to a width begins with zeros.
std::string text_in(vpiHandle argument) {
  constexpr std::size_t kBits = 8;
  s_vpi_value value{vpiBinStrVal, {}};
  vpi_get_value(argument, &value);
  const std::string bits = value.value.str;
  std::string text;
  for (std::size_t at = bits.size() % kBits; at < bits.size(); at += kBits) {
    if (const std::bitset<kBits> letter(bits, at, kBits); letter.any()) {
      text += static_cast<char>(letter.to_ulong());
    }
  }
  return text;
}

void give(int number) {
  s_vpi_value value{vpiIntVal, {}};
  value.value.integer = number;
  vpi_put_value(vpi_handle(vpiSysTfCall, nullptr), &value, nullptr, vpiNoDelay);
}

void give(std::string text) {
  s_vpi_value value{vpiStringVal, {text.data()}};
  vpi_put_value(vpi_handle(vpiSysTfCall, nullptr), &value, nullptr, vpiNoDelay);
}

/// Null at time 0, before the instance has opened.
model::LivePanel* panel_of(const Arguments& arguments) {
  const auto found = instances().find(module_of(arguments.at(0)));
  return found != instances().end() ? &found->second.as_it_is() : nullptr;
}

void open(const Arguments& arguments) {
  const auto text = [&](std::size_t at) { return text_in(arguments.at(at)); };
  const auto number = [&](std::size_t at) { return number_in(arguments.at(at)); };
  const model::LiveParameters parameters{text(2),   text(3), text(4), text(5),  number(6),
                                         number(7), text(8), text(9), text(10), number(11)};
  instances().try_emplace(module_of(arguments[0]), arguments[0], arguments[1], parameters);
}

void row(const Arguments& arguments) {
  const model::LivePanel* const panel = panel_of(arguments);
  const int index = number_in(arguments.at(1));
  const std::optional<std::string> text = panel != nullptr ? panel->row(index) : "";
  give(text.value_or(""));
  if (!text) {
    throw std::invalid_argument(std::string(panel->display().panel().name) + " has no row " +
                                std::to_string(index));
  }
}

void visible(const Arguments& arguments) {
  const model::LivePanel* const panel = panel_of(arguments);
  give(panel != nullptr && panel->display().screen().visible ? 1 : 0);
}

void errors(const Arguments& arguments) {
  const model::LivePanel* const panel = panel_of(arguments);
  give(panel != nullptr ? panel->errors() : 0);
}

template <void (*kBody)(const Arguments&)>
void define(const char* name, PLI_INT32 type, PLI_INT32 result) {
  const auto call = [](PLI_BYTE8* /*unused*/) -> PLI_INT32 {
    Arguments arguments;
    vpiHandle list = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, nullptr));
    while (vpiHandle argument = list != nullptr ? vpi_scan(list) : nullptr) {
      arguments.push_back(argument);
    }
    try {
      kBody(arguments);
    } catch (const std::exception& error) {
      give_up(arguments.empty() ? "lcdbus" : module_of(arguments[0]), error.what());
    }
    return 0;
  };
  const s_vpi_systf_data task{type, result, name, call, nullptr, nullptr, nullptr};
  vpi_register_systf(&task);
}

void define_all() {
  define<open>("$lcdbus_open", vpiSysTask, 0);
  define<row>("$lcdbus_row", vpiSysFunc, vpiStringFunc);
  define<visible>("$lcdbus_visible", vpiSysFunc, vpiIntFunc);
  define<errors>("$lcdbus_errors", vpiSysFunc, vpiIntFunc);
}

}  // namespace
}  // namespace lcdbus::vpi

// NOLINTNEXTLINE(readability-identifier-naming): the standard's name
void (*vlog_startup_routines[])() = {lcdbus::vpi::define_all, nullptr};
