# liblcdbus_vhpi.so, the panel for GHDL. It needs nothing of that simulator's.
add_library(lcdbus_tb_vhpi MODULE foreign.cpp)
target_link_libraries(lcdbus_tb_vhpi PRIVATE lcdbus::model)
set_target_properties(lcdbus_tb_vhpi PROPERTIES OUTPUT_NAME lcdbus_vhpi
                                                LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/lcdbus)
target_compile_options(lcdbus_tb_vhpi PRIVATE $<$<CONFIG:Release>:-Og>)
lcdbus_warnings(lcdbus_tb_vhpi)
