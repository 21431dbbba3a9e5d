/* Turns lcdbus_begin() into the call for one family, wherever the compiler can tell which it is.
 * A named panel with safe pacing, on memory-mapped registers, gets a driver made for that case,
 * with its checks and its waits ready-made. Included by lcdbus.h. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* Each named panel, with its family. */
#define LCDBUS_EACH_PANEL(X) \
  X(nhd_0216bz, parallel)    \
  X(nhd_0108cz, parallel)    \
  X(nhd_c0216az, parallel)   \
  X(generic_8x2, parallel)   \
  X(generic_16x1, parallel)  \
  X(generic_16x2, parallel)  \
  X(generic_16x4, parallel)  \
  X(generic_20x2, parallel)  \
  X(generic_20x4, parallel)  \
  X(generic_40x2, parallel)  \
  X(nhd_c0216cz, st7032)     \
  X(nhd_c0216ciz, st7032i)   \
  X(aqm0802, st7032i)        \
  X(aqm1602, st7032i)        \
  X(aqm1602_5v, st7032i)     \
  X(nhd_0216s3z, bridge)

struct lcdbus_plan; /* NOLINT(readability-identifier-naming): a C name */
#define LCDBUS_DECLARE_PLAN(name, family) extern const struct lcdbus_plan lcdbus_plan_##name;
LCDBUS_EACH_PANEL(LCDBUS_DECLARE_PLAN)
#undef LCDBUS_DECLARE_PLAN

/* They take the rest of a config in registers, so that the program need not build one. */
#define LCDBUS_START(family)                                                           \
  lcdbus_start_##family(lcdbus_t* lcd, const struct lcdbus_plan* plan, uintptr_t base, \
                        uint32_t clock_hz, uint8_t link, uint8_t i2c_address, uint32_t baud)
LCDBUS_CALL LCDBUS_START(parallel);
LCDBUS_CALL LCDBUS_START(backpack);
LCDBUS_CALL LCDBUS_START(st7032);
LCDBUS_CALL LCDBUS_START(st7032i);
LCDBUS_CALL LCDBUS_START(bridge);

#if defined(__GNUC__) && defined(__OPTIMIZE__)

#define LCDBUS_SURELY(condition) (__builtin_constant_p(condition) && (condition))

#define LCDBUS_TRY_PANEL(name, family)                                            \
  if (LCDBUS_SURELY(config->panel == &lcdbus_##name)) {                           \
    const bool backpack = config->link == LCDBUS_BACKPACK;                        \
    if (usual) {                                                                  \
      return (backpack ? lcdbus_start_backpack : lcdbus_start_##family)(          \
          lcd, &lcdbus_plan_##name, config->base, config->clock_hz, config->link, \
          config->i2c_address, config->baud);                                     \
    }                                                                             \
    return backpack ? lcdbus_begin_backpack(lcd, config, &lcdbus_common_order)    \
                    : lcdbus_begin_##family(lcd, config);                         \
  }

/* NOLINTNEXTLINE(readability-function-cognitive-complexity): it is one list of panels */
__attribute__((always_inline)) static inline lcdbus_status_t lcdbus_begin_lean(
    lcdbus_t* lcd, const lcdbus_config_t* config) {
  const bool usual = LCDBUS_SURELY(config->pacing == LCDBUS_SAFE) && LCDBUS_SURELY(!config->read) &&
                     LCDBUS_SURELY(!config->write);
  LCDBUS_EACH_PANEL(LCDBUS_TRY_PANEL)
  if (LCDBUS_SURELY(config->link == LCDBUS_BACKPACK)) {
    return lcdbus_begin_backpack(lcd, config, &lcdbus_common_order);
  }
  if (LCDBUS_SURELY(config->link == LCDBUS_UART)) {
    return lcdbus_begin_bridge(lcd, config);
  }
  if (LCDBUS_SURELY(config->link == LCDBUS_PARALLEL8 || config->link == LCDBUS_PARALLEL4)) {
    return lcdbus_begin_parallel(lcd, config);
  }
  return lcdbus_begin(lcd, config);
}

#undef LCDBUS_TRY_PANEL
#undef LCDBUS_SURELY

/* NOLINTNEXTLINE(readability-identifier-naming): it stands in for the function */
#define lcdbus_begin(...) lcdbus_begin_lean(__VA_ARGS__)

#endif

#undef LCDBUS_EACH_PANEL

#ifdef __cplusplus
}
#endif
