// The NHD-0216S3Z's PIC16F690: it parses a stream of bytes, and drives an ST7066U.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "context.hpp"
#include "controller/busy_timer.hpp"
#include "controller/controller.hpp"
#include "controller/hd44780.hpp"
#include "controller/pic_commands.hpp"

namespace lcdbus::model {

class PicBridge final : public SerialController {
 public:
  /// `stored` is the non-volatile memory, which outlives this power-on.
  PicBridge(Context& context, std::optional<Time> power_on, Jumpers jumpers,
            BridgeSettings& stored);

  [[nodiscard]] const BridgeSettings& settings() const { return *stored_; }

  void receive(Time now, std::uint8_t byte, bool rs) override;
  /// The firmware initialises the display by itself.
  void assume_initialised(Link /*link*/) override {}
  [[nodiscard]] Screen screen(Time now) const override;

 private:
  enum class Expect { Text, Code, Parameter };

  void take_code(Time now, std::uint8_t code);
  void run_if_complete(Time now);
  [[nodiscard]] bool check_parameter(Time now);
  void run(Time now);
  void set_display_bit(Time now, unsigned mask, bool on);
  void load_glyph(Time now);
  void start(Time now, Time duration, std::string_view what);
  [[nodiscard]] std::string describe(std::uint8_t byte) const;

  Context* context_;
  BridgeSettings* stored_;
  bool self_test_;
  Hd44780 chip_;
  BusyTimer timer_;
  int contrast_ = 40;
  int backlight_ = 8;

  Expect expect_ = Expect::Text;
  pic::Command command_{};
  std::array<std::uint8_t, pic::kMostParameters> parameters_{};
  std::size_t parameter_count_ = 0;
};

}  // namespace lcdbus::model
