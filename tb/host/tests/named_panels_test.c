/* Where the compiler sees a named panel, lcdbus_begin() takes a driver made for that case. It must
 * do what the function does, which works everything out at run time. */
#include <stdio.h>
#include <string.h>

#include "lcdbus/host.h"
#include "lcdbus/lcdbus.h"

#ifndef lcdbus_begin
#error "compile this with optimisation"
#endif

enum { kRecordSize = 1024 };

static lcdbus_t lcd;
static int failures;

/* Uses the display, and describes what came of it. */
static void use(lcdbus_status_t begun, char* record) {
  static const uint8_t kArrow[8] = {4, 14, 21, 4, 4, 4, 4, 0};
  const lcdbus_format_t tenths = {.width = 6, .places = 1, .fill = '0'};
  int size = snprintf(record, kRecordSize, "%s", lcdbus_describe(begun));
  if (begun != LCDBUS_OK) {
    return;
  }
  (void)lcdbus_create_char(&lcd, 1, kArrow);
  (void)lcdbus_print(&lcd, "A row that is long enough to wrap on most\nand more");
  (void)lcdbus_set_cursor(&lcd, 1, lcdbus_rows(&lcd) - 1);
  (void)lcdbus_print_number(&lcd, -215, tenths);
  (void)lcdbus_print(&lcd, "\1");
  (void)lcdbus_wait_idle(&lcd);
  (void)lcdbus_recover(&lcd);
  const lcdbus_status_t ended = lcdbus_wait_idle(&lcd);
  size += snprintf(record + size, (size_t)(kRecordSize - size), ", %s at %llu us%s",
                   lcdbus_describe(ended), (unsigned long long)lcdbus_host_now_us(),
                   lcdbus_host_findings());
  for (unsigned row = 0; lcdbus_host_row(row) != NULL; ++row) {
    size += snprintf(record + size, (size_t)(kRecordSize - size), " |%s|", lcdbus_host_row(row));
  }
}

/* `lean` is the record of the driver for a named panel. */
static void compare(const char* panel, const char* link, const lcdbus_config_t* config,
                    lcdbus_status_t expected, const char* lean) {
  char general[kRecordSize];
  (void)lcdbus_host_start(panel, link, 0);
  const lcdbus_status_t begun = (lcdbus_begin)(&lcd, config);
  use(begun, general);
  const bool shown = expected != LCDBUS_OK || (strstr(lean, "-021.5₁") && !*lcdbus_host_findings());
  if (begun != expected || !shown || strcmp(lean, general) != 0) {
    printf("%s %s\n  named:   %s\n  general: %s\n", panel, link, lean, general);
    ++failures;
  }
}

#define CHECK(name, host_panel, host_link, expected, ...)                  \
  {                                                                        \
    const lcdbus_config_t config = {.panel = &lcdbus_##name, __VA_ARGS__}; \
    char lean[kRecordSize];                                                \
    (void)lcdbus_host_start(host_panel, host_link, 0);                     \
    use(lcdbus_begin(&lcd, &config), lean);                                \
    compare(host_panel, host_link, &config, expected, lean);               \
  }
#define WORKS(name, host_panel, host_link, its_link) \
  CHECK(name, host_panel, host_link, LCDBUS_OK, .clock_hz = 50000000, .link = (its_link))
#define PARALLEL(name, host_panel)                   \
  WORKS(name, host_panel, "parallel8", 0)            \
  WORKS(name, host_panel, "4-bit", LCDBUS_PARALLEL4) \
  WORKS(name, host_panel, "backpack", LCDBUS_BACKPACK)

static void parallel_panels(void) {
  PARALLEL(nhd_0216bz, "nhd-0216bz")
  PARALLEL(nhd_0108cz, "nhd-0108cz")
  PARALLEL(nhd_c0216az, "nhd-c0216az")
  PARALLEL(generic_8x2, "8x2")
  PARALLEL(generic_16x1, "16x1")
  PARALLEL(generic_16x2, "16x2")
  PARALLEL(generic_16x4, "16x4")
  PARALLEL(generic_20x2, "20x2")
  PARALLEL(generic_20x4, "20x4")
  PARALLEL(generic_40x2, "40x2")
  CHECK(generic_16x2, "16x2", "backpack", LCDBUS_OK, .clock_hz = 50000000, .link = LCDBUS_BACKPACK,
        .i2c_address = LCDBUS_FIND_ADDRESS, .baud = 50000)
}

static void serial_panels(void) {
  WORKS(nhd_c0216cz, "nhd-c0216cz", "spi", 0)
  WORKS(nhd_c0216ciz, "nhd-c0216ciz", "i2c", 0)
  WORKS(aqm0802, "aqm0802", "i2c", LCDBUS_I2C)
  WORKS(aqm1602, "aqm1602", "i2c", 0)
  WORKS(nhd_0216s3z, "nhd-0216s3z", "uart", 0)
  WORKS(nhd_0216s3z, "nhd-0216s3z", "spi", LCDBUS_SPI)
  WORKS(nhd_0216s3z, "nhd-0216s3z", "i2c", LCDBUS_I2C)
  CHECK(aqm1602, "aqm1602", "i2c", LCDBUS_OK, .clock_hz = 50000000, .baud = 400000)
}

static void bad_choices(void) {
  CHECK(nhd_c0216cz, "nhd-c0216cz", "spi", LCDBUS_BAD_CLOCK, .clock_hz = 999999)
  CHECK(nhd_c0216cz, "nhd-c0216cz", "spi", LCDBUS_BAD_LINK, .clock_hz = 50000000,
        .link = LCDBUS_UART)
  CHECK(aqm0802, "aqm0802", "i2c", LCDBUS_BAD_LINK, .clock_hz = 50000000, .link = LCDBUS_BACKPACK)
  CHECK(aqm0802, "aqm0802", "i2c", LCDBUS_OUT_OF_RANGE, .clock_hz = 50000000, .i2c_address = 0x80)
  CHECK(nhd_0216s3z, "nhd-0216s3z", "uart", LCDBUS_BAD_RATE, .clock_hz = 50000000, .baud = 1234)
}

int main(void) {
  parallel_panels();
  serial_panels();
  bad_choices();
  lcdbus_host_stop();
  return failures != 0;
}
