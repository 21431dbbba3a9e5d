#include "cli/output.hpp"

#include <ostream>

#include "check/report/png_writer.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::cli {

int deliver(const check::Report& report, bool json, const std::optional<std::string>& png,
            std::ostream& out) {
  if (png) {
    model::RenderOptions options;
    options.backlight = report.backlight;
    check::write_png(*png, model::render(report.screen, options));
  }
  out << (json ? check::json_report(report) : check::terminal_report(report));
  return check::count_findings(report, model::Severity::Error) == 0 ? kExitClean : kExitFindings;
}

}  // namespace lcdbus::cli
