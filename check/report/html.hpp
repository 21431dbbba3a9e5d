// The report as one page for a browser, which needs no other file and no network.
#pragma once

#include <string>
#include <string_view>

#include "check/report/report.hpp"
#include "check/report/timeline.hpp"

namespace lcdbus::check {

/// `subject` names what was run, such as the file.
[[nodiscard]] std::string html_report(const Report& report, const Timeline& timeline,
                                      std::string_view subject);

}  // namespace lcdbus::check
