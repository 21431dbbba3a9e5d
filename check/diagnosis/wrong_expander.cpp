// The host speaks to an MCP23008, whose backpacks have the same addresses as a PCF8574's.
#include "check/diagnosis/detective.hpp"
#include "check/pins/port_traffic.hpp"

namespace lcdbus::check {
namespace {

class WrongExpander final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    if (!scene_.has_backpack() || diagnosis.is_explained() || scene_.reading.sense.is_sensible()) {
      return;
    }
    const std::optional<PortTraffic> traffic =
        mcp23008_traffic(scene_.opening.transfers, scene_.wiring.backpack.address);
    if (!traffic) {
      return;
    }
    using model::Rule;
    diagnosis.add_garbling(
        {Rule::WrongExpander, traffic->front().time, "the host speaks to an MCP23008",
         "each write opens with the number of an MCP23008's register, which a PCF8574 takes for "
         "the "
         "levels of its pins",
         "if the chip on the board is a PCF8574, use a library for that; an MCP23008's own timing "
         "cannot be checked"},
        {Rule::AddressSetup, Rule::AddressHold, Rule::DataSetup, Rule::DataHold, Rule::Contention});
    const Reading reading = read_traffic(port_strobes(*traffic, likeliest_order(*traffic)), 4);
    if (reading.sense.is_sensible()) {
      diagnosis.show_meant(scene_.screen_of(reading.words));
    }
  }
};

}  // namespace

std::unique_ptr<Detective> wrong_expander(const Scene& scene) {
  return std::make_unique<WrongExpander>(scene);
}

}  // namespace lcdbus::check
