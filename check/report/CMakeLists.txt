# What a run leaves behind: the terminal report, JSON, a picture and a page.
find_package(nlohmann_json 3 REQUIRED)
find_package(PNG REQUIRED)

file(GLOB page CONFIGURE_DEPENDS page/*)
set(joined ${CMAKE_CURRENT_BINARY_DIR}/page.cpp)
add_custom_command(OUTPUT ${joined} DEPENDS ${page} VERBATIM
                   COMMAND ${CMAKE_COMMAND} -DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page/report.html
                           -DOUTPUT=${joined} -DSYMBOL=kPageTemplate
                           -P ${PROJECT_SOURCE_DIR}/cmake/JoinPage.cmake)
add_library(lcdbus_check_page OBJECT ${joined})

add_library(lcdbus_check_report STATIC frames.cpp html.cpp json.cpp layout.cpp png_writer.cpp printable.cpp
                                       report.cpp terminal.cpp timeline.cpp verdict.cpp
                                       $<TARGET_OBJECTS:lcdbus_check_page>)
target_link_libraries(lcdbus_check_report PUBLIC lcdbus_check_files lcdbus_model
                                    PRIVATE fmt::fmt nlohmann_json::nlohmann_json PNG::PNG)
set_target_properties(lcdbus_check_report PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
lcdbus_warnings(lcdbus_check_report)
lcdbus_cold(lcdbus_check_report FROZEN)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_report_tests LABEL report
                  SOURCES tests/excerpt_test.cpp tests/files_test.cpp tests/frames_test.cpp
                          tests/printable_test.cpp tests/report_test.cpp
                  LIBRARIES lcdbus_check_report lcdbus_check_waveform PNG::PNG)
endif()
