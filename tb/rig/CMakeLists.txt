# What joins the driver and the model to a simulated peripheral, whichever that is.
add_library(lcdbus_tb_rig STATIC clock.cpp driver.cpp quantity.cpp rig.cpp text_core.cpp trace_file.cpp)
target_link_libraries(lcdbus_tb_rig PUBLIC lcdbus::driver lcdbus::model lcdbus_check_report
                                           lcdbus_check_waveform fmt::fmt)
set_target_properties(lcdbus_tb_rig PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_tb_rig)

# The peripherals to choose from.
add_library(lcdbus_tb_cores STATIC cores.cpp)
target_link_libraries(lcdbus_tb_cores PUBLIC lcdbus_tb_rig)
target_compile_definitions(lcdbus_tb_cores PUBLIC LCDBUS_WITH_VERILATOR=$<BOOL:${LCDBUS_WITH_VERILATOR}>)
set_target_properties(lcdbus_tb_cores PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_tb_cores)
if(LCDBUS_WITH_VERILATOR)
  include(rtl_cores.cmake)
endif()
