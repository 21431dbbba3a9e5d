# The lcdbus command. main.cpp reads the arguments; each subcommand is one function.
find_package(CLI11 2 REQUIRED)

add_subdirectory(script)

add_library(lcdbus_cli STATIC board.cpp check.cpp choices.cpp output.cpp panels.cpp progress.cpp
                              sim.cpp sim_timeline.cpp spool.cpp)
target_link_libraries(lcdbus_cli PUBLIC lcdbus_check_diagnosis lcdbus_cli_script lcdbus_tb_cores)
if(LCDBUS_WITH_VERILATOR)
  target_sources(lcdbus_cli PRIVATE regress.cpp)
  target_link_libraries(lcdbus_cli PUBLIC lcdbus_tb_regress)
endif()
set_target_properties(lcdbus_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
lcdbus_warnings(lcdbus_cli)
lcdbus_cold(lcdbus_cli FROZEN)

add_library(lcdbus_cli_main OBJECT main.cpp)
target_link_libraries(lcdbus_cli_main PRIVATE lcdbus_cli CLI11::CLI11)
target_compile_definitions(lcdbus_cli_main PRIVATE LCDBUS_VERSION="${PROJECT_VERSION}")
# Optimising CLI11 takes longer than compiling it, and arguments are read only once.
lcdbus_cold(lcdbus_cli_main FROZEN)
lcdbus_warnings(lcdbus_cli_main)

add_executable(lcdbus $<TARGET_OBJECTS:lcdbus_cli_main>)
target_link_libraries(lcdbus PRIVATE lcdbus_cli)
set_target_properties(lcdbus PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(LCDBUS_BUILD_TESTS AND LCDBUS_WITH_VERILATOR)
  add_executable(lcdbus_twin $<TARGET_OBJECTS:lcdbus_cli_main>)
  target_link_libraries(lcdbus_twin PRIVATE lcdbus_checked lcdbus_cli)

  lcdbus_add_test(lcdbus_cli_tests LABEL cli
                  SOURCES tests/choices_test.cpp tests/command_test.cpp tests/output_test.cpp
                          tests/check_test.cpp tests/files_test.cpp tests/regress_test.cpp
                          tests/script_test.cpp tests/sim_test.cpp
                  LIBRARIES lcdbus_cli)
  target_compile_definitions(lcdbus_cli_tests PRIVATE LCDBUS_COMMAND="$<TARGET_FILE:lcdbus_twin>"
                                                      LCDBUS_VERSION="${PROJECT_VERSION}"
                                                      LCDBUS_SOURCE="${PROJECT_SOURCE_DIR}")
  add_dependencies(lcdbus_cli_tests lcdbus_twin)
endif()
