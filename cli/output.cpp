#include "cli/output.hpp"

#include <ostream>

#include "check/report/png_writer.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::tb {

int deliver(const Report& report, bool json, const std::optional<std::string>& png,
            std::ostream& out) {
  if (png) {
    model::RenderOptions options;
    options.backlight = report.backlight;
    write_png(*png, model::render(report.screen, options));
  }
  out << (json ? json_report(report) : terminal_report(report));
  return count_findings(report, model::Severity::Error) == 0 ? kExitClean : kExitFindings;
}

}  // namespace lcdbus::tb
