#include <algorithm>
#include <stdexcept>
#include <utility>

#include "lcdbus/model/module_names.hpp"
#include "lcdbus/model/render.hpp"
#include "state.hpp"

namespace lcdbus::host {
namespace {

using namespace std::chrono_literals;  // NOLINT(google-build-using-namespace)

model::Parameters parameters_of(const Setup& setup) {
  model::Parameters parameters;
  parameters.clk_hz = setup.clock_hz;
  parameters.fifo_depth = setup.fifo_depth;
  return parameters;
}

model::Board board_of(const Setup& setup) {
  const auto [panel, link] = model::hookup_named(setup.panel, setup.link);
  return {setup.rom ? with_rom(*panel, *setup.rom) : *panel, link, setup.options};
}

}  // namespace

Bench::State::State(const Setup& setup)
    : base(setup.base),
      clock_hz(setup.clock_hz),
      clock(std::max(setup.clock_hz, 1U)),
      board(board_of(setup)),
      peripheral(parameters_of(setup), board) {
  peripheral.set_longest_skip(clock.first_edge(1ms));
  peripheral.skip_busy_polls(true);
  peripheral.reset();
}

std::uint32_t Bench::State::read(std::uint32_t offset) {
  const std::uint32_t word = peripheral.read(offset);
  take_interrupt();
  return word;
}

void Bench::State::write(std::uint32_t offset, std::uint32_t value) {
  peripheral.write(offset, value);
  // The interrupt follows a write by a clock.
  peripheral.run_until(peripheral.now() + 1);
  take_interrupt();
}

bool Bench::State::take_interrupt() {
  constexpr model::Edge kEntryClocks = 16;
  if (in_handler_ || !handler || !peripheral.irq()) {
    return false;
  }
  peripheral.run_until(peripheral.now() + kEntryClocks);
  const std::function<void()> call = handler;  // which may replace itself
  in_handler_ = true;
  const std::unique_ptr<bool, void (*)(bool*)> leave(&in_handler_, [](bool* in) { *in = false; });
  call();
  return true;
}

void Bench::State::run_until(model::Edge edge) {
  while (peripheral.now() < edge) {
    if (!take_interrupt()) {
      peripheral.run_until(std::clamp(peripheral.irq_steady_until(), peripheral.now() + 1, edge));
    }
  }
}

// A handler may keep the queue going for ever, so there is a limit.
void Bench::State::run_until_idle() {
  const model::Edge limit = peripheral.now() + clock.first_edge(10s);
  const auto is_idle = [this] {
    return (peripheral.peek(LCDBUS__STATUS_offset) & LCDBUS__STATUS__IDLE_bm) != 0;
  };
  take_interrupt();
  while (!is_idle() && peripheral.now() < limit) {
    run_until(peripheral.now() + clock.first_edge(100us));
  }
}

std::vector<Bench*>& benches() {
  static auto& all = *new std::vector<Bench*>;  // it outlives every static bench
  return all;
}

Bench::Bench(const Setup& setup) : state_(std::make_unique<State>(setup)) {
  benches().push_back(this);
}

Bench::Bench(std::string_view panel, std::string_view link, std::uint32_t clock_hz)
    : Bench(Setup{std::string(panel), std::string(link), clock_hz}) {}

Bench::~Bench() { benches().erase(std::find(benches().begin(), benches().end(), this)); }

std::vector<std::string> Bench::rows() { return model::visible_rows(screen()); }

model::Screen Bench::screen() {
  state_->run_until_idle();
  return display().screen();
}

std::vector<std::string> Bench::findings() {
  state_->run_until_idle();
  std::vector<std::string> lines;
  if (!state_->mismatch.empty()) {
    lines.push_back(state_->mismatch);
  }
  const std::vector<model::Finding>& all = display().findings();
  for (const model::Tally& tally : display().tallies()) {
    const auto first = std::find_if(all.begin(), all.end(), [&tally](const model::Finding& each) {
      return each.rule == tally.rule && each.severity == tally.severity;
    });
    std::string line = std::string(name(tally.severity)) + " " + std::string(name(tally.rule));
    if (first != all.end()) {
      line = model::format_time(first->time) + " " + line + ": " + first->message;
    }
    lines.push_back(tally.count > 1 ? line + " (" + std::to_string(tally.count) + " times)" : line);
  }
  return lines;
}

void Bench::advance(model::Time time) {
  if (time < model::Time::zero() || time > kLongestRun - now()) {
    throw std::invalid_argument("a bench's time goes only forwards, and for at most 100 days");
  }
  state_->run_until(state_->peripheral.now() + state_->clock.first_edge(time));
}

model::Time Bench::now() const { return state_->now(); }

void Bench::on_interrupt(std::function<void()> handler) { state_->handler = std::move(handler); }
bool Bench::irq() const { return state_->peripheral.irq(); }

model::Faults& Bench::faults() { return state_->peripheral.board().faults(); }
model::Display& Bench::display() { return state_->peripheral.board().display(); }
void Bench::brown_out() { display().power_cycle(now()); }

void Bench::stray_pulse() {
  for (const bool level : {true, false}) {
    faults().e_high = level;
    state_->board.advance(now());
    advance(1us);
  }
}

void Bench::type(std::string_view keys) {
  state_->keys.insert(state_->keys.end(), keys.begin(), keys.end());
}

}  // namespace lcdbus::host
