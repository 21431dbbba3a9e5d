// In a file of its own, so that only firmware that unmasks the interrupt needs a handler.
#include "soc.h"
#include "state.hpp"

void unmask_lcd_interrupt() {
  lcdbus::host::Bench& bench = lcdbus::host::bench_at();
  const std::lock_guard lock(bench.state().mutex);
  bench.on_interrupt(on_lcd_interrupt);
}
