// The thermostat's display. `make soc` sets the two macros from PANEL and LINK.
#pragma once

#include "lcdbus/lcd.hpp"
#include "soc.h"

#ifndef LCDBUS_PANEL
#define LCDBUS_PANEL kGeneric16x2
#define LCDBUS_LINK Backpack
#endif

inline constexpr auto kSettings =
    lcdbus::configure(lcdbus::LCDBUS_PANEL, lcdbus::Hertz{SOC_CLOCK_HZ}, lcdbus::Link::LCDBUS_LINK);
static_assert(kSettings.panel.columns >= 16 && kSettings.panel.rows >= 2,
              "the pages need 16x2 cells");

using Display = lcdbus::Lcd<lcdbus::Mmio<SOC_LCD_BASE>, kSettings>;
