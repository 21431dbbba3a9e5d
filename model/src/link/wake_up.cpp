#include "link/wake_up.hpp"

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

constexpr Figure kFirstWait{4100us, ""};
constexpr Figure kSecondWait{100us, ""};
constexpr std::string_view kHint = "the panel may start badly now and then; round waits up";
constexpr Check kSecondWakeUp{Rule::WakeUp, "the second wake-up came ", " after the first", kHint};
constexpr Check kThirdWakeUp{Rule::WakeUp, "the third wake-up came ", " after the second", kHint};

}  // namespace

void WakeUpWatch::see(Checker& checker, const Pulse& pulse) {
  if (!pulse.is_wake_up) {
    run_ = 0;
    return;
  }
  // A low nibble 3 with no long wait after it is the end of an ordinary instruction.
  if (run_ == 1 && first_.ends_a_pair && pulse.rose - first_.fell < kFirstWait.time) {
    run_ = 0;
  }
  if (run_ == 0) {
    first_ = pulse;
  } else if (run_ == 1) {
    second_ = pulse;
  } else if (run_ == 2) {
    checker.at_least(kSecondWakeUp, kFirstWait, first_.fell, second_.rose);
    checker.at_least(kThirdWakeUp, kSecondWait, second_.fell, pulse.rose);
  } else {
    return;
  }
  ++run_;
}

}  // namespace lcdbus::model
