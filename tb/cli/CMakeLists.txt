# The lcdbus command. main.cpp reads the arguments; each subcommand is one function.
find_package(CLI11 2 REQUIRED)

add_library(lcdbus_cli STATIC check.cpp choices.cpp output.cpp panels.cpp sim.cpp)
target_link_libraries(lcdbus_cli PUBLIC lcdbus_check lcdbus_cores lcdbus_report lcdbus_script)
lcdbus_warnings(lcdbus_cli)

add_executable(lcdbus main.cpp)
target_link_libraries(lcdbus PRIVATE lcdbus_cli CLI11::CLI11)
target_compile_definitions(lcdbus PRIVATE LCDBUS_VERSION="${PROJECT_VERSION}")
# Optimising CLI11 takes longer than compiling it, and arguments are read only once.
target_compile_options(lcdbus PRIVATE -O0)
set_target_properties(lcdbus PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
lcdbus_warnings(lcdbus)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_cli_tests LABEL cli
                  SOURCES tests/choices_test.cpp tests/command_test.cpp tests/output_test.cpp
                          tests/check_test.cpp tests/script_test.cpp tests/sim_test.cpp
                  LIBRARIES lcdbus_cli)
  target_compile_definitions(lcdbus_cli_tests PRIVATE LCDBUS_COMMAND="$<TARGET_FILE:lcdbus>"
                                                      LCDBUS_VERSION="${PROJECT_VERSION}"
                                                      LCDBUS_SOURCE="${PROJECT_SOURCE_DIR}")
  add_dependencies(lcdbus_cli_tests lcdbus)
endif()
