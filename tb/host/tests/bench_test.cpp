// Firmware as it is written for a CPU, against a bench.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lcdbus/host.hpp"
#include "lcdbus/lcd.hpp"

namespace lcdbus::host {
namespace {

using std::chrono::milliseconds;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr auto kFourBits = configure(kGeneric8x2, 50_MHz, Link::Parallel4);
constexpr auto kPolled = configure(kGeneric8x2, 50_MHz, Link::Parallel4, Pacing::BusyFlag);
constexpr auto kOnI2c = configure(kGeneric8x2, 50_MHz, Link::Backpack);

template <const Settings& kChosen, uintptr_t kBase = 0x8000'0000>
struct Greeter : Lcd<Mmio<kBase>, kChosen> {
  Status greet(const char* text = "Hello") {
    const Status status = this->begin();
    return status == Status::Ok ? this->print(text) : status;
  }
};

TEST(Bench, ShowsWhatTheEyeSeesOnceTheQueueHasRunOut) {
  Bench bench("8x2", "4-bit");
  Greeter<kFourBits> lcd;
  EXPECT_EQ(lcd.greet(), Status::Ok);
  EXPECT_LT(bench.now(), milliseconds{1});
  EXPECT_THAT(bench.rows(), ElementsAre("Hello   ", "        "));
  EXPECT_GT(bench.now(), milliseconds{50});
  EXPECT_EQ(lcd.no_display(), Status::Ok);
  EXPECT_THAT(bench.rows(), ElementsAre("        ", "        "));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST(Bench, TakesTheInterruptAsTimePassesAndNeverWithinItself) {
  Bench bench("8x2", "backpack");
  Greeter<kOnI2c> lcd;
  std::string_view pending = "a lot\rof text\rgoes by\rfirst  \rand then\nit ends";
  int interrupts = 0;
  int depth = 0;
  bench.on_interrupt([&] {
    EXPECT_EQ(++depth, 1);
    ++interrupts;
    pending.remove_prefix(lcd.try_print(pending.data(), pending.size()).count);
    lcd.enable_interrupts(pending.empty() ? 0U : QueueLow);
    --depth;
  });
  EXPECT_EQ(lcd.begin(), Status::Ok);
  lcd.enable_interrupts(QueueLow);
  bench.advance(milliseconds{200});
  EXPECT_THAT(pending, IsEmpty());
  EXPECT_GT(interrupts, 3);
  EXPECT_FALSE(bench.irq());
  EXPECT_THAT(bench.rows(), ElementsAre("and then", "it ends "));
}

TEST(Bench, AnInterruptThatIsDueIsTakenAtTheWriteThatEnablesIt) {
  Bench bench("8x2", "parallel4");
  Greeter<kFourBits> lcd;
  bool taken = false;
  bench.on_interrupt([&] {
    taken = true;
    lcd.enable_interrupts(0);
  });
  lcd.enable_interrupts(QueueIdle);
  EXPECT_TRUE(taken);
}

TEST(Bench, FaultsReachTheFirmwareAndItCanRecover) {
  Bench bench("8x2", "parallel4");
  Greeter<kPolled> lcd;
  EXPECT_EQ(lcd.greet(), Status::Ok);
  EXPECT_EQ(lcd.wait_idle(), Status::Ok);
  bench.faults().unplugged = true;
  (void)lcd.print("!");
  EXPECT_EQ(lcd.wait_idle(), Status::Timeout);
  bench.faults().unplugged = false;
  bench.brown_out();
  EXPECT_EQ(bench.rows()[0], "        ");
  EXPECT_EQ(lcd.recover(), Status::Ok);
  EXPECT_EQ(bench.rows()[0], "Hello!  ");
}

TEST(Bench, AStrayPulseSplitsTheNibbles) {
  Bench bench("8x2", "parallel4");
  Greeter<kFourBits> lcd;
  EXPECT_EQ(lcd.greet("a"), Status::Ok);
  EXPECT_EQ(bench.rows()[0], "a       ");
  bench.stray_pulse();
  EXPECT_EQ(lcd.print("bc"), Status::Ok);
  EXPECT_NE(bench.rows()[0], "abc     ");
}

TEST(Bench, NamesAWrongClockGlassRomOrLink) {
  {
    Bench faster("8x2", "parallel4", 200'000'000);
    EXPECT_EQ(Greeter<kFourBits>().greet(), Status::Ok);
    EXPECT_THAT(faster.findings(), Contains(HasSubstr("error e-pulse: E was high")));
    EXPECT_THAT(faster.findings()[0],
                HasSubstr("a clock of 50000000 Hz, but the bench has one of 2"));
  }
  for (const host::Setup& setup :
       {host::Setup{"20x4"}, host::Setup{"8x2", "", 50'000'000, {}, model::Rom::A02}}) {
    Bench bench(setup);
    EXPECT_EQ(Greeter<kFourBits>().greet(), Status::Ok);
    EXPECT_THAT(bench.findings(), ElementsAre(HasSubstr(setup.rom ? "ROM a02" : "hd44780-20x4")));
  }
  Bench other("8x2", "parallel8");
  (void)Greeter<kOnI2c>().greet();
  EXPECT_THAT(other.findings(), Contains(HasSubstr("set up for hd44780-8x2 on backpack, but")));
  EXPECT_THROW(Bench("8x2", "uart"), std::invalid_argument);
  EXPECT_THROW(Bench("8x2", "", 0), std::invalid_argument);
  EXPECT_THROW(other.advance(milliseconds{-1}), std::invalid_argument);
}

TEST(Bench, KeepsTimeForAHundredDaysAtAnyClock) {
  constexpr std::chrono::hours kLong{99 * 24};
  Bench bench("8x2", "", 33'333'333);
  bench.advance(kLong);
  EXPECT_EQ(std::chrono::floor<milliseconds>(bench.now()), kLong);
  EXPECT_THROW(bench.advance(std::chrono::hours{25}), std::invalid_argument);
}

TEST(Bench, EachOfSeveralAnswersAtItsOwnAddress) {
  Bench first({"8x2", "parallel4", 50'000'000, 0x1000});
  Bench second({"8x2", "backpack", 50'000'000, 0x1040});
  EXPECT_EQ((Greeter<kFourBits, 0x1000>().greet("one")), Status::Ok);
  EXPECT_EQ((Greeter<kOnI2c, 0x1040>().greet("two")), Status::Ok);
  EXPECT_EQ(first.rows()[0] + second.rows()[0], "one     two     ");
  EXPECT_EXIT((void)Greeter<kFourBits>().greet(), testing::ExitedWithCode(2),
              "0x80000000, where there is no");
}

TEST(RunTimeFor, RefusesSettingsForAnotherFamilyOrLink) {
  Bench bench("8x2", "parallel4");
  using Parallel = Lcd<MmioAt, kRunTimeFor<Family::Hd44780>>;
  EXPECT_EQ(Parallel({0}, kOnI2c).begin(), Status::BadLink);
  EXPECT_EQ(Parallel({0}, configure(kNhdC0216cz, 50_MHz)).begin(), Status::BadLink);
  Parallel lcd({0}, kFourBits);
  EXPECT_EQ(lcd.begin(), Status::Ok);
  EXPECT_EQ(lcd.print("ok"), Status::Ok);
  EXPECT_EQ(bench.rows()[0], "ok      ");
}

}  // namespace
}  // namespace lcdbus::host
