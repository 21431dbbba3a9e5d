// Results in the JUnit XML that CI servers read.
#pragma once

#include <string>
#include <vector>

namespace lcdbus::tb {

struct CaseResult {
  std::string group;
  std::string name;
  double seconds;
  std::string failure;  ///< empty if it passed
  std::string replay;
};

[[nodiscard]] std::string junit_report(const std::vector<CaseResult>& results);

}  // namespace lcdbus::tb
