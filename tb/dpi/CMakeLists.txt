# Users compile lcdbus_panel.sv and lcdbus_panel.cpp into their own bench. Only the examples and
# tests are built here.
set(verilated lcdbus_tb_verilated_benches)
lcdbus_verilated_library(${verilated} <verilated.h>)
lcdbus_verilate(${verilated} Vtiny_lcd tiny_lcd ARGS -Wall OPTIONS SOURCES examples/tiny_lcd.sv)
lcdbus_verilate(${verilated} Vtiny_bench tiny_bench ARGS -Wall
                OPTIONS SOURCES lcdbus_panel.sv examples/tiny_lcd.sv examples/tiny_bench.sv)
lcdbus_verilate(${verilated} Vlinks_bench links_bench
                OPTIONS SOURCES lcdbus_panel.sv tests/links_bench.sv ${LCDBUS_RTL})

add_library(lcdbus_tb_dpi OBJECT lcdbus_panel.cpp)
target_link_libraries(lcdbus_tb_dpi PUBLIC lcdbus::model ${verilated})
target_compile_options(lcdbus_tb_dpi PRIVATE -O1)
lcdbus_warnings(lcdbus_tb_dpi)

function(add_bench name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE lcdbus_tb_dpi lcdbus::driver)
  target_compile_options(${name} PRIVATE -O0)
  lcdbus_warnings(${name})
endfunction()

add_bench(lcdbus_dpi_example examples/tiny_bench.cpp)
add_bench(lcdbus_plain_example examples/plain.cpp)
add_bench(lcdbus_dpi_test tests/links_test.cpp)

function(expect name outcome text program)
  add_test(NAME Benches.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/expect.sh ${outcome} ${text}
                                        $<TARGET_FILE:${program}> ${ARGN})
  set_tests_properties(Benches.${name} PROPERTIES LABELS benches)
endfunction()

expect(TheDpiExampleShowsHello pass "|Hello           |" lcdbus_dpi_example)
expect(TheDpiExampleReportsAShortPulse fail "error  e-pulse  E was high for 214.284 ns"
       lcdbus_dpi_example 14)
expect(ThePlainExampleShowsHello pass "|Hello           |" lcdbus_plain_example)
expect(FivePanelsServeEveryLink pass "|panel 4         |" lcdbus_dpi_test)
expect(TimeThatStandsStillIsFatal fail "time stands still" lcdbus_dpi_test --frozen)
