# The Verilated tops, with the parameters of each core in rtl_cores.cpp.
set(LCDBUS_MUTANTS "" CACHE FILEPATH "A netlist in place of lcdbus_wb; `make mutate` sets it")
option(LCDBUS_RTL_COVERAGE "Count the RTL's lines; `make coverage` sets it" OFF)

lcdbus_verilated_library(lcdbus_tb_verilated <verilated.h> <verilated_fst_c.h>)

function(add_core prefix top)
  set(options SOURCES ${LCDBUS_RTL})
  if(LCDBUS_RTL_COVERAGE)
    set(arguments --coverage-line)
  elseif(LCDBUS_MUTANTS AND prefix STREQUAL Vwb)
    set(options SOURCES ${LCDBUS_MUTANTS})
    set(arguments -Wno-fatal -Wno-lint -Wno-UNOPTFLAT --trace-depth 1)
  endif()
  lcdbus_verilate(lcdbus_tb_verilated ${prefix} ${top} PARAMETERS ${ARGN}
                  ARGS --no-trace-params --trace-max-array 1 --unroll-count 32 ${arguments}
                  OPTIONS TRACE_FST ${options})
endfunction()

add_core(Vwb lcdbus_wb)
add_core(Vwb_depth4 lcdbus_wb FIFO_DEPTH=4 CLK_HZ=200000000)
add_core(Vwb_fixed lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 CLK_HZ=1843200)
add_core(Vwb_minimal lcdbus_wb FIFO_DEPTH=1 FIXED_TIMING=1 ENABLE_SPI=0 ENABLE_UART=0 ENABLE_I2C=0)

add_core(Vaxil lcdbus_axil)
add_core(Vapb lcdbus_apb)
add_core(Vahb lcdbus_ahb)
add_core(Vavalon lcdbus_avalon)

# lcdbus_text, in the order of text_top_for in cores.cpp, at 50 MHz and at 1 MHz.
# At 1 MHz the ST7066U is polled, so that USE_BUSY_FLAG is tested too.
set(pairs nhd-0216bz:parallel8 nhd-0216bz:parallel4 nhd-0216bz:backpack nhd-0108cz:parallel8
          nhd-0108cz:parallel4 nhd-c0216cz:spi nhd-0216s3z:uart nhd-0216s3z:spi nhd-0216s3z:i2c
          nhd-c0216ciz:i2c aqm1602:i2c)
set(header "#pragma once\n")
foreach(mhz 50 1)
  set(tops)
  foreach(pair ${pairs})
    string(REGEX MATCH "((nhd-)?(.*)):(.*)" pair ${pair})
    set(top Vtext${mhz}_${CMAKE_MATCH_3}_${CMAKE_MATCH_4})
    set(parameters CLK_HZ=${mhz}000000 "PANEL=\"${CMAKE_MATCH_1}\"" "LINK=\"${CMAKE_MATCH_4}\"")
    if(top MATCHES Vtext1_0108cz)
      list(APPEND parameters USE_BUSY_FLAG=1)
    endif()
    add_core(${top} lcdbus_text ${parameters})
    list(APPEND tops ${top})
    string(APPEND header "#include \"${top}.h\"\n")
  endforeach()
  list(JOIN tops ", " tops)
  string(APPEND header "#define LCDBUS_TEXT_TOPS_${mhz} ${tops}\n")
endforeach()
file(CONFIGURE OUTPUT text_tops.hpp CONTENT "${header}")

add_library(lcdbus_tb_cores STATIC cores.cpp rtl_cores.cpp)
target_link_libraries(lcdbus_tb_cores PUBLIC lcdbus_tb_rig PRIVATE lcdbus_tb_verilated)
set_target_properties(lcdbus_tb_cores PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_tb_cores)
target_compile_definitions(lcdbus_tb_cores PRIVATE $<$<BOOL:${LCDBUS_RTL_COVERAGE}>:LCDBUS_RTL_COVERAGE>)
target_include_directories(lcdbus_tb_cores PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
