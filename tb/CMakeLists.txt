include(${PROJECT_SOURCE_DIR}/cmake/Verilate.cmake)
find_package(fmt REQUIRED)

add_subdirectory(report)
add_subdirectory(waveform)
add_subdirectory(check)
add_subdirectory(harness)
add_subdirectory(cores)
add_subdirectory(cli)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
endif()
