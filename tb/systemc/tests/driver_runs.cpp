// The driver on both, to the same times.
#include <algorithm>
#include <ctime>

#include "cases.hpp"

namespace lcdbus::tb::test {
namespace {

/// Starts the panel and fills it several times over, so that the queue is mostly full.
template <class Bus>
bool firmware(const Bus& bus, const Settings& settings, unsigned screens) {
  Lcd<Bus> lcd(bus, settings);
  const Glyph glyph = {1, 2, 4, 8, 16, 8, 4, 2};
  bool ok = lcd.begin() == Status::Ok && lcd.create_char(1, glyph) == Status::Ok;
  for (unsigned screen = 0; screen < screens; ++screen) {
    ok = ok && lcd.clear() == Status::Ok &&
         lcd.print("The quick brown fox jumps over it", lcd.columns() * lcd.rows()) == Status::Ok;
  }
  std::uint8_t code = 0;
  if (settings.pacing == Pacing::BusyFlag) {
    ok = ok && lcd.read(1, 0, code) == Status::Ok && code == 'h';
  }
  return ok && lcd.wait_idle() == Status::Ok;
}

std::uint64_t pulses(const model::Display& display) {
  for (const model::Margin& margin : display.margins()) {
    if (margin.rule == model::Rule::EPulse) {
      return margin.checks;
    }
  }
  return 0;
}

}  // namespace

std::pair<double, double> run_driver(Twins& twins, Pacing pacing, unsigned screens) {
  const Settings settings = driver_settings(twins.options, pacing);
  const auto start = std::clock();
  const bool rtl_ok = firmware(RigBus{twins.rig.get()}, settings, screens);
  const auto middle = std::clock();
  const bool tlm_ok = firmware(twins.cpu.bus(), settings, screens);
  twins.cpu.sync();
  const auto end = std::clock();
  expect(rtl_ok && tlm_ok, twins.title + ": the driver succeeds");
  expect(twins.peripheral.display().findings().empty(), twins.title + ": no finding");
  expect(twins.rig->now() == twins.now(), twins.title + ": same completion time");
  // The TLM model leaves out polls that it knows would read busy.
  for (Twins::Bytes* bytes : {&twins.rtl_bytes, &twins.tlm_bytes}) {
    const auto reads_busy = [](const auto& each) {
      return std::get<1>(each) == model::Transaction::Kind::ReadStatus && std::get<2>(each) >= 0x80;
    };
    bytes->erase(std::remove_if(bytes->begin(), bytes->end(), reads_busy), bytes->end());
  }
  check_panels(twins);
  return {static_cast<double>(middle - start) / CLOCKS_PER_SEC,
          static_cast<double>(end - middle) / CLOCKS_PER_SEC};
}

void plan_driver_runs(Cases& cases, bool every_build) {
  for (const Pair pair : {all_pairs()[0], all_pairs()[1]}) {
    cases.add(kBuilds[0], pair, 50_MHz, "busy-flag", [](Twins& twins) {
      run_driver(twins, Pacing::BusyFlag, 3);
      expect(pulses(twins.peripheral.display()) * 3 < pulses(twins.rig->display()),
             twins.title + ": most polls are left out");
    });
  }
  for (const Build& build : kBuilds) {
    const Hertz clock = core_named(build.core).fixed_clock.value_or(2_MHz);
    for (const Pair pair : pairs_of(build)) {
      for (const Pacing pacing : pacings(pair.link)) {
        if (&build == kBuilds || (every_build && pacing == Pacing::Safe)) {
          cases.add(build, pair, clock, pacing_names()[count(pacing)],
                    [pacing](Twins& twins) { run_driver(twins, pacing, 3); });
        }
      }
    }
  }
}

}  // namespace lcdbus::tb::test
