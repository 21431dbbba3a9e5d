// lcdbus::host_main: runs firmware that has firmware_main() as a live program.
#include <cstdio>

#include "lcdbus/status.hpp"
#include "live.hpp"
#include "soc.h"

int main() {
  const int result = firmware_main();
  const int status = lcdbus::host::end_live();
  if (result != 0) {
    std::fprintf(stderr, "The firmware returned %d: %s.\n", result,
                 describe(static_cast<lcdbus::Status>(result)));
  }
  return result != 0 ? 1 : status;
}
