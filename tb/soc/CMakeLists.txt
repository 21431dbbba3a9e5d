# The example SoC with its firmware, the boards' tops, and the peripheral's iCE40 netlist.
set(examples ${PROJECT_SOURCE_DIR}/sw/examples)
set(firmware ${CMAKE_CURRENT_BINARY_DIR}/firmware)
set(ram_bytes 32768)
set(clock_hz 2000000)  # low, because start-up takes up to a quarter of a second

execute_process(COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/picorv32.sh ${LCDBUS_VENV}
                OUTPUT_VARIABLE picorv32 OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

lcdbus_verilated_library(lcdbus_tb_soc_verilated <verilated.h> <verilated_fst_c.h>)
function(add_soc prefix axi)
  lcdbus_verilate(lcdbus_tb_soc_verilated ${prefix} lcdbus_soc
                  PARAMETERS AXI=${axi} RAM_BYTES=1048576 COUNTERS=1 ARGS -Wall
                  OPTIONS TRACE_FST SOURCES soc.vlt untraced.vlt rtl/lcdbus_soc.v
                          rtl/lcdbus_soc_memory.v lcdbus_soc_loader.sv ${LCDBUS_RTL} ${picorv32})
endfunction()
add_soc(Vsoc_wb 0)
add_soc(Vsoc_axi 1)

add_executable(lcdbus_soc examples.cpp load.cpp main.cpp soc.cpp users_firmware.cpp)
target_link_libraries(lcdbus_soc PRIVATE lcdbus_check lcdbus_tb_rig lcdbus_tb_soc_verilated)
target_compile_definitions(lcdbus_soc PRIVATE SOC_CLOCK_HZ=${clock_hz})
target_compile_options(lcdbus_soc PRIVATE -O1)
set_target_properties(lcdbus_soc PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_soc)

file(GLOB_RECURSE driver CONFIGURE_DEPENDS ${examples}/* ${PROJECT_SOURCE_DIR}/sw/include/*
                                           ${PROJECT_SOURCE_DIR}/sw/src/*)
function(add_firmware name source)
  add_custom_command(OUTPUT ${firmware}/${name}.hex DEPENDS ${source} ${driver} VERBATIM
                     COMMAND ${CMAKE_COMMAND} -E env RAM_BYTES=${ram_bytes}
                             ${examples}/build.sh ${source} ${firmware}/${name} ${ARGN})
  target_sources(lcdbus_tb_firmware PRIVATE ${firmware}/${name}.hex)
endfunction()

# The host compiler, and with it clang-tidy, sees the firmware too.
add_library(lcdbus_tb_firmware OBJECT full_screen.cpp ${examples}/runtime.cpp)
target_include_directories(lcdbus_tb_firmware PRIVATE ${examples})
target_link_libraries(lcdbus_tb_firmware PRIVATE lcdbus::driver)
target_compile_options(lcdbus_tb_firmware PRIVATE -O0 -ffreestanding)
lcdbus_warnings(lcdbus_tb_firmware)

foreach(example hello.cpp hello.c interrupt.cpp interrupt.c)
  target_sources(lcdbus_tb_firmware PRIVATE ${examples}/${example})
  add_firmware(${example} ${examples}/${example} -DSOC_CLOCK_HZ=${clock_hz})
endforeach()
foreach(level -Os -O2)
  add_firmware(full_screen${level} ${CMAKE_CURRENT_SOURCE_DIR}/full_screen.cpp ${level})
endforeach()

add_custom_target(soc COMMAND lcdbus_soc examples ${firmware} USES_TERMINAL VERBATIM)
add_custom_target(soc_load COMMAND lcdbus_soc load ${firmware} USES_TERMINAL VERBATIM)
add_dependencies(soc lcdbus_tb_firmware)
add_dependencies(soc_load lcdbus_tb_firmware)

# verilate() needs its sources while CMake configures, so the netlist is made then.
set(netlist ${CMAKE_CURRENT_BINARY_DIR}/netlist)
foreach(input ${CMAKE_CURRENT_SOURCE_DIR}/netlist.sh ${LCDBUS_RTL})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${input})
  if("${input}" IS_NEWER_THAN "${netlist}/netlist.v")
    execute_process(COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/netlist.sh ${netlist} ${LCDBUS_RTL}
                    COMMAND_ERROR_IS_FATAL ANY)
  endif()
endforeach()
lcdbus_verilate(lcdbus_tb_soc_verilated Vnetlist lcdbus_wb
                ARGS --inline-mult 0 --no-timing -Wno-fatal -Wno-lint -Wno-style -Wno-UNOPTFLAT
                     -DNO_ICE40_DEFAULT_ASSIGNMENTS
                OPTIONS TRACE_FST SOURCES untraced.vlt ${netlist}/cells.v ${netlist}/netlist.v)

add_executable(lcdbus_netlist_test netlist_test.cpp)
target_link_libraries(lcdbus_netlist_test PRIVATE lcdbus_tb_rig lcdbus_tb_soc_verilated)
target_compile_options(lcdbus_netlist_test PRIVATE -O0)
lcdbus_warnings(lcdbus_netlist_test)

function(add_soc_test name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS soc SKIP_RETURN_CODE 77)
endfunction()
add_soc_test(Soc.EachExampleShowsItsScreen lcdbus_soc examples ${firmware})
add_soc_test(Soc.TheBenchmarkShowsItsScreen lcdbus_soc load ${firmware})
add_soc_test(Soc.AScreenLoadsTheAxiMasterWithinItsLimit lcdbus_soc load ${firmware})
set_tests_properties(Soc.AScreenLoadsTheAxiMasterWithinItsLimit
                     PROPERTIES LABELS "soc;gate" FAIL_REGULAR_EXPRESSION "AXI4-Lite[^\n]*OVER")
set(manual ${CMAKE_CURRENT_SOURCE_DIR}/tests/manual.sh $<TARGET_FILE:lcdbus_soc>)
add_soc_test(Soc.TheGuidesExamplesRun ${manual} -Os)
add_soc_test(Manual.TheGuidesExamplesRunAtO2 ${manual} -O2)
add_soc_test(Manual.TheOtherExamplesRun ${manual} others)
set(users ${CMAKE_CURRENT_SOURCE_DIR}/tests/users_firmware.sh $<TARGET_FILE:lcdbus_soc>)
add_soc_test(Soc.AUsersFirmwareRuns ${users} runs)
add_soc_test(Soc.BadFirmwareIsToldWhy ${users} refuses)
add_soc_test(Soc.FirmwareMayUseTheCLibrary ${users} library)
add_soc_test(Boards.TopsPassLintAndEveryPortHasAPin ${CMAKE_CURRENT_SOURCE_DIR}/lint_boards.sh ${picorv32})
add_soc_test(Netlist.TheIce40NetlistDrivesEveryLink lcdbus_netlist_test)
