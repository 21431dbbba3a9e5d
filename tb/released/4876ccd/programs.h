/* What the programs in this folder share. Each gives 0 if all its calls did as the manual said. */
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The bench provides these two. Offsets count bytes. */
uint32_t released_read(uintptr_t offset);
void released_write(uintptr_t offset, uint32_t value);

/* For an NHD-0216BZ on eight wires. It shows "Reset values" over "Own timing: R". */
int released_registers(uint32_t clock_hz);

/* For an NHD-0216BZ on four wires, an NHD-C0216CZ, and an NHD-0216S3Z on the UART, at 2 MHz. They
 * show "Parallel", "ST7032" and "Bridge" on the first row. */
int released_c_parallel(void);
int released_c_st7032(void);
int released_c_bridge(void);
int released_cpp_parallel(void);
int released_cpp_st7032(void);
int released_cpp_bridge(void);

#ifdef __cplusplus
}
#endif
