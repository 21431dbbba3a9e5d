#include "link/uart.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

namespace lcdbus::model {
namespace {

constexpr std::int64_t kSecond = Time{std::chrono::seconds{1}}.count();
constexpr int kStopBit = 9;
constexpr int kFastestBaud = 115200;
constexpr int kTolerancePercent = 2;
/// Over fewer bits than this, one edge's jitter would pass for an error of rate.
constexpr int kLeastBitsForRate = 5;

Time half_bits(int count, int baud) { return Time{kSecond * count / (2 * std::int64_t{baud})}; }

Words wrong_rate(const Checker& checker, const std::string& what, std::int64_t bits, Time span,
                 int baud) {
  const std::int64_t picoseconds = std::max<std::int64_t>(span.count(), 1);
  const std::int64_t rate = (kSecond * bits + picoseconds / 2) / picoseconds;
  std::string hint = "choose a clock or divider that makes the rate more exactly";
  if (std::abs(rate - baud) * 10 > baud) {
    hint = "the host sends at about " + std::to_string(rate) + " baud, or RX is noisy; the module" +
           " starts at the rate that it last stored, 9600 from the factory";
  }
  const std::int64_t percent = (std::abs(rate - baud) * 100 + baud / 2) / baud;
  const std::string error =
      percent >= 100 ? "" : ", " + std::to_string(percent) + (rate > baud ? " % fast" : " % slow");
  return {what + format_time(span) + ", which is " + std::to_string(rate) + " baud" + error + "; " +
              checker.the_chip() + " needs " + std::to_string(baud) + " baud within 2 %",
          hint};
}

}  // namespace

UartDecoder::UartDecoder(Context& context, PicBridge& controller)
    : context_(&context), controller_(&controller) {}

void UartDecoder::begin(Time /*now*/, const Pins& pins) { looks_inverted_ = !pins.rx; }

void UartDecoder::change(Time now, const Pins& before, const Pins& after) {
  if (before.rx == after.rx) {
    return;
  }
  if (frame_) {
    add_edge(*frame_, now);
  } else if (!after.rx) {
    frame_ = Frame{now, controller_->settings().baud, {now}};
  }
}

void UartDecoder::add_edge(Frame& frame, Time now) {
  const auto extended = [now](Edges edges) {
    return Edges{now, std::min(edges.shortest_level, now - edges.last)};
  };
  const Time level = now - frame.edges.last;
  if (level < std::min(half_bits(1, kFastestBaud), half_bits(2, frame.baud) / 10)) {
    ++frame.spikes;
    frame.spike_start = frame.edges.last;
    frame.spike_length = level;
    frame.clean = frame.earlier;
  } else {
    frame.earlier = std::exchange(frame.clean, extended(frame.clean));
  }
  frame.edges = extended(frame.edges);
}

void UartDecoder::advance(Time now, const Pins& pins) {
  while (frame_) {
    const Time middle = frame_->start + half_bits(2 * frame_->next_bit + 1, frame_->baud);
    if (middle > now) {
      return;
    }
    if (!sample(*frame_, middle, pins.rx)) {
      frame_.reset();
    }
  }
}

bool UartDecoder::sample(Frame& frame, Time now, bool level) {
  const int bit = frame.next_bit++;
  if (bit == 0 && level) {
    check_rate(frame);  // a start bit that ends before its middle starts no byte
    return false;
  }
  if (bit == kStopBit) {
    check_rate(frame);
    finish(frame, now, level);
    return false;
  }
  if (level) {
    frame.data |= 1U << static_cast<unsigned>(bit - 1);
  }
  return true;
}

void UartDecoder::check_rate(const Frame& frame) {
  Checker& checker = context_->checker;
  // One spike in a frame is noise, and says nothing of the rate. Several are a very fast sender.
  const bool noise = frame.spikes == 1;
  if (noise) {
    checker.report(Rule::Glitch, frame.spike_start, [&] {
      return Words{
          "RX held a level for " + format_time(frame.spike_length) + ", too short to be a bit",
          "look for noise, or for a pin that moves while the host starts up"};
    });
  }
  const Edges& edges = noise ? frame.clean : frame.edges;
  const Time bit_time = half_bits(2, frame.baud);
  Time span = edges.last - frame.start;
  std::int64_t bits = (span + bit_time / 2) / bit_time;

  // A much faster sender's edges can fall near this rate's grid by chance; its bits give it away.
  const bool too_brief = edges.shortest_level < bit_time * 3 / 4;
  if (too_brief) {
    span = edges.shortest_level;
    bits = 1;
  } else if (bits < kLeastBitsForRate) {
    return;
  }

  // Rounded outwards, since the edges themselves are rounded to picoseconds.
  const std::int64_t fastest = std::int64_t{frame.baud} * (100 + kTolerancePercent);
  const std::int64_t slowest = std::int64_t{frame.baud} * (100 - kTolerancePercent);
  const Time least{kSecond * 100 * bits / fastest};
  const Time most{(kSecond * 100 * bits + slowest - 1) / slowest};
  const bool fast = span - least < most - span;
  const Time slack = fast ? span - least : most - span;
  checker.judge({Rule::Baud, frame.start, span, fast ? least : most, slack}, [&] {
    return wrong_rate(checker,
                      too_brief ? "RX held a level for " : std::to_string(bits) + " bits took ",
                      bits, span, frame.baud);
  });
}

void UartDecoder::finish(const Frame& frame, Time now, bool stop_bit) {
  const auto byte = static_cast<std::uint8_t>(frame.data);
  if (stop_bit) {
    controller_->receive(now, byte, false);
    return;
  }
  context_->checker.report(Rule::Framing, now, [&] {
    return Words{"RX was low in the stop bit, and the byte is lost",
                 looks_inverted_
                     ? "RX began low, so it may be inverted; the module takes TTL, idle high"
                     : "send 8 data bits with no parity at " + std::to_string(frame.baud) +
                           " baud; a slower rate looks like this"};
  });
  context_->log(now, Transaction::Kind::Data, byte, true,
                [] { return std::string("no stop bit"); });
}

}  // namespace lcdbus::model
