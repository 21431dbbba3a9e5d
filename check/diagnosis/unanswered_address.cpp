// What the file shows of the acknowledges to a backpack or an ST7032i. The model answers its own
// address whatever the file has, and cannot know whether a host that calls others will find it.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

using model::Rule;

class UnansweredAddress final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    if (scene_.opening.transfers.empty() || scene_.wiring.panel->chip == model::Chip::PicBridge ||
        diagnosis.is_explained() ||
        (scene_.is_beyond_the_search() && scene_.display.byte_count().written != 0)) {
      return;
    }
    std::vector<const Transfer*> own;
    std::vector<const Transfer*> unanswered;
    for (const Transfer& transfer : scene_.opening.transfers) {
      // A read that an ST7032i refuses is the model's to report.
      if (transfer.address == address() && (!transfer.read || scene_.has_backpack())) {
        own.push_back(&transfer);
      } else if (!transfer.acknowledged) {
        unanswered.push_back(&transfer);
      }
    }
    if (own.empty()) {
      return conclude_on_strangers(diagnosis, unanswered);
    }
    const auto is_own = [this](const Transfer* transfer) { return transfer->address == address(); };
    if (std::none_of(unanswered.begin(), unanswered.end(), is_own)) {
      diagnosis.withdraw(Rule::I2cAddress);  // the host has searched the bus, and found it
    }
    conclude_on_own(diagnosis, own);
  }

 private:
  [[nodiscard]] unsigned address() const { return scene_.i2c_address(); }

  [[nodiscard]] std::string where_else_to_look() const {
    if (!scene_.has_backpack()) {
      return "look at the wires, the supply and the reset pin; the pull-ups must be 2.5 kohm or "
             "more";
    }
    for (const Transfer& transfer : scene_.opening.transfers) {
      if (transfer.acknowledged && transfer.bytes.empty() &&
          model::is_expander_address(transfer.address)) {
        return fmt::format("0x{:02X} answered a search of the bus, so try that", transfer.address);
      }
    }
    return "boards come as 0x27 or 0x3F; also look at the wires and the supply";
  }

  void conclude_on_own(Diagnosis& diagnosis, const std::vector<const Transfer*>& own) const {
    const auto is_missed = [](const Transfer* transfer) {
      return !transfer->acknowledged || transfer->has_a_refused_byte;
    };
    const auto missed =
        static_cast<std::uint64_t>(std::count_if(own.begin(), own.end(), is_missed));
    if (missed == 0) {
      return;
    }
    const model::Time first = (*std::find_if(own.begin(), own.end(), is_missed))->time;
    if (missed < own.size()) {
      const std::string fault = fmt::format("{} of {} to 0x{:02X} went unacknowledged", missed,
                                            counted(own.size(), "transfer"), address());
      // A host may well call until the module has power. What goes missing later is lost.
      const bool loses =
          std::any_of(std::find_if_not(own.begin(), own.end(), is_missed), own.end(), is_missed);
      const Suspicion suspicion{Rule::I2cAddress,
                                first,
                                fault,
                                fault,
                                "look at the supply, the pull-ups and the length of the wires",
                                loses,
                                missed};
      return loses ? diagnosis.add_garbling(suspicion, {Rule::DataHold, Rule::AddressHold})
                   : diagnosis.add(suspicion);
    }
    const std::string fault = fmt::format("nobody acknowledges address 0x{:02X}", address());
    const std::string hint = where_else_to_look();
    if (scene_.display.byte_count().written == 0) {
      return diagnosis.add_garbling({Rule::I2cAddress, first, fault, fault, hint, true, missed});
    }
    diagnosis.add_unheard(
        {Rule::I2cAddress, first, fault,
         fault + ", but the host goes on; the screen is what a module there would show",
         hint + "; a simulation with no module in it always has this", false, missed});
  }

  void conclude_on_strangers(Diagnosis& diagnosis,
                             const std::vector<const Transfer*>& unanswered) const {
    std::map<unsigned, std::uint64_t> calls;
    for (const Transfer& transfer : scene_.opening.transfers) {
      ++calls[transfer.address];
    }
    if (unanswered.empty()) {
      const std::string fault = fmt::format("the host never writes to 0x{:02X}", address());
      return diagnosis.add_garbling(
          {Rule::I2cAddress, scene_.opening.transfers.front().time, fault,
           fmt::format("{}; it calls {}", fault, addresses_called(scene_.opening.transfers)),
           "give the host the module's address, or pass the one that it has with --address",
           !scene_.is_beyond_the_search()});
    }
    const auto rank = [&](const Transfer* each) {
      return std::pair(is_shifted(*each, address()), calls[each->address]);
    };
    const Transfer& worst = **std::max_element(
        unanswered.begin(), unanswered.end(),
        [&rank](const Transfer* a, const Transfer* b) { return rank(a) < rank(b); });
    const std::string fault = fmt::format("nobody acknowledges address 0x{:02X}", worst.address);
    std::string reason = fmt::format("the module is at 0x{:02X}", address());
    if (is_shifted(worst, address())) {
      reason = worst.address > address()
                   ? fmt::format("that is the 8-bit form of 0x{:02X}", address())
                   : fmt::format("0x{:02X} was sent as the byte on the wire", address());
    }
    diagnosis.withdraw(Rule::I2cAddress);
    diagnosis.add_garbling(
        {Rule::I2cAddress, worst.time, fault, fault + ": " + reason,
         fmt::format("the 7-bit address is 0x{:02X}, and the byte on the wire 0x{:02X}", address(),
                     2 * address()),
         true, calls[worst.address]});
  }
};

}  // namespace

std::unique_ptr<Detective> unanswered_address(const Scene& scene) {
  return std::make_unique<UnansweredAddress>(scene);
}

}  // namespace lcdbus::check
