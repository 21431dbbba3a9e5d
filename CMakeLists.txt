cmake_minimum_required(VERSION 3.21)
project(lcdbus VERSION 0.1.0 LANGUAGES C CXX)

# A project that embeds lcdbus gets the driver and the model alone: they need no other package.
option(LCDBUS_BUILD_TOOLS "Build the lcdbus command (needs Verilator)" ${PROJECT_IS_TOP_LEVEL})
option(LCDBUS_BUILD_TESTS "Build the tests" OFF)

include(cmake/Targets.cmake)

add_subdirectory(model)
add_subdirectory(sw)
if(LCDBUS_BUILD_TOOLS)
  add_subdirectory(rtl)
  add_subdirectory(tb)
endif()
