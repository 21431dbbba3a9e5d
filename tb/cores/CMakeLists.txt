# The Verilated tops, and a bus master for each.
function(add_core prefix top)
  lcdbus_verilate(lcdbus_verilated ${prefix} ${top} PARAMETERS ${ARGN}
                  OPTIONS TRACE_FST SOURCES ${LCDBUS_RTL})
endfunction()

add_core(Vwb lcdbus_wb)
add_core(Vwb_depth4 lcdbus_wb FIFO_DEPTH=4 CLK_HZ=200000000)
add_core(Vwb_fixed lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 CLK_HZ=1843200)
add_core(Vwb_minimal lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 ENABLE_SPI=0 ENABLE_UART=0 ENABLE_I2C=0)

add_library(lcdbus_cores STATIC cores.cpp)
target_link_libraries(lcdbus_cores PUBLIC lcdbus_harness PRIVATE lcdbus_verilated)
lcdbus_warnings(lcdbus_cores)
