#include "check/pins/replay.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>

namespace lcdbus::check {
namespace {

/// Gathers the changes of one instant, since the model takes them together.
class Player {
 public:
  Player(const Wiring& wiring, model::Display& display) : display_(display) {
    pins_.db = 0xFF;
    for (const Wire& wire : wiring.wires) {
      if (wire.net) {
        wires_of_net_.resize(std::max(wires_of_net_.size(), *wire.net + 1));
        wires_of_net_[*wire.net].push_back(&wire);
      } else {
        set(*wire.role, wire.inverted);
      }
    }
  }

  [[nodiscard]] std::vector<std::size_t> nets() const {
    std::vector<std::size_t> nets;
    for (std::size_t net = 0; net < wires_of_net_.size(); ++net) {
      if (!wires_of_net_[net].empty()) {
        nets.push_back(net);
      }
    }
    return nets;
  }

  void change(model::Time time, std::size_t net, const Value& value) {
    if (time != instant_) {
      commit();
      instant_ = time;
    }
    for (const Wire* wire : wires_of_net_[net]) {
      const auto has = [wire](std::uint64_t bits) { return (bits >> wire->bit & 1U) != 0; };
      if (!has(value.unknown)) {
        set(*wire->role, has(value.floating) || has(value.ones) != wire->inverted);
      }
      if (wire->role->level == nullptr) {
        const unsigned mask = 1U << static_cast<unsigned>(wire->role->db_bit);
        unknown_data_ = has(value.unknown) ? unknown_data_ | mask : unknown_data_ & ~mask;
      } else if (has(value.unknown) && given_) {
        remark(wire->role->name, "was unknown (x), and is taken to have kept its level");
      } else if (has(value.floating) && wire->role->level == &model::Pins::e) {
        remark("e", "floated (z), and is taken to be high: it has no pull-down");
      }
    }
  }

  Replayed finish(model::Time end) {
    commit();
    if (given_) {
      display_.advance(end);
    }
    Replayed result{{}, low_data_used_};
    for (const auto& [pin, note] : remarks_) {
      result.notes.push_back(note);
    }
    return result;
  }

 private:
  void set(const PinRole& role, bool level) {
    if (role.level != nullptr) {
      pins_.*role.level = level;
    } else {
      const unsigned mask = 1U << static_cast<unsigned>(role.db_bit);
      pins_.db = static_cast<std::uint8_t>(level ? pins_.db | mask : pins_.db & ~mask);
    }
  }

  void commit() {
    if (!instant_ || (given_ && pins_ == *given_)) {
      return;
    }
    if (given_ && given_->e && !pins_.e && !given_->rw && unknown_data_ != 0) {
      remark("db", "was unknown (x) in a write, and is taken to have kept its level");
    }
    low_data_used_ = low_data_used_ || (pins_.e && (pins_.db & 0x0FU) != 0x0F);
    display_.set_pins(*instant_, pins_);
    given_ = pins_;
  }

  void remark(std::string_view pin, std::string_view what) {
    if (remarks_.count(pin) == 0) {
      remarks_[pin] = fmt::format("First at {}, {} {}.", model::format_time(*instant_), pin, what);
    }
  }

  model::Display& display_;
  std::vector<std::vector<const Wire*>> wires_of_net_;
  model::Pins pins_;
  std::optional<model::Pins> given_;
  std::optional<model::Time> instant_;
  unsigned unknown_data_ = 0;
  bool low_data_used_ = false;
  std::map<std::string_view, std::string> remarks_;
};

}  // namespace

Replayed replay(Waveform& waveform, const Wiring& wiring, model::Display& display,
                const std::function<void(double)>& progress) {
  Player player(wiring, display);
  const auto change = [&player](model::Time time, std::size_t net, const Value& value) {
    player.change(time, net, value);
  };
  return player.finish(waveform.read({player.nets(), change, progress}));
}

}  // namespace lcdbus::check
