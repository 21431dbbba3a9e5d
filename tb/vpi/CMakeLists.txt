# lcdbus.vpi, the panel for Icarus Verilog. It needs only that simulator's headers.
find_path(ICARUS_INCLUDE_DIR ivl_target.h PATH_SUFFIXES iverilog)
if(NOT ICARUS_INCLUDE_DIR)
  message(NOTICE "lcdbus: Icarus Verilog's headers were not found, so lcdbus.vpi is left out")
  return()
endif()

add_library(lcdbus_tb_vpi MODULE instance.cpp system_tasks.cpp)
target_include_directories(lcdbus_tb_vpi SYSTEM PRIVATE ${ICARUS_INCLUDE_DIR})
target_link_libraries(lcdbus_tb_vpi PRIVATE lcdbus::model)
set_target_properties(lcdbus_tb_vpi PROPERTIES OUTPUT_NAME lcdbus PREFIX "" SUFFIX .vpi UNITY_BUILD ON
                                               LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/lcdbus)
target_compile_options(lcdbus_tb_vpi PRIVATE $<$<CONFIG:Release>:-Og>)
lcdbus_warnings(lcdbus_tb_vpi)
