#include "tb/regress/scenario.hpp"

#include <fmt/format.h>

#include <memory>
#include <stdexcept>

#include "tb/regress/scoreboard.hpp"
#include "tb/regress/traffic.hpp"
#include "tb/rig/text_core.hpp"

namespace lcdbus::tb {
namespace {

/// Any rate from 1 to 200 MHz, but mostly slow ones: simulation time grows with the clock, and
/// rounding is hardest where a clock is long.
Hertz pick_clock(Dice& dice, model::Link link) {
  const bool parallel = is_parallel(link);
  const std::uint32_t usual = parallel ? 5'000'000 : 2'000'000;
  const std::uint32_t fastest = dice.one_in(parallel ? 100 : 1000) ? count(200_MHz)
                                : dice.one_in(25)                  ? 6 * usual
                                                                   : usual;
  return Hertz{count(1_MHz) + dice.below(fastest - count(1_MHz) + 1)};
}

void pick_i2c_board(Dice& dice, RigOptions& options) {
  const auto address = static_cast<std::uint8_t>(dice.below(0x80));
  if (options.panel->chip == model::Chip::PicBridge) {
    options.model.bridge.i2c_address = address;
  } else if (options.panel->chip == model::Chip::St7032) {
    options.i2c_rate = dice.pick(std::array{100_kHz, 400_kHz, Hertz{50'000 + dice.below(350'000)}});
    options.model.supply_volts = dice.one_in(3) ? 5.0 : 3.3;
  } else if (dice.one_in(2)) {
    options.model.backpack = {address, dice.pick(model::port_orders()).order};
  } else {
    std::array bits{0, 1, 2, 3, 4, 5, 6, 7};
    for (unsigned left = bits.size(); left > 1; --left) {
      std::swap(bits.at(left - 1), bits.at(dice.below(left)));
    }
    options.model.backpack = {
        address,
        {bits[0], bits[1], bits[2], {bits[3], bits[4], bits[5], bits[6]}, bits[7], dice.one_in(2)}};
  }
}

void drive(const Scenario& scenario, Rig& rig) {
  Dice dice(~scenario.options.seed);
  Driver lcd({&rig}, driver_settings(scenario.options, scenario.pacing));
  if (const Status status = lcd.begin(); status != Status::Ok) {
    throw std::logic_error(fmt::format("begin gave '{}'", describe(status)));
  }
  Traffic traffic(lcd, rig, dice);
  const auto glyphs_used = std::make_shared<std::bitset<8>>();
  rig.display().on_change([glyphs_used](const model::Change& change) {
    if (change.kind == model::Change::Kind::Text && change.byte < 2 * glyphs_used->size()) {
      glyphs_used->set(change.byte % glyphs_used->size());
    }
  });
  for (unsigned call = 0; call < scenario.calls; ++call) {
    traffic.step();
    if (dice.one_in(4)) {
      traffic.compare();
    } else {
      rig.run_clocks(dice.one_in(4) ? dice.below(500) : 0);
    }
  }
  traffic.read_a_cell();
  traffic.compare();
  traffic.load_missing_glyphs(*glyphs_used);
  traffic.compare();
}

/// Bursts of writes at the full clock rate, at any moment of the start-up and of the passes.
void drive_text_core(const Scenario& scenario, Rig& rig) {
  Dice dice(~scenario.options.seed);
  TextCore core(rig, driver_settings(scenario.options, Pacing::Safe));
  for (unsigned burst = 0; burst < scenario.calls; ++burst) {
    for (unsigned writes = dice.below(6); writes != 0; --writes) {
      const unsigned address = dice.one_in(4) ? TextCore::kGlyphs + dice.below(64)
                                              : dice.below(core.columns() * core.rows());
      core.write(dice.one_in(20) ? dice.byte() : address, dice.one_in(10) ? 0xFE : dice.byte());
    }
    rig.run_for(std::chrono::microseconds{dice.below(dice.one_in(4) ? 8000 : 300)});
    if (core.synced() || dice.one_in(8) || burst + 1 == scenario.calls) {
      const std::string wrong = core.wait_synced() ? core.difference() : "the core never synced";
      if (!wrong.empty()) {
        throw std::logic_error(wrong);
      }
    }
  }
}

}  // namespace

std::string Scenario::describe() const {
  const model::Backpack& backpack = options.model.backpack;
  const std::string board =
      options.link == model::Link::Backpack
          ? fmt::format(" --address 0x{:02X} --backpack {}", backpack.address, name(backpack.order))
          : "";
  return fmt::format("{} {} {} {} {} {}{}{}", options.panel->name, name(options.link), core->name,
                     format_clock(options.clock), pacing_names()[count(pacing)],
                     name(options.model.corner),
                     options.model.chip ? " " + std::string(name(*options.model.chip)) : "", board);
}

Scenario make_scenario(std::uint32_t seed, const Choices& choices) {
  Dice dice(seed);
  const Pair pair = choices.pairs[seed % choices.pairs.size()];
  Scenario scenario{};
  do {
    scenario.core = dice.pick(choices.cores);
  } while (
      !scenario.core->suits(pair) ||
      (scenario.core->fixed_clock > 10_MHz &&
       !dice.one_in(scenario.core->kind == Core::Kind::Text ? 100 : 10)));  // fast clocks are rare

  RigOptions& options = scenario.options;
  options.panel = pair.panel;
  options.link = pair.link;
  options.seed = seed;
  options.clock = scenario.core->fixed_clock.value_or(pick_clock(dice, pair.link));
  options.longest_pause = dice.pick(std::array{0U, 0U, 3U, 40U});
  if (!dice.one_in(8)) {
    options.model.power_on.reset();
  }
  scenario.pacing = static_cast<Pacing>(dice.below(is_parallel(pair.link) ? 3 : 2));
  scenario.pacing = scenario.core->kind == Core::Kind::Text ? Pacing::Safe : scenario.pacing;
  options.model.corner =
      static_cast<model::Corner>(dice.below(scenario.pacing == Pacing::Typical ? 2 : 3));
  if (pair.link == model::Link::Uart && !scenario.core->fixed_clock) {
    do {
      const unsigned rate = dice.one_in(20) ? dice.below(8) : 3 + dice.below(5);
      options.model.bridge.baud = static_cast<int>(count(kBridgeRates[rate]));
    } while (driver_settings(options, scenario.pacing).status != Status::Ok);
  }
  if (is_i2c(pair.link) && scenario.core->kind != Core::Kind::Text) {
    pick_i2c_board(dice, options);
  }
  scenario.calls = 5 + dice.below(40);
  // Only typical pacing relies on the chip being the one on the sheet.
  if (choices.chip || (has_link(*pair.panel, model::Link::Parallel8) &&
                       scenario.pacing != Pacing::Typical && dice.one_in(2))) {
    options.model.chip = choices.chip.value_or(model::Chip::Any);
    options.model.corner = model::Corner::Slow;
    scenario.pacing = choices.chip ? Pacing::Safe : scenario.pacing;
  }
  return scenario;
}

namespace {

/// Folds one change of the panel's pins into a digest, as FNV-1a does.
void add_to(std::uint64_t& digest, model::Time time, const model::Pins& pins) {
  constexpr std::uint64_t kPrime = 0x100000001B3;
  std::uint64_t levels = pins.db;
  for (const bool level : {pins.e, pins.rs, pins.rw, pins.db_oe, pins.rst_n, pins.csb, pins.scl,
                           pins.si, pins.rx, pins.ss_n, pins.sck, pins.sdi, pins.sda}) {
    levels = 2 * levels + (level ? 1 : 0);
  }
  digest = ((digest ^ static_cast<std::uint64_t>(time.count())) * kPrime ^ levels) * kPrime;
}

Verdict run_once(const Scenario& scenario, InstructionTable& table, std::uint64_t& digest) {
  const RigOptions& options = scenario.options;
  const bool text_core = scenario.core->kind == Core::Kind::Text;  // it has no queue to score
  Scoreboard scoreboard(options.link, options.panel->chip, options.model.backpack.order);
  const std::unique_ptr<Rig> rig = scenario.core->make(options);
  rig->on_queue_write = [&](std::uint32_t entry) { scoreboard.queued(entry); };
  rig->display().on_transaction(
      [&, tally = table.listener({options.panel, options.link})](const auto& transaction) {
        scoreboard.received(transaction);
        tally(transaction);
      });

  rig->board().watch([&digest](model::Time time, const model::Pins& /*before*/,
                               const model::Pins& pins) { add_to(digest, time, pins); });

  std::string failure;
  try {
    text_core ? drive_text_core(scenario, *rig) : drive(scenario, *rig);
  } catch (const std::logic_error& error) {
    failure = error.what();
  }
  rig->finish();
  // A finding is nearer to the cause than a wrong screen is.
  if (const auto& findings = rig->display().findings(); !findings.empty()) {
    failure = fmt::format("at {}, {}: {}", model::format_time(findings[0].time),
                          name(findings[0].rule), findings[0].message);
  } else if (failure.empty() && !text_core) {
    failure = scoreboard.verdict();
  }
  return {failure, scoreboard.bytes(), rig->clocks()};
}

}  // namespace

Verdict run_scenario(const Scenario& scenario, InstructionTable& table) {
  std::uint64_t digest = 0;
  Verdict verdict = run_once(scenario, table, digest);
  if (verdict.failure.empty() && scenario.core->name == "wb") {
    Scenario twin = scenario;
    twin.core = &core_named("fast");
    twin.options.vcd = twin.options.trace = std::nullopt;
    InstructionTable unused;
    std::uint64_t twins_digest = 0;
    const Verdict twins = run_once(twin, unused, twins_digest);
    if (!twins.failure.empty() || twins_digest != digest || twins.clocks != verdict.clocks) {
      verdict.failure = "the fast model does not move its pins when the RTL does";
    }
  }
  return verdict;
}

}  // namespace lcdbus::tb
