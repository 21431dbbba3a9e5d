#include "tb/regress/junit.hpp"

#include <tinyxml2.h>

#include <algorithm>

namespace lcdbus::tb {

std::string junit_report(const std::vector<CaseResult>& results) {
  const auto failed = [](const CaseResult& result) { return !result.failure.empty(); };
  tinyxml2::XMLPrinter xml;
  xml.PushHeader(false, true);
  xml.OpenElement("testsuite");
  xml.PushAttribute("name", "lcdbus regress");
  xml.PushAttribute("tests", static_cast<unsigned>(results.size()));
  xml.PushAttribute("failures",
                    static_cast<unsigned>(std::count_if(results.begin(), results.end(), failed)));
  for (const CaseResult& result : results) {
    xml.OpenElement("testcase");
    xml.PushAttribute("classname", result.group.c_str());
    xml.PushAttribute("name", result.name.c_str());
    xml.PushAttribute("time", std::to_string(result.seconds).c_str());
    if (failed(result)) {
      xml.OpenElement("failure");
      xml.PushAttribute("message", result.failure.c_str());
      xml.PushText(result.replay.c_str());
      xml.CloseElement();
    }
    xml.CloseElement();
  }
  xml.CloseElement();
  return xml.CStr();
}

}  // namespace lcdbus::tb
