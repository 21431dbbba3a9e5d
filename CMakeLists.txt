cmake_minimum_required(VERSION 3.21)
project(lcdbus VERSION 0.2.0 LANGUAGES C CXX)

# A project that embeds lcdbus gets the driver and the model alone: they need no other package.
# A target with no operating system, and so perhaps no C++ library, gets only the driver.
set(hosted ON)
set(tools ${PROJECT_IS_TOP_LEVEL})
if(CMAKE_SYSTEM_NAME MATCHES "^Generic")
  set(hosted OFF)
  set(tools OFF)
endif()
option(LCDBUS_BUILD_MODEL "Build the golden model (needs the C++ standard library)" ${hosted})
option(LCDBUS_BUILD_TOOLS "Build the lcdbus command" ${tools})
option(LCDBUS_WITH_VERILATOR "Build the RTL into the command" ON)
option(LCDBUS_BUILD_TESTS "Build the tests" OFF)
option(LCDBUS_INSTALL "Add lcdbus to what cmake --install installs" ${PROJECT_IS_TOP_LEVEL})
if(LCDBUS_BUILD_TOOLS AND NOT LCDBUS_BUILD_MODEL)
  message(FATAL_ERROR "The lcdbus command needs the model: "
                      "set LCDBUS_BUILD_MODEL=ON or LCDBUS_BUILD_TOOLS=OFF")
endif()

include(cmake/Targets.cmake)

if(LCDBUS_BUILD_MODEL)
  add_subdirectory(model)
endif()
add_subdirectory(sw)
# CMake fails on a C++ feature in a project that has enabled only C, so ask for it only of C++ users.
set_target_properties(
  lcdbus_driver PROPERTIES INTERFACE_COMPILE_FEATURES $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>)
if(LCDBUS_BUILD_MODEL AND UNIX)
  add_subdirectory(tb/host)
endif()
if(LCDBUS_BUILD_TOOLS)
  find_package(fmt REQUIRED)
  find_package(ZLIB REQUIRED)
  if(LCDBUS_WITH_VERILATOR)
    include(cmake/Verilate.cmake)
    add_subdirectory(rtl)
  endif()
  # Ninja starts units in this order, so the largest come first.
  add_subdirectory(check)
  add_subdirectory(cli)
  add_subdirectory(tb)
endif()
if(LCDBUS_BUILD_TESTS)
  lcdbus_add_twins(lcdbus_model lcdbus_model_peripheral lcdbus_driver lcdbus_check lcdbus_check_files
                   lcdbus_check_report lcdbus_check_waveform lcdbus_tb_rig lcdbus_tb_regress lcdbus_cli)
endif()

if(LCDBUS_INSTALL)
  include(cmake/Install.cmake)
  if(LCDBUS_BUILD_TESTS AND LCDBUS_BUILD_TOOLS AND LCDBUS_WITH_VERILATOR)
    add_subdirectory(packaging/tests)
  endif()
elseif(LCDBUS_BUILD_MODEL AND NOT PROJECT_IS_TOP_LEVEL)
  # Compiled only if the embedding project links it.
  set_target_properties(lcdbus_model PROPERTIES EXCLUDE_FROM_ALL ON)
  if(TARGET lcdbus_host)
    set_target_properties(lcdbus_host lcdbus_host_main PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT PROJECT_BINARY_DIR STREQUAL PROJECT_SOURCE_DIR)
  # FuseSoC searches the whole checkout, and the Python tools in build/ hold cores of their own.
  file(TOUCH ${PROJECT_BINARY_DIR}/FUSESOC_IGNORE)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  # The variables that find_package(lcdbus) sets.
  file(GLOB rtl CONFIGURE_DEPENDS rtl/*/*.v)
  set(lcdbus_RTL_SOURCES "${rtl}" CACHE INTERNAL "The peripheral's Verilog files")
  set(lcdbus_DATA_DIR "${PROJECT_SOURCE_DIR}" CACHE INTERNAL "The folder that holds rtl/")
endif()
