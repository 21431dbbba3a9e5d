# The Verilated tops, and a bus master for each.
set(LCDBUS_MUTANTS "" CACHE FILEPATH "A netlist in place of lcdbus_wb; `make mutate` sets it")
option(LCDBUS_RTL_COVERAGE "Count the RTL's lines; `make coverage` sets it" OFF)

function(add_core prefix top)
  set(options SOURCES ${LCDBUS_RTL})
  if(LCDBUS_RTL_COVERAGE)
    set(arguments --coverage-line)
  elseif(LCDBUS_MUTANTS AND prefix STREQUAL Vwb)
    set(options SOURCES ${LCDBUS_MUTANTS})
    set(arguments -Wno-fatal -Wno-lint -Wno-UNOPTFLAT --trace-depth 1)
  endif()
  lcdbus_verilate(lcdbus_verilated ${prefix} ${top} PARAMETERS ${ARGN} ARGS ${arguments}
                  OPTIONS TRACE_FST ${options})
endfunction()

add_core(Vwb lcdbus_wb)
add_core(Vwb_depth4 lcdbus_wb FIFO_DEPTH=4 CLK_HZ=200000000)
add_core(Vwb_fixed lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 CLK_HZ=1843200)
add_core(Vwb_minimal lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 ENABLE_SPI=0 ENABLE_UART=0 ENABLE_I2C=0)

add_library(lcdbus_cores STATIC cores.cpp)
target_link_libraries(lcdbus_cores PUBLIC lcdbus_harness PRIVATE lcdbus_verilated)
target_compile_definitions(lcdbus_cores PRIVATE $<$<BOOL:${LCDBUS_RTL_COVERAGE}>:LCDBUS_RTL_COVERAGE>)
lcdbus_warnings(lcdbus_cores)
