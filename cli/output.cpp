#include "cli/output.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <iostream>
#include <stdexcept>

#include "check/files/output_file.hpp"
#include "check/report/html.hpp"
#include "check/report/png_writer.hpp"
#include "lcdbus/model/render.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

/// 0 for a pipe or a file, whose lines stay whole for those who search them.
std::size_t terminal_width() {
  const char* columns = std::getenv("COLUMNS");
  if (const auto width = tb::read_whole_number(columns != nullptr ? columns : "")) {
    return *width;
  }
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

}  // namespace

void guard_files(const std::vector<check::FileUse>& inputs,
                 const std::vector<check::FileUse>& outputs) {
  if (check::is_among(STDERR_FILENO, inputs)) {
    // The refusal itself must not be written into the input.
    std::cerr.rdbuf(check::is_among(STDOUT_FILENO, inputs) ? nullptr : std::cout.rdbuf());
  }
  check::require_distinct(inputs, outputs);
  for (const check::FileUse& output : outputs) {
    if (output.path == "-") {
      throw std::invalid_argument(output.role +
                                  " cannot go to standard output, which carries the report; name a "
                                  "file, or ./- for one of that name");
    }
    if (output.path) {
      check::require_writable(*output.path);
      // With no file to write it stays, so that `lcdbus check --log | head` ends quietly.
      std::signal(SIGPIPE, SIG_IGN);
    }
  }
}

void write_page(const std::string& path, const check::Report& report,
                const check::Timeline& timeline, std::string_view subject) {
  const std::string page = check::html_report(report, timeline, subject);
  check::OutputFile file(path);
  file.write(page);
  file.close();
}

int deliver(const check::Report& report, bool json, const std::optional<std::string>& png,
            std::ostream& out) {
  if (png) {
    model::RenderOptions options;
    options.backlight = report.backlight;
    check::write_png(*png, model::render(report.screen, options));
  }
  out << (json ? check::json_report(report) : check::terminal_report(report, terminal_width()));
  return check::count_findings(report, model::Severity::Error) == 0 ? kExitClean : kExitFindings;
}

}  // namespace lcdbus::cli
