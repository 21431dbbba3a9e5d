#include "check/pins/outward.hpp"

#include <algorithm>

namespace lcdbus::check {
namespace {

constexpr std::size_t kEdgesForAGlance = 8;

/// Any two constants are alike, so those do not count.
bool is_twin(const Recording& recording, const Line& line, const Line& other) {
  if (is_same_wire(line, other)) {
    return true;
  }
  const std::vector<Edge> first = recording.edges(line, kEdgesForAGlance);
  const std::vector<Edge> second = recording.edges(other, kEdgesForAGlance);
  return first.size() > 2 && first.size() == second.size() &&
         first.back().time == second.back().time && recording.alike(line, other);
}

}  // namespace

void move_outward(Wiring& wiring, const Recording& recording,
                  const std::vector<const Signal*>& signals) {
  for (Wire& wire : wiring.wires) {
    if (wire.mapped || wire.line.inverted ||
        name_evidence(*wire.line.signal, *wire.role, wiring.link) >= kPlainName) {
      continue;
    }
    std::size_t depth = depth_of(*wire.line.signal);
    for (auto each = signals.begin(); each != signals.end() && depth != 0; ++each) {
      const Signal& signal = **each;
      const int bits = depth_of(signal) < depth ? std::min(signal.width, kWidestPort) : 0;
      for (int bit = 0; bit < bits; ++bit) {
        if (const Line line{&signal, bit}; is_twin(recording, wire.line, line)) {
          wire.line = line;
          depth = depth_of(signal);
          break;
        }
      }
    }
  }
}

const Signal* outermost_signal(const Wiring& wiring) {
  const Signal* outermost = nullptr;
  for (const Wire& wire : wiring.wires) {
    const Signal* signal = wire.role->optional ? nullptr : wire.line.signal;
    if (signal != nullptr && (outermost == nullptr || depth_of(*signal) < depth_of(*outermost))) {
      outermost = signal;
    }
  }
  return outermost;
}

}  // namespace lcdbus::check
