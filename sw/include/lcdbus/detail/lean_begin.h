/* Turns lcdbus_begin() into the call for one family, wherever the compiler can tell which it is.
 * Included by lcdbus.h. */
#pragma once

#if defined(__GNUC__) && defined(__OPTIMIZE__)

#define LCDBUS_SURELY(condition) (__builtin_constant_p(condition) && (condition))
#define LCDBUS_PANEL_IS(name) LCDBUS_SURELY(config->panel == &lcdbus_##name)

/* NOLINTNEXTLINE(readability-function-cognitive-complexity): it is one list of panels */
__attribute__((always_inline)) static inline LCDBUS_CALL lcdbus_begin_lean(
    lcdbus_t* lcd, const lcdbus_config_t* config) {
  if (LCDBUS_SURELY(config->link == LCDBUS_BACKPACK)) {
    return lcdbus_begin_backpack(lcd, config, &lcdbus_common_order);
  }
  if (LCDBUS_PANEL_IS(nhd_c0216cz)) {
    return lcdbus_begin_st7032(lcd, config);
  }
  if (LCDBUS_PANEL_IS(nhd_c0216ciz) || LCDBUS_PANEL_IS(aqm0802) || LCDBUS_PANEL_IS(aqm1602) ||
      LCDBUS_PANEL_IS(aqm1602_5v)) {
    return lcdbus_begin_st7032i(lcd, config);
  }
  if (LCDBUS_PANEL_IS(nhd_0216s3z) || LCDBUS_SURELY(config->link == LCDBUS_UART)) {
    return lcdbus_begin_bridge(lcd, config);
  }
  if (LCDBUS_SURELY(config->link == LCDBUS_PARALLEL8) ||
      LCDBUS_SURELY(config->link == LCDBUS_PARALLEL4) ||
      (LCDBUS_SURELY(config->link == LCDBUS_DEFAULT_LINK) &&
       (LCDBUS_PANEL_IS(nhd_0216bz) || LCDBUS_PANEL_IS(nhd_0108cz) ||
        LCDBUS_PANEL_IS(nhd_c0216az) || LCDBUS_PANEL_IS(generic_8x2) ||
        LCDBUS_PANEL_IS(generic_16x1) || LCDBUS_PANEL_IS(generic_16x2) ||
        LCDBUS_PANEL_IS(generic_16x4) || LCDBUS_PANEL_IS(generic_20x2) ||
        LCDBUS_PANEL_IS(generic_20x4) || LCDBUS_PANEL_IS(generic_40x2)))) {
    return lcdbus_begin_parallel(lcd, config);
  }
  return lcdbus_begin(lcd, config);
}

#undef LCDBUS_PANEL_IS
#undef LCDBUS_SURELY

/* NOLINTNEXTLINE(readability-identifier-naming): it stands in for the function */
#define lcdbus_begin(...) lcdbus_begin_lean(__VA_ARGS__)

#endif
