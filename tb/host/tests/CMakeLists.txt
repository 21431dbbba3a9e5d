lcdbus_add_test(lcdbus_host_tests PLAIN LABEL host
                SOURCES bench_test.cpp liquid_crystal_test.cpp thermostat_test.cpp
                LIBRARIES lcdbus_thermostat)

add_executable(lcdbus_host_c_test c_test.c)
target_link_libraries(lcdbus_host_c_test PRIVATE lcdbus::host)
lcdbus_warnings(lcdbus_host_c_test)
add_test(NAME Host.CanBeTestedFromC COMMAND lcdbus_host_c_test)

add_executable(lcdbus_host_named_test named_panels_test.c)
target_link_libraries(lcdbus_host_named_test PRIVATE lcdbus::host)
target_compile_options(lcdbus_host_named_test PRIVATE -O1)
lcdbus_warnings(lcdbus_host_named_test)
add_test(NAME Host.ANamedPanelsDriverInCDoesWhatTheGeneralOneDoes COMMAND lcdbus_host_named_test)

add_executable(lcdbus_host_interrupt ${PROJECT_SOURCE_DIR}/sw/examples/interrupt.c)
target_link_libraries(lcdbus_host_interrupt PRIVATE lcdbus::host_main)
add_dependencies(lcdbus_host_interrupt thermostat)
add_test(NAME Host.RunsFirmwareLive COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/live.sh
                                            $<TARGET_FILE:thermostat> $<TARGET_FILE:lcdbus_host_interrupt>)
set_tests_properties(Host.CanBeTestedFromC Host.RunsFirmwareLive
                     Host.ANamedPanelsDriverInCDoesWhatTheGeneralOneDoes PROPERTIES LABELS host TIMEOUT 120)
