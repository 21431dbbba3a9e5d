# Tests of the driver, the RTL and the model together.
lcdbus_add_test(lcdbus_tb_system_tests LABEL system
                SOURCES bus_test.cpp c_api_test.cpp clock_test.cpp console_test.cpp contract_test.cpp
                        driver_buffer_test.cpp driver_control_test.cpp driver_recovery_test.cpp
                        driver_text_test.cpp driver_unicode_test.cpp
                        end_to_end_test.cpp engine_test.cpp envelope_test.cpp fast_core_test.cpp fault_test.cpp
                        i2c_displays_test.cpp i2c_timing_test.cpp idle_test.cpp register_test.cpp
                        scoreboard_test.cpp screen_watcher_test.cpp sigrok_test.cpp text_core_test.cpp tightness_test.cpp
                LIBRARIES lcdbus::driver lcdbus_tb_regress)
target_compile_definitions(lcdbus_tb_system_tests PRIVATE LCDBUS_SOURCE="${PROJECT_SOURCE_DIR}")

function(add_four_state_test name script)
  add_test(NAME FourState.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/four_state/${script} ${ARGN})
  set_tests_properties(FourState.${name} PROPERTIES LABELS system COST 20)
endfunction()
add_four_state_test(NoBusTopShowsAnXAfterReset bus_tops.sh)
add_four_state_test(TheTextCoreStartsByItselfOnEveryLink text.sh links $<TARGET_FILE:lcdbus>)
add_four_state_test(TheTextCoreShowsEveryGeometryAndTheCounter text.sh geometries $<TARGET_FILE:lcdbus>)

function(add_no_cpu_test name)
  add_test(NAME NoCpu.${name}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/no_cpu/run.sh $<TARGET_FILE:lcdbus_tb_vpi> ${ARGN})
  set_tests_properties(NoCpu.${name} PROPERTIES LABELS system COST 10)
endfunction()
add_no_cpu_test(TheConsolesCursorAgreesWithAPlainGrid teletype)
add_no_cpu_test(TheConsoleKnowsTheSizeOfEveryPanel sizes $<TARGET_FILE:lcdbus>)
add_no_cpu_test(AChainOfNumbersAgreesWithPlainDivision number)
foreach(board hd44780-20x4:parallel8:20x4 nhd-0216bz:parallel4:16x2 hd44780-40x2:backpack:40x2
              nhd-c0216cz:spi:16x2 aqm0802:i2c:8x2 nhd-0216s3z:uart:16x2 nhd-0216s3z:spi:16x2
              nhd-0216s3z:i2c:16x2)
  string(REGEX REPLACE "(.*):(.*):.*" "\\2/\\1" name ${board})
  add_no_cpu_test(TheGlassShowsTheConsoleAndTheNumbers/${name} ${board})
endforeach()
