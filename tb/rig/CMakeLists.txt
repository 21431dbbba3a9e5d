# What joins the driver and the model to a simulated peripheral, whichever that is.
add_library(lcdbus_tb_rig STATIC clock.cpp driver.cpp quantity.cpp rig.cpp text_core.cpp trace_file.cpp)
target_link_libraries(lcdbus_tb_rig PUBLIC lcdbus::model lcdbus_check_report lcdbus_check_waveform fmt::fmt)
# The driver's C++ API is all in headers, so nothing here waits for its library.
target_include_directories(lcdbus_tb_rig PUBLIC ${PROJECT_SOURCE_DIR}/sw/include)
target_compile_definitions(lcdbus_tb_rig PUBLIC LCDBUS_WITH_VERILATOR=$<BOOL:${LCDBUS_WITH_VERILATOR}>)
set_target_properties(lcdbus_tb_rig PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_tb_rig)

# The peripherals to choose from. With only the fast one, they are too small for a unit of their own.
if(LCDBUS_WITH_VERILATOR)
  include(rtl_cores.cmake)
else()
  target_sources(lcdbus_tb_rig PRIVATE cores.cpp)
  add_library(lcdbus_tb_cores ALIAS lcdbus_tb_rig)
endif()
