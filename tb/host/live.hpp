// The bench of a program that makes none: it keeps real time, and shows its glass in the terminal.
#pragma once

#include "lcdbus/host.hpp"

namespace lcdbus::host {

/// LCDBUS_PANEL, LCDBUS_LINK and LCDBUS_CLOCK_HZ in the environment overrule `setup`, and
/// LCDBUS_SECONDS ends the program after that time.
void go_live(Setup setup);

/// Lets the queue run out, and prints the last screen and the findings. It gives the exit status: 1
/// if a rule was broken. It runs at exit if nobody has called it.
int end_live();

}  // namespace lcdbus::host
