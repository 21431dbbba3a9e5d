// The settings that a size is measured for. scripts/size.sh chooses them.
#pragma once

#include "lcdbus/settings.hpp"

#ifndef PANEL
#define PANEL kNhd0216bz
#define LINK Default
#define PACING Safe
#endif

inline constexpr auto kSettings = lcdbus::configure(lcdbus::PANEL, lcdbus::Hertz{50'000'000},
                                                    lcdbus::Link::LINK, lcdbus::Pacing::PACING);
