# The lcdbus command. command.cpp reads the arguments; each subcommand is one function.
find_package(CLI11 2 REQUIRED)

add_library(lcdbus_cli STATIC board.cpp check.cpp choices.cpp command.cpp nearest_word.cpp
                              output.cpp panels.cpp progress.cpp sim.cpp sim_timeline.cpp spool.cpp
                              watched_stream.cpp)
add_subdirectory(script)
target_link_libraries(lcdbus_cli PUBLIC lcdbus_check lcdbus_tb_cores PRIVATE CLI11::CLI11)
target_compile_definitions(lcdbus_cli PRIVATE LCDBUS_VERSION="${PROJECT_VERSION}")
if(LCDBUS_WITH_VERILATOR)
  target_sources(lcdbus_cli PRIVATE regress.cpp)
  target_link_libraries(lcdbus_cli PUBLIC lcdbus_tb_regress)
endif()
set_target_properties(lcdbus_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
lcdbus_warnings(lcdbus_cli)
lcdbus_cold(lcdbus_cli FROZEN)

add_executable(lcdbus main.cpp)
lcdbus_warnings(lcdbus)
# The linker keeps the first copy of each inline function. If that were an unoptimised one, reading
# a dump would take twice as long.
foreach(optimised lcdbus_model lcdbus_tb_rig lcdbus_check_waveform lcdbus_check)
  target_link_libraries(lcdbus PRIVATE $<TARGET_OBJECTS:${optimised}>)
endforeach()
target_link_libraries(lcdbus PRIVATE lcdbus_cli)
set_target_properties(lcdbus PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(LCDBUS_BUILD_TESTS AND LCDBUS_WITH_VERILATOR)
  add_executable(lcdbus_twin main.cpp)
  set_target_properties(lcdbus_twin PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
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
