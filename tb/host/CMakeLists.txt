# lcdbus::host: the driver with the fast model in place of its registers. It needs no other package.
set(sw ${PROJECT_SOURCE_DIR}/sw)
add_library(lcdbus_host STATIC bench.cpp c_api.cpp expected.cpp live.cpp registers.cpp soc.cpp
                               soc_interrupt.cpp terminal.cpp ${sw}/src/lcdbus.cpp)
add_library(lcdbus::host ALIAS lcdbus_host)
target_include_directories(
  lcdbus_host PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include;${sw}/include;${sw}/examples>"
                     "$<INSTALL_INTERFACE:include;share/lcdbus/sw/examples>")
target_compile_definitions(lcdbus_host PUBLIC LCDBUS_HOST)
target_link_libraries(lcdbus_host PUBLIC lcdbus::model $<$<PLATFORM_ID:Linux>:pthread>)
set_target_properties(lcdbus_host PROPERTIES EXPORT_NAME host UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(soc_interrupt.cpp ${sw}/src/lcdbus.cpp DIRECTORY . ${PROJECT_SOURCE_DIR}
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
lcdbus_warnings(lcdbus_host)
lcdbus_cold(lcdbus_host)

# Code that was compiled for real registers would crash here, so CMake refuses a program with both.
set_target_properties(lcdbus_host PROPERTIES INTERFACE_LCDBUS_DRIVER_OR_HOST host
                                             COMPATIBLE_INTERFACE_STRING LCDBUS_DRIVER_OR_HOST)

add_library(lcdbus_host_main STATIC main.cpp)
add_library(lcdbus::host_main ALIAS lcdbus_host_main)
target_link_libraries(lcdbus_host_main PUBLIC lcdbus_host)
set_target_properties(lcdbus_host_main PROPERTIES EXPORT_NAME host_main)
lcdbus_warnings(lcdbus_host_main)
lcdbus_cold(lcdbus_host_main)

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(${sw}/examples/thermostat thermostat EXCLUDE_FROM_ALL)
endif()
if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
endif()
