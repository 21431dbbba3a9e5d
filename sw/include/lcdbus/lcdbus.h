/* The driver for C. Each function is the C++ one of the same name; lcd.hpp and docs/driver.md
 * describe them. Link the library lcdbus::driver, or compile sw/src/lcdbus.cpp as C++17. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "lcdbus/generated/lcdbus_registers.h"

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming): C names */

typedef enum {
  LCDBUS_OK,
  LCDBUS_UNSUPPORTED,
  LCDBUS_OUT_OF_RANGE,
  LCDBUS_NO_SLOT,
  LCDBUS_NOT_STARTED,
  LCDBUS_WOULD_BLOCK,
  LCDBUS_CLIPPED,
  LCDBUS_BAD_LINK,
  LCDBUS_BAD_CLOCK,
  LCDBUS_BAD_RATE,
  LCDBUS_NO_PERIPHERAL,
  LCDBUS_OVERFLOW,
  LCDBUS_REFUSED,
  LCDBUS_TIMEOUT,
  LCDBUS_NACK,
  LCDBUS_STUCK
} lcdbus_status_t;

enum {
  LCDBUS_DEFAULT_LINK,
  LCDBUS_PARALLEL8,
  LCDBUS_PARALLEL4,
  LCDBUS_SPI,
  LCDBUS_UART,
  LCDBUS_I2C,
  LCDBUS_BACKPACK
};
enum { LCDBUS_ROM_A00, LCDBUS_ROM_ST7032, LCDBUS_ROM_A02 };
/* As a backpack's i2c_address: lcdbus_begin() looks for it. */
enum { LCDBUS_FIND_ADDRESS = 0xFF };
enum { LCDBUS_SAFE, LCDBUS_TYPICAL, LCDBUS_BUSY_FLAG };
enum { LCDBUS_ONE_LINE, LCDBUS_TALL_LINE, LCDBUS_TWO_LINES, LCDBUS_SPLIT_LINE };
enum { LCDBUS_SHOW_VERSION, LCDBUS_SHOW_BAUD, LCDBUS_SHOW_ADDRESS };

/* To describe another panel, copy the nearest of those below and change it. Times are in ns. */
typedef struct {
  uint8_t family; /* the controller and its start-up; leave it as copied */
  uint8_t rom;
  uint32_t typical_ordinary, typical_clear, safe_ordinary, safe_clear, power_on, first_poll;
  uint32_t cycle, write_pulse, read_pulse, setup8, setup4;
  uint8_t columns, rows, lines;
  bool backlight;
} lcdbus_panel_t;

extern const lcdbus_panel_t lcdbus_nhd_0216bz, lcdbus_nhd_0108cz, lcdbus_nhd_c0216az,
    lcdbus_nhd_c0216cz, lcdbus_nhd_0216s3z, lcdbus_generic_8x2, lcdbus_generic_16x1,
    lcdbus_generic_16x2, lcdbus_generic_16x4, lcdbus_generic_20x2, lcdbus_generic_20x4,
    lcdbus_generic_40x2, lcdbus_nhd_c0216ciz, lcdbus_aqm0802, lcdbus_aqm1602, lcdbus_aqm1602_5v;

/* Which bit of a backpack's port goes to each pin. `rw` and `backlight` may be LCDBUS_NO_BIT. */
typedef struct {
  uint8_t rs, rw, e, db4, db5, db6, db7, backlight;
  bool backlight_active_low;
} lcdbus_port_order_t;

enum { LCDBUS_NO_BIT = 8 };

extern const lcdbus_port_order_t lcdbus_common_order, lcdbus_lcm1602_order, lcdbus_mjkdz_order,
    lcdbus_lcdxio_order;

/* Zero is the default for everything after clock_hz. */
typedef struct {
  uintptr_t base; /* of the registers */
  const lcdbus_panel_t* panel;
  uint32_t clock_hz;
  uint8_t link;
  uint8_t pacing;
  uint8_t i2c_address; /* in 7 bits: a backpack's, or what the bridge has stored */
  uint32_t baud;       /* what the bridge has stored; for a backpack or an ST7032i, the I2C rate */
  /* For registers that are not memory-mapped. They are given base + offset. */
  uint32_t (*read)(uintptr_t address);
  void (*write)(uintptr_t address, uint32_t value);
} lcdbus_config_t;

typedef struct {
  uint8_t base, width, places; /* a base of 0 is 10 */
  char fill;                   /* 0 is a space */
} lcdbus_format_t;

/* One display and its screen buffer. It must stay where it is after lcdbus_begin(). */
typedef struct {
  uintptr_t opaque[14];
  uint32_t opaque_words[184];
} lcdbus_t;

/* NOLINTEND(readability-identifier-naming) */

/* A result must be used, or cast to void. GCC's own attribute would warn in spite of the cast. */
#if defined(__clang__)
#define LCDBUS_CALL __attribute__((warn_unused_result)) lcdbus_status_t
#elif defined(__GNUC__) && __GNUC__ >= 11
#define LCDBUS_CALL __extension__ [[nodiscard]] lcdbus_status_t
#else
#define LCDBUS_CALL lcdbus_status_t
#endif

const char* lcdbus_describe(lcdbus_status_t status);

/* An optimising compiler that can see the panel and the link in `config` links their family alone.
 */
LCDBUS_CALL lcdbus_begin(lcdbus_t* lcd, const lcdbus_config_t* config);
/* The same for one family, whatever the compiler sees; another's panel is LCDBUS_BAD_LINK. */
LCDBUS_CALL lcdbus_begin_parallel(lcdbus_t* lcd, const lcdbus_config_t* config);
LCDBUS_CALL lcdbus_begin_st7032(lcdbus_t* lcd, const lcdbus_config_t* config);
LCDBUS_CALL lcdbus_begin_st7032i(lcdbus_t* lcd, const lcdbus_config_t* config);
LCDBUS_CALL lcdbus_begin_bridge(lcdbus_t* lcd, const lcdbus_config_t* config);
LCDBUS_CALL lcdbus_begin_backpack(lcdbus_t* lcd, const lcdbus_config_t* config,
                                  const lcdbus_port_order_t* order);
/* begin() again, keeping the rate and address that the display has been given, or found at, since.
 */
LCDBUS_CALL lcdbus_restart(lcdbus_t* lcd);
unsigned lcdbus_columns(lcdbus_t* lcd);
unsigned lcdbus_rows(lcdbus_t* lcd);

/* Text. `taken` and `replaced` may be null. */
LCDBUS_CALL lcdbus_print(lcdbus_t* lcd, const char* text);
LCDBUS_CALL lcdbus_print_utf8(lcdbus_t* lcd, const char* text, size_t size, size_t* taken,
                              size_t* replaced);
LCDBUS_CALL lcdbus_print_number(lcdbus_t* lcd, long value, lcdbus_format_t format);
LCDBUS_CALL lcdbus_print_unsigned(lcdbus_t* lcd, unsigned long value, lcdbus_format_t format);
LCDBUS_CALL lcdbus_write(lcdbus_t* lcd, const uint8_t* codes, size_t size);
LCDBUS_CALL lcdbus_bar_graph(lcdbus_t* lcd, unsigned cells, uint32_t value, uint32_t most);
LCDBUS_CALL lcdbus_clear(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_set_cursor(lcdbus_t* lcd, unsigned column, unsigned row);
LCDBUS_CALL lcdbus_home(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_cursor_left(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_cursor_right(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_backspace(lcdbus_t* lcd);
void lcdbus_position(lcdbus_t* lcd, unsigned* column, unsigned* row);

/* While the buffer is in use, the calls for text and the two lcdbus_try_ calls act on it, and
 * lcdbus_flush() sends what has changed. lcdbus_home() acts on both. */
void lcdbus_use_buffer(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_flush(lcdbus_t* lcd);

/* The console of console.hpp. It draws into the buffer, and flushes it. */
LCDBUS_CALL lcdbus_console_put(lcdbus_t* lcd, char byte);
LCDBUS_CALL lcdbus_console_write(lcdbus_t* lcd, const char* text, size_t size);

/* Modes. Each pair of C++ calls, such as blink() and no_blink(), is one function here. */
LCDBUS_CALL lcdbus_set_wrap(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_display(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_cursor(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_blink(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_left_to_right(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_autoscroll(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_backlight(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_scroll_display_left(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_scroll_display_right(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_set_brightness(lcdbus_t* lcd, unsigned level);
LCDBUS_CALL lcdbus_set_contrast(lcdbus_t* lcd, unsigned level);

/* Glyphs, of eight rows. */
LCDBUS_CALL lcdbus_create_char(lcdbus_t* lcd, unsigned slot, const uint8_t* rows);
LCDBUS_CALL lcdbus_borrow_char(lcdbus_t* lcd, const uint8_t* rows, uint8_t* code);

/* ST7032. */
LCDBUS_CALL lcdbus_set_double_height(lcdbus_t* lcd, bool on);
LCDBUS_CALL lcdbus_set_icon(lcdbus_t* lcd, unsigned address, unsigned segments);
LCDBUS_CALL lcdbus_show_icons(lcdbus_t* lcd, bool on);

/* Bridge. */
LCDBUS_CALL lcdbus_set_baud(lcdbus_t* lcd, uint32_t baud);
LCDBUS_CALL lcdbus_set_i2c_address(lcdbus_t* lcd, unsigned address);
LCDBUS_CALL lcdbus_show(lcdbus_t* lcd, unsigned screen);

/* Backpack. Follow lcdbus_find_address() with lcdbus_restart(). */
LCDBUS_CALL lcdbus_find_address(lcdbus_t* lcd);
unsigned lcdbus_i2c_address(lcdbus_t* lcd);

/* Reads and raw access. */
LCDBUS_CALL lcdbus_read(lcdbus_t* lcd, unsigned column, unsigned row, uint8_t* code);
LCDBUS_CALL lcdbus_read_char(lcdbus_t* lcd, unsigned slot, uint8_t* rows);
LCDBUS_CALL lcdbus_read_address(lcdbus_t* lcd, uint8_t* address);
LCDBUS_CALL lcdbus_command(lcdbus_t* lcd, uint8_t code, const uint8_t* parameters, size_t size);
LCDBUS_CALL lcdbus_data(lcdbus_t* lcd, uint8_t byte);

/* Recovery. `repaired` may be null. */
LCDBUS_CALL lcdbus_recover(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_verify(lcdbus_t* lcd, bool* repaired);

/* Waiting, and not waiting. `causes` are LCDBUS__IRQ_ENABLE__*_bm bits. */
LCDBUS_CALL lcdbus_wait_idle(lcdbus_t* lcd);
LCDBUS_CALL lcdbus_try_print(lcdbus_t* lcd, const char* text, size_t size, size_t* taken);
LCDBUS_CALL lcdbus_try_write(lcdbus_t* lcd, const uint8_t* codes, size_t size, size_t* taken);
bool lcdbus_set_blocking(lcdbus_t* lcd, bool blocking);
/* Every display calls `yield`, unless it is null, between two looks at a queue that it waits for.
 */
void lcdbus_set_yield(void (*yield)(void));
void lcdbus_enable_interrupts(lcdbus_t* lcd, uint32_t causes);

#ifdef __cplusplus
}
#endif

#include "lcdbus/detail/lean_begin.h"
