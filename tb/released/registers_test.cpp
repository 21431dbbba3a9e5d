// The released register-level driver on today's RTL, behind each bus.
#include "tb/released/4876ccd/programs.h"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

Rig* released_rig = nullptr;

class Released : public testing::TestWithParam<const char*> {};

TEST_P(Released, ADriverWrittenFromTheRegisterManualShowsItsText) {
  // The tops are built for 50 MHz, and this driver relies on their reset values.
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8, 50_MHz), Pacing::Safe, GetParam());
  released_rig = bench.rig.get();
  EXPECT_EQ(released_registers(count(50_MHz)), 0);
  EXPECT_THAT(model::text_rows(bench.rig->display().screen()),
              ElementsAre("Reset values    ", "Own timing: R   "));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Buses, Released, testing::Values("wb", "axil", "apb", "ahb", "avalon"));

}  // namespace
}  // namespace lcdbus::tb::test

uint32_t released_read(uintptr_t offset) {
  return lcdbus::tb::test::released_rig->read(static_cast<uint32_t>(offset));
}

void released_write(uintptr_t offset, uint32_t value) {
  lcdbus::tb::test::released_rig->write(static_cast<uint32_t>(offset), value);
}
