# Tests of the driver, the RTL and the model together.
lcdbus_add_test(lcdbus_tb_system_tests LABEL system
                SOURCES bus_test.cpp c_api_test.cpp clock_test.cpp contract_test.cpp
                        driver_control_test.cpp driver_recovery_test.cpp driver_text_test.cpp
                        end_to_end_test.cpp engine_test.cpp fast_core_test.cpp fault_test.cpp register_test.cpp
                        scoreboard_test.cpp sigrok_test.cpp text_core_test.cpp tightness_test.cpp
                LIBRARIES lcdbus_tb_regress)

add_test(NAME TextCore.EveryGeometryAndTheCounterWorkInIcarus
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/text_in_icarus.sh $<TARGET_FILE:lcdbus>)
set_tests_properties(TextCore.EveryGeometryAndTheCounterWorkInIcarus PROPERTIES LABELS system COST 60)
