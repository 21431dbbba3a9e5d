#include "cli/choices.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "check/pins/pin_names.hpp"
#include "check/report/printable.hpp"
#include "cli/nearest_word.hpp"
#include "lcdbus/model/module_names.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

std::string spelt_plainly(std::string_view word) {
  std::string plain = check::lower_case(word);
  std::replace(plain.begin(), plain.end(), '_', '-');
  const std::optional<model::Link> link = model::link_called(plain);
  return link ? std::string(name(*link)) : plain;
}

/// `also_known` are words that may be suggested, though they are not listed.
std::size_t index_or_refuse(std::string_view word, const std::vector<std::string_view>& choices,
                            const std::string& complaint,
                            std::vector<std::string_view> also_known = {}) {
  const auto found = std::find_if(choices.begin(), choices.end(), [word](std::string_view choice) {
    return spelt_plainly(choice) == spelt_plainly(word);
  });
  if (found != choices.end()) {
    return static_cast<std::size_t>(found - choices.begin());
  }
  also_known.insert(also_known.begin(), choices.begin(), choices.end());
  const std::string near = suggestion(word, also_known);
  std::string message = complaint + " '" + check::printable(word) + "'" +
                        (near.empty() ? "; choose " : near + " Choose ");
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i != 0) {
      message += i + 1 == choices.size() ? " or " : ", ";
    }
    message += choices[i];
  }
  throw std::invalid_argument(message);
}

template <typename Value>
std::vector<std::string_view> names_of(const std::vector<Value>& values) {
  std::vector<std::string_view> names;
  for (const Value value : values) {
    names.push_back(model::name(value));
  }
  return names;
}

}  // namespace

std::size_t choose(std::string_view what, std::string_view word,
                   const std::vector<std::string_view>& choices) {
  return index_or_refuse(word, choices, "unknown " + std::string(what));
}

const model::Panel& choose_panel(std::string_view word) {
  if (const model::Panel* panel = model::panel_sold_as(word)) {
    return *panel;
  }
  std::vector<std::string_view> names;
  for (const model::Panel& panel : model::panels()) {
    names.push_back(panel.name);
  }
  const std::vector<std::string> sold = model::sold_names();
  return model::panels()[index_or_refuse(word, names, "unknown panel", {sold.begin(), sold.end()})];
}

model::Link choose_link(const model::Panel& panel, std::string_view word) {
  if (word.empty()) {
    return panel.links.front();
  }
  const std::string complaint = std::string(panel.name) + " has no link";
  return panel.links[index_or_refuse(word, names_of(panel.links), complaint)];
}

model::Link choose_link(std::string_view word) {
  using model::Link;
  const std::vector links = {Link::Parallel8, Link::Parallel4, Link::Spi,
                             Link::Uart,      Link::I2c,       Link::Backpack};
  return links[choose("link", word, names_of(links))];
}

check::FrameRequest choose_frames(bool list, const std::optional<std::string>& at) {
  return {list, at ? std::optional(tb::parse_time(*at)) : std::nullopt};
}

std::optional<model::Chip> choose_chip(std::string_view word) {
  const std::optional<model::Chip> chip = model::parse_chip(word);
  if (!chip && !word.empty()) {
    (void)choose("chip", word, names_of(model::parallel_chips()));
  }
  return chip;
}

model::Corner choose_corner(std::string_view word) {
  const std::vector corners = {model::Corner::Fast, model::Corner::Typical, model::Corner::Slow};
  return corners[choose("corner", word, names_of(corners))];
}

const tb::Core& choose_core(std::string_view word) {
  std::vector<std::string_view> names;
  for (const tb::Core& core : tb::cores()) {
    names.push_back(core.name);
  }
  const char* complaint = tb::kWithVerilator
                              ? "unknown core"
                              : "this lcdbus is built without Verilator, and has no core";
  return tb::cores()[word.empty() ? 0 : index_or_refuse(word, names, complaint)];
}

}  // namespace lcdbus::cli
