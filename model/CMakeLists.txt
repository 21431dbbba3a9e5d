# The golden model. It needs the C++ standard library and nothing else.
add_library(
  lcdbus_model STATIC
  src/backpack.cpp
  src/checker.cpp
  src/datasheet.cpp
  src/display.cpp
  src/finding.cpp
  src/glass.cpp
  src/module.cpp
  src/module_names.cpp
  src/panel.cpp
  src/screen_watcher.cpp
  src/time.cpp
  src/controller/busy_timer.cpp
  src/controller/hd44780.cpp
  src/controller/instruction.cpp
  src/controller/parallel_controller.cpp
  src/controller/pic_bridge.cpp
  src/controller/st7032.cpp
  src/link/expander.cpp
  src/link/i2c.cpp
  src/link/parallel.cpp
  src/link/spi.cpp
  src/link/st7032_i2c.cpp
  src/link/uart.cpp
  src/link/wake_up.cpp
  src/live/choices.cpp
  src/live/live_panel.cpp
  src/live/undriven.cpp)
add_library(lcdbus::model ALIAS lcdbus_model)
target_include_directories(lcdbus_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                               $<INSTALL_INTERFACE:include>)
target_include_directories(lcdbus_model PRIVATE src)
target_compile_features(lcdbus_model PUBLIC cxx_std_17)
set_target_properties(lcdbus_model PROPERTIES EXPORT_NAME model POSITION_INDEPENDENT_CODE ON)
lcdbus_warnings(lcdbus_model)
# One large unit compiles in half the time.
set_target_properties(lcdbus_model PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_subdirectory(render)
add_subdirectory(peripheral)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
endif()
