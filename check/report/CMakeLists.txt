# What a run leaves behind: the terminal report, JSON and a picture.
find_package(nlohmann_json 3 REQUIRED)
find_package(PNG REQUIRED)

add_library(lcdbus_check_report STATIC frames.cpp json.cpp layout.cpp png_writer.cpp printable.cpp
                                       report.cpp terminal.cpp verdict.cpp)
target_link_libraries(lcdbus_check_report PUBLIC lcdbus_check_files lcdbus_model
                                    PRIVATE fmt::fmt nlohmann_json::nlohmann_json PNG::PNG)
set_target_properties(lcdbus_check_report PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_check_report)
lcdbus_cold(lcdbus_check_report FROZEN)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_report_tests LABEL report
                  SOURCES tests/files_test.cpp tests/printable_test.cpp tests/report_test.cpp
                  LIBRARIES lcdbus_check_report lcdbus_check_waveform PNG::PNG)
endif()
