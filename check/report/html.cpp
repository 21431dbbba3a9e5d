// The page is the same for every report, but for one JSON object. page/data.d.ts describes that.
#include "check/report/html.hpp"

#include <fmt/core.h>

#include <map>

#include "check/report/json_object.hpp"
#include "check/report/printable.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {

/// page/, joined into one file as the library is built.
extern const char* const kPageTemplate;

namespace {

/// Texts that repeat are written once, and named by their number.
class Dictionary {
 public:
  std::size_t number_of(const std::string& text) {
    const auto [entry, is_new] = numbers_.emplace(text, texts_.size());
    if (is_new) {
      texts_.push_back(text);
    }
    return entry->second;
  }
  [[nodiscard]] const Json& texts() const { return texts_; }

 private:
  std::map<std::string, std::size_t> numbers_;
  Json texts_ = Json::array();
};

/// Each item is the picoseconds since the one before, and then what `describe` adds.
template <class Item, class Describe>
Json runs_data(const std::vector<Run<Item>>& runs, const Describe& describe) {
  Json all = Json::array();
  model::Time last{};
  for (const Run<Item>& run : runs) {
    Json numbers = Json::array();
    for (const Item& item : run.items) {
      numbers.push_back((item.time - std::exchange(last, item.time)).count());
      describe(item, numbers);
    }
    all.push_back({{"leftOutBefore", run.left_out_before}, {"numbers", std::move(numbers)}});
  }
  return all;
}

class PageData {
 public:
  PageData(const Report& report, const Timeline& timeline) : report_(report), timeline_(timeline) {}

  Json all(std::string_view subject) {
    Json data = {{"subject", subject},
                 {"heading", heading(report_)},
                 {"totals", totals(report_)},
                 {"report", json_object(report_)},
                 {"screen", glass({report_.screen, report_.unknown}, timeline_.frames.shown.time)},
                 {"causes", Json::array()},
                 {"frames", Json::array()},
                 {"asides", Json::array()},
                 {"frameNotes", timeline_.frames.notes},
                 {"pins", timeline_.pins},
                 {"end", timeline_.end.count()},
                 {"instants", instants()},
                 {"transactions", transactions()},
                 {"busyPeriods", busy_periods()}};
    data["report"].erase("frames");
    for (const Cause& cause : report_.causes) {
      if (cause.rule) {
        data["causes"].push_back(name(*cause.rule));
      }
    }
    if (timeline_.frames.list) {
      for (const Frame& frame : *timeline_.frames.list) {
        data["frames"].push_back(glass(frame.view, frame.time));
        data["frames"].back()["leftOutBefore"] = frame.left_out_before;
      }
    }
    for (const Aside& aside : report_.asides) {
      data["asides"].push_back({{"caption", aside.caption}, {"glass", glass(aside.view, {})}});
    }
    data["texts"] = texts_.texts();
    return data;
  }

 private:
  /// A cell is the text of its eight rows of dots, or nothing if it was written with unknown
  /// levels.
  Json glass(const View& view, model::Time time) {
    const std::vector<std::vector<model::CellDots>> dots = model::lit_dots(view.screen);
    Json cells = Json::array();
    for (const std::vector<model::CellDots>& row : dots) {
      for (const model::CellDots& cell : row) {
        std::string rows;
        for (const std::uint8_t each : cell) {
          rows += fmt::format("{:02x}", each);
        }
        cells.push_back(texts_.number_of(rows));
      }
    }
    for (const model::Cell cell : view.unknown) {
      const int place = cell.row * view.screen.panel->columns + cell.column;
      cells[static_cast<std::size_t>(place)] = nullptr;
    }
    const model::GlassColours colours = model::colours_of(view.screen, report_.backlight);
    return {{"time", time.count()},
            {"rows", rows_of(view)},
            {"cells", std::move(cells)},
            {"whyBlank", texts_.number_of(view.screen.why_invisible)},
            {"colours", Json::array({css(colours.glass), css(colours.on), css(colours.off)})}};
  }

  static std::string css(const model::Rgb& colour) {
    return fmt::format("#{:02x}{:02x}{:02x}", colour[0], colour[1], colour[2]);
  }

  [[nodiscard]] Json instants() const {
    return runs_data(timeline_.instants, [](const Instant& instant, Json& numbers) {
      // As in VPI: z is the second mask alone, and x is both.
      numbers.push_back(instant.high | instant.unknown);
      numbers.push_back(instant.floating | instant.unknown);
    });
  }

  Json transactions() {
    return runs_data(timeline_.transactions, [this](const model::Transaction& each, Json& numbers) {
      numbers.push_back(each.decoded);
      numbers.push_back(2 * static_cast<int>(each.kind) + (each.dropped ? 1 : 0));
      numbers.push_back(texts_.number_of(each.meaning));
    });
  }

  Json busy_periods() {
    return runs_data(timeline_.busy_periods, [this](const model::BusyPeriod& each, Json& numbers) {
      numbers.push_back((each.until - each.time).count());
      numbers.push_back(texts_.number_of(std::string(each.what)));
    });
  }

  const Report& report_;
  const Timeline& timeline_;
  Dictionary texts_;
};

/// A name in a file may be of any length, and may have characters that reorder a line.
void tame_texts(Json& data) {
  constexpr std::size_t kLongestText = 1000;
  if (data.is_string()) {
    const std::string text = printable(data.get<std::string>());
    data = text.size() > kLongestText ? printable(text.substr(0, kLongestText)) + "..." : text;
  } else if (data.is_structured()) {
    for (Json& inner : data) {
      tame_texts(inner);
    }
  }
}

/// Inside a script element, only a "<" can mean anything to the browser's parser.
std::string for_a_script(const Json& data) {
  std::string text;
  for (const char each : data.dump(-1, ' ', false, Json::error_handler_t::replace)) {
    text += each == '<' ? std::string_view("\\u003c") : std::string_view(&each, 1);
  }
  return text;
}

}  // namespace

std::string html_report(const Report& report, const Timeline& timeline, std::string_view subject) {
  constexpr std::string_view kPlace = "{{data}}";
  Json data = PageData(report, timeline).all(subject);
  tame_texts(data);
  std::string page = kPageTemplate;
  return page.replace(page.find(kPlace), kPlace.size(), for_a_script(data));
}

}  // namespace lcdbus::check
