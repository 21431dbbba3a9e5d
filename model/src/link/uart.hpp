// The PIC bridge's UART: 8 data bits, no parity, 1 stop bit, each sampled in its middle.
#pragma once

#include <cstdint>
#include <optional>

#include "context.hpp"
#include "controller/pic_bridge.hpp"
#include "link/decoder.hpp"

namespace lcdbus::model {

class UartDecoder final : public Decoder {
 public:
  UartDecoder(Context& context, PicBridge& controller);

  void begin(Time now, const Pins& pins) override;
  void change(Time now, const Pins& before, const Pins& after) override;
  void advance(Time now, const Pins& pins) override;

 private:
  struct Edges {
    Time last;
    Time shortest_level = Time::max();
  };

  struct Frame {
    Time start;
    int baud;
    Edges edges;
    Edges earlier = edges;  ///< as they stood one edge ago
    Edges clean = edges;    ///< without the spikes
    int spikes = 0;         ///< levels too short for a bit at any of the module's rates
    Time spike_start{};
    Time spike_length{};
    int next_bit = 0;  ///< 0 is the start bit
    unsigned data = 0;
  };

  static void add_edge(Frame& frame, Time now);
  /// Returns whether the frame goes on.
  bool sample(Frame& frame, Time now, bool level);
  void check_rate(const Frame& frame);
  void finish(const Frame& frame, Time now, bool stop_bit);

  Context* context_;
  PicBridge* controller_;
  std::optional<Frame> frame_;
  bool looks_inverted_ = false;
};

}  // namespace lcdbus::model
