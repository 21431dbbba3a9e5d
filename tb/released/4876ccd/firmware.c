/* Every call of the C API. */
#include "lcdbus/lcdbus.h"
#include "programs.h"

static lcdbus_t lcd;
static int faults;

static void ok(lcdbus_status_t status) { faults += status != LCDBUS_OK; }

static void begin(const lcdbus_panel_t* panel, uint8_t link, uint8_t pacing) {
  /* By position, which holds the order of the members too. */
  const lcdbus_config_t config = {0, panel, 2000000,       link,          pacing,
                                  0, 0,     released_read, released_write};
  faults = 0;
  ok(lcdbus_begin(&lcd, &config));
}

static int end(const char* text) {
  ok(lcdbus_clear(&lcd));
  ok(lcdbus_print(&lcd, text));
  ok(lcdbus_wait_idle(&lcd));
  return faults;
}

static void text(void) {
  static const uint8_t kCodes[] = {'a', 'b'};
  const lcdbus_format_t format = {16, 4, 0, '0'};
  size_t taken = 0;
  size_t replaced = 1;
  unsigned column = 0;
  unsigned row = 0;
  ok(lcdbus_print_utf8(&lcd, "\xC3\xA9", 2, &taken, &replaced));
  ok(lcdbus_print_number(&lcd, -1, format));
  ok(lcdbus_print_unsigned(&lcd, 255, format));
  ok(lcdbus_write(&lcd, kCodes, 2));
  ok(lcdbus_try_print(&lcd, "c", 1, NULL));
  ok(lcdbus_try_write(&lcd, kCodes, 1, NULL));
  ok(lcdbus_cursor_left(&lcd));
  ok(lcdbus_cursor_right(&lcd));
  ok(lcdbus_backspace(&lcd));
  lcdbus_position(&lcd, &column, &row);
  faults += taken != 2 || replaced != 0 || column != 12 || row != 0;
  ok(lcdbus_set_cursor(&lcd, 0, 1));
  ok(lcdbus_bar_graph(&lcd, 4, 1, 3));
  ok(lcdbus_home(&lcd));
  lcdbus_use_buffer(&lcd, true);
  ok(lcdbus_print(&lcd, "Buffer"));
  ok(lcdbus_flush(&lcd));
  lcdbus_use_buffer(&lcd, false);
}

static void modes(void) {
  ok(lcdbus_set_wrap(&lcd, true));
  ok(lcdbus_display(&lcd, true));
  ok(lcdbus_cursor(&lcd, false));
  ok(lcdbus_blink(&lcd, false));
  ok(lcdbus_left_to_right(&lcd, true));
  ok(lcdbus_autoscroll(&lcd, false));
  ok(lcdbus_backlight(&lcd, true));
  ok(lcdbus_scroll_display_left(&lcd));
  ok(lcdbus_scroll_display_right(&lcd));
}

int released_c_parallel(void) {
  static const uint8_t kRows[8] = {1, 2, 3, 4, 5, 6, 7, 8};
  /* An NHD-0216BZ, as a user would describe a panel of their own. */
  static const lcdbus_panel_t kOwn = {
      0,   0,   38000, 1520000, 100000, 4100000, 15000000,         0,   500,
      230, 230, 40,    40,      16,     2,       LCDBUS_TWO_LINES, true};
  uint8_t rows[8] = {0};
  uint8_t code = 0;
  bool repaired = true;
  begin(&kOwn, LCDBUS_PARALLEL4, LCDBUS_BUSY_FLAG);
  ok(lcdbus_restart(&lcd));
  ok(lcdbus_create_char(&lcd, 0, kRows));
  ok(lcdbus_borrow_char(&lcd, kRows, &code));
  text();
  modes();
  ok(lcdbus_read_address(&lcd, &code));
  ok(lcdbus_read(&lcd, 0, 0, &code));
  ok(lcdbus_read_char(&lcd, 0, rows));
  ok(lcdbus_verify(&lcd, &repaired));
  faults += code != 'B' || rows[7] != 8 || repaired;
  ok(lcdbus_command(&lcd, 0x80, NULL, 0));
  ok(lcdbus_data(&lcd, '!'));
  ok(lcdbus_recover(&lcd));
  lcdbus_enable_interrupts(&lcd, LCDBUS__IRQ_ENABLE__ERROR_bm);
  faults +=
      !lcdbus_set_blocking(&lcd, true) || lcdbus_columns(&lcd) != 16 || lcdbus_rows(&lcd) != 2;
  faults += lcdbus_set_contrast(&lcd, 30) != LCDBUS_UNSUPPORTED || LCDBUS_STUCK != 15;
  faults += lcdbus_describe(LCDBUS_NACK)[0] == 0;
  faults += lcdbus_nhd_0216bz.columns + lcdbus_nhd_0108cz.columns + lcdbus_nhd_c0216az.columns +
                lcdbus_generic_8x2.columns + lcdbus_generic_16x1.columns +
                lcdbus_generic_16x2.columns + lcdbus_generic_16x4.columns +
                lcdbus_generic_20x2.columns + lcdbus_generic_20x4.columns +
                lcdbus_generic_40x2.columns !=
            176;
  return end("Parallel");
}

int released_c_st7032(void) {
  begin(&lcdbus_nhd_c0216cz, LCDBUS_SPI, LCDBUS_TYPICAL);
  ok(lcdbus_set_contrast(&lcd, 32));
  ok(lcdbus_set_double_height(&lcd, false));
  ok(lcdbus_set_icon(&lcd, 1, 0x10));
  ok(lcdbus_show_icons(&lcd, true));
  return end("ST7032");
}

int released_c_bridge(void) {
  begin(&lcdbus_nhd_0216s3z, LCDBUS_DEFAULT_LINK, LCDBUS_SAFE);
  ok(lcdbus_set_brightness(&lcd, 4));
  ok(lcdbus_set_baud(&lcd, 19200));
  ok(lcdbus_set_i2c_address(&lcd, 0x30));
  ok(lcdbus_show(&lcd, LCDBUS_SHOW_BAUD));
  return end("Bridge");
}
