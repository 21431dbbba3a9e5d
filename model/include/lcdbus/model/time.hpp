// The model's time base.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>

namespace lcdbus::model {

/// An instant or a duration, in whole picoseconds. The range is about 106 days either way.
using Time = std::chrono::duration<std::int64_t, std::pico>;

/// The time in its largest whole unit, with no digit lost: "230 ns", "15.0002 ms".
[[nodiscard]] std::string format_time(Time time);

}  // namespace lcdbus::model
