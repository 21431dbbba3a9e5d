#include "lcdbus/model/backpack.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <sstream>
#include <stdexcept>
#include <tuple>

namespace lcdbus::model {
namespace {

[[noreturn]] void refuse_order(const std::string& cause) {
  std::string message = "bad pin order for a backpack: " + cause + "; choose";
  for (const NamedOrder& known : port_orders()) {
    message.append(" ").append(known.name).append(",");
  }
  throw std::invalid_argument(message +
                              " or a list such as rs=0,rw=1,e=2,db4=4,db5=5,db6=6,db7=7,bl=3");
}

PortOrder read_pin_list(const std::string& text) {
  PortOrder order;
  std::map<std::string, int> bits;
  std::istringstream items(text);
  for (std::string item; std::getline(items, item, ',');) {
    const std::string pin = item.substr(0, item.find('='));
    std::string bit = item.substr(std::min(pin.size() + 1, item.size()));
    if (pin == "bl" && bit.rfind('!', 0) == 0) {
      order.backlight_active_low = true;
      bit.erase(0, 1);
    }
    if (bit.size() != 1 || bit[0] < '0' || bit[0] > '7') {
      refuse_order("'" + item + "' is not PIN=BIT, with a bit from 0 to 7");
    }
    if (!bits.emplace(pin, bit[0] - '0').second) {
      refuse_order(pin + " is given twice");
    }
  }
  const auto take = [&bits](const std::string& pin) {
    const auto found = bits.extract(pin);
    return found ? std::optional(found.mapped()) : std::nullopt;
  };
  const auto need = [&take](const std::string& pin) {
    const std::optional<int> bit = take(pin);
    if (!bit) {
      refuse_order(pin + " is missing");
    }
    return *bit;
  };
  order.rw = take("rw");
  order.backlight = take("bl");
  order.rs = need("rs");
  order.e = need("e");
  order.db = {need("db4"), need("db5"), need("db6"), need("db7")};
  if (!bits.empty()) {
    refuse_order("there is no pin '" + bits.begin()->first + "'");
  }
  return order;
}

}  // namespace

bool operator==(const PortOrder& a, const PortOrder& b) {
  const auto all = [](const PortOrder& order) {
    return std::tie(order.rs, order.rw, order.e, order.db, order.backlight,
                    order.backlight_active_low);
  };
  return all(a) == all(b);
}

const std::vector<NamedOrder>& port_orders() {
  // clang-format off
  static const std::vector<NamedOrder> kOrders{
      //           RS R/W E  DB4 to DB7    backlight, and whether it is active low
      {"common",  {0, 1,  2, {4, 5, 6, 7}, 3, false}},
      {"lcm1602", {0, 1,  2, {4, 5, 6, 7}, 3, true}},
      {"mjkdz",   {6, 5,  4, {0, 1, 2, 3}, 7, true}},
      {"lcdxio",  {4, 5,  6, {0, 1, 2, 3}, 7, true}},
  };
  // clang-format on
  return kOrders;
}

PortOrder parse_port_order(std::string_view text) {
  std::string plain;
  for (const char letter : text) {
    if (letter != ' ') {
      plain += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
  }
  for (const NamedOrder& known : port_orders()) {
    if (known.name == plain) {
      return known.order;
    }
  }
  if (plain.find('=') == std::string::npos) {
    refuse_order("no board is named '" + std::string(text) + "'");
  }
  const PortOrder order = read_pin_list(plain);
  validate(order);
  return order;
}

std::string name(const PortOrder& order) {
  for (const NamedOrder& known : port_orders()) {
    if (known.order == order) {
      return std::string(known.name);
    }
  }
  std::string text = "rs=" + std::to_string(order.rs);
  text += order.rw ? ",rw=" + std::to_string(*order.rw) : "";
  text += ",e=" + std::to_string(order.e);
  for (std::size_t line = 0; line < order.db.size(); ++line) {
    text += ",db" + std::to_string(4 + line) + "=" + std::to_string(order.db.at(line));
  }
  if (order.backlight) {
    text += (order.backlight_active_low ? ",bl=!" : ",bl=") + std::to_string(*order.backlight);
  }
  return text;
}

void validate(const PortOrder& order) {
  unsigned taken = 0;
  for (const std::optional<int> bit : std::initializer_list<std::optional<int>>{
           order.rs, order.rw, order.e, order.db[0], order.db[1], order.db[2], order.db[3],
           order.backlight}) {
    if (bit && (*bit < 0 || *bit > 7)) {
      refuse_order("the port has no bit " + std::to_string(*bit));
    }
    if (bit && (taken >> *bit & 1U) != 0) {
      refuse_order("bit " + std::to_string(*bit) + " goes to two pins");
    }
    taken |= bit ? 1U << *bit : 0;
  }
}

bool is_expander_address(unsigned address) {
  return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
}

}  // namespace lcdbus::model
