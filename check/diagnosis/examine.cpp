#include "check/diagnosis/examine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "check/diagnosis/advice.hpp"
#include "check/diagnosis/geometry.hpp"
#include "check/diagnosis/unknown_cells.hpp"
#include "check/pins/spelling.hpp"
#include "check/waveform/readers.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

class Examiner {
 public:
  explicit Examiner(const Examination& asked)
      : asked_(asked), options_(asked.options), found_(find_pins(request())) {
    options_.resolution = asked.resolution.value_or(found_.waveform->resolution());
    options_.has_db_oe = wiring().has("db_oe");
    options_.backpack = wiring().backpack;
    if (!asked.supply_given && (asked.panel == nullptr || asked.panel->rated_for_5_volts)) {
      guess_supply(*found_.recording, wiring(), options_);
    }
    if (asked.panel == nullptr) {
      const Proposal& best = found_.choice.best;
      model::Options as_started = options_;
      as_started.initialised = options_.initialised || !best.sense.starts;
      as_started.backpack = best.meant.value_or(best.wiring).backpack;
      const PanelGuess guess =
          guess_panel(*found_.recording, best.meant.value_or(best.wiring), as_started);
      wiring().panel = guess.panel;
      wiring().notes.insert(wiring().notes.begin(), guess.note);
    }
    wiring().panel = asked.rom ? &model::with_rom(*wiring().panel, *asked.rom) : wiring().panel;
    settle_rivalry();
  }

  Report run() {
    model::Display display(*wiring().panel, wiring().link, options_);
    const Scene scene(found_, display, options_, asked_.panel != nullptr);
    const std::vector<std::unique_ptr<Detective>> detectives = all_detectives(scene);
    UnknownCells unknown(scene);
    FrameLog frames(asked_.frames, [&unknown] { return unknown.view(); });
    std::int64_t transactions = 0;
    display.on_transaction([&](const model::Transaction& transaction) {
      ++transactions;
      if (asked_.log) {
        asked_.log(transaction);
      }
      for (const auto& detective : detectives) {
        detective->see_byte(transaction);
      }
    });
    display.on_change([&](const model::Change& change) {
      frames.see(change);
      unknown.see_change(change);
      for (const auto& detective : detectives) {
        detective->see_change(change);
      }
    });
    const model::Time end =
        play(display, [&](model::Time time, const Levels& before, const Levels& after) {
          unknown.see_levels(before, after);
          for (const auto& detective : detectives) {
            detective->see_levels(time, before, after);
          }
        });

    Report report = make_report(display);
    describe_run(scene, report);
    add_frames(report, frames.finish(end));
    Diagnosis diagnosis(report, options_);
    for (const auto& detective : detectives) {
      detective->conclude(diagnosis);
    }
    add_advice(scene, diagnosis);
    if (const auto& last = frames.last_cleared();
        last && !asked_.frames.at && !model::has_text(report.screen)) {
      report.asides.insert(
          report.asides.begin(),
          {"last_rows",
           "Before the last clear, from " + model::format_time(last->time) + ", it showed",
           last->view});
    }
    if (report.causes.empty() && report.bytes.written != 0 && !frames.last_cleared() &&
        !asked_.frames.at && !model::has_text(report.screen)) {
      report.causes.push_back({std::nullopt, "no text is on the glass"});
    }
    report.waveform = {transactions, options_.resolution, found_.file_is_cut_off};
    report.backpack = options_.backpack;
    return report;
  }

  Timeline timeline_for(const Report& report) {
    model::Display display(*wiring().panel, wiring().link, options_);
    const Scene scene(found_, display, options_, asked_.panel != nullptr);
    UnknownCells unknown(scene);
    FrameLog frames({true, asked_.frames.at}, [&unknown] { return unknown.view(); });
    frames.keep_around(report.findings);
    std::vector<std::string_view> pins;
    for (const Wire& wire : wiring().wires) {
      pins.push_back(wire.role->name);
    }
    TimelineLog log(pins, report);
    log.listen_to(display);
    display.on_change([&](const model::Change& change) {
      frames.see(change);
      unknown.see_change(change);
    });
    const model::Time end =
        play(display, [&](model::Time time, const Levels& before, const Levels& after) {
          unknown.see_levels(before, after);
          log.see({time, after.high, after.floating, after.unknown});
        });
    return log.finish(end, frames.finish(end));
  }

 private:
  [[nodiscard]] Wiring& wiring() { return found_.choice.best.wiring; }
  [[nodiscard]] const std::vector<Signal>& signals() const { return found_.waveform->signals(); }

  [[nodiscard]] std::unique_ptr<Waveform> open() const {
    return open_waveform(asked_.file, asked_.sample_rate);
  }

  [[nodiscard]] PinRequest request() const {
    const auto vet = [this](const Waveform& waveform) {
      if (waveform.seems_to_count_samples() && !options_.ignore_timing) {
        waveform::fail(asked_.file, "", std::string(waveform::kNeedsRate) + ", or --ignore-timing");
      }
    };
    return {asked_.panel,    asked_.link,
            asked_.map,      options_,
            asked_.backpack, [this] { return open(); },
            asked_.progress, vet};
  }

  /// Names that point to one wiring decide. So does a faulty pin, which spoils either screen.
  void settle_rivalry() {
    if (!found_.choice.rival) {
      return;
    }
    Wiring rival = *found_.choice.rival;
    rival.panel = rival.has("e") && wiring().has("e") ? wiring().panel : rival.panel;
    if (found_.choice.best.faulty) {
      wiring().notes.push_back(
          "With a pin at fault the order of the others is in doubt; it could also be " +
          map_option(rival, signals()) + ".");
      return;
    }
    if (found_.choice.best.by_name) {
      wiring().notes.push_back("Other signals carry a display's traffic too; " +
                               map_option(rival, signals()) + " shows it.");
      return;
    }
    std::vector<Aside> both;
    for (const Wiring* each : {&wiring(), &rival}) {
      both.push_back({"",
                      map_option(*each, signals()),
                      {intended_screen(*found_.recording, *each, options_)}});
    }
    throw Undecided(both);
  }

  /// From the recording if that is whole, and else from the file once more.
  model::Time play(model::Display& display, const Observer& observer) {
    if (found_.recording->is_whole(wiring().nets())) {
      return replay([this](const Listener& listener) { return found_.recording->play(listener); },
                    wiring(), display, observer);
    }
    const std::unique_ptr<Waveform> waveform = open();
    const auto read = [&](Listener listener) {
      listener.progress = asked_.progress;
      return waveform->read(listener);
    };
    const model::Time end = replay(read, wiring(), display, observer);
    found_.file_warnings = waveform->warnings();
    found_.file_is_cut_off = waveform->is_cut_off();
    return end;
  }

  void describe_run(const Scene& scene, Report& report) {
    Wiring shown = wiring();
    if (!asked_.link && scene.is_parallel() && scene.reading.framing != Framing::Bytes &&
        !scene.reading.low_lines_move) {
      report.link = model::Link::Parallel4;
    }
    report.conditions =
        board_conditions(wiring().link, options_) + fmt::format("{} corner", name(options_.corner));
    if (options_.resolution > model::Time{0}) {
      report.conditions += ", sampled every " + model::format_time(options_.resolution);
    }
    report.conditions += options_.ignore_timing ? ", timing ignored" : "";
    for (const Wire& wire : shown.wires) {
      report.pins.emplace_back(wire.role->name, spell(wire.line));
    }
    if (scene.is_parallel() && !shown.has("rw")) {
      shown.add({&Family{shown.panel, shown.link, false, {}}.role("rw"), {}});
    }
    report.pins_in_short = spell(shown, signals());
    report.notes = wiring().notes;
    report.notes.insert(report.notes.end(), found_.file_warnings.begin(),
                        found_.file_warnings.end());
  }

  const Examination& asked_;
  model::Options options_;
  FoundPins found_;
};

}  // namespace

Report examine(const Examination& examination, Timeline* timeline) {
  Examiner examiner(examination);
  Report report = examiner.run();
  if (timeline != nullptr) {
    *timeline = examiner.timeline_for(report);
  }
  return report;
}

}  // namespace lcdbus::check
