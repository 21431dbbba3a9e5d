include(${PROJECT_SOURCE_DIR}/cmake/Verilate.cmake)
find_package(fmt REQUIRED)

add_subdirectory(report)
add_subdirectory(waveform)
add_subdirectory(check)
add_subdirectory(harness)
add_subdirectory(cores)
add_subdirectory(regress)
add_subdirectory(script)
add_subdirectory(cli)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
  add_subdirectory(formal)
  add_subdirectory(systemc)
  add_subdirectory(dpi)
  add_subdirectory(soc)
  add_subdirectory(bench)
  lcdbus_add_twins(lcdbus_model lcdbus_driver lcdbus_report lcdbus_waveform lcdbus_check
                   lcdbus_harness lcdbus_regress lcdbus_script lcdbus_cli)
endif()

# These are never on a hot path, and compile much sooner with less optimisation.
foreach(library lcdbus_cli lcdbus_regress lcdbus_report lcdbus_script)
  target_compile_options(${library} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()
